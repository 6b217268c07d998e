package dev.ohmic.solvers.internal.implied;

import dev.ohmic.graph.WeightedGraph;
import java.util.Arrays;

/** What one look at an implied graph finds. The arrays are by vertex, and are never changed. */
final class Census {
    /** A heavy spanning forest, at its true weights. */
    final WeightedGraph tree;

    final double[] degrees;

    /** The number of edges at each vertex, or a bound on it. */
    final int[] neighbours;

    final long mostEdges;
    final long leastEdges;

    /** The edges at a vertex number from {@code leastNeighbours} to {@code neighbours}. */
    Census(WeightedGraph tree, double[] degrees, int[] leastNeighbours, int[] neighbours) {
        this.tree = tree;
        this.degrees = degrees;
        this.neighbours = neighbours;
        mostEdges = Arrays.stream(neighbours).asLongStream().sum() / 2;
        leastEdges = Arrays.stream(leastNeighbours).asLongStream().sum() / 2;
    }
}
