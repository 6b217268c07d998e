package dev.ohmic.datasets.io.internal.array;

import dev.ohmic.datasets.io.internal.source.Compression;
import dev.ohmic.datasets.io.internal.source.RandomBytes;
import dev.ohmic.datasets.io.internal.text.BadLine;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;

/**
 * MATLAB's files of versions 5 to 7: tagged elements, each perhaps compressed. One pass finds where the values of every
 * array stand, so that they can be streamed and no declared size is ever allocated.
 */
final class Mat5 {
    private static final int HEADER_BYTES = 128;
    private static final int MATRIX = 14;
    private static final int COMPRESSED = 15;
    private static final int STRUCT_CLASS = 2;
    private static final int SPARSE_CLASS = 5;
    private static final int COMPLEX = 0x800;
    private static final int LOGICAL = 0x200;
    private static final int MOST_SMALL_BYTES = 1 << 20;
    private static final int MOST_VARIABLES = 100_000;
    private static final int MOST_DEPTH = 20;

    /** The start of an element's data, and where the next element starts. */
    private record Tag(int type, long start, long bytes, long next) {}

    private final ByteOrder order;
    private final PackedColumn.Source source;
    private final List<Variable> variables;
    private final InputStream in;
    private long position;

    private Mat5(ByteOrder order, PackedColumn.Source source, InputStream in, List<Variable> variables) {
        this.order = order;
        this.source = source;
        this.in = in;
        this.variables = variables;
    }

    static List<Variable> variables(RandomBytes file) throws IOException {
        ByteOrder order = file.read(126, 1).get() == 'I' ? ByteOrder.LITTLE_ENDIAN : ByteOrder.BIG_ENDIAN;
        List<Variable> variables = new ArrayList<>();
        for (long at = HEADER_BYTES; at < file.size(); ) {
            ByteBuffer tag = file.read(at, 8).order(order);
            boolean compressed = tag.getInt() == COMPRESSED;
            long bytes = Integer.toUnsignedLong(tag.getInt());
            long start = at;
            PackedColumn.Source source = compressed
                    ? () -> Compression.inflate(file.open(start + 8, bytes))
                    : () -> file.open(start, 8 + bytes);
            try (InputStream in = source.open()) {
                new Mat5(order, source, in, variables).readArray("", 0);
                // The checksum of compressed data comes last.
                in.transferTo(OutputStream.nullOutputStream());
            }
            at += 8 + (compressed ? bytes : (bytes + 7) / 8 * 8);
        }
        return variables;
    }

    private static BadLine damaged() {
        return new BadLine("the MATLAB data is damaged or cut short");
    }

    private ByteBuffer take(long count) throws IOException {
        byte[] bytes = count > MOST_SMALL_BYTES ? new byte[0] : in.readNBytes((int) count);
        if (bytes.length < count) {
            throw damaged();
        }
        position += count;
        return ByteBuffer.wrap(bytes).order(order);
    }

    private void skipTo(long place) throws IOException {
        skip(in, place - position);
        position = place;
    }

    private static void skip(InputStream in, long count) throws IOException {
        if (count < 0) {
            throw damaged();
        }
        try {
            in.skipNBytes(count);
        } catch (EOFException e) {
            throw damaged();
        }
    }

    /** An element of up to four bytes shares its eight with its tag. */
    private Tag tag() throws IOException {
        int first = take(4).getInt();
        if (first >>> 16 > 4) {
            throw damaged();
        } else if (first >>> 16 != 0) {
            return new Tag(first & 0xffff, position, first >>> 16, position + 4);
        }
        long bytes = Integer.toUnsignedLong(take(4).getInt());
        return new Tag(first, position, bytes, position + (bytes + 7) / 8 * 8);
    }

    private ByteBuffer small() throws IOException {
        Tag tag = tag();
        ByteBuffer data = take(tag.bytes());
        skipTo(tag.next());
        return data;
    }

