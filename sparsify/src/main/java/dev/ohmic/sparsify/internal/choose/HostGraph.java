package dev.ohmic.sparsify.internal.choose;

import dev.ohmic.graph.WeightedGraph;
import dev.ohmic.graph.run.Execution;
import dev.ohmic.graph.run.Seeds;
import dev.ohmic.solvers.internal.kernel.Adjacency;
import dev.ohmic.solvers.internal.kernel.Blocks;
import dev.ohmic.solvers.internal.kernel.KernelChoice;
import dev.ohmic.solvers.internal.precondition.ApproximateCholesky;
import dev.ohmic.solvers.internal.precondition.ApproximateInverse;
import dev.ohmic.sparsify.internal.Policy;
import java.util.Arrays;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.IntToDoubleFunction;

/** The graph G whose edges are chosen, with all that does not depend on the budget. */
final class HostGraph {
    private static final int GRAIN = 1 << 13;

    final WeightedGraph graph;
    final Execution execution;
    final Blocks blocks;
    final Adjacency matrix;
    final Incidence incidence;
    final AtomicLong products = new AtomicLong();

    /** An approximate Cholesky factor M of G. */
    final ApproximateInverse factor;

    /** An estimate from below of the top eigenvalue of M+ G. */
    final double preconditionedTop;

    /** The leverage of each edge, to within a factor of about 2. All are in (0, 1]. */
    final double[] leverages;

    HostGraph(WeightedGraph graph, long seed, Execution execution) {
        this.graph = graph;
        this.execution = execution;
        long work = Policy.WORK_OVER_SAMPLING * graph.edgeCount();
        blocks = new Blocks(graph.vertexCount(), KernelChoice.forEdges(work), execution);
        matrix = rowsOf(graph, execution);
        incidence = new Incidence(graph);
        factor = ApproximateCholesky.factor("cholesky", matrix, 1, seed, execution);
        preconditionedTop = powerMethod(Seeds.derive(seed, "top"));
        leverages = roughLeverages(Seeds.derive(seed, "leverages"));
    }

    static Adjacency rowsOf(WeightedGraph graph, Execution execution) {
        int[] identity = new int[graph.vertexCount()];
        Arrays.setAll(identity, vertex -> vertex);
        return Adjacency.of(graph, identity, execution);
    }

    /** The eigenvalues of M+ G cluster about 1, so the powers are of M+ G - I. */
    private double powerMethod(long seed) {
        ApproximateInverse.Application inverse = factor.on(blocks);
        double[] x = blocks.create();
        double[] y = blocks.create();
        double[] z = blocks.create();
        Probes.inject(graph, seed, y);
        inverse.solve(y, x);
        double top = 1;
        for (int step = 0; step < Policy.POWER_STEPS; step++) {
            double[] energy = blocks.multiply(matrix, x, y);
            inverse.solve(y, z);
            double[] next = blocks.dot(y, z);
            for (double quotient : blocks.lanes(lane -> next[lane] / energy[lane])) {
                top = quotient > top ? quotient : top;
            }
            // A shift of just under 1 leaves something of x where the factor is exact.
            blocks.combine(blocks.lanes(lane -> 1), z, blocks.lanes(lane -> -0.9), x, x);
        }
        products.addAndGet(Policy.POWER_STEPS);
        return top;
    }

    private double[] roughLeverages(long seed) {
        ApproximateInverse.Application inverse = factor.on(blocks);
        double[] currents = blocks.create();
        double[][] potentials = new double[Policy.LEVERAGE_BLOCKS][];
        for (int block = 0; block < potentials.length; block++) {
            potentials[block] = blocks.create();
            Probes.inject(graph, Seeds.derive(seed, block), currents);
            inverse.solve(currents, potentials[block]);
        }
        return tabulate(graph.edgeCount(), edge -> {
            double leverage = graph.weight(edge) * Probes.squaredDrop(graph, edge, potentials);
            return leverage > 0 && leverage < 1 ? leverage : 1;
        });
    }

    /** Sets y = L x, for G or for a matrix that holds it. */
    void multiply(Adjacency rows, double[] x, double[] y) {
        products.incrementAndGet();
        blocks.multiply(rows, x, y);
    }

    /** The values of a function, computed in parallel. */
    double[] tabulate(int count, IntToDoubleFunction value) {
        double[] values = new double[count];
        execution.forRanges(count, GRAIN, (from, to) -> {
            for (int index = from; index < to; index++) {
                values[index] = value.applyAsDouble(index);
            }
        });
        return values;
    }

    /** The mean squared drop of some blocks of potentials across each edge. */
    double[] squaredDrops(double[]... potentials) {
        double[] squares = new double[graph.edgeCount()];
        execution.forRanges(squares.length, GRAIN, (from, to) -> {
            for (int edge = from; edge < to; edge++) {
                squares[edge] = Probes.squaredDrop(graph, edge, potentials);
            }
        });
        return squares;
    }
}
