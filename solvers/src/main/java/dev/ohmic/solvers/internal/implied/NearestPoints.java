package dev.ohmic.solvers.internal.implied;

import dev.ohmic.graph.WeightedGraph;
import dev.ohmic.graph.internal.Numbers;
import dev.ohmic.graph.run.Execution;
import dev.ohmic.graph.run.LimitException;
import dev.ohmic.solvers.internal.operator.EdgeBuffer;
import java.util.Arrays;
import java.util.function.ToDoubleBiFunction;

/** Exact nearest neighbours. A tile's points search the other tiles from the nearest out, until the boxes are too far off. */
public final class NearestPoints {
    /** The neighbour whose distance gives the automatic bandwidth. */
    public static final int BANDWIDTH_RANK = 10;

    /** The most points at which that distance is taken. */
    public static final int BANDWIDTH_PROBES = 500;

    private static final int TILE = TileKernel.TILE;
    private static final int TILES_PER_REPORT = 256;

    /** A pair is held as a key, and then in a buffer and a graph. */
    private static final long HEAP_BYTES_PER_PAIR = 48;

    private NearestPoints() {}

    /** The nearest vertices so far, in a heap with the farthest on top. Of two that tie, the lower is the nearer. */
    private static final class Nearest {
        final double[] distances;
        final int[] vertices;

        Nearest(int count) {
            distances = new double[count];
            vertices = new int[count];
            Arrays.fill(distances, Double.POSITIVE_INFINITY);
            Arrays.fill(vertices, Integer.MAX_VALUE);
        }

        private boolean isBeyond(int place, double distance, int vertex) {
            return distances[place] > distance || (distances[place] == distance && vertices[place] > vertex);
        }

        void offer(double distance, int vertex) {
            if (!isBeyond(0, distance, vertex)) {
                return;
            }
            int place = 0;
            for (int child = 1; child < distances.length; child = 2 * place + 1) {
                if (child + 1 < distances.length && isBeyond(child + 1, distances[child], vertices[child])) {
                    child++;
                }
                if (!isBeyond(child, distance, vertex)) {
                    break;
                }
                distances[place] = distances[child];
                vertices[place] = vertices[child];
                place = child;
            }
            distances[place] = distance;
            vertices[place] = vertex;
        }
    }

    /** Joins two points if either is among the other's nearest, at a weight from their vertices, unless that is 0. */
    public static WeightedGraph graph(
            PointTiles points, int count, ToDoubleBiFunction<Integer, Integer> weight, Execution execution) {
        int[] nearest = lists(points, count, execution);
        long[] keys = new long[nearest.length];
        Arrays.setAll(keys, at -> EdgeBuffer.key(Math.min(at / count, nearest[at]), Math.max(at / count, nearest[at])));
        Arrays.sort(keys);
        EdgeBuffer edges = new EdgeBuffer(keys.length);
        for (int at = 0; at < keys.length; at++) {
            int u = (int) (keys[at] >>> 32);
            int v = (int) keys[at];
            double value = at > 0 && keys[at] == keys[at - 1] ? 0 : weight.applyAsDouble(u, v);
            if (value > 0) {
                edges.add(u, v, value);
            }
        }
        return edges.toGraph(points.count);
    }

    /** Each vertex's nearest, in no order, one list after another. */
    static int[] lists(PointTiles points, int count, Execution execution) {
        long pairs = (long) points.count * count;
        long room = Math.min(WeightedGraph.MAX_EDGES, Runtime.getRuntime().maxMemory() / HEAP_BYTES_PER_PAIR);
        if (pairs > room) {
            throw new LimitException(
                    Numbers.count(count, "neighbour", "neighbours") + " for each of " + Numbers.count(points.count)
                            + " points would not fit in memory, which has room for " + Numbers.count(room) + " in all",
                    pairs,
                    room);
        }
        int[] nearest = new int[(int) pairs];
        for (int done = 0; done < points.tileCount(); done += TILES_PER_REPORT) {
            execution.report("nearest neighbours", done, points.tileCount());
            int first = done;
            execution.forEach(
                    Math.min(TILES_PER_REPORT, points.tileCount() - done),
                    index -> searchFrom(points, first + index, count, nearest));
        }
        return nearest;
    }

    private static void searchFrom(PointTiles points, int tile, int count, int[] nearest) {
        int first = tile * TILE;
        Nearest[] found = new Nearest[points.end(tile) - first];
        Arrays.setAll(found, at -> new Nearest(count));
        double[] strip = new double[TILE];
        // A gap is cut to its first 32 bits, which only lowers it.
        long[] order = new long[points.tileCount()];
        Arrays.setAll(
                order, other -> (Double.doubleToRawLongBits(points.gapBetween(tile, other)) >>> 32) << 32 | other);
        Arrays.sort(order);
        double farthest = Double.POSITIVE_INFINITY;
        for (int next = 0;
                next < order.length && Double.longBitsToDouble((order[next] >>> 32) << 32) <= farthest;
                next++) {
            int other = (int) order[next];
            farthest = 0;
            for (int at = 0; at < found.length; at++) {
                if (points.gapTo(first + at, other) <= found[at].distances[0]) {
                    offerTile(points, first + at, other, -1, found[at], strip);
                }
                farthest = Math.max(farthest, found[at].distances[0]);
            }
        }
        for (int at = 0; at < found.length; at++) {
            int u = points.vertexAt[first + at];
            System.arraycopy(found[at].vertices, 0, nearest, u * count, count);
        }
    }

    /** Offers the other points of a tile whose squared distance is over the least. */
    private static void offerTile(PointTiles points, int point, int tile, double least, Nearest found, double[] strip) {
        points.squaredDistances(point, tile, strip);
        int first = tile * TILE;
        for (int at = 0, end = points.end(tile) - first; at < end; at++) {
            if (strip[at] <= found.distances[0] && strip[at] > least && first + at != point) {
                found.offer(strip[at], points.vertexAt[first + at]);
            }
        }
    }

    /**
     * The median, over evenly spaced rows, of the distance to the tenth nearest point that lies elsewhere, or to the farthest
     * if there are fewer. It is 1 if all points coincide, when every bandwidth gives the same graph.
     */
    public static double typicalDistance(PointTiles points, Execution execution) {
        double[] reaches = new double[Math.min(BANDWIDTH_PROBES, points.count)];
        execution.forEach(reaches.length, probe -> {
            int point = points.pointOf[(int) ((long) probe * points.count / reaches.length)];
            Nearest found = new Nearest(BANDWIDTH_RANK);
            double[] strip = new double[TILE];
            for (int step = 0; step < points.tileCount(); step++) {
                int tile = (point / TILE + step) % points.tileCount();
                if (points.gapTo(point, tile) <= found.distances[0]) {
                    offerTile(points, point, tile, 0, found, strip);
                }
            }
            reaches[probe] = Arrays.stream(found.distances)
                    .filter(Double::isFinite)
                    .max()
                    .orElse(0);
        });
        Arrays.sort(reaches);
        double median = reaches[reaches.length / 2];
        return median > 0 ? Math.min(Double.MAX_VALUE, Math.sqrt(median) * points.unit()) : 1;
    }
}
