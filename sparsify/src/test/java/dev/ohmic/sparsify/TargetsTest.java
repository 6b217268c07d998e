package dev.ohmic.sparsify;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.ohmic.graph.WeightedGraph;
import dev.ohmic.graph.jgrapht.IndexedGraph;
import dev.ohmic.graph.run.AccuracyException;
import dev.ohmic.graph.run.Execution;
import dev.ohmic.testkit.FixedSeed;
import java.util.HashSet;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.DoubleRange;
import org.jgrapht.Graph;
import org.jgrapht.graph.DefaultWeightedEdge;
import org.junit.jupiter.api.Test;

/** How the size follows the target. */
@FixedSeed
class TargetsTest {
    @Provide
    Arbitrary<Graph<Integer, DefaultWeightedEdge>> graphs() {
        return TestGraphs.any();
    }

    private static long size(Sparsifier sparsifier, WeightedGraph graph) {
        return sparsifier.sparsify(graph).keptEdgeCount();
    }

    @Property(tries = 60)
    void targetsThatMeanTheSameGiveOneSize(
            @ForAll("graphs") Graph<Integer, DefaultWeightedEdge> graph,
            @ForAll @DoubleRange(min = 0.2, max = 0.97) double epsilon,
            @ForAll long seed) {
        WeightedGraph weighted = IndexedGraph.of(graph).weighted();
        assertEquals(
                size(Sparsifier.epsilon(epsilon).seed(seed), weighted),
                size(Sparsifier.condition((1 + epsilon) / (1 - epsilon)).seed(seed), weighted));
    }

    @Property(tries = 100)
    void aLooserTargetNeverGivesMoreEdges(
            @ForAll("graphs") Graph<Integer, DefaultWeightedEdge> graph,
            @ForAll @DoubleRange(min = 0.2, max = 0.9) double epsilon,
            @ForAll @DoubleRange(min = 0.01, max = 0.08) double looser,
            @ForAll long seed) {
        WeightedGraph weighted = IndexedGraph.of(graph).weighted();
        assertTrue(size(Sparsifier.epsilon(epsilon + looser).seed(seed), weighted)
                <= size(Sparsifier.epsilon(epsilon).seed(seed), weighted));
    }

    @Test
    void aGridLosesEdgesAtEveryEpsilonFromAHalf() {
        WeightedGraph grid = TestGraphs.sheet(30);
        long half = size(Sparsifier.epsilon(0.5), grid);
        long most = size(Sparsifier.epsilon(0.9), grid);
        assertTrue(half <= 1593 && most <= 1010, half + " and " + most);
        assertEquals(most, size(Sparsifier.condition(19), grid));
        assertTrue(size(Sparsifier.epsilon(0.95), grid) < most);
    }

    @Test
    void aWheelKeepsItsStar() {
        WeightedGraph wheel = TestGraphs.of(500, (u, v) -> Math.min(u, v) == 0 || Math.abs(u - v) % 497 == 1 ? 1 : 0);
        for (Sparsifier sparsifier : new Sparsifier[] {Sparsifier.epsilon(0.7), Sparsifier.condition(5.667)}) {
            Sparsification star = sparsifier.sparsify(wheel);
            assertEquals(499, star.keptEdgeCount());
            // The rim's eigenvalues reach 4, so those of the star run from 1/5 to 1.
            assertEquals(5, star.conditionNumber(), 0.02);
        }
    }

    @Test
    void aGraphThatCanLoseNothingIsNeitherSampledNorMeasured() {
        WeightedGraph.Builder cycle = WeightedGraph.builder(20_000);
        for (int u = 0; u < 20_000; u++) {
            cycle.add(u, (u + 1) % 20_000, 1);
        }
        assertUnchangedAtOnce(Sparsifier.epsilon(0.9), cycle.build());
        assertUnchangedAtOnce(Sparsifier.epsilon(0.2), TestGraphs.sheet(30));
    }

    private static void assertUnchangedAtOnce(Sparsifier sparsifier, WeightedGraph graph) {
        Set<String> stages = new HashSet<>();
        Sparsification result = sparsifier
                .execution(Execution.defaults().threads(1).progress((stage, done, total) -> stages.add(stage)))
                .sparsify(graph);
        assertTrue(result.unchangedBecause().isPresent());
        stages.retainAll(Set.of("sampling", "choosing edges", "measuring"));
        assertEquals(Set.of(), stages);
    }

    @Test
    void oneFixedEdgeLeavesAWideSpectrumCentred() {
        Sparsification result =
                Sparsifier.condition(100).fixed(new int[] {0}, new int[] {1}).sparsify(TestGraphs.sheet(30));
        double centre =
                Math.sqrt(result.distortion().lambdaMin() * result.distortion().lambdaMax());
        assertEquals(1, centre, 0.25);
    }

    @Test
    void weightsOverSixtyOrdersEndInAResultOrAClearError() {
        WeightedGraph sheet = TestGraphs.sheet(20);
        double[] weights = new Random(1)
                .doubles(sheet.edgeCount(), -30, 30)
                .map(power -> Math.pow(10, power))
                .toArray();
        AtomicInteger reports = new AtomicInteger();
        Execution counted = Execution.defaults().progress((stage, done, total) -> reports.incrementAndGet());
        try {
            assertEquals(669, size(Sparsifier.edges(669).execution(counted), sheet.withWeights(weights)));
        } catch (AccuracyException refused) {
            assertTrue(refused.getMessage().contains("spread too widely"), refused.getMessage());
        }
        assertTrue(reports.get() < 5000, reports + " steps");
    }
}
