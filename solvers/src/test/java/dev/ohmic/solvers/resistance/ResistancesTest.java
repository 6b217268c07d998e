package dev.ohmic.solvers.resistance;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.ohmic.graph.WeightedGraph;
import dev.ohmic.graph.jgrapht.JGraphTGraphs;
import dev.ohmic.graph.run.AccuracyException;
import dev.ohmic.graph.run.Execution;
import dev.ohmic.graph.run.LimitException;
import dev.ohmic.graph.run.Seeds;
import dev.ohmic.solvers.Fixtures;
import dev.ohmic.testkit.DenseOracle;
import dev.ohmic.testkit.ExactOracle;
import dev.ohmic.testkit.FixedSeed;
import dev.ohmic.testkit.GraphArbitraries;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.jgrapht.Graph;
import org.jgrapht.graph.DefaultWeightedEdge;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

@FixedSeed
class ResistancesTest {
    @Provide
    Arbitrary<Graph<Integer, DefaultWeightedEdge>> graphs() {
        return Fixtures.anyGraph();
    }

    @Property(tries = 200)
    void leveragesAreTheRowScoresAndSumToTheRank(@ForAll("graphs") Graph<Integer, DefaultWeightedEdge> graph) {
        WeightedGraph weighted = Fixtures.weighted(graph);
        double[] leverages = Resistances.exact().ofEdges(weighted).leverages();
        assertArrayEquals(DenseOracle.of(JGraphTGraphs.copyOf(weighted)).rowScores(), leverages, 1e-9);
        assertEquals(
                weighted.vertexCount() - weighted.components().count(),
                Arrays.stream(leverages).sum(),
                1e-9);
    }

    @Provide
    Arbitrary<Graph<Integer, DefaultWeightedEdge>> extreme() {
        return GraphArbitraries.connected().vertices(2, 9).weightSpread(1e100);
    }

    @Property(tries = 60)
    void exactValuesKeepTheirDigitsForAnySpread(@ForAll("extreme") Graph<Integer, DefaultWeightedEdge> graph) {
        ResistanceMetric metric = Resistances.exact().metric(Fixtures.weighted(graph));
        ExactOracle<Integer> oracle = ExactOracle.of(graph);
        for (int v = 1; v < graph.vertexSet().size(); v++) {
            assertEquals(1, metric.between(v - 1, v) / oracle.resistance(v - 1, v), 1e-13);
        }
    }

    @Property(tries = 40)
    void projectedValuesKeepTheirBound(@ForAll("graphs") Graph<Integer, DefaultWeightedEdge> graph, @ForAll long seed) {
        WeightedGraph weighted = Fixtures.weighted(graph);
        DenseOracle<Integer> oracle = DenseOracle.of(graph);
        Resistances projected = Resistances.projections(1203).seed(seed);
        EdgeResistances edges = projected.ofEdges(weighted);
        assertTrue(edges.accuracy().errorBound() < 0.35);
        for (int edge = 0; edge < weighted.edgeCount(); edge++) {
            double truth = oracle.resistance(weighted.source(edge), weighted.target(edge));
            assertEquals(1, edges.resistance(edge) / truth, edges.accuracy().errorBound() + 1e-12);
        }
        ResistanceMetric metric = projected.metric(weighted);
        double[] totals = metric.totals();
        for (int u = 0; u < totals.length; u++) {
            double[] row = metric.from(u);
            assertEquals(Arrays.stream(row).filter(Double::isFinite).sum(), totals[u], 1e-8 * totals[u]);
            double truth = oracle.resistance(u, 0);
            assertEquals(
                    truth,
                    row[0],
                    Double.isFinite(truth) ? truth * metric.accuracy().errorBound() : 0);
        }
    }

    @Test
    void panelsOfTheDenseMethodAgreeWithTheOracle() {
        WeightedGraph grid = Fixtures.grid(18, 1e4);
        DenseOracle<Integer> oracle = DenseOracle.of(JGraphTGraphs.copyOf(grid));
        assertArrayEquals(oracle.leverages(), Resistances.exact().ofEdges(grid).leverages(), 1e-11);
    }

