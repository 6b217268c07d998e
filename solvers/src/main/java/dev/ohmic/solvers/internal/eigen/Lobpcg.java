package dev.ohmic.solvers.internal.eigen;

import dev.ohmic.graph.run.AccuracyException;
import dev.ohmic.graph.run.Execution;
import dev.ohmic.graph.run.Seeds;
import dev.ohmic.solvers.internal.forest.Forest;
import dev.ohmic.solvers.internal.kernel.Kernels;
import dev.ohmic.solvers.internal.operator.ResidentLaplacian;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;

/**
 * The locally optimal block preconditioned conjugate gradient iteration, on the range of a Laplacian. Each step takes
 * the best vectors in the span of the present ones, their preconditioned residuals and their last moves. Products with L
 * are always taken afresh, because recurrences for them lose the eigenvalues of weak cuts.
 */
public final class Lobpcg {
    private static final int ITERATION_LIMIT = 5000;

    /** Steps without a better residual after which there is no hope of one. */
    private static final int PATIENCE = 100;

    private static final int SMALL_GRAPH_EDGES = 20_000;
    private static final double POLISHED = 1e-12;
    private static final int POLISHING_PATIENCE = 5;

    private final BlockOperator operator;
    private final Subspace space;
    private final Execution execution;
    private final ResidentLaplacian system;
    private final boolean small;
    private final int wanted;
    private final double[] values;
    private final double[] residuals;
    private List<double[]> vectors = new ArrayList<>();
    private List<double[]> moves = List.of();
    private int iterations;

    /** Solves L x = value M x, for the diagonal M of the masses. They are by row, positive and at most 1. */
    public Lobpcg(ResidentLaplacian system, double[] masses, int wanted, long seed, Execution execution) {
        this.execution = execution;
        this.wanted = wanted;
        operator = new BlockOperator(system, execution);
        space = new Subspace(system.forest().componentStart, masses, execution);
        this.system = system;
        small = system.graph().edgeCount() <= SMALL_GRAPH_EDGES;
        // Spare vectors widen the gap that sets the rate.
        int width = Math.min(space.rank(), Math.max(Kernels.BLOCK, wanted + Math.max(3, wanted / 4)));
        values = new double[width];
        residuals = new double[width];
        RandomGenerator random = Seeds.generator(seed);
        while (vectors.size() < width) {
            space.extend(
                    vectors, random.doubles(system.graph().vertexCount(), -1, 1).toArray());
        }
    }

    /** Iterates until every wanted residual is within the tolerance, or throws. */
    public void converge(double tolerance) {
        double aim = small ? Math.min(tolerance, POLISHED) : tolerance;
        double best = Double.POSITIVE_INFINITY;
        for (int stalled = 0; ; iterations++) {
            execution.report("eigenvectors", iterations, -1);
            List<double[]> corrections = measure();
            double worst = Arrays.stream(residuals, 0, wanted).max().orElseThrow();
            stalled = worst < 0.9 * best ? 0 : stalled + 1;
            best = stalled == 0 ? worst : best;
            if (worst <= aim || (worst <= tolerance && stalled >= POLISHING_PATIENCE)) {
                return;
            }
            if (stalled >= PATIENCE || iterations >= ITERATION_LIMIT || Double.isNaN(worst)) {
                throw new AccuracyException(
                        String.format(
                                Locale.ROOT,
                                "the eigenvectors stopped at a relative residual of %.3g, short of the tolerance %.3g: "
                                        + "the weights are spread too widely for doubles, or the eigenvalues are too close",
                                best,
                                tolerance),
                        best,
                        tolerance);
            }
            step(corrections, aim);
        }
    }

    /**
     * Sets the values and residuals, and returns the preconditioned residuals. With r = L x / value - M x, both |r| and
     * the root of value r'L+r bound the relative distance to an eigenvalue; rounding spoils one or the other.
     */
    private List<double[]> measure() {
        List<double[]> remainders = operator.multiply(vectors, values);
        for (int index = 0; index < values.length; index++) {
            double[] r = remainders.get(index);
            double[] x = space.weighted(vectors.get(index));
            for (int row = 0; row < r.length; row++) {
                r[row] = r[row] / values[index] - x[row];
            }
            residuals[index] = space.residualNorm(r);
        }
        double[] norms = new double[values.length];
        List<double[]> corrections = operator.solveRoughly(remainders, norms);
        for (int index = 0; index < values.length; index++) {
            double weak = norms[index] * Math.sqrt(values[index]);
            residuals[index] = weak < residuals[index] ? weak : residuals[index];
        }
        return corrections;
    }

    private void step(List<double[]> corrections, double aim) {
        int width = values.length;
        List<double[]> basis = new ArrayList<>(vectors);
        for (List<double[]> directions : List.of(corrections, moves)) {
            for (int index = 0; index < directions.size(); index++) {
                if (residuals[index] > aim / 10) {
                    space.extend(basis, directions.get(index));
                }
            }
        }
        double[][] rotation = SmallEigenproblem.vectors(energies(basis));
        moves = space.combine(basis, width, basis.size(), rotation, width);
        vectors = space.combine(basis, 0, basis.size(), rotation, width);
        execution.forEach(width, index -> level(vectors.get(index), values[index]));
    }

    /**
     * Removes differences that are only rounding, which across a heavy edge would outweigh a weak cut's energy. No edge
     * carries more current than L x supplies in all, and that says where the true difference is below rounding.
     */
    private void level(double[] vector, double value) {
        double supply = value * Math.sqrt(vector.length) / 2;
        Forest forest = system.forest();
        for (int row = 0; row < vector.length; row++) {
            double rounding = 2 * Math.ulp(vector[row]);
            if (forest.parent[row] >= 0
                    && Math.abs(vector[row] - vector[forest.parent[row]]) <= 4 * rounding
                    && supply <= rounding * system.graph().weight(forest.parentEdge[row])) {
                vector[row] = vector[forest.parent[row]];
            }
        }
    }

    /** S'LS. Each entry uses the product of the vector with less energy, whose rounding is the smaller. */
    private double[][] energies(List<double[]> basis) {
        int size = basis.size();
        double[] own = new double[size];
        List<double[]> products = operator.multiply(basis, own);
        int[] order = IntStream.range(0, size)
                .boxed()
                .sorted(Comparator.comparingDouble(index -> own[index]))
                .mapToInt(Integer::intValue)
                .toArray();
        double[][] matrix = new double[size][size];
        for (int place = 0; place < size; place++) {
            int low = order[place];
            int[] higher = Arrays.copyOfRange(order, place + 1, size);
            double[] dots = space.dots(IntStream.of(higher).mapToObj(basis::get).toList(), products.get(low));
            matrix[low][low] = own[low];
            for (int at = 0; at < higher.length; at++) {
                matrix[low][higher[at]] = dots[at];
                matrix[higher[at]][low] = dots[at];
            }
        }
        return matrix;
    }

    public double value(int index) {
        return values[index];
    }

    /** An eigenvector, in rows. */
    public double[] vector(int index) {
        return vectors.get(index);
    }

    public double residual(int index) {
        return residuals[index];
    }

    public int iterations() {
        return iterations;
    }
}
