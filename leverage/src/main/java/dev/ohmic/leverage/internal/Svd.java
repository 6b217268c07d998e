package dev.ohmic.leverage.internal;

import java.util.Arrays;

/** A thin singular value decomposition, largest value first. */
public final class Svd {
    public final Dense left;
    public final double[] values;
    public final Dense right;

    public Svd(Dense left, double[] values, Dense right) {
        this.left = left;
        this.values = values;
        this.right = right;
    }

    public static Svd of(Dense matrix) {
        int k = Math.min(matrix.rows, matrix.columns);
        Dense left = new Dense(matrix.rows, k);
        Dense rightTransposed = new Dense(k, matrix.columns);
        double[] values = Netlib.svd(matrix.copy(), left, rightTransposed);
        return new Svd(left, values, rightTransposed.transpose());
    }

    public static double[] values(Dense matrix) {
        return Netlib.svd(matrix.copy(), new Dense(0, 0), new Dense(0, 0));
    }

    /**
     * Singular values under this share of the largest are rounding error. The tolerance stops growing with the longer
     * side, because the blocked QR limits the length of its sums.
     */
    public static double tolerance(int rows, int columns) {
        int terms = Math.max(Math.min(rows, columns), Math.min(Math.max(rows, columns), 2048));
        return Math.ulp(1.0) * Math.max(32, terms);
    }

    /** How many singular values of a matrix of this shape stand above rounding error. */
    public static int rank(double[] values, int rows, int columns) {
        int rank = 0;
        while (rank < values.length && values[rank] > values[0] * tolerance(rows, columns)) {
            rank++;
        }
        return rank;
    }

    public Svd truncate(int rank) {
        return new Svd(left.columnRange(0, rank), Arrays.copyOf(values, rank), right.columnRange(0, rank));
    }

    /** Truncates the decomposition to its numerical rank. */
    public Svd significant() {
        return truncate(rank(values, left.rows, right.rows));
    }

    public Svd transpose() {
        return new Svd(right, values, left);
    }
}
