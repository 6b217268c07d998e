package dev.ohmic.analytics;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.ohmic.graph.jgrapht.JGraphTGraphs;
import dev.ohmic.graph.run.Execution;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.ToDoubleFunction;
import org.jgrapht.Graph;
import org.jgrapht.Graphs;
import org.jgrapht.graph.AsSubgraph;
import org.jgrapht.graph.AsUnmodifiableGraph;
import org.jgrapht.graph.AsUnweightedGraph;
import org.jgrapht.graph.AsWeightedGraph;
import org.jgrapht.graph.DefaultDirectedGraph;
import org.jgrapht.graph.DefaultEdge;
import org.jgrapht.graph.DefaultWeightedEdge;
import org.jgrapht.graph.MaskSubgraph;
import org.jgrapht.graph.Multigraph;
import org.junit.jupiter.api.Test;

class GraphTypesTest {
    @Test
    void parallelEdgesShareAndLoopsAndZerosCarryNothing() {
        var graph = Networks.of(0, 1, 1, 1, 0, 3, 1, 1, 9, 1, 2, 2, 0, 2, 0, 2, 3, 0);
        assertScores(new EffectiveResistance<>(graph).getScores(), 0.25, 0.25, 0, 0.5, 0.75, Double.POSITIVE_INFINITY);
        assertScores(new SpanningEdgeCentrality<>(graph).getScores(), 0.25, 0.75, 0, 1, 0, 0);
        assertScores(new EdgeCurrentFlowBetweenness<>(graph).getScores(), 1.0 / 12, 0.25, 0, 1.0 / 3, 0, 0);
        assertScores(new ElectricalFlow<>(graph, 0, 2).getCurrents(), 0.25, -0.75, 0, 1, 0, 0);
        assertEquals(12 * 0.75, new EffectiveResistance<>(graph).getCommuteTime(0, 2), 1e-12);
    }

    @Test
    void unweightedGraphsViewsAndOwnClassesWork() {
        record Road(String name, int lanes) {}
        Graph<String, Road> roads = new Multigraph<>(Road.class);
        Graphs.addAllVertices(roads, List.of("a", "b", "c"));
        roads.addEdge("a", "b", new Road("old", 1));
        roads.addEdge("a", "b", new Road("new", 3));
        roads.addEdge("b", "c", new Road("lane", 1));
        assertEquals(3, new KirchhoffIndex<>(new AsUnmodifiableGraph<>(roads)).getIndex(), 1e-12);
        var byLanes = new AsWeightedGraph<>(roads, road -> (double) road.lanes(), false, false);
        assertEquals(0.75, new SpanningEdgeCentrality<>(byLanes).getEdgeScore(new Road("new", 3)), 1e-12);
        var spectrum = new LaplacianSpectrum<>(new MaskSubgraph<>(roads, town -> false, road -> road.lanes() > 1));
        assertEquals(1, spectrum.getAlgebraicConnectivity(), 1e-12);
        assertScores(spectrum.getFiedlerVector(), Math.sqrt(0.5), 0, -Math.sqrt(0.5));
        assertEquals(3, spectrum.getLowestEigenvectors(2).get(1).getEigenvalue(), 1e-12);
        assertEquals(Set.of("c"), new LaplacianSpectrum<>(byLanes).getSweepCut().side());
        assertScores(new CurrentFlowCloseness<>(new AsSubgraph<>(roads, Set.of("a", "b"))).getScores(), 2, 2);
    }

