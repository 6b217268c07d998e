package dev.ohmic.lab.kappa;

import dev.ohmic.leverage.bound.SampleBound;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * One sampler across a sweep. Immutable.
 *
 * <p>A limit is a value of the sweep's variable. Over the rows sampled, it is the least from which something held at
 * every size tried, a tenth of the rows included; over coherence or columns, the greatest up to which it did. It is
 * empty if there is none.
 */
public final class SamplerResult {
    private final String name;
    private final List<SampleBound> bounds;
    private final List<Trials> trials;
    private final int largestSample;
    private final boolean withReplacement;
    private final @Nullable Trials tenth;
    private final double targetKappa;
    private final double failureProbability;

    SamplerResult(
            String name,
            List<SampleBound> bounds,
            List<Trials> trials,
            int largestSample,
            boolean withReplacement,
            @Nullable Trials tenth,
            double targetKappa,
            double failureProbability) {
        this.name = name;
        this.bounds = bounds;
        this.trials = trials;
        this.largestSample = largestSample;
        this.withReplacement = withReplacement;
        this.tenth = tenth;
        this.targetKappa = targetKappa;
        this.failureProbability = failureProbability;
    }

    public String name() {
        return name;
    }

    /** The lab's bounds that cover this sampler. */
    public List<SampleBound> bounds() {
        return bounds;
    }

    /** One entry for each value of the variable, rising. Sizes beyond what the sampler can draw become one entry at its largest. */
    public List<Trials> trials() {
        return trials;
    }

    /** In a sweep over the rows sampled, the runs at a tenth of all rows, whether or not that is on the grid. */
    public Optional<Trials> atTenPercent() {
        return Optional.ofNullable(tenth);
    }

    /** The limit of full rank in every run. */
    public OptionalDouble fullRankLimit() {
        return limit(point -> point.rankLosses() == 0);
    }

    /** The limit of kappa within the target in every run. */
    public OptionalDouble targetLimit() {
        return limit(point -> point.worstKappa() <= targetKappa);
    }

    /** The limit of a bound promising any finite kappa. Over the rows it is solved for, and may exceed their number. */
    public OptionalDouble informativeLimit(SampleBound bound) {
        return tenth == null ? limit(point -> Double.isFinite(point.promisedKappa(bound))) : rowsFor(bound, 1 - 1e-12);
    }

    /** The same for a bound promising the target. */
    public OptionalDouble targetLimit(SampleBound bound) {
        return tenth == null
                ? limit(point -> point.promisedKappa(bound) <= targetKappa)
                : rowsFor(bound, SampleBound.distortionFor(targetKappa));
    }

    /** The runs at the points where a bound promised something. */
    public long runsUnder(SampleBound bound) {
        return everyPoint().stream()
                .filter(point -> Double.isFinite(point.promisedKappa(bound)))
                .mapToLong(Trials::runs)
                .sum();
    }

    /** How many of those broke the promise. */
    public long failuresOf(SampleBound bound) {
        return everyPoint().stream().mapToLong(point -> point.failuresOf(bound)).sum();
    }

    /**
     * In a sweep over the rows sampled, whether every run met the target at a tenth of them. Unless a bound promises
     * that, every larger sample must have met it too.
     */
    public boolean tenPercentIsEnough() {
        if (tenth == null || tenth.worstKappa() > targetKappa) {
            return false;
        }
        int size = tenth.sampleSize();
        return proofAtTenPercent().isPresent()
                || trials.stream().allMatch(point -> point.sampleSize() < size || point.worstKappa() <= targetKappa);
    }

    /** The first bound that promises the target at a tenth of the rows, in a sweep over them. */
    public Optional<SampleBound> proofAtTenPercent() {
        return atTenPercent()
                .flatMap(point -> bounds.stream()
                        .filter(bound -> point.promisedKappa(bound) <= targetKappa)
                        .findFirst());
    }

    /** The largest sample that this sampler can draw. */
    int largestSample() {
        return largestSample;
    }

    /** Whether a sample of this size counts draws, which may repeat a row. One larger than the matrix must. */
    boolean repeatsAt(double size) {
        return withReplacement || (size > trials.get(0).profile().rows() && size <= largestSample);
    }

    /** The last point of the sweep itself. */
    Trials last() {
        return trials.get(trials.size() - 1);
    }

    /** The limit of the target, if the sweep itself reached it and not only the runs at a tenth of the rows. */
    OptionalDouble sweptLimit() {
        return targetLimit().stream().filter(size -> size <= last().value()).findFirst();
    }

    /** The points of the sweep and the one at a tenth of the rows, rising. Every limit and count comes from these. */
    public List<Trials> everyPoint() {
        List<Trials> points = new ArrayList<>(trials);
        atTenPercent()
                .filter(extra -> trials.stream().noneMatch(point -> point.value() == extra.value()))
                .ifPresent(points::add);
        points.sort(Comparator.comparingDouble(Trials::value));
        return points;
    }

    /** In a sweep over the rows sampled, the fewest for which a bound promises the target, if the sampler can draw them. */
    OptionalDouble promisedLimit() {
        return bounds.stream()
                .flatMapToDouble(bound -> targetLimit(bound).stream())
                .filter(rows -> rows <= largestSample)
                .min();
    }

    private OptionalDouble rowsFor(SampleBound bound, double distortion) {
        long rows = bound.rows(trials.get(0).profile(), distortion, failureProbability);
        return rows == Long.MAX_VALUE ? OptionalDouble.empty() : OptionalDouble.of((double) rows);
    }

    private OptionalDouble limit(Predicate<Trials> holds) {
        List<Trials> easiestFirst = everyPoint();
        if (tenth != null) {
            Collections.reverse(easiestFirst);
        }
        return easiestFirst.stream().takeWhile(holds).mapToDouble(Trials::value).reduce((earlier, later) -> later);
    }

    @Override
    public String toString() {
        return "SamplerResult[" + name + ", " + trials.size() + " sets of trials]";
    }
}
