package dev.ohmic.sparsify.internal.sample;

import dev.ohmic.graph.WeightedGraph;
import dev.ohmic.graph.run.Execution;
import dev.ohmic.graph.run.Seeds;
import dev.ohmic.solvers.internal.operator.EdgeOdds;
import dev.ohmic.solvers.internal.operator.LaplacianOperator;
import dev.ohmic.sparsify.internal.Policy;
import java.util.Arrays;

/**
 * A graph in memory that stands for the input while samples are drawn, reweighted and compared: a sample by score of
 * several times their size, with its weights fitted to the true degrees, or the input itself where that is no larger. It
 * takes one pass, so the hundreds of products that those steps need are never with the input. Immutable.
 */
public final class Proxy {

    /** A balanced sample of a clique has this squared distortion for each unit of variance in its unfitted degrees. */
    private static final double DISTORTION_PER_DEGREE_ERROR = 4;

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
        execution.report("drawing a proxy", 0, 1);
        // Edges that are in memory already are not worth copying to save less than half of them.
        boolean whole = (input.isInMemory() ? 2 : 1) * rate * input.rank() >= input.edgeCount();
        WeightedGraph drawn = input.sample(
                whole ? EdgeOdds.CERTAIN : (u, v, weight) -> rate * scorer.proxyScore(u, v, weight),
                Seeds.derive(seed, "proxy"),
                execution);
        double[] scores = scorer.scores(drawn, execution);
        if (whole) {
            return whole(drawn, scores);
        }
        // An edge that was drawn by chance now has odds of 1, and one with far higher odds has its true weight.
        DegreeFit fit =
                new DegreeFit(drawn, edge -> Math.max(0, Math.min(1, 2 - rate * scores[edge])), input.degrees());
        double squaredError = DISTORTION_PER_DEGREE_ERROR * fit.meanSquareError();
        WeightedGraph fitted = fit.apply();
        Arrays.setAll(scores, edge -> scores[edge] * (fitted.weight(edge) / drawn.weight(edge)));
        return new Proxy(fitted, scores, rate, squaredError);
    }

    /** A graph that is all there is to draw from, with a score for each edge. */
    static Proxy whole(WeightedGraph graph, double[] scores) {
        return new Proxy(graph, scores, Double.POSITIVE_INFINITY, 0);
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

    public double score(int edge) {
        return scores[edge];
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
        return rate >= Policy.LEAST_OVERSAMPLING * sampleRate;
    }

    static double chance(double odds) {
        return odds < 1 ? odds : 1;
    }
}
