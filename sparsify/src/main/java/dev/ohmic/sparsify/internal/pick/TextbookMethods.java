package dev.ohmic.sparsify.internal.pick;

import dev.ohmic.graph.WeightedGraph;
import dev.ohmic.graph.matrix.MtjMatrices;
import dev.ohmic.graph.run.Execution;
import dev.ohmic.graph.run.LimitException;
import dev.ohmic.graph.run.Seeds;
import dev.ohmic.leverage.MatrixView;
import dev.ohmic.leverage.sample.BarrierSampler;
import dev.ohmic.leverage.sample.RowSample;
import dev.ohmic.leverage.sample.StandardSampler;
import dev.ohmic.solvers.internal.forest.Forest;
import dev.ohmic.solvers.internal.forest.LowStretchForest;
import dev.ohmic.sparsify.SamplingMethod;
import dev.ohmic.sparsify.internal.sample.EdgeScores;
import java.util.Arrays;
import java.util.function.Supplier;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** The published methods, on the row samplers of the leverage module. */
final class TextbookMethods {
    /** Picks about this many edges, with the factors of their weights. */
    @FunctionalInterface
    interface Rows {
        RowSample pick(int size, long seed);
    }

    private TextbookMethods() {}

    static Rows of(
            SamplingMethod method, WeightedGraph graph, Supplier<double[]> leverages, long seed, Execution execution) {
        return switch (method) {
            case BALANCED, STRONGEST, LOCAL_JACCARD, LOCAL_DEGREE, DISPARITY ->
                throw new IllegalArgumentException(method + " draws no rows");
            case WITH_REPLACEMENT -> byScores(StandardSampler.SCORES_WITH_REPLACEMENT, leverages);
            case INDEPENDENT -> byScores(StandardSampler.SCORES_BERNOULLI, leverages);
            case UNIFORM -> uniform(graph);
            case WEIGHT -> byWeight(graph);
            case STRETCH -> byStretch(graph, seed, execution);
            case BARRIER -> barrier(graph, execution);
        };
    }

    private static Rows byScores(StandardSampler sampler, Supplier<double[]> scores) {
        return (size, seed) -> sampler.sample(scores.get(), size, seed);
    }

    private static Rows uniform(WeightedGraph graph) {
        return (size, seed) -> StandardSampler.UNIFORM_WITHOUT_REPLACEMENT.sample(graph.edgeCount(), size, seed);
    }

    private static Rows byWeight(WeightedGraph graph) {
        return byScores(
                StandardSampler.SCORES_BERNOULLI,
                () -> IntStream.range(0, graph.edgeCount())
                        .mapToDouble(graph::weight)
                        .toArray());
    }

    /** Keeps a low-stretch forest, and samples the other edges by their stretch over it. */
    private static Rows byStretch(WeightedGraph graph, long forestSeed, Execution execution) {
        Forest forest = LowStretchForest.of(graph, Seeds.derive(forestSeed, "stretch"), execution);
        double[] stretches = LowStretchForest.stretches(graph, forest, execution);
        int[] tree = forest.edges();
        for (int edge : tree) {
            stretches[edge] = 0;
        }
        if (!Arrays.stream(stretches).allMatch(Double::isFinite)) {
            throw EdgeScores.beyondDoubles(Double.POSITIVE_INFINITY, 0);
        }
        return (size, seed) -> {
            RowSample rest = size > tree.length
                    ? StandardSampler.SCORES_BERNOULLI.sample(stretches, size - tree.length, seed)
                    : RowSample.of(graph.edgeCount(), new int[0], new double[0]);
            return RowSample.of(
                    graph.edgeCount(),
                    IntStream.concat(Arrays.stream(tree), Arrays.stream(rest.rows()))
                            .toArray(),
                    DoubleStream.concat(Arrays.stream(tree).mapToDouble(edge -> 1), Arrays.stream(rest.weights()))
                            .toArray());
        };
    }

    private static Rows barrier(WeightedGraph graph, Execution execution) {
        if (graph.vertexCount() > BarrierSampler.MAX_DIMENSION) {
            throw new LimitException(
                    "the barrier method takes at most " + BarrierSampler.MAX_DIMENSION + " vertices, not "
                            + graph.vertexCount(),
                    graph.vertexCount(),
                    BarrierSampler.MAX_DIMENSION);
        }
        int rank = graph.vertexCount() - graph.components().count();
        return (size, seed) -> {
            if (size <= rank) {
                throw new IllegalArgumentException(
                        "the barrier method needs more edges than a spanning forest's " + rank);
            }
            return BarrierSampler.rows(size)
                    .execution(execution)
                    .sample(MatrixView.of(MtjMatrices.weightedIncidence(graph)));
        };
    }
}
