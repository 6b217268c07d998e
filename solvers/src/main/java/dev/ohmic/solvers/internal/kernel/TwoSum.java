package dev.ohmic.solvers.internal.kernel;

/** Knuth's error-free addition, the basis of every extended-precision sum here. */
public final class TwoSum {
    private TwoSum() {}

    /** What rounding lost, exactly, when {@code sum} was computed as {@code a + b}. */
    public static double error(double a, double b, double sum) {
        double partOfB = sum - a;
        return (a - (sum - partOfB)) + (b - partOfB);
    }

    /** Adds a term to the pair at an index, and leaves the rounding errors to gather in the low part. */
    public static void accumulate(double[] high, double[] low, int at, double term) {
        double sum = high[at] + term;
        low[at] += error(high[at], term, sum);
        high[at] = sum;
    }

    /** Adds {@code addHigh + addLow} to the pair at an index, and leaves the pair normalised. */
    public static void add(double[] high, double[] low, int at, double addHigh, double addLow) {
        double sum = high[at] + addHigh;
        double rest = error(high[at], addHigh, sum) + (low[at] + addLow);
        double total = sum + rest;
        high[at] = total;
        low[at] = error(sum, rest, total);
    }
}
