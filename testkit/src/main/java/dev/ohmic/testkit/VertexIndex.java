package dev.ohmic.testkit;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import org.jgrapht.Graph;

/** Numbers the vertices of a JGraphT graph. */
final class VertexIndex<V> {
    private final List<V> vertices;
    private final Map<V, Integer> numbers = new HashMap<>();

    VertexIndex(Collection<V> vertices) {
        this.vertices = List.copyOf(vertices);
        this.vertices.forEach(vertex -> numbers.put(vertex, numbers.size()));
    }

    int size() {
        return vertices.size();
    }

    List<V> vertices() {
        return vertices;
    }

    int of(V vertex) {
        Integer number = numbers.get(vertex);
        if (number == null) {
            throw new IllegalArgumentException("the graph has no vertex " + vertex);
        }
        return number;
    }

    /** All edges of a graph on these vertices, in the order of its edge set. */
    <E> List<Link> links(Graph<V, E> graph, ToDoubleFunction<? super E> weight) {
        if (!graph.getType().isUndirected()) {
            throw new IllegalArgumentException("the graph is directed, and a Laplacian needs an undirected one");
        }
        List<Link> links = new ArrayList<>();
        for (E edge : graph.edgeSet()) {
            V u = graph.getEdgeSource(edge);
            V v = graph.getEdgeTarget(edge);
            links.add(new Link(of(u), of(v), Link.checkWeight(u, v, weight.applyAsDouble(edge))));
        }
        return links;
    }
}
