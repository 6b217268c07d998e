package dev.ohmic.solvers;

import dev.ohmic.graph.WeightedGraph;
import dev.ohmic.graph.jgrapht.IndexedGraph;
import dev.ohmic.graph.run.AccuracyException;
import dev.ohmic.graph.run.Execution;
import dev.ohmic.graph.run.Seeds;
import dev.ohmic.solvers.internal.Lazy;
import dev.ohmic.solvers.internal.operator.ResidentLaplacian;
import dev.ohmic.solvers.internal.precondition.NearForest;
import dev.ohmic.solvers.internal.precondition.Preconditioners;
import dev.ohmic.solvers.internal.solve.BlockSolver;
import dev.ohmic.solvers.spectrum.Distortion;
import dev.ohmic.solvers.spectrum.DistortionMeter;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.ToDoubleFunction;
import no.uib.cipr.matrix.Matrix;
import org.jgrapht.Graph;

/**
 * Solves L x = b for a graph's Laplacian, or A x = b for an SDDM matrix, and proves how accurate the answer is.
 *
 * <pre>{@code
 * LaplacianSolver solver = LaplacianSolver.of(graph);   // factor once
 * Solution x = solver.solve(b);                         // solve many
 * x.energyErrorBound();                                 // at most 1e-8
 * }</pre>
 *
 * <p>The method is preconditioned conjugate gradients, at a cost near linear in the edges. It stops on a proven upper
 * bound of the relative error in the energy norm |x| = sqrt(x'Lx), never on the residual, which cannot see a weak cut.
 *
 * <p>Solvers are immutable and thread-safe. The factor is built on first use, and is shared by all copies that differ in
 * neither preconditioner nor seed.
 */
public final class LaplacianSolver {
    /** The tolerance used when none is given. */
    public static final double DEFAULT_TOLERANCE = 1e-8;

    private final LinearSystem system;
    private final Preconditioning preconditioning;
    private final long seed;
    private final Lazy<ResidentLaplacian> prepared;
    private final Settings settings;

    private interface Preconditioning {
        ResidentLaplacian apply(ResidentLaplacian plain, long seed);
    }

    private record Settings(double tolerance, int iterationLimit, boolean projecting, Execution execution) {}

    private LaplacianSolver(
            LinearSystem system,
            Preconditioning preconditioning,
            long seed,
            Lazy<ResidentLaplacian> prepared,
            Settings settings) {
        this.system = system;
        this.preconditioning = preconditioning;
        this.seed = seed;
        this.prepared = prepared;
        this.settings = settings;
    }

    private static LaplacianSolver create(
            LinearSystem system, Preconditioning preconditioning, long seed, Settings settings) {
        Lazy<ResidentLaplacian> prepared =
                new Lazy<>(execution -> preconditioning.apply(system.laidOut(execution), seed));
        return new LaplacianSolver(system, preconditioning, seed, prepared, settings);
    }

    private static LaplacianSolver create(LinearSystem system) {
        return create(
                system,
                (plain, seed) -> plain.preconditionedBy(Preconditioner.AUTOMATIC, seed),
                Seeds.DEFAULT,
                new Settings(DEFAULT_TOLERANCE, BlockSolver.DEFAULT_ITERATION_LIMIT, false, Execution.defaults()));
    }

    /** A solver for a graph's Laplacian. The graph may be disconnected. */
    public static LaplacianSolver of(WeightedGraph graph) {
        return create(LinearSystem.of(graph));
    }

    /** A solver for a snapshot of an undirected JGraphT graph, which takes and gives values by its own vertices. */
    public static <V, E> ByVertex<V> of(Graph<V, E> graph) {
        return of(graph, graph::getEdgeWeight);
    }

    /** The same, with weights from a function of the edges. */
    public static <V, E> ByVertex<V> of(Graph<V, E> graph, ToDoubleFunction<? super E> weight) {
        IndexedGraph<V, E> indexed = IndexedGraph.of(graph, weight);
        return new ByVertex<>(indexed, of(indexed.weighted()));
    }

    /**
     * A solver for a symmetric, diagonally dominant matrix with no positive entry off its diagonal. A row may miss
     * dominance by up to 1e-6 of its diagonal, as rounded data does, and is then solved as given. A block whose rows all
     * sum to zero, to within the rounding of that sum, is taken as a Laplacian. The matrix is copied.
     *
     * @throws IllegalArgumentException naming the first row at fault
     */
    public static LaplacianSolver ofSddm(Matrix matrix) {
        return create(SddmReduction.of(matrix));
    }

