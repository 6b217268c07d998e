package dev.ohmic.lab.matrix;

import dev.ohmic.graph.run.Seeds;
import dev.ohmic.leverage.ColumnSpace;
import dev.ohmic.leverage.MatrixView;
import dev.ohmic.leverage.bound.ScoreProfile;
import dev.ohmic.leverage.internal.Checks;
import dev.ohmic.leverage.internal.Dense;
import dev.ohmic.leverage.internal.Svd;
import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;

/** Matrices for experiments. Each method returns a fresh one. */
public final class TestMatrices {
    private TestMatrices() {}

    /**
     * A matrix with orthonormal columns whose rows have the given leverage scores, in O(mn) by Givens rotations of the
     * identity. Most rows lie along one axis, which is the hard case for sampling.
     *
     * @param scores each from 0 to 1, with a whole sum, which is the number of columns; a sum within a millionth of one is scaled to it
     */
    public static MatrixView withScores(double[] scores) {
        int columns = ScoreProfile.of(scores).rank();
        double scale = columns / Arrays.stream(scores).sum();
        Dense matrix = new Dense(scores.length, columns);
        // A Givens rotation of the carrier and an unused row of [I; 0] gives one finished row, and the next carrier.
        double[] carrier = new double[columns];
        int axes = 0;
        int[] order = IntStream.range(0, scores.length)
                .boxed()
                .sorted(Comparator.comparingDouble(row -> -scores[row]))
                .mapToInt(Integer::intValue)
                .toArray();
        // Small scores go first, so that rounding ends up in the largest.
        for (int k = order.length - 1; k >= 0; k--) {
            double wanted = Math.min(1, scale * scores[order[k]]);
            double held =
                    Arrays.stream(carrier, 0, axes).map(entry -> entry * entry).sum();
            double taken;
            boolean opensAxis = false;
            if (wanted == 0) {
                continue;
            } else if (Math.abs(held - wanted) <= Math.min(1e-12, 1e-6 * wanted)
                    || (axes == columns && (k == 0 || held < wanted))) {
                taken = 1;
            } else if (held > wanted) {
                taken = wanted / held;
            } else {
                taken = (1 - wanted) / (1 - held);
                opensAxis = true;
            }
            double cosine = Math.sqrt(taken);
            double sine = Math.sqrt(opensAxis ? (wanted - held) / (1 - held) : 1 - taken);
            for (int column = 0; column < axes; column++) {
                matrix.set(order[k], column, cosine * carrier[column]);
                carrier[column] *= sine;
            }
            if (opensAxis) {
                matrix.set(order[k], axes, sine);
                carrier[axes++] = -cosine;
            }
        }
        return matrix.view();
    }

    /** A matrix with orthonormal columns and a coherence from columns / rows to 1. */
    public static MatrixView withCoherence(int rows, int columns, double coherence, ScoreShape shape) {
        return withScores(shape.scores(rows, columns, coherence));
    }

    /** The first columns of a Hadamard matrix, made orthonormal: all scores are equal. The rows are a power of two. */
    public static MatrixView hadamard(int rows, int columns) {
        Checks.atLeast(Checks.atLeast(1, columns, "the number of columns"), rows, "the number of rows");
        if (Integer.bitCount(rows) != 1) {
            throw new IllegalArgumentException("the rows of a Hadamard matrix must be a power of two, not " + rows);
        }
        double entry = 1 / Math.sqrt(rows);
        return Dense.of(rows, columns, (row, column) -> Integer.bitCount(row & column) % 2 == 0 ? entry : -entry)
                .view();
    }

    /** A matrix with the same range, and so the same scores, whose singular values fall evenly in ratio from 1 to 1 / condition. */
    public static MatrixView withCondition(MatrixView matrix, double condition, long seed) {
        if (!(condition >= 1 && condition <= 1e12)) {
            throw new IllegalArgumentException("the condition number must be from 1 to 1e12, not " + condition);
        }
        Dense basis = basis(matrix);
        int n = basis.columns;
        double[] values = IntStream.range(0, n)
                .mapToDouble(k -> Math.pow(condition, -k / Math.max(1.0, n - 1)))
                .toArray();
        return basis.scaleColumns(values)
                .times(basis(
                        Dense.gaussian(n, n, Seeds.derive(seed, "condition")).view()))
                .view();
    }

    /**
     * The matrix with its range turned in random directions: QR becomes (Q + G) R, with G Gaussian and orthogonal to Q.
     *
     * @param sine the sine of the largest principal angle between the two ranges, above 0 and below 1
     */
    public static MatrixView rotated(MatrixView matrix, double sine, long seed) {
        Checks.fraction(sine, "the sine of the rotation");
        Dense basis = basis(matrix);
        if (basis.columns == basis.rows) {
            throw new IllegalArgumentException(
                    "a matrix of rank " + basis.rows + " with as many rows spans everything, so it cannot be rotated");
        }
        Dense noise = Dense.gaussian(basis.rows, basis.columns, Seeds.derive(seed, "rotation"));
        noise.subtract(basis.times(basis.transposeTimes(noise)));
        Dense original = Dense.of(matrix.rows(), matrix.columns(), matrix::get);
        double tangent = sine / Math.sqrt(1 - sine * sine);
        return plus(original, tangent / Svd.values(noise)[0], noise.times(basis.transposeTimes(original)));
    }

    /** A + E, where E is Gaussian and the two-norms have {@code |E| = relativeSize |A|}. */
    public static MatrixView perturbed(MatrixView matrix, double relativeSize, long seed) {
        Checks.positive(relativeSize, "the size of the perturbation");
        Dense original = Dense.of(matrix.rows(), matrix.columns(), matrix::get);
        Dense noise = Dense.gaussian(original.rows, original.columns, Seeds.derive(seed, "perturbation"));
        return plus(original, relativeSize * Svd.values(original)[0] / Svd.values(noise)[0], noise);
    }

    private static Dense basis(MatrixView matrix) {
        ColumnSpace space = ColumnSpace.of(matrix);
        Checks.atLeast(1, space.rank(), "the rank");
        return Dense.of(space.basis());
    }

    private static MatrixView plus(Dense matrix, double scale, Dense noise) {
        Dense sum = Dense.of(
                matrix.rows, matrix.columns, (row, column) -> matrix.get(row, column) + scale * noise.get(row, column));
        Checks.noOverflow(sum.data);
        return sum.view();
    }
}
