package dev.ohmic.solvers.resistance;

import dev.ohmic.graph.WeightedGraph;
import dev.ohmic.graph.jgrapht.IndexedGraph;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The effective resistance and leverage of every edge of a graph, by edge number. Bridges are always exact. */
public final class EdgeResistances {
    private final WeightedGraph graph;
    private final double[] values;
    private final Accuracy accuracy;

    /** Further pairs that were measured, as the edges of a graph. */
    private final @Nullable WeightedGraph pairs;

    private final double[] ofPairs;

    EdgeResistances(WeightedGraph graph, double[] values, Accuracy accuracy) {
        this(graph, values, accuracy, null, new double[0]);
    }

    private EdgeResistances(
            WeightedGraph graph, double[] values, Accuracy accuracy, @Nullable WeightedGraph pairs, double[] ofPairs) {
        this.graph = graph;
        this.values = values;
        this.accuracy = accuracy;
        this.pairs = pairs;
        this.ofPairs = ofPairs;
    }

    EdgeResistances with(WeightedGraph morePairs, PairResistances found) {
        return new EdgeResistances(graph, values, accuracy.with(found.accuracy()), morePairs, found.values);
    }

    public double resistance(int edge) {
        return values[edge];
    }

    /**
     * An edge's weight times its resistance: the leverage score of its row in W^1/2 B, and the chance that a random
     * spanning tree holds it. Leverages sum to the vertices less the components.
     */
    public double leverage(int edge) {
        return values[edge] >= 1 / graph.weight(edge) ? 1 : graph.weight(edge) * values[edge];
    }

    /**
     * The resistance between the ends of an edge, of a loop, or of a pair that {@link Resistances#ofEdgesAndPairs} was given.
     *
     * @throws IllegalArgumentException for any other pair
     */
    public double between(int u, int v) {
        int edge = graph.edgeBetween(u, v);
        if (edge >= 0 || u == v) {
            return u == v ? 0 : values[edge];
        }
        int pair = pairs == null ? -1 : pairs.edgeBetween(u, v);
        if (pair < 0) {
            throw new IllegalArgumentException(
                    "no edge joins " + u + " and " + v + ", and their pair was not asked for");
        }
        return ofPairs[pair];
    }

    /** The leverage of one of the parallel conductors that make up an edge: its weight times the resistance. It is 0 where there is no edge. */
    public double leverageBetween(int u, int v, double weight) {
        int edge = graph.edgeBetween(u, v);
        return edge < 0 ? 0 : weight / graph.weight(edge) * leverage(edge);
    }

    /** A copy of all the resistances. */
    public double[] resistances() {
        return values.clone();
    }

    /** All the leverages, in a fresh array. */
    public double[] leverages() {
        return IntStream.range(0, values.length).mapToDouble(this::leverage).toArray();
    }

    public Accuracy accuracy() {
        return accuracy;
    }

    @Override
    public String toString() {
        return "EdgeResistances[" + values.length + " edges, " + accuracy + "]";
    }

    /**
     * The same by the edges of a JGraphT graph. Parallel edges have their pair's resistance, and share its leverage by
     * weight. A loop has resistance 0, and like an edge of weight zero it has no leverage. Immutable.
     *
     * @param <E> the edge class
     */
    public static final class ByEdge<E> {
        private final Map<E, Double> resistances;
        private final Map<E, Double> leverages;
        private final Accuracy accuracy;

        ByEdge(IndexedGraph<?, E> indexed, EdgeResistances found) {
            resistances = indexed.byEdge(at -> found.between(indexed.sourceAt(at), indexed.targetAt(at)));
            leverages = indexed.byEdge(
                    at -> found.leverageBetween(indexed.sourceAt(at), indexed.targetAt(at), indexed.weightAt(at)));
            accuracy = found.accuracy;
        }

        public double resistance(E edge) {
            return valueOf(resistances, edge);
        }

        public double leverage(E edge) {
            return valueOf(leverages, edge);
        }

        private double valueOf(Map<E, Double> byEdge, E edge) {
            Double value = byEdge.get(edge);
            if (value == null) {
                throw new IllegalArgumentException("the graph has no edge " + edge);
            }
            return value;
        }

        public Map<E, Double> resistances() {
            return resistances;
        }

        public Map<E, Double> leverages() {
            return leverages;
        }

        public Accuracy accuracy() {
            return accuracy;
        }

        @Override
        public String toString() {
            return "EdgeResistances[" + resistances.size() + " edges, " + accuracy + "]";
        }
    }
}
