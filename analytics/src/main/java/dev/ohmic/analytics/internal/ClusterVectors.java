package dev.ohmic.analytics.internal;

import dev.ohmic.graph.WeightedGraph;
import dev.ohmic.graph.run.Seeds;
import dev.ohmic.solvers.internal.eigen.LeadingVectors;
import dev.ohmic.solvers.internal.eigen.NormalisedAdjacency;
import java.util.stream.IntStream;

/**
 * The leading eigenvectors from which clusters are taken, and what they show.
 *
 * @param regularisation as a fraction of the mean degree
 */
record ClusterVectors(WeightedGraph graph, int count, double regularisation, LeadingVectors vectors) {
    /** Vertices with less than this share of the mean degree are those that a regulariser moves a vector off. */
    private static final double LOW_DEGREE = 0.6;

    /** The regulariser is this many times the degree of the vertices that it is to silence. */
    private static final double SILENCING = 30;

    /** A wider semicircle is that of a sparse graph, for which the law does not hold. */
    private static final double WIDEST_NOISE = 0.5;

    static ClusterVectors of(WeightedGraph graph, int count, double regularisation, int wanted, Plan plan) {
        NormalisedAdjacency matrix = NormalisedAdjacency.of(graph, regularisation, plan.execution());
        return new ClusterVectors(
                graph,
                count,
                regularisation,
                LeadingVectors.of(matrix, wanted, LeadingVectors.TASK_TOLERANCE, Seeds.derive(plan.seed(), "leading")));
    }

    /**
     * Takes the plain vectors, unless one sits on a few dangling vertices. A regulariser mends that, but also buries a sparse
     * cluster beside a dense one, so it is no larger than those vertices need.
     */
    static ClusterVectors choosing(WeightedGraph graph, int count, Plan plan) {
        double regularisation = 0;
        while (true) {
            ClusterVectors found = of(graph, count, regularisation, count, plan);
            double dangling = regularisation < NormalisedAdjacency.REGULARISATION ? found.danglingDegree() : 0;
            if (dangling == 0) {
                return found;
            }
            regularisation = Math.min(
                    NormalisedAdjacency.REGULARISATION,
                    Math.max(Math.max(1e-4, SILENCING * regularisation), SILENCING * dangling));
        }
    }

    /** Fewer vertices than this are no cluster beside the others. */
    double fewestInCluster() {
        double even = (double) graph.vertexCount() / count;
        return Math.max(even / 20, Math.min(8, even / 4));
    }

    /** The highest degree, over the mean, of the vertices under a localised vector, or 0 if there is no such vector. */
    private double danglingDegree() {
        double mean = 2 * graph.totalWeight() / graph.vertexCount();
        double highest = 0;
        for (int index = 0; index < count; index++) {
            double fourthPowers = 0;
            double degree = 0;
            for (int vertex = 0; vertex < graph.vertexCount(); vertex++) {
                double square = vectors.entry(index, vertex) * vectors.entry(index, vertex);
                fourthPowers += square * square;
                degree += square * square * graph.degree(vertex);
            }
            // The inverse of the sum of fourth powers is the number of vertices that take part.
            double share = degree / fourthPowers / mean;
            boolean dangles = 1 / fourthPowers < fewestInCluster() && share < LOW_DEGREE;
            highest = dangles ? Math.max(highest, Math.max(share, Double.MIN_NORMAL)) : highest;
        }
        return highest;
    }

    /** The next eigenvalue of the normalised Laplacian over the last that is used. It needs one more vector to be found. */
    double gapRatio() {
        return (1 - vectors.value(count)) / Math.max(1e-9, 1 - vectors.value(count - 1));
    }

    double gap() {
        return vectors.value(count - 1) - vectors.value(count);
    }

    /** The eigenvalues that lie above 0, and in a dense graph above the semicircle that random weights would give. */
    int supported() {
        double mean = 2 * graph.totalWeight() / graph.vertexCount();
        double squares = 0;
        for (int edge = 0; edge < graph.edgeCount(); edge++) {
            double weight = graph.weight(edge);
            squares += 2
                    * (weight / (graph.degree(graph.source(edge)) + regularisation * mean))
                    * (weight / (graph.degree(graph.target(edge)) + regularisation * mean));
        }
        double explained = IntStream.range(0, count)
                .mapToDouble(index -> vectors.value(index) * vectors.value(index))
                .sum();
        double noise = 2 * Math.sqrt(Math.max(0, squares - explained) / graph.vertexCount());
        double least = 1e-9 + (noise < WIDEST_NOISE ? noise : 0);
        return (int) IntStream.range(0, count)
                .filter(index -> vectors.value(index) > least)
                .count();
    }
}
