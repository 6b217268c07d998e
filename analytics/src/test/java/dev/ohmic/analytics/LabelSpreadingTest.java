package dev.ohmic.analytics;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.ohmic.graph.WeightedGraph;
import dev.ohmic.graph.jgrapht.IndexedGraph;
import dev.ohmic.testkit.FixedSeed;
import java.util.Collections;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.IntRange;
import org.jgrapht.Graph;
import org.jgrapht.graph.DefaultWeightedEdge;
import org.junit.jupiter.api.Test;

@FixedSeed
class LabelSpreadingTest {
    @Provide
    Arbitrary<WeightedGraph> graphs() {
        return Networks.ofEveryKind(50).map(graph -> IndexedGraph.of(graph).weighted());
    }

    /** The scores as the sum of their series, in which nothing cancels. */
    private static double[] scores(WeightedGraph graph, Map<Integer, Integer> known, int label) {
        double[] term = new double[graph.vertexCount()];
        double[] sum = new double[term.length];
        for (int vertex : known.keySet()) {
            term[vertex] = known.get(vertex) == label ? 1.0 / Collections.frequency(known.values(), label) : 0;
        }
        for (int step = 0; step < 250; step++) {
            double[] next = new double[term.length];
            for (int edge = 0; edge < graph.edgeCount(); edge++) {
                int u = graph.source(edge);
                int v = graph.target(edge);
                double weight = (graph.edgeCount() < 10 * term.length ? 0.9 : 0.8)
                        * graph.weight(edge)
                        / Math.sqrt(graph.degree(u) * graph.degree(v));
                next[u] += weight * term[v];
                next[v] += weight * term[u];
            }
            for (int vertex = 0; vertex < sum.length; vertex++) {
                sum[vertex] += term[vertex];
            }
            term = next;
        }
        return sum;
    }

    @Property(tries = 150)
    void eachVertexTakesTheClassThatScoresHighest(
            @ForAll("graphs") WeightedGraph graph, @ForAll @IntRange(min = 1, max = 12) int classes) {
        Map<Integer, Integer> known = new HashMap<>();
        for (int vertex = 0; vertex < graph.vertexCount(); vertex += 3) {
            known.put(vertex, vertex / 3 % classes);
        }
        double[][] scores = IntStream.range(0, classes)
                .mapToObj(label -> scores(graph, known, label))
                .toArray(double[][]::new);
        SpreadLabels<Integer> spread = ElectricalNetwork.of(graph).spreadLabels(known);
        IntStream.range(0, graph.vertexCount()).forEach(vertex -> {
            var column = IntStream.range(0, classes)
                    .mapToDouble(label -> scores[label][vertex])
                    .summaryStatistics();
            if (known.containsKey(vertex) || column.getSum() == 0) {
                assertEquals(Optional.ofNullable(known.get(vertex)), spread.label(vertex));
                assertEquals(known.containsKey(vertex) ? 1 : 0, spread.confidence(vertex));
            } else {
                assertEquals(1, scores[spread.label(vertex).orElseThrow()][vertex] / column.getMax(), 1e-3);
                assertEquals(column.getMax() / column.getSum(), spread.confidence(vertex), 1e-3);
            }
        });
    }

    /** The true scores in the middle are near 2^-2000, far below the range of doubles. */
    @Test
    void labelsTravelTheWholeLengthOfALongPath() {
        SpreadLabels<String> spread =
                ElectricalNetwork.of(Networks.path(4000)).spreadLabels(Map.of(0, "west", 3999, "east"));
        for (int vertex = 0; vertex < 4000; vertex++) {
            assertEquals(Optional.of(vertex < 2000 ? "west" : "east"), spread.label(vertex), "vertex " + vertex);
        }
    }

    @Test
    void aComponentWithNoLabelIsNamed() {
        Graph<Integer, DefaultWeightedEdge> graph = Networks.of(5, 6, 3, 6, 7, 1, 8, 9, 1);
        var spreading = new LabelSpreading<>(graph, Map.of(5, 'a', 7, 'b'));
        assertEquals(Map.of(5, 'a', 6, 'a', 7, 'b'), spreading.getLabels());
        assertEquals(Set.of(8, 9), spreading.getUnreached());
        assertEquals(
                Math.sqrt(3) / (Math.sqrt(3) + 1), spreading.getConfidences().get(6), 1e-8);
        assertEquals(0, spreading.getConfidences().get(8));
    }

    @Test
    void missingLabelsAndUnknownVerticesAreRefusedAtOnce() {
        Graph<Integer, DefaultWeightedEdge> pair = Networks.of(0, 1, 1);
        assertThrows(IllegalArgumentException.class, () -> new LabelSpreading<>(pair, Map.of()));
        String message = assertThrows(IllegalArgumentException.class, () -> new LabelSpreading<>(pair, Map.of(7, "a")))
                .getMessage();
        assertTrue(message.contains("7"), message);
    }
}
