package dev.ohmic.solvers.resistance;

import dev.ohmic.graph.WeightedGraph;
import dev.ohmic.graph.run.AccuracyException;
import dev.ohmic.graph.run.Execution;
import dev.ohmic.solvers.internal.Policy;
import dev.ohmic.solvers.internal.kernel.Kernels;
import dev.ohmic.solvers.internal.operator.LaplacianOperator;
import dev.ohmic.solvers.internal.solve.BlockSolver;
import dev.ohmic.solvers.internal.solve.SolveSeries;
import java.util.Arrays;
import java.util.BitSet;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;

/** The resistances of pairs by solves: one for each pair, or one for each distinct vertex if those are far fewer. */
final class SolvedPairs {
    /** A resistance taken as 2 b'x - x'Lx has the square of this as its relative error. */
    private static final double PAIR_TOLERANCE = 1e-6;

    /** A resistance taken from two vertices' solves has their errors unsquared. */
    private static final double VERTEX_TOLERANCE = 1e-11;

    private static final double MOST_ERROR = 1e-10;

    // What each kind of solve costs, in the rough solves of a projection.
    private static final double PAIR_COST = 2;
    private static final double VERTEX_COST = 3;

    private final WeightedGraph graph;
    private final Pairs pairs;

    /** The first vertex that is met in each component. Currents from the others go to it. */
    private final int[] groundOf;

    /** The other distinct vertices, in rising order. */
    private final int[] sources;

    private interface Currents {
        void accept(int solve, BlockSolver.Outcome outcome, int lane);
    }

    SolvedPairs(WeightedGraph graph, Pairs pairs) {
        this.graph = graph;
        this.pairs = pairs;
        BitSet met = new BitSet(graph.vertexCount());
        groundOf = new int[graph.components().count()];
        for (int pair = pairs.count() - 1; pair >= 0; pair--) {
            met.set(pairs.first(pair));
            met.set(pairs.second(pair));
            groundOf[graph.components().of(pairs.first(pair))] = pairs.first(pair);
        }
        sources = met.stream().filter(vertex -> ground(vertex) != vertex).toArray();
    }

    private int ground(int vertex) {
        return groundOf[graph.components().of(vertex)];
    }

    private boolean isByVertex() {
        return VERTEX_COST * sources.length < PAIR_COST * pairs.count();
    }

    int solves() {
        return isByVertex() ? sources.length : pairs.count();
    }

    /** The rough solves that take as long. A block costs the same however few of its lanes are in use. */
    double roughSolves() {
        return (solves() < Policy.FEWEST_IN_BLOCK ? solves() : Math.max(Kernels.BLOCK, solves()))
                * (isByVertex() ? VERTEX_COST : PAIR_COST);
    }

    double[] resistances(LaplacianOperator system, Execution execution) {
        double[] resistances = new double[pairs.count()];
        int[] open = isByVertex()
                ? byVertex(system, resistances, execution)
                : IntStream.range(0, pairs.count()).toArray();
        int[] rowOf = system.forest().rowOf;
        IntUnaryOperator first = solve -> pairs.first(open[solve]);
        IntUnaryOperator second = solve -> pairs.second(open[solve]);
        run(system, open.length, first, second, PAIR_TOLERANCE, execution, (solve, outcome, lane) -> {
            if (!(outcome.relativeError(lane) <= PAIR_TOLERANCE)) {
                throw new AccuracyException(
                        "the weights are spread too widely to solve for these resistances in double precision",
                        outcome.relativeError(lane),
                        PAIR_TOLERANCE);
            }
            double drop = drop(open[solve], rowOf, outcome, lane);
            resistances[open[solve]] = 2 * drop - outcome.norm[lane] * outcome.norm[lane];
        });
        return resistances;
    }

    /**
     * A pair's potentials are the difference of its two vertices', so its drop is off by at most the sum of their errors
     * times the root of its resistance. Returns the pairs for which that is too much, as for a near pair far from the ground.
     */
    private int[] byVertex(LaplacianOperator system, double[] resistances, Execution execution) {
        int[] rowOf = system.forest().rowOf;
        double[] errors = new double[pairs.count()];
        // Each end of each pair, by its vertex.
        long[] ends = IntStream.range(0, 2 * pairs.count())
                .mapToLong(end -> (long) (end % 2 == 0 ? pairs.first(end / 2) : pairs.second(end / 2)) << 32 | end)
                .sorted()
                .toArray();
        IntUnaryOperator source = solve -> sources[solve];
        run(
                system,
                sources.length,
                source,
                solve -> ground(sources[solve]),
                VERTEX_TOLERANCE,
                execution,
                (solve, outcome, lane) -> {
                    int found = Arrays.binarySearch(ends, (long) sources[solve] << 32);
                    for (int at = found < 0 ? ~found : found;
                            at < ends.length && ends[at] >> 32 == sources[solve];
                            at++) {
                        int end = (int) ends[at];
                        resistances[end / 2] += (end % 2 == 0 ? 1 : -1) * drop(end / 2, rowOf, outcome, lane);
                        errors[end / 2] += outcome.error[lane];
                    }
                });
        return IntStream.range(0, pairs.count())
                .filter(pair -> !(errors[pair] <= MOST_ERROR * Math.sqrt(resistances[pair])))
                .toArray();
    }

    private double drop(int pair, int[] rowOf, BlockSolver.Outcome outcome, int lane) {
        int width = outcome.error.length;
        return outcome.x[rowOf[pairs.first(pair)] * width + lane] - outcome.x[rowOf[pairs.second(pair)] * width + lane];
    }

    /** Solves for unit currents from some vertices to others. */
    private static void run(
            LaplacianOperator system,
            int count,
            IntUnaryOperator from,
            IntUnaryOperator to,
            double relativeError,
            Execution execution,
            Currents sink) {
        int[] rowOf = system.forest().rowOf;
        BlockSolver.Tolerance tolerance =
                new BlockSolver.Tolerance(0, relativeError, BlockSolver.DEFAULT_ITERATION_LIMIT);
        SolveSeries series = SolveSeries.of(system, count, execution);
        int width = series.width();
        series.run(
                "resistances",
                (block, blocks, level) -> {
                    double[] b = blocks.create();
                    for (int lane = 0; lane < series.lanesOf(block); lane++) {
                        b[rowOf[from.applyAsInt(block * width + lane)] * width + lane] = 1;
                        b[rowOf[to.applyAsInt(block * width + lane)] * width + lane] = -1;
                    }
                    return series.solver(block, blocks, b, "resistances").solve(tolerance, level);
                },
                (block, outcome) -> {
                    for (int lane = 0; lane < series.lanesOf(block); lane++) {
                        sink.accept(block * width + lane, outcome, lane);
                    }
                });
    }
}
