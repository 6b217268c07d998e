package dev.ohmic.testkit;

import java.util.Arrays;
import java.util.Comparator;

/**
 * The least and greatest ratio of x'L_H x to x'L_G x, for a graph G and another graph H on its vertices, with vectors
 * that reach them. Both are found to relative accuracy, however far apart they lie. When neither graph has an edge,
 * both are 1.
 */
public final class Pencil {
    private final Extreme highest;

    /**
     * The greatest ratio of G to H. It is computed from the reversed pencil, so that rounding error in a huge lambdaMax
     * cannot swamp it.
     */
    private final Extreme inverseOfLowest;

    Pencil(Network original, Network other) {
        if (original.links.isEmpty() && other.links.isEmpty()) {
            highest = new Extreme(1, new double[original.size]);
            inverseOfLowest = highest;
        } else {
            highest = greatestRatio(other, original);
            inverseOfLowest = greatestRatio(original, other);
        }
    }

    /** The least ratio; 0 if H splits a component of G. */
    public double lambdaMin() {
        return 1 / inverseOfLowest.ratio;
    }

    /** The greatest ratio; infinite if H joins two components of G. */
    public double lambdaMax() {
        return highest.ratio;
    }

    /** The least epsilon for which H is an epsilon-sparsifier of G: max(1 - lambdaMin, lambdaMax - 1). */
    public double distortion() {
        return Math.max(1 - lambdaMin(), lambdaMax() - 1);
    }

    /** A vector with the least ratio, whose largest magnitude is 1. After a split it marks a component of H. */
    public double[] minVector() {
        return inverseOfLowest.vector.clone();
    }

    /** A vector with the greatest ratio, whose largest magnitude is 1. After a join it marks a component of G. */
    public double[] maxVector() {
        return highest.vector.clone();
    }

    @Override
    public String toString() {
        return "Pencil[lambdaMin " + lambdaMin() + ", lambdaMax " + lambdaMax() + "]";
    }

    private static Extreme greatestRatio(Network above, Network below) {
        for (Link link : above.links) {
            if (below.root(link.u()) != below.root(link.v())) {
                return new Extreme(
                        Double.POSITIVE_INFINITY, below.indicator(v -> below.root(v) == below.root(link.u())));
            }
        }
        if (above.links.isEmpty()) {
            int end = below.links.get(0).u();
            return new Extreme(0, below.indicator(v -> v == end));
        }
        ForestBasis basis = new ForestBasis(below);
        Cholesky factor = basis.laplacian;
        Extreme top = topEigenpair(solveAndTranspose(factor, solveAndTranspose(factor, basis.form(above.links))));
        double[] x = basis.potentials(factor.backward(top.vector));
        return new Extreme(top.ratio, Vectors.divide(x, Vectors.largestMagnitude(x)));
    }

    private static double[][] solveAndTranspose(Cholesky factor, double[][] matrix) {
        double[][] result = new double[matrix.length][matrix.length];
        for (int i = 0; i < matrix.length; i++) {
            double[] solved = factor.forward(matrix[i]);
            for (int j = 0; j < solved.length; j++) {
                result[j][i] = solved[j];
            }
        }
        return result;
    }

    /**
     * Finds the top eigenpair of a positive semidefinite matrix. After a shift to full rank, Jacobi rotations turn its
     * rows into eigenvectors.
     */
    private static Extreme topEigenpair(double[][] matrix) {
        double scale = Arrays.stream(matrix)
                .mapToDouble(Vectors::largestMagnitude)
                .max()
                .orElseThrow();
        for (int i = 0; i < matrix.length; i++) {
            matrix[i] = Vectors.divide(matrix[i], scale);
            matrix[i][i] += 1;
        }
        Jacobi.orthogonalize(matrix);
        double[] longest = Arrays.stream(matrix)
                .max(Comparator.comparingDouble(Vectors::norm))
                .orElseThrow();
        return new Extreme((Vectors.norm(longest) - 1) * scale, longest);
    }

    private static final class Extreme {
        final double ratio;
        final double[] vector;

        Extreme(double ratio, double[] vector) {
            this.ratio = ratio;
            this.vector = vector;
        }
    }
}