    /** The same as {@link #ofSddm(Matrix)}, for a la4j matrix. */
    public static LaplacianSolver ofSddm(org.la4j.Matrix matrix) {
        return create(SddmReduction.of(matrix));
    }

    /** Stops once the relative error in the energy norm is proven to be at most this. */
    public LaplacianSolver tolerance(double tolerance) {
        if (!(tolerance > 0 && tolerance < 1)) {
            throw new IllegalArgumentException("the tolerance must be between 0 and 1, not " + tolerance);
        }
        return with(new Settings(tolerance, settings.iterationLimit, settings.projecting, settings.execution));
    }

    /** Fails after this many iterations; 10,000 by default. */
    public LaplacianSolver iterationLimit(int limit) {
        if (limit < 1) {
            throw new IllegalArgumentException("the iteration limit must be at least 1, not " + limit);
        }
        return with(new Settings(settings.tolerance, limit, settings.projecting, settings.execution));
    }

    /** Whether to subtract b's mean on each component, which gives the least-squares solution, or to refuse such a b. */
    public LaplacianSolver projecting(boolean projecting) {
        return with(new Settings(settings.tolerance, settings.iterationLimit, projecting, settings.execution));
    }

    public LaplacianSolver execution(Execution execution) {
        Objects.requireNonNull(execution, "execution");
        return with(new Settings(settings.tolerance, settings.iterationLimit, settings.projecting, execution));
    }

    private LaplacianSolver with(Settings changed) {
        return new LaplacianSolver(system, preconditioning, seed, prepared, changed);
    }

    /** Seeds the preconditioner. */
    public LaplacianSolver seed(long newSeed) {
        return create(system, preconditioning, newSeed, settings);
    }

    public LaplacianSolver preconditioner(Preconditioner choice) {
        Objects.requireNonNull(choice, "choice");
        return create(system, (plain, factorSeed) -> plain.preconditionedBy(choice, factorSeed), seed, settings);
    }

    /**
     * Preconditions with a sparsifier's Cholesky factor, which is exact if it is nearly a forest and else approximate.
     * Solves keep their full accuracy.
     *
     * @param sparsifier a graph with the same vertices and components
     */
    public LaplacianSolver preconditioner(WeightedGraph sparsifier) {
        system.requireSameComponents(sparsifier);
        return create(
                system,
                (plain, factorSeed) -> plain.preconditionedBy(new Preconditioners(List.of(execution ->
                        NearForest.factor("sparsifier", sparsifier, plain.forest(), factorSeed, execution)))),
                seed,
                settings);
    }

    /** The number of unknowns. */
    public int size() {
        return system.size();
    }

    /**
     * Solves for one right-hand side.
     *
     * @throws UnbalancedException if b's sum on a component is over 1e-12 of its absolute sum there, unless projecting
     * @throws AccuracyException with the bound reached, if the tolerance cannot be proven
     */
    public Solution solve(double[] b) {
        return solveAll(List.of(b)).get(0);
    }

    /** Solves for several right-hand sides, eight at a time, which is much faster than one by one. */
    public List<Solution> solveAll(List<double[]> rightHandSides) {
        rightHandSides.forEach(b -> system.requireSolvable(b, settings.projecting));
        return vectorSolver().solve(rightHandSides, settings.tolerance);
    }

    /** Measures a candidate solution from any source. A constant added on a component makes no difference. */
    public EnergyCheck check(double[] b, double[] candidate) {
        system.requireSolvable(b, settings.projecting);
        system.requireVector(candidate, "the candidate");
        return vectorSolver().check(b, candidate);
    }

    /**
     * Solves on a sparsifier in place of the graph, and measures what that cost in accuracy.
     *
     * @param sparsifier a graph with the same vertices and components
     */
    public SparsifiedSolution solveOn(WeightedGraph sparsifier, double[] b) {
        system.requireSameComponents(sparsifier);
        Solution solution = of(sparsifier).with(settings).seed(seed).solve(b);
        Distortion distortion = DistortionMeter.of(system.graph())
                .seed(seed)
                .execution(settings.execution)
                .measure(sparsifier);
        return new SparsifiedSolution(solution, check(b, solution.potentials()), distortion);
    }

    /** The root of x'Lx, summed over edges so that nothing cancels. */
    public double energyNorm(double[] x) {
        system.requireVector(x, "the vector");
        return vectorSolver().energyNorm(x);
    }

    private VectorSolver vectorSolver() {
        return new VectorSolver(prepared.get(settings.execution), system, settings.iterationLimit, settings.execution);
    }

    public double tolerance() {
        return settings.tolerance;
    }

    public int iterationLimit() {
        return settings.iterationLimit;
    }

