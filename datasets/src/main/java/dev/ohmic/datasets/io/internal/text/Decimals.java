package dev.ohmic.datasets.io.internal.text;

import com.fasterxml.jackson.core.io.NumberOutput;

/** Writes doubles in the fewest digits that read back exactly. Jackson finds them, since JDKs differ in theirs. */
public final class Decimals {
    private static final double LARGEST_PLAIN = 1e15;
    private static final double SMALLEST_PLAIN = 1e-4;

    private Decimals() {}

    public static boolean isWhole(double value) {
        return Math.abs(value) < LARGEST_PLAIN && value == (double) (long) value;
    }

    /** A number such as 12, 0.0625 or 1.5e-7. */
    public static String shortest(double value) {
        if (isWhole(value)) {
            return Long.toString((long) value);
        } else if (!Double.isFinite(value)) {
            return Double.isNaN(value) ? "nan" : value < 0 ? "-inf" : "inf";
        }
        String text = NumberOutput.toString(value, true);
        int mark = text.indexOf('E');
        if (mark < 0) {
            return text;
        }
        int point = text.indexOf('.');
        int exponent = Integer.parseInt(text, mark + 1, text.length(), 10);
        StringBuilder digits = new StringBuilder(32).append(text, 0, text.startsWith(".0E", point) ? point : mark);
        if (Math.abs(value) < SMALLEST_PLAIN || Math.abs(value) >= LARGEST_PLAIN) {
            return digits.append('e').append(exponent).toString();
        }
        digits.delete(point, point + 1);
        return (exponent < 0 ? digits.insert(point - 1, "0.000") : digits.insert(point + exponent, '.')).toString();
    }

    /**
     * The resistance of a conductance. Two neighbouring doubles can have one reciprocal; the shorter is the one that a
     * file held, so an edge that kept its weight is written as it was read.
     */
    public static double reciprocal(double conductance) {
        double nearest = 1 / conductance;
        double best = nearest;
        for (double other : new double[] {Math.nextDown(nearest), Math.nextUp(nearest)}) {
            if (1 / other == conductance
                    && (1 / best != conductance
                            || shortest(other).length() < shortest(best).length())) {
                best = other;
            }
        }
        return best;
    }
}
