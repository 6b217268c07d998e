package dev.ohmic.sparsify.internal.choose;

import dev.ohmic.solvers.internal.meter.Interval;

/** Where 1 should lie in a sparsifier's spectrum. A common factor on the weights moves it there. */
public enum Centring {
    /**
     * Halfway between the ends, or for a wide spectrum at their geometric mean, so that no cut is off by more than the
     * root of the condition number.
     */
    BY_WIDTH,

    /** Halfway between the ends whatever their ratio, for the least distortion. */
    IN_DIFFERENCE;

    /** Scaling brings any connected graph under a distortion of 1, which past this would only flatter it. */
    private static final double WIDEST_CENTRED = 0.9;

    /** Up to this condition number the distortion is what counts, so fixed edges stay at the centre. */
    private static final double NARROW = 4;

    /** The factor on the weights that centres a spectrum. */
    public double factor(Interval spectrum) {
        double factor = 1 / centre(spectrum);
        return factor > 0 && factor < Double.POSITIVE_INFINITY ? factor : 1;
    }

    /** The eigenvalue that should become 1. */
    double centre(Interval spectrum) {
        return this == IN_DIFFERENCE || spectrum.centredDistortion() <= WIDEST_CENTRED
                ? (spectrum.low() + spectrum.high()) / 2
                : Math.sqrt(spectrum.low()) * Math.sqrt(spectrum.high());
    }

    /** The eigenvalues that may become 1 instead, where fixed edges would otherwise raise the condition number. */
    Interval leeway(Interval spectrum) {
        double centre = centre(spectrum);
        double freedom = this == BY_WIDTH ? Math.max(1, spectrum.condition() / NARROW) : 1;
        double geometricMean = Math.sqrt(spectrum.low() * spectrum.high());
        return new Interval(Math.max(geometricMean, centre / freedom), Math.min(spectrum.high(), centre * freedom));
    }
}
