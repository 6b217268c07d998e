package dev.ohmic.sparsify.internal.choose;

import dev.ohmic.graph.WeightedGraph;
import dev.ohmic.solvers.internal.forest.Forest;
import java.util.Arrays;
import java.util.BitSet;

/**
 * A renumbered and rescaled copy of a graph. Its vertices follow a spanning forest, so that neighbours lie close in memory. Its
 * weights are at most about 1, and the gaps between their scales are narrowed until potentials in doubles can span them.
 * Scales that are far apart hardly act on each other, so the same subgraph suits the original.
 */
final class WorkingCopy {
    /** The binary orders of magnitude that the weights of a maximum spanning forest may span. */
    private static final int WIDEST_SPAN = 72;

    /** An edge that is weaker still is of no use, and its products would underflow. */
    private static final double WEAKEST = 0x1p-300;

    final WeightedGraph graph;
    private final WeightedGraph original;
    private final int[] edgeOf;

    WorkingCopy(WeightedGraph original, int[] forest, int[] heaviestForest) {
        this.original = original;
        int[] place = new Forest(original, forest).rowOf;
        int[] shifts = shifts(original, heaviestForest);
        int m = original.edgeCount();
        int[] sources = new int[m];
        int[] targets = new int[m];
        double[] weights = new double[m];
        for (int edge = 0; edge < m; edge++) {
            sources[edge] = place[original.source(edge)];
            targets[edge] = place[original.target(edge)];
            double weight = original.weight(edge);
            weights[edge] = Math.max(WEAKEST, Math.scalb(weight, shifts[orderOf(weight)]));
        }
        graph = WeightedGraph.of(original.vertexCount(), sources, targets, weights);
        edgeOf = new int[m];
        Arrays.setAll(edgeOf, edge -> graph.edgeBetween(sources[edge], targets[edge]));
    }

    private static int orderOf(double weight) {
        return Math.getExponent(weight) - (Double.MIN_EXPONENT - 1);
    }

    /** The power of two for the weights of each binary order of magnitude. */
    private static int[] shifts(WeightedGraph graph, int[] heaviestForest) {
        BitSet orders = new BitSet();
        Arrays.stream(heaviestForest).forEach(edge -> orders.set(orderOf(graph.weight(edge))));
        int[] used = orders.stream().toArray();
        int widestGap = WIDEST_SPAN;
        while (widestGap > 1 && span(used, widestGap) > WIDEST_SPAN) {
            widestGap--;
        }
        // With too many orders even for gaps of 1, neighbouring ones share a place.
        double squeeze = Math.min(1, (double) WIDEST_SPAN / Math.max(1, span(used, widestGap)));
        int[] shifts = new int[orderOf(Double.MAX_VALUE) + 1];
        int depth = 0;
        for (int at = used.length - 1, above = shifts.length; at >= 0; at--) {
            // An edge in a gap lies beside a path of stronger edges, so it moves with those.
            int below = at == 0 ? 0 : used[at - 1] + 1;
            Arrays.fill(shifts, below, above, orderOf(1) - used[at] - (int) (depth * squeeze));
            depth += at == 0 ? 0 : Math.min(widestGap, used[at] - used[at - 1]);
            above = below;
        }
        return shifts;
    }

    private static int span(int[] orders, int widestGap) {
        int span = 0;
        for (int at = 1; at < orders.length; at++) {
            span += Math.min(widestGap, orders[at] - orders[at - 1]);
        }
        return span;
    }

    /** The copy's numbers for some edges of the original, in rising order. */
    int[] edgesOf(int[] originalEdges) {
        BitSet edges = new BitSet(edgeOf.length);
        Arrays.stream(originalEdges).forEach(edge -> edges.set(edgeOf[edge]));
        return edges.stream().toArray();
    }

    /** The subgraph of the original that has the same edges as one of the copy, reweighted by the same factors. */
    WeightedGraph restore(Subgraph subgraph) {
        double[] factors = new double[edgeOf.length];
        for (int at = 0; at < subgraph.edges.length; at++) {
            factors[subgraph.edges[at]] = subgraph.graph.weight(at) / graph.weight(subgraph.edges[at]);
        }
        int[] kept = new int[subgraph.edges.length];
        double[] weights = new double[kept.length];
        for (int edge = 0, size = 0; edge < edgeOf.length; edge++) {
            if (factors[edgeOf[edge]] > 0) {
                kept[size] = edge;
                weights[size++] = Math.max(Double.MIN_VALUE, original.weight(edge) * factors[edgeOf[edge]]);
            }
        }
        return original.subgraph(kept, weights);
    }
}
