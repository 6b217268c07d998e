package dev.ohmic.analytics;

import dev.ohmic.graph.jgrapht.IndexedGraph;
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
        return indexed.byVertex(value::applyAsDouble);
    }

    /** From a function of the position of each JGraphT edge. */
    Map<E, Double> byEdge(IntToDoubleFunction value) {
        return indexed.byEdge(value::applyAsDouble);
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

    static <K> Double lookUp(Map<K, Double> scores, K key, String kind) {
        Double score = scores.get(key);
        if (score == null) {
            throw new IllegalArgumentException("the graph has no " + kind + " " + key);
        }
        return score;
    }
}
