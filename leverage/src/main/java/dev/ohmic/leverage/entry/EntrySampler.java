package dev.ohmic.leverage.entry;

import dev.ohmic.graph.run.Execution;
import dev.ohmic.graph.run.LimitException;
import dev.ohmic.graph.run.Seeds;
import dev.ohmic.leverage.MatrixView;
import dev.ohmic.leverage.internal.Checks;
import dev.ohmic.leverage.internal.Coordinates;
import dev.ohmic.leverage.internal.Dense;
import dev.ohmic.leverage.internal.Operand;
import dev.ohmic.leverage.internal.Svd;
import dev.ohmic.leverage.internal.TopSvd;
import dev.ohmic.leverage.sample.RowSample;
import dev.ohmic.leverage.sample.StandardSampler;
import java.util.Arrays;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.stream.DoubleStream;

/**
 * Keeps each entry of a matrix independently, with probability p = min(1, c score), where c makes the expected number
 * the one asked for. Immutable.
 */
public final class EntrySampler {
    /** The limit on m n for the samplers that may keep a zero, and so must visit every entry. */
    public static final long MAX_PLACES = 100_000_000;

    /** Offers each candidate entry's score, by rows and then by columns. */
    private interface Scoring {
        Consumer<Operand.EntryVisitor> prepare(Operand matrix, Execution execution);
    }

    private final Scoring scoring;
    private final int count;
    private final long seed;
    private final Execution execution;

    private EntrySampler(Scoring scoring, int count, long seed, Execution execution) {
        this.scoring = scoring;
        this.count = Checks.atLeast(1, count, "the number of entries");
        this.seed = seed;
        this.execution = Objects.requireNonNull(execution, "execution");
    }

    private EntrySampler(int count, Scoring scoring) {
        this(scoring, count, Seeds.DEFAULT, Execution.defaults());
    }

    /** Samples by absolute value. The rescaled sample is unbiased, with an additive error in the two-norm. */
    public static EntrySampler byMagnitude(int count) {
        return new EntrySampler(
                count,
                (matrix, execution) ->
                        visitor -> matrix.forEachNonZero((i, j, value) -> visitor.visit(i, j, Math.abs(value))));
    }

    /**
     * By square, after zeroing the entries under epsilon |A|_F / (2 max(m, n)) (Drineas and Zouzias). The zeroing moves
     * the matrix by at most epsilon |A|_F / 2, and keeps tiny entries from being rescaled into huge ones.
     */
    public static EntrySampler bySquare(int count, double epsilon) {
        Checks.positive(epsilon, "epsilon");
        return new EntrySampler(count, (matrix, execution) -> {
            double norm = matrix.frobeniusNorm();
            double floor = epsilon / (2.0 * Math.max(matrix.rows(), matrix.columns()));
            return visitor -> matrix.forEachNonZero((i, j, value) -> {
                double share = Math.abs(value) / norm;
                visitor.visit(i, j, share < floor ? 0 : share * share);
            });
        });
    }

    /**
     * By the row and column leverage of the best approximation USV' of this rank, and by the entries of UV' (Kundu and
     * Drineas). {@link Completion} recovers a matrix of that rank from such a sample, however coherent it is.
     */
    public static EntrySampler byLeverage(int count, int rank) {
        Checks.atLeast(1, rank, "the rank");
        return new EntrySampler(count, (matrix, execution) -> {
            checkPlaces(matrix);
            Svd svd = TopSvd.exact(matrix, rank, execution).svd;
            double r = svd.values.length;
            if (r == 0) {
                return everyPlace(matrix, (i, j) -> 1);
            }
            double[] a = svd.left.squaredRowNorms();
            double[] b = svd.right.squaredRowNorms();
            Dense signs = svd.left.timesTranspose(svd.right);
            double total = Arrays.stream(signs.data).map(Math::abs).sum();
            double freedom = (a.length + b.length) * r - r * r;
            return everyPlace(
                    matrix,
                    (i, j) -> (a[i] + b[j] - a[i] * b[j]) / (2 * freedom) + Math.abs(signs.get(i, j)) / (2 * total));
        });
    }

    /**
     * Samples all entries with equal probability. That is enough for completion only if no row or column has high
     * leverage.
     */
    public static EntrySampler uniform(int count) {
        return new EntrySampler(count, (matrix, execution) -> {
            checkPlaces(matrix);
            return everyPlace(matrix, (i, j) -> 1);
        });
    }

    private static Consumer<Operand.EntryVisitor> everyPlace(Operand matrix, Dense.Formula score) {
        return visitor -> {
            for (int i = 0; i < matrix.rows(); i++) {
                for (int j = 0; j < matrix.columns(); j++) {
                    visitor.visit(i, j, score.at(i, j));
                }
            }
        };
    }

    private static void checkPlaces(Operand matrix) {
        long places = (long) matrix.rows() * matrix.columns();
        if (places > MAX_PLACES) {
            throw new LimitException(
                    "a " + matrix.rows() + " x " + matrix.columns() + " matrix is past this sampler's limit of "
                            + MAX_PLACES + " entries; sample by magnitude instead",
                    places,
                    MAX_PLACES);
        }
    }

    /** Sets the random seed, which determines the result. */
    public EntrySampler seed(long value) {
        return new EntrySampler(scoring, count, value, execution);
    }

    /** Sets the threads and the progress listener to run with. */
    public EntrySampler execution(Execution where) {
        return new EntrySampler(scoring, count, seed, where);
    }

    /** Draws the entries, and measures how well they stand in for the matrix. */
    public EntrySample sample(MatrixView view) {
        Operand matrix = Operand.of(view);
        Consumer<Operand.EntryVisitor> candidates = scoring.prepare(matrix, execution);
        DoubleStream.Builder scores = DoubleStream.builder();
        candidates.accept((i, j, score) -> scores.add(score));
        RowSample kept = StandardSampler.SCORES_BERNOULLI.sample(scores.build().toArray(), count, seed);
        Coordinates entries = new Coordinates();
        candidates.accept(new Operand.EntryVisitor() {
            private int candidate;
            private int next;

            @Override
            public void visit(int row, int column, double score) {
                if (next < kept.size() && kept.row(next) == candidate) {
                    entries.add(row, column, matrix.get(row, column));
                    next++;
                }
                candidate++;
            }
        });
        return new EntrySample(matrix, entries, kept.weights(), seed, execution);
    }
}
