package dev.ohmic.sparsify;

import dev.ohmic.graph.WeightedGraph;
import dev.ohmic.graph.jgrapht.IndexedGraph;
import dev.ohmic.graph.jgrapht.JGraphTGraphs;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Supplier;
import org.jgrapht.Graph;
import org.jgrapht.GraphType;
import org.jgrapht.Graphs;
import org.jgrapht.graph.DefaultDirectedWeightedGraph;
import org.jgrapht.graph.DefaultGraphType;
import org.jgrapht.graph.DefaultWeightedEdge;

/**
 * A sparsifier of a JGraphT graph. Immutable. Parallel edges and loops are treated as in {@link SparsifiedEdges}.
 *
 * @param <V> the vertex class
 * @param <E> the edge class
 */
public final class Sparsified<V, E> implements Measured {
    private final List<V> vertices;
    private final Graph<V, E> graph;
    private final Sparsification details;
    private final Map<E, E> originals = new HashMap<>();
    private final Map<E, E> keptEdges = new HashMap<>();

    Sparsified(Graph<V, E> input, IndexedGraph<V, E> original, SparsifiedEdges kept, boolean directed) {
        details = kept.details();
        vertices = original.vertices();
        int[] indices = kept.indices();
        double[] weights = kept.weights();
        GraphType type = new DefaultGraphType.Builder(directed, !directed)
                .allowSelfLoops(directed)
                .allowMultipleEdges(indices.length > details.graph().edgeCount())
                .build();
        KeptGraph<V, E> result = new KeptGraph<>(vertices, type);
        for (int at = 0; at < indices.length; at++) {
            E edge = original.edges().get(indices[at]);
            E own = EdgeCopies.carrying(edge, weights[at]);
            // JGraphT compares an edge's ends by identity when it is added to another graph.
            result.addEdge(input.getEdgeSource(edge), input.getEdgeTarget(edge), own);
            result.setEdgeWeight(own, weights[at]);
            originals.put(own, edge);
            keptEdges.put(edge, own);
        }
        graph = result.unmodifiable();
    }

    /**
     * All the vertices and the kept edges, with the sparsifier's weights. Unmodifiable.
     *
     * <p>A {@link DefaultWeightedEdge} holds its weight, so each of those is a clone, with your other fields and the new weight.
     * Any other edge is the original's own object. {@link #original} and {@link #kept} lead from one graph to the other.
     */
    public Graph<V, E> graph() {
        return graph;
    }

    /**
     * The original's edge for one of {@link #graph()}.
     *
     * @throws IllegalArgumentException if it is none of them
     */
    public E original(E edge) {
        E original = originals.get(edge);
        if (original == null) {
            throw new IllegalArgumentException("the sparsifier has no edge " + edge);
        }
        return original;
    }

    /** The edge of {@link #graph()} for one of the original's, unless that was dropped. */
    public Optional<E> kept(E original) {
        return Optional.ofNullable(keptEdges.get(original));
    }

    /** A fresh, modifiable graph with the same vertices and weights, and new edge objects. */
    public Graph<V, DefaultWeightedEdge> copy() {
        if (graph.getType().isUndirected()) {
            return JGraphTGraphs.copyOf(details.graph(), vertices);
        }
        Graph<V, DefaultWeightedEdge> copy = new DefaultDirectedWeightedGraph<>(DefaultWeightedEdge.class);
        Graphs.addAllVertices(copy, vertices);
        WeightedGraph copies = details.graph();
        for (int arc = 0; arc < copies.edgeCount(); arc++) {
            V head = vertices.get(copies.target(arc) - vertices.size());
            Graphs.addEdge(copy, vertices.get(copies.source(arc)), head, copies.weight(arc));
        }
        return copy;
    }

    /**
     * Adds all the vertices and the kept edges, with the sparsifier's weights, to a weighted graph, and returns that graph. The
     * edge objects are new, from its edge supplier, so it shares nothing with the original.
     *
     * @throws IllegalArgumentException if the graph is unweighted, has no edge supplier, differs in direction or has no room
     *     for one of the edges; it is then unchanged
     */
    public <F, G extends Graph<V, F>> G copyInto(G target) {
        Supplier<F> supplier = target.getEdgeSupplier();
        if (supplier == null || !target.getType().isWeighted()) {
            throw new IllegalArgumentException(
                    "the graph " + (supplier == null ? "has no edge supplier" : "is unweighted")
                            + "; give another, or a function that makes each edge from the original's and its new weight");
        }
        return copyInto(target, (edge, weight) -> supplier.get());
    }

    /**
     * The same with an edge class of your own: the function makes a new edge from the original's and its new weight. A
     * weighted graph is given that weight too.
     *
     * @throws IllegalArgumentException if the graph differs in direction or has no room for one of the edges, or the function
     *     returns an edge twice or one that holds the original's weight; the graph is then unchanged
     */
    public <F, G extends Graph<V, F>> G copyInto(G target, BiFunction<? super E, Double, ? extends F> newEdge) {
        EdgeCopies.add(graph, this::original, target, newEdge);
        return target;
    }

    @Override
    public ResultSummary summary() {
        return details.summary();
    }

    /**
     * All else that is known of the result. Its vertex numbers follow the original's {@code vertexSet()}; for arcs, they
     * are those of the {@linkplain Sparsifier#directed graph of copies}.
     */
    public Sparsification details() {
        return details;
    }

    @Override
    public String toString() {
        return details.toString();
    }
}
