package dev.ohmic.sparsify;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.ohmic.graph.WeightedGraph;
import dev.ohmic.graph.jgrapht.JGraphTGraphs;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.jgrapht.Graph;
import org.jgrapht.Graphs;
import org.jgrapht.graph.DefaultWeightedEdge;
import org.jgrapht.graph.DirectedWeightedPseudograph;
import org.junit.jupiter.api.Test;

class DirectedTest {
    private static final int ZONES = 70;

    /** Trips between all zones and within each, ten times heavier towards the higher number. */
    private static Graph<Integer, DefaultWeightedEdge> trips() {
        Random random = new Random(4);
        Graph<Integer, DefaultWeightedEdge> graph = new DirectedWeightedPseudograph<>(DefaultWeightedEdge.class);
        IntStream.range(0, ZONES).forEach(graph::addVertex);
        for (int at = 0; at < ZONES * ZONES; at++) {
            Graphs.addEdge(
                    graph, at / ZONES, at % ZONES, (at / ZONES < at % ZONES ? 10 : 1) * (1 + random.nextDouble()));
        }
        return graph;
    }

    private static <E> WeightedGraph copies(Graph<Integer, E> graph) {
        WeightedGraph.Builder builder = WeightedGraph.builder(2 * ZONES);
        graph.edgeSet()
                .forEach(arc -> builder.add(
                        graph.getEdgeSource(arc), ZONES + graph.getEdgeTarget(arc), graph.getEdgeWeight(arc)));
        return builder.build();
    }

    @Test
    void arcsKeepTheirDirectionAndTheBoundHoldsForTheCopies() {
        Graph<Integer, DefaultWeightedEdge> trips = trips();
        List<DefaultWeightedEdge> fixed = List.of(trips.getEdge(9, 2), trips.getEdge(5, 5));
        Sparsified<Integer, DefaultWeightedEdge> result =
                Sparsifier.epsilon(0.5).directed(true).fixed(fixed).sparsify(trips);
        Graph<Integer, DefaultWeightedEdge> kept = result.graph();
        assertTrue(kept.getType().isDirected() && result.copy().getType().isDirected());
        assertTrue(kept.edgeSet().size() <= 14 * ZONES, result.details().toString());
        for (DefaultWeightedEdge arc : kept.edgeSet()) {
            assertEquals(result.original(arc), trips.getEdge(kept.getEdgeSource(arc), kept.getEdgeTarget(arc)));
        }
        fixed.forEach(arc -> assertEquals(
                trips.getEdgeWeight(arc), kept.getEdgeWeight(result.kept(arc).orElseThrow())));
        assertEquals(copies(kept), copies(result.copy()));
        assertTrue(result.distortion().bound() <= 0.5);
        String verdict = result.details().grade().verdict();
        assertTrue(verdict.contains("outflow and inflow") && !verdict.contains("cut"), verdict);
        TestGraphs.assertBrackets(TestGraphs.truth(copies(trips), copies(kept)), result.distortion());
    }

    @Test
    void listedArcsAreToldFromTheirReverses() {
        int[] sources = {0, 1, 0, 1, 2};
        int[] targets = {1, 0, 0, 1, 0};
        double[] weights = {1, 2, 3, 4, 5};
        Sparsifier sparsifier = Sparsifier.edges(4).directed(true);
        SparsifiedEdges kept = sparsifier.fixed(new int[] {0}, new int[] {1}).sparsify(3, sources, targets, weights);
        assertEquals(4, kept.indices().length);
        assertEquals(1, kept.weights()[Arrays.binarySearch(kept.indices(), 0)]);
        assertEquals(5, kept.weights()[Arrays.binarySearch(kept.indices(), 4)]);
        assertThrows(
                IllegalArgumentException.class,
                () -> sparsifier.fixed(new int[] {0}, new int[] {2}).sparsify(3, sources, targets, weights));
        assertThrows(IllegalArgumentException.class, () -> sparsifier.sparsify(2, sources, targets, weights));
    }

    @Test
    void directionIsNeverTakenOrDroppedInSilence() {
        Sparsifier plain = Sparsifier.epsilon(0.5);
        assertTrue(assertThrows(IllegalArgumentException.class, () -> plain.sparsify(trips()))
                .getMessage()
                .contains("directed(true)"));
        WeightedGraph clique = TestGraphs.clique(5);
        assertThrows(IllegalArgumentException.class, () -> plain.directed(true).sparsify(JGraphTGraphs.copyOf(clique)));
        assertThrows(IllegalArgumentException.class, () -> plain.directed(true).sparsify(clique));
        assertThrows(IllegalArgumentException.class, () -> plain.directed(true).stream(clique.asEdgeSource()));
    }
}
