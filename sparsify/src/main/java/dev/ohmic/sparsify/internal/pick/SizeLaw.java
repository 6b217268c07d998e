package dev.ohmic.sparsify.internal.pick;

import java.util.Arrays;
import java.util.function.DoublePredicate;
import java.util.function.IntToDoubleFunction;

/**
 * Predicts a balanced sample's distortion from the scores. With the degrees right, the error is a random matrix whose
 * spectrum ends at twice the root of a row's variance. An edge of score s that is drawn at rate r adds s (1 / r - s) / 2
 * to the variances. On a large clique that gives the Ramanujan limit, sqrt(2 / r).
 */
public final class SizeLaw {
    private static final int MOST_SCORES = 1 << 13;

    private final double[] scores;
    private final double edgesPerScore;
    private final int rank;
    private final double floor;

    /** The error counts against the Laplacian and not the degrees, and a sparse graph's has smaller eigenvalues. */
    private final double amplification;

    /**
     * The law for the edges of a graph or of its proxy.
     *
     * @param floor the proxy's own squared distortion
     */
    public SizeLaw(int edges, IntToDoubleFunction score, int rank, double density, double floor) {
        amplification = 1 + 3 / density;
        this.rank = rank;
        this.floor = floor;
        scores = new double[Math.min(edges, MOST_SCORES)];
        edgesPerScore = (double) edges / scores.length;
        Arrays.setAll(scores, at -> score.applyAsDouble((int) (at * edgesPerScore)));
        // Leverages add up to the rank. Where noise or a boost makes the scores add up to more, that adds no variance.
        double total = sizeAt(1);
        Arrays.setAll(scores, at -> scores[at] * Math.min(1, rank / total));
    }

    /** The size at which the law gives a distortion, when its square is multiplied by a factor. */
    public double sizeFor(double distortion, double factor) {
        return sizeAt(rateWhere(rate -> factor * squaredDistortionAt(rate) <= distortion * distortion));
    }

    public double distortionOf(double size) {
        return Math.sqrt(squaredDistortionAt(rateWhere(rate -> sizeAt(rate) >= size)));
    }

    /** The edges that are expected when each is kept with probability {@code min(1, rate * score)}. */
    public double sizeAt(double rate) {
        double sum = 0;
        for (double score : scores) {
            sum += Math.min(1, rate * score);
        }
        return edgesPerScore * sum;
    }

    private double squaredDistortionAt(double rate) {
        double sum = 0;
        for (double score : scores) {
            sum += score * Math.max(0, 1 / rate - score);
        }
        return amplification * (2 * edgesPerScore * sum / rank + floor);
    }

    private static double rateWhere(DoublePredicate isEnough) {
        double low = 0.1;
        double high = 1e12;
        while (high > 1.002 * low) {
            double middle = Math.sqrt(low * high);
            if (isEnough.test(middle)) {
                high = middle;
            } else {
                low = middle;
            }
        }
        return high;
    }
}
