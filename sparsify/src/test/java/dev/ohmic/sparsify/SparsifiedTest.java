package dev.ohmic.sparsify;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.ohmic.graph.jgrapht.JGraphTGraphs;
import dev.ohmic.testkit.GraphAssertions;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.util.stream.IntStream;
import org.jgrapht.Graph;
import org.jgrapht.Graphs;
import org.jgrapht.graph.AsWeightedGraph;
import org.jgrapht.graph.DefaultWeightedEdge;
import org.jgrapht.graph.EdgeReversedGraph;
import org.jgrapht.graph.Pseudograph;
import org.jgrapht.graph.SimpleWeightedGraph;
import org.junit.jupiter.api.Test;

class SparsifiedTest {
    private record Road(String from, String to, double lanes) {}

    @Test
    void usersEdgesAndParallelsKeepTheirIdentity() {
        Graph<String, Road> graph = new Pseudograph<>(null, null, false);
        IntStream.range(0, 30).forEach(vertex -> graph.addVertex("v" + vertex));
        for (int u = 0; u < 30; u++) {
            for (int v = u; v < 30; v++) {
                graph.addEdge("v" + u, "v" + v, new Road("v" + u, "v" + v, 1));
                graph.addEdge("v" + v, "v" + u, new Road("v" + v, "v" + u, 9));
            }
        }
        Sparsified<String, Road> result = Sparsifier.edges(200).sparsify(graph, Road::lanes);
        assertEquals(200, result.graph().edgeSet().size());
        for (Road road : result.graph().edgeSet()) {
            assertEquals(road.from(), result.graph().getEdgeSource(road));
        }
        assertEquals(
                180,
                (double) result.graph().edgeSet().stream()
                        .filter(road -> road.lanes() == 9)
                        .count(),
                15);
        Graph<String, Road> weighted = new AsWeightedGraph<>(graph, Road::lanes, false, false);
        GraphAssertions.assertSparsifier(
                weighted, result.graph(), result.distortion().bound());
        GraphAssertions.assertSparsifier(result.graph(), result.copy(), 1e-12);
    }

    @Test
    void anEdgesEndsNeedOnlyEqualTheVertices() {
        Graph<String, DefaultWeightedEdge> graph = new SimpleWeightedGraph<>(DefaultWeightedEdge.class);
        for (int u = 0; u < 20; u++) {
            for (int v = 0; v < u; v++) {
                Graphs.addEdgeWithVertices(graph, "v" + u, "v" + v, 1);
            }
        }
        Sparsified<String, DefaultWeightedEdge> result = Sparsifier.keep(0.5).sparsify(graph);
        assertEquals(95, result.graph().edgeSet().size());
        GraphAssertions.assertSparsifier(
                graph, result.graph(), result.distortion().bound());
    }

    @Test
    void theResultCannotWriteThroughToTheInput() {
        Graph<Integer, DefaultWeightedEdge> graph = JGraphTGraphs.copyOf(TestGraphs.clique(20));
        Graph<Integer, DefaultWeightedEdge> kept =
                Sparsifier.keep(0.5).sparsify(graph).graph();
        DefaultWeightedEdge edge = kept.edgeSet().iterator().next();
        assertEquals(95, kept.edgeSet().size());
        assertTrue(kept.getType().isWeighted() && kept.getEdgeWeight(edge) > 1);
        assertThrows(UnsupportedOperationException.class, () -> kept.setEdgeWeight(edge, 7));
        assertThrows(UnsupportedOperationException.class, () -> kept.removeEdge(edge));
        assertEquals(1, graph.getEdgeWeight(graph.getEdge(kept.getEdgeSource(edge), kept.getEdgeTarget(edge))));
    }

    @Test
    void arraysGiveBackPlaces() {
        SparsifiedEdges kept = Sparsifier.epsilon(0.5)
                .sparsify(4, new int[] {2, 1, 0, 3, 1}, new int[] {1, 1, 1, 0, 3}, new double[] {4, 5, 0.25, 0, 2});
        assertArrayEquals(new int[] {0, 2, 4}, kept.indices());
        assertArrayEquals(new double[] {4, 0.25, 2}, kept.weights());
    }

    @Test
    void viewsThatTurnEdgesAroundAreAccepted() {
        Graph<Integer, DefaultWeightedEdge> graph =
                new EdgeReversedGraph<>(JGraphTGraphs.copyOf(TestGraphs.random(20, 1, 10, 1)));
        Sparsified<Integer, DefaultWeightedEdge> result = Sparsifier.edges(60).sparsify(graph);
        assertEquals(60, result.graph().edgeSet().size());
        for (DefaultWeightedEdge edge : result.graph().edgeSet()) {
            assertEquals(
                    graph.getEdgeSource(result.original(edge)), result.graph().getEdgeSource(edge));
        }
        GraphAssertions.assertSparsifier(
                graph, result.graph(), result.distortion().bound());
    }

    @Test
    void aDroppedEdgeHasNoWeight() {
        Graph<Integer, DefaultWeightedEdge> graph = JGraphTGraphs.copyOf(TestGraphs.clique(20));
        Sparsified<Integer, DefaultWeightedEdge> result = Sparsifier.keep(0.5).sparsify(graph);
        Graph<Integer, DefaultWeightedEdge> kept = result.graph();
        DefaultWeightedEdge dropped = graph.edgeSet().stream()
                .filter(edge -> result.kept(edge).isEmpty())
                .findFirst()
                .orElseThrow();
        assertThrows(IllegalArgumentException.class, () -> kept.getEdgeWeight(dropped));
    }

    @Test
    void theResultIsSerializableLikeOtherGraphs() throws IOException, ClassNotFoundException {
        Graph<Integer, DefaultWeightedEdge> kept = Sparsifier.keep(0.5)
                .sparsify(JGraphTGraphs.copyOf(TestGraphs.clique(20)))
                .graph();
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ObjectOutputStream out = new ObjectOutputStream(bytes)) {
            out.writeObject(kept);
        }
        try (ObjectInputStream in = new ObjectInputStream(new ByteArrayInputStream(bytes.toByteArray()))) {
            assertArrayEquals(weightsOf(kept), weightsOf((Graph<?, ?>) in.readObject()));
        }
    }

    private static <E> double[] weightsOf(Graph<?, E> graph) {
        return graph.edgeSet().stream().mapToDouble(graph::getEdgeWeight).toArray();
    }
}
