package dev.ohmic.leverage.entry;

import dev.ohmic.leverage.MatrixView;
import dev.ohmic.leverage.internal.Checks;
import dev.ohmic.leverage.internal.Dense;
import dev.ohmic.leverage.internal.Operand;
import dev.ohmic.leverage.internal.Vectors;
import no.uib.cipr.matrix.DenseMatrix;

/** A completed matrix, with the measured distance of its nuclear norm from the least possible. */
public final class Completed {
    private final Dense matrix;
    private final int rank;
    private final double nuclearNorm;
    private final double gap;
    private final int iterations;

    Completed(Dense matrix, int rank, double nuclearNorm, double gap, int iterations) {
        this.matrix = matrix;
        this.rank = rank;
        this.nuclearNorm = nuclearNorm;
        this.gap = gap;
        this.iterations = iterations;
    }

    /** The matrix. The known entries are exactly as given. */
    public DenseMatrix toMatrix() {
        return matrix.copy().toMtj();
    }

    /** Its rank, to within the tolerance. */
    public int rank() {
        return rank;
    }

    /** The sum of its singular values. */
    public double nuclearNorm() {
        return nuclearNorm;
    }

    /** The duality gap: no matrix with the known entries has a nuclear norm smaller by more than this share. */
    public double gap() {
        return gap;
    }

    /** The number of iterations. */
    public int iterations() {
        return iterations;
    }

    /** The Frobenius distance to the true matrix, where that is known, as a share of the true matrix's norm. */
    public double relativeError(MatrixView truth) {
        Checks.equal(matrix.rows, truth.rows(), "the number of rows");
        Checks.equal(matrix.columns, truth.columns(), "the number of columns");
        Dense whole = Operand.of(truth).toDense();
        double norm = Vectors.norm(whole.data);
        double error = Vectors.norm(whole.subtract(matrix).data);
        return error == 0 ? 0 : error / norm;
    }

    @Override
    public String toString() {
        return "Completed[rank " + rank + ", gap " + gap + ", " + iterations + " iterations]";
    }
}
