package dev.ohmic.solvers.internal.eigen;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import dev.ohmic.graph.WeightedGraph;
import dev.ohmic.graph.run.Execution;
import dev.ohmic.solvers.Fixtures;
import dev.ohmic.solvers.internal.operator.SplitGraph;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class ClusterSignalTest {
    private static NormalisedAdjacency notNeeded() {
        throw new AssertionError("a costlier view was asked for");
    }

    /** About eight edges a vertex, drawn by weight. */
    private static WeightedGraph sample(WeightedGraph graph) {
        Random random = new Random(1);
        WeightedGraph.Builder sample = WeightedGraph.builder(graph.vertexCount());
        for (int edge = 0; edge < graph.edgeCount(); edge++) {
            int u = graph.source(edge);
            int v = graph.target(edge);
            double chance = Math.min(1, 8 * graph.weight(edge) * (1 / graph.degree(u) + 1 / graph.degree(v)));
            if (random.nextDouble() < chance) {
                sample.add(u, v, graph.weight(edge) / chance);
            }
        }
        return sample.build();
    }

    private static Supplier<NormalisedAdjacency> view(WeightedGraph graph) {
        return () -> NormalisedAdjacency.of(SplitGraph.of(graph, 1, Execution.defaults()), Execution.defaults());
    }

    private static OptionalDouble buried(
            WeightedGraph graph, WeightedGraph sample, List<Supplier<NormalisedAdjacency>> views) {
        return ClusterSignal.buriedBy(
                sample, 0.5, Optional.of(graph), () -> views, graph.edgeCount(), graph.components(), 1);
    }

    /** Four blocks, whose expected matrix has the signal as its second eigenvalue. */
    private static WeightedGraph planted(double signal) {
        return Spectra.blocks(600, 4, 0.25 * (1 + 3 * signal), 0.25 * (1 - signal));
    }

    @ParameterizedTest
    @ValueSource(doubles = {0.18, 0.3, 0.42})
    void aSignalUnderTheDistortionIsFoundInTheFirstViewThatShowsIt(double signal) {
        WeightedGraph graph = planted(signal);
        double expected = Spectra.of(graph, 0).getEigenvalues()[597];
        List<Supplier<NormalisedAdjacency>> views =
                List.of(view(Spectra.random(600, (u, v) -> 0.2)), view(graph), ClusterSignalTest::notNeeded);
        assertEquals(expected, buried(graph, sample(graph), views).orElseThrow(), 0.01);
    }

    static List<Arguments> nothingToLose() {
        Random random = new Random(1);
        WeightedGraph clique = Spectra.random(400, (u, v) -> 1);
        return List.of(
                arguments("a clique", clique),
                arguments("a small clique", Spectra.random(30, (u, v) -> 1)),
                arguments("separate cliques", Spectra.blocks(400, 3, 1, 0)),
                arguments("a random graph", Spectra.random(800, (u, v) -> 0.1)),
                arguments("a lopsided bipartite graph", Spectra.random(1100, (u, v) -> u < 100 && v >= 100 ? 0.5 : 0)),
                arguments("a power law", Spectra.random(1000, (u, v) -> 40 / Math.sqrt((u + 5.0) * (v + 5.0)))),
                arguments(
                        "a few heavy edges",
                        Fixtures.reweighted(clique, edge -> Math.exp(1.5 * random.nextGaussian()))),
                arguments("clusters above the distortion", planted(0.58)));
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("nothingToLose")
    void thereIsNoFalseAlarm(String name, WeightedGraph graph) {
        assertEquals(OptionalDouble.empty(), buried(graph, sample(graph), List.of(view(graph))));
    }

    @Test
    void aSampleThatKeepsTheVectorsIsNotBlamedForItsDistortion() {
        WeightedGraph graph = planted(0.3);
        assertEquals(
                OptionalDouble.empty(), buried(graph, Fixtures.reweighted(graph, edge -> 1.5), List.of(view(graph))));
    }

    @Test
    void manyClearClustersAndSparseGraphsCostNoProductWithTheGraph() {
        for (WeightedGraph graph : List.of(Spectra.blocks(1800, 60, 1, 0.001), Spectra.random(600, (u, v) -> 0.02))) {
            assertTrue(buried(graph, sample(graph), List.of(ClusterSignalTest::notNeeded))
                    .isEmpty());
        }
    }

    @Test
    void anOperatorWithItsBridgesHasTheSpectrumOfTheWholeGraph() {
        WeightedGraph graph =
                Spectra.random(200, (u, v) -> v < 150 ? (u / 75 == v / 75 ? 0.3 : 0) : u == v - 100 ? 1 : 0);
        double[] expected = Spectra.of(graph, 0.2).getEigenvalues();
        LeadingVectors found = LeadingVectors.of(view(graph).get(), 4, 1e-8, 1);
        IntStream.range(0, 4).forEach(index -> assertEquals(expected[199 - index], found.value(index), 1e-10));
    }
}
