package dev.ohmic.solvers.internal.meter;

import dev.ohmic.solvers.spectrum.Distortion;

/**
 * What a {@link Meter} found of the eigenvalues of a pencil.
 *
 * @param found ends that actual vectors attain
 * @param bound ends that no eigenvalue passes; 0 and infinity where nothing could be proven
 * @param forecast the bound, or where the meter gave up early the bound that it was heading for
 * @param failureProbability the chance that the bound is wrong
 */
public record Measurement(Interval found, Interval bound, Interval forecast, double failureProbability) {
    /** A spectrum whose ends are known for certain. */
    public static Measurement certain(Interval ends) {
        return new Measurement(ends, ends, ends, 0);
    }

    /** A finished proof. A bound that was known beforehand cannot fail. */
    static Measurement of(Interval found, Interval bound, Interval known, Trials trials) {
        Interval inside = found.within(known);
        Interval outside = bound.span(inside);
        return new Measurement(inside, outside, outside, bound.equals(known) ? 0 : trials.failureProbability());
    }

    /** A proof that gave up, as its goal was out of reach. */
    static Measurement abandoned(Interval found, Interval known, Interval forecast) {
        return new Measurement(found.within(known), known, forecast.span(found), 0);
    }

    /** The measurement of the same graph with its weights times a factor. */
    public Measurement times(double factor) {
        return new Measurement(found.times(factor), bound.times(factor), forecast.times(factor), failureProbability);
    }

    /** The measurement with one more eigenvalue, such as the 1 of a bridge. */
    public Measurement with(double eigenvalue) {
        return new Measurement(
                found.with(eigenvalue), bound.with(eigenvalue), forecast.with(eigenvalue), failureProbability);
    }

    public Distortion toDistortion() {
        return Distortion.of(bound.low(), found.low(), found.high(), bound.high(), failureProbability);
    }
}
