package dev.ohmic.solvers.spectrum;

import dev.ohmic.graph.WeightedGraph;
import dev.ohmic.graph.jgrapht.IndexedGraph;
import dev.ohmic.graph.run.AccuracyException;
import dev.ohmic.graph.run.Execution;
import dev.ohmic.graph.run.LimitException;
import dev.ohmic.graph.run.Seeds;
import dev.ohmic.solvers.internal.eigen.LeadingVectors;
import dev.ohmic.solvers.internal.eigen.Lobpcg;
import dev.ohmic.solvers.internal.eigen.NormalisedAdjacency;
import dev.ohmic.solvers.internal.operator.ResidentLaplacian;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.jgrapht.Graph;

/**
 * Finds the lowest positive eigenvalues of a graph's Laplacian and their vectors. The zeros, one for each component, are
 * skipped. Immutable.
 *
 * <pre>{@code
 * Eigenpairs pairs = Eigensolver.of(graph).lowest(3);
 * pairs.value(0);      // the algebraic connectivity, if the graph is connected
 * pairs.residual(0);   // at most 1e-8
 * }</pre>
 *
 * <p>The method is LOBPCG (Knyazev 2001), preconditioned by rough Laplacian solves. Residuals are relative, so an
 * eigenvalue of 1e-12 across a weak cut keeps its digits. A residual proves that an eigenvalue is near; that none lower
 * was missed rests on the random start, as in every iterative method.
 */
public final class Eigensolver {
    /** The most eigenpairs. */
    public static final int MAX_COUNT = 200;

    private final WeightedGraph graph;

    /** Empty for the Laplacian that is not normalised. */
    private final OptionalDouble regularisation;

    private final double tolerance;
    private final long seed;
    private final Execution execution;

    private Eigensolver(
            WeightedGraph graph, OptionalDouble regularisation, double tolerance, long seed, Execution execution) {
        this.graph = graph;
        this.regularisation = regularisation;
        this.tolerance = tolerance;
        this.seed = seed;
        this.execution = execution;
    }

    public static Eigensolver of(WeightedGraph graph) {
        return new Eigensolver(graph, OptionalDouble.empty(), 1e-8, Seeds.DEFAULT, Execution.defaults());
    }

    /** For a snapshot of an undirected JGraphT graph, with vectors by its own vertices. */
    public static <V, E> ByVertex<V> of(Graph<V, E> graph) {
        return of(graph, graph::getEdgeWeight);
    }

    /** The same, with weights from a function of the edges. */
    public static <V, E> ByVertex<V> of(Graph<V, E> graph, ToDoubleFunction<? super E> weight) {
        IndexedGraph<V, E> indexed = IndexedGraph.of(graph, weight);
        return new ByVertex<>(indexed, of(indexed.weighted()));
    }

    /**
     * Uses the normalised Laplacian I - S A S in place of D - A, with S = (D + t I)^-1/2. With t = 0 it is the standard one.
     * A positive t keeps the vectors from settling on a few vertices of low degree; then no eigenvalue is 0, only the
     * lowest is skipped, and the method is Chebyshev-filtered subspace iteration.
     *
     * @param fraction t, as a fraction of the mean degree; clustering uses 0.2
     */
    public Eigensolver normalised(double fraction) {
        return new Eigensolver(
                graph,
                OptionalDouble.of(NormalisedAdjacency.requireRegularisation(fraction)),
                tolerance,
                seed,
                execution);
    }

    /** The largest relative residual allowed; 1e-8 by default. Small graphs are taken further, towards 1e-12. */
    public Eigensolver tolerance(double residual) {
        if (!(residual > 0 && residual < 1)) {
            throw new IllegalArgumentException("the tolerance must be between 0 and 1, not " + residual);
        }
        return new Eigensolver(graph, regularisation, residual, seed, execution);
    }

    public Eigensolver seed(long newSeed) {
        return new Eigensolver(graph, regularisation, tolerance, newSeed, execution);
    }

    public Eigensolver execution(Execution newExecution) {
        Objects.requireNonNull(newExecution, "execution");
        return new Eigensolver(graph, regularisation, tolerance, seed, newExecution);
    }

    /**
     * The lowest positive eigenpairs. Memory grows with the vertices times the count, taken as at least eight.
     *
     * @throws IllegalArgumentException if the graph has fewer positive eigenvalues
     * @throws AccuracyException with the residual reached, if that is above the tolerance
     */
    public Eigenpairs lowest(int count) {
        boolean regularised = regularisation.orElse(0) > 0;
        int rank = Math.max(
                0, graph.vertexCount() - (regularised ? 1 : graph.components().count()));
        if (count < 1) {
            throw new IllegalArgumentException("the number of eigenpairs must be at least 1, not " + count);
        }
        if (count > rank) {
            throw new IllegalArgumentException(
                    "the graph has " + rank + " positive eigenvalues, fewer than the " + count + " asked for");
        }
        if (count > MAX_COUNT) {
            throw new LimitException(
                    "at most " + MAX_COUNT + " eigenpairs can be found, not " + count, count, MAX_COUNT);
        }
        return regularised ? byFiltering(count) : byPreconditioning(count);
    }

