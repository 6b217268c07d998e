package dev.ohmic.sparsify.internal.sample;

import dev.ohmic.graph.WeightedGraph;
import dev.ohmic.graph.run.Execution;
import dev.ohmic.graph.run.Seeds;
import dev.ohmic.solvers.internal.operator.EdgeOdds;
import dev.ohmic.solvers.internal.operator.LaplacianOperator;
import dev.ohmic.solvers.internal.operator.ResidentLaplacian;
import java.util.Arrays;

/**
 * A graph in memory that stands for the input while samples are drawn, reweighted and compared: a sample by score of
 * several times their size, with its weights fitted to the true degrees, or the input itself where that is no larger. It
 * takes one pass, so the hundreds of products that those steps need are never with the input. Immutable.
 */
public final class Proxy {
    /** A proxy with less than this multiple of a sample's rate leaves too little choice to balance it. */
    private static final double LEAST_OVERSAMPLING = 2;

    /** A balanced sample of a clique has this squared distortion for each unit of variance in its unfitted degrees. */
    private static final double DISTORTION_PER_DEGREE_ERROR = 4;

    /** An input in memory with up to this multiple of a proxy's edges serves as cheaply as a proxy that must first be made. */
    private static final double WORTH_OF_A_COPY = 1.5;

    private final WeightedGraph graph;
    private final double[] scores;

    /** Infinite when this is the input itself. */
    private final double rate;

    private final double squaredError;

    private Proxy(WeightedGraph graph, double[] scores, double rate, double squaredError) {
        this.graph = graph;
        this.scores = scores;
        this.rate = rate;
        this.squaredError = squaredError;
    }

    /** Keeps each edge with probability {@code min(1, rate * score)}, or takes all if that is about as many. */
    public static Proxy draw(LaplacianOperator input, EdgeScores scorer, double rate, long seed, Execution execution) {
        boolean whole =
                (input instanceof ResidentLaplacian ? WORTH_OF_A_COPY : 1) * rate * input.rank() >= input.edgeCount();
        WeightedGraph drawn = input.sample(
                whole ? EdgeOdds.CERTAIN : (u, v, weight) -> rate * scorer.proxyScore(u, v, weight),
                Seeds.derive(seed, "proxy"),
                execution);
        double[] scores = scorer.scores(drawn, execution);
        if (whole) {
            return new Proxy(drawn, scores, Double.POSITIVE_INFINITY, 0);
        }
        // An edge that was drawn by chance now has odds of 1, and one with far higher odds has its true weight.
        DegreeFit fit =
                new DegreeFit(drawn, edge -> Math.max(0, Math.min(1, 2 - rate * scores[edge])), input.degrees());
        double squaredError = DISTORTION_PER_DEGREE_ERROR * fit.meanSquareError();
        WeightedGraph fitted = fit.apply();
        Arrays.setAll(scores, edge -> scores[edge] * (fitted.weight(edge) / drawn.weight(edge)));
        return new Proxy(fitted, scores, rate, squaredError);
    }

    /** A sample as the supply for a smaller one. */
    static Proxy ofSample(WeightedGraph sample, EdgeScores scorer, Execution execution) {
        return new Proxy(sample, scorer.scores(sample, execution), Double.POSITIVE_INFINITY, 0);
    }

    public WeightedGraph graph() {
        return graph;
    }

    /** Whether this is the input itself, with every edge at its own weight. */
    public boolean isWhole() {
        return rate == Double.POSITIVE_INFINITY;
    }

    /** The rate at which it was drawn. */
    public double rate() {
        return rate;
    }

    /** An estimate of the square of its own distortion against the input. */
    public double squaredError() {
        return squaredError;
    }

    double score(int edge) {
        return scores[edge];
    }

    /**
     * An estimate of the edges that the input would give at a rate. True leverages add up to the rank, so scores that add up
     * to more are scaled down.
     */
    public double sizeAt(double sampleRate, int rank) {
        double total = 0;
        for (double score : scores) {
            total += Math.min(1, score);
        }
        return sizeAt(scores, sampleRate * Math.min(1, rank / total));
    }

    static double sizeAt(double[] scores, double rate) {
        double sum = 0;
        for (double score : scores) {
            sum += chance(rate * score);
        }
        return sum;
    }

    /** The rate at which these scores give a size; infinite if there is none. */
    public double rateFor(int size) {
        // The size is concave and piecewise linear in the rate, so Newton's method rises to the root.
        double found = 0;
        while (true) {
            double capped = 0;
            double slope = 0;
            for (double score : scores) {
                if (found * score >= 1) {
                    capped++;
                } else {
                    slope += score;
                }
            }
            double next = (size - capped) / slope;
            if (!(next > found * (1 + 1e-6))) {
                return found;
            }
            found = next;
        }
    }

    /** Whether a sample at a rate leaves enough choice among these edges to be balanced. */
    public boolean serves(double sampleRate) {
        return rate >= LEAST_OVERSAMPLING * sampleRate;
    }

    static double chance(double odds) {
        return odds < 1 ? odds : 1;
    }
}
