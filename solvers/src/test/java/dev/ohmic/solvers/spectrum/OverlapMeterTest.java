package dev.ohmic.solvers.spectrum;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.ohmic.graph.WeightedGraph;
import dev.ohmic.solvers.Fixtures;
import dev.ohmic.solvers.internal.eigen.Spectra;
import java.util.Random;
import java.util.stream.IntStream;
import no.uib.cipr.matrix.DenseMatrix;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class OverlapMeterTest {
    private static final WeightedGraph BLOCKS = Spectra.blocks(300, 4, 0.8, 0.25);

    private static WeightedGraph sample(WeightedGraph graph, double share) {
        Random random = new Random(1);
        return graph.subgraph(IntStream.range(0, graph.edgeCount())
                .filter(edge -> random.nextDouble() < share)
                .toArray());
    }

    @ParameterizedTest
    @ValueSource(doubles = {0.05, 0.3, 0.8})
    void theOverlapIsThatOfLapacksVectors(double share) {
        WeightedGraph other = sample(BLOCKS, share);
        DenseMatrix dots = new DenseMatrix(300, 300);
        Spectra.of(BLOCKS, 0.2)
                .getEigenvectors()
                .transAmult(Spectra.of(other, 0.2).getEigenvectors(), dots);
        double expected = IntStream.range(0, 16)
                .mapToDouble(at -> Math.pow(dots.get(299 - at / 4, 299 - at % 4), 2) / 4)
                .sum();
        assertEquals(expected, OverlapMeter.of(BLOCKS).clusters(4).measure(other), 1e-4);
    }

    @Test
    void theWidestGapCountsTheBlocksAndScaleDoesNotMatter() {
        OverlapMeter meter = OverlapMeter.of(BLOCKS);
        assertEquals(4, meter.clusters());
        assertEquals(1, meter.measure(Fixtures.reweighted(BLOCKS, edge -> 7)), 1e-6);
    }

    @Test
    void theOrderOfTiedEigenvaluesIsNotHeldAgainstAGraph() {
        WeightedGraph cliques = Spectra.blocks(240, 6, 1, 0);
        double overlap = OverlapMeter.of(cliques).clusters(2).measure(sample(cliques, 0.7));
        assertTrue(overlap > 0.98, "overlap " + overlap);
    }

    @Test
    void impossibleRequestsAreRefused() {
        OverlapMeter meter = OverlapMeter.of(BLOCKS);
        assertThrows(IllegalArgumentException.class, () -> meter.clusters(1));
        assertThrows(IllegalArgumentException.class, () -> meter.clusters(301));
        assertThrows(IllegalArgumentException.class, () -> meter.measure(Fixtures.grid(3, 1)));
    }
}
