package dev.ohmic.solvers.spectrum;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.ohmic.graph.WeightedGraph;
import dev.ohmic.graph.jgrapht.JGraphTGraphs;
import dev.ohmic.solvers.Fixtures;
import dev.ohmic.testkit.DenseOracle;
import dev.ohmic.testkit.FixedSeed;
import dev.ohmic.testkit.Pencil;
import java.util.List;
import java.util.Random;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Assume;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.jgrapht.Graph;
import org.jgrapht.graph.DefaultWeightedEdge;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

@FixedSeed
class DistortionMeterTest {
    @Provide
    Arbitrary<Graph<Integer, DefaultWeightedEdge>> graphs() {
        return Fixtures.anyGraph();
    }

    private static void assertBrackets(WeightedGraph graph, WeightedGraph other, long seed) {
        Pencil truth = DenseOracle.of(JGraphTGraphs.copyOf(graph)).pencil(JGraphTGraphs.copyOf(other));
        Distortion measured = DistortionMeter.of(graph).seed(seed).measure(other);
        String both = truth + " and " + measured;
        assertTrue(measured.lambdaMinBound() <= truth.lambdaMin() + 1e-9, both);
        assertTrue(measured.lambdaMaxBound() >= truth.lambdaMax() - 1e-9, both);
        assertTrue(measured.lambdaMin() >= truth.lambdaMin() - 1e-9, both);
        assertTrue(measured.lambdaMax() <= truth.lambdaMax() + 1e-9, both);
        assertTrue(measured.bound() <= 1.005 * measured.value() + 1e-8, both);
    }

    @Property(tries = 500)
    void estimatesAndBoundsBracketTheSpectrum(
            @ForAll("graphs") Graph<Integer, DefaultWeightedEdge> graph, @ForAll long seed) {
        Random random = new Random(seed);
        WeightedGraph weighted = Fixtures.weighted(graph);
        Assume.that(weighted.edgeCount() > 0);
        assertBrackets(weighted, Fixtures.reweighted(weighted, edge -> random.nextInt(5) * random.nextDouble()), seed);
    }

    @Test
    void iterativePreconditionersBracketItToo() {
        Random random = new Random(1);
        for (WeightedGraph graph : List.of(Fixtures.grid(11, 1e6), Fixtures.ringOfCliques(4, 30, 1e-6))) {
            assertBrackets(graph, Fixtures.reweighted(graph, edge -> 0.3 + random.nextDouble()), 1);
        }
    }

    @ParameterizedTest
    @ValueSource(doubles = {1e-3, 1e-9, 1e-14})
    void misweightedWeakLinkIsSeen(double link) {
        WeightedGraph graph = Fixtures.ringOfCliques(2, 150, link);
        WeightedGraph other =
                Fixtures.reweighted(graph, edge -> graph.weight(edge) == link ? 1.7 : 0.8 + 0.4 * (edge % 2));
        for (long seed = 0; seed < 5; seed++) {
            Distortion measured = DistortionMeter.of(graph).seed(seed).measure(other);
            assertEquals(1.7, measured.lambdaMax(), 0.015);
            assertTrue(measured.lambdaMaxBound() >= 1.6999 && measured.lambdaMaxBound() < 1.72, measured.toString());
        }
    }

    @Test
    void sameSplitAndJoinedGraphsAreKnownExactly() {
        WeightedGraph graph = WeightedGraph.of(5, new int[] {0, 1, 0, 3}, new int[] {1, 2, 2, 4});
        DistortionMeter meter = DistortionMeter.of(graph);
        assertEquals(0, meter.measure(graph).bound());
        assertEquals(0, meter.measure(graph).failureProbability());
        assertEquals(
                0,
                meter.measure(WeightedGraph.of(5, new int[] {0, 1, 0}, new int[] {1, 2, 2}))
                        .lambdaMin());
        assertEquals(1, meter.measure(WeightedGraph.builder(5).build()).value());
        Distortion joined = meter.measure(WeightedGraph.of(5, new int[] {0, 1, 0, 3, 2}, new int[] {1, 2, 2, 4, 3}));
        assertEquals(Double.POSITIVE_INFINITY, joined.value());
        assertThrows(
                IllegalArgumentException.class,
                () -> meter.measure(WeightedGraph.builder(4).build()));
    }

    @Test
    void epsilonTightensTheBoundButNeverPastTheTruth() {
        WeightedGraph graph = Fixtures.grid(20, 1);
        Random random = new Random(1);
        WeightedGraph other = Fixtures.reweighted(graph, edge -> 0.5 + random.nextDouble());
        double truth = DenseOracle.of(JGraphTGraphs.copyOf(graph))
                .pencil(JGraphTGraphs.copyOf(other))
                .distortion();
        DistortionMeter meter = DistortionMeter.of(graph);
        assertTrue(meter.measure(other).bound() > 1.00005 * truth);
        assertTrue(meter.epsilon(1.00005 * truth).measure(other).bound() <= 1.00005 * truth);
        assertTrue(meter.epsilon(0.9999 * truth).measure(other).bound() >= truth);
    }

    @Test
    void aTriangleLessOneEdgeHasItsClosedForm() {
        WeightedGraph triangle = WeightedGraph.of(3, new int[] {0, 1, 0}, new int[] {1, 2, 2});
        Distortion measured =
                DistortionMeter.of(triangle).measure(WeightedGraph.of(3, new int[] {0, 1}, new int[] {1, 2}));
        assertEquals(1 / 3.0, measured.lambdaMin(), 1e-12);
        assertEquals(3, measured.conditionNumber(), 1e-11);
        assertTrue(measured.conditionBound() >= 3 && measured.bound() <= 0.6667, measured.toString());
    }
}
