package dev.ohmic.sparsify;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.ohmic.graph.WeightedGraph;
import dev.ohmic.solvers.spectrum.DistortionMeter;
import java.util.List;
import org.jgrapht.Graph;
import org.jgrapht.Graphs;
import org.jgrapht.graph.DefaultWeightedEdge;
import org.jgrapht.graph.SimpleDirectedWeightedGraph;
import org.jgrapht.graph.SimpleGraph;
import org.jgrapht.graph.SimpleWeightedGraph;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;

/** A result goes into the user's own graph and edge classes, and is measured there. */
class OwnGraphsTest {
    private record Road(String name, double capacity) {}

    private final Graph<Integer, DefaultWeightedEdge> clique = clique();
    private final Sparsified<Integer, DefaultWeightedEdge> result =
            Sparsifier.edges(60).sparsify(clique);

    private static Graph<Integer, DefaultWeightedEdge> empty() {
        return new SimpleWeightedGraph<>(DefaultWeightedEdge.class);
    }

    private static Graph<Integer, DefaultWeightedEdge> clique() {
        Graph<Integer, DefaultWeightedEdge> graph = empty();
        for (int u = 0; u < 20; u++) {
            for (int v = 0; v < u; v++) {
                Graphs.addEdgeWithVertices(graph, u, v, 1);
            }
        }
        return graph;
    }

    private static void assertRefused(String cause, Executable action) {
        String message = assertThrows(IllegalArgumentException.class, action).getMessage();
        assertTrue(message.contains(cause), message);
    }

    @Test
    void aCopyHasTheNewWeightsAndSharesNothing() {
        Graph<Integer, DefaultWeightedEdge> mine = result.copyInto(empty());
        assertEquals(clique.vertexSet(), mine.vertexSet());
        assertEquals(60, mine.edgeSet().size());
        for (DefaultWeightedEdge edge : mine.edgeSet()) {
            DefaultWeightedEdge kept = clique.getEdge(mine.getEdgeSource(edge), mine.getEdgeTarget(edge));
            assertEquals(result.graph().getEdgeWeight(result.kept(kept).orElseThrow()), mine.getEdgeWeight(edge));
            mine.setEdgeWeight(edge, 99);
            assertEquals(1, clique.getEdgeWeight(kept));
        }
    }

    @Test
    void theMeterTakesOwnEdgeClassesAndVerticesInAnyOrder() {
        Graph<Integer, Road> roads = new SimpleGraph<>(Road.class);
        Graphs.addAllVertices(roads, List.of(19, 7, 3));
        result.copyInto(roads, (edge, weight) -> new Road(edge.toString(), weight));
        assertEquals(
                result.distortion().value(),
                DistortionMeter.of(clique).measure(roads, Road::capacity).value(),
                1e-3);
        assertEquals(
                0.25,
                DistortionMeter.of(roads, Road::capacity)
                        .measure(roads, road -> 1.25 * road.capacity())
                        .value(),
                1e-9);
        roads.addVertex(20);
        assertRefused("no vertex 20", () -> DistortionMeter.of(clique).measure(roads));
        assertRefused(
                "JGraphT",
                () -> DistortionMeter.of(WeightedGraph.builder(20).build()).measure(clique));
    }

    @Test
    void aCopyThatWouldLoseOrShareAnythingIsRefusedWhole() {
        Graph<Integer, DefaultWeightedEdge> mine = empty();
        DefaultWeightedEdge one = new DefaultWeightedEdge();
        assertRefused("the original's own", () -> result.copyInto(mine, (edge, weight) -> edge));
        assertRefused("equals no other", () -> result.copyInto(mine, (edge, weight) -> one));
        assertTrue(mine.vertexSet().isEmpty());
        assertRefused("parallel", () -> result.copyInto(clique));
        assertRefused("unweighted", () -> result.copyInto(new SimpleGraph<>(DefaultWeightedEdge.class)));
        assertRefused(
                "undirected", () -> result.copyInto(new SimpleDirectedWeightedGraph<>(DefaultWeightedEdge.class)));
    }

    @Test
    void settingsCanBeReadBackAndResultsPrinted() {
        Sparsifier sparsifier =
                Sparsifier.keep(0.25).seed(7).effort(Effort.HIGH).verify(false);
        assertEquals(0.25, sparsifier.keep().orElseThrow());
        assertTrue(sparsifier.epsilon().isEmpty() && sparsifier.edges().isEmpty());
        assertEquals(
                "Sparsifier[keep 0.25, method BALANCED, effort HIGH, seed 7, not verified]", sparsifier.toString());
        assertTrue(result.toString().contains("60 of 190 edges"), result.toString());
    }
}
