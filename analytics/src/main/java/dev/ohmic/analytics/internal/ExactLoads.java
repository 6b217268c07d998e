package dev.ohmic.analytics.internal;

import dev.ohmic.graph.WeightedGraph;
import dev.ohmic.graph.run.AccuracyException;
import dev.ohmic.graph.run.Execution;
import dev.ohmic.solvers.internal.elimination.ExactResistances;
import dev.ohmic.solvers.internal.elimination.SparseFactor;
import dev.ohmic.solvers.internal.kernel.TwoSum;
import java.util.Arrays;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;

/**
 * Every edge's load, by elimination. With F(s) the edge's current when a unit flows from s to a fixed ground, the
 * load is the sum of |F(s) - F(t)| over all pairs, which sorting gives.
 *
 * <p>Behind a weak cut all potentials are huge and the currents are their tiny differences. So each potential is kept as
 * two doubles, and is built from differences to that of its strongest neighbour.
 */
final class ExactLoads {
    private static final int SOURCES_PER_TILE = 64;
    private static final int EDGES_PER_TASK = 64;

    /** The most current that rounding may misplace at one vertex. */
    private static final double LEAK = 1e-10;

    private final int size;

    /** Each vertex's place, counted from the last to be eliminated. The factor's columns are by place. */
    private final int[] place;

    private final double[] pivots;
    private final int[][] neighbours;
    private final double[][] fractions;
    private int unplaced;

    /** By tile of sources, then by vertex in the order of elimination, then by source. */
    private final double[][][] high;

    private final double[][][] low;

    private ExactLoads(WeightedGraph graph, Execution execution) {
        size = graph.vertexCount();
        place = new int[size];
        pivots = new double[size];
        neighbours = new int[size][];
        fractions = new double[size][];
        unplaced = size;
        SparseFactor.of(graph, execution).drainTo(this::record);
        for (int[] column : neighbours) {
            Arrays.setAll(column, at -> place[column[at]]);
        }
        high = new double[(size + SOURCES_PER_TILE - 1) / SOURCES_PER_TILE][][];
        low = new double[high.length][][];
    }

    private void record(int vertex, double pivot, int[] vertices, double[] column) {
        int[] present =
                IntStream.range(0, column.length).filter(at -> column[at] > 0).toArray();
        place[vertex] = --unplaced;
        pivots[unplaced] = pivot;
        neighbours[unplaced] = Arrays.stream(present).map(at -> vertices[at]).toArray();
        fractions[unplaced] =
                Arrays.stream(present).mapToDouble(at -> column[at]).toArray();
    }

    static double[] of(WeightedGraph graph, Execution execution) {
        int n = graph.vertexCount();
        ExactResistances.requireTable(n);
        ExactLoads potentials = new ExactLoads(graph, execution);
        execution.forEach(potentials.high.length, potentials::solve);
        int[] place = potentials.place;
        double[] loads = new double[graph.edgeCount()];
        AtomicInteger done = new AtomicInteger();
        execution.forRanges(loads.length, EDGES_PER_TASK, (from, to) -> {
            double[] currents = new double[n];
            for (int edge = from; edge < to; edge++) {
                potentials.currents(place[graph.source(edge)], place[graph.target(edge)], graph.weight(edge), currents);
                loads[edge] = PairSums.ofDistances(currents, n);
            }
            execution.report("betweenness", done.addAndGet(to - from), loads.length);
        });
        return loads;
    }

    private void solve(int tile) {
        int first = tile * SOURCES_PER_TILE;
        int width = Math.min(SOURCES_PER_TILE, size - first);
        double[][] charges = new double[size][width];
        for (int vertex = first + width - 1; vertex > 0; vertex--) {
            if (vertex >= first) {
                charges[vertex][vertex - first] = 1;
            }
            for (int at = 0; at < neighbours[vertex].length; at++) {
                addScaled(charges[neighbours[vertex][at]], fractions[vertex][at], charges[vertex]);
            }
        }
        high[tile] = new double[size][];
        low[tile] = new double[size][];
        high[tile][0] = new double[width];
        low[tile][0] = new double[width];
        for (int vertex = 1; vertex < size; vertex++) {
            restore(vertex, charges[vertex], high[tile], low[tile]);
        }
    }

    /** A vertex's potential is the mean of those that outlived it, raised by its charge over its pivot. */
    private void restore(int vertex, double[] rise, double[][] highs, double[][] lows) {
        int[] others = neighbours[vertex];
        double[] shares = fractions[vertex];
        double pivot = pivots[vertex];
        int strongest = 0;
        for (int at = 1; at < others.length; at++) {
            strongest = shares[at] > shares[strongest] ? at : strongest;
        }
        // Only underflow leaves a vertex with no neighbour, and its zero pivot is then refused below.
        int anchor = others.length == 0 ? 0 : others[strongest];
        Arrays.setAll(rise, source -> rise[source] / pivot);
        for (int at = 0; at < others.length; at++) {
            addDifference(rise, shares[at], highs[others[at]], highs[anchor]);
            addDifference(rise, shares[at], lows[others[at]], lows[anchor]);
        }
        lows[vertex] = lows[anchor].clone();
        for (int source = 0; source < rise.length; source++) {
            double step = rise[source];
            rise[source] = highs[anchor][source];
            TwoSum.add(rise, lows[vertex], source, step, 0);
            double leak = pivot * Math.ulp(lows[vertex][source]);
            if (!(leak <= LEAK)) {
                throw new AccuracyException(
                        "the weights are spread too widely to find these currents in double precision", leak, LEAK);
            }
        }
        highs[vertex] = rise;
    }

    private static void addScaled(double[] target, double scale, double[] values) {
        for (int at = 0; at < target.length; at++) {
            target[at] += scale * values[at];
        }
    }

    private static void addDifference(double[] target, double scale, double[] values, double[] base) {
        for (int at = 0; at < target.length; at++) {
            target[at] += scale * (values[at] - base[at]);
        }
    }

    private void currents(int u, int v, double weight, double[] currents) {
        for (int tile = 0, source = 0; tile < high.length; tile++) {
            double[][] highs = high[tile];
            double[][] lows = low[tile];
            for (int at = 0; at < highs[u].length; at++) {
                currents[source++] = weight * ((highs[u][at] - highs[v][at]) + (lows[u][at] - lows[v][at]));
            }
        }
    }
}
