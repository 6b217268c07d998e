package dev.ohmic.solvers.internal.implied;

import dev.ohmic.graph.WeightedGraph;
import dev.ohmic.graph.run.Execution;
import java.util.Arrays;
import java.util.stream.IntStream;

/** A graph of nearest neighbours whose Gaussian weights take their scale from the distance to the last of them. */
public final class ScaledNeighbours {
    /** An outlier stays joined to its nearest. */
    private static final double LEAST_WEIGHT = 1e-8;

    private ScaledNeighbours() {}

    /** Identical points count once among the neighbours, and the later ones hang on the first. */
    public static WeightedGraph graph(
            Coordinates table, boolean directions, int asked, double sharpness, boolean local, Execution execution) {
        int[] first = table.firstIdentical();
        int[] distinct = IntStream.range(0, first.length)
                .filter(row -> first[row] == row)
                .toArray();
        int count = Math.min(asked, distinct.length - 1);
        // Chords rank directions as their cosines do.
        PointTiles points = new PointTiles(table.rows(distinct), false, execution);
        int[] nearest = count == 0 ? new int[0] : NearestPoints.lists(points, count, execution);
        double[] squares = new double[nearest.length];
        Arrays.setAll(squares, at -> points.squaredDistance(points.pointOf[at / count], points.pointOf[nearest[at]]));
        double[] reaches = new double[distinct.length];
        Arrays.setAll(
                reaches,
                point -> Math.sqrt(Arrays.stream(squares, point * count, (point + 1) * count)
                        .max()
                        .orElse(0)));
        double common = Arrays.stream(reaches)
                .sorted()
                .skip(reaches.length / 2)
                .findFirst()
                .orElseThrow();

        WeightedGraph.Builder graph = WeightedGraph.builder(first.length);
        double[] degrees = new double[first.length];
        for (int at = 0; at < nearest.length; at++) {
            int u = distinct[at / count];
            int v = distinct[nearest[at]];
            double scale = local ? reaches[at / count] * reaches[nearest[at]] : common * common;
            // Each end that lists the other gives half. Rows that share nothing all tie at a cosine of 0.
            double weight = directions && !table.overlap(u, v)
                    ? 0
                    : Math.max(
                                    LEAST_WEIGHT,
                                    StrictMath.exp(-sharpness * squares[at] / Math.max(Double.MIN_NORMAL, scale)))
                            / 2;
            graph.add(u, v, weight);
            degrees[u] += weight;
            degrees[v] += weight;
        }
        for (int row = 0; row < first.length; row++) {
            // A copy adds as much volume as the first has. For the first itself this is a loop, which is dropped.
            graph.add(row, first[row], degrees[first[row]] > 0 ? degrees[first[row]] / 2 : 1);
        }
        return graph.build();
    }
}
