package dev.ohmic.leverage.internal;

import dev.ohmic.graph.run.LimitException;

/** Argument checks and the module's limits. */
public final class Checks {
    public static final int MAX_DIMENSION = 10_000;
    public static final int MAX_ENTRIES = Integer.MAX_VALUE - 8;

    private Checks() {}

    public static int atLeast(int least, int value, String name) {
        if (value < least) {
            throw new IllegalArgumentException(name + " must be at least " + least + ", not " + value);
        }
        return value;
    }

    public static double positive(double value, String name) {
        if (!(value > 0 && Double.isFinite(value))) {
            throw new IllegalArgumentException(name + " must be positive and finite, not " + value);
        }
        return value;
    }

    public static double nonNegative(double value, String name) {
        if (!(value >= 0 && Double.isFinite(value))) {
            throw new IllegalArgumentException(name + " must be finite and not negative, not " + value);
        }
        return value;
    }

    public static double fraction(double value, String name) {
        if (!(value > 0 && value < 1)) {
            throw new IllegalArgumentException(name + " must lie between 0 and 1, not " + value);
        }
        return value;
    }

    public static void equal(int expected, int actual, String name) {
        if (expected != actual) {
            throw new IllegalArgumentException(name + " must be " + expected + ", not " + actual);
        }
    }

    /** The largest of some scores, none of which may be negative or infinite. */
    public static double largestScore(double[] scores) {
        double largest = 0;
        for (int row = 0; row < scores.length; row++) {
            double score = scores[row];
            if (!(score >= 0 && score <= Double.MAX_VALUE)) {
                nonNegative(score, "the score of row " + row);
            }
            if (score > largest) {
                largest = score;
            }
        }
        return largest;
    }

    /** The length of an array that holds a dense matrix. */
    public static int entries(int rows, int columns) {
        long entries = (long) rows * columns;
        if (entries > MAX_ENTRIES) {
            throw new LimitException(
                    "a dense " + rows + " x " + columns + " matrix is past the limit of " + MAX_ENTRIES + " entries",
                    entries,
                    MAX_ENTRIES);
        }
        return (int) entries;
    }

    public static void factorable(int rows, int columns) {
        int smaller = Math.min(rows, columns);
        if (smaller > MAX_DIMENSION) {
            throw new LimitException(
                    "a " + rows + " x " + columns + " matrix is too large to factor: the limit on its smaller side is "
                            + MAX_DIMENSION,
                    smaller,
                    MAX_DIMENSION);
        }
    }

    /** The index of the first entry that is NaN or infinite, or -1. */
    public static int firstNonFinite(double[] values) {
        for (int index = 0; index < values.length; index++) {
            if (!(Math.abs(values[index]) <= Double.MAX_VALUE)) {
                return index;
            }
        }
        return -1;
    }

    /** Rejects values that overflowed during a computation, because they could hang LAPACK or be taken for a result. */
    public static double[] noOverflow(double[] values) {
        int bad = firstNonFinite(values);
        if (bad >= 0) {
            throw new IllegalArgumentException("the computation reached " + values[bad]
                    + ": the entries are too large or too small; rescale them");
        }
        return values;
    }
}
