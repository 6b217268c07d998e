package dev.ohmic.solvers.internal.eigen;

import dev.ohmic.graph.Components;
import dev.ohmic.graph.WeightedGraph;
import dev.ohmic.graph.run.Seeds;
import java.util.Arrays;

/**
 * Counts the clusters that are far above a sparsifier's noise, in the sparsifier alone and with one vector. Large graphs
 * mostly have many, which about ten products show, and then nothing fainter is among their leading eigenvectors.
 *
 * <p>This is Lanczos quadrature (Golub and Meurant 2010) on the regularised normalised adjacency matrix, less each
 * component's trivial vector. For a start of random signs, the weight of the Ritz values above a level estimates their share
 * of all eigenvalues.
 */
final class ClearClusters {
    private static final int MOST_STEPS = 24;

    private final WeightedGraph graph;
    private final Components components;
    private final double[] scales;

    ClearClusters(WeightedGraph graph, Components components) {
        this.graph = graph;
        this.components = components;
        double regulariser = NormalisedAdjacency.REGULARISATION * 2 * graph.totalWeight() / graph.vertexCount();
        scales = new double[graph.vertexCount()];
        Arrays.setAll(scales, vertex -> 1 / Math.sqrt(graph.degree(vertex) + regulariser));
    }

    /** Whether about this many eigenvalues, or more, would lie above a level without the regulariser. */
    boolean areAtLeast(int count, double level, long seed) {
        int n = graph.vertexCount();
        double[] previous = new double[n];
        double[] current = new double[n];
        double[] scaled = new double[n];
        double[] image = new double[n];
        Arrays.setAll(current, vertex -> (Seeds.uniform(seed, vertex) < 0.5 ? -1 : 1) / Math.sqrt(n));
        double[] diagonal = new double[MOST_STEPS];
        double[] beside = new double[MOST_STEPS];
        for (int step = 0; step < MOST_STEPS; step++) {
            centre(current, scaled);
            diagonal[step] = multiply(scaled, image);
            beside[step] = advance(previous, current, image, diagonal[step], step == 0 ? 0 : beside[step - 1]);
            if (n * weightAbove(level / (1 + NormalisedAdjacency.REGULARISATION), diagonal, beside, step + 1)
                    >= count) {
                return true;
            } else if (!(beside[step] > 1e-9)) {
                break;
            }
            double[] next = previous;
            previous = current;
            current = next;
        }
        return false;
    }

    /** Only a Ritz value that clears the level by its residual counts. */
    private static double weightAbove(double level, double[] diagonal, double[] beside, int size) {
        double[][] shifted = new double[size][size];
        for (int row = 0; row < size; row++) {
            shifted[row][row] = 2 + diagonal[row];
            if (row > 0) {
                shifted[row][row - 1] = beside[row - 1];
                shifted[row - 1][row] = beside[row - 1];
            }
        }
        double[][] vectors = SmallEigenproblem.vectors(shifted);
        double[] values = new double[size];
        Arrays.setAll(values, index -> shifted[index][index] - 2);
        Arrays.sort(values);
        double weight = 0;
        for (int index = 0; index < size; index++) {
            double residual = beside[size - 1] * Math.abs(vectors[index][size - 1]);
            weight += values[index] - residual > level ? vectors[index][0] * vectors[index][0] : 0;
        }
        return weight;
    }

    /** Sets y to S x less each component's mean by degree, which makes y'Ay the modularity. */
    private void centre(double[] x, double[] y) {
        double[] sums = new double[components.count()];
        double[] volumes = new double[sums.length];
        for (int vertex = 0; vertex < x.length; vertex++) {
            sums[components.of(vertex)] += graph.degree(vertex) * scales[vertex] * x[vertex];
            volumes[components.of(vertex)] += graph.degree(vertex);
        }
        for (int vertex = 0; vertex < x.length; vertex++) {
            int component = components.of(vertex);
            y[vertex] = volumes[component] > 0 ? scales[vertex] * x[vertex] - sums[component] / volumes[component] : 0;
        }
    }

    /** Adds A x to an image of zeros, and returns x'Ax. */
    private double multiply(double[] x, double[] image) {
        double sum = 0;
        for (int vertex = 0; vertex < x.length; vertex++) {
            sum += addEdgesFrom(vertex, x, image) * x[vertex];
        }
        return 2 * sum;
    }

    private double addEdgesFrom(int vertex, double[] x, double[] image) {
        double own = x[vertex];
        double sum = 0;
        for (int edge = graph.firstEdge(vertex), end = graph.firstEdge(vertex + 1); edge < end; edge++) {
            sum += graph.weight(edge) * x[graph.target(edge)];
            image[graph.target(edge)] += graph.weight(edge) * own;
        }
        image[vertex] += sum;
        return sum;
    }

    /** Overwrites the previous vector with the next, clears the image, and returns the length that it divided by. */
    private double advance(double[] previous, double[] current, double[] image, double alpha, double beta) {
        double squares = 0;
        for (int vertex = 0; vertex < image.length; vertex++) {
            previous[vertex] = scales[vertex] * image[vertex] - alpha * current[vertex] - beta * previous[vertex];
            squares += previous[vertex] * previous[vertex];
            image[vertex] = 0;
        }
        double length = Math.sqrt(squares);
        for (int vertex = 0; vertex < image.length; vertex++) {
            previous[vertex] /= length;
        }
        return length;
    }
}
