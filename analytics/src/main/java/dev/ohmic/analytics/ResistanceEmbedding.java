package dev.ohmic.analytics;

import dev.ohmic.graph.jgrapht.IndexedGraph;
import dev.ohmic.solvers.resistance.ResistanceMetric;

/**
 * The effective resistance of any pair, without a solve: from a table on a small graph, and on a large one from a point
 * for each vertex, with one coordinate for each sample. Immutable.
 *
 * @param <V> the vertex class
 */
public final class ResistanceEmbedding<V> {
    private final IndexedGraph<V, ?> indexed;
    private final ResistanceMetric metric;

    ResistanceEmbedding(IndexedGraph<V, ?> indexed, ResistanceMetric metric) {
        this.indexed = indexed;
        this.metric = metric;
    }

    /** Infinite between components. */
    public double getResistance(V source, V target) {
        return metric.between(indexed.indexOf(source), indexed.indexOf(target));
    }

    public Precision getPrecision() {
        return Precision.of(metric.accuracy());
    }

    @Override
    public String toString() {
        return "ResistanceEmbedding[" + indexed.vertices().size() + " vertices, " + getPrecision() + "]";
    }
}
