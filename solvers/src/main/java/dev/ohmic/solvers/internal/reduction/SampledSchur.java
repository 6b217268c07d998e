package dev.ohmic.solvers.internal.reduction;

import dev.ohmic.graph.WeightedGraph;
import dev.ohmic.graph.run.Execution;
import dev.ohmic.graph.run.Seeds;
import dev.ohmic.solvers.internal.elimination.BucketQueue;
import java.util.Arrays;
import java.util.random.RandomGenerator;

/**
 * A sparse graph whose expectation is the Schur complement, by sampled elimination with split edges (Durfee, Kyng,
 * Peebles, Rao and Sachdeva 2017). Each arm of an eliminated star is joined to the heavier arms. It is split by its share
 * of the degrees at its ends, so that an edge which matters is exact and only the faint ones are sampled.
 *
 * <p>Every arm keeps its total weight, so the components and the weak cuts survive any sample.
 */
final class SampledSchur {
    private static final int[] NO_ENDS = {};
    private static final double[] NO_WEIGHTS = {};
    private static final int TOP_KEY = 1 << 12;

    /** Within this many edges of a terminal, an arm is always split in full. */
    private static final int NEAR = 2;

    private static final int FAR = 16;

    /** Further out, where errors average away, the splits of all the vertices left add up to this, which bounds the memory. */
    private static final double SPLITS_IN_ALL = 2e7;

    private final double fullSplits;
    private final byte[] hops;
    private final int[] terminalOf;
    private final BucketQueue queue;
    private final RandomGenerator random;

    // Each vertex's list. Repeats and eliminated vertices stay in it until it is compacted.
    private final int[][] ends;
    private final double[][] weights;
    private final int[] length;

    private final int[] liveEntries;
    private final double[] degree;
    private final boolean[] eliminated;

    /** One more than a vertex's place in the list that is being compacted, or 0. */
    private final int[] placeOf;

    private SampledSchur(Terminals terminals, double splits, long seed) {
        WeightedGraph graph = terminals.graph;
        int n = graph.vertexCount();
        terminalOf = terminals.terminalOf;
        fullSplits = splits;
        hops = terminals.hops(FAR);
        queue = new BucketQueue(n, TOP_KEY);
        random = Seeds.generator(seed);
        ends = new int[n][];
        weights = new double[n][];
        Arrays.fill(ends, NO_ENDS);
        Arrays.fill(weights, NO_WEIGHTS);
        length = new int[n];
        liveEntries = new int[n];
        degree = new double[n];
        eliminated = new boolean[n];
        placeOf = new int[n];
        for (int edge = 0; edge < graph.edgeCount(); edge++) {
            join(graph.source(edge), graph.target(edge), graph.weight(edge));
        }
    }

    /**
     * The graph on the terminals.
     *
     * @param splits the pieces of an arm that is all of a vertex's degree. The distortion falls as the root of this
     */
    static WeightedGraph of(Terminals terminals, double splits, long seed, Execution execution) {
        return new SampledSchur(terminals, splits, seed).reduce(execution);
    }

    private WeightedGraph reduce(Execution execution) {
        int interior = 0;
        for (int vertex = terminalOf.length - 1; vertex >= 0; vertex--) {
            if (terminalOf[vertex] < 0) {
                queue.put(vertex, liveEntries[vertex]);
                interior++;
            }
        }
        for (int done = 0; done < interior; done++) {
            if (done % 4096 == 0) {
                execution.report("elimination", done, interior);
            }
            int vertex = queue.removeLeast();
            double nearness = (double) NEAR / hops[vertex];
            eliminate(
                    vertex,
                    Math.min(
                            fullSplits, Math.max(fullSplits * nearness * nearness, SPLITS_IN_ALL / (interior - done))));
        }
        execution.report("elimination", interior, interior);
        WeightedGraph.Builder reduced = WeightedGraph.builder(terminalOf.length - interior);
        for (int vertex = 0; vertex < terminalOf.length; vertex++) {
            compact(vertex);
            for (int at = 0; at < length[vertex]; at++) {
                if (ends[vertex][at] > vertex) {
                    reduced.add(terminalOf[vertex], terminalOf[ends[vertex][at]], weights[vertex][at]);
                }
            }
            release(vertex);
        }
        return reduced.build();
    }

