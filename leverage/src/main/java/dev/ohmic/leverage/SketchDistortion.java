package dev.ohmic.leverage;

import java.util.Locale;

/**
 * The distortion of a sketch S on the column space of a matrix A. With U an orthonormal basis of that space, it holds
 * the singular values of SU, so that for every x, {@code lambdaMin |Ax|^2 <= |SAx|^2 <= lambdaMax |Ax|^2}.
 */
public final class SketchDistortion {
    private final double[] singularValues;
    private final int rank;

    SketchDistortion(double[] singularValues, int rank) {
        this.singularValues = singularValues;
        this.rank = rank;
    }

    /** The singular values of SU, largest first: one for each dimension of the space, 0 for each that is lost. */
    public double[] singularValues() {
        return singularValues.clone();
    }

    /** The least eigenvalue of U'S'SU. */
    public double lambdaMin() {
        return rank == singularValues.length ? square(rank - 1) : 0;
    }

    /** The greatest eigenvalue of U'S'SU. */
    public double lambdaMax() {
        return square(0);
    }

    /** The two-norm of U'S'SU - I. */
    public double value() {
        return Math.max(lambdaMax() - 1, 1 - lambdaMin());
    }

    /** The condition number of SU; infinite if S loses rank. */
    public double conditionNumber() {
        return losesRank() ? Double.POSITIVE_INFINITY : Math.sqrt(lambdaMax() / lambdaMin());
    }

    /** The numerical rank of SU. */
    public int rank() {
        return rank;
    }

    /** Whether S sends some vector of the space to zero. */
    public boolean losesRank() {
        return rank < singularValues.length;
    }

    private double square(int index) {
        // A space of dimension zero has no distortion.
        return singularValues.length == 0 ? 1 : singularValues[index] * singularValues[index];
    }

    @Override
    public String toString() {
        return String.format(
                Locale.ROOT, "distortion %.4g, eigenvalues in [%.4g, %.4g]", value(), lambdaMin(), lambdaMax());
    }
}
