package dev.ohmic.solvers.resistance;

import dev.ohmic.graph.WeightedGraph;
import dev.ohmic.graph.jgrapht.IndexedGraph;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;

/**
 * The effective resistance between any two vertices of a graph, computed once to be asked many times. Resistance is
 * infinite between components. Immutable and thread-safe.
 */
public abstract class ResistanceMetric {
    final WeightedGraph graph;

    ResistanceMetric(WeightedGraph graph) {
        this.graph = graph;
    }

    /** The resistance of two distinct vertices in one component. */
    abstract double within(int u, int v);

    /** For each vertex, the sum of its resistances to the others in its component. */
    public abstract double[] totals();

    public abstract Accuracy accuracy();

    public final double between(int u, int v) {
        Objects.checkIndex(u, graph.vertexCount());
        Objects.checkIndex(v, graph.vertexCount());
        if (graph.components().of(u) != graph.components().of(v)) {
            return Double.POSITIVE_INFINITY;
        }
        return u == v ? 0 : within(u, v);
    }

    /** The resistance from one vertex to each. */
    public final double[] from(int vertex) {
        return IntStream.range(0, graph.vertexCount())
                .mapToDouble(other -> between(vertex, other))
                .toArray();
    }

    @Override
    public String toString() {
        return "ResistanceMetric[" + accuracy() + "]";
    }

    /**
     * The same by the vertices of a JGraphT graph.
     *
     * @param <V> the vertex class
     */
    public static final class ByVertex<V> {
        private final IndexedGraph<V, ?> indexed;
        private final ResistanceMetric metric;

        ByVertex(IndexedGraph<V, ?> indexed, ResistanceMetric metric) {
            this.indexed = indexed;
            this.metric = metric;
        }

        public double between(V u, V v) {
            return metric.between(indexed.indexOf(u), indexed.indexOf(v));
        }

        /** The resistance from one vertex to each. */
        public Map<V, Double> from(V vertex) {
            int source = indexed.indexOf(vertex);
            return indexed.byVertex(other -> metric.between(source, other));
        }

        public Accuracy accuracy() {
            return metric.accuracy();
        }

        @Override
        public String toString() {
            return metric.toString();
        }
    }
}
