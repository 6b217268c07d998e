package dev.ohmic.solvers.internal.eigen;

import static dev.ohmic.solvers.internal.eigen.Panels.LANES;

import dev.ohmic.graph.run.Execution;
import dev.ohmic.graph.run.LimitException;
import java.util.Arrays;

/**
 * The largest eigenvalues of a {@link NormalisedAdjacency} in falling order, with orthonormal eigenvectors. Beyond those
 * that were asked for come a few spare pairs, whose values may be too low. Immutable.
 */
public final class LeadingVectors {
    /** The most vectors that a user may ask for. */
    public static final int MAX_COUNT = 200;

    /** A relative residual at which neither clusters nor overlaps change any more. */
    public static final double TASK_TOLERANCE = 1e-5;

    private final double[] values;
    private final double[] residuals;
    private final double[][] vectors;
    private final int products;

    LeadingVectors(double[] values, double[] residuals, double[][] vectors, int products) {
        this.values = values;
        this.residuals = residuals;
        this.vectors = vectors;
        this.products = products;
    }

    /** Finds at least this many pairs, with residuals within a fraction of the spread of the lower eigenvalues. */
    public static LeadingVectors of(NormalisedAdjacency matrix, int count, double tolerance, long seed) {
        return new ChebyshevIteration(matrix, count, tolerance, seed).run();
    }

    /** Returns the number if a graph of this size can be split into that many clusters. */
    public static int requireClusters(int count, int least, int vertices) {
        if (count < least) {
            throw new IllegalArgumentException("the number of clusters must be at least " + least + ", not " + count);
        }
        if (count > vertices) {
            throw new IllegalArgumentException(
                    "the graph has fewer vertices (" + vertices + ") than the " + count + " clusters asked for");
        }
        if (count > MAX_COUNT) {
            throw new LimitException("at most " + MAX_COUNT + " clusters can be found, not " + count, count, MAX_COUNT);
        }
        return count;
    }

    /** The pairs held, with the spare ones. */
    public int count() {
        return values.length;
    }

    public double value(int index) {
        return values[index];
    }

    /** The length of M x - value x: some eigenvalue is within this of the value. */
    public double residual(int index) {
        return residuals[index];
    }

    public double entry(int index, int vertex) {
        return vectors[index / LANES][vertex * LANES + index % LANES];
    }

    /** The products with the matrix that this took, each with all the vectors at once. */
    public int products() {
        return products;
    }

    /** The mean squared length of the first vectors of this, once projected onto the first vectors of another. */
    double overlap(int count, LeadingVectors other, int otherCount, Execution execution) {
        double[][] dots = new Panels(vectors[0].length / LANES, 0, execution)
                .dots(
                        Arrays.copyOf(vectors, Panels.countFor(count)),
                        Arrays.copyOf(other.vectors, Panels.countFor(otherCount)));
        double sum = 0;
        for (int i = 0; i < count; i++) {
            for (int j = 0; j < otherCount; j++) {
                sum += dots[i][j] * dots[i][j];
            }
        }
        return Math.min(1, sum / count);
    }
}
