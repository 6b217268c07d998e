package dev.ohmic.leverage.sample;

import dev.ohmic.graph.run.Execution;
import dev.ohmic.graph.run.Seeds;
import dev.ohmic.leverage.MatrixView;
import dev.ohmic.leverage.internal.Checks;
import dev.ohmic.leverage.internal.Dense;
import dev.ohmic.leverage.internal.Operand;
import dev.ohmic.leverage.internal.Range;
import dev.ohmic.leverage.internal.Svd;
import dev.ohmic.leverage.internal.Vectors;
import java.util.Arrays;
import java.util.Objects;
import java.util.SplittableRandom;

/**
 * Draws a set of k rows with probability in proportion to its squared volume: det(A_S A_S') up to the rank r, and
 * det(U_S' U_S) from there on. At k = r each row is in the set with probability equal to its leverage score, and on
 * W^1/2 B the set is a spanning forest, drawn in proportion to the product of its weights.
 *
 * <p>The draw is exact (Hough, Krishnapur, Peres and Virag; Kulesza and Taskar). It costs one factorization, and then
 * O(nonzeros + n r) a row. Immutable.
 */
public final class VolumeSampler {
    private static final int AT_RANK = 0;

    private final int count;
    private final long seed;
    private final Execution execution;

    private VolumeSampler(int count, long seed, Execution execution) {
        this.count = count;
        this.seed = seed;
        this.execution = Objects.requireNonNull(execution, "execution");
    }

    /** Draws this many rows, or all if there are no more. */
    public static VolumeSampler rows(int count) {
        return new VolumeSampler(
                Checks.atLeast(1, count, "the number of rows to keep"), Seeds.DEFAULT, Execution.defaults());
    }

    /** Draws as many rows as the rank. */
    public static VolumeSampler basis() {
        return new VolumeSampler(AT_RANK, Seeds.DEFAULT, Execution.defaults());
    }

    /** Sets the random seed, which determines the result. */
    public VolumeSampler seed(long value) {
        return new VolumeSampler(count, value, execution);
    }

    /** Sets the threads and the progress listener to run with. */
    public VolumeSampler execution(Execution where) {
        return new VolumeSampler(count, seed, where);
    }

    /** Draws the rows. Each has weight 1, with which least squares on the sample is unbiased. */
    public RowSample sample(MatrixView view) {
        Operand matrix = Operand.of(view);
        SplittableRandom random = Seeds.generator(Seeds.derive(seed, "volume"));
        Range range = Range.of(matrix, execution);
        int size = count == AT_RANK ? range.rank() : Math.min(count, matrix.rows());
        Dense map = range.map;
        if (size < range.rank()) {
            Dense coordinates = matrix.transposeTimes(range.basis(execution), execution);
            Svd svd = Svd.of(coordinates);
            map = map.times(svd.right
                    .view()
                    .transpose()
                    .gather(chooseDirections(svd.values, size, random))
                    .transpose());
        }
        double[] weights = spanningRows(range.base, map, random);
        // By the Cauchy-Binet formula, a larger sample is a volume-sampled basis plus a uniform choice among the other
        // rows.
        int wanted = size - map.columns;
        for (int row = 0, others = weights.length - map.columns; wanted > 0; row++) {
            if (weights[row] == 0 && random.nextInt(others--) < wanted) {
                weights[row] = 1;
                wanted--;
            }
        }
        return RisingRows.ofWeights(weights);
    }

    /** A subset of the singular values, drawn in proportion to the square of its product. */
    private static int[] chooseDirections(double[] values, int size, SplittableRandom random) {
        double[] logs = Vectors.map(values, value -> 2 * Math.log(Math.max(value, Double.MIN_VALUE)));
        // The logarithm of the elementary symmetric polynomial of degree k in the first j squares.
        double[][] symmetric = new double[size + 1][values.length + 1];
        for (int k = 1; k <= size; k++) {
            Arrays.fill(symmetric[k], Double.NEGATIVE_INFINITY);
            for (int j = k; j <= values.length; j++) {
                double with = logs[j - 1] + symmetric[k - 1][j - 1];
                double without = symmetric[k][j - 1];
                symmetric[k][j] = Math.max(with, without) + Math.log1p(Math.exp(-Math.abs(with - without)));
            }
        }
        int[] chosen = new int[size];
        for (int k = size, j = values.length; k > 0; j--) {
            if (j == k || random.nextDouble() < Math.exp(logs[j - 1] + symmetric[k - 1][j - 1] - symmetric[k][j])) {
                chosen[--k] = j - 1;
            }
        }
        return chosen;
    }

    /** Draws each row by its squared distance from the span of those before it. */
    private double[] spanningRows(Operand base, Dense map, SplittableRandom random) {
        double[] distances = Range.squaredRowNorms(base, map, execution);
        double[] weights = new double[distances.length];
        double[][] directions = new double[map.columns][];
        for (int step = 0; step < directions.length; step++) {
            execution.report("choosing rows", step, directions.length);
            int row = StandardSampler.SCORES_WITH_REPLACEMENT
                    .sample(distances, 1, random.nextLong())
                    .row(0);
            weights[row] = 1;
            double[] direction = map.transposeTimes(base.row(row));
            for (int pass = 0; pass < 2 * step; pass++) {
                Vectors.add(-Vectors.dot(directions[pass % step], direction), directions[pass % step], direction);
            }
            directions[step] = Vectors.scale(1 / Vectors.norm(direction), direction);
            double[] overlaps = base.times(map.times(direction), execution);
            Arrays.setAll(distances, i -> weights[i] > 0 ? 0 : Math.max(0, distances[i] - overlaps[i] * overlaps[i]));
        }
        return weights;
    }
}
