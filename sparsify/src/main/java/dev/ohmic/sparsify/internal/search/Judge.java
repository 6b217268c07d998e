package dev.ohmic.sparsify.internal.search;

import dev.ohmic.graph.WeightedGraph;
import dev.ohmic.graph.run.AccuracyException;
import dev.ohmic.solvers.internal.meter.Interval;
import dev.ohmic.solvers.internal.meter.Measurement;
import dev.ohmic.solvers.internal.meter.Meter;
import dev.ohmic.solvers.internal.operator.SplitGraph;
import dev.ohmic.sparsify.internal.clusters.ClusterKeeper;
import dev.ohmic.sparsify.internal.pick.Candidate;
import dev.ohmic.sparsify.internal.sample.EdgeScores;
import java.util.List;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;

/**
 * Holds candidates against a goal. One meter measures them all, so one failure probability covers whichever is returned.
 *
 * @param rescales false if the weights must stay as they were picked
 * @param keepsWeights whether they are the input's own, so that only the low end counts
 * @param clusters those whose overlap is part of the goal, if any
 */
public record Judge(
        SplitGraph split,
        Meter meter,
        double margin,
        Goal goal,
        boolean rescales,
        boolean keepsWeights,
        @Nullable ClusterKeeper clusters) {
    /** The same judge and meter, with these clusters as part of the goal. */
    public Judge keeping(ClusterKeeper wanted) {
        return new Judge(split, meter, margin, goal, rescales, keepsWeights, wanted);
    }

    /** The best of some candidates of one size. A lone one is only forecast, if it needs no measurement for that. */
    public Trial assess(List<Candidate> candidates) {
        Candidate first = candidates.get(0);
        Interval estimate = first.estimate();
        if (candidates.size() == 1 && estimate != null) {
            Interval forecast = meter.forecast(estimate, margin);
            double scale = scaleFor(forecast);
            return trial(first, scale, null, scaled(forecast, scale), overlapOf(first, scale));
        }
        Candidate best = first;
        Measurement ofBest = attempt(first, Double.POSITIVE_INFINITY);
        for (Candidate rival : candidates.subList(1, candidates.size())) {
            Measurement ofRival = attempt(rival, widthOf(ofBest.forecast()));
            if (ofRival.bound().equals(ofRival.forecast()) && widthOf(ofRival.bound()) < widthOf(ofBest.forecast())) {
                best = rival;
                ofBest = ofRival;
            }
        }
        return measured(best, ofBest, OptionalDouble.empty());
    }

    /** The same trial with its measurement. */
    public Trial prove(Trial trial) {
        if (trial.measurement() != null) {
            return trial;
        }
        // Scaling moves the overlap only where there are bridges, as those keep their weights.
        OptionalDouble overlap = split.bridges().edgeCount() == 0 ? trial.overlap() : OptionalDouble.empty();
        return measured(trial.candidate(), attempt(trial.candidate(), Double.POSITIVE_INFINITY), overlap);
    }

    /** The sparsifier that a trial stands for. */
    public WeightedGraph complete(Trial trial) {
        return split.withBridges(trial.candidate().graph(), trial.scale());
    }

    private Measurement attempt(Candidate candidate, double widthToBeat) {
        try {
            return meter.attempt(
                    candidate.graph(),
                    candidate.attained() ? candidate.estimate() : null,
                    margin,
                    spectrum ->
                            widthOf(spectrum) <= widthToBeat && goal.excess(scaled(spectrum, scaleFor(spectrum))) <= 1);
        } catch (AccuracyException failure) {
            throw EdgeScores.beyondDoubles(failure.reached(), failure.requested());
        }
    }

    /** What candidates of one size are compared by. */
    private double widthOf(Interval spectrum) {
        if (goal.isLimited()) {
            return goal.excess(scaled(spectrum, scaleFor(spectrum)));
        }
        return keepsWeights ? 1 / spectrum.low() : spectrum.condition();
    }

    private Trial measured(Candidate candidate, Measurement raw, OptionalDouble knownOverlap) {
        double scale = scaleFor(raw.forecast());
        Measurement whole = split.bridges().edgeCount() > 0 ? raw.times(scale).with(1) : raw.times(scale);
        OptionalDouble overlap = knownOverlap.isPresent() ? knownOverlap : overlapOf(candidate, scale);
        return trial(candidate, scale, whole, whole.forecast(), overlap);
    }

    private Trial trial(
            Candidate candidate,
            double scale,
            @Nullable Measurement measurement,
            Interval bound,
            OptionalDouble overlap) {
        double excess = Math.max(
                goal.excess(bound),
                (1 - overlap.orElse(1)) / (1 - (clusters == null ? 0 : clusters.requiredOverlap())));
        boolean unproven = measurement != null && goal.excess(measurement.bound()) > 1;
        return new Trial(
                candidate, scale, measurement, overlap, unproven ? Math.max(Math.nextUp(1.0), excess) : excess);
    }

    private OptionalDouble overlapOf(Candidate candidate, double scale) {
        return clusters == null
                ? OptionalDouble.empty()
                : OptionalDouble.of(clusters.overlapOf(split.withBridges(candidate.graph(), scale)));
    }

    private double scaleFor(Interval spectrum) {
        return rescales ? goal.centring().factor(spectrum) : 1;
    }

    /** A bridge has the eigenvalue 1 at any scale. */
    private Interval scaled(Interval spectrum, double scale) {
        return split.bridges().edgeCount() > 0 ? spectrum.times(scale).with(1) : spectrum.times(scale);
    }
}