    @Test
    void oppositeVerticesOfALongCycle() {
        int n = 200_000;
        WeightedGraph cycle = WeightedGraph.of(
                n + 1,
                IntStream.range(0, n).toArray(),
                IntStream.range(0, n).map(v -> (v + 1) % n).toArray());
        PairResistances pairs =
                Resistances.automatic().ofPairs(cycle, new int[] {0, 5, 7, 1}, new int[] {n / 2, 5, n, 2});
        assertArrayEquals(new double[] {50_000, 0, Double.POSITIVE_INFINITY, 1 - 1.0 / n}, pairs.resistances(), 1e-7);
        assertTrue(pairs.accuracy().isExact());
        assertEquals(1 - 1.0 / n, Resistances.automatic().ofEdges(cycle).resistance(77), 1e-12);
        assertThrows(LimitException.class, () -> Resistances.exact().metric(cycle));
    }

    @Test
    void weakLinksThatAreNotBridgesKeepTheirLeverage() {
        WeightedGraph ring = Fixtures.ringOfCliques(20, 100, 1e-12);
        EdgeResistances edges = Resistances.projections(64).ofEdges(ring);
        for (int clique = 0; clique < 20; clique++) {
            assertEquals(0.95, edges.leverage(ring.edgeBetween(clique * 100 + 1, (clique + 1) % 20 * 100)), 0.15);
        }
        assertEquals(0.02, edges.leverage(ring.edgeBetween(7, 8)), 1e-4);
    }

    @Test
    void typicalErrorIsAFairAccountOfTheTrueOne() {
        WeightedGraph grid = Fixtures.grid(30, 1);
        double[] truth = Resistances.exact().ofEdges(grid).resistances();
        EdgeResistances estimate = Resistances.projections(16).ofEdges(grid);
        double error = Math.sqrt(IntStream.range(0, truth.length)
                .mapToDouble(edge -> Math.pow(estimate.resistance(edge) / truth[edge] - 1, 2))
                .average()
                .orElseThrow());
        assertTrue(error < 0.1, "plain projection would give 0.3, and this gives " + error);
        assertEquals(error, estimate.accuracy().typicalError(), 0.25 * error);
    }

    @Test
    void epsilonIsProvenWithFewProjectionsWhereDegreesSayMost() {
        WeightedGraph cliques = Fixtures.ringOfCliques(2, 40, 1);
        WeightedGraph.Builder builder = WeightedGraph.builder(0);
        for (int u = 0; u < 10_100; u++) {
            for (int step = 1; step <= 8; step++) {
                builder.add(u, (int) (Seeds.uniform(step * 1_000_003L, u) * 10_100), 1);
            }
        }
        Accuracy accuracy = Resistances.epsilon(0.15).ofEdges(builder.build()).accuracy();
        assertTrue(accuracy.errorBound() <= 0.15 && accuracy.projections() < 1000, accuracy.toString());
        assertTrue(Resistances.epsilon(0.15).ofEdges(cliques).accuracy().isExact());
    }

    @ParameterizedTest
    @ValueSource(doubles = {1e-100, 1e100})
    void scaleChangesNoLeverage(double scale) {
        for (WeightedGraph graph : List.of(Fixtures.grid(15, 1e3), Fixtures.ringOfCliques(3, 40, 0.01))) {
            WeightedGraph scaled = Fixtures.reweighted(graph, edge -> scale);
            for (Resistances method : List.of(Resistances.exact(), Resistances.projections(16))) {
                assertArrayEquals(
                        method.ofEdges(graph).leverages(),
                        method.ofEdges(scaled).leverages(),
                        1e-9);
            }
        }
    }

    @Test
    void treesAreExactAtAnyScale() {
        WeightedGraph path =
                WeightedGraph.of(4, new int[] {0, 1, 2}, new int[] {1, 2, 3}, new double[] {1e200, 1e-200, 49});
        assertArrayEquals(
                new double[] {1, 1, 1}, Resistances.projections(8).ofEdges(path).leverages());
    }

    @Test
    void projectionRefusesWhatDoublesCannotResolve() {
        WeightedGraph ring = Fixtures.ringOfCliques(3, 5, 1e-60);
        assertThrows(AccuracyException.class, () -> Resistances.projections(8).ofEdges(ring));
        assertEquals(2 / 3.0, Resistances.exact().ofEdges(ring).leverage(ring.edgeBetween(1, 5)), 1e-12);
    }

    @Test
    void threadsChangeNoBit() {
        for (WeightedGraph graph : List.of(Fixtures.grid(140, 10), Fixtures.ringOfCliques(4, 300, 1e-3))) {
            Resistances method = Resistances.projections(24);
            assertArrayEquals(
                    method.execution(Execution.defaults().threads(1))
                            .ofEdges(graph)
                            .resistances(),
                    method.execution(Execution.defaults().threads(3))
                            .ofEdges(graph)
                            .resistances());
        }
    }
}
