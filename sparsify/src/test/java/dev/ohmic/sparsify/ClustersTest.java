package dev.ohmic.sparsify;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.ohmic.graph.WeightedGraph;
import dev.ohmic.graph.run.Execution;
import dev.ohmic.solvers.spectrum.OverlapMeter;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ClustersTest {
    private static final int N = 240;

    /** Its second and third normalised eigenvalues are about 78 / 318. */
    private static final WeightedGraph FAINT = classes(2);

    /** A clique whose edges weigh more within each of three classes, with a pendant vertex on a bridge. */
    private static WeightedGraph classes(double inside) {
        WeightedGraph.Builder graph = WeightedGraph.builder(N + 1).add(0, N, 1);
        for (int u = 0; u < N; u++) {
            for (int v = 0; v < u; v++) {
                graph.add(u, v, u % 3 == v % 3 ? inside : 1);
            }
        }
        return graph.build();
    }

    private static Sparsification run(Sparsifier sparsifier, WeightedGraph graph, boolean streamed) {
        return streamed ? sparsifier.stream(graph.asEdgeSource()) : sparsifier.sparsify(graph);
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void theDefaultWarnsOnlyWhereClustersAreLost(boolean streamed) {
        Sparsification faint = run(Sparsifier.epsilon(0.5), FAINT, streamed);
        String warning = faint.clusterWarning().orElseThrow();
        assertTrue(warning.contains("cluster signal (0.25)"), warning);
        assertEquals(
                List.of(warning + " with k=K"),
                faint.summary().withClusterOption("k=K").warnings());
        assertTrue(faint.clusterOverlap().isEmpty());
        assertEquals(
                List.of(),
                run(Sparsifier.epsilon(0.5), classes(1), streamed).summary().warnings());
        assertEquals(
                List.of(),
                run(Sparsifier.epsilon(0.5), classes(30), streamed).summary().warnings());
        assertEquals(
                List.of(),
                run(Sparsifier.epsilon(0.15), FAINT, streamed).summary().warnings());
    }

    @ParameterizedTest
    @ValueSource(doubles = {1, 2, 30})
    void theCheckReadsAStreamNoMoreWhileItsProxyIsAtHand(double inside) {
        AtomicInteger checks = new AtomicInteger();
        Execution watching = Execution.defaults().progress((stage, done, total) -> {
            checks.addAndGet(stage.equals("cluster signal") ? 1 : 0);
            assertFalse(checks.get() > 0 && stage.equals("passes"));
        });
        run(Sparsifier.epsilon(0.5).execution(watching), classes(inside), true);
        assertEquals(2, checks.get());
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void askingForClustersKeepsJustEnough(boolean streamed) {
        Sparsification result = run(Sparsifier.clusters(3), FAINT, streamed);
        double overlap = result.clusterOverlap().orElseThrow();
        assertEquals(OverlapMeter.of(FAINT).clusters(3).measure(result.graph()), overlap, 1e-4);
        assertTrue(overlap >= 0.9 && overlap < 0.92, "overlap " + overlap);
        assertEquals(overlap, result.summary().fields().get("clusterOverlap"));
        assertEquals(List.of(), result.summary().warnings());
        assertEquals(1, (double) Sparsifier.clusters(3).predictedEdges(FAINT) / result.keptEdgeCount(), 0.3);

        Sparsification fewer =
                run(Sparsifier.edges(result.keptEdgeCount() * 3 / 4).clusterCount(3), FAINT, streamed);
        assertTrue(fewer.clusterOverlap().orElseThrow() < 0.9);
        assertTrue(fewer.summary().warnings().get(0).contains("overlap is under 0.9"));
    }

    @Test
    void anEpsilonAndClustersAreBothMetWhicheverIsHarder() {
        for (WeightedGraph graph : List.of(FAINT, classes(30))) {
            Sparsification result = Sparsifier.epsilon(0.3).clusterCount(3).sparsify(graph);
            assertTrue(result.distortion().bound() <= 0.3
                    && result.clusterOverlap().orElseThrow() >= 0.9);
            assertTrue(result.keptEdgeCount() < graph.edgeCount() / 2);
        }
    }

    @Test
    void clearClustersNeedFewerEdgesThanTheDefaultOnAnyNumberOfThreads() {
        WeightedGraph graph = classes(100);
        Sparsifier sparsifier = Sparsifier.clusters(3);
        Sparsification result =
                sparsifier.execution(Execution.defaults().threads(1)).sparsify(graph);
        assertTrue(
                result.keptEdgeCount() < Sparsifier.epsilon(0.5).sparsify(graph).keptEdgeCount());
        assertEquals(
                result.graph(),
                sparsifier
                        .execution(Execution.defaults().threads(3))
                        .sparsify(graph)
                        .graph());
    }

    @Test
    void aGraphWithoutSuchClustersComesBackWholeAndTiesAreNamed() {
        Sparsification whole = Sparsifier.clusters(4).sparsify(classes(1));
        assertTrue(whole.unchangedBecause().orElseThrow().contains("fewer clusters"));
        assertEquals(1, whole.clusterOverlap().orElseThrow());
        List<String> warnings = Sparsifier.clusters(2).sparsify(FAINT).summary().warnings();
        assertTrue(warnings.get(0).contains("eigenvalues 2 to 3 nearly tie"), warnings.toString());
    }

    @Test
    void impossibleRequestsAreRefused() {
        assertThrows(IllegalArgumentException.class, () -> Sparsifier.clusters(1));
        assertThrows(
                IllegalArgumentException.class,
                () -> Sparsifier.clusters(3).verify(false).sparsify(FAINT));
        assertThrows(
                IllegalArgumentException.class,
                () -> Sparsifier.clusters(3).sparsify(WeightedGraph.builder(2).build()));
    }
}
