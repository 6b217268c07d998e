package dev.ohmic.lab.report;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.ohmic.graph.WeightedGraph;
import dev.ohmic.graph.run.Execution;
import dev.ohmic.lab.Style;
import dev.ohmic.sparsify.Sparsification;
import dev.ohmic.sparsify.Sparsifier;
import dev.ohmic.sparsify.pass.EdgePasses;
import org.junit.jupiter.api.Test;

class StreamedReportTest {
    private static final int CLIQUE = 300;
    private static final int CLIQUE_EDGES = CLIQUE * (CLIQUE - 1) / 2;
    private static final Execution EXECUTION = Execution.defaults();
    private static final EdgePasses LOLLIPOP = passes(SparsificationReportTest.lollipop(CLIQUE));
    private static final Sparsification RESULT = Sparsifier.epsilon(0.6).stream(LOLLIPOP);

    private static EdgePasses passes(WeightedGraph graph) {
        return EdgePasses.of(graph.asEdgeSource(), EXECUTION);
    }

    @Test
    void aSampleGivesTheTrueDegreesAndAboutTheTrueLeverages() {
        Original original = SampledOriginal.of(LOLLIPOP, RESULT.graph(), 0, 1, EXECUTION);
        assertTrue(original.edges().edgeCount() < CLIQUE_EDGES / 3);
        assertEquals(CLIQUE - 1 + 7, original.degree(0));
        assertEquals(CLIQUE - 1, original.neighbourCounts()[5]);
        double[] leverages = original.leverages(EXECUTION);
        double edges = 0;
        double rank = 0;
        for (int edge = 0; edge < leverages.length; edge++) {
            boolean bridge = original.edges().target(edge) == CLIQUE;
            assertEquals(bridge ? 7 : 1, original.edges().weight(edge));
            assertEquals(bridge, leverages[edge] == 1);
            edges += original.multiplicity(edge);
            rank += original.multiplicity(edge) * leverages[edge];
        }
        assertEquals(CLIQUE_EDGES, edges, 0.03 * CLIQUE_EDGES);
        // Leverages add up to the rank, by Foster's theorem.
        assertEquals(CLIQUE, rank, 0.1 * CLIQUE);
    }

    @Test
    void thePageKeepsTheTrueVerdictAndSaysWhatRestsOnTheSample() {
        String html = SparsificationReport.of(LOLLIPOP, RESULT, 0)
                .report(Style.defaults())
                .html();
        assertTrue(html.contains("which meets epsilon 0.6."));
        assertTrue(html.contains("Before: 44,851 edges"));
        for (String figure : html.split("<figure id=\"", -1)) {
            if (figure.contains("</figure>")) {
                boolean exact = figure.startsWith("neighbours") || figure.startsWith("weighted-degrees");
                assertEquals(
                        !exact,
                        figure.substring(0, figure.indexOf("</figure>")).contains("stand-in"),
                        figure.substring(0, 20));
            }
        }
    }

    @Test
    void aSmallGraphIsReportedOnWhole() {
        assertFalse(SparsificationReport.of(LOLLIPOP, RESULT)
                .report(Style.defaults())
                .html()
                .contains("stand-in"));
    }

    @Test
    void aResultOfOtherEdgesIsRefused() {
        EdgePasses other = passes(SparsificationReportTest.lollipop(10));
        assertThrows(IllegalArgumentException.class, () -> SparsificationReport.of(other, RESULT));
    }
}
