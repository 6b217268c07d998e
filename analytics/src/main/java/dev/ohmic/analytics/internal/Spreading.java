package dev.ohmic.analytics.internal;

import static dev.ohmic.solvers.internal.eigen.NormalisedAdjacency.LANES;

import dev.ohmic.graph.WeightedGraph;
import dev.ohmic.graph.run.Execution;
import dev.ohmic.solvers.internal.eigen.NormalisedAdjacency;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * Label spreading on one graph. Each class's scores solve (I - a N) x = y, for the normalised adjacency matrix N, by
 * Chebyshev semi-iteration. Classes are taken a block at a time, so memory does not grow with their number.
 */
public final class Spreading {
    /** The class of a vertex that has none. */
    public static final int NONE = Inheritance.NONE;

    /** With fewer neighbours than this, a vertex must hear from further off. */
    private static final int FEW_NEIGHBOURS = 20;

    /** A vertex's scores are trusted if the last steps changed them by less than this share of their sum. */
    private static final double SETTLED = 1e-3;

    private static final int ROWS_PER_PIECE = 1 << 12;

    /** A class and a confidence for each vertex. */
    public static final class Result {
        public final int[] classOf;
        public final double[] confidences;

        private Result(int vertices) {
            classOf = new int[vertices];
            confidences = new double[vertices];
        }
    }

    private final WeightedGraph graph;
    private final NormalisedAdjacency matrix;
    private final Execution execution;

    /** The share of a score that is passed on at each step. */
    private final double retention;

    /** Enough to take the error down by 2^32. */
    private final int steps;

    public Spreading(WeightedGraph graph, Execution execution) {
        this.graph = graph;
        this.execution = execution;
        boolean sparse = 2L * graph.edgeCount() < (long) FEW_NEIGHBOURS * graph.vertexCount();
        retention = sparse ? 0.9 : 0.8;
        steps = sparse ? 48 : 32;
        matrix = NormalisedAdjacency.of(graph, 0, execution);
    }

    /** Spreads the classes, numbered from 0, that some vertices are given. The others are given {@link #NONE}. */
    public Result from(int[] given) {
        int n = given.length;
        int[] sizes = new int[IntStream.of(given).max().orElse(NONE) + 1];
        IntStream.of(given).filter(label -> label != NONE).forEach(label -> sizes[label]++);
        Tally tally = new Tally(n);
        for (int first = 0; first < sizes.length; first += LANES) {
            execution.report("labels", first, sizes.length);
            double[] sources = new double[n * LANES];
            for (int vertex = 0; vertex < n; vertex++) {
                if (given[vertex] >= first && given[vertex] < first + LANES) {
                    // Each class's source adds up to 1, so that the number of its marks has no say.
                    sources[vertex * LANES + given[vertex] - first] = 1.0 / sizes[given[vertex]];
                }
            }
            solve(sources, first, tally);
        }
        double[] strengths = new double[n];
        Arrays.setAll(strengths, vertex -> given[vertex] != NONE || tally.isSettled(vertex) ? tally.totals[vertex] : 0);
        int[] donors = Inheritance.donors(graph, strengths, retention);
        Result result = new Result(n);
        for (int vertex = 0; vertex < n; vertex++) {
            int donor = donors[vertex];
            result.classOf[vertex] = donor == NONE ? NONE : given[donor] != NONE ? given[donor] : tally.leaders[donor];
            result.confidences[vertex] =
                    donor == NONE ? 0 : given[donor] != NONE ? 1 : tally.leads[donor] / tally.totals[donor];
        }
        return result;
    }

    private void solve(double[] sources, int firstClass, Tally tally) {
        double[][] iterates = {new double[sources.length], sources.clone()};
        double[] image = new double[sources.length];
        double omega = 2;
        for (int step = 0; step < steps; step++) {
            double[] older = iterates[step % 2];
            double[] newer = iterates[1 - step % 2];
            matrix.multiply(new double[][] {newer}, new double[][] {image});
            omega = 1 / (1 - retention * retention * omega / 4);
            double weight = omega;
            boolean last = step == steps - 1;
            execution.forRanges(graph.vertexCount(), ROWS_PER_PIECE, (from, to) -> {
                for (int at = from * LANES; at < to * LANES; at++) {
                    double change = weight * (retention * image[at] + sources[at] - older[at]);
                    older[at] += change;
                    if (last) {
                        tally.add(at / LANES, firstClass + at % LANES, older[at], change);
                    }
                }
            });
        }
    }

    /** What is kept of each vertex's scores: the highest with its class, their sum, and how much they still moved. */
    private static final class Tally {
        final int[] leaders;
        final double[] leads;
        final double[] totals;
        final double[] changes;

        Tally(int vertices) {
            leaders = new int[vertices];
            leads = new double[vertices];
            totals = new double[vertices];
            changes = new double[vertices];
        }

        void add(int vertex, int label, double score, double change) {
            totals[vertex] += Math.max(0, score);
            changes[vertex] += Math.abs(change);
            if (score > leads[vertex]) {
                leads[vertex] = score;
                leaders[vertex] = label;
            }
        }

        boolean isSettled(int vertex) {
            return totals[vertex] > Double.MIN_NORMAL && changes[vertex] <= SETTLED * totals[vertex];
        }
    }
}
