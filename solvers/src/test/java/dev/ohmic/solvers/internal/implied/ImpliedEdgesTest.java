package dev.ohmic.solvers.internal.implied;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.ohmic.graph.WeightedGraph;
import dev.ohmic.graph.internal.DisjointSets;
import dev.ohmic.graph.run.Execution;
import dev.ohmic.graph.run.Seeds;
import dev.ohmic.solvers.Fixtures;
import dev.ohmic.solvers.implied.Examples;
import dev.ohmic.solvers.implied.ImpliedGraph;
import dev.ohmic.solvers.implied.Points;
import dev.ohmic.solvers.internal.kernel.Kernels;
import dev.ohmic.solvers.internal.operator.EdgeOdds;
import dev.ohmic.solvers.internal.precondition.ClusterLevels;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import no.uib.cipr.matrix.DenseMatrix;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** What the implied kinds owe beyond the contract of every operator. */
class ImpliedEdgesTest {
    private static final Execution THREADS = Execution.defaults().threads(3);
    private static final int LANES = Kernels.BLOCK;

    static Stream<ImpliedEdges> kinds() {
        return Stream.of(
                        Points.of(Examples.unevenPoints(600, 2)).bandwidth(1).graph(),
                        Points.of(Examples.unevenPoints(600, 2)).bandwidth(0.1).graph(),
                        ImpliedGraph.ofMemberships(new DenseMatrix(Examples.incidence(300, 1))),
                        ImpliedGraph.ofMemberships(new DenseMatrix(Examples.incidence(300, 1e20))))
                .map(ImpliedEdges::of);
    }

    @Test
    void theHalfPowerIsRightToAFewPlaces() {
        new Random(1)
                .doubles(20_000, 0, 700)
                .forEach(t -> assertEquals(1, HalfPower.of(t) / StrictMath.pow(2, -t), 7e-16));
        assertEquals(1, HalfPower.of(0));
    }

    @Test
    void everyKernelGivesTheSameBitsOnAnyThreads() {
        double[] values = Fixtures.gaussian(5 * 700, 1);
        double[] x = Fixtures.gaussian(700 * LANES, 2);
        List<double[]> results = new ArrayList<>();
        for (TileKernel kernel : List.of(new ScalarTileKernel(), TileKernel.forPairs(Long.MAX_VALUE))) {
            Execution threads = THREADS.threads(1 + 2 * results.size());
            PointTiles tiles = new PointTiles(new Coordinates(700, 5, values), false, kernel, threads);
            PointEdges edges = new PointEdges(tiles, new Gaussian(tiles, 0.5, 1e-16), threads);
            double[] high = new double[x.length];
            double[] low = new double[x.length];
            double[] plain = edges.subtractProduct(x, high, low, false, threads).energy;
            double[] extended = edges.subtractProduct(x, high, low, true, threads).energy;
            results.add(Stream.of(high, low, plain, extended)
                    .flatMapToDouble(Arrays::stream)
                    .toArray());
        }
        assertArrayEquals(results.get(0), results.get(1));
    }

    @Test
    void noPairOfPointsFarOutweighsTheForestsPathBetweenThem() {
        ImpliedEdges edges = ImpliedEdges.of(
                Points.of(Examples.unevenPoints(1100, 2)).bandwidth(0.2).graph());
        WeightedGraph graph = edges.toGraph();
        // With the edges of the forest doubled, a maximum spanning forest must need no other.
        WeightedGraph favoured = Fixtures.reweighted(
                graph, edge -> edges.tree().edgeBetween(graph.source(edge), graph.target(edge)) < 0 ? 1 : 2.001);
        DisjointSets joined = new DisjointSets(graph.vertexCount());
        IntStream.range(0, graph.edgeCount())
                .boxed()
                .sorted(Comparator.comparingDouble(edge -> -favoured.weight(edge)))
                .forEach(edge -> assertEquals(
                        edges.tree().edgeBetween(graph.source(edge), graph.target(edge)) >= 0,
                        joined.union(graph.source(edge), graph.target(edge))));
    }

