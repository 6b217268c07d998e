package dev.ohmic.sparsify.internal.choose;

import dev.ohmic.graph.WeightedGraph;
import dev.ohmic.graph.run.Execution;
import dev.ohmic.solvers.internal.kernel.Adjacency;
import dev.ohmic.solvers.internal.kernel.Blocks;
import dev.ohmic.solvers.internal.kernel.KernelChoice;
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

    HostGraph(WeightedGraph graph, Execution execution) {
        this.graph = graph;
        this.execution = execution;
        long work = Policy.WORK_OVER_SAMPLING * graph.edgeCount();
        blocks = new Blocks(graph.vertexCount(), KernelChoice.forEdges(work), execution);
        matrix = rowsOf(graph, execution);
        incidence = new Incidence(graph);
    }

    static Adjacency rowsOf(WeightedGraph graph, Execution execution) {
        int[] identity = new int[graph.vertexCount()];
        Arrays.setAll(identity, vertex -> vertex);
        return Adjacency.of(graph, identity, execution);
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
