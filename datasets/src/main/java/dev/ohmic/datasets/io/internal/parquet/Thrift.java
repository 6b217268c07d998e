package dev.ohmic.datasets.io.internal.parquet;

import dev.ohmic.datasets.io.internal.text.BadLine;
import java.io.ByteArrayOutputStream;
import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** A structure in Thrift's compact protocol, in which Parquet keeps its metadata: fields by number. */
final class Thrift {
    private static final int TRUE = 1;
    private static final int FALSE = 2;
    private static final int BYTE = 3;
    private static final int INT32 = 5;
    private static final int INT64 = 6;
    private static final int DOUBLE = 7;
    private static final int BINARY = 8;
    private static final int LIST = 9;
    private static final int STRUCT = 12;
    private static final int MOST_DEPTH = 32;

    /** A whole number that was read is a Long, and one to be written in 32 bits an Integer. */
    private final Map<Integer, Object> fields = new TreeMap<>();

    static BadLine damaged() {
        return new BadLine("the Parquet data is damaged");
    }

    /** Reads a structure. If the buffer ends first, that is a {@link BufferUnderflowException}. */
    static Thrift read(ByteBuffer in) {
        return read(in, 0);
    }

    private static Thrift read(ByteBuffer in, int depth) {
        Thrift struct = new Thrift();
        int field = 0;
        for (int head = in.get() & 0xff; head != 0; head = in.get() & 0xff) {
            field = head >> 4 == 0 ? (int) signed(in) : field + (head >> 4);
            int type = head & 15;
            struct.fields.put(field, type == TRUE || type == FALSE ? (Object) (type == TRUE) : value(in, type, depth));
        }
        return struct;
    }

    private static Object value(ByteBuffer in, int type, int depth) {
        if (depth > MOST_DEPTH) {
            throw damaged();
        }
        return switch (type) {
            case TRUE, FALSE, BYTE -> (long) in.get();
            case 4, INT32, INT64 -> signed(in);
            case DOUBLE -> in.getLong();
            case BINARY -> {
                byte[] bytes = new byte[length(in, unsigned(in))];
                in.get(bytes);
                yield bytes;
            }
            case LIST, 10 -> {
                int head = in.get() & 0xff;
                List<Object> list = new ArrayList<>();
                for (int left = length(in, head >> 4 == 15 ? unsigned(in) : head >> 4); left > 0; left--) {
                    list.add(value(in, head & 15, depth + 1));
                }
                yield list;
            }
            case STRUCT -> read(in, depth + 1);
            default -> throw damaged();
        };
    }

    private static int length(ByteBuffer in, long declared) {
        if (declared < 0 || declared > in.remaining()) {
            throw new BufferUnderflowException();
        }
        return (int) declared;
    }

    /** Seven bits to a byte, the lowest first. */
    static long unsigned(ByteBuffer in) {
        long number = 0;
        for (int shift = 0; shift < 64; shift += 7) {
            byte next = in.get();
            number |= (next & 0x7fL) << shift;
            if (next >= 0) {
                return number;
            }
        }
        throw damaged();
    }

    /** As {@link #unsigned}, with the sign in the lowest bit. */
    static long signed(ByteBuffer in) {
        long number = unsigned(in);
        return number >>> 1 ^ -(number & 1);
    }

    boolean has(int field) {
        return fields.containsKey(field);
    }

    private <T> T get(int field, Class<T> type) {
        Object value = fields.get(field);
        if (!type.isInstance(value)) {
            throw damaged();
        }
        return type.cast(value);
    }

    long number(int field) {
        return get(field, Long.class);
    }

    long number(int field, long absent) {
        return has(field) ? number(field) : absent;
    }

    boolean truth(int field, boolean absent) {
        return has(field) ? get(field, Boolean.class) : absent;
    }

    String text(int field) {
        return new String(get(field, byte[].class), StandardCharsets.UTF_8);
    }

    /** An empty structure if the field is absent. */
    Thrift struct(int field) {
        return has(field) ? get(field, Thrift.class) : new Thrift();
    }

    List<Thrift> structs(int field) {
        List<Thrift> structs = new ArrayList<>();
        for (Object element : get(field, List.class)) {
            if (!(element instanceof Thrift struct)) {
                throw damaged();
            }
            structs.add(struct);
        }
        return structs;
    }

    /** Sets a field to an Integer, a Long, a String, a structure or a list of one of these. */
    Thrift with(int field, Object value) {
        fields.put(field, value);
        return this;
    }

    /** Fields are written by the step from the one before, which must be below 16. */
    void write(ByteArrayOutputStream out) {
        int last = 0;
        for (Map.Entry<Integer, Object> field : fields.entrySet()) {
            out.write((field.getKey() - last) << 4 | typeOf(field.getValue()));
            write(out, field.getValue());
            last = field.getKey();
        }
        out.write(0);
    }

    private static int typeOf(Object value) {
        if (value instanceof Number) {
            return value instanceof Integer ? INT32 : INT64;
        }
        return value instanceof String ? BINARY : value instanceof Thrift ? STRUCT : LIST;
    }

    private static void write(ByteArrayOutputStream out, Object value) {
        if (value instanceof Number number) {
            writeUnsigned(out, number.longValue() << 1 ^ number.longValue() >> 63);
        } else if (value instanceof String text) {
            byte[] bytes = text.getBytes(StandardCharsets.UTF_8);
            writeUnsigned(out, bytes.length);
            out.writeBytes(bytes);
        } else if (value instanceof Thrift struct) {
            struct.write(out);
        } else if (value instanceof List<?> list) {
            out.write(Math.min(15, list.size()) << 4 | (list.isEmpty() ? STRUCT : typeOf(list.get(0))));
            if (list.size() >= 15) {
                writeUnsigned(out, list.size());
            }
            list.forEach(element -> write(out, element));
        }
    }

    private static void writeUnsigned(ByteArrayOutputStream out, long number) {
        long rest = number;
        for (; rest >>> 7 != 0; rest >>>= 7) {
            out.write((int) rest | 0x80);
        }
        out.write((int) rest);
    }
}
