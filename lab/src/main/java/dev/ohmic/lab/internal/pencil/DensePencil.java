package dev.ohmic.lab.internal.pencil;

import dev.ohmic.graph.WeightedGraph;
import dev.ohmic.leverage.internal.Dense;
import dev.ohmic.leverage.internal.Eigen;
import java.util.Arrays;
import java.util.stream.IntStream;

/** All the eigenvalues of (L_H, L_G) for a small G, at O(n^3) for each H. Thread-safe. */
public final class DensePencil {
    /** The most vertices for which this is quick. */
    public static final int LIMIT = 256;

    /** T, with T' L_G T = I. */
    private final Dense whitening;

    /** Eliminates with each pivot as a sum of weights, so that no weak edge cancels away. */
    public DensePencil(WeightedGraph graph) {
        int n = graph.vertexCount();
        double[][] weights = new double[n][n];
        for (int edge = 0; edge < graph.edgeCount(); edge++) {
            weights[graph.source(edge)][graph.target(edge)] = graph.weight(edge);
        }
        double[] pivots = new double[n];
        for (int vertex = 0; vertex < n; vertex++) {
            double[] row = weights[vertex];
            pivots[vertex] = Arrays.stream(row).sum();
            for (int u = vertex + 1; u < n; u++) {
                for (int v = u + 1; v < n && row[u] > 0; v++) {
                    weights[u][v] += row[u] / pivots[vertex] * row[v];
                }
            }
        }
        int[] free = IntStream.range(0, n).filter(vertex -> pivots[vertex] > 0).toArray();
        whitening = new Dense(n, free.length);
        for (int column = 0; column < free.length; column++) {
            double[] potential = new double[n];
            potential[free[column]] = 1 / Math.sqrt(pivots[free[column]]);
            for (int earlier = column - 1; earlier >= 0; earlier--) {
                int u = free[earlier];
                for (int v = u + 1; v <= free[column]; v++) {
                    potential[u] += weights[u][v] / pivots[u] * potential[v];
                }
            }
            whitening.setColumn(column, potential);
        }
    }

    /** Least first, one for each vertex less one for each component. H must join no components of G. */
    public double[] eigenvalues(WeightedGraph other) {
        if (whitening.columns == 0) {
            return new double[0];
        }
        Dense currents = new Dense(whitening.rows, whitening.columns);
        for (int offset = 0; offset < whitening.data.length; offset += whitening.rows) {
            for (int edge = 0; edge < other.edgeCount(); edge++) {
                int u = offset + other.source(edge);
                int v = offset + other.target(edge);
                double flow = other.weight(edge) * (whitening.data[u] - whitening.data[v]);
                currents.data[u] += flow;
                currents.data[v] -= flow;
            }
        }
        return Arrays.stream(Eigen.values(whitening.transposeTimes(currents)))
                .map(value -> Math.max(0, value))
                .toArray();
    }
}
