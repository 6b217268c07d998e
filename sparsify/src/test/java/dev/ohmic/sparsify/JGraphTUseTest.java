package dev.ohmic.sparsify;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotSame;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.ohmic.testkit.GraphAssertions;
import java.io.StringWriter;
import java.util.List;
import org.jgrapht.Graph;
import org.jgrapht.Graphs;
import org.jgrapht.alg.shortestpath.DijkstraShortestPath;
import org.jgrapht.alg.spanning.KruskalMinimumSpanningTree;
import org.jgrapht.graph.AsSubgraph;
import org.jgrapht.graph.DefaultWeightedEdge;
import org.jgrapht.graph.MaskSubgraph;
import org.jgrapht.graph.SimpleWeightedGraph;
import org.jgrapht.graph.builder.GraphBuilder;
import org.jgrapht.nio.csv.CSVExporter;
import org.jgrapht.nio.csv.CSVFormat;
import org.junit.jupiter.api.Test;

/** A result under JGraphT's own copies, views, algorithms and exporters. Its vertices are equal but not identical. */
class JGraphTUseTest {
    static final class Cable extends DefaultWeightedEdge {
        private static final long serialVersionUID = 1;
        final String name;

        Cable(String name) {
            this.name = name;
        }
    }

    private final Graph<String, Cable> graph = clique();
    private final Sparsified<String, Cable> result = Sparsifier.keep(0.3).sparsify(graph);

    private static Graph<String, Cable> empty() {
        return new SimpleWeightedGraph<>(null, null);
    }

    private static Graph<String, Cable> clique() {
        Graph<String, Cable> graph = empty();
        for (int u = 0; u < 30; u++) {
            graph.addVertex("v" + u);
            for (int v = 0; v < u; v++) {
                graph.addEdge("v" + u, "v" + v, new Cable(u + "-" + v));
            }
        }
        return graph;
    }

    @Test
    void copiesAndViewsHaveTheNewWeightsAndLeaveTheInputAlone() {
        Graph<String, Cable> added = empty();
        Graphs.addGraph(added, result.graph());
        Graph<String, Cable> built =
                new GraphBuilder<>(empty()).addGraph(result.graph()).build();
        for (Graph<String, Cable> copy : List.of(
                added,
                built,
                new AsSubgraph<>(result.graph()),
                new MaskSubgraph<>(result.graph(), v -> false, e -> false))) {
            GraphAssertions.assertSparsifier(result.copy(), copy, 1e-12);
            GraphAssertions.assertSparsifier(graph, copy, result.distortion().bound());
        }
        added.edgeSet().forEach(edge -> added.setEdgeWeight(edge, 99));
        assertTrue(graph.edgeSet().stream().allMatch(edge -> graph.getEdgeWeight(edge) == 1));
        GraphAssertions.assertSparsifier(result.copy(), result.graph(), 1e-12);
    }

    @Test
    void eachEdgeLeadsToItsOriginalAndBack() {
        for (Cable edge : result.graph().edgeSet()) {
            Cable original = result.original(edge);
            assertNotSame(original, edge);
            assertEquals(original.name, edge.name);
            assertSame(
                    original,
                    graph.getEdge(
                            result.graph().getEdgeSource(edge), result.graph().getEdgeTarget(edge)));
            assertSame(edge, result.kept(original).orElseThrow());
        }
        assertEquals(
                131,
                graph.edgeSet().stream()
                        .filter(edge -> result.kept(edge).isPresent())
                        .count());
    }

    @Test
    void algorithmsAndExportersSeeTheNewWeights() {
        Graph<String, DefaultWeightedEdge> fresh = result.copy();
        assertEquals(
                new KruskalMinimumSpanningTree<>(fresh).getSpanningTree().getWeight(),
                new KruskalMinimumSpanningTree<>(result.graph())
                        .getSpanningTree()
                        .getWeight(),
                1e-9);
        assertEquals(
                DijkstraShortestPath.findPathBetween(fresh, "v0", "v29").getWeight(),
                DijkstraShortestPath.findPathBetween(result.graph(), "v0", "v29")
                        .getWeight(),
                1e-9);
        CSVExporter<String, Cable> exporter = new CSVExporter<>(CSVFormat.EDGE_LIST);
        exporter.setParameter(CSVFormat.Parameter.EDGE_WEIGHTS, true);
        StringWriter text = new StringWriter();
        exporter.exportGraph(result.graph(), text);
        assertEquals(
                result.details().graph().totalWeight(),
                text.toString()
                        .lines()
                        .mapToDouble(line -> Double.parseDouble(line.split(",", -1)[2]))
                        .sum(),
                1e-9);
    }
}
