package dev.ohmic.sparsify.internal.choose;

import dev.ohmic.graph.WeightedGraph;
import java.util.Arrays;
import java.util.function.IntToDoubleFunction;

/** A reweighted subgraph H of the host graph G. */
final class Subgraph {
    /** The number in G of each edge, in rising order. */
    final int[] edges;

    final WeightedGraph graph;

    /** The weights are by place in {@code edges}. */
    Subgraph(WeightedGraph host, int[] edges, IntToDoubleFunction weight) {
        double[] weights = new double[edges.length];
        Arrays.setAll(weights, weight);
        this.edges = edges;
        graph = host.subgraph(edges, weights);
    }
}
