package dev.ohmic.analytics;

import java.util.HashMap;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import org.jgrapht.Graph;
import org.jgrapht.alg.interfaces.VertexScoringAlgorithm;

/**
 * Extends the values of some vertices to all, so that each of the others is the weighted mean of its neighbours (Zhu,
 * Ghahramani and Lafferty 2003). It is the expected value at the first labelled vertex that a random walk meets: with
 * labels 1 and 0, the chance of meeting a 1 first. A component with no labelled vertex gets NaN.
 *
 * <p>It takes a few Laplacian solves at any size. No value is off by more than 1e-10 of the range of the labels.
 *
 * @param <V> the vertex class
 * @param <E> the edge class
 */
public final class HarmonicInterpolation<V, E> implements VertexScoringAlgorithm<V, Double> {
    private final Snapshot<V, E> snapshot;
    private final Once<Scores> values;
    private final Once<Map<V, Double>> scores;

    public HarmonicInterpolation(Graph<V, E> graph, Map<V, ? extends Number> labels) {
        this(graph, labels, AnalysisOptions.defaults());
    }

    public HarmonicInterpolation(Graph<V, E> graph, Map<V, ? extends Number> labels, AnalysisOptions options) {
        this(graph, graph::getEdgeWeight, labels, options);
    }

    /** Takes the weights from a function of the edges. */
    public HarmonicInterpolation(
            Graph<V, E> graph, ToDoubleFunction<? super E> weight, Map<V, ? extends Number> labels) {
        this(graph, weight, labels, AnalysisOptions.defaults());
    }

    public HarmonicInterpolation(
            Graph<V, E> graph,
            ToDoubleFunction<? super E> weight,
            Map<V, ? extends Number> labels,
            AnalysisOptions options) {
        snapshot = new Snapshot<>(graph, weight, options);
        ElectricalNetwork.requireKnownValues(labels);
        Map<Integer, Double> known = new HashMap<>();
        labels.forEach((vertex, value) -> known.put(snapshot.indexed.indexOf(vertex), value.doubleValue()));
        values = new Once<>(() -> snapshot.network.interpolate(known));
        scores = new Once<>(() -> snapshot.byVertex(values.get()::value));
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
        return values.get().precision();
    }
}
