package dev.ohmic.solvers.resistance;

import dev.ohmic.graph.WeightedGraph;
import dev.ohmic.graph.run.AccuracyException;
import dev.ohmic.graph.run.Execution;
import dev.ohmic.graph.run.LimitException;
import dev.ohmic.graph.run.Seeds;
import dev.ohmic.solvers.internal.forest.Bridges;
import dev.ohmic.solvers.internal.forest.Forest;
import dev.ohmic.solvers.internal.kernel.Kernels;
import dev.ohmic.solvers.internal.operator.ResidentLaplacian;
import dev.ohmic.solvers.internal.precondition.DenseElimination;
import java.util.Arrays;
import java.util.Objects;
import java.util.stream.IntStream;

/**
 * Computes effective resistances, where a weight is a conductance. Immutable.
 *
 * <pre>{@code
 * EdgeResistances edges = Resistances.projections(32).seed(7).ofEdges(graph);
 * edges.leverage(0);
 * edges.accuracy().typicalError();
 * }</pre>
 *
 * <p>Estimates use the random projection of Spielman and Srivastava (2011), at one Laplacian solve for each projection,
 * but only for what the degrees do not already give; on a dense graph that makes them some fifty times more accurate.
 * Exact values come from dense elimination, cubic in a component's size.
 */
public final class Resistances {
    /** The largest component that is eliminated exactly. For edges, components are counted without their bridges. */
    public static final int MAX_EXACT_VERTICES = DenseElimination.LIMIT;

    /** The most projections. */
    public static final int MAX_PROJECTIONS = 1 << 20;

    private static final int AUTOMATIC_PROJECTIONS = 128;
    private static final int FIRST_PROJECTIONS = 256;
    private static final double SOLVE_ERROR = 0.005;

    /** Elimination with sizes whose cubes add up to this takes about a second. */
    private static final double CHEAP_ELIMINATION = 2500.0 * 2500 * 2500;

    /** The same for one projection of one edge, as measured. */
    private static final double ELIMINATION_PER_SOLVED_EDGE = 100;

    private enum Mode {
        AUTOMATIC,
        EXACT,
        PROJECTIONS,
        EPSILON
    }

    private final Mode mode;
    private final int projections;
    private final double epsilon;
    private final long seed;
    private final Execution execution;

    private Resistances(Mode mode, int projections, double epsilon, long seed, Execution execution) {
        this.mode = mode;
        this.projections = projections;
        this.epsilon = epsilon;
        this.seed = seed;
        this.execution = execution;
    }

    private static Resistances of(Mode mode, int projections, double epsilon) {
        return new Resistances(mode, projections, epsilon, Seeds.DEFAULT, Execution.defaults());
    }

    /** Exact values for up to about 2,500 vertices or 128 pairs, and otherwise estimates from 128 projections. */
    public static Resistances automatic() {
        return of(Mode.AUTOMATIC, AUTOMATIC_PROJECTIONS, 0);
    }

    /** Exact values. All edges, or a metric, past {@link #MAX_EXACT_VERTICES} give a {@link LimitException}. */
    public static Resistances exact() {
        return of(Mode.EXACT, 0, 0);
    }

    /** Estimates from this many projections. Their typical relative error is at most sqrt(2 / count). */
    public static Resistances projections(int count) {
        if (count < 1 || count > MAX_PROJECTIONS) {
            throw new IllegalArgumentException("projections must be from 1 to " + MAX_PROJECTIONS + ", not " + count);
        }
        return of(Mode.PROJECTIONS, count, 0);
    }

    /** Every value within this relative error, except with probability 0.001; exact where that is cheaper. */
    public static Resistances epsilon(double epsilon) {
        if (!(epsilon > 0 && epsilon < 1)) {
            throw new IllegalArgumentException("epsilon must be between 0 and 1, not " + epsilon);
        }
        return of(Mode.EPSILON, 0, epsilon);
    }

    public Resistances seed(long newSeed) {
        return new Resistances(mode, projections, epsilon, newSeed, execution);
    }

    public Resistances execution(Execution newExecution) {
        Objects.requireNonNull(newExecution, "execution");
        return new Resistances(mode, projections, epsilon, seed, newExecution);
    }

    /** The resistance of every edge, in memory linear in the edges when projected. */
    public EdgeResistances ofEdges(WeightedGraph graph) {
        Bridges bridges = new Bridges(graph, execution);
        WeightedGraph core = bridges.core();
        PairResistances inCore = compute(core, bridges.coreForest(), Pairs.edgesOf(core), false);
        return new EdgeResistances(
                graph,
                bridges.spread(inCore.values, edge -> requireInRange(1 / graph.weight(edge))),
                inCore.accuracy());
    }

