package dev.ohmic.solvers.internal.implied;

import dev.ohmic.graph.run.Execution;
import dev.ohmic.solvers.internal.precondition.ClusterLevels;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Sums the weight that leaves each cluster of points. A pair is booked once at each end, under the highest level that parts
 * them. Most pairs are parted near the top, so that takes a step or two where climbing from the points would take them all.
 */
final class LeavingWeights {
    /** Each point's cluster at each level, from the points themselves up; -1 above its component. */
    private final int[][] clusters;

    private final double[][] booked;

    private LeavingWeights(PointTiles points, ClusterLevels levels) {
        List<int[]> all = new ArrayList<>();
        for (int[] level = points.vertexAt;
                Arrays.stream(level).anyMatch(cluster -> cluster >= 0 && levels.above(cluster) >= 0);
                level = Arrays.stream(level)
                        .map(cluster -> cluster < 0 ? -1 : levels.above(cluster))
                        .toArray()) {
            all.add(level);
        }
        clusters = all.toArray(int[][]::new);
        booked = new double[clusters.length][points.count];
    }

    static double[] of(PointTiles points, TileSweep sweep, ClusterLevels levels, Execution execution) {
        LeavingWeights sums = new LeavingWeights(points, levels);
        sweep.run(sums::newTask, tasks -> {}, execution);
        double[] leaving = new double[levels.clusterCount()];
        for (int point = 0; point < points.count; point++) {
            double total = 0;
            for (int level = sums.clusters.length - 1; level >= 0; level--) {
                total += sums.booked[level][point];
                if (total > 0) {
                    leaving[sums.clusters[level][point]] += total;
                }
            }
        }
        return leaving;
    }

    private TileSweep.Visitor newTask() {
        int[] open = new int[TileKernel.TILE];
        return (point, first, weights) -> bookStrip(point, first, weights, open);
    }

    private void bookStrip(int point, int first, double[] weights, int[] open) {
        int count = 0;
        for (int at = 0; at < TileKernel.TILE; at++) {
            open[count] = at;
            count += (int) (-Double.doubleToRawLongBits(weights[at]) >>> 63);
        }
        for (int level = clusters.length - 1; count > 0; level--) {
            count = book(level, point, first, weights, open, count);
        }
    }

    /** Books the open pairs that a level parts, and keeps the rest. It has no branch, as none could be predicted. */
    private int book(int level, int point, int first, double[] weights, int[] open, int count) {
        int[] clusterOf = clusters[level];
        double[] sums = booked[level];
        int own = clusterOf[point];
        double sum = 0;
        int kept = 0;
        for (int index = 0; index < count; index++) {
            int at = open[index];
            int difference = clusterOf[first + at] ^ own;
            long parted = (difference | -difference) >> 31;
            double weight = Double.longBitsToDouble(Double.doubleToRawLongBits(weights[at]) & parted);
            sum += weight;
            sums[first + at] += weight;
            open[kept] = at;
            kept += 1 + (int) parted;
        }
        sums[point] += sum;
        return kept;
    }
}
