package dev.ohmic.sparsify;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.ohmic.graph.WeightedGraph;
import dev.ohmic.graph.jgrapht.IndexedGraph;
import dev.ohmic.graph.jgrapht.JGraphTGraphs;
import dev.ohmic.graph.run.Execution;
import dev.ohmic.solvers.implied.Points;
import dev.ohmic.sparsify.internal.filter.EdgeFilter;
import dev.ohmic.testkit.DenseOracle;
import dev.ohmic.testkit.FixedSeed;
import dev.ohmic.testkit.GraphAssertions;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Assume;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.IntRange;
import org.jgrapht.Graph;
import org.jgrapht.graph.DefaultWeightedEdge;
import org.junit.jupiter.api.Test;

@FixedSeed
class OriginalWeightsTest {
    @Provide
    Arbitrary<Graph<Integer, DefaultWeightedEdge>> graphs() {
        return TestGraphs.any();
    }

    private static void assertOwnWeights(WeightedGraph graph, WeightedGraph kept) {
        for (int edge = 0; edge < kept.edgeCount(); edge++) {
            assertEquals(graph.weight(graph.edgeBetween(kept.source(edge), kept.target(edge))), kept.weight(edge));
        }
        assertEquals(graph.components().count(), kept.components().count());
    }

    @Property(tries = 150)
    void anySizeIsExactAndKeepsItsWeights(
            @ForAll("graphs") Graph<Integer, DefaultWeightedEdge> given,
            @ForAll @DoubleRange(min = 0, max = 1) double share,
            @ForAll long seed) {
        WeightedGraph graph = IndexedGraph.of(given).weighted();
        int forest = graph.vertexCount() - graph.components().count();
        int size = forest + (int) (share * (graph.edgeCount() - forest));
        Sparsification result =
                Sparsifier.edges(size).originalWeights(true).seed(seed).sparsify(graph);
        assertEquals(size, result.graph().edgeCount());
        assertOwnWeights(graph, result.graph());
        TestGraphs.assertMeasured(graph, result);
    }

    @Property(tries = 40)
    void anEpsilonIsTheShareThatACutMayLoseWithParallelEdgesToo(
            @ForAll("graphs") Graph<Integer, DefaultWeightedEdge> graph,
            @ForAll @DoubleRange(min = 0.3, max = 0.95) double epsilon,
            @ForAll long seed) {
        Sparsified<Integer, DefaultWeightedEdge> result =
                Sparsifier.epsilon(epsilon).originalWeights(true).seed(seed).sparsify(graph);
        GraphAssertions.assertSparsifier(graph, result.graph(), epsilon);
        for (DefaultWeightedEdge edge : result.graph().edgeSet()) {
            assertEquals(
                    graph.getEdgeWeight(result.original(edge)), result.graph().getEdgeWeight(edge));
        }
    }

    private static double connectivity(WeightedGraph graph) {
        return graph.components().count() > 1
                ? 0
                : DenseOracle.of(JGraphTGraphs.copyOf(graph)).eigenvalues()[1];
    }

    @Property(tries = 40)
    void noChoicePassesTheLimitOnTheConnectivity(@ForAll @IntRange(min = 0, max = 4) int extra, @ForAll long seed) {
        WeightedGraph graph = TestGraphs.random(6, 0.75, 10, seed);
        int size = 5 + extra;
        Assume.that(graph.components().count() == 1 && size < graph.edgeCount() && graph.edgeCount() <= 12);
        Sparsification result = Sparsifier.edges(size)
                .originalWeights(true)
                .maximise(Objective.CONNECTIVITY)
                .fixed(new int[] {graph.source(0)}, new int[] {graph.target(0)})
                .sparsify(graph);
        double best = IntStream.range(0, 1 << graph.edgeCount())
                .filter(choice -> Integer.bitCount(choice) == size && choice % 2 == 1)
                .mapToDouble(choice -> connectivity(graph.subgraph(IntStream.range(0, graph.edgeCount())
                        .filter(edge -> ((choice >> edge) & 1) == 1)
                        .toArray())))
                .max()
                .orElseThrow();
        assertEquals(connectivity(result.graph()), result.connectivity().orElseThrow(), 1e-6 * best);
        assertTrue(best <= result.connectivityLimit().orElseThrow());
        assertTrue(result.connectivityLimit().orElseThrow() <= connectivity(graph) * 1.2);
    }

    /** A d-regular subgraph of a clique keeps at most about (d - 2 sqrt(d - 1)) / n of every cut. */
    @Test
    void aCliqueComesNearTheRamanujanLimitOnAnyThreads() {
        WeightedGraph clique = TestGraphs.clique(150);
        Sparsifier sparsifier = Sparsifier.edges(150 * 10).originalWeights(true);
        Sparsification result = sparsifier.sparsify(clique);
        assertTrue(result.distortion().lambdaMin() > 0.97 * (20 - 2 * Math.sqrt(19)) / 150, result.toString());
        assertEquals(
                result.graph(),
                sparsifier
                        .execution(Execution.defaults().threads(1))
                        .sparsify(clique)
                        .graph());
        assertTrue(
                result.summary().lines().get(2).contains("keeps at least"),
                result.summary().toString());
    }

    @Test
    void aLargeStreamIsDrawnFromWithoutBeingLoaded() {
        WeightedGraph graph = TestGraphs.random(1500, 1, 4, 1);
        Sparsification result = Sparsifier.keep(0.05).originalWeights(true).fixed(new int[] {3}, new int[] {9}).stream(
                graph.asEdgeSource());
        assertEquals(Math.round(0.05 * graph.edgeCount()), result.keptEdgeCount());
        assertOwnWeights(graph, result.graph());
        assertTrue(result.graph().edgeBetween(3, 9) >= 0);
        assertTrue(result.distortion().lambdaMinBound() > 0.03, result.toString());
    }

    @Test
    void pointsKeepTheWeightsOfTheirKernel() {
        Random random = new Random(1);
        double[][] points = IntStream.range(0, 80)
                .mapToObj(at -> random.doubles(2).toArray())
                .toArray(double[][]::new);
        var implied = Points.of(points).bandwidth(0.5).graph();
        assertOwnWeights(
                implied.toGraph(),
                Sparsifier.keep(0.2).originalWeights(true).sparsify(implied).graph());
    }

    @Test
    void aSimpleRuleIsAMethodThatIsMeasured() {
        WeightedGraph graph = TestGraphs.random(60, 0.8, 10, 1);
        Sparsification result =
                Sparsifier.edges(400).method(SamplingMethod.STRONGEST).sparsify(graph);
        assertEquals(EdgeFilter.STRONGEST.apply(graph, 400, 1, Execution.defaults()), result.graph());
        TestGraphs.assertMeasured(graph, result);
    }

    @Test
    void theConnectivityNeedsASizeAndOneComponent() {
        Sparsifier bySize = Sparsifier.edges(12).originalWeights(true).maximise(Objective.CONNECTIVITY);
        WeightedGraph apart = TestGraphs.of(10, (u, v) -> u / 5 == v / 5 ? 1 : 0);
        assertThrows(IllegalArgumentException.class, () -> bySize.sparsify(apart));
        Sparsifier byEpsilon = Sparsifier.epsilon(0.5).originalWeights(true).maximise(Objective.CONNECTIVITY);
        assertThrows(IllegalArgumentException.class, () -> byEpsilon.sparsify(TestGraphs.clique(9)));
    }
}
