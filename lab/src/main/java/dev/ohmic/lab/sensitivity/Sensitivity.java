package dev.ohmic.lab.sensitivity;

import dev.ohmic.graph.run.Execution;
import dev.ohmic.lab.internal.text.Numbers;
import dev.ohmic.leverage.ColumnSpace;
import dev.ohmic.leverage.MatrixView;
import dev.ohmic.leverage.internal.Checks;
import dev.ohmic.leverage.internal.Dense;
import dev.ohmic.leverage.internal.Svd;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * The leverage scores of two matrices A and B of one shape and rank, and what the bounds of Ipsen and Wentworth allow
 * between them. The bounds by angle always hold. The bound by perturbation holds to first order in B - A. Immutable.
 */
public final class Sensitivity {
    /** Ranges whose largest angle has no greater sine than this differ only by rounding. */
    private static final double ROUNDING = 1e-14;

    private final double[] before;
    private final double[] after;
    private final PrincipalAngles angles;
    private final int rank;
    private final double condition;
    private final double perturbation;

    private Sensitivity(MatrixView first, MatrixView second, Execution execution) {
        ColumnSpace original = ColumnSpace.of(first, execution);
        ColumnSpace changed = ColumnSpace.of(second, execution);
        angles = new PrincipalAngles(original, changed);
        before = original.scores();
        after = changed.scores();
        rank = original.rank();
        Dense matrix = Dense.of(first.rows(), first.columns(), first::get);
        double[] values = Svd.values(matrix);
        condition = values[0] / values[rank - 1];
        Dense difference = Dense.of(
                matrix.rows, matrix.columns, (row, column) -> matrix.get(row, column) - second.get(row, column));
        Checks.noOverflow(difference.data);
        perturbation = Svd.values(difference)[0] / values[0];
    }

    /** Compares on all cores. */
    public static Sensitivity between(MatrixView first, MatrixView second) {
        return between(first, second, Execution.defaults());
    }

    /**
     * Compares A with B.
     *
     * @throws IllegalArgumentException if their shapes or their ranks differ
     */
    public static Sensitivity between(MatrixView first, MatrixView second, Execution execution) {
        if (first.rows() != second.rows() || first.columns() != second.columns()) {
            throw new IllegalArgumentException("the two matrices must have one shape, and are " + first.rows() + " x "
                    + first.columns() + " and " + second.rows() + " x " + second.columns());
        }
        return new Sensitivity(first, second, execution);
    }

    public int rows() {
        return before.length;
    }

    public int rank() {
        return rank;
    }

    public PrincipalAngles angles() {
        return angles;
    }

    /** kappa(A), on its range. */
    public double conditionNumber() {
        return condition;
    }

    /** |B - A| / |A|, in the two-norm. */
    public double perturbation() {
        return perturbation;
    }

    /** A row's score in A. */
    public double before(int row) {
        return before[row];
    }

    /** A row's score in B. */
    public double after(int row) {
        return after[row];
    }

    /** The absolute change in a row's score. */
    public double change(int row) {
        return Math.abs(after[row] - before[row]);
    }

    /** That change over the score in A; NaN where that score is 0. */
    public double relativeChange(int row) {
        return before[row] > 0 ? change(row) / before[row] : Double.NaN;
    }

    public double largestChange() {
        return IntStream.range(0, rows()).mapToDouble(this::change).max().orElseThrow();
    }

    /** The most that the angles allow a row to score in B. */
    public double upperBound(int row) {
        double root =
                angles.largestCosine() * Math.sqrt(before[row]) + angles.largestSine() * Math.sqrt(1 - before[row]);
        return Math.min(1, root * root);
    }

    /** The least that they allow. It is the upper bound with A and B swapped, or a further bound that holds when m = 2n. */
    public double lowerBound(int row) {
        double cosine = angles.largestCosine();
        double sine = angles.largestSine();
        double score = before[row];
        double square = Math.max(1, cosine * cosine + sine * sine);
        double root = Math.max(0, cosine * Math.sqrt(score) - sine * Math.sqrt(square - score)) / square;
        if (rows() != 2 * rank) {
            return root * root;
        }
        double rest = sine * Math.sqrt(score) + cosine * Math.sqrt(1 - score);
        return Math.max(root * root, 1 - rest * rest);
    }

