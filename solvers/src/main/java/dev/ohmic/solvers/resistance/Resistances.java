package dev.ohmic.solvers.resistance;

import dev.ohmic.graph.WeightedGraph;
import dev.ohmic.graph.jgrapht.IndexedGraph;
import dev.ohmic.graph.run.Execution;
import dev.ohmic.graph.run.LimitException;
import dev.ohmic.graph.run.Seeds;
import dev.ohmic.solvers.implied.ImpliedGraph;
import dev.ohmic.solvers.internal.elimination.Cost;
import dev.ohmic.solvers.internal.elimination.ExactResistances;
import dev.ohmic.solvers.internal.elimination.Fronts;
import dev.ohmic.solvers.internal.forest.Bridges;
import dev.ohmic.solvers.internal.forest.Forest;
import dev.ohmic.solvers.internal.implied.ImpliedEdges;
import dev.ohmic.solvers.internal.kernel.Kernels;
import dev.ohmic.solvers.internal.operator.LaplacianOperator;
import dev.ohmic.solvers.internal.operator.ResidentLaplacian;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.jgrapht.Graph;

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
 * Exact values come from sparse elimination and selected inversion. That is nearly linear on roads, grids and planar meshes,
 * and up to cubic on expanders; a symbolic pass tells which in advance.
 */
public final class Resistances {
    /** The largest component of an exact {@link #metric}, which holds every pair. Edges and chosen pairs have no such limit. */
    public static final int MAX_EXACT_VERTICES = ExactResistances.TABLE_VERTICES;

    /** The most projections. */
    public static final int MAX_PROJECTIONS = 1 << 20;

    private static final int AUTOMATIC_PROJECTIONS = 128;
    private static final int FIRST_PROJECTIONS = 256;
    private static final double SOLVE_ERROR = 0.005;

    /** The largest elimination whose cost is worked out. */
    private static final Cost LARGEST_COSTED = new Cost(Double.POSITIVE_INFINITY, 0x1p38);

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

    /** Estimates from 128 projections, or exact values where those are cheaper or take only about a second. */
    public static Resistances automatic() {
        return automatic(AUTOMATIC_PROJECTIONS);
    }

    /** The same with this many projections. */
    public static Resistances automatic(int projections) {
        return of(Mode.AUTOMATIC, requireCount(projections), 0);
    }

    /**
     * Exact values. A {@link LimitException} comes at once for all edges of a graph whose elimination would not fit in
     * memory, and for a metric past {@link #MAX_EXACT_VERTICES}.
     */
    public static Resistances exact() {
        return of(Mode.EXACT, 0, 0);
    }

    /** Estimates from this many projections. Their typical relative error is at most sqrt(2 / count). */
    public static Resistances projections(int count) {
        return of(Mode.PROJECTIONS, requireCount(count), 0);
    }

    private static int requireCount(int count) {
        if (count < 1 || count > MAX_PROJECTIONS) {
            throw new IllegalArgumentException("projections must be from 1 to " + MAX_PROJECTIONS + ", not " + count);
        }
        return count;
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
        PairResistances inCore = ofEdges(bridges.core(), bridges.coreForest());
        return new EdgeResistances(
                graph,
                bridges.spread(inCore.values, edge -> ExactResistances.requireInRange(1 / graph.weight(edge))),
                inCore.accuracy());
    }

    /** The same, and for {@link EdgeResistances#between} those of some more pairs, which are the edges of a second graph. */
    public EdgeResistances ofEdgesAndPairs(WeightedGraph graph, WeightedGraph pairs) {
        int[] sources = IntStream.range(0, pairs.edgeCount()).map(pairs::source).toArray();
        int[] targets = IntStream.range(0, pairs.edgeCount()).map(pairs::target).toArray();
        return ofEdges(graph).with(pairs, ofPairs(graph, sources, targets));
    }

    /** The resistance of every edge of an undirected JGraphT graph, by its own edges. */
    public <V, E> EdgeResistances.ByEdge<E> ofEdges(Graph<V, E> graph) {
        return ofEdges(graph, graph::getEdgeWeight);
    }

