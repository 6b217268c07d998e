package dev.ohmic.sparsify.internal.filter;

import dev.ohmic.graph.WeightedGraph;
import dev.ohmic.graph.run.Execution;
import dev.ohmic.graph.run.Seeds;
import java.util.Arrays;
import java.util.stream.IntStream;

/** Gives each edge of a graph a place by one of the simple rules. Lower places are kept first. */
public final class EdgeRanking {
    /** Each piece of the vertices has a scratch array for all of them, so the pieces are few. */
    private static final int PIECES = 64;

    /** How much a vertex prefers one of its edges; not negative. */
    private interface Preference {
        double of(int slot);
    }

    /** The place of the edge that comes at a rank, from 1, among those of a vertex. */
    private interface Placing {
        double of(int rank, int edges);
    }

    private final WeightedGraph graph;
    private final long seed;
    private final Execution execution;

    /** Vertex v's edges are in the slots from {@code start[v]} to {@code start[v + 1]}. */
    private final int[] start;

    private final int[] edgeAt;
    private final int[] neighbourAt;

    public EdgeRanking(WeightedGraph graph, long seed, Execution execution) {
        this.graph = graph;
        this.seed = Seeds.derive(seed, "ties");
        this.execution = execution;
        start = new int[graph.vertexCount() + 1];
        for (int edge = 0; edge < graph.edgeCount(); edge++) {
            start[graph.source(edge) + 1]++;
            start[graph.target(edge) + 1]++;
        }
        Arrays.parallelPrefix(start, Integer::sum);
        edgeAt = new int[2 * graph.edgeCount()];
        neighbourAt = new int[edgeAt.length];
        int[] next = start.clone();
        for (int edge = 0; edge < graph.edgeCount(); edge++) {
            neighbourAt[next[graph.source(edge)]] = graph.target(edge);
            neighbourAt[next[graph.target(edge)]] = graph.source(edge);
            edgeAt[next[graph.source(edge)]++] = edge;
            edgeAt[next[graph.target(edge)]++] = edge;
        }
    }

    public double[] byStrength() {
        boolean weighted =
                IntStream.range(0, graph.edgeCount()).anyMatch(edge -> graph.weight(edge) != graph.weight(0));
        return ranked(weighted ? slot -> graph.weight(edgeAt[slot]) : similarity(), (rank, edges) -> rank);
    }

    public double[] byLocalJaccard() {
        return ranked(similarity(), EdgeRanking::exponent);
    }

    public double[] byLocalDegree() {
        return ranked(slot -> graph.degree(neighbourAt[slot]), EdgeRanking::exponent);
    }

    /** The logarithm of the p-value. */
    public double[] byDisparity() {
        double[] places = new double[graph.edgeCount()];
        Arrays.setAll(
                places, edge -> Math.min(logChance(edge, graph.source(edge)), logChance(edge, graph.target(edge))));
        return places;
    }

    private double logChance(int edge, int vertex) {
        return count(vertex) == 1
                ? 0
                : (count(vertex) - 1) * StrictMath.log1p(-graph.weight(edge) / graph.degree(vertex));
    }

    /** The least e at which a vertex that keeps edges^e of its edges keeps this one. */
    private static double exponent(int rank, int edges) {
        return rank == 1 ? 0 : StrictMath.log(rank) / StrictMath.log(edges);
    }

    /** The edges with the lowest places, in rising order. */
    public int[] first(int count, double[] places) {
        double[] sorted = places.clone();
        Arrays.sort(sorted);
        double limit = sorted[count];
        int below = (int) Arrays.stream(sorted).filter(place -> place < limit).count();
        int[] tied = IntStream.range(0, places.length)
                .filter(edge -> places[edge] == limit)
                .toArray();
        shuffle(tied, -1);
        return IntStream.concat(
                        IntStream.range(0, places.length).filter(edge -> places[edge] < limit),
                        Arrays.stream(tied, 0, count - below))
                .sorted()
                .toArray();
    }

    private double[] ranked(Preference preference, Placing placing) {
        double[] atSource = new double[graph.edgeCount()];
        double[] atTarget = new double[graph.edgeCount()];
        forVertices((from, to) -> {
            for (int vertex = from; vertex < to; vertex++) {
                int[] slots = inFallingOrder(vertex, preference);
                for (int at = 0; at < slots.length; at++) {
                    double[] places = vertex < neighbourAt[slots[at]] ? atSource : atTarget;
                    places[edgeAt[slots[at]]] = placing.of(at + 1, slots.length);
                }
            }
        });
        Arrays.setAll(atSource, edge -> Math.min(atSource[edge], atTarget[edge]));
        return atSource;
    }

    /** A vertex's slots from the most preferred down, with ties in random order. */
    private int[] inFallingOrder(int vertex, Preference preference) {
        int[] slots = IntStream.range(start[vertex], start[vertex + 1]).toArray();
        shuffle(slots, vertex);
        // The bits of a double that is not negative sort as it does, and the lowest make room for a position.
        long position = 2L * Integer.highestOneBit(slots.length | 1) - 1;
        long[] keys = new long[slots.length];
        Arrays.setAll(keys, at -> (Double.doubleToLongBits(preference.of(slots[at])) & ~position) | at);
        Arrays.sort(keys);
        int[] order = new int[slots.length];
        Arrays.setAll(order, at -> slots[(int) (keys[keys.length - 1 - at] & position)]);
        return order;
    }

    private void shuffle(int[] items, int purpose) {
        long stream = Seeds.derive(seed, purpose);
        for (int at = items.length - 1; at > 0; at--) {
            int other = (int) (Seeds.uniform(stream, at) * (at + 1));
            int item = items[at];
            items[at] = items[other];
            items[other] = item;
        }
    }

    /**
     * The Jaccard index of the neighbourhoods of an edge's ends: the sum of the lesser weights to each vertex over the sum
     * of the greater. The end with more edges is marked and the other scanned, so a hub costs little.
     */
    private Preference similarity() {
        double[] weightAt = new double[edgeAt.length];
        Arrays.setAll(weightAt, slot -> graph.weight(edgeAt[slot]));
        double[] similarities = new double[graph.edgeCount()];
        forVertices((from, to) -> {
            double[] marks = new double[graph.vertexCount()];
            for (int u = from; u < to; u++) {
                execution.checkInterrupt();
                for (int slot = start[u]; slot < start[u + 1]; slot++) {
                    marks[neighbourAt[slot]] = weightAt[slot];
                }
                for (int slot = start[u]; slot < start[u + 1]; slot++) {
                    int v = neighbourAt[slot];
                    if (count(v) < count(u) || (count(v) == count(u) && v < u)) {
                        double shared = sharedWeight(v, weightAt, marks);
                        similarities[edgeAt[slot]] = shared / (graph.degree(u) + graph.degree(v) - shared);
                    }
                }
                for (int slot = start[u]; slot < start[u + 1]; slot++) {
                    marks[neighbourAt[slot]] = 0;
                }
            }
        });
        return slot -> similarities[edgeAt[slot]];
    }

    private double sharedWeight(int vertex, double[] weightAt, double[] marks) {
        double sum = 0;
        for (int slot = start[vertex]; slot < start[vertex + 1]; slot++) {
            sum += Math.min(weightAt[slot], marks[neighbourAt[slot]]);
        }
        return sum;
    }

    private int count(int vertex) {
        return start[vertex + 1] - start[vertex];
    }

    private void forVertices(Execution.RangeTask task) {
        execution.forRanges(graph.vertexCount(), 1 + graph.vertexCount() / PIECES, task);
    }
}
