package dev.ohmic.sparsify.internal.choose;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.ohmic.graph.WeightedGraph;
import dev.ohmic.graph.jgrapht.IndexedGraph;
import dev.ohmic.graph.jgrapht.JGraphTGraphs;
import dev.ohmic.graph.run.Execution;
import dev.ohmic.solvers.internal.forest.MatchingForest;
import dev.ohmic.testkit.DenseOracle;
import dev.ohmic.testkit.GraphArbitraries;
import dev.ohmic.testkit.Pencil;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Assume;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.DoubleRange;
import org.junit.jupiter.api.Test;

class ChooserTest {
    private static final int[] NONE = {};

    private static List<WeightedGraph> choose(WeightedGraph graph, int[] fixed, int budget) {
        return new Chooser(graph, fixed, Centring.BY_WIDTH, 1, Execution.defaults()).choose(budget, 1);
    }

    private static double condition(WeightedGraph graph, WeightedGraph subgraph) {
        Pencil truth = pencil(graph, subgraph);
        return truth.lambdaMax() / truth.lambdaMin();
    }

    private static Pencil pencil(WeightedGraph graph, WeightedGraph subgraph) {
        return DenseOracle.of(JGraphTGraphs.copyOf(graph)).pencil(JGraphTGraphs.copyOf(subgraph));
    }

    private static double bestCondition(WeightedGraph graph, int[] fixed, int budget) {
        return choose(graph, fixed, budget).stream()
                .mapToDouble(subgraph -> condition(graph, subgraph))
                .min()
                .orElseThrow();
    }

    /** A cycle and some hubs that are joined to all of it, at unit weights and with the vertices shuffled. */
    private static WeightedGraph wheel(int rim, int hubs, long seed) {
        List<Integer> names =
                new ArrayList<>(IntStream.range(0, rim + hubs).boxed().toList());
        Collections.shuffle(names, new Random(seed));
        WeightedGraph.Builder builder = WeightedGraph.builder(rim + hubs);
        for (int at = 0; at < rim; at++) {
            builder.add(names.get(at), names.get((at + 1) % rim), 1);
            for (int hub = 0; hub < hubs; hub++) {
                builder.add(names.get(at), names.get(rim + hub), 1);
            }
        }
        return builder.build();
    }

    /** Square grids of unit weights in a row, each joined to the next along a whole side at a given weight. */
    private static WeightedGraph sheets(int side, int count, IntToDoubleFunction seam) {
        WeightedGraph.Builder builder = WeightedGraph.builder(0);
        for (int vertex = 0; vertex < side * side * count; vertex++) {
            int row = vertex / side;
            if (vertex % side > 0) {
                builder.add(vertex - 1, vertex, 1);
            }
            if (row > 0) {
                builder.add(vertex - side, vertex, row % side == 0 ? seam.applyAsDouble(row / side) : 1);
            }
        }
        return builder.build();
    }

    @Provide
    Arbitrary<WeightedGraph> graphs() {
        return Arbitraries.oneOf(
                        GraphArbitraries.connected(),
                        GraphArbitraries.disconnected(),
                        GraphArbitraries.dense(),
                        GraphArbitraries.bridged(),
                        GraphArbitraries.widelyWeighted())
                .map(graph -> IndexedGraph.of(graph).weighted());
    }

