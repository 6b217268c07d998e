package dev.ohmic.leverage.bound;

import dev.ohmic.leverage.internal.Checks;
import dev.ohmic.leverage.internal.Vectors;
import java.util.Arrays;

/** What the bounds need to know of an m x n matrix Q with orthonormal columns: its shape and its largest scores. */
public final class ScoreProfile {
    private static final double ROUNDING = 1e-6;

    private final int rows;
    private final int rank;
    private final double coherence;
    private final double tau;

    private ScoreProfile(int rows, int rank, double coherence, double tau) {
        this.rows = rows;
        this.rank = rank;
        this.coherence = coherence;
        this.tau = tau;
    }

    /** From exact leverage scores, whose sum is the rank. */
    public static ScoreProfile of(double[] scores) {
        double coherence = Checks.largestScore(scores);
        double sum = Vectors.sum(scores);
        int rank = (int) Math.round(sum);
        if (rank < 1 || Math.abs(sum - rank) > ROUNDING * rank || coherence > 1 + ROUNDING) {
            throw new IllegalArgumentException(
                    "leverage scores are at most 1 and sum to a positive whole number; these reach " + coherence
                            + " and sum to " + sum);
        }
        double[] rising = scores.clone();
        Arrays.sort(rising);
        double tau = 0;
        double share = 1 / coherence;
        for (int k = rising.length - 1; k >= 0 && share > 0; k--, share--) {
            tau += Math.min(1, share) * rising[k];
        }
        return new ScoreProfile(scores.length, rank, Math.min(1, coherence), Math.min(1, tau));
    }

    /**
     * Builds a profile from the coherence alone, which lies between rank/rows and 1. It assumes the worst case for the
     * other scores.
     */
    public static ScoreProfile ofCoherence(int rows, int rank, double coherence) {
        Checks.atLeast(Checks.atLeast(1, rank, "the rank"), rows, "the number of rows");
        if (!(coherence >= (1 - ROUNDING) * rank / rows && coherence <= 1)) {
            throw new IllegalArgumentException(
                    "the coherence must lie between " + (double) rank / rows + " and 1, not " + coherence);
        }
        return new ScoreProfile(rows, rank, coherence, 1);
    }

    /** The number of rows, m. */
    public int rows() {
        return rows;
    }

    /** The number of columns of Q, n. */
    public int rank() {
        return rank;
    }

    /** The largest score, mu. */
    public double coherence() {
        return coherence;
    }

    /**
     * The sum of the 1/mu largest scores, the last one counted in part. It bounds the two-norm of Q' diag(scores) Q
     * when multiplied by mu, and is at most 1.
     */
    public double tau() {
        return tau;
    }
}
