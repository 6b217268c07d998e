package dev.ohmic.leverage.lowrank;

import dev.ohmic.graph.run.Execution;
import dev.ohmic.graph.run.Seeds;
import dev.ohmic.leverage.MatrixView;
import dev.ohmic.leverage.internal.Checks;
import dev.ohmic.leverage.internal.Dense;
import dev.ohmic.leverage.internal.Eigen;
import dev.ohmic.leverage.internal.Lanczos;
import dev.ohmic.leverage.internal.Operand;
import dev.ohmic.leverage.internal.Vectors;
import dev.ohmic.leverage.sample.RowSampler;
import dev.ohmic.leverage.score.Scorer;
import java.util.Objects;
import java.util.stream.IntStream;
import no.uib.cipr.matrix.DenseMatrix;
import org.jspecify.annotations.Nullable;

/**
 * Approximates a positive semidefinite matrix K by C W+ C', where C holds some of its columns and W is their block on
 * the diagonal. The approximation is never above K. With about d log d columns sampled by ridge leverage, where d is the
 * effective dimension at lambda, it is within a small multiple of lambda of K in the two-norm (Alaoui and Mahoney; Musco
 * and Musco). For c columns it costs O(n c^2), and O(n^2) to check the input and measure the error. Immutable.
 */
public final class Nystrom {
    private static final int AUTOMATIC = 0;

    private final double lambda;
    private final @Nullable Scorer scorer;
    private final int count;
    private final long seed;
    private final Execution execution;

    private Nystrom(double lambda, @Nullable Scorer scorer, int count, long seed, Execution execution) {
        this.lambda = lambda;
        this.scorer = scorer;
        this.count = count;
        this.seed = seed;
        this.execution = Objects.requireNonNull(execution, "execution");
    }

    /** Samples by the diagonal of K (K + lambda I)^-1, as many columns as the effective dimension calls for. */
    public static Nystrom ridge(double lambda) {
        return new Nystrom(Checks.positive(lambda, "the ridge"), null, AUTOMATIC, Seeds.DEFAULT, Execution.defaults());
    }

    /** Samples this many columns by any scores of K. */
    public static Nystrom byScores(Scorer scorer, int count) {
        return new Nystrom(0, Objects.requireNonNull(scorer, "scorer"), AUTOMATIC, Seeds.DEFAULT, Execution.defaults())
                .columns(count);
    }

    /** Samples this many columns. */
    public Nystrom columns(int columnCount) {
        return new Nystrom(lambda, scorer, Checks.atLeast(1, columnCount, "the number of columns"), seed, execution);
    }

    /** Sets the random seed, which determines the result. */
    public Nystrom seed(long value) {
        return new Nystrom(lambda, scorer, count, value, execution);
    }

    /** Sets the threads and the progress listener to run with. */
    public Nystrom execution(Execution where) {
        return new Nystrom(lambda, scorer, count, seed, where);
    }

    /**
     * Approximates a matrix, and measures the error.
     *
     * @throws IllegalArgumentException if it is not symmetric, or is found not to be positive semidefinite
     */
    public KernelFactor approximate(MatrixView matrix) {
        Operand kernel = Operand.of(matrix);
        double largest = checkSymmetric(kernel);
        double[] scores = scorer != null ? scorer.scores(kernel) : KernelScores.of(kernel, lambda, seed, execution);
        Checks.equal(kernel.rows(), scores.length, "the number of scores");
        int size = count == AUTOMATIC ? KernelScores.landmarksFor(scores) : count;
        Selection chosen =
                new Selection(RowSampler.exactSize().sample(scores, size, seed).rows(), scores);
        int[] indices = chosen.indices();
        Dense columns = kernel.gather(indices).transpose();
        Eigen block = KernelScores.semidefinite(columns.view().gather(indices));
        int first = 0;
        while (first < indices.length && block.values[first] <= 1e-12 * block.values[indices.length - 1]) {
            first++;
        }
        Dense factor = columns.view().times(block.inverseRoot().columnRange(first, indices.length), execution);
        Lanczos rest = new Lanczos(
                kernel.rows(),
                x -> {
                    double[] image = kernel.times(x, execution);
                    Vectors.add(-1, factor.times(factor.transposeTimes(x)), image);
                    return image;
                },
                seed);
        if (rest.least < -1e-6 * largest * kernel.rows()) {
            throw new IllegalArgumentException(
                    "the matrix is not positive semidefinite: less its approximation it has the eigenvalue "
                            + rest.least);
        }
        return new KernelFactor(chosen, factor, Math.max(0, rest.greatest));
    }

    /** Returns the largest diagonal entry. */
    private static double checkSymmetric(Operand kernel) {
        Checks.equal(kernel.rows(), kernel.columns(), "the number of columns of a symmetric matrix");
        double largest = IntStream.range(0, kernel.rows())
                .mapToDouble(
                        i -> Checks.nonNegative(kernel.get(i, i), "the diagonal of a positive semidefinite matrix"))
                .max()
                .orElseThrow();
        kernel.forEachNonZero((i, j, value) -> {
            if (Math.abs(value - kernel.get(j, i)) > 1e-10 * largest) {
                throw new IllegalArgumentException("the matrix is not symmetric: the entry (" + i + ", " + j + ") is "
                        + value + ", and its mirror is " + kernel.get(j, i));
            }
        });
        return largest;
    }

    /** A Nystrom approximation C W+ C', held as FF'. */
    public static final class KernelFactor {
        private final Selection columns;
        private final Dense factor;
        private final double spectralError;

        KernelFactor(Selection columns, Dense factor, double spectralError) {
            this.columns = columns;
            this.factor = factor;
            this.spectralError = spectralError;
        }

        /** The columns chosen. */
        public Selection columns() {
            return columns;
        }

        /** F, whose rows are features with the approximate kernel as their inner products. */
        public DenseMatrix factor() {
            return factor.copy().toMtj();
        }

        /** The two-norm of K - FF', measured by Lanczos iteration: at most 3% low, except with probability 1e-6. */
        public double spectralError() {
            return spectralError;
        }

        @Override
        public String toString() {
            return "KernelFactor[" + columns.size() + " columns, spectral error " + spectralError + "]";
        }
    }
}
