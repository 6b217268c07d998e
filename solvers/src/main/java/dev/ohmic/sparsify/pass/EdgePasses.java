package dev.ohmic.sparsify.pass;

import dev.ohmic.graph.EdgeSource;
import dev.ohmic.graph.run.Execution;
import java.io.Serializable;

/**
 * Edges that can be read in passes, on the vertices {@code 0 .. vertexCount() - 1}. Implement this to sparsify on an
 * engine of your own.
 *
 * <p>Each pair appears once, with {@code source < target} and a positive, finite weight. For one seed to give one result,
 * every pass must meet the edges in the same order and merge in the same pattern.
 */
public interface EdgePasses {
    int vertexCount();

    long edgeCount();

    /** Folds every partition, and merges the states. */
    <S extends Serializable> S run(EdgePass<S> pass);

    /** Passes over an edge source, on this machine's threads. */
    static EdgePasses of(EdgeSource edges, Execution execution) {
        return new LocalPasses(edges, execution);
    }
}
