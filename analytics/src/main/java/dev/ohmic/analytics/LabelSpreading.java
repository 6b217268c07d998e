package dev.ohmic.analytics;

import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.jgrapht.Graph;

/**
 * Extends the labels of some vertices to all that they can reach (Zhou, Bousquet, Lal, Weston and Schoelkopf 2004). Each
 * class's scores solve (I - a N) x = y, where N = D^-1/2 A D^-1/2 and y marks the class's vertices and adds up to 1. The
 * share a is 0.8, or 0.9 if a vertex has under 20 neighbours on average. A vertex takes the class that scores highest, unless it was given one. A weight is a similarity.
 *
 * <p>It takes 32 or 48 products with the graph for every eight classes. A vertex too far from any label for those to settle
 * its scores copies the vertex at the end of its strongest path.
 *
 * @param <V> the vertex class
 * @param <E> the edge class
 * @param <L> the class of the labels
 */
public final class LabelSpreading<V, E, L> {
    private final Snapshot<V, E> snapshot;
    private final Once<SpreadLabels<L>> spread;
    private final Once<Map<V, L>> labels;
    private final Once<Map<V, Double>> confidences;

    public LabelSpreading(Graph<V, E> graph, Map<V, L> known) {
        this(graph, known, AnalysisOptions.defaults());
    }

    public LabelSpreading(Graph<V, E> graph, Map<V, L> known, AnalysisOptions options) {
        this(graph, graph::getEdgeWeight, known, options);
    }

    /** Takes the weights from a function of the edges. */
    public LabelSpreading(Graph<V, E> graph, ToDoubleFunction<? super E> weight, Map<V, L> known) {
        this(graph, weight, known, AnalysisOptions.defaults());
    }

    public LabelSpreading(
            Graph<V, E> graph, ToDoubleFunction<? super E> weight, Map<V, L> known, AnalysisOptions options) {
        snapshot = new Snapshot<>(graph, weight, options);
        GivenLabels.requireSome(known);
        Map<Integer, L> byNumber = new HashMap<>();
        known.forEach((vertex, label) -> byNumber.put(snapshot.indexed.indexOf(vertex), label));
        spread = new Once<>(() -> snapshot.network.spreadLabels(byNumber));
        labels = new Once<>(() -> named(spread.get(), snapshot.indexed.vertices()));
        confidences = new Once<>(() -> snapshot.byVertex(spread.get()::confidence));
    }

    /** The label of every vertex that one can reach. */
    public Map<V, L> getLabels() {
        return labels.get();
    }

    /** For every vertex, its label's share of its scores: 1 if the label was given, and 0 if there is none. */
    public Map<V, Double> getConfidences() {
        return confidences.get();
    }

    /** The vertices in components that were given no label. */
    public Set<V> getUnreached() {
        return Collections.unmodifiableSet(
                new LinkedHashSet<>(IntStream.of(spread.get().unreached())
                        .mapToObj(snapshot.indexed.vertices()::get)
                        .toList()));
    }

    private static <V, L> Map<V, L> named(SpreadLabels<L> spread, List<V> vertices) {
        Map<V, L> map = new LinkedHashMap<>();
        for (int index = 0; index < vertices.size(); index++) {
            V vertex = vertices.get(index);
            spread.label(index).ifPresent(label -> map.put(vertex, label));
        }
        return Collections.unmodifiableMap(map);
    }
}
