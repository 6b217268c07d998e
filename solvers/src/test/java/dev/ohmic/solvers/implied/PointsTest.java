package dev.ohmic.solvers.implied;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.ohmic.graph.WeightedGraph;
import dev.ohmic.solvers.Fixtures;
import dev.ohmic.solvers.resistance.Resistances;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import no.uib.cipr.matrix.DenseMatrix;
import no.uib.cipr.matrix.Matrix;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PointsTest {
    private static final double[][] UNEVEN = Examples.unevenPoints(700, 3);

    @ParameterizedTest
    @ValueSource(doubles = {0.02, 0.3, 1, 1e3})
    void theGraphIsTheKernelAboveTheFloor(double bandwidth) {
        ImpliedGraph graph = Points.of(UNEVEN).bandwidth(bandwidth).graph();
        WeightedGraph expected = Examples.kernel(UNEVEN, bandwidth, 1e-16);
        WeightedGraph written = graph.toGraph();
        Examples.assertSameGraph(expected, written, 1e-13);
        assertEquals(expected.edgeCount(), graph.edgeCount());
        assertEquals(expected.components().count(), graph.components().count());
        assertEquals(700L * 699 / 2 - expected.edgeCount(), graph.fields().get("skippedPairs"));
        for (int edge = 0; edge < written.edgeCount(); edge += 97) {
            assertEquals(written.weight(edge), graph.weight(written.target(edge), written.source(edge)));
        }
        assertTrue(graph.warnings().get(0).contains("no edge"));
    }

    @Test
    void theFloorCanBeMoved() {
        for (double floor : new double[] {1e-200, 0.5, 1}) {
            Examples.assertSameGraph(
                    Examples.kernel(UNEVEN, 0.3, floor),
                    Points.of(UNEVEN).bandwidth(0.3).floor(floor).graph().toGraph(),
                    1e-12);
        }
    }

    @ParameterizedTest
    @ValueSource(doubles = {1e-250, 1, 1e250})
    void theUnitOfLengthDoesNotMatter(double unit) {
        Points points = Points.of(new double[][] {{0, 0}, {3 * unit, 4 * unit}, {0, 0}});
        ImpliedGraph graph = points.bandwidth(5 * unit).graph();
        assertEquals(Math.exp(-0.5), graph.weight(0, 1), 1e-15);
        assertEquals(1, graph.weight(0, 2));
        assertEquals(5, points.graph().bandwidth().orElseThrow() / unit, 0.011);
    }

    @Test
    void closePointsFarFromTheOriginKeepTheirDistance() {
        ImpliedGraph graph =
                Points.of(new double[][] {{1e15}, {1e15 + 1}}).bandwidth(1).graph();
        assertEquals(Math.exp(-0.5), graph.weight(0, 1), 1e-15);
    }

    @Test
    void theChosenBandwidthIsTheMedianDistanceToTheTenthNearestElsewhere() {
        double[][] points = Examples.unevenPoints(401, 2);
        double[] tenths = Arrays.stream(points)
                .mapToDouble(a -> Arrays.stream(points)
                        .mapToDouble(b -> Math.sqrt(Examples.squaredDistance(a, b)))
                        .filter(distance -> distance > 0)
                        .sorted()
                        .toArray()[9])
                .sorted()
                .toArray();
        assertEquals(0.995, Points.of(points).graph().bandwidth().orElseThrow() / tenths[200], 0.005);
        assertEquals(3, Points.of(new double[3][2]).graph().toGraph().totalWeight());
        assertEquals(0, Points.of(new double[1][1]).graph().edgeCount());
    }

    @Test
    void cosineDistanceIsOneLessTheCosine() {
        ImpliedGraph graph = Points.of(new double[][] {{2, 0}, {0, 1e-200}, {3, 4}, {-7, 0}})
                .cosine(true)
                .bandwidth(0.5)
                .graph();
        assertEquals(Math.exp(-2), graph.weight(0, 1), 1e-15);
        assertEquals(Math.exp(-2 * 0.4 * 0.4), graph.weight(0, 2), 1e-15);
        assertEquals(Math.exp(-8), graph.weight(0, 3), 1e-15);
        assertEquals(Math.exp(-2) + Math.exp(-0.32) + Math.exp(-8), graph.degree(0), 1e-15);
    }

    @Test
    void standardisedColumnsHaveUnitDeviationOrVanish() {
        Matrix table =
                new DenseMatrix(new double[][] {{1e300, 0.1, 7}, {-1e300, 0.1, 7}, {1e300, 0.1, 9}, {-1e300, 0.1, 9}});
        ImpliedGraph graph = Points.of(table).standardised(true).bandwidth(2).graph();
        assertEquals(Math.exp(-0.5), graph.weight(0, 1), 1e-15);
        assertEquals(Math.exp(-1), graph.weight(0, 3), 1e-15);
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 7, 150})
    void nearestNeighboursAreThoseOfASortWithTiesToTheEarlierRow(int count) {
        Random random = new Random(count);
        double[][] lattice = Stream.generate(
                        () -> random.ints(3, 0, 9).asDoubleStream().toArray())
                .limit(400)
                .toArray(double[][]::new);
        WeightedGraph.Builder chosen = WeightedGraph.builder(lattice.length);
        IntStream.range(0, lattice.length)
                .forEach(u -> IntStream.range(0, lattice.length)
                        .filter(v -> v != u)
                        .boxed()
                        .sorted(Comparator.comparingDouble(v -> Examples.squaredDistance(lattice[u], lattice[v])))
                        .limit(count)
                        .forEach(v -> chosen.add(u, v, 1)));
        WeightedGraph pairs = chosen.build();
        Examples.assertSameGraph(
                Fixtures.reweighted(pairs, edge -> 1 / pairs.weight(edge)),
                Points.of(lattice).nearestNeighbours(count),
                0);
        WeightedGraph weighted = Points.of(lattice).bandwidth(2).nearestNeighbours(count);
        for (int edge = 0; edge < pairs.edgeCount(); edge++) {
            double squared = Examples.squaredDistance(lattice[pairs.source(edge)], lattice[pairs.target(edge)]);
            assertEquals(Math.exp(-squared / 8), weighted.weight(edge), 1e-15);
        }
    }

    @Test
    void resistancesOfPairsAreFoundWithoutTheEdges() {
        double[][] points = new double[900][1];
        points[899][0] = 1e3;
        ImpliedGraph clique = Points.of(points).bandwidth(1).graph();
        int[] sources = {0, 5, 5};
        int[] targets = {7, 5, 899};
        double[] expected = {2.0 / 899, 0, Double.POSITIVE_INFINITY};
        assertArrayEquals(
                expected, Resistances.exact().ofPairs(clique, sources, targets).resistances(), 1e-13);
        assertArrayEquals(
                expected,
                Resistances.projections(8).ofPairs(clique, sources, targets).resistances(),
                1e-6);
    }

    @Test
    void badInputIsRefusedByName() {
        Points two = Points.of(new double[][] {{0, 0}, {1, 1}});
        refused("coordinate 1 of point 0", () -> Points.of(new double[][] {{1, Double.NaN}}));
        refused("point 1 has 1 coordinate", () -> Points.of(new double[][] {{1, 2}, {3}}));
        refused("no points", () -> Points.of(new double[0][]));
        refused("all zeros", () -> two.cosine(true).graph());
        refused("less than the 2 points", () -> two.nearestNeighbours(2));
        refused("least weight", () -> two.floor(0));
        for (double bandwidth : new double[] {0, -1, Double.NaN, Double.POSITIVE_INFINITY}) {
            refused("bandwidth", () -> two.bandwidth(bandwidth));
        }
        refused(
                "too many points",
                () -> Points.of(new DenseMatrix(500_000, 1)).bandwidth(1).graph());
        refused("too many points", () -> Points.of(new DenseMatrix(Points.MAX_POINTS + 1, 1)));
    }

    static void refused(String phrase, Runnable call) {
        String message = assertThrows(IllegalArgumentException.class, call::run).getMessage();
        assertTrue(message.contains(phrase), message);
    }
}