    /** The same, with weights from a function of the edges. */
    public <V, E> EdgeResistances.ByEdge<E> ofEdges(Graph<V, E> graph, ToDoubleFunction<? super E> weight) {
        IndexedGraph<V, E> indexed = IndexedGraph.of(graph, weight);
        WeightedGraph.Builder unjoined =
                WeightedGraph.builder(indexed.vertices().size());
        for (int at = 0; at < indexed.edges().size(); at++) {
            int u = indexed.sourceAt(at);
            int v = indexed.targetAt(at);
            if (u != v && indexed.weighted().edgeBetween(u, v) < 0) {
                unjoined.add(u, v, 1);
            }
        }
        return new EdgeResistances.ByEdge<>(indexed, ofEdgesAndPairs(indexed.weighted(), unjoined.build()));
    }

    private PairResistances ofEdges(WeightedGraph graph, Forest forest) {
        if (graph.edgeCount() == 0) {
            return new PairResistances(new double[0], Accuracy.ELIMINATED);
        }
        if (mode != Mode.PROJECTIONS) {
            Optional<double[]> exact = ExactResistances.ofEdges(graph, projectionsNeeded(graph.edgeCount()), execution);
            if (exact.isPresent()) {
                return new PairResistances(exact.get(), Accuracy.ELIMINATED);
            }
        }
        if (mode == Mode.EXACT) {
            throw ExactResistances.pastMemory("estimate the resistances, ask for some pairs only");
        }
        return estimate(ResidentLaplacian.of(graph, forest, seed, execution), Pairs.edgesOf(graph));
    }

    /**
     * What the exact resistances of all edges would cost, from the symbolic pass alone. It is empty if they would need more
     * than 256 GB.
     */
    public Optional<EliminationCost> exactCost(WeightedGraph graph) {
        return Fronts.within(new Bridges(graph, execution).core(), LARGEST_COSTED, execution)
                .map(EliminationCost::new);
    }

    /**
     * The resistances of the pairs {@code (sources[i], targets[i])}. Exact values are had at any size, by elimination or by
     * solves, at a cost that goes by the distinct vertices where those are fewer than the pairs.
     */
    public PairResistances ofPairs(WeightedGraph graph, int[] sources, int[] targets) {
        return ofPairs(graph, sources, targets, open -> ofPairs(graph, Pairs.of(graph, sources, targets, open)));
    }

    /** The same for vertices of an undirected JGraphT graph. */
    public <V, E> PairResistances ofPairs(Graph<V, E> graph, List<? extends V> sources, List<? extends V> targets) {
        return ofPairs(graph, graph::getEdgeWeight, sources, targets);
    }

    /** The same, with weights from a function of the edges. */
    public <V, E> PairResistances ofPairs(
            Graph<V, E> graph,
            ToDoubleFunction<? super E> weight,
            List<? extends V> sources,
            List<? extends V> targets) {
        IndexedGraph<V, E> indexed = IndexedGraph.of(graph, weight);
        return ofPairs(
                indexed.weighted(),
                sources.stream().mapToInt(indexed::indexOf).toArray(),
                targets.stream().mapToInt(indexed::indexOf).toArray());
    }

    /** The same in a graph of points or memberships. Unless its edges are few they are never held, and each solve is passes. */
    public PairResistances ofPairs(ImpliedGraph graph, int[] sources, int[] targets) {
        ImpliedEdges edges = ImpliedEdges.of(graph);
        if (edges.isSparse()) {
            return ofPairs(graph.toGraph(), sources, targets);
        }
        return ofPairs(edges.tree(), sources, targets, open -> {
            if (open.length == 0) {
                return new PairResistances(new double[0], Accuracy.ELIMINATED);
            }
            WeightedGraph.Builder asked = WeightedGraph.builder(graph.vertexCount());
            Arrays.stream(open).forEach(pair -> asked.add(sources[pair], targets[pair], 1));
            Pairs pairs = Pairs.of(edges.among(asked.build()), sources, targets, open);
            SolvedPairs solved = new SolvedPairs(edges.tree(), pairs);
            LaplacianOperator system = edges.operator(seed, execution);
            return mode != Mode.PROJECTIONS && solved.solves() <= projectionsNeeded(pairs.count())
                    ? new PairResistances(solved.resistances(system, execution), Accuracy.SOLVED)
                    : estimate(system, pairs);
        });
    }

