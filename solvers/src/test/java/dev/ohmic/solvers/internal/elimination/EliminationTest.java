package dev.ohmic.solvers.internal.elimination;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.ohmic.graph.WeightedGraph;
import dev.ohmic.graph.jgrapht.JGraphTGraphs;
import dev.ohmic.graph.run.Execution;
import dev.ohmic.solvers.Fixtures;
import dev.ohmic.testkit.DenseOracle;
import dev.ohmic.testkit.ExactOracle;
import dev.ohmic.testkit.FixedSeed;
import dev.ohmic.testkit.GraphArbitraries;
import java.util.BitSet;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.jgrapht.Graph;
import org.jgrapht.graph.DefaultWeightedEdge;
import org.junit.jupiter.api.Test;

@FixedSeed
class EliminationTest {
    private static final Execution EXECUTION = Execution.defaults();

    private static Fronts plan(WeightedGraph graph) {
        return Fronts.within(graph, Cost.UNLIMITED, EXECUTION).orElseThrow();
    }

    @Provide
    Arbitrary<WeightedGraph> graphs() {
        return Fixtures.anyGraph().map(Fixtures::weighted);
    }

    @Provide
    Arbitrary<Graph<Integer, DefaultWeightedEdge>> wild() {
        return GraphArbitraries.connected().vertices(2, 14).weightSpread(1e24);
    }

    @Property(tries = 150)
    void agreesWithTheDenseOracle(@ForAll("graphs") WeightedGraph graph) {
        assertMatchesOracle(graph);
    }

    @Test
    void agreesWithTheDenseOracleOnDeepTreesLargeFrontsAndHubs() {
        assertMatchesOracle(Fixtures.grid(20, 1e4));
        assertMatchesOracle(Fixtures.random(420, 3000, 1));
        assertMatchesOracle(Fixtures.random(400, 380, 2));
        WeightedGraph.Builder wheel = WeightedGraph.builder(0);
        for (int rim = 2; rim < 300; rim++) {
            wheel.add(0, rim, rim).add(1, rim, 1).add(rim, rim + 1, 2);
        }
        assertMatchesOracle(wheel.build());
    }

    private static void assertMatchesOracle(WeightedGraph graph) {
        DenseOracle<Integer> oracle = DenseOracle.of(JGraphTGraphs.copyOf(graph));
        Fronts fronts = plan(graph);
        double[] resistances = SelectedInversion.ofEdges(fronts, EXECUTION);
        for (int edge = 0; edge < graph.edgeCount(); edge++) {
            assertEquals(1, resistances[edge] / oracle.resistance(graph.source(edge), graph.target(edge)), 1e-9);
        }
        double[] totals = SelectedInversion.totals(fronts, EXECUTION);
        SelectedInversion.Table table = SelectedInversion.table(graph, EXECUTION);
        for (int u = 0; u < graph.vertexCount(); u += 1 + graph.vertexCount() / 20) {
            double total = 0;
            for (int v : graph.components().vertices(graph.components().of(u))) {
                double expected = oracle.resistance(u, v);
                assertEquals(expected, table.between(u, v), 1e-9 * expected);
                total += expected;
            }
            assertEquals(total, totals[u], 1e-9 * total);
            assertEquals(total, table.total(u), 1e-9 * total);
        }
    }

    @Property(tries = 40)
    void keepsItsDigitsForWeightsOverTwentyFourOrders(@ForAll("wild") Graph<Integer, DefaultWeightedEdge> original) {
        WeightedGraph graph = Fixtures.weighted(original);
        ExactOracle<Integer> oracle = ExactOracle.of(JGraphTGraphs.copyOf(graph));
        double[] resistances = SelectedInversion.ofEdges(plan(graph), EXECUTION);
        for (int edge = 0; edge < graph.edgeCount(); edge++) {
            assertEquals(1, resistances[edge] / oracle.resistance(graph.source(edge), graph.target(edge)), 1e-13);
        }
        double total = IntStream.range(0, graph.vertexCount())
                .mapToDouble(other -> oracle.resistance(0, other))
                .sum();
        assertEquals(1, SelectedInversion.totals(plan(graph), EXECUTION)[0] / total, 1e-12);
    }

    @Test
    void leveragesSumToTheRankInTheSameBitsForAnyThreadsAndKernel() {
        WeightedGraph graph = Fixtures.grid(170, 1e24);
        Fronts fronts = plan(graph);
        double[] alone = SelectedInversion.ofEdges(fronts, EXECUTION.threads(1));
        double sum = IntStream.range(0, alone.length)
                .mapToDouble(edge -> alone[edge] * graph.weight(edge))
                .sum();
        assertEquals(graph.vertexCount() - 1, sum, 1e-8);
        SelectedInversion other =
                new SelectedInversion(fronts, graph::weight, RowKernel.of(Cost.UNLIMITED), EXECUTION.threads(3));
        assertArrayEquals(alone, other.edges(edge -> true));
    }

    @Property(tries = 150)
    void theSchurComplementKeepsTheResistances(@ForAll("graphs") WeightedGraph graph, @ForAll long seed) {
        assertReducesTo(graph, 0.4, seed);
    }

    @Test
    void theSchurComplementKeepsTheResistancesOfFewAndOfManyTerminals() {
        assertReducesTo(Fixtures.grid(18, 1e3), 0.05, 1);
        assertReducesTo(Fixtures.grid(18, 1e3), 0.6, 2);
        assertReducesTo(Fixtures.random(200, 900, 3), 0.2, 3);
    }

    private static void assertReducesTo(WeightedGraph graph, double share, long seed) {
        Random random = new Random(seed);
        int[] terminals = IntStream.range(0, graph.vertexCount())
                .filter(vertex -> random.nextDouble() < share)
                .toArray();
        BitSet kept = new BitSet();
        IntStream.of(terminals).forEach(kept::set);
        Fronts fronts = Fronts.keeping(graph, kept, Cost.UNLIMITED, EXECUTION).orElseThrow();
        WeightedGraph reduced = SchurComplement.of(fronts, EXECUTION);
        assertEquals(terminals.length, reduced.vertexCount());
        assertTrue(reduced.edgeCount() <= SchurComplement.mostEdges(fronts));
        DenseOracle<Integer> whole = DenseOracle.of(JGraphTGraphs.copyOf(graph));
        DenseOracle<Integer> small = DenseOracle.of(JGraphTGraphs.copyOf(reduced));
        for (int u = 0; u < terminals.length; u++) {
            for (int v = 0; v < u; v++) {
                assertEquals(
                        1 / whole.resistance(terminals[u], terminals[v]),
                        1 / small.resistance(u, v),
                        1e-9 / small.resistance(u, v));
            }
        }
    }

    @Test
    void theOrderKeepsAGridsFillNearThatOfNestedDissection() {
        // George's nested dissection of a grid of side k has 31/4 k^2 log2(k) entries; a band has k^3.
        assertTrue(plan(Fixtures.grid(128, 1)).entries() < 31.0 / 4 * 128 * 128 * 7);
    }

    @Test
    void aPlanPastItsBudgetIsRefused() {
        WeightedGraph graph = Fixtures.random(3000, 15_000, 4);
        Cost cost = plan(graph).cost();
        assertTrue(Fronts.within(graph, cost, EXECUTION).isPresent());
        assertTrue(Fronts.within(graph, cost.withWork(0.99 * cost.work()), EXECUTION)
                .isEmpty());
        assertTrue(Fronts.within(graph, new Cost(cost.work(), 0.99 * cost.bytes()), EXECUTION)
                .isEmpty());
    }
}
