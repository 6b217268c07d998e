package dev.ohmic.solvers.internal.eigen;

import dev.ohmic.graph.Components;
import dev.ohmic.graph.WeightedGraph;
import dev.ohmic.graph.run.Seeds;

/**
 * Looks in a sparsifier alone for one cluster that is far above its noise. Most graphs have one, and one vector finds it
 * in about ten products, which is much cheaper than a block of vectors on the whole graph.
 *
 * <p>It applies Chebyshev polynomials of the regularised random walk (D + t I)^-1 A to a random vector, and keeps the
 * vector's degree-weighted mean at zero on each component.
 */
final class ClearCluster {
    private static final int MOST_STEPS = 30;

    private final WeightedGraph graph;
    private final Components components;
    private final double regulariser;

    ClearCluster(WeightedGraph graph, Components components) {
        this.graph = graph;
        this.components = components;
        regulariser = NormalisedAdjacency.REGULARISATION * 2 * graph.totalWeight() / graph.vertexCount();
    }

    /** Whether a vector was found whose quotient x'Ax / x'Dx is above a level. */
    boolean exceeds(double level, long seed) {
        int n = graph.vertexCount();
        // The polynomials stay small from -1 to the place to which regularisation moves the level.
        double halfWidth = (1 + level / (1 + NormalisedAdjacency.REGULARISATION)) / 2;
        double[] previous = new double[n];
        double[] current = new double[n];
        double[] image = new double[n];
        for (int vertex = 0; vertex < n; vertex++) {
            current[vertex] = Seeds.uniform(seed, vertex) - 0.5;
        }
        for (int step = 0; step < MOST_STEPS; step++) {
            double norm = centre(current);
            if (multiply(current, image) > level * norm) {
                return true;
            }
            advance(previous, current, image, (step == 0 ? 1 : 2) / halfWidth, halfWidth - 1);
            double[] next = previous;
            previous = current;
            current = next;
        }
        return false;
    }

    /** Takes out each component's weighted mean, and returns x'Dx over the total weight, which cannot overflow. */
    private double centre(double[] x) {
        double[] sums = new double[components.count()];
        double[] volumes = new double[sums.length];
        double scale = 1 / graph.totalWeight();
        for (int vertex = 0; vertex < x.length; vertex++) {
            sums[components.of(vertex)] += scale * graph.degree(vertex) * x[vertex];
            volumes[components.of(vertex)] += scale * graph.degree(vertex);
        }
        double norm = 0;
        for (int vertex = 0; vertex < x.length; vertex++) {
            int component = components.of(vertex);
            x[vertex] = volumes[component] > 0 ? x[vertex] - sums[component] / volumes[component] : 0;
            norm += scale * graph.degree(vertex) * x[vertex] * x[vertex];
        }
        return norm;
    }

    /** Adds A x to an image of zeros, and returns x'Ax over the total weight. */
    private double multiply(double[] x, double[] image) {
        double sum = 0;
        for (int vertex = 0; vertex < x.length; vertex++) {
            sum += addEdgesFrom(vertex, x, image) / graph.totalWeight() * x[vertex];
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

    /** Overwrites the previous vector with the next, and clears the image. */
    private void advance(double[] previous, double[] current, double[] image, double factor, double centre) {
        for (int vertex = 0; vertex < image.length; vertex++) {
            double walked = image[vertex] / (graph.degree(vertex) + regulariser);
            previous[vertex] = factor * (walked - centre * current[vertex]) - previous[vertex];
            image[vertex] = 0;
        }
    }
}
