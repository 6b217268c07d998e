package dev.ohmic.datasets.io.internal.array;

import com.fasterxml.jackson.core.io.NumberOutput;
import dev.ohmic.datasets.io.internal.text.Decimals;
import java.math.BigDecimal;
import java.util.BitSet;
import org.jspecify.annotations.Nullable;

/** Some values of a column, in the one array that suits their kind. */
public final class Batch {
    public final Column.Kind kind;
    public final long[] wholes;
    public final double[] reals;
    public final String[] texts;

    /** The places that hold no value. */
    public final BitSet missing = new BitSet();

    /** Whether the reals were stored as floats, whose texts need fewer digits. */
    public boolean single;

    /** The decimal numbers that the other arrays may hold only roughly. */
    private @Nullable BigDecimal[] exact = new BigDecimal[0];

    public Batch(Column.Kind kind, int capacity) {
        this.kind = kind;
        wholes = new long[kind == Column.Kind.REAL || kind == Column.Kind.TEXT ? 0 : capacity];
        reals = new double[kind == Column.Kind.REAL ? capacity : 0];
        texts = new String[kind == Column.Kind.TEXT ? capacity : 0];
    }

    public int capacity() {
        return wholes.length + reals.length + texts.length;
    }

    /** Sets a number whose text keeps every digit. A whole one beyond 64 bits stands in the array as the largest long. */
    public void setExact(int at, BigDecimal number) {
        exact = exact.length == 0 ? new BigDecimal[capacity()] : exact;
        exact[at] = number;
        if (kind == Column.Kind.REAL) {
            reals[at] = number.doubleValue();
        } else {
            wholes[at] = number.unscaledValue().bitLength() < 64 ? number.longValue() : Long.MAX_VALUE;
        }
    }

    private @Nullable BigDecimal exact(int at) {
        return exact.length == 0 ? null : exact[at];
    }

    /** Copies a value from a batch of the same kind. */
    public void set(int at, Batch from, int place) {
        if (kind == Column.Kind.REAL) {
            reals[at] = from.reals[place];
        } else if (kind == Column.Kind.TEXT) {
            texts[at] = from.texts[place];
        } else {
            wholes[at] = from.wholes[place];
        }
    }

    /** Copies values that stand a stride apart in a batch of the same kind. */
    void setStrided(int start, int count, Batch from, int first, int stride) {
        if (wholes.length == 0) {
            for (int at = 0; at < count; at++) {
                set(start + at, from, first + at * stride);
            }
            return;
        }
        long[] source = from.wholes;
        for (int at = 0; at < count; at++) {
            wholes[start + at] = source[first + at * stride];
        }
    }

    /** A value that is no text, as a number; NaN if it is missing. */
    public double number(int at) {
        if (missing.get(at)) {
            return Double.NaN;
        }
        if (kind == Column.Kind.REAL) {
            return reals[at];
        }
        BigDecimal number = exact(at);
        return number != null
                ? number.doubleValue()
                : kind == Column.Kind.UNSIGNED && wholes[at] < 0 ? wholes[at] + 0x1p64 : (double) wholes[at];
    }

    /** A value as it would stand in a text file; empty if it is missing. */
    public String text(int at) {
        if (missing.get(at)) {
            return "";
        }
        BigDecimal number = exact(at);
        if (number != null) {
            return number.toPlainString();
        } else if (single && Double.isFinite(reals[at]) && !Decimals.isWhole(reals[at])) {
            return Decimals.shortest(Double.parseDouble(NumberOutput.toString((float) reals[at], true)));
        }
        return switch (kind) {
            case TEXT -> texts[at];
            case REAL -> Double.isNaN(reals[at]) ? "" : Decimals.shortest(reals[at]);
            case UNSIGNED -> Long.toUnsignedString(wholes[at]);
            case TRUTH -> wholes[at] == 0 ? "False" : "True";
            case WHOLE, TIME -> Long.toString(wholes[at]);
        };
    }
}
