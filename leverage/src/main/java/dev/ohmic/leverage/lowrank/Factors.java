package dev.ohmic.leverage.lowrank;

import dev.ohmic.graph.run.Execution;
import dev.ohmic.leverage.internal.Dense;
import dev.ohmic.leverage.internal.Operand;
import dev.ohmic.leverage.internal.Svd;
import java.util.Arrays;
import no.uib.cipr.matrix.DenseMatrix;

/** An approximation U diag(s) V' of low rank, with its measured error. */
public final class Factors {
    private final Svd svd;
    private final Residual residual;

    Factors(Operand matrix, Svd svd, Execution execution) {
        this.svd = oriented(svd);
        residual = Residual.ofProjection(matrix, svd.left, svd.right.copy().scaleColumns(svd.values), execution);
    }

    /**
     * The signs of singular vectors differ between BLAS libraries, so this makes the entry of greatest magnitude in
     * each column of V positive.
     */
    private static Svd oriented(Svd svd) {
        double[] signs = new double[svd.values.length];
        Arrays.setAll(signs, k -> {
            var entries = Arrays.stream(svd.right.column(k)).summaryStatistics();
            return entries.getMax() < -entries.getMin() ? -1 : 1;
        });
        return new Svd(
                svd.left.copy().scaleColumns(signs),
                svd.values,
                svd.right.copy().scaleColumns(signs));
    }

    /** The rank, k; less than was asked for if the matrix or the sample has no more. */
    public int rank() {
        return svd.values.length;
    }

    /** U: m x k, with orthonormal columns. */
    public DenseMatrix left() {
        return svd.left.copy().toMtj();
    }

    /** US: the rows' coordinates in the basis V. For a centred table, they are the principal components. */
    public DenseMatrix coordinates() {
        return svd.left.copy().scaleColumns(svd.values).toMtj();
    }

    /** s, largest first. */
    public double[] singularValues() {
        return svd.values.clone();
    }

    /** V: n x k, with orthonormal columns. The entry of greatest magnitude in each is positive. */
    public DenseMatrix right() {
        return svd.right.copy().toMtj();
    }

    /** The approximation in full, m x n. */
    public DenseMatrix toMatrix() {
        return Dense.of(coordinates()).timesTranspose(svd.right).toMtj();
    }

    /** The measured error of the approximation. */
    public Residual residual() {
        return residual;
    }

    @Override
    public String toString() {
        return "Factors[rank " + rank() + ", " + residual + "]";
    }
}
