package dev.ohmic.solvers.internal.forest;

import dev.ohmic.graph.WeightedGraph;
import dev.ohmic.graph.internal.DisjointSets;
import dev.ohmic.graph.run.Execution;
import java.util.Arrays;
import java.util.BitSet;
import java.util.function.IntUnaryOperator;

/**
 * The forest of least rank by Boruvka's method, with ties going to the lower edge. It reads the edges in their own order,
 * so on a large sparse graph it stays in the cache, where Kruskal's method jumps about.
 */
final class BoruvkaForest {
    private static final int GRAIN = 1 << 12;
    private static final long NONE = Long.MAX_VALUE;

    // The edges that are still between trees: the rank and number of each, and the trees at its ends.
    private final long[] keys;
    private final int[] sources;
    private final int[] targets;
    private int size;

    private final BitSet chosen;

    private BoruvkaForest(WeightedGraph graph, IntUnaryOperator rank, Execution execution) {
        size = graph.edgeCount();
        keys = new long[size];
        sources = new int[size];
        targets = new int[size];
        chosen = new BitSet(size);
        execution.forRanges(size, GRAIN, (from, to) -> {
            for (int edge = from; edge < to; edge++) {
                keys[edge] = (long) rank.applyAsInt(edge) << 32 | edge;
                sources[edge] = graph.source(edge);
                targets[edge] = graph.target(edge);
            }
        });
    }

    /** The forest's edges, in rising order. */
    static int[] of(WeightedGraph graph, IntUnaryOperator rank, Execution execution) {
        BoruvkaForest forest = new BoruvkaForest(graph, rank, execution);
        for (int trees = graph.vertexCount(); forest.size > 0; ) {
            execution.checkInterrupt();
            trees = forest.round(trees);
        }
        return forest.chosenEdges();
    }

    private int[] chosenEdges() {
        int[] edges = new int[chosen.cardinality()];
        for (int at = 0, edge = -1; at < edges.length; at++) {
            edge = chosen.nextSetBit(edge + 1);
            edges[at] = edge;
        }
        return edges;
    }

    /** Joins each tree to another by its best edge, and returns how many trees there then are. */
    private int round(int trees) {
        long[] best = new long[trees];
        Arrays.fill(best, NONE);
        int count = size;
        for (int from = 0; from < count; from += GRAIN) {
            offer(from, Math.min(count, from + GRAIN), best);
        }
        DisjointSets sets = new DisjointSets(trees);
        for (int from = 0; from < trees; from += GRAIN) {
            join(from, Math.min(trees, from + GRAIN), best, sets);
        }
        int[] numberOf = new int[trees];
        int merged = 0;
        for (int from = 0; from < trees; from += GRAIN) {
            merged = number(from, Math.min(trees, from + GRAIN), sets, numberOf, merged);
        }
        size = 0;
        for (int from = 0; from < count; from += GRAIN) {
            keepCrossing(from, Math.min(count, from + GRAIN), numberOf);
        }
        return merged;
    }

    /** The list keeps the edges' order, so a place in it breaks ties as the edge's number would. */
    private void offer(int from, int to, long[] best) {
        for (int at = from; at < to; at++) {
            long key = (keys[at] & 0xffffffff00000000L) | at;
            best[sources[at]] = Math.min(best[sources[at]], key);
            best[targets[at]] = Math.min(best[targets[at]], key);
        }
    }

    private void join(int from, int to, long[] best, DisjointSets sets) {
        for (int tree = from; tree < to; tree++) {
            int at = (int) best[tree];
            if (best[tree] != NONE && sets.union(sources[at], targets[at])) {
                chosen.set((int) keys[at]);
            }
        }
    }

    /** Numbers the joined trees from 1, and returns how many have been met. */
    private static int number(int from, int to, DisjointSets sets, int[] numberOf, int metBefore) {
        int met = metBefore;
        for (int tree = from; tree < to; tree++) {
            int root = sets.find(tree);
            numberOf[root] = numberOf[root] == 0 ? ++met : numberOf[root];
            numberOf[tree] = numberOf[root];
        }
        return met;
    }

    private void keepCrossing(int from, int to, int[] numberOf) {
        int kept = size;
        for (int at = from; at < to; at++) {
            int source = numberOf[sources[at]] - 1;
            int target = numberOf[targets[at]] - 1;
            keys[kept] = keys[at];
            sources[kept] = source;
            targets[kept] = target;
            kept += source == target ? 0 : 1;
        }
        size = kept;
    }
}
