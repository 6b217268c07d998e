package dev.ohmic.leverage.lowrank;

import dev.ohmic.graph.run.Execution;
import dev.ohmic.graph.run.Seeds;
import dev.ohmic.leverage.MatrixView;
import dev.ohmic.leverage.internal.Checks;
import dev.ohmic.leverage.internal.Dense;
import dev.ohmic.leverage.internal.Operand;
import dev.ohmic.leverage.internal.Vectors;
import dev.ohmic.leverage.sample.RowSample;
import dev.ohmic.leverage.sample.StandardSampler;
import java.util.Arrays;
import java.util.Objects;
import no.uib.cipr.matrix.DenseMatrix;

/**
 * Estimates AB from c of its terms, each a column of A times a row of B, drawn with replacement in proportion to the
 * product of their lengths (Drineas, Kannan and Mahoney). The estimate is unbiased, and its expected squared Frobenius
 * error is at most |A|_F^2 |B|_F^2 / c. Immutable.
 */
public final class SampledProduct {
    private static final int PROBES = 16;

    private final int terms;
    private final long seed;
    private final Execution execution;

    private SampledProduct(int terms, long seed, Execution execution) {
        this.terms = Checks.atLeast(1, terms, "the number of terms");
        this.seed = seed;
        this.execution = Objects.requireNonNull(execution, "execution");
    }

    /** Draws this many terms. */
    public static SampledProduct terms(int count) {
        return new SampledProduct(count, Seeds.DEFAULT, Execution.defaults());
    }

    /** Sets the random seed, which determines the result. */
    public SampledProduct seed(long value) {
        return new SampledProduct(terms, value, execution);
    }

    /** Sets the threads and the progress listener to run with. */
    public SampledProduct execution(Execution where) {
        return new SampledProduct(terms, seed, where);
    }

    /** Estimates the product, and its error. */
    public ProductEstimate multiply(MatrixView left, MatrixView right) {
        Checks.equal(left.columns(), right.rows(), "the number of rows of the right factor");
        Operand a = Operand.of(left);
        Operand b = Operand.of(right);
        Operand columns = a.transpose();
        double[] scores = columns.rowNorms();
        double[] lengths = b.rowNorms();
        Arrays.setAll(scores, k -> scores[k] * lengths[k]);
        RowSample sample = StandardSampler.SCORES_WITH_REPLACEMENT.sample(Checks.noOverflow(scores), terms, seed);
        Dense estimate = columns.gather(sample.rows(), sample.weights()).transposeTimes(b.gather(sample.rows()));
        Dense probes = Dense.gaussian(b.columns(), PROBES, Seeds.derive(seed, "probes"));
        Dense truth = a.times(b.times(probes, execution), execution);
        double size = Vectors.norm(truth.data) / Math.sqrt(PROBES);
        double error = Vectors.norm(truth.subtract(estimate.times(probes)).data) / Math.sqrt(PROBES);
        return new ProductEstimate(estimate, new Residual(error, size));
    }

    public long seed() {
        return seed;
    }

    public Execution execution() {
        return execution;
    }

    /** An estimate of a matrix product. */
    public static final class ProductEstimate {
        private final Dense matrix;
        private final Residual residual;

        ProductEstimate(Dense matrix, Residual residual) {
            this.matrix = matrix;
            this.residual = residual;
        }

        /** The estimate. */
        public DenseMatrix toMatrix() {
            return matrix.copy().toMtj();
        }

        /** The error, measured against the true product on 16 random vectors; its standard error is under a fifth of it. */
        public Residual residual() {
            return residual;
        }

        @Override
        public String toString() {
            return "ProductEstimate[" + residual() + "]";
        }
    }
}