    /** A field of a structure has no name of its own, and is given one. */
    private void readArray(String given, int depth) throws IOException {
        Tag tag = tag();
        if (tag.type() != MATRIX || depth > MOST_DEPTH || variables.size() > MOST_VARIABLES) {
            throw damaged();
        } else if (tag.bytes() == 0) {
            return;
        }
        ByteBuffer flags = small();
        int bits = flags.remaining() < 4 ? 0 : flags.getInt();
        int kind = bits & 0xff;
        // An object, such as a graph or a table, has its name where others have their sizes.
        ByteBuffer sides = kind == 17 ? ByteBuffer.allocate(0) : small();
        String own = new String(small().array(), StandardCharsets.ISO_8859_1);
        String name = given.isEmpty() ? own : given;
        boolean flat = sides.remaining() == 8;
        long rows = flat ? sides.getInt() : 0;
        long columns = flat ? sides.getInt() : 0;
        if (rows < 0 || columns < 0) {
            throw damaged();
        } else if (kind == STRUCT_CLASS && rows * columns == 1) {
            readFields(name, depth);
        } else if (kind >= SPARSE_CLASS && kind <= 15 && flat && (bits & COMPLEX) == 0) {
            variables.add(readNumbers(name, kind == SPARSE_CLASS, rows, columns, (bits & LOGICAL) != 0));
        } else if (!name.isEmpty()) {
            variables.add(new Variable.Unreadable(name, describe(kind, flat)));
        }
        skipTo(Math.max(position, tag.start() + tag.bytes()));
    }

    private static String describe(int kind, boolean flat) {
        return switch (kind) {
            case 1 -> "a cell array; save the matrix in it as a variable of its own";
            case STRUCT_CLASS -> "an array of structures";
            case 4 -> "text";
            case 3, 16, 17 -> "an object; for a graph G, save adjacency(G, 'weighted')";
            default -> flat ? "complex numbers" : "an array of more than two dimensions";
        };
    }

    private void readFields(String name, int depth) throws IOException {
        ByteBuffer size = small();
        int length = size.remaining() < 4 ? 0 : size.getInt();
        String names = new String(small().array(), StandardCharsets.ISO_8859_1);
        for (int at = 0; length > 0 && length <= names.length() - at; at += length) {
            String field = names.substring(at, at + length);
            readArray(name + "." + field.substring(0, (field + "\0").indexOf(0)), depth + 1);
        }
    }

    private Variable readNumbers(String name, boolean sparse, long rows, long columns, boolean logical)
            throws IOException {
        if (sparse) {
            Column indices = column(false, -1);
            Column pointers = column(false, -1);
            return SparseMatrix.compressed(
                    name, rows, columns, false, pointers, indices, column(logical, indices.size()));
        }
        Column values = column(logical, -1);
        if (values.size() != rows * columns) {
            throw damaged();
        }
        return new Variable.Dense(name, rows, columns, true, values);
    }

    /** MATLAB tags the values of a sparse logical matrix as doubles, though it writes a byte for each. */
    private Column column(boolean logical, long entries) throws IOException {
        Tag tag = tag();
        String type = logical && tag.bytes() <= entries ? "b1" : type(tag.type());
        char code = logical && type.endsWith("1") ? 'b' : type.charAt(0);
        Element element = new Element(code, type.charAt(1) - '0', order);
        // The last element of a compressed array may go without its padding.
        skipTo(tag.start() + tag.bytes());
        position += in.readNBytes((int) (tag.next() - position)).length;
        return new PackedColumn(element, tag.bytes() / element.bytes(), () -> {
            InputStream values = source.open();
            skip(values, tag.start());
            return values;
        });
    }

    private static String type(int code) {
        return switch (code) {
            case 1 -> "i1";
            case 2 -> "u1";
            case 3 -> "i2";
            case 4 -> "u2";
            case 5 -> "i4";
            case 6 -> "u4";
            case 7 -> "f4";
            case 9 -> "f8";
            case 12 -> "i8";
            case 13 -> "u8";
            default -> throw damaged();
        };
    }
}
