package dev.ohmic.solvers.internal.implied;

import dev.ohmic.graph.run.Execution;
import dev.ohmic.solvers.internal.operator.EdgeBuffer;
import java.util.Arrays;
import java.util.List;

/**
 * The first pass over points: their degrees, their edges' number and a heavy spanning forest. A pair is a candidate for the
 * forest only if it clearly outweighs the path between its ends so far, which after a few rounds hardly any does.
 */
final class PointCensus {
    private static final int TILE = TileKernel.TILE;

    /** No edge is more than this many times heavier than the lightest on the forest's path between its ends. */
    private static final double SLACK = 2;

    private final PointTiles points;
    private final double[] degrees;
    private final int[] neighbours;
    private Bottlenecks paths;

    private PointCensus(PointTiles points) {
        this.points = points;
        degrees = new double[points.tileCount() * TILE];
        neighbours = new int[degrees.length];
        paths = new Bottlenecks(points.count, new EdgeBuffer(0));
    }

    static Census take(PointTiles points, TileSweep sweep, Execution execution) {
        PointCensus census = new PointCensus(points);
        sweep.run(() -> census.new Task(), census::improveForest, execution);
        EdgeBuffer forest = census.paths.forest;
        for (int edge = 0; edge < forest.size; edge++) {
            forest.sources[edge] = points.vertexAt[forest.sources[edge]];
            forest.targets[edge] = points.vertexAt[forest.targets[edge]];
        }
        int[] counts = Arrays.stream(points.pointOf)
                .map(point -> census.neighbours[point])
                .toArray();
        return new Census(
                forest.toGraph(points.count),
                Arrays.stream(points.pointOf)
                        .mapToDouble(point -> census.degrees[point])
                        .toArray(),
                counts,
                counts);
    }

    private void improveForest(List<Task> tasks) {
        int found = tasks.stream().mapToInt(task -> task.candidates.size).sum();
        if (found > 0) {
            EdgeBuffer edges = new EdgeBuffer(paths.forest.size + found).addAll(paths.forest);
            tasks.forEach(task -> edges.addAll(task.candidates));
            paths = new Bottlenecks(points.count, edges);
        }
    }

    private final class Task implements TileSweep.Visitor {
        final EdgeBuffer candidates = new EdgeBuffer(0);

        /** The candidates of two tiles, with the first tile's points numbered from 0 and the other's after them. */
        private final EdgeBuffer local = new EdgeBuffer(0);

        /** A path through one point, the hub, is as good as the worse of its halves, which rules out most pairs at once. */
        private final double[] toHub = new double[TILE];

        private int hub;
        private int offset;

        @Override
        public void begin(int tile, int other) {
            hub = (tile * TILE + points.end(tile)) / 2;
            offset = tile == other ? 0 : TILE;
            for (int point = other * TILE; point < points.end(other); point++) {
                toHub[point % TILE] = SLACK * paths.between(point, hub);
            }
        }

        @Override
        public void strip(int point, int first, double[] weights) {
            double ownToHub = SLACK * paths.between(point, hub);
            double sum = 0;
            int count = 0;
            for (int at = 0; at < TILE; at++) {
                double weight = weights[at];
                int present = (int) (-Double.doubleToRawLongBits(weight) >>> 63);
                sum += weight;
                count += present;
                degrees[first + at] += weight;
                neighbours[first + at] += present;
                if ((weight > ownToHub || weight > toHub[at]) && weight > SLACK * paths.between(point, first + at)) {
                    local.add(point % TILE, offset + at, weight);
                }
            }
            degrees[point] += sum;
            neighbours[point] += count;
        }

        @Override
        public void end(int tile, int other) {
            EdgeBuffer best = local.size > 2 * TILE ? new Bottlenecks(offset + TILE, local).forest : local;
            for (int edge = 0; edge < best.size; edge++) {
                candidates.add(
                        tile * TILE + best.sources[edge],
                        other * TILE + best.targets[edge] - offset,
                        best.weights[edge]);
            }
            local.size = 0;
        }
    }
}
