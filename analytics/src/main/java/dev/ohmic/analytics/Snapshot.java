package dev.ohmic.analytics;

import dev.ohmic.graph.jgrapht.IndexedGraph;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;
import org.jgrapht.Graph;

/** A JGraphT graph with its network, and the way back from numbers to its own vertices and edges. */
final class Snapshot<V, E> {
    final IndexedGraph<V, E> indexed;
    final ElectricalNetwork network;

    Snapshot(Graph<V, E> graph, ToDoubleFunction<? super E> weight, AnalysisOptions options) {
        indexed = IndexedGraph.of(graph, weight);
        network = ElectricalNetwork.of(indexed.weighted(), options);
    }

    Map<V, Double> byVertex(IntToDoubleFunction value) {
        return keyed(indexed.vertices(), value);
    }

    /** From a function of the position of each JGraphT edge. */
    Map<E, Double> byEdge(IntToDoubleFunction value) {
        return keyed(indexed.edges(), value);
    }

    /** Parallel edges share their pair's score by weight; what carries no current gets 0. */
    Map<E, Double> shared(Scores scores) {
        return byEdge(position -> share(scores::value, position));
    }

    /** The same for a current from each pair's lower end, turned to run from the edge's own source. */
    double signedShare(IntToDoubleFunction ofEdge, int position) {
        double upwards = share(ofEdge, position);
        return indexed.sourceAt(position) < indexed.targetAt(position) ? upwards : 0 - upwards;
    }

    double share(IntToDoubleFunction ofEdge, int position) {
        int edge = indexed.weightedEdgeAt(position);
        return edge < 0
                ? 0
                : ofEdge.applyAsDouble(edge)
                        * (indexed.weightAt(position) / indexed.weighted().weight(edge));
    }

    private static <K> Map<K, Double> keyed(List<K> keys, IntToDoubleFunction value) {
        Map<K, Double> map = new LinkedHashMap<>((int) (keys.size() / 0.75) + 1);
        for (int index = 0; index < keys.size(); index++) {
            map.put(keys.get(index), value.applyAsDouble(index));
        }
        return Collections.unmodifiableMap(map);
    }

    static <K> Double lookUp(Map<K, Double> scores, K key, String kind) {
        Double score = scores.get(key);
        if (score == null) {
            throw new IllegalArgumentException("the graph has no " + kind + " " + key);
        }
        return score;
    }
}
