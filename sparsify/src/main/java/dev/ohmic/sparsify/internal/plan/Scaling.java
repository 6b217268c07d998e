package dev.ohmic.sparsify.internal.plan;

import dev.ohmic.solvers.internal.meter.Interval;

/** The common factor on a sparsifier's weights, which moves its spectrum and leaves its condition number. */
public final class Scaling {
    /** Scaling brings any connected graph under a distortion of 1, which past this would only flatter it. */
    private static final double WIDEST_CENTRED = 0.9;

    private Scaling() {}

    /**
     * The factor that puts the ends of a spectrum equally far from 1: in difference, for the least distortion, or for a
     * wide spectrum in ratio, so that no cut is off by more than the root of the condition number.
     */
    public static double of(Interval spectrum) {
        double centring = 2 / (spectrum.low() + spectrum.high());
        if (centring > 0 && spectrum.times(centring).distortion() <= WIDEST_CENTRED) {
            return centring;
        }
        double balancing = 1 / (Math.sqrt(spectrum.low()) * Math.sqrt(spectrum.high()));
        return balancing > 0 && balancing < Double.POSITIVE_INFINITY ? balancing : 1;
    }
}
