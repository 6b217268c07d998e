package dev.ohmic.sparsify.pass;

import java.io.Serializable;

/**
 * One reading of all edges, as a fold over each partition and a merge of the results. A pass is immutable, and its
 * result depends only on the edges and their order, so a partition may be folded again after a failure. Engines run passes,
 * and only Ohmic writes them; their serial form holds within one version.
 *
 * @param <S> the state of a fold
 */
public interface EdgePass<S extends Serializable> extends Serializable {
    /** The state before any edge. */
    S start();

    /** Adds the edges in the first {@code count} places of the arrays, which are on loan. */
    void add(S state, int[] sources, int[] targets, double[] weights, int count);

    /** Joins the states of two runs of edges, the earlier first. It may change and return either. */
    S merge(S earlier, S later);
}