    public boolean projecting() {
        return settings.projecting;
    }

    public long seed() {
        return seed;
    }

    public Execution execution() {
        return settings.execution;
    }

    @Override
    public String toString() {
        return "LaplacianSolver[" + size() + " unknowns, tolerance " + tolerance() + ", seed " + seed + "]";
    }

    /**
     * The solution on a sparsifier in place of the graph, with its true error beside the one that theory promises.
     *
     * @param solution the solve on the sparsifier, whose own bound speaks of the sparsifier's system
     * @param check that solution's error as an answer to the graph's system
     */
    public record SparsifiedSolution(Solution solution, EnergyCheck check, Distortion distortion) {
        /** The most that the error can be for any right-hand side: e / (1 - e) for the distortion bound e, or infinity. */
        public double promisedError() {
            double e = distortion.bound();
            return e < 1 ? e / (1 - e) : Double.POSITIVE_INFINITY;
        }
    }

    /**
     * A {@link LaplacianSolver} whose vectors are maps from the vertices of a JGraphT graph. A vertex that a map lacks has
     * the value 0. Immutable and thread-safe.
     *
     * @param <V> the vertex class
     */
    public static final class ByVertex<V> {
        private final IndexedGraph<V, ?> indexed;
        private final LaplacianSolver solver;

        private ByVertex(IndexedGraph<V, ?> indexed, LaplacianSolver solver) {
            this.indexed = indexed;
            this.solver = solver;
        }

        /** See {@link LaplacianSolver#tolerance(double)}. */
        public ByVertex<V> tolerance(double tolerance) {
            return new ByVertex<>(indexed, solver.tolerance(tolerance));
        }

        /** See {@link LaplacianSolver#iterationLimit(int)}. */
        public ByVertex<V> iterationLimit(int limit) {
            return new ByVertex<>(indexed, solver.iterationLimit(limit));
        }

        /** See {@link LaplacianSolver#projecting(boolean)}. */
        public ByVertex<V> projecting(boolean projecting) {
            return new ByVertex<>(indexed, solver.projecting(projecting));
        }

        /** See {@link LaplacianSolver#execution(Execution)}. */
        public ByVertex<V> execution(Execution execution) {
            return new ByVertex<>(indexed, solver.execution(execution));
        }

        /** See {@link LaplacianSolver#seed(long)}. */
        public ByVertex<V> seed(long seed) {
            return new ByVertex<>(indexed, solver.seed(seed));
        }

        /** See {@link LaplacianSolver#preconditioner(Preconditioner)}. */
        public ByVertex<V> preconditioner(Preconditioner choice) {
            return new ByVertex<>(indexed, solver.preconditioner(choice));
        }

        /** Preconditions with a sparsifier at its own weights; see {@link LaplacianSolver#preconditioner(WeightedGraph)}. */
        public ByVertex<V> preconditioner(Graph<V, ?> sparsifier) {
            return new ByVertex<>(indexed, solver.preconditioner(indexed.renumber(IndexedGraph.of(sparsifier))));
        }

        /** See {@link LaplacianSolver#solve}. */
        public Solution.ByVertex<V> solve(Map<? extends V, ? extends Number> b) {
            return solveAll(List.of(b)).get(0);
        }

        /** See {@link LaplacianSolver#solveAll}. */
        public List<Solution.ByVertex<V>> solveAll(List<? extends Map<? extends V, ? extends Number>> rightHandSides) {
            return solver.solveAll(rightHandSides.stream().map(this::demand).toList()).stream()
                    .map(solution -> new Solution.ByVertex<>(indexed, solution))
                    .toList();
        }

        /** See {@link LaplacianSolver#check}. */
        public EnergyCheck check(Map<? extends V, ? extends Number> b, Map<? extends V, ? extends Number> candidate) {
            return solver.check(demand(b), vector(candidate, "the candidate"));
        }

        /** Checks a right-hand side here, so that a fault is told by the user's vertex and not by its number. */
        private double[] demand(Map<? extends V, ? extends Number> b) {
            double[] vector = vector(b, "the right-hand side");
            solver.system.requireSolvable(vector, solver.projecting(), indexed.vertices()::get);
            return vector;
        }

        private double[] vector(Map<? extends V, ? extends Number> values, String name) {
            values.forEach((vertex, value) -> {
                if (!Double.isFinite(value.doubleValue())) {
                    throw new IllegalArgumentException(name + " is " + value + " at vertex " + vertex);
                }
            });
            return indexed.spread(values, 0);
        }

        @Override
        public String toString() {
            return solver.toString();
        }
    }
}
