package dev.ohmic.solvers.internal.implied;

import dev.ohmic.solvers.internal.operator.EdgeBuffer;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * A maximum spanning forest by Kruskal's algorithm, which also tells the lightest weight on the path between two vertices.
 * Its sets are joined by size and never compressed, so they record when any two vertices were first connected. Immutable.
 */
final class Bottlenecks {
    private static final int NEVER = Integer.MAX_VALUE;

    /** The edges, from the heaviest down. */
    final EdgeBuffer forest;

    private final int[] parent;

    /** The edge of the forest that put each set under its parent. */
    private final int[] joinedBy;

    /** Weights are compared by their first 32 bits, which is to one part in a million. */
    Bottlenecks(int vertexCount, EdgeBuffer edges) {
        forest = new EdgeBuffer(Math.min(vertexCount, edges.size));
        parent = IntStream.range(0, vertexCount).toArray();
        joinedBy = new int[vertexCount];
        Arrays.fill(joinedBy, NEVER);
        int[] descendants = new int[vertexCount];
        long[] order = new long[edges.size];
        Arrays.setAll(order, edge -> (~Double.doubleToRawLongBits(edges.weights[edge]) >>> 32) << 32 | edge);
        Arrays.sort(order);
        for (int at = 0; at < order.length && forest.size + 1 < vertexCount; at++) {
            int edge = (int) order[at];
            int a = root(edges.sources[edge]);
            int b = root(edges.targets[edge]);
            if (a != b) {
                int smaller = descendants[a] < descendants[b] ? a : b;
                parent[smaller] = a + b - smaller;
                descendants[parent[smaller]] += descendants[smaller] + 1;
                joinedBy[smaller] = forest.size;
                forest.add(edges.sources[edge], edges.targets[edge], edges.weights[edge]);
            }
        }
    }

    private int root(int vertex) {
        int root = vertex;
        while (parent[root] != root) {
            root = parent[root];
        }
        return root;
    }

    /** The lightest weight on the path: 0 if there is no path, and infinite from a vertex to itself. */
    double between(int u, int v) {
        int last = -1;
        int a = u;
        int b = v;
        while (a != b) {
            last = Math.min(joinedBy[a], joinedBy[b]);
            if (last == NEVER) {
                return 0;
            } else if (last == joinedBy[a]) {
                a = parent[a];
            } else {
                b = parent[b];
            }
        }
        return last < 0 ? Double.POSITIVE_INFINITY : forest.weights[last];
    }
}
