package dev.ohmic.sparsify;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import dev.ohmic.graph.WeightedGraph;
import org.junit.jupiter.api.Test;

/** The other side of each choice needs a small heap, so the command line's tests have it. */
class MemoryChoiceTest {
    private static final WeightedGraph CLIQUE = TestGraphs.clique(60);

    @Test
    void edgesThatFitAreSparsifiedInMemory() {
        Sparsifier sparsifier = Sparsifier.edges(400).verify(false);
        Sparsification result = sparsifier.sparsifyOrStream(CLIQUE.asEdgeSource());
        assertFalse(result.streamed());
        assertEquals(sparsifier.sparsify(CLIQUE).graph(), result.graph());
        assertFalse(sparsifier.streamingSavesMemory(CLIQUE));
    }

    @Test
    void streamingCanBeAskedFor() {
        Sparsifier sparsifier = Sparsifier.edges(400).verify(false).streaming(true);
        assertEquals(0, sparsifier.edgesInMemory());
        assertEquals(true, sparsifier.sparsifyOrStream(CLIQUE.asEdgeSource()).streamed());
    }

    @Test
    void aMethodThatCannotStreamIsNeverAskedTo() {
        assertEquals(
                Long.MAX_VALUE,
                Sparsifier.edges(400).method(SamplingMethod.UNIFORM).edgesInMemory());
    }
}
