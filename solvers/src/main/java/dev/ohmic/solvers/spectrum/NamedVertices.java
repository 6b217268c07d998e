package dev.ohmic.solvers.spectrum;

import dev.ohmic.graph.WeightedGraph;
import dev.ohmic.graph.jgrapht.IndexedGraph;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The vertices of a JGraphT original, by which a second graph is put onto the same numbers. */
final class NamedVertices {
    private final Map<Object, Integer> numbers = new HashMap<>();

    NamedVertices(List<?> vertices) {
        vertices.forEach(vertex -> numbers.put(vertex, numbers.size()));
    }

    WeightedGraph renumber(IndexedGraph<?, ?> other) {
        int[] number = other.vertices().stream().mapToInt(this::numberOf).toArray();
        WeightedGraph edges = other.weighted();
        WeightedGraph.Builder builder = WeightedGraph.builder(numbers.size());
        for (int edge = 0; edge < edges.edgeCount(); edge++) {
            builder.add(number[edges.source(edge)], number[edges.target(edge)], edges.weight(edge));
        }
        return builder.build();
    }

    private int numberOf(Object vertex) {
        Integer number = numbers.get(vertex);
        if (number == null) {
            throw new IllegalArgumentException("the original has no vertex " + vertex);
        }
        return number;
    }
}
