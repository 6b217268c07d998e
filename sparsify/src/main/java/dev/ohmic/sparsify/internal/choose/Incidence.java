package dev.ohmic.sparsify.internal.choose;

import dev.ohmic.graph.WeightedGraph;
import java.util.Arrays;

/** The edges at each vertex of a graph, in compressed rows. */
final class Incidence {
    private final int[] start;
    private final int[] edges;
    private final int[] neighbours;

    Incidence(WeightedGraph graph) {
        int n = graph.vertexCount();
        start = new int[n + 1];
        for (int edge = 0; edge < graph.edgeCount(); edge++) {
            start[graph.source(edge) + 1]++;
            start[graph.target(edge) + 1]++;
        }
        for (int vertex = 0; vertex < n; vertex++) {
            start[vertex + 1] += start[vertex];
        }
        edges = new int[start[n]];
        neighbours = new int[start[n]];
        int[] cursor = Arrays.copyOf(start, n);
        for (int edge = 0; edge < graph.edgeCount(); edge++) {
            place(cursor[graph.source(edge)]++, edge, graph.target(edge));
            place(cursor[graph.target(edge)]++, edge, graph.source(edge));
        }
    }

    private void place(int entry, int edge, int neighbour) {
        edges[entry] = edge;
        neighbours[entry] = neighbour;
    }

    /** A vertex's entries are those from {@code start(v)} up to {@code start(v + 1)}. */
    int start(int vertex) {
        return start[vertex];
    }

    int edge(int entry) {
        return edges[entry];
    }

    int neighbour(int entry) {
        return neighbours[entry];
    }
}