    @Property(tries = 40, seed = "15")
    void meetsAnyBudgetWithTheFixedEdgesAndTheSameComponents(
            @ForAll("graphs") WeightedGraph graph, @ForAll @DoubleRange(max = 1) double share, @ForAll long seed) {
        Assume.that(graph.edgeCount() > 0);
        Random random = new Random(seed);
        int[] fixed = IntStream.range(0, graph.edgeCount())
                .filter(edge -> seed % 2 == 0 && random.nextInt(5) == 0)
                .toArray();
        int least = fixed.length
                + graph.subgraph(fixed).components().count()
                - graph.components().count();
        int budget = least + (int) (share * (graph.edgeCount() - least));
        for (WeightedGraph chosen : choose(graph, fixed, budget)) {
            assertEquals(budget, chosen.edgeCount());
            assertEquals(graph.components().count(), chosen.components().count());
            for (int edge = 0; edge < budget; edge++) {
                assertTrue(graph.edgeBetween(chosen.source(edge), chosen.target(edge)) >= 0);
            }
            for (int edge : fixed) {
                assertEquals(
                        graph.weight(edge), chosen.weight(chosen.edgeBetween(graph.source(edge), graph.target(edge))));
            }
        }
        assertThrows(IllegalArgumentException.class, () -> choose(graph, fixed, least - 1));
    }

    @Test
    void aSheetWithATenthMoreThanATreeIsWellConditioned() {
        WeightedGraph sheet = sheets(20, 1, seam -> 1);
        double condition = condition(sheet, choose(sheet, NONE, 440).get(0));
        assertTrue(condition < 22, "condition " + condition);
    }

    @Test
    void aCliqueGetsItsBestTreeWhichIsAStar() {
        WeightedGraph.Builder builder = WeightedGraph.builder(30);
        IntStream.range(0, 30 * 30).filter(at -> at / 30 < at % 30).forEach(at -> builder.add(at / 30, at % 30, 1));
        WeightedGraph clique = builder.build();
        assertEquals(30, bestCondition(clique, NONE, 29), 1e-9);
    }

    @Test
    void aWheelGetsItsStarInAnyNumberingAndNoWorseJustAbove() {
        for (int seed = 0; seed < 3; seed++) {
            WeightedGraph wheel = wheel(120, 1, seed);
            assertEquals(5, bestCondition(wheel, NONE, 120), 1e-9);
            for (int budget : new int[] {121, 125, 140}) {
                assertTrue(bestCondition(wheel, NONE, budget) <= 5 + 1e-9, budget + " edges");
            }
        }
    }

    @Test
    void twoHubsGetTheStarOfOneAndAnEdgeToTheOther() {
        for (int seed = 0; seed < 3; seed++) {
            double condition = bestCondition(wheel(60, 2, seed), NONE, 61);
            assertTrue(condition < 2.1 * 60, "condition " + condition);
        }
    }

    @Test
    void oneFixedEdgeLeavesAWideSpectrumCentredInRatio() {
        WeightedGraph sheet = sheets(20, 1, seam -> 1);
        double free = bestCondition(sheet, NONE, 405);
        for (int edge : new int[] {0, 211, 400}) {
            for (WeightedGraph chosen : choose(sheet, new int[] {edge}, 405)) {
                Pencil truth = pencil(sheet, chosen);
                assertEquals(0, Math.log(truth.lambdaMin() * truth.lambdaMax()) / 2, 0.2, "edge " + edge);
                assertTrue(truth.lambdaMax() / truth.lambdaMin() < 1.25 * free, "edge " + edge);
            }
        }
    }

    @Test
    void theClassicCandidateIsCentredToo() {
        WeightedGraph wheel = wheel(120, 1, 0);
        int[] rimEdge = IntStream.range(0, wheel.edgeCount())
                .filter(edge -> wheel.degree(wheel.source(edge)) + wheel.degree(wheel.target(edge)) == 6)
                .limit(1)
                .toArray();
        List<WeightedGraph> both = choose(wheel, rimEdge, 121);
        assertEquals(2, both.size());
        Pencil truth = pencil(wheel, both.get(1));
        assertEquals(2, truth.lambdaMin() + truth.lambdaMax(), 0.1);
    }

    @Test
    void centringInDifferenceHoldsForAWideSpectrum() {
        WeightedGraph sheet = sheets(20, 1, seam -> 1);
        Chooser chooser = new Chooser(sheet, new int[] {211}, Centring.IN_DIFFERENCE, 1, Execution.defaults());
        for (int budget : new int[] {405, 425, 600}) {
            Pencil truth = pencil(sheet, chooser.choose(budget, 1).get(0));
            assertEquals(2, truth.lambdaMin() + truth.lambdaMax(), 0.12, budget + " edges");
            assertTrue(truth.lambdaMax() < 2, budget + " edges reach " + truth.lambdaMax());
        }
    }

