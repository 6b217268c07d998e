package dev.ohmic.testkit;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Random;
import java.util.function.Predicate;
import net.jqwik.api.Example;
import net.jqwik.api.RandomGenerator;
import net.jqwik.api.Shrinkable;
import org.jgrapht.Graph;
import org.jgrapht.GraphTests;
import org.jgrapht.graph.DefaultWeightedEdge;

class GraphArbitrariesTest {
    private record Road(String from, String to, double lanes) {}

    @Example
    void connectedGraphsStayConnected() {
        assertAlways(GraphArbitraries.connected(), GraphTests::isConnected);
    }

    @Example
    void disconnectedGraphsStayDisconnected() {
        assertAlways(GraphArbitraries.disconnected(), graph -> !GraphTests.isConnected(graph));
    }

    @Example
    void denseGraphsStayDense() {
        assertAlways(GraphArbitraries.dense(), graph -> {
            int n = graph.vertexSet().size();
            return GraphTests.isConnected(graph) && 3 * graph.edgeSet().size() >= n * (n - 1);
        });
    }

    @Example
    void bridgedGraphsKeepABridge() {
        assertAlways(
                GraphArbitraries.bridged(),
                graph -> GraphTests.isConnected(graph)
                        && Arrays.stream(DenseOracle.of(graph).leverages()).anyMatch(score -> score > 1 - 1e-9));
    }

    @Example
    void wideWeightsStayWide() {
        assertAlways(GraphArbitraries.widelyWeighted(), graph -> {
            DoubleSummaryStatistics weights =
                    Arrays.stream(EdgeList.of(graph).weights()).summaryStatistics();
            return GraphTests.isConnected(graph) && weights.getMin() == 1e-6 && weights.getMax() == 1e6;
        });
    }

    @Example
    void sizesAndWeightsStayInRange() {
        assertAlways(
                GraphArbitraries.connected().vertices(5, 7).weightSpread(4),
                graph -> graph.vertexSet().size() >= 5
                        && graph.vertexSet().size() <= 7
                        && Arrays.stream(EdgeList.of(graph).weights()).allMatch(w -> w >= 0.5 && w <= 2));
    }

    @Example
    void buildsOnTheUsersClasses() {
        Graph<String, Road> graph = GraphArbitraries.dense()
                .on(number -> "town" + number, Road::new)
                .generator(1)
                .next(new Random(3))
                .value();
        assertFalse(graph.edgeSet().isEmpty());
        for (Road road : graph.edgeSet()) {
            assertEquals(road, graph.getEdge(road.from(), road.to()));
            assertEquals(road.lanes(), graph.getEdgeWeight(road));
            assertTrue(graph.toString().contains("\n" + road.from() + " " + road.to() + " " + road.lanes()));
        }
    }

    @Example
    void refusesBadOptions() {
        GraphArbitrary<Integer, DefaultWeightedEdge> graphs = GraphArbitraries.widelyWeighted();
        assertThrows(IllegalArgumentException.class, () -> graphs.vertices(1, 2));
        assertThrows(IllegalArgumentException.class, () -> graphs.vertices(9, 8));
        assertThrows(IllegalArgumentException.class, () -> graphs.weightSpread(Double.NaN));
        assertThrows(
                IllegalArgumentException.class,
                () -> graphs.on(number -> "same", Road::new).sample());
        assertThrows(
                IllegalArgumentException.class,
                () -> graphs.on(number -> number, (u, v, w) -> "same").sample());
    }

    @Example
    void arraysSurviveATripThroughJGraphT() {
        int[] sources = {1, 0, 2};
        int[] targets = {0, 1, 2};
        EdgeList edges = EdgeList.of(
                EdgeList.of(4, sources, targets, new double[] {2, 3, 4}).toGraph());
        assertArrayEquals(sources, edges.sources());
        assertArrayEquals(targets, edges.targets());
        assertEquals(
                List.of("1 0 2.0", "0 1 3.0", "2 2 4.0", "# isolated: 3"),
                edges.toString().lines().skip(1).toList());
        assertThrows(IllegalArgumentException.class, () -> EdgeList.of(2, sources, targets, new double[3]));
    }

    /** Checks drawn graphs, and every graph on a random shrinking path from each. */
    private static void assertAlways(
            GraphArbitrary<Integer, DefaultWeightedEdge> graphs, Predicate<Graph<Integer, DefaultWeightedEdge>> holds) {
        Random random = new Random(1);
        RandomGenerator<Graph<Integer, DefaultWeightedEdge>> generator = graphs.generator(1);
        for (int sample = 0; sample < 60; sample++) {
            Shrinkable<Graph<Integer, DefaultWeightedEdge>> at = generator.next(random);
            while (true) {
                assertTrue(holds.test(at.value()), at.value()::toString);
                var smaller = at.shrink().filter(next -> random.nextInt(4) == 0).findFirst();
                if (smaller.isEmpty()) {
                    break;
                }
                assertTrue(smaller.get().distance().compareTo(at.distance()) < 0);
                at = smaller.get();
            }
        }
    }
}
