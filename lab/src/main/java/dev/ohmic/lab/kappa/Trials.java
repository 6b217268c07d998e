package dev.ohmic.lab.kappa;

import dev.ohmic.leverage.bound.SampleBound;
import dev.ohmic.leverage.bound.ScoreProfile;
import dev.ohmic.solvers.internal.meter.Interval;
import java.util.Arrays;

/** The runs of one sampler at one point of a sweep. Immutable. */
public final class Trials {
    private final double value;
    private final ScoreProfile profile;
    private final int sampleSize;
    private final double failureProbability;
    private final Interval[] spectra;

    Trials(double value, ScoreProfile profile, int sampleSize, double failureProbability, Interval[] spectra) {
        this.value = value;
        this.profile = profile;
        this.sampleSize = sampleSize;
        this.failureProbability = failureProbability;
        this.spectra = spectra;
    }

    /** The value of the sweep's variable. */
    public double value() {
        return value;
    }

    /** The shape and coherence of the matrix sampled. */
    public ScoreProfile profile() {
        return profile;
    }

    /** The number of draws, or for Bernoulli sampling the expected number of rows. */
    public int sampleSize() {
        return sampleSize;
    }

    public int runs() {
        return spectra.length;
    }

    /** kappa(SQ) in each run; infinite where the sample lost rank. */
    public double[] kappas() {
        return Arrays.stream(spectra)
                .mapToDouble(ends -> ends.low() > 0 ? Math.sqrt(ends.high() / ends.low()) : Double.POSITIVE_INFINITY)
                .toArray();
    }

    public double medianKappa() {
        double[] rising = Arrays.stream(kappas()).sorted().toArray();
        return (rising[(rising.length - 1) / 2] + rising[rising.length / 2]) / 2;
    }

    public double worstKappa() {
        return Arrays.stream(kappas()).max().orElseThrow();
    }

    /** The number of runs that lost rank. */
    public int rankLosses() {
        return (int) Arrays.stream(kappas()).filter(Double::isInfinite).count();
    }

    /** The kappa that a bound promises at the lab's failure probability; infinite if it says nothing. */
    public double promisedKappa(SampleBound bound) {
        return bound.conditionNumber(profile, sampleSize, failureProbability);
    }

    /** The number of runs whose distortion exceeded the one that a bound promises. */
    public int failuresOf(SampleBound bound) {
        // A bound promises no distortion at all to a sample of every row, and rounding is not a failure.
        double promised = bound.distortion(profile, sampleSize, failureProbability) + 1e-9;
        return (int) Arrays.stream(spectra)
                .filter(ends -> (ends.low() > 0 ? ends.distortion() : 1) > promised)
                .count();
    }

    @Override
    public String toString() {
        return "Trials[" + runs() + " runs of " + sampleSize() + " rows, median kappa " + medianKappa() + "]";
    }
}
