package dev.ohmic.datasets.io.internal.array;

import dev.ohmic.datasets.io.internal.text.BadLine;
import dev.ohmic.datasets.io.internal.text.Encodings;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;

/**
 * The type of an array's elements, all of one size.
 *
 * @param code as in NumPy: b for a truth value, i, u and f for numbers, M for a time, S for bytes and U for UTF-32
 */
public record Element(char code, int bytes, ByteOrder order) {
    /** The longest text, which bounds the memory that one element takes. */
    private static final int MOST_TEXT_BYTES = 1 << 16;

    public static Element little(char code, int bytes) {
        return new Element(code, bytes, ByteOrder.LITTLE_ENDIAN);
    }

    boolean isSupported() {
        return switch (code) {
            case 'b' -> bytes == 1;
            case 'i', 'u' -> bytes == 1 || bytes == 2 || bytes == 4 || bytes == 8;
            case 'M' -> bytes == 8;
            case 'f' -> bytes == 2 || bytes == 4 || bytes == 8;
            case 'S', 'U' -> bytes > 0 && bytes <= MOST_TEXT_BYTES;
            default -> false;
        };
    }

    public Column.Kind kind() {
        return switch (code) {
            case 'b' -> Column.Kind.TRUTH;
            case 'f' -> Column.Kind.REAL;
            case 'M' -> Column.Kind.TIME;
            case 'S', 'U' -> Column.Kind.TEXT;
            default -> code == 'u' && bytes == 8 ? Column.Kind.UNSIGNED : Column.Kind.WHOLE;
        };
    }

    /** Takes this many elements from a buffer in this byte order. */
    public void decode(ByteBuffer from, Batch into, int start, int count) {
        int end = from.position() + count * bytes;
        if (code == 'S' || code == 'U') {
            for (int at = start; at < start + count; at++) {
                into.texts[at] = text(from);
            }
        } else if (code == 'f' && bytes == 8) {
            from.asDoubleBuffer().get(into.reals, start, count);
        } else if (bytes == 8) {
            from.asLongBuffer().get(into.wholes, start, count);
        } else if (bytes == 4) {
            int[] bits = new int[count];
            from.asIntBuffer().get(bits);
            widen(bits, into, start);
        } else {
            for (int at = start; at < start + count; at++) {
                int number = bytes == 2 ? from.getShort() : from.get();
                if (code == 'f') {
                    into.reals[at] = half(number);
                } else {
                    into.wholes[at] = code == 'b'
                            ? (number == 0 ? 0 : 1)
                            : code == 'u' ? number & ((1 << (8 * bytes)) - 1) : number;
                }
            }
        }
        from.position(end);
    }

    private void widen(int[] bits, Batch into, int start) {
        if (code == 'f') {
            for (int at = 0; at < bits.length; at++) {
                into.reals[start + at] = Float.intBitsToFloat(bits[at]);
            }
        } else {
            long mask = code == 'u' ? 0xffffffffL : -1;
            for (int at = 0; at < bits.length; at++) {
                into.wholes[start + at] = bits[at] & mask;
            }
        }
    }

    private static double half(int bits) {
        int exponent = bits >> 10 & 31;
        int fraction = bits & 1023;
        double size = exponent == 31
                ? (fraction == 0 ? Double.POSITIVE_INFINITY : Double.NaN)
                : Math.scalb((double) (exponent == 0 ? fraction : fraction + 1024), Math.max(exponent, 1) - 25);
        return bits < 0 ? -size : size;
    }

    /** Zeros pad a text to the size of the element. */
    private String text(ByteBuffer from) {
        byte[] raw = new byte[bytes];
        from.get(raw);
        int unit = code == 'U' ? 4 : 1;
        int length = bytes;
        while (length > 0 && raw[length - 1] == 0) {
            length--;
        }
        length = (length + unit - 1) / unit * unit;
        if (code == 'S') {
            return utf8(raw, 0, length);
        }
        int[] points = new int[length / 4];
        ByteBuffer.wrap(raw).order(order).asIntBuffer().get(points);
        if (!Arrays.stream(points).allMatch(Character::isValidCodePoint)) {
            throw new BadLine("a text holds what is no character, so the data is damaged");
        }
        return new String(points, 0, points.length);
    }

    /** Bytes that stand for text, which must be UTF-8. */
    public static String utf8(byte[] bytes, int start, int length) {
        if (Encodings.firstFault(bytes, start, start + length) >= 0) {
            throw new BadLine("a cell holds bytes that are not UTF-8; decode them, and save them as text");
        }
        return new String(bytes, start, length, StandardCharsets.UTF_8);
    }
}
