package dev.ohmic.solvers.internal.kernel;

import dev.ohmic.graph.WeightedGraph;
import dev.ohmic.graph.run.Execution;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * Each vertex's neighbours and weights in compressed rows, with vertices renumbered for locality. The arrays are never
 * changed after construction.
 */
public final class Adjacency {
    private static final int ENTRIES_PER_CHUNK = 1 << 15;

    /** A row costs about as much as this many entries. */
    private static final int ROW_COST = 4;

    public final int[] start;
    public final int[] neighbours;
    /** One for each entry, or one for all when they are equal: a product is bound by the bytes that it reads. */
    private final double[] weights;

    private final int weightMask;

    /** Rows cut into pieces of about equal work. Sums are taken per piece, so threads cannot change their rounding. */
    final int[] chunkStart;

    private Adjacency(int[] start, int[] neighbours, double[] weights) {
        this.start = start;
        this.neighbours = neighbours;
        this.weights = weights;
        weightMask = weights.length == 1 ? 0 : -1;
        IntStream.Builder cuts = IntStream.builder().add(0);
        int last = 0;
        for (int row = 1; row < start.length; row++) {
            if (row == start.length - 1 || start[row] - start[last] + ROW_COST * (row - last) >= ENTRIES_PER_CHUNK) {
                cuts.add(row);
                last = row;
            }
        }
        chunkStart = cuts.build().toArray();
    }

    /** The rows of a graph whose vertex {@code v} is at row {@code position[v]}. */
    public static Adjacency of(WeightedGraph graph, int[] position, Execution execution) {
        int n = graph.vertexCount();
        int m = graph.edgeCount();
        // Each slice of edges has its own cursor into every row, so the rows do not depend on the number of slices.
        int slices = Math.max(1, Math.min(execution.threads(), m / Math.max(n, ENTRIES_PER_CHUNK)));
        int grain = Math.max(1, (m + slices - 1) / slices);
        int[][] cursors = new int[slices][n];
        execution.forRanges(m, grain, (from, to) -> {
            for (int at = from; at < to; at += ENTRIES_PER_CHUNK) {
                count(graph, at, Math.min(to, at + ENTRIES_PER_CHUNK), cursors[from / grain]);
            }
        });
        int[] start = new int[n + 1];
        for (int vertex = 0; vertex < n; vertex++) {
            for (int[] counts : cursors) {
                start[position[vertex] + 1] += counts[vertex];
            }
        }
        for (int row = 0; row < n; row++) {
            start[row + 1] += start[row];
        }
        for (int vertex = 0; vertex < n; vertex++) {
            int at = start[position[vertex]];
            for (int[] counts : cursors) {
                int count = counts[vertex];
                counts[vertex] = at;
                at += count;
            }
        }
        Adjacency rows = new Adjacency(
                start, new int[2 * m], hasOneWeight(graph) ? new double[] {graph.weight(0)} : new double[2 * m]);
        execution.forRanges(m, grain, (from, to) -> {
            for (int at = from; at < to; at += ENTRIES_PER_CHUNK) {
                rows.fill(graph, position, at, Math.min(to, at + ENTRIES_PER_CHUNK), cursors[from / grain]);
            }
        });
        return rows;
    }

    private static boolean hasOneWeight(WeightedGraph graph) {
        for (int edge = 1; edge < graph.edgeCount(); edge++) {
            if (graph.weight(edge) != graph.weight(0)) {
                return false;
            }
        }
        return graph.edgeCount() > 0;
    }

    private static void count(WeightedGraph graph, int from, int to, int[] counts) {
        for (int edge = from; edge < to; edge++) {
            counts[graph.source(edge)]++;
            counts[graph.target(edge)]++;
        }
    }

    private void fill(WeightedGraph graph, int[] position, int from, int to, int[] cursor) {
        for (int edge = from; edge < to; edge++) {
            int u = graph.source(edge);
            int v = graph.target(edge);
            int atU = cursor[u]++;
            int atV = cursor[v]++;
            neighbours[atU] = position[v];
            neighbours[atV] = position[u];
            if (weightMask != 0) {
                weights[atU] = graph.weight(edge);
                weights[atV] = graph.weight(edge);
            }
        }
    }

    /** The rows of this Laplacian minus another, which may leave negative weights. */
    public Adjacency minus(Adjacency other) {
        int[] joinedStart = new int[start.length];
        Arrays.setAll(joinedStart, row -> start[row] + other.start[row]);
        int size = joinedStart[rowCount()];
        Adjacency joined = new Adjacency(joinedStart, new int[size], new double[size]);
        for (int row = 0; row < rowCount(); row++) {
            int own = start[row + 1] - start[row];
            System.arraycopy(neighbours, start[row], joined.neighbours, joinedStart[row], own);
            for (int entry = 0; entry < own; entry++) {
                joined.weights[joinedStart[row] + entry] = weight(start[row] + entry);
            }
            for (int from = other.start[row], to = joinedStart[row] + own; from < other.start[row + 1]; from++, to++) {
                joined.neighbours[to] = other.neighbours[from];
                joined.weights[to] = -other.weight(from);
            }
        }
        return joined;
    }

    public double weight(int entry) {
        return weights[entry & weightMask];
    }

    public int rowCount() {
        return start.length - 1;
    }

    /** The most entries in one row. */
    public int longestRow() {
        int longest = 0;
        for (int row = 0; row < rowCount(); row++) {
            longest = Math.max(longest, start[row + 1] - start[row]);
        }
        return longest;
    }

    /** Runs a task on each piece of the rows. */
    public void forChunks(Execution execution, Execution.RangeTask task) {
        execution.forEach(chunkStart.length - 1, chunk -> task.run(chunkStart[chunk], chunkStart[chunk + 1]));
    }
}
