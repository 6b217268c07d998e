package dev.ohmic.sparsify;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.ohmic.graph.WeightedGraph;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class VerifierTest {
    private static final WeightedGraph CLIQUE = TestGraphs.clique(20);

    /** A clique of n that loses one edge has the eigenvalues 1 - 2 / n and 1. */
    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void aCliqueLessOneEdge(boolean streaming) {
        WeightedGraph other = TestGraphs.of(20, (u, v) -> u + v == 1 ? 0 : 1);
        Verifier verifier = Verifier.defaults().streaming(streaming);
        ResultSummary met = verifier.epsilon(0.11).verify(CLIQUE.asEdgeSource(), other);
        assertEquals(0.1, met.distortion().value(), 1e-6);
        assertEquals(
                List.of("good", "epsilon 0.11", "20 vertices, 190 edges, 1 component"),
                List.of(met.gradeWord(), met.asked(), met.graph()));
        assertEquals(
                List.of(true, streaming),
                List.of(met.fields().get("withinEpsilon"), met.fields().get("streamed")));

        ResultSummary missed = verifier.condition(1.1).verify(CLIQUE.asEdgeSource(), other);
        assertFalse(missed.grade().isMet());
        assertEquals(
                "the condition number 1.11 is over 1.1",
                missed.grade().failure().orElseThrow());

        ResultSummary split =
                verifier.verify(CLIQUE.asEdgeSource(), TestGraphs.of(20, (u, v) -> u / 10 == v / 10 ? 1 : 0));
        assertTrue(split.toString().contains("poor: the result has 1 more component"), split::toString);
        assertThrows(IllegalArgumentException.class, () -> verifier.epsilon(0.5).condition(3));
    }
}
