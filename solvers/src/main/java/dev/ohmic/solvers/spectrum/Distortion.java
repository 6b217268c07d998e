package dev.ohmic.solvers.spectrum;

import dev.ohmic.solvers.internal.meter.Interval;
import java.util.List;
import java.util.Locale;

/**
 * How far a graph H is from a graph G, by the eigenvalues of the pencil (L_H, L_G): for every x,
 * {@code lambdaMin x'L_G x <= x'L_H x <= lambdaMax x'L_G x}. Immutable.
 *
 * <p>The two eigenvalues are estimates that actual vectors attain, so they can only understate the distortion. The
 * bounds lie outside the spectrum, except with the stated probability.
 */
public final class Distortion {
    private final Interval found;
    private final Interval bound;
    private final double failureProbability;

    private Distortion(Interval found, Interval bound, double failureProbability) {
        this.found = found;
        this.bound = bound;
        this.failureProbability = failureProbability;
    }

    /**
     * A distortion from its parts.
     *
     * @throws IllegalArgumentException unless the four values rise from 0 and the probability is from 0 to 1
     */
    public static Distortion of(
            double lambdaMinBound,
            double lambdaMin,
            double lambdaMax,
            double lambdaMaxBound,
            double failureProbability) {
        if (!(0 <= lambdaMinBound
                        && lambdaMinBound <= lambdaMin
                        && lambdaMin <= lambdaMax
                        && lambdaMax <= lambdaMaxBound)
                || !(failureProbability >= 0 && failureProbability <= 1)) {
            throw new IllegalArgumentException("not a distortion: "
                    + List.of(lambdaMinBound, lambdaMin, lambdaMax, lambdaMaxBound) + " at " + failureProbability);
        }
        return new Distortion(
                new Interval(lambdaMin, lambdaMax), new Interval(lambdaMinBound, lambdaMaxBound), failureProbability);
    }

    /** The least eigenvalue found; 0 when H splits a component. */
    public double lambdaMin() {
        return found.low();
    }

    /** The greatest eigenvalue found; infinite when H joins two components. */
    public double lambdaMax() {
        return found.high();
    }

    /** The measured distortion, {@code max(1 - lambdaMin, lambdaMax - 1)}. */
    public double value() {
        return found.distortion();
    }

    /** A lower bound on every eigenvalue. */
    public double lambdaMinBound() {
        return bound.low();
    }

    /** An upper bound on every eigenvalue. */
    public double lambdaMaxBound() {
        return bound.high();
    }

    /** An upper bound on the true distortion: H is an epsilon-sparsifier of G for this epsilon. */
    public double bound() {
        return bound.distortion();
    }

    /** The measured condition number, {@code lambdaMax / lambdaMin}. It does not change when H is scaled. */
    public double conditionNumber() {
        return found.condition();
    }

    /** An upper bound on the true condition number; infinite when H splits a component. */
    public double conditionBound() {
        return bound.condition();
    }

    /** The chance, over the seed, that a bound is wrong; 0 when they are certain. */
    public double failureProbability() {
        return failureProbability;
    }

    @Override
    public String toString() {
        return String.format(
                Locale.ROOT,
                "Distortion[%.4g, at most %.4g, eigenvalues %.4g to %.4g]",
                value(),
                bound(),
                lambdaMin(),
                lambdaMax());
    }
}
