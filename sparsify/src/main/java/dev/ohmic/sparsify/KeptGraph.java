package dev.ohmic.sparsify;

import java.io.Serializable;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import org.jgrapht.Graph;
import org.jgrapht.GraphType;
import org.jgrapht.Graphs;
import org.jgrapht.graph.AbstractBaseGraph;
import org.jgrapht.graph.AsUnmodifiableGraph;
import org.jgrapht.graph.FastLookupGraphSpecificsStrategy;
import org.jgrapht.graph.IntrusiveEdgesSpecifics;

/**
 * A weighted graph on another graph's edge objects, which it never looks inside. JGraphT's own classes store an
 * edge's ends and weight in a DefaultEdge itself, where they belong to the original.
 */
final class KeptGraph<V, E> extends AbstractBaseGraph<V, E> {
    private static final long serialVersionUID = 1;

    KeptGraph(List<V> vertices, GraphType type) {
        super(null, null, type.asWeighted(), new Storage<>());
        Graphs.addAllVertices(this, vertices);
    }

    Graph<V, E> unmodifiable() {
        return new Frozen<>(this);
    }

    /** JGraphT's unmodifiable view lets weights be changed. */
    private static final class Frozen<V, E> extends AsUnmodifiableGraph<V, E> {
        private static final long serialVersionUID = 1;

        Frozen(Graph<V, E> graph) {
            super(graph);
        }

        @Override
        public void setEdgeWeight(E edge, double weight) {
            throw new UnsupportedOperationException("this graph is unmodifiable; use copy()");
        }
    }

    private static final class Storage<V, E> extends FastLookupGraphSpecificsStrategy<V, E> {
        private static final long serialVersionUID = 1;

        @Override
        public Function<GraphType, IntrusiveEdgesSpecifics<V, E>> getIntrusiveEdgesSpecificsFactory() {
            return type -> new Table<>();
        }
    }

    private record Row<V>(V source, V target, double weight) implements Serializable {}

    private static final class Table<V, E> implements IntrusiveEdgesSpecifics<V, E> {
        private static final long serialVersionUID = 1;

        private final LinkedHashMap<E, Row<V>> rows = new LinkedHashMap<>();

        private Row<V> rowOf(E edge) {
            Row<V> row = rows.get(edge);
            if (row == null) {
                throw new IllegalArgumentException("the sparsifier has no edge " + edge
                        + "; kept(edge) leads from the original's edges to its own");
            }
            return row;
        }

        @Override
        public V getEdgeSource(E edge) {
            return rowOf(edge).source();
        }

        @Override
        public V getEdgeTarget(E edge) {
            return rowOf(edge).target();
        }

        @Override
        public double getEdgeWeight(E edge) {
            return rowOf(edge).weight();
        }

        @Override
        public void setEdgeWeight(E edge, double weight) {
            rows.put(edge, new Row<>(getEdgeSource(edge), getEdgeTarget(edge), weight));
        }

        @Override
        public boolean add(E edge, V source, V target) {
            return rows.putIfAbsent(edge, new Row<>(source, target, DEFAULT_EDGE_WEIGHT)) == null;
        }

        @Override
        public boolean containsEdge(E edge) {
            return rows.containsKey(edge);
        }

        @Override
        public Set<E> getEdgeSet() {
            return rows.keySet();
        }

        @Override
        public void remove(E edge) {
            rows.remove(edge);
        }
    }
}
