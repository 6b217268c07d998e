package dev.ohmic.solvers.spectrum;

import dev.ohmic.graph.jgrapht.IndexedGraph;
import java.util.Arrays;
import java.util.Map;

/** The lowest positive eigenvalues of a Laplacian, in rising order, with orthonormal eigenvectors. Immutable. */
public final class Eigenpairs {
    private final double[] values;
    private final double[][] vectors;
    private final double[] residuals;
    private final int iterations;

    Eigenpairs(double[] values, double[][] vectors, double[] residuals, int iterations) {
        this.values = values;
        this.vectors = vectors;
        this.residuals = residuals;
        this.iterations = iterations;
    }

    public int count() {
        return values.length;
    }

    /** An eigenvalue, counting from 0. In a connected graph the first is the algebraic connectivity. */
    public double value(int index) {
        return values[index];
    }

    /**
     * A copy of an eigenvector. It has length 1, and unless the Laplacian is normalised it sums to zero on each
     * component. Its first entry that is at least half of the largest in size is positive. Where an eigenvalue repeats,
     * the seed chooses among its vectors.
     */
    public double[] vector(int index) {
        return vectors[index].clone();
    }

    /**
     * The measured relative residual: some eigenvalue of the Laplacian is within this fraction of {@link #value}. The
     * value's error is usually near the square of it, and the vector's is near it over the relative gap to the next.
     */
    public double residual(int index) {
        return residuals[index];
    }

    public int iterations() {
        return iterations;
    }

    @Override
    public String toString() {
        return "Eigenpairs" + Arrays.toString(values);
    }

    /**
     * The same, with vectors by the vertices of a JGraphT graph.
     *
     * @param <V> the vertex class
     */
    public static final class ByVertex<V> {
        private final IndexedGraph<V, ?> indexed;
        private final Eigenpairs pairs;

        ByVertex(IndexedGraph<V, ?> indexed, Eigenpairs pairs) {
            this.indexed = indexed;
            this.pairs = pairs;
        }

        public int count() {
            return pairs.count();
        }

        /** See {@link Eigenpairs#value}. */
        public double value(int index) {
            return pairs.value(index);
        }

        /** See {@link Eigenpairs#vector}. Each call builds the map anew. */
        public Map<V, Double> vector(int index) {
            return indexed.byVertex(vertex -> pairs.vectors[index][vertex]);
        }

        /** See {@link Eigenpairs#residual}. */
        public double residual(int index) {
            return pairs.residual(index);
        }

        @Override
        public String toString() {
            return pairs.toString();
        }
    }
}
