package dev.ohmic.sparsify.internal.choose;

import static dev.ohmic.sparsify.internal.choose.Algebra.LANES;

import dev.ohmic.graph.WeightedGraph;
import java.util.Arrays;
import java.util.function.Supplier;

/**
 * Solves with the subgraph of one round: exact elimination of most vertices, and conjugate gradients on the few that
 * remain. It proves nothing, since its answers only steer the choice.
 */
final class SubgraphSolver {
    private static final int MOST_ITERATIONS = 40;
    private static final double SQUARED_TOLERANCE = 2e-3;

    private final Algebra algebra;
    private final PartialElimination factor;
    private final Algebra small;
    private final Algebra.Product remainder;
    private final Supplier<Algebra.Inverse> preconditioners;

    SubgraphSolver(WeightedGraph subgraph, Algebra algebra, long seed) {
        this.algebra = algebra;
        factor = new PartialElimination(subgraph);
        small = algebra.resized(factor.remainder.vertexCount());
        remainder = small.product(factor.remainder);
        preconditioners = small.approximateInverses(factor.remainder, seed);
    }

    /** A solve that overwrites its right-hand side. */
    Algebra.Inverse inverse() {
        Iteration iteration = new Iteration();
        return (b, x) -> {
            int[] vertexAt = factor.vertexAt;
            for (int slot = 0; slot < vertexAt.length; slot++) {
                System.arraycopy(b, vertexAt[slot] * LANES, x, slot * LANES, LANES);
            }
            algebra.forward(factor, x);
            iteration.solveInPlace(x, factor.inversePivots.length * LANES);
            algebra.backward(factor, x);
            System.arraycopy(x, 0, b, 0, x.length);
            for (int slot = 0; slot < vertexAt.length; slot++) {
                System.arraycopy(b, slot * LANES, x, vertexAt[slot] * LANES, LANES);
            }
        };
    }

    private final class Iteration {
        private final Algebra.Inverse preconditioner = preconditioners.get();
        private final double[] x = small.create();
        private final double[] r = small.create();
        private final double[] z = small.create();
        private final double[] p = small.create();

        void solveInPlace(double[] work, int offset) {
            if (x.length == 0) {
                return;
            }
            System.arraycopy(work, offset, r, 0, r.length);
            Arrays.fill(x, 0);
            preconditioner.solve(r, p);
            double[] ones = Algebra.lanes(lane -> 1);
            double[] rz = small.dot(r, p);
            double enough = SQUARED_TOLERANCE * Arrays.stream(rz).sum();
            for (int iteration = 0;
                    iteration < MOST_ITERATIONS && Arrays.stream(rz).sum() > enough;
                    iteration++) {
                double[] step = ratios(rz, remainder.multiply(p, z));
                small.combine(step, p, ones, x, x);
                small.combine(Algebra.lanes(lane -> -step[lane]), z, ones, r, r);
                preconditioner.solve(r, z);
                double[] next = small.dot(r, z);
                small.combine(ones, z, ratios(next, rz), p, p);
                rz = next;
            }
            System.arraycopy(x, 0, work, offset, x.length);
        }
    }

    private static double[] ratios(double[] above, double[] below) {
        return Algebra.lanes(lane -> above[lane] > 0 && below[lane] > 0 ? above[lane] / below[lane] : 0);
    }
}
