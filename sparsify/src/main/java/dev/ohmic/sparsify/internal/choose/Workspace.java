package dev.ohmic.sparsify.internal.choose;

import dev.ohmic.graph.WeightedGraph;
import dev.ohmic.graph.run.Execution;
import java.util.Arrays;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.IntConsumer;

/** The graph G with its product, and the blocks of vectors in which both ends of the spectrum are probed in turn. */
final class Workspace {
    /** The blocks that are probed side by side. Twice as many lower the condition number by about 5%. */
    static final int BLOCKS = 2;

    private static final int GRAIN = 1 << 13;

    final WeightedGraph graph;
    final Algebra algebra;
    final Algebra.Product product;
    final AtomicLong products = new AtomicLong();
    final double[][] potentials = new double[BLOCKS][];
    final double[][] currents = new double[BLOCKS][];

    Workspace(WeightedGraph graph, Execution execution) {
        this.graph = graph;
        algebra = new Algebra(graph, execution);
        Algebra.Product uncounted = algebra.product(graph);
        product = (x, y) -> {
            products.incrementAndGet();
            return uncounted.multiply(x, y);
        };
        Arrays.setAll(potentials, block -> algebra.create());
        Arrays.setAll(currents, block -> algebra.create());
    }

    void forBlocks(IntConsumer task) {
        algebra.execution().forEach(BLOCKS, task);
    }

    /** Runs a task on each of so many indices, in parallel. */
    void forEach(int count, IntConsumer task) {
        algebra.execution().forRanges(count, GRAIN, (from, to) -> {
            for (int index = from; index < to; index++) {
                task.accept(index);
            }
        });
    }

    /** The mean squared drop of the potentials across each edge of a graph on the same vertices. */
    double[] squaredDrops(WeightedGraph of) {
        double[] squares = new double[of.edgeCount()];
        forEach(squares.length, edge -> squares[edge] = Probes.squaredDrop(of, edge, potentials));
        return squares;
    }

    /** How the energy of the potentials in a subgraph H is spread, and how it compares with that in G. */
    Energy energyIn(WeightedGraph subgraph) {
        double[] shares = squaredDrops(subgraph);
        double inSubgraph = 0;
        for (int edge = 0; edge < shares.length; edge++) {
            shares[edge] *= subgraph.weight(edge);
            inSubgraph += shares[edge];
        }
        for (int edge = 0; edge < shares.length; edge++) {
            shares[edge] /= inSubgraph;
        }
        double[] inGraph = new double[BLOCKS];
        forBlocks(block -> inGraph[block] = Algebra.total(product.multiply(potentials[block], currents[block])));
        return new Energy(shares, inSubgraph * BLOCKS * Algebra.LANES / Algebra.total(inGraph));
    }

    /** The energy of some potentials x in a subgraph H. */
    static final class Energy {
        /** Each edge's share, which is the derivative of the quotient's logarithm by that of the edge's weight. */
        final double[] shares;

        /** The Rayleigh quotient x'Hx / x'Gx. */
        final double quotient;

        Energy(double[] shares, double quotient) {
            this.shares = shares;
            this.quotient = quotient;
        }
    }
}
