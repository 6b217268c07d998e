package dev.ohmic.leverage.lowrank;

import dev.ohmic.graph.run.Execution;
import dev.ohmic.graph.run.Seeds;
import dev.ohmic.leverage.MatrixView;
import dev.ohmic.leverage.internal.Checks;
import dev.ohmic.leverage.internal.Dense;
import dev.ohmic.leverage.internal.Operand;
import dev.ohmic.leverage.internal.Range;
import dev.ohmic.leverage.internal.Svd;
import dev.ohmic.leverage.internal.TopSvd;
import dev.ohmic.leverage.sketch.Sketcher;
import java.util.Arrays;
import java.util.Objects;
import no.uib.cipr.matrix.DenseMatrix;

/**
 * Approximates a matrix by one of rank k. Immutable.
 *
 * <pre>{@code
 * Factors factors = LowRank.randomized(10).approximate(matrix);
 * }</pre>
 */
public final class LowRank {
    private interface Method {
        Svd compute(Operand matrix, long seed, Execution execution);
    }

    private final Method method;
    private final long seed;
    private final Execution execution;

    private LowRank(Method method, long seed, Execution execution) {
        this.method = method;
        this.seed = seed;
        this.execution = Objects.requireNonNull(execution, "execution");
    }

    private LowRank(int rank, Method method) {
        this(method, Seeds.DEFAULT, Execution.defaults());
        Checks.atLeast(1, rank, "the rank");
    }

    /** The best approximation A_k, by the SVD, in O(mn min(m, n)). */
    public static LowRank exact(int rank) {
        return new LowRank(rank, (matrix, seed, execution) -> TopSvd.exact(matrix, rank, execution).svd);
    }

    /** Subspace iteration from a random start (Halko, Martinsson and Tropp), in O(k nonzeros) an iteration. */
    public static LowRank randomized(int rank) {
        return new LowRank(rank, (matrix, seed, execution) -> TopSvd.randomized(matrix, rank, seed, execution).svd);
    }

    /**
     * The best approximation whose rows lie in the span of c sampled or sketched rows. Sampling by squared length adds
     * at most (k/c) |A|_F^2 to the expected squared error (Frieze, Kannan and Vempala). Sampling by rank-k or ridge
     * leverage gives an error within 1 + epsilon of the best from about k log k / epsilon^2 rows.
     */
    public static LowRank sketched(int rank, int rows, Sketcher sketcher) {
        Checks.atLeast(1, rows, "the number of rows");
        return new LowRank(rank, (matrix, seed, execution) -> {
            Dense span = Dense.of(sketcher.draw(matrix, rows, seed).apply(matrix, execution))
                    .transpose();
            Dense basis =
                    span.columns == 0 ? span : Range.of(span.view(), execution).basis(execution);
            Svd best = TopSvd.within(matrix, basis, execution).significant();
            return best.truncate(Math.min(rank, best.values.length));
        });
    }

    /** Sets the random seed, which determines the result. */
    public LowRank seed(long value) {
        return new LowRank(method, value, execution);
    }

    /** Sets the threads and the progress listener to run with. */
    public LowRank execution(Execution where) {
        return new LowRank(method, seed, where);
    }

    /** Approximates a matrix, and measures the error. */
    public Factors approximate(MatrixView matrix) {
        Operand operand = Operand.of(matrix);
        return new Factors(operand, method.compute(operand, seed, execution), execution);
    }

    /** An approximation U diag(s) V' of low rank, with its measured error. */
    public static final class Factors {
        private final Svd svd;
        private final Residual residual;

        Factors(Operand matrix, Svd svd, Execution execution) {
            this.svd = oriented(svd);
            residual = Residual.ofProjection(matrix, svd.left, svd.right.copy().scaleColumns(svd.values), execution);
        }

        /**
         * The signs of singular vectors differ between BLAS libraries, so this makes the entry of greatest magnitude in
         * each column of V positive.
         */
        private static Svd oriented(Svd svd) {
            double[] signs = new double[svd.values.length];
            Arrays.setAll(signs, k -> {
                var entries = Arrays.stream(svd.right.column(k)).summaryStatistics();
                return entries.getMax() < -entries.getMin() ? -1 : 1;
            });
            return new Svd(
                    svd.left.copy().scaleColumns(signs),
                    svd.values,
                    svd.right.copy().scaleColumns(signs));
        }

        /** The rank, k; less than was asked for if the matrix or the sample has no more. */
        public int rank() {
            return svd.values.length;
        }

        /** U: m x k, with orthonormal columns. */
        public DenseMatrix left() {
            return svd.left.copy().toMtj();
        }

        /** US: the rows' coordinates in the basis V. For a centred table, they are the principal components. */
        public DenseMatrix coordinates() {
            return svd.left.copy().scaleColumns(svd.values).toMtj();
        }

        /** s, largest first. */
        public double[] singularValues() {
            return svd.values.clone();
        }

        /** V: n x k, with orthonormal columns. The entry of greatest magnitude in each is positive. */
        public DenseMatrix right() {
            return svd.right.copy().toMtj();
        }

        /** The approximation in full, m x n. */
        public DenseMatrix toMatrix() {
            return Dense.of(coordinates()).timesTranspose(svd.right).toMtj();
        }

        /** The measured error of the approximation. */
        public Residual residual() {
            return residual;
        }

        @Override
        public String toString() {
            return "Factors[rank " + rank() + ", " + residual + "]";
        }
    }
}
