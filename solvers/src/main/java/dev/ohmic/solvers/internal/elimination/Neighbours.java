package dev.ohmic.solvers.internal.elimination;

import dev.ohmic.graph.WeightedGraph;

/** Each vertex's neighbours in compressed rows, with no weights. */
final class Neighbours {
    final int[] start;
    final int[] vertices;

    Neighbours(WeightedGraph graph) {
        int n = graph.vertexCount();
        start = new int[n + 1];
        for (int edge = 0; edge < graph.edgeCount(); edge++) {
            start[graph.source(edge)]++;
            start[graph.target(edge)]++;
        }
        for (int vertex = 0; vertex < n; vertex++) {
            start[vertex + 1] += start[vertex];
        }
        vertices = new int[start[n]];
        for (int edge = graph.edgeCount() - 1; edge >= 0; edge--) {
            vertices[--start[graph.source(edge)]] = graph.target(edge);
            vertices[--start[graph.target(edge)]] = graph.source(edge);
        }
    }

    int vertexCount() {
        return start.length - 1;
    }

    int count(int vertex) {
        return start[vertex + 1] - start[vertex];
    }
}
