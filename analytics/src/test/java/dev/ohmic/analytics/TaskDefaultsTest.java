package dev.ohmic.analytics;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.ohmic.graph.WeightedGraph;
import dev.ohmic.solvers.implied.Points;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Plain cases that clusters and labels must get right with no option. */
class TaskDefaultsTest {
    private final Random random = new Random(1);

    private void addRandom(WeightedGraph.Builder graph, int from, int to, double chance) {
        for (int u = from; u < to; u++) {
            for (int v = from; v < u; v++) {
                graph.add(u, v, v == u - 1 || random.nextDouble() < chance ? 1 : 0);
            }
        }
    }

    private static void assertGroups(Clusters found, int count, IntUnaryOperator group) {
        long pairs = IntStream.range(0, count)
                .mapToObj(vertex -> List.of(group.applyAsInt(vertex), found.of(vertex)))
                .distinct()
                .count();
        assertEquals(IntStream.range(0, count).map(group).distinct().count(), pairs, found.toString());
        assertEquals(pairs, found.count());
    }

    private static Clusters ofPoints(int size, IntFunction<double[]> point, int count) {
        Points points = Points.of(IntStream.range(0, size).mapToObj(point).toArray(double[][]::new));
        return ElectricalNetwork.of(PointGraph.forClusters(points, count, AnalysisOptions.defaults())
                        .graph())
                .clusters(count);
    }

    @Test
    void componentsOfAnySizeAndDensityAreTheClusters() {
        WeightedGraph.Builder graph = WeightedGraph.builder(248);
        addRandom(graph, 0, 200, 0.5);
        addRandom(graph, 200, 240, 0);
        addRandom(graph, 240, 248, 1);
        assertGroups(
                ElectricalNetwork.of(graph.build()).clusters(3),
                248,
                vertex -> vertex < 200 ? 0 : vertex < 240 ? 1 : 2);
    }

    @Test
    void aStrayTriangleTakesNoClusterFromTwoRealOnes() {
        WeightedGraph.Builder graph = WeightedGraph.builder(43).add(0, 20, 1);
        addRandom(graph, 0, 20, 1);
        addRandom(graph, 20, 40, 1);
        addRandom(graph, 40, 43, 1);
        Clusters found = ElectricalNetwork.of(graph.build()).clusters(2);
        assertGroups(found, 40, vertex -> vertex / 20);
        assertEquals(3, found.unplacedCount());
    }

    @Test
    void onlyADanglingPathCallsForARegulariser() {
        WeightedGraph.Builder graph = WeightedGraph.builder(200);
        addRandom(graph, 0, 100, 0.4);
        addRandom(graph, 100, 200, 0.4);
        addRandom(graph, 0, 200, 0.05);
        assertEquals(0, ElectricalNetwork.of(graph.build()).clusters(2).regularisation());
        addRandom(graph, 199, 207, 0);
        Clusters found = ElectricalNetwork.of(graph.build()).clusters(2);
        assertEquals(0.2, found.regularisation());
        assertGroups(found, 200, vertex -> vertex / 100);
    }

    @Test
    void distancesHaveNoSupport() {
        WeightedGraph.Builder graph = WeightedGraph.builder(30);
        IntStream.range(0, 900).forEach(pair -> graph.add(pair / 30, pair % 30, Math.abs(pair / 30 - pair % 30)));
        assertTrue(ElectricalNetwork.of(graph.build())
                .clusters(3)
                .warnings()
                .get(0)
                .contains("no support"));
    }

    @Test
    void ringsAndCloseSpirals() {
        assertGroups(
                ofPoints(400, at -> polar(1 + at % 2 + 0.05 * random.nextGaussian(), 0.0157 * at), 2),
                400,
                at -> at % 2);
        assertGroups(
                ofPoints(300, at -> polar(3 + 0.07 * (at - at % 3), 0.024 * (at - at % 3) + 2.094 * (at % 3)), 3),
                300,
                at -> at % 3);
    }

    private static double[] polar(double radius, double angle) {
        return new double[] {radius * Math.cos(angle), radius * Math.sin(angle)};
    }

    @Test
    void identicalPointsStayTogether() {
        assertGroups(ofPoints(150, at -> new double[] {at % 3, 0}, 3), 150, at -> at % 3);
        assertGroups(ofPoints(600, at -> new double[] {at % 2 * 20 + at % 5, at % 7}, 2), 600, at -> at % 2);
        assertThrows(IllegalArgumentException.class, () -> ofPoints(150, at -> new double[] {at % 3}, 4));
    }

    @Test
    void aClassWithManyMarksDoesNotFloodADenseGraph() {
        WeightedGraph.Builder graph = WeightedGraph.builder(200);
        IntStream.range(0, 40_000)
                .forEach(pair -> graph.add(pair / 200, pair % 200, pair / 20_000 == pair % 200 / 100 ? 1 : 0.7));
        Map<Integer, Integer> known = new HashMap<>(Map.of(150, 1));
        IntStream.range(0, 50).forEach(vertex -> known.put(vertex, 0));
        SpreadLabels<Integer> spread = ElectricalNetwork.of(graph.build()).spreadLabels(known);
        IntStream.range(0, 200)
                .forEach(vertex ->
                        assertEquals(vertex / 100, spread.label(vertex).orElseThrow()));
    }
}
