package dev.ohmic.solvers.internal.meter;

import dev.ohmic.graph.WeightedGraph;
import dev.ohmic.graph.run.Execution;
import dev.ohmic.solvers.internal.Policy;
import dev.ohmic.solvers.internal.kernel.Adjacency;
import dev.ohmic.solvers.internal.kernel.Blocks;
import dev.ohmic.solvers.internal.operator.LaplacianOperator;
import dev.ohmic.solvers.internal.pencil.ExtremeFinder;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Bounds a spectrum with products alone: it estimates the ends, claims a margin beyond them, and has {@link
 * DirectLanczos} prove the claim. A false claim leads to a better estimate. The steps grow as the
 * inverse root of the margin and of the graph's weakest cut, so the proof gives way when solves would be cheaper.
 */
final class DirectProof {

    private final LaplacianOperator original;
    private final WeightedGraph other;
    private final Request request;
    private final Trials trials;
    private final Blocks blocks;
    private final Adjacency rows;
    private final Execution execution;

    /** The steps that may still be taken. */
    private double budget;

    DirectProof(
            LaplacianOperator original,
            WeightedGraph other,
            Request request,
            double budget,
            Trials trials,
            Execution execution) {
        this.original = original;
        this.other = other;
        this.request = request;
        this.budget = budget;
        this.trials = trials;
        this.execution = execution;
        execution.report("measuring", 0, -1);
        blocks = original.blocks(execution).narrowIfLarge();
        rows = Adjacency.of(other, original.forest().rowOf, execution);
    }

    /**
     * The measurement, or nothing if the budget is too small for it.
     *
     * @param attained quotients that vectors attain near both ends, if the caller has found some
     */
    Optional<Measurement> run(@Nullable Interval attained) {
        Interval found = attained != null ? attained : estimate(0);
        for (int claims = 0; claims < Policy.MOST_CLAIMS && found.low() > 0; claims++) {
            Interval nearest = request.margin().widenEvenly(found, Policy.LEAST_MARGIN);
            if (!request.goal().test(nearest)) {
                return Optional.of(Measurement.abandoned(found, request.known(), nearest));
            }
            Interval claim = widestWithinGoal(found);
            Trials.Trial trial = trials.next(other);
            DirectLanczos lanczos = new DirectLanczos(original, other, rows, claim, blocks, trial.seed());
            boolean proven = proves(lanczos, SmallBall.radius(blocks.width() / 2, trial.riskPerEnd()));
            Interval before = found;
            found = lanczos.steps() == 0 ? found : found.with(lanczos.attainedQuotients());
            if (proven) {
                return Optional.of(Measurement.of(found, claim.within(request.known()), request.known(), trials));
            }
            // Unless the estimate was short, it is a weak cut that slows the run, and another claim would not help.
            if (claims + 1 == Policy.MOST_CLAIMS
                    || request.margin()
                            .widenEvenly(before, Policy.LEAST_MARGIN / 2)
                            .holds(found)) {
                break;
            }
            found = found.span(estimate(claims + 1));
        }
        return Optional.empty();
    }

    /** Each refuted claim moves the search to a stronger preconditioner, which sees weaker cuts. */
    private Interval estimate(int level) {
        return ExtremeFinder.of(original, original, level, blocks, trials.seed())
                .newSearch((x, y) -> blocks.multiply(rows, x, y))
                .converge(Policy.ESTIMATE_SHORTFALL * request.margin().share(), "measuring");
    }

    private Interval widestWithinGoal(Interval found) {
        double within = Policy.LEAST_MARGIN;
        // A sparsifier's margin counts from the true ends, which its estimate falls short of.
        double beyond = request.margin().centred() ? 1 + Policy.ESTIMATE_SHORTFALL : 1;
        for (double part = beyond; beyond - within > 1e-3; part = (within + beyond) / 2) {
            if (request.goal().test(request.margin().widenEvenly(found, part))) {
                within = part;
            } else {
                beyond = part;
            }
        }
        return request.margin().widenEvenly(found, within);
    }

    private boolean proves(DirectLanczos lanczos, double radius) {
        for (boolean alive = true; alive; budget--) {
            alive = lanczos.step();
            if (lanczos.partBeyond(End.LOW) < radius && lanczos.partBeyond(End.HIGH) < radius) {
                return true;
            }
            double left = lanczos.steps() < Policy.DIRECT_STEPS_TO_FORECAST
                    ? 0
                    : Math.max(stepsLeft(lanczos, End.LOW, radius), stepsLeft(lanczos, End.HIGH, radius));
            execution.report("measuring", lanczos.steps(), -1);
            alive &= left < budget;
        }
        return false;
    }

    /** A lane's unseen part shrinks at the Chebyshev rate of the interval between its Ritz values. */
    private static double stepsLeft(DirectLanczos lanczos, End end, double radius) {
        Recurrence lane = lanczos.keptLane(end);
        double gap = lane.ritzValue(-1) / (lane.ritzValue(1) - lane.ritzValue(-1));
        return gap > 0
                ? StrictMath.log(lane.partBeyond(0, -1).unseen() / radius) / (2 * Math.sqrt(gap))
                : Double.POSITIVE_INFINITY;
    }
}
