package dev.ohmic.leverage.lowrank;

import dev.ohmic.graph.run.Execution;
import dev.ohmic.leverage.internal.Dense;
import dev.ohmic.leverage.internal.Operand;
import dev.ohmic.leverage.internal.Sparse;
import dev.ohmic.leverage.internal.Vectors;
import java.util.Locale;

/** The measured error of an approximation, in the Frobenius norm. */
public final class Residual {
    /**
     * A sparse matrix with m n above this is never visited in full, so its error is accurate only to 1e-7 of its norm.
     */
    private static final long MAX_PLACES = 100_000_000;

    private final double norm;
    private final double matrixNorm;

    Residual(double norm, double matrixNorm) {
        this.norm = norm;
        this.matrixNorm = matrixNorm;
    }

    /** For an orthogonal projection of the matrix, given as QB' with orthonormal Q. */
    static Residual ofProjection(Operand matrix, Dense basis, Dense coordinates, Execution execution) {
        double whole = matrix.frobeniusNorm();
        double kept = whole == 0 ? 1 : Vectors.norm(coordinates.data) / whole;
        boolean vast = matrix instanceof Sparse && (long) matrix.rows() * matrix.columns() > MAX_PLACES;
        if (whole == 0 || kept < 0.9999 || vast) {
            return new Residual(whole * Math.sqrt(Math.max(0, 1 - kept) * (1 + kept)), whole);
        }
        // A difference of squared norms would suffer cancellation, so the residual is formed entry by entry.
        double unit = Vectors.inverseScale(whole);
        Operand left = basis.view();
        double[] squares = matrix.sumBlocks(1, execution, (from, to, sum) -> {
            double[] difference =
                    matrix.block(from, to).subtract(left.block(from, to).timesTranspose(coordinates)).data;
            sum[0] += Math.pow(Vectors.norm(difference) * unit, 2);
        });
        return new Residual(Math.sqrt(squares[0]) / unit, whole);
    }

    /** The norm of the matrix minus its approximation. */
    public double norm() {
        return norm;
    }

    /** The same as a share of the matrix's norm; 0 if both are 0. */
    public double relative() {
        return norm == 0 ? 0 : norm / matrixNorm;
    }

    @Override
    public String toString() {
        return String.format(Locale.ROOT, "error %.4g, or %.4g of the matrix", norm, relative());
    }
}
