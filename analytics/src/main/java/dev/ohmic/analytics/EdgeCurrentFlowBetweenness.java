package dev.ohmic.analytics;

import java.util.Map;
import java.util.function.ToDoubleFunction;
import org.jgrapht.Graph;
import org.jgrapht.alg.interfaces.EdgeScoringAlgorithm;

/**
 * The size of the current in each edge when one unit flows between two vertices, summed over all pairs and divided by
 * (n - 1)(n - 2), as in NetworkX; by 1 if n is 2. A pair in different components carries no current. Parallel edges share
 * by weight, and a loop has 0.
 *
 * <p>The method and cost are those of {@link CurrentFlowBetweenness}. Bridges are always exact.
 *
 * @param <V> the vertex class
 * @param <E> the edge class
 */
public final class EdgeCurrentFlowBetweenness<V, E> implements EdgeScoringAlgorithm<E, Double> {
    private final Snapshot<V, E> snapshot;
    private final Once<Map<E, Double>> scores;

    public EdgeCurrentFlowBetweenness(Graph<V, E> graph) {
        this(graph, AnalysisOptions.defaults());
    }

    public EdgeCurrentFlowBetweenness(Graph<V, E> graph, AnalysisOptions options) {
        this(graph, graph::getEdgeWeight, options);
    }

    /** Takes the weights from a function of the edges. */
    public EdgeCurrentFlowBetweenness(Graph<V, E> graph, ToDoubleFunction<? super E> weight) {
        this(graph, weight, AnalysisOptions.defaults());
    }

    public EdgeCurrentFlowBetweenness(Graph<V, E> graph, ToDoubleFunction<? super E> weight, AnalysisOptions options) {
        snapshot = new Snapshot<>(graph, weight, options);
        scores = new Once<>(() -> snapshot.shared(snapshot.network.edgeBetweenness()));
    }

    @Override
    public Map<E, Double> getScores() {
        return scores.get();
    }

    @Override
    public Double getEdgeScore(E edge) {
        return Snapshot.lookUp(getScores(), edge, "edge");
    }

    /** How accurate the scores are. */
    public Precision getPrecision() {
        return snapshot.network.edgeBetweenness().precision();
    }
}
