package dev.ohmic.graph.matrix;

import dev.ohmic.graph.WeightedGraph;
import dev.ohmic.graph.internal.ArrayLengths;
import java.util.Arrays;
import java.util.function.IntToDoubleFunction;

/** A matrix in compressed rows with rising columns: the one form from which both libraries' matrices are made. */
final class SparseRows {
    final int rowCount;
    final int columnCount;
    final int[] rowStart;
    final int[] columns;
    final double[] values;

    private SparseRows(int columnCount, int[] rowStart) {
        this.rowCount = rowStart.length - 1;
        this.columnCount = columnCount;
        this.rowStart = rowStart;
        this.columns = new int[rowStart[rowCount]];
        this.values = new double[rowStart[rowCount]];
    }

    /** One row for each edge: its scale at the source and minus its scale at the target. */
    static SparseRows incidence(WeightedGraph graph, IntToDoubleFunction scale) {
        int[] rowStart = new int[graph.edgeCount() + 1];
        Arrays.setAll(rowStart, edge -> 2 * edge);
        SparseRows rows = new SparseRows(graph.vertexCount(), rowStart);
        for (int edge = 0; edge < graph.edgeCount(); edge++) {
            double value = scale.applyAsDouble(edge);
            rows.put(2 * edge, graph.source(edge), value);
            rows.put(2 * edge + 1, graph.target(edge), -value);
        }
        return rows;
    }

    static SparseRows laplacian(WeightedGraph graph) {
        int n = graph.vertexCount();
        int[] rowStart = new int[n + 1];
        for (int edge = 0; edge < graph.edgeCount(); edge++) {
            rowStart[graph.source(edge) + 1]++;
            rowStart[graph.target(edge) + 1]++;
        }
        for (int vertex = 0; vertex < n; vertex++) {
            int diagonal = graph.degree(vertex) > 0 ? 1 : 0;
            rowStart[vertex + 1] = ArrayLengths.checked(
                    (long) rowStart[vertex + 1] + rowStart[vertex] + diagonal, "entries of the Laplacian");
        }
        SparseRows rows = new SparseRows(n, rowStart);
        int[] next = rowStart.clone();
        for (int vertex = 0; vertex < n; vertex++) {
            if (graph.degree(vertex) > 0) {
                rows.put(next[vertex]++, vertex, graph.degree(vertex));
            }
            for (int edge = graph.firstEdge(vertex); edge < graph.firstEdge(vertex + 1); edge++) {
                rows.put(next[vertex]++, graph.target(edge), -graph.weight(edge));
                rows.put(next[graph.target(edge)]++, vertex, -graph.weight(edge));
            }
        }
        return rows;
    }

    private void put(int at, int column, double value) {
        columns[at] = column;
        values[at] = value;
    }
}
