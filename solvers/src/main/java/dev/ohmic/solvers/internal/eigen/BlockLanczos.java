package dev.ohmic.solvers.internal.eigen;

import static dev.ohmic.solvers.internal.eigen.Panels.LANES;

import java.util.Arrays;

/**
 * A few steps of the block Lanczos process from a random block, with full reorthogonalisation. They show both ends of a
 * spectrum in the fewest products. The basis is kept, so this is not for long runs.
 */
final class BlockLanczos {
    private final Panels panels;
    private double[][] basis = new double[0][];
    private double[][] projected = new double[0][];
    private double[][] remainder;
    private double[][] remainderGram = new double[0][];
    private RitzPairs pairs = new RitzPairs(new double[0][]);

    BlockLanczos(Panels panels) {
        this.panels = panels;
        remainder = panels.random(1);
    }

    /** Extends the basis by one block, and returns that block. The caller multiplies it and calls {@link #absorb}. */
    double[][] next() {
        // The second round removes the rounding of the first, which is all there is once the subspace is invariant.
        panels.orthonormalise(remainder);
        if (basis.length > 0) {
            panels.projectOut(basis, remainder);
            panels.orthonormalise(remainder);
        }
        basis = Panels.join(basis, remainder);
        return remainder;
    }

    /** Takes over the product of the newest block. */
    void absorb(double[][] product) {
        int old = projected.length;
        double[][] parts = panels.projectOut(basis, product);
        projected = copy(projected, old + LANES);
        for (int lane = 0; lane < LANES; lane++) {
            for (int other = 0; other <= old + lane; other++) {
                projected[old + lane][other] = parts[lane][other];
                projected[other][old + lane] = parts[lane][other];
            }
        }
        remainder = product;
        remainderGram = panels.symmetricDots(product, product);
        pairs = new RitzPairs(copy(projected, projected.length));
    }

    private static double[][] copy(double[][] matrix, int size) {
        double[][] copy = new double[size][];
        Arrays.setAll(copy, row -> row < matrix.length ? Arrays.copyOf(matrix[row], size) : new double[size]);
        return copy;
    }

    int dimension() {
        return projected.length;
    }

    /** A Ritz value, from the largest down. */
    double value(int index) {
        return pairs.values[index];
    }

    /** The length of a Ritz pair's residual. */
    double residual(int index) {
        double[] last = Arrays.copyOfRange(pairs.coefficients[index], dimension() - LANES, dimension());
        double square = 0;
        for (int i = 0; i < LANES; i++) {
            for (int j = 0; j < LANES; j++) {
                square += last[i] * remainderGram[i][j] * last[j];
            }
        }
        return Math.sqrt(Math.max(0, square));
    }

    /** Some panels, with the Ritz vectors of the largest values. */
    double[][] leadingVectors(int count) {
        double[][] vectors = panels.zeros(count);
        panels.transform(basis, pairs.coefficients, vectors);
        return vectors;
    }
}
