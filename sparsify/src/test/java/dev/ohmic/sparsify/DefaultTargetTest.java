package dev.ohmic.sparsify;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.ohmic.graph.WeightedGraph;
import dev.ohmic.solvers.spectrum.OverlapMeter;
import java.util.Random;
import org.junit.jupiter.api.Test;

class DefaultTargetTest {
    /** Two halves that are barely joined, each of three groups of 100 with these chances within and between them. */
    private static WeightedGraph sixGroups(double within, double between) {
        Random random = new Random(1);
        WeightedGraph.Builder graph = WeightedGraph.builder(600);
        for (int u = 0; u < 600; u++) {
            for (int v = 0; v < u; v++) {
                graph.add(
                        u,
                        v,
                        random.nextDouble() < (u / 100 == v / 100 ? within : u / 300 == v / 300 ? between : 0.005)
                                ? 1
                                : 0);
            }
        }
        return graph.build();
    }

    @Test
    void faintClustersBesideAClearOneAreKeptByDefaultAndWarnedOfUnderATarget() {
        WeightedGraph graph = sixGroups(0.9, 0.55);
        Sparsification asked = Sparsifier.epsilon(0.5).sparsify(graph);
        assertTrue(asked.clusterWarning().isPresent() && asked.keptEdgeCount() < 8 * 600);

        Sparsification grown = Sparsifier.defaults().sparsify(graph);
        assertEquals(6, grown.clusterCount().orElseThrow());
        assertTrue(OverlapMeter.of(graph).clusters(6).measure(grown.graph()) >= 0.9);
        assertTrue(TestGraphs.truth(graph, grown.graph()).distortion()
                <= grown.distortion().bound());
        assertTrue(grown.distortion().bound() <= 0.5 && grown.keptEdgeCount() < 2 * graph.edgeCount() / 3);
        assertEquals(asked.keptEdgeCount(), grown.summary().fields().get("grownFromEdges"));
        assertTrue(grown.summary().toString().contains("--epsilon 0.5 gives the smaller graph"));
        assertTrue(grown.summary().warnings().isEmpty());
    }

    @Test
    void growthStopsAtItsLimitAndSaysSo() {
        WeightedGraph graph = sixGroups(0.83, 0.61);
        Sparsification grown = Sparsifier.defaults().sparsify(graph);
        assertEquals(2 * graph.edgeCount() / 3, grown.keptEdgeCount());
        assertTrue(grown.summary().warnings().get(0).contains("limit"));
    }

    @Test
    void clearClustersOrNoneTakeNoMoreEdges() {
        for (WeightedGraph graph : new WeightedGraph[] {sixGroups(0.9, 0.02), sixGroups(0.5, 0.5)}) {
            assertEquals(
                    Sparsifier.epsilon(0.5).sparsify(graph).graph(),
                    Sparsifier.defaults().sparsify(graph).graph());
        }
    }
}