    private void eliminate(int vertex, double splits) {
        compact(vertex);
        eliminated[vertex] = true;
        int arms = length[vertex];
        long[] keys = new long[arms];
        Arrays.setAll(keys, at -> (Double.doubleToRawLongBits(weights[vertex][at]) & 0xffffffff00000000L) | at);
        Arrays.sort(keys);
        int[] end = new int[arms];
        double[] weight = new double[arms];
        double[] weightFrom = new double[arms + 1];
        for (int rank = arms - 1; rank >= 0; rank--) {
            end[rank] = ends[vertex][(int) keys[rank]];
            weight[rank] = weights[vertex][(int) keys[rank]];
            weightFrom[rank] = weightFrom[rank + 1] + weight[rank];
        }
        release(vertex);
        double[] share = new double[arms];
        for (int rank = 0; rank < arms; rank++) {
            share[rank] = weight[rank] / weightFrom[0] + weight[rank] / degree[end[rank]];
            detach(end[rank], weight[rank]);
        }
        for (int rank = 0; rank < arms - 1; rank++) {
            joinToHeavier(rank, Math.max(1, splits * share[rank]), end, weight, weightFrom);
        }
        for (int other : end) {
            if (terminalOf[other] < 0) {
                queue.put(other, Math.max(0, liveEntries[other]));
            }
        }
    }

    /** Joins an arm exactly to the arms that would get a piece or more, and spreads the other pieces evenly on the rest. */
    private void joinToHeavier(int rank, double pieces, int[] end, double[] weight, double[] weightFrom) {
        double fraction = weight[rank] / weightFrom[0];
        double piece = weightFrom[rank + 1] / pieces;
        int last = end.length - 1;
        for (; last > rank && weight[last] >= piece; last--) {
            join(end[rank], end[last], fraction * weight[last]);
        }
        double rest = weightFrom[rank + 1] - weightFrom[last + 1];
        if (last == rank || !(rest > 0)) {
            return;
        }
        int picks = (int) Math.max(1, Math.round(rest / piece));
        double offset = random.nextDouble();
        int low = rank + 1;
        for (int pick = 0; pick < picks; pick++) {
            double target = weightFrom[rank + 1] - rest * ((pick + offset) / picks);
            for (int high = last; low < high; ) {
                int middle = (low + high + 1) >>> 1;
                if (weightFrom[middle] > target) {
                    low = middle;
                } else {
                    high = middle - 1;
                }
            }
            join(end[rank], end[low], fraction * (rest / picks));
        }
    }

    private void detach(int vertex, double weight) {
        liveEntries[vertex]--;
        degree[vertex] -= weight;
        if (degree[vertex] < 1e-6 * weight) {
            compact(vertex);
        }
    }

    private void join(int u, int v, double weight) {
        append(u, v, Math.max(Double.MIN_VALUE, weight));
        append(v, u, Math.max(Double.MIN_VALUE, weight));
    }

    private void append(int vertex, int end, double weight) {
        if (length[vertex] == ends[vertex].length) {
            compact(vertex);
            if (length[vertex] >= ends[vertex].length / 2) {
                ends[vertex] = Arrays.copyOf(ends[vertex], 2 * length[vertex] + 6);
                weights[vertex] = Arrays.copyOf(weights[vertex], ends[vertex].length);
            }
        }
        ends[vertex][length[vertex]] = end;
        weights[vertex][length[vertex]++] = weight;
        liveEntries[vertex]++;
        degree[vertex] += weight;
    }

    /** Merges a list's repeats, drops its eliminated vertices, and sums its degree afresh. */
    private void compact(int vertex) {
        int[] list = ends[vertex];
        double[] values = weights[vertex];
        int size = 0;
        double sum = 0;
        for (int at = 0; at < length[vertex]; at++) {
            int end = list[at];
            if (eliminated[end]) {
                continue;
            }
            sum += values[at];
            if (placeOf[end] > 0) {
                values[placeOf[end] - 1] += values[at];
            } else {
                list[size] = end;
                values[size] = values[at];
                placeOf[end] = ++size;
            }
        }
        for (int at = 0; at < size; at++) {
            placeOf[list[at]] = 0;
        }
        length[vertex] = size;
        liveEntries[vertex] = size;
        degree[vertex] = sum;
    }

    private void release(int vertex) {
        ends[vertex] = NO_ENDS;
        weights[vertex] = NO_WEIGHTS;
        length[vertex] = 0;
    }
}
