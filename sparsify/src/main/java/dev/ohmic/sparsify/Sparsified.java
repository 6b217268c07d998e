package dev.ohmic.sparsify;

import dev.ohmic.graph.jgrapht.IndexedGraph;
import dev.ohmic.graph.jgrapht.JGraphTGraphs;
import dev.ohmic.solvers.spectrum.Distortion;
import java.util.List;
import java.util.stream.IntStream;
import org.jgrapht.Graph;
import org.jgrapht.graph.DefaultWeightedEdge;

/**
 * A sparsifier of a JGraphT graph. Immutable. Parallel edges and loops are treated as in {@link SparsifiedEdges}.
 *
 * @param <V> the vertex class
 * @param <E> the edge class
 */
public final class Sparsified<V, E> {
    private final List<V> vertices;
    private final Graph<V, E> graph;
    private final Sparsification details;

    Sparsified(IndexedGraph<V, E> original, Sparsification details, long seed) {
        this.details = details;
        vertices = original.vertices();
        int count = original.edges().size();
        int[] sources = IntStream.range(0, count).map(original::sourceAt).toArray();
        int[] targets = IntStream.range(0, count).map(original::targetAt).toArray();
        SparsifiedEdges kept = new SparsifiedEdges(
                sources,
                targets,
                IntStream.range(0, count).mapToDouble(original::weightAt).toArray(),
                details,
                seed);
        KeptGraph<V, E> result = new KeptGraph<>(vertices);
        int[] indices = kept.indices();
        double[] weights = kept.weights();
        for (int at = 0; at < indices.length; at++) {
            E edge = original.edges().get(indices[at]);
            result.addEdge(vertices.get(sources[indices[at]]), vertices.get(targets[indices[at]]), edge);
            result.setEdgeWeight(edge, weights[at]);
        }
        graph = result.unmodifiable();
    }

    /**
     * All the vertices and the kept edge objects of the original, with weights of its own. Unmodifiable. Asking it for the
     * weight of an edge that was dropped throws an {@link IllegalArgumentException}.
     */
    public Graph<V, E> graph() {
        return graph;
    }

    /** A fresh, modifiable graph with the same vertices and weights, and new edge objects. */
    public Graph<V, DefaultWeightedEdge> copy() {
        return JGraphTGraphs.copyOf(details.graph(), vertices);
    }

    /** As {@link Sparsification#distortion()}. */
    public Distortion distortion() {
        return details.distortion();
    }

    /** As {@link Sparsification#conditionNumber()}. */
    public double conditionNumber() {
        return details.conditionNumber();
    }

    /** As {@link Sparsification#conditionBound()}. */
    public double conditionBound() {
        return details.conditionBound();
    }

    /** As {@link Sparsification#passes()}. */
    public long passes() {
        return details.passes();
    }

    /** As {@link Sparsification#summary()}. */
    public ResultSummary summary() {
        return details.summary();
    }

    /** All else that is known of the result. Its vertex numbers follow the original's {@code vertexSet()}. */
    public Sparsification details() {
        return details;
    }
}
