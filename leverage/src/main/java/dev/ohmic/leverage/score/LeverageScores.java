package dev.ohmic.leverage.score;

import dev.ohmic.leverage.internal.Checks;
import dev.ohmic.leverage.internal.Vectors;
import java.util.Locale;
import java.util.OptionalDouble;
import java.util.stream.IntStream;

/** A score for each row (or each column) of a matrix, with how far the scores can be trusted. */
public final class LeverageScores {
    private final double[] values;
    private final int rank;
    private final double errorFactor;
    private final double absoluteError;
    private final double gap;
    private final double tail;

    LeverageScores(double[] values, int rank, double errorFactor, double absoluteError) {
        this(values, rank, errorFactor, absoluteError, Double.NaN, Double.NaN);
    }

    LeverageScores(double[] values, int rank, double errorFactor, double absoluteError, double gap, double tail) {
        this.values = Checks.noOverflow(values);
        this.rank = rank;
        this.errorFactor = errorFactor;
        this.absoluteError = absoluteError;
        this.gap = gap;
        this.tail = tail;
    }

    static LeverageScores exact(double[] values, int rank) {
        return new LeverageScores(values, rank, 1, 0);
    }

    /** The number of scores. */
    public int size() {
        return values.length;
    }

    /** One score. */
    public double value(int index) {
        return values[index];
    }

    /** All the scores. */
    public double[] values() {
        return values.clone();
    }

    /** The sum: the rank for leverage scores, and the effective dimension for ridge scores. */
    public double sum() {
        return Vectors.sum(values);
    }

    /** The mean score: r/m for leverage scores. */
    public double mean() {
        return sum() / values.length;
    }

    /** The rising indices of the scores above this multiple of the mean. Hoaglin and Welsch take 2; 3 is also usual. */
    public int[] outliers(double multiple) {
        // The margin keeps rounding error from flagging a score that equals the threshold.
        double threshold = Checks.positive(multiple, "the multiple") * mean() * (1 + 1e-12);
        return IntStream.range(0, values.length)
                .filter(index -> values[index] > threshold)
                .toArray();
    }

    /** The numerical rank of the matrix, or k if that is less. */
    public int rank() {
        return rank;
    }

    /** The largest score. */
    public double coherence() {
        return Checks.largestScore(values);
    }

    /** The indices of the highest scores, highest first; of equal scores the earlier. */
    public int[] top(int count) {
        Checks.atLeast(0, count, "the count");
        return Vectors.descendingOrder(values, count);
    }

    /**
     * The measured factor within which every score lies of the true one, rounding aside: 1 for exact scores, and
     * infinite for approximate rank-k scores, whose error is {@linkplain #absoluteError absolute}.
     */
    public double errorFactor() {
        return errorFactor;
    }

    /** How far any score may be from the true one, rounding aside. For approximate rank-k scores it is an estimate. */
    public double absoluteError() {
        return absoluteError;
    }

    /** For rank-k scores, 1 - s(k+1) / s(k). Near 0, the top k singular vectors and so the scores are ill-defined. */
    public OptionalDouble gap() {
        return Double.isNaN(gap) ? OptionalDouble.empty() : OptionalDouble.of(gap);
    }

    /** For rank-k scores, the Frobenius norm of A - A_k over that of A: the least error of any matrix of rank k. */
    public OptionalDouble unexplained() {
        return Double.isNaN(tail) ? OptionalDouble.empty() : OptionalDouble.of(tail);
    }

    @Override
    public String toString() {
        return String.format(Locale.ROOT, "%d scores, rank %d, coherence %.4g", size(), rank, coherence());
    }
}
