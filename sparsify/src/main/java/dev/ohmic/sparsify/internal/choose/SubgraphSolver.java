package dev.ohmic.sparsify.internal.choose;

import dev.ohmic.graph.WeightedGraph;
import dev.ohmic.solvers.internal.kernel.Adjacency;
import dev.ohmic.solvers.internal.kernel.Blocks;
import dev.ohmic.solvers.internal.precondition.ApproximateCholesky;
import dev.ohmic.solvers.internal.precondition.ApproximateInverse;
import dev.ohmic.solvers.internal.precondition.PartialElimination;
import dev.ohmic.solvers.internal.solve.ConjugateGradients;
import dev.ohmic.sparsify.internal.Policy;

/**
 * Solves with the subgraph of one round: exact elimination of most vertices, and conjugate gradients on the few that
 * remain. It proves nothing, since its answers only steer the choice. Thread-safe.
 */
final class SubgraphSolver {
    private final PartialElimination elimination;
    private final Blocks blocks;
    private final Adjacency remainder;
    private final ApproximateInverse preconditioner;

    SubgraphSolver(WeightedGraph subgraph, Blocks whole, long seed) {
        elimination = new PartialElimination(subgraph);
        blocks = new Blocks(elimination.remainder().vertexCount(), whole.kernels(), whole.execution());
        remainder = HostGraph.rowsOf(elimination.remainder(), whole.execution());
        preconditioner = ApproximateCholesky.factor("cholesky", remainder, 1, seed, whole.execution());
    }

    /** Replaces a block of currents by its potentials, and overwrites another block. */
    void solve(double[] block, double[] work) {
        elimination.solve(
                blocks.kernels(),
                block,
                work,
                rest -> new ConjugateGradients(remainder, blocks)
                        .solveRoughly(rest, preconditioner.on(blocks), Policy.SOLVE_TOLERANCE, Policy.MOST_ITERATIONS));
    }
}