    /** The resistances of the pairs {@code (sources[i], targets[i])}. Exact values are had at any size, by solves. */
    public PairResistances ofPairs(WeightedGraph graph, int[] sources, int[] targets) {
        if (sources.length != targets.length) {
            throw new IllegalArgumentException(sources.length + " sources but " + targets.length + " targets");
        }
        double[] values = new double[sources.length];
        for (int pair = 0; pair < values.length; pair++) {
            int u = sources[pair];
            int v = targets[pair];
            if (Math.min(u, v) < 0 || Math.max(u, v) >= graph.vertexCount()) {
                throw new IllegalArgumentException("pair " + pair + " is " + u + " and " + v
                        + ", but the vertices are 0 to " + (graph.vertexCount() - 1));
            }
            values[pair] = graph.components().of(u) == graph.components().of(v) ? 0 : Double.POSITIVE_INFINITY;
        }
        int[] open = IntStream.range(0, values.length)
                .filter(pair -> values[pair] == 0 && sources[pair] != targets[pair])
                .toArray();
        PairResistances found =
                compute(graph, Forest.heaviest(graph, execution), Pairs.of(graph, sources, targets, open), true);
        for (int index = 0; index < open.length; index++) {
            values[open[index]] = found.values[index];
        }
        return new PairResistances(values, found.accuracy());
    }

    /** All resistances, to be asked for later: an n x n table when exact, and otherwise an n x k embedding. */
    public ResistanceMetric metric(WeightedGraph graph) {
        Forest forest = Forest.heaviest(graph, execution);
        double needed = projectionsNeeded(graph.vertexCount() * (graph.vertexCount() - 1.0) / 2);
        if (mode == Mode.EXACT || prefersElimination(graph, forest, needed)) {
            return new ExactMetric(graph, forest, execution);
        }
        return new EmbeddedMetric(
                ResidentLaplacian.of(graph, forest, seed, execution),
                requireFeasible(needed),
                solveError(),
                seed,
                execution);
    }

    private PairResistances compute(WeightedGraph graph, Forest forest, Pairs pairs, boolean maySolve) {
        if (pairs.count() == 0) {
            return new PairResistances(new double[0], Accuracy.EXACT);
        }
        double needed = mode == Mode.EXACT ? Double.POSITIVE_INFINITY : projectionsNeeded(pairs.count());
        boolean solves = maySolve && mode != Mode.PROJECTIONS && pairs.count() <= needed;
        if ((mode == Mode.EXACT && !solves) || prefersElimination(graph, forest, solves ? pairs.count() : needed)) {
            ExactMetric metric = new ExactMetric(graph, forest, execution);
            double[] values = new double[pairs.count()];
            Arrays.setAll(values, pair -> metric.within(pairs.first(pair), pairs.second(pair)));
            return new PairResistances(values, Accuracy.EXACT);
        }
        ResidentLaplacian system = ResidentLaplacian.of(graph, forest, seed, execution);
        if (solves) {
            return new PairResistances(SolvedPairs.of(system, pairs, execution), Accuracy.EXACT);
        }
        ProjectedPairs estimate = new ProjectedPairs(system, pairs, solveError(), seed, execution);
        Accuracy accuracy = estimate.extendTo(mode == Mode.EPSILON ? FIRST_PROJECTIONS : projections);
        // Where the remainders are small, far fewer projections prove epsilon than the worst case needs.
        while (mode == Mode.EPSILON && accuracy.errorBound() > epsilon) {
            double growth = Math.min(4, Math.max(1.1, accuracy.errorBound() / epsilon));
            accuracy = estimate.extendTo(
                    requireFeasible(Math.ceil(accuracy.projections() * growth / Kernels.BLOCK) * Kernels.BLOCK));
        }
        return new PairResistances(estimate.finish(), accuracy);
    }

    private double solveError() {
        return mode == Mode.EPSILON ? Math.min(SOLVE_ERROR, epsilon / 60) : SOLVE_ERROR;
    }

    private double projectionsNeeded(double values) {
        return mode == Mode.EPSILON
                ? ProjectionBounds.projectionsFor(0.94 * epsilon, values, ProjectionBounds.FAILURE_PROBABILITY)
                : projections;
    }

    private boolean prefersElimination(WeightedGraph graph, Forest forest, double solves) {
        if (mode == Mode.PROJECTIONS || forest.largestComponent() > MAX_EXACT_VERTICES) {
            return false;
        }
        double cost = 0;
        for (int component = 0; component < forest.componentCount(); component++) {
            cost += Math.pow(forest.componentStart[component + 1] - forest.componentStart[component], 3);
        }
        return cost <= CHEAP_ELIMINATION
                || (mode != Mode.AUTOMATIC && cost <= ELIMINATION_PER_SOLVED_EDGE * solves * graph.edgeCount());
    }

    private int requireFeasible(double count) {
        if (count > MAX_PROJECTIONS) {
            throw new LimitException(
                    "an error of " + epsilon + " needs more than " + MAX_PROJECTIONS
                            + " projections; allow a larger one",
                    (long) count,
                    MAX_PROJECTIONS);
        }
        return (int) count;
    }

    static double requireInRange(double resistance) {
        if (!Double.isFinite(resistance)) {
            throw new AccuracyException(
                    "a resistance is outside the range of doubles; scale the weights up", Double.POSITIVE_INFINITY, 0);
        }
        return resistance;
    }
}
