package dev.ohmic.solvers;

import dev.ohmic.graph.jgrapht.IndexedGraph;
import java.util.Locale;
import java.util.Map;

/** The answer to a solve, with a proof of its accuracy. Immutable. */
public final class Solution {
    private final double[] potentials;
    private final double energyNorm;
    private final double energyErrorBound;
    private final double residual;
    private final int iterations;
    private final String preconditioner;

    Solution(
            double[] potentials,
            double energyNorm,
            double energyErrorBound,
            double residual,
            int iterations,
            String preconditioner) {
        this.potentials = potentials;
        this.energyNorm = energyNorm;
        this.energyErrorBound = energyErrorBound;
        this.residual = residual;
        this.iterations = iterations;
        this.preconditioner = preconditioner;
    }

    /** A copy of x. For a Laplacian it has mean zero on each component. */
    public double[] potentials() {
        return potentials.clone();
    }

    public double potential(int vertex) {
        return potentials[vertex];
    }

    /** The root of x'Lx. */
    public double energyNorm() {
        return energyNorm;
    }

    /** A proven upper bound on |x - x*| / |x*| in the energy norm, for the exact solution x*. It allows for rounding. */
    public double energyErrorBound() {
        return energyErrorBound;
    }

    /** |b - Lx| / |b| in the Euclidean norm. A small residual alone does not imply a small error. */
    public double residual() {
        return residual;
    }

    /** The iterations of conjugate gradients. Right-hand sides that were solved as one block share a count. */
    public int iterations() {
        return iterations;
    }

    /** The name of the preconditioner with which the solve ended. */
    public String preconditioner() {
        return preconditioner;
    }

    @Override
    public String toString() {
        return String.format(
                Locale.ROOT,
                "Solution[energy error <= %.2e, residual %.2e, %d iterations, %s]",
                energyErrorBound,
                residual,
                iterations,
                preconditioner);
    }

    /**
     * The same by the vertices of a JGraphT graph.
     *
     * @param <V> the vertex class
     */
    public static final class ByVertex<V> {
        private final IndexedGraph<V, ?> indexed;
        private final Solution solution;

        ByVertex(IndexedGraph<V, ?> indexed, Solution solution) {
            this.indexed = indexed;
            this.solution = solution;
        }

        /** All of x, with mean zero on each component. Each call builds the map anew. */
        public Map<V, Double> potentials() {
            return indexed.byVertex(solution::potential);
        }

        public double potential(V vertex) {
            return solution.potential(indexed.indexOf(vertex));
        }

        /** See {@link Solution#energyErrorBound}. */
        public double energyErrorBound() {
            return solution.energyErrorBound();
        }

        /** The residual, the iterations and the rest, with x in the order of {@code vertexSet()}. */
        public Solution details() {
            return solution;
        }

        @Override
        public String toString() {
            return solution.toString();
        }
    }
}
