package dev.ohmic.analytics;

import java.util.function.ToDoubleFunction;
import org.jgrapht.Graph;

/**
 * The Kirchhoff index, or effective graph resistance: the sum of the effective resistances of all pairs (Klein and
 * Randic 1993). The method and cost are those of {@link CurrentFlowCloseness}.
 *
 * @param <V> the vertex class
 * @param <E> the edge class
 */
public final class KirchhoffIndex<V, E> {
    private final Snapshot<V, E> snapshot;

    public KirchhoffIndex(Graph<V, E> graph) {
        this(graph, AnalysisOptions.defaults());
    }

    public KirchhoffIndex(Graph<V, E> graph, AnalysisOptions options) {
        this(graph, graph::getEdgeWeight, options);
    }

    /** Takes the weights from a function of the edges. */
    public KirchhoffIndex(Graph<V, E> graph, ToDoubleFunction<? super E> weight) {
        this(graph, weight, AnalysisOptions.defaults());
    }

    public KirchhoffIndex(Graph<V, E> graph, ToDoubleFunction<? super E> weight, AnalysisOptions options) {
        snapshot = new Snapshot<>(graph, weight, options);
    }

    /** The index; infinite if the graph is disconnected. */
    public double getIndex() {
        return snapshot.network.kirchhoffIndex().value();
    }

    /** The sum over only those pairs that share a component. */
    public double getIndexWithinComponents() {
        return snapshot.network.kirchhoffIndexWithinComponents().value();
    }

    /** How accurate the finite sum is. */
    public Precision getPrecision() {
        return snapshot.network.kirchhoffIndexWithinComponents().precision();
    }
}
