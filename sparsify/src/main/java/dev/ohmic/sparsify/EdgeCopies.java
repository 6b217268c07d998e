package dev.ohmic.sparsify;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.UnaryOperator;
import org.jgrapht.Graph;
import org.jgrapht.GraphType;
import org.jgrapht.Graphs;
import org.jgrapht.graph.DefaultEdge;
import org.jgrapht.graph.DefaultWeightedEdge;
import org.jgrapht.graph.WeightedPseudograph;

/** Copies a result into a user's graph. JGraphT drops an edge that it cannot add in silence, so all are checked first. */
final class EdgeCopies {
    private static final Graph<Object, DefaultWeightedEdge> WRITER =
            new WeightedPseudograph<>(DefaultWeightedEdge.class);

    private EdgeCopies() {}

    /** A clone at a new weight if the edge holds its own, and otherwise the edge itself. */
    @SuppressWarnings("unchecked") // A clone has the class of its original.
    static <E> E carrying(E edge, double weight) {
        if (!(edge instanceof DefaultWeightedEdge weighted)) {
            return edge;
        }
        DefaultWeightedEdge clone = (DefaultWeightedEdge) weighted.clone();
        // Only a graph can write the weight, and any weighted one writes it into the object.
        WRITER.setEdgeWeight(clone, weight);
        return (E) clone;
    }

    static <V, E, F> void add(
            Graph<V, E> result,
            UnaryOperator<E> originalOf,
            Graph<V, F> target,
            BiFunction<? super E, Double, ? extends F> newEdge) {
        requireRoom(result, target);
        Map<F, E> copies = new LinkedHashMap<>();
        for (E edge : result.edgeSet()) {
            E original = originalOf.apply(edge);
            F copy = newEdge.apply(original, result.getEdgeWeight(edge));
            // JGraphT's own edge classes hold their weight, and so does any edge of an unweighted graph.
            boolean shared = copy == original
                    && (edge instanceof DefaultWeightedEdge
                            || edge instanceof DefaultEdge
                            || !target.getType().isWeighted());
            if (copy == null || shared || target.containsEdge(copy) || copies.put(copy, edge) != null) {
                throw new IllegalArgumentException(
                        "each kept edge needs a new object that equals no other, but the one " + between(result, edge)
                                + " got " + (shared ? "the original's own" : copy));
            }
        }
        Graphs.addAllVertices(target, result.vertexSet());
        copies.forEach((copy, edge) -> {
            target.addEdge(result.getEdgeSource(edge), result.getEdgeTarget(edge), copy);
            if (target.getType().isWeighted()) {
                target.setEdgeWeight(copy, result.getEdgeWeight(edge));
            }
        });
    }

    private static <V, E> void requireRoom(Graph<V, E> result, Graph<V, ?> target) {
        GraphType type = target.getType();
        if (type.isDirected() != result.getType().isDirected()) {
            throw new IllegalArgumentException("the sparsifier is " + (type.isDirected() ? "undirected" : "directed")
                    + ", and so must be the graph that it is copied into");
        }
        for (E edge : result.edgeSet()) {
            V source = result.getEdgeSource(edge);
            V sink = result.getEdgeTarget(edge);
            if (!type.isAllowingSelfLoops() && source.equals(sink)) {
                throw new IllegalArgumentException("the graph allows no loops, and " + source + " has one");
            }
            if (!type.isAllowingMultipleEdges()
                    && (target.containsEdge(source, sink)
                            || result.getAllEdges(source, sink).size() > 1)) {
                throw new IllegalArgumentException(
                        "the graph allows no parallel edges, and would have two " + between(result, edge));
            }
        }
    }

    private static <V, E> String between(Graph<V, E> graph, E edge) {
        return "between " + graph.getEdgeSource(edge) + " and " + graph.getEdgeTarget(edge);
    }
}