    private Eigenpairs byPreconditioning(int count) {
        ResidentLaplacian system = ResidentLaplacian.of(graph, seed, execution);
        int[] rowOf = system.forest().rowOf;
        double unit = regularisation.isEmpty()
                ? 1
                : IntStream.range(0, rowOf.length)
                        .mapToDouble(graph::degree)
                        .max()
                        .orElseThrow();
        double[] masses = new double[rowOf.length];
        for (int vertex = 0; vertex < masses.length; vertex++) {
            masses[rowOf[vertex]] =
                    regularisation.isEmpty() ? 1 : Math.max(Double.MIN_NORMAL, graph.degree(vertex) / unit);
        }
        Lobpcg iteration = new Lobpcg(system, masses, count, Seeds.derive(seed, "eigenvectors"), execution);
        iteration.converge(tolerance);
        int[] order = IntStream.range(0, count)
                .boxed()
                .sorted(Comparator.comparingDouble(iteration::value))
                .mapToInt(Integer::intValue)
                .toArray();
        return new Eigenpairs(
                IntStream.of(order)
                        .mapToDouble(index -> iteration.value(index) / unit)
                        .toArray(),
                IntStream.of(order)
                        .mapToObj(index -> signed(vertex ->
                                Math.sqrt(masses[rowOf[vertex]]) * iteration.vector(index)[rowOf[vertex]]))
                        .toArray(double[][]::new),
                IntStream.of(order).mapToDouble(iteration::residual).toArray(),
                iteration.iterations());
    }

    private Eigenpairs byFiltering(int count) {
        NormalisedAdjacency matrix = NormalisedAdjacency.of(graph, regularisation.orElseThrow(), execution);
        // No eigenvalue is under 1 - radius, and the spectrum is less than 2 wide.
        LeadingVectors leading = LeadingVectors.of(
                matrix, count + 1, tolerance * (1 - matrix.radius()) / 2, Seeds.derive(seed, "eigenvectors"));
        double[] values = IntStream.rangeClosed(1, count)
                .mapToDouble(index -> 1 - leading.value(index))
                .toArray();
        double[] residuals = new double[count];
        Arrays.setAll(residuals, index -> leading.residual(index + 1) / Math.abs(values[index]));
        double worst = Arrays.stream(residuals).max().orElseThrow();
        if (!(worst <= tolerance)) {
            throw new AccuracyException(
                    "the regularisation is too small for the tolerance; use more, or none", worst, tolerance);
        }
        return new Eigenpairs(
                values,
                IntStream.rangeClosed(1, count)
                        .mapToObj(index -> signed(vertex -> leading.entry(index, vertex)))
                        .toArray(double[][]::new),
                residuals,
                leading.products());
    }

    /** A vector with the sign that {@link Eigenpairs#vector} promises. */
    private double[] signed(IntToDoubleFunction entryOfVertex) {
        double[] entries = IntStream.range(0, graph.vertexCount())
                .mapToDouble(entryOfVertex)
                .toArray();
        double largest = Arrays.stream(entries).map(Math::abs).max().orElseThrow();
        double sign = Math.signum(Arrays.stream(entries)
                .filter(entry -> Math.abs(entry) >= largest / 2)
                .findFirst()
                .orElseThrow());
        return Arrays.stream(entries).map(entry -> sign * entry + 0.0).toArray();
    }

    public double tolerance() {
        return tolerance;
    }

    public long seed() {
        return seed;
    }

    public Execution execution() {
        return execution;
    }

    /**
     * An {@link Eigensolver} that answers by the vertices of a JGraphT graph. Immutable.
     *
     * @param <V> the vertex class
     */
    public static final class ByVertex<V> {
        private final IndexedGraph<V, ?> indexed;
        private final Eigensolver solver;

        private ByVertex(IndexedGraph<V, ?> indexed, Eigensolver solver) {
            this.indexed = indexed;
            this.solver = solver;
        }

        /** See {@link Eigensolver#normalised(double)}. */
        public ByVertex<V> normalised(double fraction) {
            return new ByVertex<>(indexed, solver.normalised(fraction));
        }

        /** See {@link Eigensolver#tolerance(double)}. */
        public ByVertex<V> tolerance(double residual) {
            return new ByVertex<>(indexed, solver.tolerance(residual));
        }

        /** See {@link Eigensolver#seed(long)}. */
        public ByVertex<V> seed(long seed) {
            return new ByVertex<>(indexed, solver.seed(seed));
        }

        /** See {@link Eigensolver#execution(Execution)}. */
        public ByVertex<V> execution(Execution execution) {
            return new ByVertex<>(indexed, solver.execution(execution));
        }

        /** See {@link Eigensolver#lowest}. */
        public Eigenpairs.ByVertex<V> lowest(int count) {
            return new Eigenpairs.ByVertex<>(indexed, solver.lowest(count));
        }
    }
}
