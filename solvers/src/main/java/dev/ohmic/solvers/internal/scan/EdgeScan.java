package dev.ohmic.solvers.internal.scan;

import dev.ohmic.graph.EdgeSource;
import dev.ohmic.graph.run.Execution;
import java.io.Serializable;

/** Edges that can be folded again and again, in one order. Each pair appears once, with its lower end first. */
public interface EdgeScan {
    int vertexCount();

    long edgeCount();

    /** Folds every partition, and merges the states. */
    <S extends Serializable> S run(EdgeFold<S> fold);

    /** Folds over an edge source, on this machine's threads. */
    static EdgeScan of(EdgeSource edges, Execution execution) {
        return new LocalScan(edges, execution);
    }
}
