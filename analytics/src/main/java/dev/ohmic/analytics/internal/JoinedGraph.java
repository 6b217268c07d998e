package dev.ohmic.analytics.internal;

import dev.ohmic.graph.WeightedGraph;
import java.util.Arrays;
import java.util.function.IntUnaryOperator;

/** A graph in which the vertices of each of some groups are one node. The other vertices keep their order. */
final class JoinedGraph {
    final WeightedGraph graph;
    private final IntUnaryOperator nodeOf;

    private JoinedGraph(WeightedGraph graph, IntUnaryOperator nodeOf) {
        this.graph = graph;
        this.nodeOf = nodeOf;
    }

    /** Joins groups that share no vertex. */
    static JoinedGraph ofRegions(WeightedGraph whole, int[][] regions) {
        if (Arrays.stream(regions).allMatch(region -> region.length < 2)) {
            return new JoinedGraph(whole, IntUnaryOperator.identity());
        }
        int[] nodes = new int[whole.vertexCount()];
        Arrays.setAll(nodes, vertex -> vertex);
        for (int[] region : regions) {
            int lowest = Arrays.stream(region).min().orElse(0);
            Arrays.stream(region).forEach(vertex -> nodes[vertex] = lowest);
        }
        int count = 0;
        for (int vertex = 0; vertex < nodes.length; vertex++) {
            nodes[vertex] = nodes[vertex] == vertex ? count++ : nodes[nodes[vertex]];
        }
        return join(whole, nodes, count, new int[0], new double[0]);
    }

    /** Adds the ground as the last node. A vertex at a resistance of 0 is part of it, and one at a finite one has an edge to it. */
    static JoinedGraph ofGrounds(WeightedGraph whole, double[] resistances) {
        int ground = (int)
                Arrays.stream(resistances).filter(resistance -> resistance > 0).count();
        int[] nodes = new int[resistances.length];
        int[] leaking = new int
                [(int) Arrays.stream(resistances).filter(JoinedGraph::leaks).count()];
        for (int vertex = 0, next = 0, leaks = 0; vertex < nodes.length; vertex++) {
            nodes[vertex] = resistances[vertex] > 0 ? next++ : ground;
            if (leaks(resistances[vertex])) {
                leaking[leaks++] = vertex;
            }
        }
        return join(whole, nodes, ground + 1, leaking, resistances);
    }

    private static boolean leaks(double resistance) {
        return resistance > 0 && resistance < Double.POSITIVE_INFINITY;
    }

    private static JoinedGraph join(WeightedGraph whole, int[] nodes, int count, int[] leaking, double[] resistances) {
        int edges = whole.edgeCount();
        int[] sources = new int[edges + leaking.length];
        int[] targets = new int[sources.length];
        double[] weights = new double[sources.length];
        Arrays.setAll(sources, at -> nodes[at < edges ? whole.source(at) : leaking[at - edges]]);
        Arrays.setAll(targets, at -> at < edges ? nodes[whole.target(at)] : count - 1);
        Arrays.setAll(weights, at -> at < edges ? whole.weight(at) : 1 / resistances[leaking[at - edges]]);
        return new JoinedGraph(WeightedGraph.of(count, sources, targets, weights), vertex -> nodes[vertex]);
    }

    int node(int vertex) {
        return nodeOf.applyAsInt(vertex);
    }

    int componentOf(int vertex) {
        return graph.components().of(node(vertex));
    }
}
