package dev.ohmic.solvers.spectrum;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.ohmic.graph.WeightedGraph;
import dev.ohmic.graph.jgrapht.JGraphTGraphs;
import dev.ohmic.graph.run.Execution;
import dev.ohmic.solvers.Fixtures;
import dev.ohmic.solvers.internal.eigen.Spectra;
import dev.ohmic.sparsify.pass.EdgePasses;
import dev.ohmic.testkit.DenseOracle;
import dev.ohmic.testkit.FixedSeed;
import dev.ohmic.testkit.Pencil;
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
import org.junit.jupiter.params.provider.CsvSource;

@FixedSeed
class StreamedMetersTest {
    private static final int CLIQUE = 30;

    @Provide
    Arbitrary<Graph<Integer, DefaultWeightedEdge>> graphs() {
        return Fixtures.anyGraph();
    }

    private static EdgePasses passes(WeightedGraph graph) {
        return EdgePasses.of(graph.asEdgeSource(), Execution.defaults());
    }

    /** Three cliques, of which a bridge joins the first two. Thinning keeps two edges in three, at 1.5. */
    private static WeightedGraph.Builder cliques(double bridge, boolean thinned) {
        Random random = new Random(1);
        WeightedGraph.Builder builder = WeightedGraph.builder(3 * CLIQUE);
        for (int u = 0; u < 3 * CLIQUE; u++) {
            for (int v = u + 1; v / CLIQUE == u / CLIQUE; v++) {
                if (!thinned || random.nextInt(3) > 0) {
                    builder.add(u, v, thinned ? 1.5 : 1);
                }
            }
        }
        if (bridge > 0) {
            builder.add(0, CLIQUE, bridge);
        }
        return builder;
    }

    private static void assertBrackets(WeightedGraph graph, WeightedGraph other, long seed) {
        Pencil truth = DenseOracle.of(JGraphTGraphs.copyOf(graph)).pencil(JGraphTGraphs.copyOf(other));
        Distortion measured = DistortionMeter.of(passes(graph)).seed(seed).measure(other);
        String both = truth + " and " + measured;
        assertTrue(measured.lambdaMinBound() <= truth.lambdaMin() + 1e-9, both);
        assertTrue(measured.lambdaMaxBound() >= truth.lambdaMax() - 1e-9, both);
        assertTrue(measured.lambdaMin() >= truth.lambdaMin() - 1e-9, both);
        assertTrue(measured.lambdaMax() <= truth.lambdaMax() + 1e-9, both);
        assertTrue(measured.bound() <= 1.06 * measured.value() + 1e-8, both);
    }

    @Property(tries = 300)
    void estimatesAndBoundsBracketTheSpectrum(
            @ForAll("graphs") Graph<Integer, DefaultWeightedEdge> graph, @ForAll long seed) {
        Random random = new Random(seed);
        WeightedGraph weighted = Fixtures.weighted(graph);
        Assume.that(weighted.edgeCount() > 0);
        assertBrackets(weighted, Fixtures.reweighted(weighted, edge -> random.nextInt(5) * random.nextDouble()), seed);
    }

    @ParameterizedTest
    @CsvSource({"1, 1", "1, 3", "1, 0.1", "1, 0", "1e-9, 3", "1e-9, 0.1", "1e-9, 0"})
    void aMisweightedOrDroppedBridgeIsSeen(double bridge, double factor) {
        assertBrackets(
                cliques(bridge, false).build(), cliques(factor * bridge, true).build(), 1);
    }

    @Test
    void anEdgeThatBypassesABridgeIsSeen() {
        assertBrackets(
                cliques(1, false).build(),
                cliques(1, true).add(1, CLIQUE + 1, 2).build(),
                1);
    }

    @Test
    void joiningComponentsIsAnInfiniteDistortion() {
        Distortion measured = DistortionMeter.of(passes(cliques(1, false).build()))
                .measure(cliques(0.1, true).add(0, 2 * CLIQUE, 1).build());
        assertEquals(Double.POSITIVE_INFINITY, measured.lambdaMax());
        assertEquals(0.1, measured.lambdaMin(), 0.01);
    }

    @Test
    void theGraphItselfIsKnownExactly() {
        WeightedGraph graph = cliques(1, false).build();
        assertEquals(0, DistortionMeter.of(passes(graph)).measure(graph).bound());
        assertEquals(1, OverlapMeter.of(passes(graph)).clusters(3).measure(graph));
    }

    @Test
    void theOverlapIsThatInMemory() {
        WeightedGraph graph = Spectra.blocks(300, 4, 0.8, 0.25);
        Random random = new Random(1);
        WeightedGraph other = Fixtures.reweighted(graph, edge -> random.nextInt(4) == 0 ? 4 : 0);
        OverlapMeter meter = OverlapMeter.of(passes(graph));
        assertEquals(4, meter.clusters());
        assertEquals(OverlapMeter.of(graph).measure(other), meter.measure(other), 1e-3);
    }
}
