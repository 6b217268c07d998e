package dev.ohmic.sparsify;

import static dev.ohmic.sparsify.TestGraphs.assertMeasured;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.ohmic.graph.WeightedGraph;
import dev.ohmic.graph.jgrapht.IndexedGraph;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.DoubleRange;
import org.jgrapht.Graph;
import org.jgrapht.Graphs;
import org.jgrapht.graph.DefaultWeightedEdge;
import org.jgrapht.graph.WeightedPseudograph;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class FixedEdgesTest {
    private static final WeightedGraph DENSE = TestGraphs.random(160, 0.7, 30, 2);

    private static int[] every(int step, WeightedGraph graph) {
        return IntStream.range(0, graph.edgeCount())
                .filter(edge -> edge % step == 0)
                .toArray();
    }

    private static Sparsifier fixing(Sparsifier sparsifier, WeightedGraph graph, int[] edges) {
        return sparsifier.fixed(
                Arrays.stream(edges).map(graph::target).toArray(),
                Arrays.stream(edges).map(graph::source).toArray());
    }

    private static void assertKept(WeightedGraph graph, int[] edges, Sparsification result) {
        for (int edge : edges) {
            int kept = result.graph().edgeBetween(graph.source(edge), graph.target(edge));
            assertTrue(kept >= 0, "edge " + edge + " is lost");
            assertEquals(graph.weight(edge), result.graph().weight(kept));
        }
    }

    private static void assertRefused(Executable call, String phrase) {
        String message = assertThrows(IllegalArgumentException.class, call).getMessage();
        assertTrue(message.contains(phrase), message);
    }

    @Provide
    Arbitrary<WeightedGraph> graphs() {
        return TestGraphs.any().map(graph -> IndexedGraph.of(graph).weighted());
    }

    @Property(tries = 30, seed = "15")
    void theyCountTowardsAnyBudget(
            @ForAll("graphs") WeightedGraph graph, @ForAll @DoubleRange(max = 1) double share, @ForAll long seed) {
        Random random = new Random(seed);
        int[] fixed = IntStream.range(0, graph.edgeCount())
                .filter(edge -> random.nextInt(4) == 0)
                .toArray();
        int least = fixed.length
                + graph.subgraph(fixed).components().count()
                - graph.components().count();
        int budget = least + (int) (share * (graph.edgeCount() - least));
        Sparsifier sparsifier = fixing(Sparsifier.edges(budget), graph, fixed).seed(seed);
        Sparsification result =
                random.nextBoolean() ? sparsifier.sparsify(graph) : sparsifier.stream(graph.asEdgeSource());
        assertEquals(budget, result.graph().edgeCount());
        assertEquals(0, result.extraComponents());
        assertKept(graph, fixed, result);
        assertMeasured(graph, result);
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void theBoundCoversThemAtLittleCost(boolean streamed) {
        int[] fixed = every(20, DENSE);
        Sparsifier sparsifier = fixing(Sparsifier.epsilon(0.5), DENSE, fixed);
        Sparsification result = streamed ? sparsifier.stream(DENSE.asEdgeSource()) : sparsifier.sparsify(DENSE);
        assertKept(DENSE, fixed, result);
        assertMeasured(DENSE, result);
        assertTrue(result.distortion().bound() <= 0.5);
        int without = Sparsifier.epsilon(0.5).sparsify(DENSE).graph().edgeCount();
        assertTrue(result.graph().edgeCount() <= 1.1 * without + fixed.length, result.toString());
    }

    @Test
    void theyCostLittleNearAForest() {
        WeightedGraph sheet = TestGraphs.sheet(18);
        int[] fixed = every(7, sheet);
        Sparsification result = fixing(Sparsifier.condition(20), sheet, fixed).sparsify(sheet);
        assertKept(sheet, fixed, result);
        assertMeasured(sheet, result);
        assertTrue(result.distortion().conditionBound() <= 20 && result.graph().edgeCount() < 385, result.toString());
        assertTrue(result.distortion().lambdaMin() < 1 && result.distortion().lambdaMax() > 1, result.toString());
    }

    @Test
    void anUnmeasuredRunKeepsThemAndAPreparedGraphForgetsThem() {
        int[] fixed = every(20, DENSE);
        PreparedGraph prepared = Sparsifier.epsilon(0.5).prepare(DENSE);
        assertKept(
                DENSE,
                fixed,
                fixing(Sparsifier.epsilon(0.5), DENSE, fixed).verify(false).sparsify(prepared));
        assertEquals(
                Sparsifier.edges(900).sparsify(DENSE).graph(),
                Sparsifier.edges(900).sparsify(prepared).graph());
    }

    @Test
    void whatCannotBeDoneIsRefused() {
        WeightedGraph sheet = TestGraphs.sheet(4);
        Sparsifier sparsifier = Sparsifier.edges(15);
        int[] first = {0};
        assertRefused(() -> sparsifier.fixed(first, new int[] {5}).sparsify(sheet), "(0, 5) is not an edge");
        assertRefused(
                () -> sparsifier.fixed(first, new int[] {5}).stream(sheet.asEdgeSource()), "(0, 5) is not an edge");
        assertRefused(() -> Sparsifier.keep(1).fixed(first, new int[] {5}).sparsify(sheet), "is not an edge");
        assertRefused(() -> sparsifier.fixed(first, first).sparsify(sheet), "loop");
        assertRefused(() -> sparsifier.fixed(first, new int[] {16}).sparsify(sheet), "16 vertices");
        assertRefused(() -> sparsifier.fixed(first, new int[0]), "1 sources but 0 targets");
        assertRefused(() -> sparsifier.fixed(List.of("a")).sparsify(sheet), "JGraphT");
        assertRefused(() -> fixing(sparsifier, sheet, every(1, sheet)).sparsify(sheet), "24 edges are fixed");
        assertRefused(
                () -> sparsifier
                        .fixed(new int[] {0, 0, 1, 4}, new int[] {1, 4, 5, 5})
                        .sparsify(sheet),
                "the smallest size is 16");
        assertRefused(
                () -> sparsifier
                        .fixed(first, new int[] {1})
                        .method(SamplingMethod.UNIFORM)
                        .sparsify(sheet),
                "balanced");
    }

    @Test
    void edgeObjectsStayWithThoseParallelToThem() {
        Graph<Integer, DefaultWeightedEdge> graph = new WeightedPseudograph<>(DefaultWeightedEdge.class);
        WeightedGraph sheet = TestGraphs.sheet(5);
        IntStream.range(0, sheet.edgeCount())
                .forEach(edge -> Graphs.addEdgeWithVertices(graph, sheet.source(edge), sheet.target(edge), 1));
        DefaultWeightedEdge twin = graph.getEdge(0, 1);
        DefaultWeightedEdge faint = Graphs.addEdge(graph, 1, 0, 1e-3);
        var result = Sparsifier.edges(26).fixed(List.of(faint)).sparsify(graph);
        Graph<Integer, DefaultWeightedEdge> kept = result.graph();
        assertEquals(1e-3, kept.getEdgeWeight(result.kept(faint).orElseThrow()));
        assertEquals(1, kept.getEdgeWeight(result.kept(twin).orElseThrow()));
        assertEquals(27, kept.edgeSet().size());
        assertRefused(
                () -> Sparsifier.edges(26)
                        .fixed(List.of(new DefaultWeightedEdge()))
                        .sparsify(graph),
                "is not in the graph");
    }
}