    @Test
    void aFixedSpanningTreeCostsLittleOfTheConditionNumber() {
        WeightedGraph sheet = sheets(20, 1, seam -> 1);
        int[] tree = MatchingForest.of(sheet, Execution.defaults());
        double condition = bestCondition(sheet, tree, 420);
        assertTrue(condition < 1.5 * bestCondition(sheet, NONE, 420), "condition " + condition);
    }

    @Test
    void earlierCallsDoNotChangeTheChoice() {
        WeightedGraph sheet = sheets(12, 1, seam -> 1);
        Chooser chooser = new Chooser(sheet, NONE, Centring.BY_WIDTH, 1, Execution.defaults());
        chooser.choose(200, 1);
        assertEquals(choose(sheet, NONE, 160), chooser.choose(160, 1));
    }

    @Test
    void seamsFarBeyondADoublesDigitsDoNotSpoilTheSheets() {
        int side = 10;
        WeightedGraph graph = sheets(side, 4, seam -> Math.pow(1e-70, seam));
        WeightedGraph chosen = choose(graph, NONE, 480).get(0);
        assertEquals(1, chosen.components().count());
        for (int sheet = 0; sheet < 4; sheet++) {
            double condition = condition(part(graph, sheet, side * side), part(chosen, sheet, side * side));
            assertTrue(condition < 12, "sheet " + sheet + " has " + condition);
        }
    }

    private static WeightedGraph part(WeightedGraph graph, int index, int size) {
        WeightedGraph.Builder builder = WeightedGraph.builder(size);
        IntStream.range(0, graph.edgeCount())
                .filter(edge -> graph.source(edge) / size == index && graph.target(edge) / size == index)
                .forEach(edge -> builder.add(graph.source(edge) % size, graph.target(edge) % size, graph.weight(edge)));
        return builder.build();
    }

    @Test
    void threadsDoNotChangeTheChoice() {
        WeightedGraph sheet = sheets(70, 2, seam -> 0.01);
        assertEquals(
                new Chooser(
                                sheet,
                                NONE,
                                Centring.BY_WIDTH,
                                3,
                                Execution.defaults().threads(1))
                        .choose(11_000, 0.1),
                new Chooser(
                                sheet,
                                NONE,
                                Centring.BY_WIDTH,
                                3,
                                Execution.defaults().threads(3))
                        .choose(11_000, 0.1));
    }

    @Property(tries = 40, seed = "16")
    void theRoundsSolverInvertsTheLaplacian(@ForAll("graphs") WeightedGraph graph) {
        HostGraph host = new HostGraph(graph, Execution.defaults());
        double[] potentials = host.blocks.create();
        Probes.inject(graph, 5, potentials);
        double[] given = potentials.clone();
        new SubgraphSolver(graph, host.blocks, 1).solve(potentials, host.blocks.create());
        DenseOracle<Integer> oracle = DenseOracle.of(JGraphTGraphs.copyOf(graph));
        double[] exact = oracle.solve(IntStream.range(0, graph.vertexCount())
                .mapToDouble(vertex -> given[vertex * Probes.LANES])
                .toArray());
        double[] error = new double[exact.length];
        Arrays.setAll(error, vertex -> potentials[vertex * Probes.LANES] - exact[vertex]);
        assertTrue(energy(graph, error) <= 0.01 * energy(graph, exact) + 1e-12);
    }

    private static double energy(WeightedGraph graph, double[] x) {
        return IntStream.range(0, graph.edgeCount())
                .mapToDouble(edge -> graph.weight(edge) * Math.pow(x[graph.source(edge)] - x[graph.target(edge)], 2))
                .sum();
    }
}
