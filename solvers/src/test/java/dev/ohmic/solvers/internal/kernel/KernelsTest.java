package dev.ohmic.solvers.internal.kernel;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.ohmic.graph.WeightedGraph;
import dev.ohmic.graph.run.Execution;
import dev.ohmic.solvers.Fixtures;
import dev.ohmic.solvers.SimdSupport;
import dev.ohmic.solvers.internal.forest.Forest;
import dev.ohmic.solvers.internal.precondition.ApproximateCholesky;
import java.util.Arrays;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class KernelsTest {
    /** Every kernel's output on one graph, joined end to end. */
    private static double[] run(Kernels kernels, WeightedGraph graph) {
        Execution execution = Execution.defaults();
        Forest forest = Forest.heaviest(graph, execution);
        Adjacency matrix = Adjacency.of(graph, forest.rowOf, execution);
        int n = graph.vertexCount();
        Blocks blocks = new Blocks(n, kernels, execution);
        double[] x = Fixtures.gaussian(n * Kernels.BLOCK, 1);
        double[] y = blocks.create();
        double[] z = blocks.create();
        double[] high = blocks.create();
        double[] low = blocks.create();
        double[] energy = blocks.multiply(matrix, x, y);
        ApproximateCholesky.factor("", matrix, 2, 1, execution).on(blocks).solve(y, z);
        blocks.combine(blocks.dot(x, y), y, energy, z, y);
        blocks.scaleRows(Fixtures.gaussian(n, 2), y, y);
        kernels.signedSums(matrix, forest.vertexAt, 3, high, low, 0, n);
        double[] again = blocks.subtractProduct(matrix, x, high, low);
        double[] flows = new double[x.length + Kernels.BLOCK];
        for (int part = 0; part < graph.asEdgeSource().partitionCount(); part++) {
            graph.asEdgeSource()
                    .scan(
                            part,
                            (sources, targets, weights, count) ->
                                    kernels.addFlows(sources, targets, weights, count, x, flows));
        }
        double[] crossed = new double[Kernels.BLOCK * Kernels.BLOCK];
        kernels.crossDots(x, y, 0, n, crossed);
        double[] moved = x.clone();
        kernels.sumRows(y, forest.vertexAt, n / 3, n, moved, n / 2);
        kernels.addRows(y, forest.rowOf, moved, 0, n);
        return Stream.of(y, z, high, low, energy, again, flows, crossed, moved)
                .flatMapToDouble(Arrays::stream)
                .toArray();
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3, 7, 23, 67})
    void allKernelsGiveTheSameBits(int side) {
        WeightedGraph graph = Fixtures.grid(side, 1e6);
        double[] plain = run(new LaneKernels(Kernels.BLOCK), graph);
        assertArrayEquals(plain, run(KernelChoice.SCALAR, graph), 0);
        assertArrayEquals(plain, run(KernelChoice.best(), graph), 0);
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3, 7, 23, 130})
    void allNarrowKernelsGiveTheSameBits(int side) {
        WeightedGraph graph = Fixtures.grid(side, 1e6);
        double[] plain = runNarrow(new LaneKernels(Kernels.NARROW), graph);
        assertArrayEquals(plain, runNarrow(KernelChoice.SCALAR.narrow(), graph), 0);
        assertArrayEquals(plain, runNarrow(KernelChoice.best().narrow(), graph), 0);
    }

    private static double[] runNarrow(Kernels kernels, WeightedGraph graph) {
        Execution execution = Execution.defaults();
        int n = graph.vertexCount();
        Blocks blocks = new Blocks(n, kernels, execution);
        double[] x = Arrays.copyOf(Fixtures.gaussian(n * Kernels.NARROW, 1), kernels.lengthOf(n));
        double[] y = blocks.create();
        double[] energy =
                blocks.multiply(Adjacency.of(graph, Forest.heaviest(graph, execution).rowOf, execution), x, y);
        blocks.combine(blocks.dot(x, y), y, energy, x, y);
        blocks.scaleRows(Fixtures.gaussian(n, 2), y, y);
        return Arrays.copyOf(y, n * Kernels.NARROW);
    }

    @Test
    void vectorKernelsLoadUnlessTheProcessorLacksThem() {
        assertTrue(
                SimdSupport.isEnabled() || SimdSupport.description().contains("hold only"), SimdSupport.description());
    }
}
