package dev.ohmic.analytics;

import java.util.Map;
import java.util.function.ToDoubleFunction;
import org.jgrapht.Graph;
import org.jgrapht.alg.interfaces.EdgeScoringAlgorithm;

/**
 * The chance that each edge is in a random spanning tree of its component, where a tree's chance is in proportion to
 * the product of its weights. It is the edge's weight times its {@link EffectiveResistance}, and has the same cost. It is
 * also called the leverage. A bridge has 1, a loop has 0, and the scores sum to the vertices less the components.
 *
 * @param <V> the vertex class
 * @param <E> the edge class
 */
public final class SpanningEdgeCentrality<V, E> implements EdgeScoringAlgorithm<E, Double> {
    private final Snapshot<V, E> snapshot;
    private final Once<Map<E, Double>> scores;

    public SpanningEdgeCentrality(Graph<V, E> graph) {
        this(graph, AnalysisOptions.defaults());
    }

    public SpanningEdgeCentrality(Graph<V, E> graph, AnalysisOptions options) {
        this(graph, graph::getEdgeWeight, options);
    }

    /** Takes the weights from a function of the edges. */
    public SpanningEdgeCentrality(Graph<V, E> graph, ToDoubleFunction<? super E> weight) {
        this(graph, weight, AnalysisOptions.defaults());
    }

    public SpanningEdgeCentrality(Graph<V, E> graph, ToDoubleFunction<? super E> weight, AnalysisOptions options) {
        snapshot = new Snapshot<>(graph, weight, options);
        scores = new Once<>(() -> snapshot.shared(snapshot.network.leverages()));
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
        return snapshot.network.leverages().precision();
    }
}
