package dev.ohmic.solvers.spectrum;

import dev.ohmic.graph.WeightedGraph;
import dev.ohmic.graph.run.AccuracyException;
import dev.ohmic.graph.run.Execution;
import dev.ohmic.graph.run.LimitException;
import dev.ohmic.graph.run.Seeds;
import dev.ohmic.solvers.internal.eigen.Lobpcg;
import dev.ohmic.solvers.internal.operator.ResidentLaplacian;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Objects;
import java.util.stream.IntStream;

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
    private final double tolerance;
    private final long seed;
    private final Execution execution;

    private Eigensolver(WeightedGraph graph, double tolerance, long seed, Execution execution) {
        this.graph = graph;
        this.tolerance = tolerance;
        this.seed = seed;
        this.execution = execution;
    }

    public static Eigensolver of(WeightedGraph graph) {
        return new Eigensolver(graph, 1e-8, Seeds.DEFAULT, Execution.defaults());
    }

    /** The largest relative residual allowed; 1e-8 by default. Small graphs are taken further, towards 1e-12. */
    public Eigensolver tolerance(double residual) {
        if (!(residual > 0 && residual < 1)) {
            throw new IllegalArgumentException("the tolerance must be between 0 and 1, not " + residual);
        }
        return new Eigensolver(graph, residual, seed, execution);
    }

    public Eigensolver seed(long newSeed) {
        return new Eigensolver(graph, tolerance, newSeed, execution);
    }

    public Eigensolver execution(Execution newExecution) {
        Objects.requireNonNull(newExecution, "execution");
        return new Eigensolver(graph, tolerance, seed, newExecution);
    }

    /**
     * The lowest positive eigenpairs. Memory grows with the vertices times the count, taken as at least eight.
     *
     * @throws IllegalArgumentException if the graph has fewer positive eigenvalues
     * @throws AccuracyException with the residual reached, if that is above the tolerance
     */
    public Eigenpairs lowest(int count) {
        int rank = graph.vertexCount() - graph.components().count();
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
        ResidentLaplacian system = ResidentLaplacian.of(graph, seed, execution);
        Lobpcg iteration = new Lobpcg(system, count, Seeds.derive(seed, "eigenvectors"), execution);
        iteration.converge(tolerance);
        int[] order = IntStream.range(0, count)
                .boxed()
                .sorted(Comparator.comparingDouble(iteration::value))
                .mapToInt(Integer::intValue)
                .toArray();
        return new Eigenpairs(
                IntStream.of(order).mapToDouble(iteration::value).toArray(),
                IntStream.of(order)
                        .mapToObj(index -> byVertex(iteration.vector(index), system.forest().rowOf))
                        .toArray(double[][]::new),
                IntStream.of(order).mapToDouble(iteration::residual).toArray(),
                iteration.iterations());
    }

    private static double[] byVertex(double[] rows, int[] rowOf) {
        double largest = Arrays.stream(rows).map(Math::abs).max().orElseThrow();
        double sign = Math.signum(IntStream.of(rowOf)
                .mapToDouble(row -> rows[row])
                .filter(entry -> Math.abs(entry) >= largest / 2)
                .findFirst()
                .orElseThrow());
        return IntStream.of(rowOf).mapToDouble(row -> sign * rows[row] + 0.0).toArray();
    }
}
