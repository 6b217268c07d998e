package dev.ohmic.analytics;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.ohmic.graph.WeightedGraph;
import dev.ohmic.graph.run.Execution;
import dev.ohmic.graph.run.LimitException;
import dev.ohmic.graph.run.Seeds;
import java.util.Arrays;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class EstimatesTest {
    private static final AnalysisOptions SAMPLED = AnalysisOptions.defaults().samples(256);

    static Stream<WeightedGraph> graphs() {
        WeightedGraph grid = Networks.where(196, (u, v) -> v == u + 14 || (v == u + 1 && v % 14 != 0));
        WeightedGraph clusters = Networks.where(
                240, (u, v) -> Seeds.uniform(5, u * 240 + v) < (u / 80 == v / 80 ? 0.2 : 0.001) || v == u + 1);
        WeightedGraph split = Networks.where(
                210, (u, v) -> u < 200 == v < 200 && (v == u + 1 || (v < 180 && Seeds.uniform(6, u * 210 + v) < 0.03)));
        return Stream.of(
                grid,
                split,
                Networks.scaled(clusters, edge -> clusters.source(edge) / 80 == clusters.target(edge) / 80 ? 1 : 1e-6),
                Networks.scaled(clusters, edge -> 1e-200 * Math.exp(5 * Seeds.uniform(7, edge))),
                Networks.scaled(grid, edge -> 1e200));
    }

    @ParameterizedTest
    @MethodSource("graphs")
    void estimatesAreAsGoodAsTheySay(WeightedGraph graph) {
        ElectricalNetwork exact = ElectricalNetwork.of(graph);
        ElectricalNetwork sampled = ElectricalNetwork.of(graph, SAMPLED);
        assertHonest(
                eachError(exact.closeness(), sampled.closeness()),
                sampled.closeness().precision());
        assertHonest(
                eachError(exact.resistances(), sampled.resistances()),
                sampled.resistances().precision());
        assertHonest(
                wholeError(exact.betweenness(), sampled.betweenness()),
                sampled.betweenness().precision());
        assertHonest(
                wholeError(exact.edgeBetweenness(), sampled.edgeBetweenness()),
                sampled.edgeBetweenness().precision());
        Quantity index = sampled.kirchhoffIndexWithinComponents();
        assertHonest(
                Math.abs(index.value() / exact.kirchhoffIndexWithinComponents().value() - 1), index.precision());
        assertEquals(1, sampled.resistance(3, 170) / exact.resistance(3, 170), 1e-10);
    }

    private static void assertHonest(double error, Precision claimed) {
        assertFalse(claimed.isExact());
        assertEquals(256, claimed.samples());
        assertTrue(error > 0 && error <= 3 * claimed.error() && claimed.error() < 0.15, error + " but " + claimed);
    }

    @Test
    void sketchedLoadsAreUnbiasedAndTheirErrorIsMeasuredClosely() {
        WeightedGraph graph = Networks.where(100, (u, v) -> Seeds.uniform(8, u * 100 + v) < 0.1);
        Scores exact = ElectricalNetwork.of(graph).edgeBetweenness();
        // The edges of one run err together, so it takes many runs to see a bias.
        int runs = 40;
        double total = 0;
        double squaredErrors = 0;
        double squaredClaims = 0;
        for (int seed = 0; seed < runs; seed++) {
            Scores sampled = ElectricalNetwork.of(graph, SAMPLED.seed(seed)).edgeBetweenness();
            total += Arrays.stream(sampled.values()).sum() / runs;
            squaredErrors += Math.pow(wholeError(exact, sampled), 2);
            squaredClaims += Math.pow(sampled.precision().error(), 2);
        }
        assertEquals(1, total / Arrays.stream(exact.values()).sum(), 0.03);
        assertEquals(1, Math.sqrt(squaredErrors / squaredClaims), 0.2);
    }

    @Test
    void aLargeGraphIsEstimatedToTheErrorAsked() {
        int n = 2600;
        AnalysisOptions options = AnalysisOptions.defaults().error(0.04);
        ElectricalNetwork cycle = ElectricalNetwork.of(Networks.cycle(n), options);
        // A ring of clusters that each fill in, so that elimination is the dearer.
        int size = 2400;
        WeightedGraph.Builder ring = WeightedGraph.builder(0);
        for (int edge = 0; edge < 4 * size * 14; edge++) {
            int first = edge % 4 * size;
            ring.add(first + edge / 4 % size, first + (int) (Seeds.uniform(9, edge) * size), 1);
        }
        IntStream.range(0, 4).forEach(cluster -> ring.add(cluster * size, (cluster + 1) % 4 * size + 1, 0.01));
        Quantity index = ElectricalNetwork.of(ring.build(), options).kirchhoffIndex();
        assertTrue(index.precision().samples() > 128 && index.precision().error() <= 0.04, index::toString);
        // The links decide it: four pairs of clusters are 75 apart and two are 100 apart.
        assertEquals(1, index.value() / (500.0 * size * size), 0.12);
        Scores from = cycle.resistancesFrom(0);
        assertTrue(from.precision().samples() > 128 && from.precision().error() <= 0.04);
        assertEquals(n / 4.0, from.value(n / 2), 0.12 * n / 4);
        assertEquals(n / 4.0, cycle.resistance(0, n / 2), 1e-8);
    }

    @Test
    void aLargeSparseGraphIsExactByDefault() {
        int n = 50_000;
        int[] vertices = IntStream.range(0, n).toArray();
        ElectricalNetwork cycle = ElectricalNetwork.of(WeightedGraph.of(
                n, vertices, IntStream.of(vertices).map(v -> (v + 1) % n).toArray()));
        Quantity index = cycle.kirchhoffIndex();
        assertTrue(
                index.precision().isExact() && cycle.resistances().precision().isExact());
        assertEquals(1, index.value() / ((Math.pow(n, 3) - n) / 12), 1e-10);
        assertEquals(1, cycle.closeness().value(123) * ((double) n * n - 1) / 6, 1e-10);
    }

    @Test
    void whatIsOutOfReachIsRefused() {
        int n = 10_001;
        int[] vertices = IntStream.range(0, n).toArray();
        WeightedGraph cycle = WeightedGraph.of(
                n, vertices, IntStream.of(vertices).map(v -> (v + 1) % n).toArray());
        ElectricalNetwork exact = ElectricalNetwork.of(cycle, SAMPLED.exact());
        assertThrows(LimitException.class, () -> exact.resistancesFrom(0));
        assertThrows(LimitException.class, exact::betweenness);
        assertThrows(LimitException.class, ElectricalNetwork.of(cycle, SAMPLED.error(1e-4))::betweenness);
        assertThrows(IllegalArgumentException.class, () -> SAMPLED.error(Double.NaN));
        assertThrows(IllegalArgumentException.class, () -> SAMPLED.samples(0));
    }

    @Test
    void oneSeedGivesOneResultOnAnyThreads() {
        WeightedGraph graph = graphs().findFirst().orElseThrow();
        AnalysisOptions few = SAMPLED.samples(32);
        ElectricalNetwork one =
                ElectricalNetwork.of(graph, few.execution(Execution.defaults().threads(1)));
        ElectricalNetwork three =
                ElectricalNetwork.of(graph, few.execution(Execution.defaults().threads(3)));
        assertArrayEquals(one.closeness().values(), three.closeness().values());
        assertArrayEquals(one.betweenness().values(), three.betweenness().values());
        assertNotEquals(
                one.closeness().value(0),
                ElectricalNetwork.of(graph, few.seed(2)).closeness().value(0));
    }

    private static double eachError(Scores exact, Scores estimate) {
        return Math.sqrt(IntStream.range(0, exact.values().length)
                .mapToDouble(at -> Math.pow(estimate.value(at) / exact.value(at) - 1, 2))
                .average()
                .orElseThrow());
    }

    private static double wholeError(Scores exact, Scores estimate) {
        double squares = IntStream.range(0, exact.values().length)
                .mapToDouble(at -> Math.pow(estimate.value(at) - exact.value(at), 2))
                .sum();
        return Math.sqrt(squares / Arrays.stream(exact.values()).map(x -> x * x).sum());
    }
}
