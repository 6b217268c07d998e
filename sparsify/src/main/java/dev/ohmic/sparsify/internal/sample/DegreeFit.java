package dev.ohmic.sparsify.internal.sample;

import dev.ohmic.graph.WeightedGraph;
import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/**
 * Moves a sample's weights until its degrees are the true ones, by the least change. An edge moves in proportion to its
 * weight, so a degree's error does not land on the light edges, which may be all that crosses a weak cut.
 */
final class DegreeFit {
    private static final int ROUNDS = 3;

    /** Both ends of an edge correct it at once, so each goes only part of the way. */
    private static final double DAMPING = 0.65;

    private static final double LARGEST_STEP = 0.5;

    /** Keeps a vertex whose free edges are all light from pulling them out of shape. */
    private static final double LEAST_STIFFNESS = 1e-3;

    private final WeightedGraph sample;
    private final IntToDoubleFunction freedom;
    private final double[] weights;
    private final double[] inverseDegrees;
    private final double[] pull;
    private final double[] stiffness;

    /** Each edge will move as readily as its freedom, from 0 to 1, allows. */
    DegreeFit(WeightedGraph sample, IntToDoubleFunction freedom, double[] degrees) {
        this.sample = sample;
        this.freedom = freedom;
        weights = new double[sample.edgeCount()];
        Arrays.setAll(weights, sample::weight);
        inverseDegrees = new double[degrees.length];
        Arrays.setAll(inverseDegrees, vertex -> 1 / degrees[vertex]);
        pull = new double[degrees.length];
        stiffness = new double[degrees.length];
    }

    /** The mean squared relative error of the degrees before fitting. */
    double meanSquareError() {
        return IntStream.range(0, sample.vertexCount())
                .filter(vertex -> sample.degree(vertex) > 0)
                .mapToDouble(vertex -> sample.degree(vertex) * inverseDegrees[vertex] - 1)
                .map(error -> error * error)
                .average()
                .orElse(0);
    }

    WeightedGraph apply() {
        for (int round = 0; round < ROUNDS; round++) {
            findPulls();
            for (int vertex = 0; vertex < pull.length; vertex++) {
                moveEdgesFrom(vertex);
            }
        }
        return sample.withWeights(weights);
    }

    private void findPulls() {
        Arrays.fill(pull, 1);
        Arrays.fill(stiffness, LEAST_STIFFNESS);
        for (int vertex = 0; vertex < pull.length; vertex++) {
            loadEdgesFrom(vertex);
        }
        for (int vertex = 0; vertex < pull.length; vertex++) {
            pull[vertex] *= DAMPING / stiffness[vertex];
        }
    }

    private void loadEdgesFrom(int u) {
        for (int edge = sample.firstEdge(u), end = sample.firstEdge(u + 1); edge < end; edge++) {
            double free = freedom.applyAsDouble(edge);
            load(u, weights[edge], free);
            load(sample.target(edge), weights[edge], free);
        }
    }

    private void load(int vertex, double weight, double free) {
        double share = weight * inverseDegrees[vertex];
        pull[vertex] -= share;
        stiffness[vertex] += share * share * free;
    }

    private void moveEdgesFrom(int u) {
        for (int edge = sample.firstEdge(u), end = sample.firstEdge(u + 1); edge < end; edge++) {
            int v = sample.target(edge);
            double weight = weights[edge];
            double step = freedom.applyAsDouble(edge)
                    * (weight * inverseDegrees[u] * pull[u] + weight * inverseDegrees[v] * pull[v]);
            weights[edge] = weight * Steering.exp(step, LARGEST_STEP);
        }
    }
}
