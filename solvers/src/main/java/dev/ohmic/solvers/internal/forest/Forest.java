package dev.ohmic.solvers.internal.forest;

import dev.ohmic.graph.WeightedGraph;
import dev.ohmic.graph.run.Execution;
import java.util.Arrays;
import java.util.function.IntToDoubleFunction;

/**
 * A rooted spanning forest in depth-first order. That order is the solver's numbering, "rows": every subtree and every
 * component is a range of rows, a parent comes before its children, and strongly joined vertices lie close in memory.
 * The arrays are never changed after construction.
 */
public final class Forest {
    /** The vertex at each row. */
    public final int[] vertexAt;

    /** The row of each vertex. */
    public final int[] rowOf;

    /** Each row's parent row, or -1 at a root. */
    public final int[] parent;

    /** The graph's edge from each row to its parent, or -1 at a root. */
    public final int[] parentEdge;

    /** The first row of each component, in order of lowest vertex, and then the number of rows. */
    public final int[] componentStart;

    /** The forest made of the given edges, which must span each component and hold no cycle. */
    public Forest(WeightedGraph graph, int[] edges) {
        int n = graph.vertexCount();
        int[] head = new int[n];
        Arrays.fill(head, -1);
        int[] next = new int[2 * edges.length];
        for (int half = 0; half < next.length; half++) {
            int end = half % 2 == 0 ? graph.source(edges[half / 2]) : graph.target(edges[half / 2]);
            next[half] = head[end];
            head[end] = half;
        }
        vertexAt = new int[n];
        rowOf = new int[n];
        parent = new int[n];
        parentEdge = new int[n];
        componentStart = new int[n - edges.length + 1];
        Arrays.fill(rowOf, -1);
        int rows = 0;
        int components = 0;
        for (int root = 0; root < n; root++) {
            if (rowOf[root] >= 0) {
                continue;
            }
            componentStart[components++] = rows;
            for (int row = place(rows++, root, -1, -1); row >= 0; ) {
                int half = head[vertexAt[row]];
                if (half < 0) {
                    row = parent[row];
                    continue;
                }
                head[vertexAt[row]] = next[half];
                int edge = edges[half / 2];
                if (edge != parentEdge[row]) {
                    row = place(rows++, half % 2 == 0 ? graph.target(edge) : graph.source(edge), row, edge);
                }
            }
        }
        componentStart[components] = n;
    }

    /** A nearly maximum spanning forest. */
    public static Forest heaviest(WeightedGraph graph, Execution execution) {
        return new Forest(graph, HeaviestForest.of(graph, execution));
    }

    private int place(int row, int vertex, int parentRow, int edge) {
        vertexAt[row] = vertex;
        rowOf[vertex] = row;
        parent[row] = parentRow;
        parentEdge[row] = edge;
        return row;
    }

    public int componentCount() {
        return componentStart.length - 1;
    }

    public int largestComponent() {
        int largest = 0;
        for (int component = 0; component < componentCount(); component++) {
            largest = Math.max(largest, componentStart[component + 1] - componentStart[component]);
        }
        return largest;
    }

    /** The resistance of the path between two vertices, given the weight from each row to its parent. It takes a step an edge. */
    public double resistance(int u, int v, IntToDoubleFunction parentWeight) {
        double resistance = 0;
        for (int a = rowOf[u], b = rowOf[v]; a != b; ) {
            int later = Math.max(a, b);
            if (parent[later] < 0) {
                return Double.POSITIVE_INFINITY;
            }
            resistance += 1 / parentWeight.applyAsDouble(later);
            a = Math.min(a, b);
            b = parent[later];
        }
        return resistance;
    }

    /** The forest's edges, in rising order. */
    public int[] edges() {
        return Arrays.stream(parentEdge).filter(edge -> edge >= 0).sorted().toArray();
    }
}
