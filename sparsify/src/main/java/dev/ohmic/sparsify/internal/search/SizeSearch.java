package dev.ohmic.sparsify.internal.search;

import dev.ohmic.graph.WeightedGraph;
import dev.ohmic.sparsify.internal.plan.Plan;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Steers the search for a small sample whose bound is within epsilon. It starts at the predicted rate, moves by the law
 * that distortion falls as the rate's inverse root, and asks for a measurement only of the sample that it means to return.
 */
public final class SizeSearch {
    /** Keeps the product of two rates finite. A distortion that needs more is far too small to measure. */
    private static final double HIGHEST_RATE = 1e150;

    /** Granted beyond the plan's tries while the best sample is much larger than it need be. */
    private static final int EXTRA_TRIES = 2;

    /** A draft that is thinned and reweighted again needs about this share of the edges that the law says. */
    private static final double THINNING_GAIN = 0.975;

    private final long edges;
    private final double epsilon;
    private final double lowestRate;
    private final Plan plan;
    private double rate;
    private double failedRate;
    private double passedRate = Double.POSITIVE_INFINITY;
    private int tries;
    private int failures;

    /** What measurements have shown the forecasts to be short by. */
    private double correction = 1;

    private double lastBound;
    private long lastSize;

    /** Null while only the input itself has passed. */
    private @Nullable WeightedGraph best;

    private double bestBound;

    public SizeSearch(double predictedRate, long edges, double epsilon, Plan plan) {
        this.edges = edges;
        this.epsilon = epsilon;
        this.plan = plan;
        lowestRate = Plan.lowestRate(epsilon, edges);
        rate = Math.max(lowestRate, plan.headStart() * predictedRate);
    }

    public double lowestRate() {
        return lowestRate;
    }

    /** The rate to try now. */
    public double rate() {
        return rate;
    }

    /** Whether there is a rate left to try. */
    public boolean isOpen() {
        return rate <= HIGHEST_RATE;
    }

    /** Notes that the rate keeps nearly every edge, which passes as the input itself. */
    public void recordWhole() {
        record(null, 0, edges);
    }

    /** Notes a sample that was drawn at the rate, and the bound that is forecast for it. */
    public void record(WeightedGraph sample, double forecast) {
        tries++;
        record(sample, correction * forecast, sample.edgeCount());
    }

    private void record(@Nullable WeightedGraph sample, double bound, long size) {
        lastBound = bound;
        lastSize = size;
        if (bound <= epsilon) {
            best = sample;
            bestBound = bound;
            passedRate = rate;
        } else {
            fail();
        }
    }

    private void fail() {
        failedRate = rate;
        failures++;
    }

    /** Whether another try is not worth what it might save. */
    public boolean isSettled() {
        boolean wasteful = best != null && bestBound < (1 - 2 * plan.tolerance()) * epsilon;
        return passedRate < Double.POSITIVE_INFINITY
                && (tries >= plan.tries() + (wasteful ? EXTRA_TRIES : 0)
                        || (!isDraft() && lastBound <= epsilon && lastBound >= (1 - plan.tolerance()) * epsilon)
                        || passedRate <= Math.max(lowestRate, failedRate * (1 + 2 * plan.tolerance())));
    }

    private boolean isDraft() {
        return tries == 1 && plan.headStart() > 1;
    }

    /** The smallest sample that is forecast to pass, or nothing if only the input itself has. */
    public Optional<WeightedGraph> best() {
        return Optional.ofNullable(best);
    }

    /** Notes that the best sample was measured, and that its bound is this much and too large. */
    public void reject(double bound) {
        correction *= Math.min(1.25, bound / bestBound);
        lastBound = bound;
        lastSize = Objects.requireNonNull(best).edgeCount();
        rate = passedRate;
        best = null;
        passedRate = Double.POSITIVE_INFINITY;
        fail();
    }

    /** Moves on to the next rate. */
    public void advance() {
        double aim = epsilon * (1 - Math.min(0.02, plan.tolerance() / 2));
        // As the sample nears the whole graph, its distortion falls faster than the law says.
        double factor = StrictMath.pow(lastBound / aim, 2 - 1.4 * lastSize / edges);
        // Each failure grows the sample more, so the search ends, at the input itself if need be.
        double leastGrowth = 1 + Math.scalb(0.01, failures);
        double proposed = rate
                * (lastBound <= epsilon
                        ? Math.max(0.6, (isDraft() ? THINNING_GAIN : 1) * factor)
                        : Math.max(leastGrowth, Math.min(4, factor)));
        rate = Math.max(
                lowestRate,
                proposed > failedRate && proposed < passedRate ? proposed : Math.sqrt(failedRate * passedRate));
    }
}
