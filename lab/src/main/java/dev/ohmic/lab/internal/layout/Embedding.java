package dev.ohmic.lab.internal.layout;

import dev.ohmic.graph.WeightedGraph;
import dev.ohmic.graph.run.Execution;
import dev.ohmic.graph.run.Seeds;
import dev.ohmic.leverage.internal.Dense;
import dev.ohmic.leverage.internal.Eigen;
import dev.ohmic.solvers.internal.kernel.Adjacency;
import java.awt.geom.Point2D;
import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/**
 * Places one component at a time, in time near linear: pivot MDS on hop distances (Brandes and Pich 2006) finds the
 * overall shape, and sampled forces, as in LargeVis (Tang et al. 2016), then draw communities together. A small
 * component is refined by stress majorization instead, which spaces its vertices evenly and so leaves room for labels.
 */
final class Embedding {
    private static final int PIVOTS = 16;
    private static final int MOVES = 400_000;
    private static final int FEWEST_ROUNDS = 20;
    private static final int MOST_ROUNDS = 600;
    private static final int STRESS_ROUNDS = 200;
    private static final int REPULSIONS = 4;
    private static final int CROWD = 200;

    private final Adjacency rows;
    private final double[] weightSoFar;
    private final int[] indexInComponent;
    private final int rounds;
    private final SplittableRandom random;
    private final Execution execution;

    Embedding(WeightedGraph graph, long seed, Execution execution) {
        int n = graph.vertexCount();
        rows = Adjacency.of(graph, IntStream.range(0, n).toArray(), execution);
        weightSoFar = new double[rows.neighbours.length];
        Arrays.setAll(weightSoFar, rows::weight);
        for (int vertex = 0; vertex < n; vertex++) {
            for (int at = rows.start[vertex] + 1; at < rows.start[vertex + 1]; at++) {
                weightSoFar[at] += weightSoFar[at - 1];
            }
        }
        indexInComponent = new int[n];
        rounds = Math.max(FEWEST_ROUNDS, Math.min(MOST_ROUNDS, MOVES / Math.max(1, n)));
        random = Seeds.generator(Seeds.derive(seed, "layout"));
        this.execution = execution;
    }

    /** The x and the y of a component's vertices. */
    double[][] place(int[] vertices) {
        int size = vertices.length;
        if (size <= 3) {
            return new double[][] {
                Arrays.copyOf(new double[] {0, 1, 0.5}, size), Arrays.copyOf(new double[] {0, 0, 0.87}, size)
            };
        }
        for (int k = 0; k < size; k++) {
            indexInComponent[vertices[k]] = k;
        }
        double[][] places = principalAxes(centredSquaredDistances(vertices));
        double spread =
                Math.sqrt(Arrays.stream(places[0]).map(value -> value * value).sum() / size);
        double scale = (2 + Math.sqrt(size) / 20) / spread;
        for (double[] axis : places) {
            // The jitter separates vertices that are equally far from every pivot.
            Arrays.setAll(axis, k -> scale * axis[k] + 0.1 * random.nextDouble());
        }
        if (size <= Layout.MOST_LABELLED) {
            majorizeStress(vertices, places[0], places[1]);
        } else {
            applyForces(vertices, places[0], places[1]);
        }
        Dense settled = new Dense(size, 2);
        for (int axis = 0; axis < 2; axis++) {
            double mean = Arrays.stream(places[axis]).sum() / size;
            settled.setColumn(
                    axis, Arrays.stream(places[axis]).map(value -> value - mean).toArray());
        }
        return principalAxes(size < CROWD ? settled : settled.scaleRows(shrinkOutliers(settled)));
    }

    private void applyForces(int[] vertices, double[] x, double[] y) {
        for (int round = 0; round < rounds; round++) {
            execution.checkInterrupt();
            double left = 1 - (double) round / rounds;
            for (int k = 0; k < vertices.length; k++) {
                move(x, y, k, indexInComponent[randomNeighbour(vertices[k])], left * left);
            }
        }
    }

