package dev.ohmic.analytics.internal;

import dev.ohmic.graph.Components;
import dev.ohmic.graph.WeightedGraph;
import dev.ohmic.graph.run.LimitException;
import dev.ohmic.solvers.internal.operator.ResidentLaplacian;
import dev.ohmic.solvers.internal.projection.Projection;

/** Places the vertices so that squared distances estimate resistances, with each component centred on the origin. */
public final class ResistanceCoordinates {
    private static final int MOST = 10_000;

    /** This moves a squared distance by at most 0.02%, far less than the error of the most coordinates. */
    private static final double SOLVE_ERROR = 1e-4;

    private ResistanceCoordinates() {}

    public static double[][] of(WeightedGraph graph, int count, Plan plan) {
        requireFeasible(graph.vertexCount(), count);
        if (graph.edgeCount() == 0) {
            return new double[graph.vertexCount()][count];
        }
        ResidentLaplacian system = ResidentLaplacian.of(graph, plan.seed(), plan.execution());
        double[][] points = new Projection(system, SOLVE_ERROR, plan.seed(), plan.execution()).coordinates(count);
        Components components = graph.components();
        for (int component = 0; component < components.count(); component++) {
            centre(points, components.vertices(component), count);
        }
        return points;
    }

    private static void requireFeasible(int vertices, int count) {
        if (count < 1) {
            throw new IllegalArgumentException("the number of coordinates must be at least 1, not " + count);
        }
        if (count > MOST) {
            throw new LimitException("an embedding has at most " + MOST + " coordinates, not " + count, count, MOST);
        }
        long bytes = (long) Double.BYTES * vertices * count;
        long heap = Runtime.getRuntime().maxMemory();
        if (bytes > heap) {
            throw new LimitException(
                    count + " coordinates for " + vertices + " vertices need " + (bytes >> 20)
                            + " MB, and the heap has " + (heap >> 20) + " MB; ask for fewer",
                    bytes,
                    heap);
        }
    }

    private static void centre(double[][] points, int[] vertices, int count) {
        double[] mean = new double[count];
        for (int vertex : vertices) {
            for (int axis = 0; axis < count; axis++) {
                mean[axis] += points[vertex][axis] / vertices.length;
            }
        }
        for (int vertex : vertices) {
            for (int axis = 0; axis < count; axis++) {
                points[vertex][axis] -= mean[axis];
            }
        }
    }
}
