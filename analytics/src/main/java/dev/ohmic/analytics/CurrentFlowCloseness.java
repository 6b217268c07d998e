package dev.ohmic.analytics;

import java.util.Map;
import java.util.function.ToDoubleFunction;
import org.jgrapht.Graph;
import org.jgrapht.alg.interfaces.VertexScoringAlgorithm;

/**
 * Current-flow closeness (Brandes and Fleischer 2005), or information centrality: one over the sum of a vertex's
 * effective resistances to all others, as in NetworkX. On a disconnected graph the sum is over the vertex's own
 * component, so scores compare only within one; an isolated vertex has 0.
 *
 * <p>Small and nearly planar components are exact, by selected inversion. Others are estimated by random projection, in linear memory and at
 * one Laplacian solve for each sample.
 *
 * @param <V> the vertex class
 * @param <E> the edge class
 */
public final class CurrentFlowCloseness<V, E> implements VertexScoringAlgorithm<V, Double> {
    private final Snapshot<V, E> snapshot;
    private final Once<Map<V, Double>> scores;

    public CurrentFlowCloseness(Graph<V, E> graph) {
        this(graph, AnalysisOptions.defaults());
    }

    public CurrentFlowCloseness(Graph<V, E> graph, AnalysisOptions options) {
        this(graph, graph::getEdgeWeight, options);
    }

    /** Takes the weights from a function of the edges. */
    public CurrentFlowCloseness(Graph<V, E> graph, ToDoubleFunction<? super E> weight) {
        this(graph, weight, AnalysisOptions.defaults());
    }

    public CurrentFlowCloseness(Graph<V, E> graph, ToDoubleFunction<? super E> weight, AnalysisOptions options) {
        snapshot = new Snapshot<>(graph, weight, options);
        scores = new Once<>(() -> snapshot.byVertex(snapshot.network.closeness()::value));
    }

    @Override
    public Map<V, Double> getScores() {
        return scores.get();
    }

    @Override
    public Double getVertexScore(V vertex) {
        return Snapshot.lookUp(getScores(), vertex, "vertex");
    }

    /** How accurate the scores are. */
    public Precision getPrecision() {
        return snapshot.network.closeness().precision();
    }
}
