package dev.ohmic.datasets.io.internal.parquet;

import dev.ohmic.datasets.io.internal.array.Batch;
import dev.ohmic.datasets.io.internal.array.Column;
import dev.ohmic.datasets.io.internal.array.Element;
import dev.ohmic.datasets.io.internal.text.BadLine;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.nio.ByteBuffer;
import java.util.HexFormat;
import org.jspecify.annotations.Nullable;

/**
 * How a column's values are stored, and what they mean.
 *
 * @param bytes the size of a value, or 0 where each has its length in front or is one bit
 * @param scale the decimals of a decimal number, or -1 for any other
 */
record ValueType(int physical, int bytes, Column.Kind kind, int scale, boolean unsigned) {
    static final int BOOLEAN = 0;
    static final int INT32 = 1;
    static final int INT64 = 2;
    static final int FLOAT = 4;
    static final int DOUBLE = 5;
    static final int BYTE_ARRAY = 6;
    static final int FIXED = 7;

    /** Null for a type that holds neither a label nor a number. */
    static @Nullable ValueType of(Thrift element) {
        int physical = (int) element.number(1);
        long converted = element.number(6, -1);
        Thrift logical = element.struct(10);
        long length = physical == FIXED ? element.number(2) : 0;
        long scale = converted == 5
                ? element.number(7, 0)
                : logical.has(5) ? logical.struct(5).number(1) : -1;
        if (length < 0 || length > 1 << 16 || (physical == FIXED && length == 0) || scale < -1 || scale > 400) {
            throw Thrift.damaged();
        }
        boolean unsigned =
                (converted >= 11 && converted <= 14) || !logical.struct(10).truth(2, true);
        boolean time = (converted >= 6 && converted <= 10) || logical.has(6) || logical.has(7) || logical.has(8);
        Column.Kind kind = switch (physical) {
            case BOOLEAN -> Column.Kind.TRUTH;
            case INT32, INT64 ->
                time ? Column.Kind.TIME : unsigned && physical == INT64 ? Column.Kind.UNSIGNED : Column.Kind.WHOLE;
            case FLOAT, DOUBLE -> Column.Kind.REAL;
            case BYTE_ARRAY, FIXED -> logical.has(15) && length == 2 ? Column.Kind.REAL : Column.Kind.TEXT;
            default -> null;
        };
        if (kind == null) {
            return null;
        }
        boolean decimal = scale >= 0 && physical != BOOLEAN && kind != Column.Kind.REAL;
        int bytes =
                physical == INT32 || physical == FLOAT ? 4 : physical == INT64 || physical == DOUBLE ? 8 : (int) length;
        return new ValueType(
                physical,
                bytes,
                !decimal ? kind : scale == 0 ? Column.Kind.WHOLE : Column.Kind.REAL,
                decimal ? (int) scale : -1,
                unsigned);
    }

    boolean isInteger() {
        return physical == INT32 || physical == INT64;
    }

    /** Takes values in the plain encoding, of any type but one bit. */
    void decode(ByteBuffer from, Batch into, int start, int count) {
        if ((long) count * (bytes == 0 ? 4 : bytes) > from.remaining()) {
            throw Thrift.damaged();
        } else if (scale < 0 && kind != Column.Kind.TEXT) {
            Element.little(kind == Column.Kind.REAL ? 'f' : unsigned ? 'u' : 'i', bytes)
                    .decode(from, into, start, count);
            return;
        }
        for (int at = start; at < start + count; at++) {
            if (isInteger()) {
                put(physical == INT32 ? from.getInt() : from.getLong(), into, at);
            } else {
                int length = bytes == 0 ? from.getInt() : bytes;
                if (length < 0 || length > from.remaining()) {
                    throw Thrift.damaged();
                }
                put(from.array(), from.arrayOffset() + from.position(), length, into, at);
                from.position(from.position() + length);
            }
        }
    }

    void put(long stored, Batch into, int at) {
        long number = physical == INT64 ? stored : unsigned ? stored & 0xffffffffL : (int) stored;
        if (kind == Column.Kind.REAL) {
            into.reals[at] = BigDecimal.valueOf(number, scale).doubleValue();
        } else {
            into.wholes[at] = number;
        }
    }

    void put(byte[] stored, int start, int length, Batch into, int at) {
        if (kind == Column.Kind.TEXT) {
            into.texts[at] = physical == FIXED
                    ? HexFormat.of().formatHex(stored, start, start + length)
                    : Element.utf8(stored, start, length);
        } else if (length == 0 || length > 64 || scale < 0) {
            throw Thrift.damaged();
        } else if (kind == Column.Kind.REAL) {
            into.reals[at] = new BigDecimal(new BigInteger(stored, start, length), scale).doubleValue();
        } else {
            BigInteger number = new BigInteger(stored, start, length);
            if (number.bitLength() > 63) {
                throw new BadLine("the number " + number + " has more than 64 bits; store such labels as strings");
            }
            into.wholes[at] = number.longValue();
        }
    }
}
