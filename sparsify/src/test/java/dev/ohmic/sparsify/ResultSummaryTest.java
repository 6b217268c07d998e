package dev.ohmic.sparsify;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.ohmic.graph.WeightedGraph;
import dev.ohmic.solvers.spectrum.Distortion;
import dev.ohmic.solvers.spectrum.Grade;
import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.Test;

class ResultSummaryTest {
    private static final WeightedGraph CLIQUE = TestGraphs.clique(80);

    private static ResultSummary of(Grade grade) {
        return Verifier.defaults().verify(CLIQUE, CLIQUE).regraded(measured -> grade);
    }

    private static void assertWarns(String words, ResultSummary summary) {
        assertTrue(summary.warnings().stream().anyMatch(warning -> warning.contains(words)), summary.toString());
    }

    @Test
    void theFieldsKeepTheirNamesAndOrder() {
        Sparsification result = Sparsifier.epsilon(0.5).seed(3).sparsify(CLIQUE);
        ResultSummary summary = result.summary(Duration.ofMillis(250));
        assertEquals(
                "vertices edges components directed asked grade verdict keptEdges lambdaMin lambdaMax distortion distortionBound conditionNumber conditionBound failureProbability method unchanged extraComponents verified seed kernels streamed passes",
                String.join(" ", summary.fields().keySet()));
        assertEquals((long) result.graph().edgeCount(), summary.fields().get("keptEdges"));
        assertEquals(
                result.distortion().lambdaMax() / result.distortion().lambdaMin(),
                summary.fields().get("conditionNumber"));
        assertTrue(summary.lines().get(1).contains(" in 0.25 s, with seed 3"), summary.toString());
        assertTrue(summary.lines().get(2).matches("good: .*meets epsilon 0.5"), summary.toString());
        assertEquals(List.of(), summary.warnings());
    }

    @Test
    void whatWasNotMeasuredHasNoField() {
        ResultSummary summary = Sparsifier.edges(400).verify(false).stream(CLIQUE.asEdgeSource())
                .summary();
        assertEquals(true, summary.fields().get("streamed"));
        assertFalse(summary.fields().containsKey("distortionBound"));
    }

    @Test
    void aPrintedBoundIsRoundedUp() {
        assertEquals(
                "distortion 0.49 (eigenvalues 0.6 to 1.49); at most 0.4991, except with probability 0.0001",
                of(Grade.of(Distortion.of(0.6, 0.6, 1.49, 1.49901, 1e-4)))
                        .lines()
                        .get(3));
    }

    @Test
    void aBoundOfOneOrMoreWarnsThoughItsEstimateIsUnderOne() {
        Distortion distortion = Distortion.of(0.2, 0.21, 1.95, 2.01, 1e-4);
        assertWarns("1 or more", of(Grade.of(distortion)));
        assertWarns("1 or more", of(Grade.ofEpsilon(distortion, 2)));
    }

    @Test
    void aBoundFarAboveItsEstimateWarns() {
        assertWarns("far above its estimate", of(Grade.of(Distortion.of(0.3, 0.9, 1.1, 1.1, 1e-4))));
    }

    @Test
    void aGraphThatComesBackWarnsOnlyIfNoBoundCouldBeProven() {
        assertEquals(
                List.of(),
                Sparsifier.epsilon(0.5).sparsify(TestGraphs.clique(4)).summary().warnings());
        WeightedGraph faint = TestGraphs.of(120, (u, v) -> u / 60 == v / 60 ? 1 : 1e-30);
        Sparsification result = Sparsifier.epsilon(0.5).sparsify(faint);
        // This is at the edge of double precision. Either outcome is right, but a silent return of the input is not.
        assertTrue(
                result.keptEdgeCount() < faint.edgeCount() / 4
                        || result.summary().warnings().get(0).contains("spread too widely"),
                result.summary().toString());
    }
}
