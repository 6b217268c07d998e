package dev.ohmic.solvers.internal.eigen;

import java.util.Arrays;

/**
 * The eigenpairs of a matrix's projection onto a subspace, from the largest value down.
 */
final class RitzPairs {
    final double[] values;

    /** Each vector's coefficients in the subspace's basis. */
    final double[][] coefficients;

    /** Overwrites the symmetric matrix that it is given. */
    RitzPairs(double[][] projected) {
        int size = projected.length;
        double[][] rising = SmallEigenproblem.vectors(projected);
        double[] diagonal = new double[size];
        Arrays.setAll(diagonal, index -> projected[index][index]);
        Arrays.sort(diagonal);
        values = new double[size];
        coefficients = new double[size][];
        Arrays.setAll(values, index -> diagonal[size - 1 - index]);
        Arrays.setAll(coefficients, index -> rising[size - 1 - index]);
    }
}
