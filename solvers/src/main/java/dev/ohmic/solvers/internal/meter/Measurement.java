package dev.ohmic.solvers.internal.meter;

import dev.ohmic.solvers.spectrum.Distortion;

/**
 * What a {@link Meter} found of the eigenvalues of a pencil.
 *
 * @param found ends that actual vectors attain
 * @param bound ends that no eigenvalue passes; 0 and infinity where nothing could be proven
 * @param outlook where the bound was heading, if the meter gave up early, and otherwise the bound
 * @param failureProbability the chance that the bound is wrong
 */
public record Measurement(Interval found, Interval bound, Interval outlook, double failureProbability) {
    /** A spectrum whose ends are known for certain. */
    public static Measurement certain(Interval ends) {
        return new Measurement(ends, ends, ends, 0);
    }

    /** The measurement of the same graph with its weights times a factor. */
    public Measurement times(double factor) {
        return new Measurement(found.times(factor), bound.times(factor), outlook.times(factor), failureProbability);
    }

    /** The measurement with more eigenvalues, such as the 1 of a bridge. */
    public Measurement with(double eigenvalue) {
        Interval point = new Interval(eigenvalue, eigenvalue);
        return new Measurement(found.span(point), bound.span(point), outlook.span(point), failureProbability);
    }

    public Distortion toDistortion() {
        return Distortion.of(bound.low(), found.low(), found.high(), bound.high(), failureProbability);
    }
}
