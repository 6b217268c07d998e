package dev.ohmic.sparsify.internal.search;

import dev.ohmic.solvers.internal.meter.Interval;

/** The common factor on a sparsifier's weights, which moves its spectrum and leaves its condition number. */
public final class Scaling {
    /** Scaling brings any connected graph under a distortion of 1, which past this would only flatter it. */
    private static final double WIDEST_CENTRED = 0.9;

    private Scaling() {}

    /** The factor that gives the least distortion. */
    public static double inDifference(Interval spectrum) {
        double centring = 2 / (spectrum.low() + spectrum.high());
        return centring > 0 && centring < Double.POSITIVE_INFINITY ? centring : 1;
    }

    /**
     * The factor that puts the ends of a spectrum equally far from 1: in difference, for the least distortion, or for a
     * wide spectrum in ratio, so that no cut is off by more than the root of the condition number.
     */
    public static double of(Interval spectrum) {
        if (spectrum.centredDistortion() <= WIDEST_CENTRED) {
            return inDifference(spectrum);
        }
        double balancing = 1 / (Math.sqrt(spectrum.low()) * Math.sqrt(spectrum.high()));
        return balancing > 0 && balancing < Double.POSITIVE_INFINITY ? balancing : 1;
    }
}