    /** Moves each vertex in turn to the weighted mean of the places that its hop distances to the others call for. */
    private void majorizeStress(int[] vertices, double[] x, double[] y) {
        double[][] hops = new double[vertices.length][];
        Arrays.setAll(hops, from -> hops(vertices, from));
        execution.checkInterrupt();
        for (int round = 0; round < Math.min(STRESS_ROUNDS, rounds); round++) {
            for (int u = 0; u < vertices.length; u++) {
                double sumX = 0;
                double sumY = 0;
                double total = 0;
                for (int v = 0; v < vertices.length; v++) {
                    double distance = Point2D.distance(x[u], y[u], x[v], y[v]);
                    if (distance > 0) {
                        double weight = 1 / (hops[u][v] * hops[u][v]);
                        sumX += weight * (x[v] + hops[u][v] * (x[u] - x[v]) / distance);
                        sumY += weight * (y[v] + hops[u][v] * (y[u] - y[v]) / distance);
                        total += weight;
                    }
                }
                x[u] = sumX / total;
                y[u] = sumY / total;
            }
        }
    }

    /** Returns scale factors that pull the outermost points inwards, so that one long chain does not shrink the rest. */
    private static double[] shrinkOutliers(Dense centred) {
        double[] radii =
                Arrays.stream(centred.squaredRowNorms()).map(Math::sqrt).toArray();
        double edge = Arrays.stream(radii)
                .sorted()
                .skip(radii.length - radii.length / 25)
                .findFirst()
                .orElseThrow();
        return Arrays.stream(radii)
                .map(radius ->
                        radius <= edge ? 1 : (edge + (radius - edge) / (1 + 3 * (radius - edge) / edge)) / radius)
                .toArray();
    }

    private Dense centredSquaredDistances(int[] vertices) {
        int size = vertices.length;
        Dense distances = new Dense(size, Math.min(PIVOTS, size));
        double[] nearest = new double[size];
        Arrays.fill(nearest, Double.POSITIVE_INFINITY);
        double[] rowMeans = new double[size];
        for (int column = 0, pivot = 0; column < distances.columns; column++) {
            execution.checkInterrupt();
            double[] squares = Arrays.stream(hops(vertices, pivot))
                    .map(hops -> hops * hops)
                    .toArray();
            double mean = Arrays.stream(squares).sum() / size;
            for (int k = 0; k < size; k++) {
                distances.set(k, column, squares[k] - mean);
                rowMeans[k] += (squares[k] - mean) / distances.columns;
                nearest[k] = Math.min(nearest[k], squares[k]);
            }
            for (int k = 0; k < size; k++) {
                pivot = nearest[k] > nearest[pivot] ? k : pivot;
            }
        }
        return Dense.of(size, distances.columns, (k, column) -> distances.get(k, column) - rowMeans[k]);
    }

    private double[] hops(int[] vertices, int from) {
        double[] hops = new double[vertices.length];
        Arrays.fill(hops, -1);
        int[] queue = new int[vertices.length];
        queue[0] = from;
        hops[from] = 0;
        for (int head = 0, tail = 1; tail < queue.length; head++) {
            int vertex = vertices[queue[head]];
            for (int at = rows.start[vertex]; at < rows.start[vertex + 1]; at++) {
                int next = indexInComponent[rows.neighbours[at]];
                if (hops[next] < 0) {
                    hops[next] = hops[queue[head]] + 1;
                    queue[tail++] = next;
                }
            }
        }
        return hops;
    }

    private static double[][] principalAxes(Dense points) {
        Dense axes = Eigen.of(points.gram()).vectors;
        return new double[][] {points.times(axes.column(axes.columns - 1)), points.times(axes.column(axes.columns - 2))
        };
    }

    /** Draws a neighbour in proportion to weight, so that the forces in a sparsifier match those in its original. */
    private int randomNeighbour(int vertex) {
        int last = rows.start[vertex + 1] - 1;
        int found = Arrays.binarySearch(weightSoFar, rows.start[vertex], last, random.nextDouble() * weightSoFar[last]);
        return rows.neighbours[found < 0 ? -found - 1 : found];
    }

    private void move(double[] x, double[] y, int vertex, int neighbour, double rate) {
        double dx = x[vertex] - x[neighbour];
        double dy = y[vertex] - y[neighbour];
        double pull = Math.min(0.45, rate / (1 + dx * dx + dy * dy));
        x[vertex] -= pull * dx;
        y[vertex] -= pull * dy;
        x[neighbour] += pull * dx;
        y[neighbour] += pull * dy;
        for (int k = 0; k < REPULSIONS; k++) {
            int other = random.nextInt(x.length);
            dx = x[vertex] - x[other];
            dy = y[vertex] - y[other];
            double square = dx * dx + dy * dy;
            double push = 2 * rate / ((0.1 + square) * (1 + square));
            x[vertex] += push * dx;
            y[vertex] += push * dy;
        }
    }
}