    /** The largest change that the angles allow. */
    public double changeBound(int row) {
        // An angle too small to move the score in doubles still has a first-order effect worth plotting.
        double firstOrder = 2 * angles.largestSine() * Math.sqrt(before[row] * (1 - before[row]));
        return angles.largestSine() < 1e-12
                ? firstOrder + angles.largestSine() * angles.largestSine()
                : Math.max(upperBound(row) - before[row], before[row] - lowerBound(row));
    }

    /** The largest change that the angles allow to any row. */
    double largestChangeBound() {
        return IntStream.range(0, rows()).mapToDouble(this::changeBound).max().orElseThrow();
    }

    /**
     * Whether the scores moved, but only by rounding: either the two ranges are one as far as doubles can tell, or the
     * angles, whose bounds hold in exact arithmetic, explain less than half of the largest change.
     */
    public boolean isOnlyRounding() {
        double change = largestChange();
        return change > 0 && (angles.largestSine() <= ROUNDING || change > 2 * largestChangeBound());
    }

    /** How the changes stand to the bounds by angle, in a few words. */
    public String finding() {
        if (isOnlyRounding()) {
            return "only rounding";
        }
        int outside = rowsOutsideBounds();
        if (outside > 0) {
            return Numbers.count(outside) + " outside the bounds by rounding";
        }
        return passesBounds() ? "within the bounds but for rounding" : "all within the bounds";
    }

    /** Whether some change is above its bound by enough to show in three digits. */
    boolean passesBounds() {
        return rowsOutsideBounds() > 0 || largestChange() > 1.0001 * largestChangeBound();
    }

    /** The factor q within which a score stays if it is at least 1/2 in both matrices. */
    public double largeScoreFactor() {
        return Math.pow(angles.largestCosine() + angles.largestSine(), 2);
    }

    /** The first-order bound on the relative change: {@code 2 sqrt((1 - l) / l) kappa(A) |B - A| / |A|}. */
    public double firstOrderBound(int row) {
        return before[row] > 0 ? 2 * Math.sqrt((1 - before[row]) / before[row]) * condition * perturbation : Double.NaN;
    }

    /** The number of rows outside the bounds by angle, by more than the rounding in their scores. */
    public int rowsOutsideBounds() {
        return (int) IntStream.range(0, rows())
                .filter(row -> after[row] > upperBound(row) + 1e-11 || after[row] < lowerBound(row) - 1e-11)
                .count();
    }

    @Override
    public String toString() {
        return "Sensitivity[" + rows() + " rows, largest change " + largestChange() + "]";
    }

    /** The principal angles between two ranges of one dimension, least first. Immutable. */
    public static final class PrincipalAngles {
        private final double[] sines;
        private final double[] cosines;

        /** The sines come from the residual of projecting one basis on the other, as cosines cannot resolve angles under 1e-8. */
        PrincipalAngles(ColumnSpace first, ColumnSpace second) {
            if (first.rank() != second.rank() || first.rank() == 0) {
                throw new IllegalArgumentException("the two matrices must have one rank, above 0, and have ranks "
                        + first.rank() + " and " + second.rank());
            }
            Dense basis = Dense.of(first.basis());
            Dense outside = Dense.of(second.basis());
            Checks.equal(basis.rows, outside.rows, "the number of rows of the second matrix");
            if (Arrays.equals(basis.data, outside.data)) {
                // The products below would give angles that are only rounding error.
                sines = new double[basis.columns];
                cosines = Arrays.stream(sines).map(zero -> 1).toArray();
                return;
            }
            Dense overlap = basis.transposeTimes(outside);
            outside.subtract(basis.times(overlap));
            outside.subtract(basis.times(basis.transposeTimes(outside)));
            cosines = Arrays.stream(Svd.values(overlap))
                    .map(value -> Math.min(1, value))
                    .toArray();
            sines = Arrays.stream(Svd.values(outside))
                    .map(value -> Math.min(1, value))
                    .sorted()
                    .toArray();
        }

        public double[] radians() {
            return IntStream.range(0, sines.length)
                    .mapToDouble(k -> Math.atan2(sines[k], cosines[k]))
                    .toArray();
        }

        /** The sine of the largest angle: the distance between the two ranges. */
        public double largestSine() {
            return sines[sines.length - 1];
        }

        /** The cosine of the least angle. */
        public double largestCosine() {
            return cosines[0];
        }

        @Override
        public String toString() {
            return "PrincipalAngles[" + sines.length + ", largest sine " + largestSine() + "]";
        }
    }
}
