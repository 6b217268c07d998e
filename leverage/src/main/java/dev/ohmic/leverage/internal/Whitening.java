package dev.ohmic.leverage.internal;

import dev.ohmic.graph.run.Execution;

/** Finds the rank of A, and an n x r matrix T that makes the columns of AT orthonormal, from the factor R of A = QR. */
public final class Whitening {
    /** The matrix T. */
    public final Dense map;
    /** The SVD of R with its columns scaled, cut to the rank. */
    public final Svd svd;
    /** The factors that equilibrate the columns. */
    public final double[] columnFactors;

    /**
     * The right singular vectors beyond the rank. Scaled by the column factors, they span the null space of a tall A.
     */
    public final Dense discarded;

    /** Takes R and the number of rows of A. */
    public Whitening(Dense triangle, int rows) {
        columnFactors = Vectors.map(Checks.noOverflow(triangle.columnNorms()), Vectors::inverseScale);
        Svd full = Svd.of(triangle.copy().scaleColumns(columnFactors));
        svd = full.truncate(Svd.rank(full.values, rows, triangle.columns));
        discarded = full.right.columnRange(svd.values.length, full.values.length);
        map = svd.right
                .copy()
                .scaleColumns(Vectors.map(svd.values, value -> 1 / value))
                .scaleRows(columnFactors);
        Checks.noOverflow(map.data);
    }

    public static Whitening of(Operand matrix, Execution execution) {
        return new Whitening(Qr.triangle(matrix, execution), matrix.rows);
    }

    public int rank() {
        return map.columns;
    }

    /** The condition number of A on its range, after its columns are equilibrated. */
    public double condition() {
        return rank() == 0 ? 1 : svd.values[0] / svd.values[rank() - 1];
    }
}