    /** Settles the pairs that the components of a graph decide, and has a function find those at the other places. */
    private static PairResistances ofPairs(
            WeightedGraph graph, int[] sources, int[] targets, Function<int[], PairResistances> finder) {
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
        PairResistances found = finder.apply(open);
        for (int index = 0; index < open.length; index++) {
            values[open[index]] = found.values[index];
        }
        return new PairResistances(values, found.accuracy());
    }

    private PairResistances ofPairs(WeightedGraph graph, Pairs pairs) {
        if (pairs.count() == 0) {
            return new PairResistances(new double[0], Accuracy.ELIMINATED);
        }
        if (mode == Mode.PROJECTIONS) {
            return estimate(ResidentLaplacian.of(graph, seed, execution), pairs);
        }
        SolvedPairs solved = new SolvedPairs(graph, pairs);
        double projectionsNeeded = projectionsNeeded(pairs.count());
        boolean solving = solved.solves() <= projectionsNeeded;
        int[] first = IntStream.range(0, pairs.count()).map(pairs::first).toArray();
        int[] second = IntStream.range(0, pairs.count()).map(pairs::second).toArray();
        Optional<double[]> exact = ExactResistances.ofPairs(
                graph, first, second, solving ? solved.roughSolves() : projectionsNeeded, execution);
        if (exact.isPresent()) {
            return new PairResistances(exact.get(), Accuracy.ELIMINATED);
        }
        ResidentLaplacian system = ResidentLaplacian.of(graph, seed, execution);
        return solving
                ? new PairResistances(solved.resistances(system, execution), Accuracy.SOLVED)
                : estimate(system, pairs);
    }

    /** All resistances, to be asked for later: an n x n table when exact, and otherwise an n x k embedding. */
    public ResistanceMetric metric(WeightedGraph graph) {
        double needed = projectionsNeeded(graph.vertexCount() * (graph.vertexCount() - 1.0) / 2);
        if (mode == Mode.EXACT || (mode != Mode.PROJECTIONS && ExactResistances.prefersTable(graph, needed))) {
            return new ExactMetric(graph, execution);
        }
        return new EmbeddedMetric(
                ResidentLaplacian.of(graph, seed, execution), requireFeasible(needed), solveError(), seed, execution);
    }

    /** The same by the vertices of an undirected JGraphT graph. */
    public <V, E> ResistanceMetric.ByVertex<V> metric(Graph<V, E> graph) {
        return metric(graph, graph::getEdgeWeight);
    }

    /** The same, with weights from a function of the edges. */
    public <V, E> ResistanceMetric.ByVertex<V> metric(Graph<V, E> graph, ToDoubleFunction<? super E> weight) {
        IndexedGraph<V, E> indexed = IndexedGraph.of(graph, weight);
        return new ResistanceMetric.ByVertex<>(indexed, metric(indexed.weighted()));
    }

    private PairResistances estimate(LaplacianOperator system, Pairs pairs) {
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
        return switch (mode) {
            case EXACT -> Double.POSITIVE_INFINITY;
            case EPSILON ->
                ProjectionBounds.projectionsFor(0.94 * epsilon, values, ProjectionBounds.FAILURE_PROBABILITY);
            case AUTOMATIC, PROJECTIONS -> projections;
        };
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

    public long seed() {
        return seed;
    }

    public Execution execution() {
        return execution;
    }

    /** What exact resistances will cost, as the symbolic pass finds it before any arithmetic. Immutable. */
    public static final class EliminationCost {
        /** The factor takes half the work of the selected inversion. */
        private static final double FACTOR_AND_INVERSION = 1.5;

        private final long entries;
        private final double operations;
        private final long bytes;

        private EliminationCost(Fronts fronts) {
            entries = Math.round(fronts.entries());
            operations = FACTOR_AND_INVERSION * fronts.cost().work();
            bytes = Math.round(fronts.cost().bytes());
        }

        /** The entries of the factor. */
        public long entries() {
            return entries;
        }

        /** The multiply-adds, with the other steps counted at what they take in time. A core does several billion a second. */
        public double operations() {
            return operations;
        }

        /** The most memory in use at once, beside the graph and the results. */
        public long bytes() {
            return bytes;
        }

        @Override
        public String toString() {
            return "EliminationCost[" + entries + " entries, " + Math.round(operations) + " operations, " + bytes
                    + " bytes]";
        }
    }
}
