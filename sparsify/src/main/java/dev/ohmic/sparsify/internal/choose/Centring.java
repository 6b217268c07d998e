package dev.ohmic.sparsify.internal.choose;

import dev.ohmic.solvers.internal.meter.Interval;
import dev.ohmic.sparsify.internal.plan.Scaling;

/** Where 1 should lie in the spectrum of a chosen subgraph. With fixed edges, the caller cannot move it by scaling. */
public enum Centring {
    /** As {@link Scaling#of} has it, except so far as fixed edges would then raise the condition number. */
    BY_WIDTH,

    /** Halfway between the ends whatever their ratio, for the least distortion. */
    IN_DIFFERENCE;

    /** Up to this condition number the distortion is what counts, so fixed edges stay at the centre. */
    private static final double NARROW = 4;

    /** The eigenvalue that should become 1. */
    double centre(Interval spectrum) {
        return this == BY_WIDTH ? 1 / Scaling.of(spectrum) : (spectrum.low() + spectrum.high()) / 2;
    }

    /** The eigenvalues that may become 1 instead, for the sake of the condition number. */
    Interval leeway(Interval spectrum) {
        double centre = centre(spectrum);
        double freedom = this == BY_WIDTH ? Math.max(1, spectrum.condition() / NARROW) : 1;
        double geometricMean = Math.sqrt(spectrum.low() * spectrum.high());
        return new Interval(Math.max(geometricMean, centre / freedom), Math.min(spectrum.high(), centre * freedom));
    }
}
