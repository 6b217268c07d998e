package dev.ohmic.leverage.internal;

import dev.ohmic.graph.run.Execution;
import dev.ohmic.graph.run.Seeds;

/** The leading singular triplets of a matrix. There are fewer than asked for if the rest are rounding error. */
public final class TopSvd {
    private static final int MAX_ITERATIONS = 24;
    private static final double SETTLED = 1e-4;

    public final Svd svd;
    /** The singular value after the last one kept; an underestimate if randomized. */
    public final double next;
    /** The norm of AV - US. */
    public final double residual;

    /** The Frobenius norm of what the triplets leave out, over that of the matrix. */
    public final double tail;

    private TopSvd(Svd svd, double next, double residual, double tail) {
        this.tail = tail;
        this.svd = svd;
        this.next = next;
        this.residual = residual;
    }

    public static TopSvd exact(Operand matrix, int rank, Execution execution) {
        boolean wide = matrix.rows < matrix.columns;
        Operand tall = wide ? matrix.transpose() : matrix;
        Svd small = Svd.of(Qr.triangle(tall, execution));
        int kept = Math.min(rank, Svd.rank(small.values, tall.rows, tall.columns));
        Svd top = within(tall, small.right.columnRange(0, kept), execution);
        double tail = kept == 0
                ? 0
                : Vectors.norm(small.values, kept, small.values.length - kept) / Vectors.norm(small.values);
        return new TopSvd(wide ? top.transpose() : top, after(small.values, kept), 0, tail);
    }

    /** The SVD of A with its rows projected on the span of some orthonormal columns. */
    public static Svd within(Operand matrix, Dense basis, Execution execution) {
        Svd projected = Svd.of(matrix.times(basis, execution));
        return new Svd(projected.left, projected.values, basis.times(projected.right));
    }

    /** Subspace iteration from a Gaussian start (Halko, Martinsson and Tropp), until the subspace has settled. */
    public static TopSvd randomized(Operand matrix, int rank, long seed, Execution execution) {
        long width = (long) rank + Math.max(10, rank / 2);
        if (width >= Math.min(matrix.rows, matrix.columns)) {
            return exact(matrix, rank, execution);
        }
        Operand transposed = matrix.transpose();
        double whole = matrix.frobeniusNorm();
        Dense image = matrix.times(Dense.gaussian(matrix.columns, (int) width, Seeds.derive(seed, "range")), execution);
        for (int iteration = 1; ; iteration++) {
            execution.report("finding singular vectors", iteration, MAX_ITERATIONS);
            Svd all = within(transposed, Qr.orthonormalize(image), execution).transpose();
            int kept = Math.min(rank, Svd.rank(all.values, matrix.rows, matrix.columns));
            Svd top = all.truncate(kept);
            image = matrix.times(all.right, execution);
            Dense misfit = image.columnRange(0, kept).subtract(top.left.copy().scaleColumns(top.values));
            double tail = kept == 0 ? 0 : Math.sqrt(Math.max(0, 1 - Math.pow(Vectors.norm(top.values) / whole, 2)));
            TopSvd result = new TopSvd(top, after(all.values, kept), Vectors.norm(misfit.data), tail);
            if (result.angle() <= SETTLED || iteration == MAX_ITERATIONS) {
                return result;
            }
        }
    }

    private static double after(double[] values, int kept) {
        return kept < values.length ? values[kept] : 0;
    }

    public int rank() {
        return svd.values.length;
    }

    /** Returns the relative gap (s_k - s_k+1) / s_k. */
    public double gap() {
        return rank() == 0 ? 1 : 1 - next / svd.values[rank() - 1];
    }

    /** Wedin's estimate of the sine of the largest angle to the true subspace. */
    public double angle() {
        return residual == 0 ? 0 : Math.min(1, residual / (svd.values[rank() - 1] - next));
    }
}
