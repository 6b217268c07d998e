package dev.ohmic.sparsify;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.ohmic.graph.WeightedGraph;
import dev.ohmic.graph.run.Execution;
import dev.ohmic.solvers.implied.ImpliedGraph;
import dev.ohmic.solvers.implied.Points;
import dev.ohmic.solvers.spectrum.Distortion;
import dev.ohmic.solvers.spectrum.DistortionMeter;
import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Implied graphs that are dense enough to be left unwritten, measured again against their edges in memory. */
class ImpliedSparsifierTest {
    private static final int VERTICES = 800;

    /** Uneven densities, duplicates, a weak cut and an outlier. */
    private static ImpliedGraph points() {
        Random random = new Random(1);
        double[][] rows = new double[VERTICES][3];
        for (int row = 20; row < VERTICES; row++) {
            double spread = row % 2 == 0 ? 0.1 : 0.6;
            Arrays.setAll(rows[row], column -> spread * random.nextGaussian());
            rows[row][0] += row % 5 == 0 ? 6 : 0;
        }
        rows[0][1] = 7;
        return Points.of(rows).bandwidth(1).graph();
    }

    /** One group holds most members, and the rest hang on by small ones, some of them by a bridge. */
    private static ImpliedGraph memberships() {
        Random random = new Random(2);
        int[] members = IntStream.range(0, 1100)
                .map(row -> row < VERTICES ? row : random.nextInt(VERTICES))
                .toArray();
        int[] groups = IntStream.range(0, 1100)
                .map(row -> row < 720 ? -1 : random.nextInt(130))
                .toArray();
        return ImpliedGraph.ofMemberships(VERTICES, members, groups);
    }

    static Stream<ImpliedGraph> graphs() {
        return Stream.of(points(), memberships());
    }

    @ParameterizedTest
    @MethodSource("graphs")
    void theBoundHoldsAgainstTheWrittenGraph(ImpliedGraph graph) {
        Sparsification result = Sparsifier.epsilon(0.5).sparsify(graph);
        WeightedGraph kept = result.graph();
        assertTrue(result.streamed());
        assertTrue(kept.edgeCount() <= 8.8 * VERTICES, result.toString());
        assertTrue(IntStream.range(0, kept.edgeCount())
                .allMatch(edge -> graph.weight(kept.source(edge), kept.target(edge)) > 0));
        Distortion truth = DistortionMeter.of(graph.toGraph()).measure(kept);
        double distortion = truth.value();
        assertTrue(
                distortion <= result.distortion().bound() && result.distortion().bound() <= 0.5,
                truth + " and " + result);
        assertEquals(distortion, result.distortion().value(), 0.02);
        assertEquals(distortion, DistortionMeter.of(graph).measure(kept).value(), 0.02);
    }

    @Test
    void aSizeIsMetOnAnyThreads() {
        Sparsifier sparsifier = Sparsifier.edges(5000).verify(false);
        graphs().forEach(graph -> {
            WeightedGraph kept = sparsifier
                    .execution(Execution.defaults().threads(3))
                    .sparsify(graph)
                    .graph();
            assertEquals(5000, kept.edgeCount());
            assertEquals(
                    kept,
                    sparsifier
                            .execution(Execution.defaults().threads(1))
                            .sparsify(graph)
                            .graph());
        });
    }

    @Test
    void fixedEdgesKeepTheirImpliedWeights() {
        ImpliedGraph graph = memberships();
        WeightedGraph kept = Sparsifier.edges(8000)
                .verify(false)
                .fixed(new int[] {3}, new int[] {4})
                .sparsify(graph)
                .graph();
        assertEquals(graph.weight(3, 4), kept.weight(kept.edgeBetween(3, 4)));
        assertThrows(
                IllegalArgumentException.class,
                () -> Sparsifier.epsilon(0.5).directed(true).sparsify(graph));
    }
}
