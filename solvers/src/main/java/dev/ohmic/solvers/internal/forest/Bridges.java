package dev.ohmic.solvers.internal.forest;

import dev.ohmic.graph.WeightedGraph;
import dev.ohmic.graph.run.Execution;
import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/**
 * A graph split into its bridges and the rest, its core. No current between two vertices on one side crosses a bridge,
 * so a bridge has leverage exactly 1, and the core can be solved and sparsified as if the bridges were not there.
 */
public final class Bridges {
    private final WeightedGraph graph;
    private final int[] bridges;
    private final WeightedGraph core;
    private final Forest coreForest;

    public Bridges(WeightedGraph graph, Execution execution) {
        this.graph = graph;
        Forest forest = Forest.heaviest(graph, execution);
        bridges = find(graph, forest, execution);
        if (bridges.length == 0) {
            core = graph;
            coreForest = forest;
            return;
        }
        core = graph.without(bridges);
        // An edge moves down by the number of bridges before it.
        coreForest = new Forest(
                core,
                Arrays.stream(forest.parentEdge)
                        .filter(edge -> edge >= 0 && Arrays.binarySearch(bridges, edge) < 0)
                        .map(edge -> edge + Arrays.binarySearch(bridges, edge) + 1)
                        .toArray());
    }

    /** A forest edge is a bridge when no other edge leaves the range of rows below it. */
    private static int[] find(WeightedGraph graph, Forest forest, Execution execution) {
        int n = graph.vertexCount();
        int slices = Math.max(1, Math.min(execution.threads(), graph.edgeCount() / Math.max(1 << 16, 4 * n)));
        int[][] lowest = new int[slices][];
        int[][] highest = new int[slices][];
        execution.forEach(slices, slice -> {
            lowest[slice] = IntStream.range(0, n).toArray();
            highest[slice] = lowest[slice].clone();
            for (int vertex = slice; vertex < n; vertex += slices) {
                reachFrom(graph, forest, vertex, lowest[slice], highest[slice]);
            }
        });
        int[] low = lowest[0];
        int[] high = highest[0];
        int[] below = new int[n];
        IntStream.Builder found = IntStream.builder();
        for (int row = n - 1; row >= 0; row--) {
            for (int slice = 1; slice < slices; slice++) {
                low[row] = Math.min(low[row], lowest[slice][row]);
                high[row] = Math.max(high[row], highest[slice][row]);
            }
            int parent = forest.parent[row];
            if (parent >= 0) {
                if (low[row] == row && high[row] <= row + below[row]) {
                    found.add(forest.parentEdge[row]);
                }
                below[parent] += below[row] + 1;
                low[parent] = Math.min(low[parent], low[row]);
                high[parent] = Math.max(high[parent], high[row]);
            }
        }
        return found.build().sorted().toArray();
    }

    private static void reachFrom(WeightedGraph graph, Forest forest, int vertex, int[] low, int[] high) {
        int own = forest.rowOf[vertex];
        for (int edge = graph.firstEdge(vertex); edge < graph.firstEdge(vertex + 1); edge++) {
            int other = forest.rowOf[graph.target(edge)];
            int first = Math.min(own, other);
            int last = Math.max(own, other);
            if (forest.parent[last] != first) {
                low[last] = Math.min(low[last], first);
                high[first] = Math.max(high[first], last);
            }
        }
    }

    public WeightedGraph graph() {
        return graph;
    }

    public int count() {
        return bridges.length;
    }

    /** The bridges, as edges of the graph in rising order. */
    public int[] edges() {
        return bridges.clone();
    }

    /** The graph without its bridges, on the same vertices. */
    public WeightedGraph core() {
        return core;
    }

    public Forest coreForest() {
        return coreForest;
    }

    /** A value for every edge of the graph, from those of the core's edges and a function of each bridge. */
    public double[] spread(double[] coreValues, IntToDoubleFunction ofBridge) {
        if (bridges.length == 0) {
            return coreValues;
        }
        double[] values = new double[graph.edgeCount()];
        for (int edge = 0, passed = 0; edge < values.length; edge++) {
            if (passed < bridges.length && bridges[passed] == edge) {
                values[edge] = ofBridge.applyAsDouble(edge);
                passed++;
            } else {
                values[edge] = coreValues[edge - passed];
            }
        }
        return values;
    }
}
