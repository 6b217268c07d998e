package dev.ohmic.analytics;

import java.util.Map;
import java.util.function.ToDoubleFunction;
import org.jgrapht.Graph;
import org.jgrapht.alg.interfaces.VertexScoringAlgorithm;

/**
 * Current-flow, or random-walk, betweenness (Newman 2005): the current that passes through a vertex when one unit flows
 * between two others, averaged over all (n - 1)(n - 2) / 2 such pairs, as in NetworkX. A pair in different components
 * carries no current, and still counts in the average.
 *
 * <p>Trees and small components are exact, the latter in time n^3 + m n log n. Large ones are estimated by a Cauchy
 * sketch, in linear memory and at one Laplacian solve for each sample. The error is then relative to the length of the
 * vector of scores, so a score near zero has few correct digits.
 *
 * @param <V> the vertex class
 * @param <E> the edge class
 */
public final class CurrentFlowBetweenness<V, E> implements VertexScoringAlgorithm<V, Double> {
    private final Snapshot<V, E> snapshot;
    private final Once<Map<V, Double>> scores;

    public CurrentFlowBetweenness(Graph<V, E> graph) {
        this(graph, AnalysisOptions.defaults());
    }

    public CurrentFlowBetweenness(Graph<V, E> graph, AnalysisOptions options) {
        this(graph, graph::getEdgeWeight, options);
    }

    /** Takes the weights from a function of the edges. */
    public CurrentFlowBetweenness(Graph<V, E> graph, ToDoubleFunction<? super E> weight) {
        this(graph, weight, AnalysisOptions.defaults());
    }

    public CurrentFlowBetweenness(Graph<V, E> graph, ToDoubleFunction<? super E> weight, AnalysisOptions options) {
        snapshot = new Snapshot<>(graph, weight, options);
        scores = new Once<>(() -> snapshot.byVertex(snapshot.network.betweenness()::value));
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
        return snapshot.network.betweenness().precision();
    }
}
