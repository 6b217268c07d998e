package dev.ohmic.solvers.internal.meter;

import dev.ohmic.graph.WeightedGraph;
import dev.ohmic.graph.run.Execution;
import dev.ohmic.graph.run.Seeds;
import dev.ohmic.solvers.internal.Policy;
import dev.ohmic.solvers.internal.operator.LaplacianOperator;
import java.util.Optional;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * Measures graphs H in memory against one operator G, by a {@link DirectProof} or a {@link SolvedProof}, whichever is
 * cheaper. All the bounds that one meter gives hold together with its failure probability, however many graphs it is
 * shown. For one thread.
 */
public final class Meter {
    public static final double DEFAULT_FAILURE_PROBABILITY = 1e-4;

    private final LaplacianOperator original;
    private final Trials trials;
    private final Execution execution;

    /** A meter that expects to make about so many Lanczos runs, and may make any number. */
    public Meter(LaplacianOperator original, double failureProbability, int runs, long seed, Execution execution) {
        this.original = original;
        this.execution = execution;
        trials = new Trials(failureProbability, runs, Seeds.derive(seed, "meter"));
    }

    /** The share of the distortion by which a bound may lie beyond its estimate. */
    public double margin() {
        return Policy.margin(original.productCost());
    }

    /** The margin for an {@link #attempt}. It may be wider where the goal limits the bound. */
    public static double margin(LaplacianOperator original, boolean toGoal) {
        return toGoal && original.isInMemory()
                ? Policy.marginToGoal(original.productCost())
                : Policy.margin(original.productCost());
    }

    /** The share of the distortion by which an estimate may fall short, and still serve as the start of a proof. */
    public static double estimateShortfall(double margin) {
        return Policy.ESTIMATE_SHORTFALL * margin;
    }

    /** The share of the distortion by which a {@link #forecast} lies beyond its estimate. */
    public static double forecastMargin(LaplacianOperator original, double margin) {
        return Policy.forecastPart(original.isInMemory()) * margin;
    }

    /** Measures a graph that joins no components of the original. */
    public Measurement measure(WeightedGraph other) {
        return measure(other, margin());
    }

    /** The same with a margin of the caller's choice. */
    public Measurement measure(WeightedGraph other, double margin) {
        return measure(other, null, new Margin(margin, false), spectrum -> true);
    }

    /**
     * Measures a graph that will be centred, and is of use only if its bound meets a goal. The proof gives up as soon as
     * that is out of reach, and narrows its margin if it is nearly met.
     *
     * @param attained quotients that vectors attain near both ends, if the caller has found some
     */
    public Measurement attempt(
            WeightedGraph other, @Nullable Interval attained, double margin, Predicate<Interval> goal) {
        return measure(other, attained, new Margin(margin, true), goal);
    }

    /** The bound that {@link #attempt} can be expected to reach without strain, for a spectrum with these ends. */
    public Interval forecast(Interval estimate, double margin) {
        return new Margin(margin, true).widenEvenly(estimate, Policy.forecastPart(original.isInMemory()));
    }

    private Measurement measure(
            WeightedGraph other, @Nullable Interval attained, Margin margin, Predicate<Interval> goal) {
        Interval known = original.certainInterval(other);
        boolean isForest = original.edgeCount() == original.rank();
        if (known.low() == known.high() || (isForest && Double.isFinite(known.high()))) {
            // On a forest the ratios of the weights are the eigenvalues.
            return Measurement.certain(known);
        }
        if (other.edgeCount() == 0) {
            return Measurement.certain(new Interval(0, 0));
        }
        Request request = new Request(known, margin, goal);
        return direct(other, attained, request)
                .orElseGet(() -> new SolvedProof(original, other, request, trials, execution).run());
    }

    /** A direct proof may take as long as one with solves would. It takes more products, which a stream cannot spare. */
    private Optional<Measurement> direct(WeightedGraph other, @Nullable Interval attained, Request request) {
        if (!original.isInMemory()
                || !original.preconditioners().startsCheap()
                || other.edgeCount() < Policy.SPARSEST_DIRECT * original.rank()
                || other.components().count() > original.forest().componentCount()) {
            return Optional.empty();
        }
        // Either form must shrink a start of length sqrt(n) to about 1, at a rate that its margin sets.
        double solvedSteps =
                StrictMath.log(original.rank()) / 2 / Math.sqrt(request.margin().share());
        double budget = solvedSteps
                * SolvedProof.stepCost(original.productCost(), other.edgeCount())
                / (Policy.DIRECT_STEP_COST * (original.productCost() + other.edgeCount()));
        return budget < Policy.DIRECT_OVER_SOLVED_STEPS * solvedSteps
                ? Optional.empty()
                : new DirectProof(original, other, request, Math.min(Policy.MOST_STEPS, budget), trials, execution)
                        .run(attained);
    }
}
