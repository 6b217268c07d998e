package dev.ohmic.solvers.resistance;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.ohmic.graph.WeightedGraph;
import dev.ohmic.graph.jgrapht.JGraphTGraphs;
import dev.ohmic.graph.run.Execution;
import dev.ohmic.graph.run.LimitException;
import dev.ohmic.solvers.Fixtures;
import dev.ohmic.solvers.internal.operator.ResidentLaplacian;
import dev.ohmic.testkit.ExactOracle;
import dev.ohmic.testkit.FixedSeed;
import dev.ohmic.testkit.GraphArbitraries;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;

/** The choice between elimination, solves and projections, and pairs by each of the exact ways. */
@FixedSeed
class ExactPathTest {
    @Provide
    Arbitrary<WeightedGraph> wild() {
        return GraphArbitraries.connected().vertices(3, 12).weightSpread(1e24).map(Fixtures::weighted);
    }

    @Property(tries = 30)
    void pairsAgreeWithExactFractions(@ForAll("wild") WeightedGraph graph) {
        int n = graph.vertexCount();
        int[] first = IntStream.range(0, n).toArray();
        int[] second = IntStream.of(first).map(v -> (v + n / 2) % n).toArray();
        PairResistances found = Resistances.automatic().ofPairs(graph, first, second);
        ExactOracle<Integer> oracle = ExactOracle.of(JGraphTGraphs.copyOf(graph));
        for (int pair = 0; pair < n; pair++) {
            assertEquals(1, found.resistance(pair) / oracle.resistance(first[pair], second[pair]), 1e-13);
        }
    }

    @Test
    void theDefaultEliminatesAGridAndEstimatesAnExpander() {
        assertEquals(
                "elimination",
                Resistances.automatic()
                        .ofEdges(Fixtures.grid(120, 10))
                        .accuracy()
                        .method());
        WeightedGraph expander = Fixtures.random(7000, 50_000, 1);
        assertEquals(
                "projections",
                Resistances.automatic(8).ofEdges(expander).accuracy().method());
        assertEquals(
                "solves",
                Resistances.automatic()
                        .ofPairs(expander, new int[] {1}, new int[] {2})
                        .accuracy()
                        .method());
    }

    @Test
    void whatWouldFillInPastTheMemoryIsRefusedWithTheWayOn() {
        WeightedGraph expander = Fixtures.random(60_000, 900_000, 2);
        LimitException refusal =
                assertThrows(LimitException.class, () -> Resistances.exact().ofEdges(expander));
        assertTrue(refusal.getMessage().contains("estimate the resistances"), refusal::getMessage);
    }

    @Test
    void theCostOfACliqueIsThatOfADenseInverse() {
        Resistances.EliminationCost cost =
                Resistances.exact().exactCost(Fixtures.ringOfCliques(1, 600, 1)).orElseThrow();
        assertEquals(600 * 599 / 2, cost.entries());
        assertEquals(1, cost.operations() / (Math.pow(600, 3) / 2), 0.15);
        assertTrue(cost.bytes() > 8 * 600 * 600);
    }

    /** On a cycle, vertices k steps apart have the resistance k (n - k) / n. */
    @Test
    void pairsScatteredOverManyVerticesGoInBatches() {
        int n = 30_000;
        int[] vertices = IntStream.range(0, n).toArray();
        WeightedGraph cycle = WeightedGraph.of(
                n, vertices, IntStream.of(vertices).map(v -> (v + 1) % n).toArray());
        Random random = new Random(3);
        int[] first = random.ints(12_000, 0, n).toArray();
        int[] second = random.ints(first.length, 0, n).toArray();
        PairResistances found = Resistances.exact().ofPairs(cycle, first, second);
        assertEquals("elimination", found.accuracy().method());
        for (int pair = 0; pair < first.length; pair++) {
            double steps = Math.abs(first[pair] - second[pair]);
            assertEquals(steps * (n - steps) / n, found.resistance(pair), 1e-11 * steps);
        }
    }

    @Test
    void allPairsAmongSitesTakeASolveForEachSiteAndKeepTheirDigits() {
        // Pairs inside a far clique are a million times nearer than the ground, and need solves of their own.
        WeightedGraph ring = Fixtures.ringOfCliques(4, 30, 1e-6);
        int sites = 20;
        int[] chosen = IntStream.range(0, sites * sites)
                .filter(at -> at / sites != at % sites)
                .toArray();
        int[] first =
                IntStream.range(0, sites * sites).map(at -> at / sites * 6).toArray();
        int[] second =
                IntStream.range(0, sites * sites).map(at -> at % sites * 6).toArray();
        SolvedPairs solved = new SolvedPairs(ring, Pairs.of(ring, first, second, chosen));
        assertEquals(sites - 1, solved.solves());
        double[] found = solved.resistances(ResidentLaplacian.of(ring, 1, Execution.defaults()), Execution.defaults());
        ResistanceMetric table = Resistances.exact().metric(ring);
        assertArrayEquals(
                IntStream.of(chosen).mapToDouble(at -> 1).toArray(),
                IntStream.range(0, chosen.length)
                        .mapToDouble(at -> found[at] / table.between(first[chosen[at]], second[chosen[at]]))
                        .toArray(),
                1e-10);
    }
}