    @Test
    void everyMeasureTakesAWeightFunction() {
        var weighted = Networks.of(0, 1, 1, 1, 2, 3, 0, 2, 9, 2, 3, 2, 1, 3, 7);
        var bare = new AsUnweightedGraph<>(weighted);
        ToDoubleFunction<DefaultWeightedEdge> weight = weighted::getEdgeWeight;
        assertEquals(
                new EffectiveResistance<>(weighted).getScores(), new EffectiveResistance<>(bare, weight).getScores());
        assertEquals(
                new SpanningEdgeCentrality<>(weighted).getScores(),
                new SpanningEdgeCentrality<>(bare, weight).getScores());
        assertEquals(
                new CurrentFlowCloseness<>(weighted).getScores(), new CurrentFlowCloseness<>(bare, weight).getScores());
        assertEquals(
                new CurrentFlowBetweenness<>(weighted).getScores(),
                new CurrentFlowBetweenness<>(bare, weight).getScores());
        assertEquals(
                new EdgeCurrentFlowBetweenness<>(weighted).getScores(),
                new EdgeCurrentFlowBetweenness<>(bare, weight).getScores());
        assertEquals(new KirchhoffIndex<>(weighted).getIndex(), new KirchhoffIndex<>(bare, weight).getIndex());
        assertEquals(
                new LaplacianSpectrum<>(weighted).getFiedlerVector(),
                new LaplacianSpectrum<>(bare, weight).getFiedlerVector());
        assertEquals(
                new ElectricalFlow<>(weighted, 0, 3).getCurrents(),
                new ElectricalFlow<>(bare, weight, 0, 3).getCurrents());
        Map<Integer, Double> known = Map.of(0, 1.0, 3, 0.0);
        assertEquals(
                new HarmonicInterpolation<>(weighted, known).getScores(),
                new HarmonicInterpolation<>(bare, weight, known).getScores());
        assertEquals(
                new LabelSpreading<>(weighted, known).getConfidences(),
                new LabelSpreading<>(bare, weight, known).getConfidences());
        assertEquals(
                Set.of(Set.of(0, 2), Set.of(1, 3)),
                Set.copyOf(new SpectralClustering<>(bare, weight, 2)
                        .getClustering()
                        .getClusters()));
    }

    @Test
    void optionsCanBeReadBack() {
        AnalysisOptions options =
                AnalysisOptions.defaults().samples(40).error(0.2).seed(5);
        assertEquals(0.2, options.error().orElseThrow());
        assertTrue(options.samples().isEmpty());
        assertTrue(options.exact().isExact());
        assertEquals("AnalysisOptions[error 0.2, seed 5]", options.toString());
    }

    @Test
    void aDirectedGraphIsRefusedWithTheLineThatFixesIt() {
        Graph<String, DefaultEdge> arcs = new DefaultDirectedGraph<>(DefaultEdge.class);
        Graphs.addEdgeWithVertices(arcs, "a", "b");
        Graphs.addEdgeWithVertices(arcs, "b", "a");
        Exception refusal = assertThrows(IllegalArgumentException.class, () -> new CurrentFlowBetweenness<>(arcs));
        assertTrue(refusal.getMessage().contains("JGraphTGraphs.undirected(graph)"));
        assertEquals(1, new EffectiveResistance<>(JGraphTGraphs.undirected(arcs)).getResistance("a", "b"));
    }

    @Test
    void scoresAreLazyUnmodifiableAndOfASnapshot() {
        AtomicInteger reports = new AtomicInteger();
        var graph = JGraphTGraphs.copyOf(Networks.cycle(5));
        var scores = new CurrentFlowBetweenness<>(
                graph,
                AnalysisOptions.defaults()
                        .execution(Execution.defaults().progress((stage, done, total) -> reports.incrementAndGet())));
        graph.removeVertex(4);
        assertEquals(0, reports.get());
        assertEquals(1.0 / 3, scores.getVertexScore(4), 1e-12);
        assertTrue(reports.get() > 0);
        assertSame(scores.getScores(), scores.getScores());
        assertThrows(
                UnsupportedOperationException.class, () -> scores.getScores().clear());
        assertThrows(IllegalArgumentException.class, () -> scores.getVertexScore(5));
    }

    @Test
    void errorsNameTheUsersVertices() {
        var graph = Networks.of(70, 71, 1, 80, 81, 1);
        assertRefused("from 70 to 81: they are in different", () -> new ElectricalFlow<>(graph, 70, 81));
        assertRefused("the same vertex", () -> new ElectricalFlow<>(graph, 70, 70));
        assertRefused("no vertex 9", () -> new HarmonicInterpolation<>(graph, Map.of(9, 1)));
        assertRefused("vertex 80 needs a finite", () -> new HarmonicInterpolation<>(graph, Map.of(80, Double.NaN)));
        assertRefused("at least one", () -> new HarmonicInterpolation<>(graph, Map.<Integer, Double>of()));
    }

    private static void assertRefused(String phrase, org.junit.jupiter.api.function.Executable call) {
        String message = assertThrows(IllegalArgumentException.class, call).getMessage();
        assertTrue(message.contains(phrase), message);
    }

    private static void assertScores(Map<?, Double> scores, double... expected) {
        assertArrayEquals(
                expected,
                scores.values().stream().mapToDouble(Double::doubleValue).toArray(),
                1e-10);
    }
}
