package dev.ohmic.testkit;

import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * Gaussian elimination as star-mesh transforms. Each pivot is the sum of the weights that remain at its vertex, so
 * nothing is subtracted and every entry is accurate whatever the weights (Grassmann, Taksar and Heyman 1985).
 */
final class StarMesh {
    private final Network network;

    /** Zero for the last vertex of each component. */
    private final double[] pivots;

    /** For each vertex, the weights of its edges to later vertices, divided by its pivot. */
    private final double[][] shares;

    StarMesh(Network network) {
        this.network = network;
        pivots = new double[network.size];
        shares = network.conductances();
        for (int vertex = 0; vertex < network.size; vertex++) {
            eliminate(vertex);
        }
    }

    private void eliminate(int vertex) {
        double[] weights = shares[vertex];
        Arrays.fill(weights, 0, vertex + 1, 0);
        pivots[vertex] = Arrays.stream(weights).sum();
        if (pivots[vertex] == 0) {
            return;
        }
        shares[vertex] = Vectors.divide(weights, pivots[vertex]);
        for (int i = vertex + 1; i < weights.length; i++) {
            if (weights[i] > 0) {
                Vectors.addMultiple(shares[i], weights[i], shares[vertex]);
            }
        }
    }

    /**
     * Computes all resistances by undoing the eliminations one by one. Any term that is subtracted is at most n times
     * the result, so the error does not depend on the weights.
     */
    double[][] resistances() {
        int n = network.size;
        double[][] resistances = new double[n][n];
        for (int vertex = n - 1; vertex >= 0; vertex--) {
            double[] fromNeighbours = new double[n];
            for (int other = vertex + 1; other < n; other++) {
                fromNeighbours[other] = Vectors.dot(shares[vertex], resistances[other]);
            }
            double amongNeighbours = Vectors.dot(shares[vertex], fromNeighbours) / 2;
            for (int other = vertex + 1; other < n; other++) {
                if (network.root(other) == network.root(vertex)) {
                    resistances[vertex][other] = 1 / pivots[vertex] + (fromNeighbours[other] - amongNeighbours);
                    resistances[other][vertex] = resistances[vertex][other];
                }
            }
        }
        return resistances;
    }

    /** The eigenvalues of L in rising order, as the squared singular values of its Cholesky factor. */
    double[] eigenvalues() {
        double[][] factor = IntStream.range(0, network.size)
                .filter(vertex -> pivots[vertex] > 0)
                .mapToObj(this::factorColumn)
                .toArray(double[][]::new);
        Jacobi.orthogonalize(factor);
        double[] eigenvalues = new double[network.size];
        for (int i = 0; i < factor.length; i++) {
            eigenvalues[i] = Vectors.dot(factor[i], factor[i]);
        }
        Arrays.sort(eigenvalues);
        return eigenvalues;
    }

    private double[] factorColumn(int vertex) {
        double scale = Math.sqrt(pivots[vertex]);
        double[] column = new double[network.size];
        Vectors.addMultiple(column, -scale, shares[vertex]);
        column[vertex] = scale;
        return column;
    }
}