    @ParameterizedTest
    @MethodSource("kinds")
    void theWeightThatLeavesEachClusterIsThatOfTheEdges(ImpliedEdges edges) {
        WeightedGraph graph = edges.toGraph();
        ClusterLevels levels = new ClusterLevels(edges.tree());
        double[] expected = new double[levels.clusterCount()];
        for (int edge = 0; edge < graph.edgeCount(); edge++) {
            levels.addLeaving(graph.source(edge), graph.target(edge), graph.weight(edge), expected);
        }
        double[] found = edges.leaving(levels, THREADS);
        for (int cluster = 0; cluster < expected.length; cluster++) {
            assertEquals(expected[cluster], found[cluster], 1e-11 * expected[cluster]);
        }
    }

    @ParameterizedTest
    @MethodSource("kinds")
    void aDrawHasTheSizeOfItsOddsOnAnyThreads(ImpliedEdges edges) {
        WeightedGraph graph = edges.toGraph();
        EdgeOdds odds = (u, v, weight) -> 10 * weight * (1 / edges.degree(u) + 1 / edges.degree(v));
        double expected = IntStream.range(0, graph.edgeCount())
                .mapToDouble(edge -> edges.tree().edgeBetween(graph.source(edge), graph.target(edge)) >= 0
                        ? 1
                        : Math.min(1, odds.of(graph.source(edge), graph.target(edge), graph.weight(edge))))
                .sum();
        WeightedGraph drawn = edges.draw(odds, 1, THREADS);
        assertEquals(expected, drawn.edgeCount(), 4 * Math.sqrt(expected));
        assertEquals(drawn, edges.draw(odds, 1, THREADS.threads(1)));
    }

    @ParameterizedTest
    @MethodSource("kinds")
    void aDrawIsUnbiasedEvenWhereTheOddsAreNoDistance(ImpliedEdges edges) {
        EdgeOdds odds =
                (u, v, weight) -> ((u + v) % 2 == 0 ? 4 : 60) * weight * (1 / edges.degree(u) + 1 / edges.degree(v));
        double mean = 0;
        for (int seed = 0; seed < 10; seed++) {
            WeightedGraph drawn = edges.draw(odds, Seeds.derive(1, seed), THREADS);
            mean += IntStream.range(0, edges.vertexCount())
                            .filter(vertex -> edges.degree(vertex) > 0)
                            .mapToDouble(vertex -> drawn.degree(vertex) / edges.degree(vertex))
                            .average()
                            .orElseThrow()
                    / 10;
        }
        assertEquals(1, mean, 0.025);
    }

    @Test
    void aProductOfMembershipsIsWithinTheErrorThatItDeclares() {
        double[][] incidence = Examples.incidence(60, 1e6);
        double[] x = Arrays.stream(Fixtures.gaussian(60 * LANES, 3))
                .map(value -> 1e9 + value)
                .toArray();
        double[] high = new double[x.length];
        double[] low = new double[x.length];
        ImpliedEdges.Product product = ImpliedEdges.of(ImpliedGraph.ofMemberships(new DenseMatrix(incidence)))
                .subtractProduct(x, high, low, true, THREADS);
        double error = 0;
        for (int u = 0; u < 60; u++) {
            BigDecimal left = new BigDecimal(high[u * LANES]).add(new BigDecimal(low[u * LANES]));
            for (int v = 0; v < 60; v++) {
                BigDecimal drop = new BigDecimal(x[u * LANES]).subtract(new BigDecimal(x[v * LANES]));
                for (int group = 0; group < 30; group++) {
                    left = left.add(drop.multiply(new BigDecimal(incidence[u][group]))
                            .multiply(new BigDecimal(incidence[v][group])));
                }
            }
            error += Math.abs(left.doubleValue());
        }
        assertTrue(error <= product.error[0] && error > 1e-3 * product.error[0], error + " and " + product.error[0]);
    }
}
