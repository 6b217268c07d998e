package dev.ohmic.leverage.sample;

import dev.ohmic.graph.run.Execution;
import dev.ohmic.graph.run.Seeds;
import dev.ohmic.leverage.ColumnSpace;
import dev.ohmic.leverage.MatrixView;
import dev.ohmic.leverage.SketchDistortion;
import dev.ohmic.leverage.internal.Checks;
import dev.ohmic.leverage.internal.Vectors;
import java.util.Objects;

/**
 * Keeps few rows of a matrix, reweighted so that |Ax|^2 is nearly unchanged for every x. It samples distinct rows by
 * their exact leverage and measures the distortion, so a promise holds for the sample drawn and not only on average.
 * Immutable.
 *
 * <pre>{@code
 * RowSample sample = RowSparsifier.epsilon(0.5).sparsify(matrix).sample();
 * }</pre>
 */
public final class RowSparsifier {
    private static final double GROWTH = 1.2;

    private final int leastRows;
    private final double epsilon;
    private final long seed;
    private final Execution execution;

    private RowSparsifier(int leastRows, double epsilon, long seed, Execution execution) {
        this.leastRows = leastRows;
        this.epsilon = epsilon;
        this.seed = seed;
        this.execution = Objects.requireNonNull(execution, "execution");
    }

    /** Starts from r / epsilon^2 rows, and draws a larger sample until the distortion is at most epsilon. */
    public static RowSparsifier epsilon(double epsilon) {
        return new RowSparsifier(1, Checks.fraction(epsilon, "epsilon"), Seeds.DEFAULT, Execution.defaults());
    }

    /** Keeps this many rows, or all that are not zero if those are fewer, whatever the distortion. */
    public static RowSparsifier rows(int count) {
        return new RowSparsifier(
                Checks.atLeast(1, count, "the number of rows to keep"),
                Double.POSITIVE_INFINITY,
                Seeds.DEFAULT,
                Execution.defaults());
    }

    /** Sets the random seed, which determines the result. */
    public RowSparsifier seed(long value) {
        return new RowSparsifier(leastRows, epsilon, value, execution);
    }

    /** Sets the threads and the progress listener to run with. */
    public RowSparsifier execution(Execution where) {
        return new RowSparsifier(leastRows, epsilon, seed, where);
    }

    /** Chooses the rows, and measures them. */
    public SparsifiedRows sparsify(MatrixView matrix) {
        ColumnSpace space = ColumnSpace.of(matrix, execution);
        double[] scores = space.scores();
        double size = Math.max(leastRows, space.rank() / epsilon / epsilon);
        for (int attempt = 0; ; attempt++, size *= GROWTH) {
            RowSample sample = size < scores.length
                    ? RowSampler.exactSize().sample(scores, (int) Math.ceil(size), Seeds.derive(seed, attempt))
                    : RisingRows.ofWeights(Vectors.map(scores, Math::signum));
            SketchDistortion distortion = space.distortion(sample);
            // A sample of all the rows is the matrix itself, so any distortion that it shows is rounding error.
            if (distortion.value() <= epsilon || size >= scores.length) {
                return new SparsifiedRows(sample, distortion);
            }
        }
    }

    public long seed() {
        return seed;
    }

    public Execution execution() {
        return execution;
    }

    /** A sample of rows with its measured distortion. Immutable. */
    public static final class SparsifiedRows {
        private final RowSample sample;
        private final SketchDistortion distortion;

        SparsifiedRows(RowSample sample, SketchDistortion distortion) {
            this.sample = sample;
            this.distortion = distortion;
        }

        /** The rows kept, and their weights. */
        public RowSample sample() {
            return sample;
        }

        /** The distortion of the sample on the matrix's column space. */
        public SketchDistortion distortion() {
            return distortion;
        }

        @Override
        public String toString() {
            return "SparsifiedRows[" + sample + ", " + distortion + "]";
        }
    }
}
