package dev.ohmic.graph.jgrapht;

import dev.ohmic.graph.WeightedGraph;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.function.ToDoubleFunction;
import org.jgrapht.Graph;

/**
 * A snapshot of an undirected JGraphT graph as a {@link WeightedGraph}, with the maps between the two.
 *
 * <p>Vertices are numbered in the order of {@code vertexSet()}. Parallel edges add into one edge, and loops and edges of
 * weight zero have none. Later changes to the JGraphT graph are not seen, and it is never changed.
 *
 * @param <V> the vertex class
 * @param <E> the edge class
 */
public final class IndexedGraph<V, E> {
    private final List<V> vertices;
    private final Map<V, Integer> vertexIndex = new HashMap<>();
    private final List<E> edges;
    private final int[] sources;
    private final int[] targets;
    private final double[] weights;
    private final WeightedGraph weighted;

    private IndexedGraph(Graph<V, E> graph, ToDoubleFunction<? super E> weight) {
        vertices = List.copyOf(graph.vertexSet());
        for (V vertex : vertices) {
            vertexIndex.put(vertex, vertexIndex.size());
        }
        edges = List.copyOf(graph.edgeSet());
        sources = new int[edges.size()];
        targets = new int[edges.size()];
        weights = new double[edges.size()];
        for (int position = 0; position < weights.length; position++) {
            E edge = edges.get(position);
            sources[position] = indexOf(graph.getEdgeSource(edge));
            targets[position] = indexOf(graph.getEdgeTarget(edge));
            weights[position] = weight.applyAsDouble(edge);
            if (!(weights[position] >= 0 && weights[position] < Double.POSITIVE_INFINITY)) {
                throw new IllegalArgumentException("the edge between " + graph.getEdgeSource(edge) + " and "
                        + graph.getEdgeTarget(edge) + " has weight " + weights[position]
                        + "; a weight must be finite and not negative");
            }
        }
        weighted = WeightedGraph.of(vertices.size(), sources, targets, weights);
    }

    /**
     * Indexes a graph with its own weights, which are 1 if it is unweighted.
     *
     * @throws IllegalArgumentException if the graph is directed, or a weight is negative, infinite or NaN
     */
    public static <V, E> IndexedGraph<V, E> of(Graph<V, E> graph) {
        return of(graph, graph::getEdgeWeight);
    }

    /** Indexes a graph with weights from a function of its edges. */
    public static <V, E> IndexedGraph<V, E> of(Graph<V, E> graph, ToDoubleFunction<? super E> weight) {
        if (!graph.getType().isUndirected()) {
            throw new IllegalArgumentException(
                    "the graph is directed; pass JGraphTGraphs.undirected(graph), which merges reciprocal arcs");
        }
        return new IndexedGraph<>(graph, weight);
    }

    /** Indexes a graph of any type, with each arc as an edge. */
    static <V, E> IndexedGraph<V, E> ignoringDirection(Graph<V, E> graph) {
        return new IndexedGraph<>(graph, graph::getEdgeWeight);
    }

    public WeightedGraph weighted() {
        return weighted;
    }

    /** The vertices, each at its number. */
    public List<V> vertices() {
        return vertices;
    }

    /** The number of a vertex. */
    public int indexOf(V vertex) {
        Integer index = vertexIndex.get(vertex);
        if (index == null) {
            throw new IllegalArgumentException("the graph has no vertex " + vertex);
        }
        return index;
    }

    /** All of the JGraphT edges, loops included. The methods below take a position in this list. */
    public List<E> edges() {
        return edges;
    }

    /** The number of the source vertex of the JGraphT edge at a position. */
    public int sourceAt(int position) {
        return sources[position];
    }

    /** The number of the target vertex of the JGraphT edge at a position. */
    public int targetAt(int position) {
        return targets[position];
    }

    /** The own weight of the JGraphT edge at a position, without that of edges parallel to it. */
    public double weightAt(int position) {
        return weights[position];
    }

    /** The edge of {@link #weighted()} that the JGraphT edge went into, or -1 for a loop or a weight of zero. */
    public int weightedEdgeAt(int position) {
        return weights[position] == 0 ? -1 : weighted.edgeBetween(sources[position], targets[position]);
    }

    /** A value for each vertex's number, keyed by the vertices and in their order. Unmodifiable. */
    public <T> Map<V, T> byVertex(IntFunction<T> value) {
        return keyed(vertices, value);
    }

    /** A value for each position, keyed by the JGraphT edges and in their order. Unmodifiable. */
    public <T> Map<E, T> byEdge(IntFunction<T> value) {
        return keyed(edges, value);
    }

    private static <K, T> Map<K, T> keyed(List<K> keys, IntFunction<T> value) {
        Map<K, T> map = new LinkedHashMap<>((int) (keys.size() / 0.75) + 1);
        for (int index = 0; index < keys.size(); index++) {
            map.put(keys.get(index), value.apply(index));
        }
        return Collections.unmodifiableMap(map);
    }

    /** The values of some vertices at their numbers, with one value for all others. */
    public double[] spread(Map<? extends V, ? extends Number> values, double elsewhere) {
        double[] byNumber = new double[vertices.size()];
        Arrays.fill(byNumber, elsewhere);
        values.forEach((vertex, value) -> byNumber[indexOf(vertex)] = value.doubleValue());
        return byNumber;
    }

    /** The edges of a second graph, on the numbers that its vertices have here. */
    public WeightedGraph renumber(IndexedGraph<? extends V, ?> other) {
        int[] number = other.vertices.stream().mapToInt(this::indexOf).toArray();
        WeightedGraph.Builder builder = WeightedGraph.builder(vertices.size());
        for (int edge = 0; edge < other.weighted.edgeCount(); edge++) {
            builder.add(
                    number[other.weighted.source(edge)],
                    number[other.weighted.target(edge)],
                    other.weighted.weight(edge));
        }
        return builder.build();
    }
}
