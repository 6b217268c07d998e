package dev.ohmic.testkit;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Coordinates in which a Laplacian is well conditioned whatever its weights. Each is the potential drop over an edge of
 * a maximum spanning forest, times the square root of its weight. No edge is heavier than a forest edge on the path
 * between its ends, so L becomes a matrix between I and mn I.
 */
final class ForestBasis {
    private final Network network;
    private final int[] parent;
    private final int[] depth;

    /** The lower end of each coordinate's forest edge; parents come before children. */
    private final int[] children;

    private final int[] coordinateOf;

    /** The square root of the weight of the edge from each vertex to its parent. */
    private final double[] scale;

    final Cholesky laplacian;

    ForestBasis(Network network) {
        this.network = network;
        parent = new int[network.size];
        depth = new int[network.size];
        scale = new double[network.size];
        children = Arrays.stream(growForest()).filter(v -> depth[v] > 0).toArray();
        coordinateOf = new int[network.size];
        for (int coordinate = 0; coordinate < children.length; coordinate++) {
            coordinateOf[children[coordinate]] = coordinate;
        }
        laplacian = new Cholesky(form(network.links));
    }

    /** Prim's algorithm; returns the vertices in the order reached. */
    private int[] growForest() {
        int n = network.size;
        double[][] weights = network.conductances();
        double[] heaviest = new double[n];
        boolean[] reached = new boolean[n];
        int[] order = new int[n];
        for (int step = 0; step < n; step++) {
            int next = -1;
            for (int vertex = 0; vertex < n; vertex++) {
                if (!reached[vertex] && (next < 0 || heaviest[vertex] > heaviest[next])) {
                    next = vertex;
                }
            }
            order[step] = next;
            reached[next] = true;
            scale[next] = Math.sqrt(heaviest[next]);
            depth[next] = heaviest[next] > 0 ? depth[parent[next]] + 1 : 0;
            for (int vertex = 0; vertex < n; vertex++) {
                if (!reached[vertex] && weights[next][vertex] > heaviest[vertex]) {
                    heaviest[vertex] = weights[next][vertex];
                    parent[vertex] = next;
                }
            }
        }
        return order;
    }

    int dimension() {
        return children.length;
    }

    /** The row of W^1/2 B of an edge that lies within a component. */
    double[] row(Link link) {
        double[] row = new double[dimension()];
        double root = Math.sqrt(link.weight());
        int u = link.u();
        int v = link.v();
        while (u != v) {
            if (depth[u] >= depth[v]) {
                row[coordinateOf[u]] = root / scale[u];
                u = parent[u];
            } else {
                row[coordinateOf[v]] = -root / scale[v];
                v = parent[v];
            }
        }
        return row;
    }

    /** The Laplacian of edges that lie within components. */
    double[][] form(List<Link> links) {
        double[][] matrix = new double[dimension()][dimension()];
        for (Link link : links) {
            double[] row = row(link);
            int[] path = IntStream.range(0, row.length).filter(i -> row[i] != 0).toArray();
            for (int i : path) {
                for (int j : path) {
                    matrix[i][j] += row[i] * row[j];
                }
            }
        }
        return matrix;
    }

    double[] coordinates(double[] potentials) {
        return Arrays.stream(children)
                .mapToDouble(child -> scale[child] * (potentials[child] - potentials[parent[child]]))
                .toArray();
    }

    /** The potentials with these coordinates and zero mean on each component. */
    double[] potentials(double[] coordinates) {
        double[] x = new double[network.size];
        for (int child : children) {
            x[child] = x[parent[child]] + coordinates[coordinateOf[child]] / scale[child];
        }
        return Fractions.of(x).centred(network).toDoubles();
    }

    /**
     * Returns the coordinates of L+ b. The current through each forest edge is summed exactly, because a weak cut would
     * magnify its rounding error.
     */
    double[] solve(double[] b) {
        Fractions centred = Fractions.of(b).centred(network);
        BigInteger[] below = centred.numerators.clone();
        double[] currents = new double[dimension()];
        for (int coordinate = dimension() - 1; coordinate >= 0; coordinate--) {
            int child = children[coordinate];
            below[parent[child]] = below[parent[child]].add(below[child]);
            currents[coordinate] = Fractions.quotient(below[child], centred.denominator) / scale[child];
        }
        return laplacian.backward(laplacian.forward(currents));
    }

    double energyNorm(double[] coordinates) {
        return Vectors.norm(laplacian.transposeTimes(coordinates));
    }
}
