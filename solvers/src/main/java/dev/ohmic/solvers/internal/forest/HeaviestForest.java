package dev.ohmic.solvers.internal.forest;

import dev.ohmic.graph.WeightedGraph;
import dev.ohmic.graph.internal.DisjointSets;
import dev.ohmic.graph.run.Execution;
import dev.ohmic.graph.run.Seeds;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Kruskal's method on weights rounded to a few bits, which needs no sort. Among equal weights it prefers edges between
 * nearby numbers, so that the forest's order keeps whatever locality the input has.
 */
final class HeaviestForest {
    private static final int CLASS_BITS = 17;
    private static final int SPAN_BITS = 2;
    private static final int GRAIN = 1 << 16;

    /** A dense graph's forest is nearly all among this many of its best edges for each vertex. */
    private static final int FIRST_BATCH_PER_VERTEX = 6;

    private final WeightedGraph graph;
    private final DisjointSets sets;
    private final int[] chosen;
    private int size;

    /** Near the mean weight, so that scale has no effect, but off it, so that round ratios lie inside a class. */
    private final double unit;

    private HeaviestForest(WeightedGraph graph) {
        this.graph = graph;
        unit = graph.totalWeight() / graph.edgeCount() * 0.987;
        sets = new DisjointSets(graph.vertexCount());
        chosen = new int[graph.vertexCount()];
    }

    /** The edges of a spanning forest that is maximal to within a factor 17/16 on each edge. */
    static int[] of(WeightedGraph graph, Execution execution) {
        HeaviestForest forest = new HeaviestForest(graph);
        int threshold = forest.firstBatchThreshold();
        if (threshold == Integer.MAX_VALUE && graph.edgeCount() > GRAIN) {
            return BoruvkaForest.of(graph, forest::rank, execution);
        }
        forest.join(forest.select(threshold, null, execution));
        if (forest.sets.setCount() > 1 && threshold < Integer.MAX_VALUE) {
            int[] roots = new int[graph.vertexCount()];
            Arrays.setAll(roots, forest.sets::find);
            forest.join(forest.select(Integer.MAX_VALUE, roots, execution));
        }
        return Arrays.copyOf(forest.chosen, forest.size);
    }

    /** Lower is better: the exponent and four bits of the weight, then the span. */
    private int rank(int edge) {
        int weight = (int) (Double.doubleToRawLongBits(graph.weight(edge) / unit) >>> (63 - CLASS_BITS + SPAN_BITS));
        int spanBits = 32 - Integer.numberOfLeadingZeros(graph.target(edge) - graph.source(edge));
        return (((1 << (CLASS_BITS - SPAN_BITS)) - 1 - weight) << SPAN_BITS) | Math.min(3, spanBits / 5);
    }

    private int firstBatchThreshold() {
        double share = FIRST_BATCH_PER_VERTEX * (double) graph.vertexCount() / graph.edgeCount();
        if (!(share < 0.5)) {
            return Integer.MAX_VALUE;
        }
        int[] sample = new int[Math.min(4096, graph.edgeCount())];
        Arrays.setAll(sample, index -> rank((int) (Seeds.uniform(0, index) * graph.edgeCount())));
        Arrays.sort(sample);
        // A batch takes whole classes, so it stops short of one that ties have made huge.
        int at = (int) (share * sample.length);
        return sample[Math.min(sample.length - 1, 3 * at)] == sample[at] && sample[0] < sample[at]
                ? sample[at] - 1
                : sample[at];
    }

    /** The edges up to a rank that are not yet inside one tree, in pieces. */
    private int[][] select(int worstRank, int @Nullable [] roots, Execution execution) {
        int[][] pieces = new int[(graph.edgeCount() + GRAIN - 1) / GRAIN][];
        execution.forRanges(graph.edgeCount(), GRAIN, (from, to) -> {
            int[] found = new int[to - from];
            int count = 0;
            for (int edge = from; edge < to; edge++) {
                if (roots == null ? rank(edge) <= worstRank : roots[graph.source(edge)] != roots[graph.target(edge)]) {
                    found[count++] = edge;
                }
            }
            pieces[from / GRAIN] = Arrays.copyOf(found, count);
        });
        return pieces;
    }

    private void join(int[][] pieces) {
        for (int edge : byRank(pieces)) {
            if (sets.union(graph.source(edge), graph.target(edge))) {
                chosen[size++] = edge;
            }
        }
    }

    private int[] byRank(int[][] pieces) {
        if (pieces.length == 1 && pieces[0].length < 1 << 12) {
            return Arrays.stream(pieces[0])
                    .mapToLong(edge -> (long) rank(edge) << 32 | edge)
                    .sorted()
                    .mapToInt(key -> (int) key)
                    .toArray();
        }
        int[] next = new int[(1 << CLASS_BITS) + 1];
        for (int[] piece : pieces) {
            count(piece, next);
        }
        for (int rank = 1; rank < next.length; rank++) {
            next[rank] += next[rank - 1];
        }
        int[] sorted = new int[next[next.length - 1]];
        for (int[] piece : pieces) {
            place(piece, next, sorted);
        }
        return sorted;
    }

    private void count(int[] piece, int[] counts) {
        for (int edge : piece) {
            counts[rank(edge) + 1]++;
        }
    }

    private void place(int[] piece, int[] next, int[] sorted) {
        for (int edge : piece) {
            sorted[next[rank(edge)]++] = edge;
        }
    }
}
