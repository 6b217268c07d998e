package dev.ohmic.lab.report;

import dev.ohmic.lab.internal.plot.Ink;
import dev.ohmic.lab.internal.plot.Plot;
import dev.ohmic.lab.internal.text.Numbers;
import dev.ohmic.solvers.spectrum.Distortion;
import dev.ohmic.solvers.spectrum.Grade;
import java.util.Optional;

/**
 * The band behind the eigenvalues. It is green only if it was asked for, because a result's own bound holds its
 * eigenvalues however poor they are.
 */
record SpectrumBand(String name, boolean asked, double low, double high, String meaning) {
    static Optional<SpectrumBand> of(Grade grade) {
        if (grade.epsilon().isPresent()) {
            double limit = grade.epsilon().getAsDouble();
            return Optional.of(new SpectrumBand(
                    "1 ± ε",
                    true,
                    Math.max(0, 1 - limit),
                    1 + limit,
                    "The green band is what was asked for, ε = " + Numbers.of(limit, 10) + "."));
        }
        Distortion distortion = grade.distortion();
        if (distortion.lambdaMin() == 0) {
            return Optional.empty();
        }
        if (grade.condition().isPresent()) {
            double limit = grade.condition().getAsDouble();
            return Optional.of(new SpectrumBand(
                    "ratio asked for",
                    true,
                    distortion.lambdaMin(),
                    limit * distortion.lambdaMin(),
                    "The green band is what was asked for: from the least λ to " + Numbers.of(limit, 10)
                            + " times that."));
        }
        if (distortion.bound() == 0 || Double.isInfinite(distortion.bound())) {
            return Optional.empty();
        }
        return Optional.of(new SpectrumBand(
                "proven range",
                false,
                distortion.lambdaMinBound(),
                distortion.lambdaMaxBound(),
                "No distortion was asked for. The grey band is the range proven for this result, so it is no target."));
    }

    void addTo(Plot plot) {
        plot.band(
                name,
                Ink.faded(asked ? Ink.GREEN : Ink.GREY, 0.14),
                new double[] {0, 100},
                new double[] {low, low},
                new double[] {high, high});
    }

    boolean holds(double eigenvalue) {
        return eigenvalue >= low * (1 - 1e-9) && eigenvalue <= high * (1 + 1e-9);
    }
}
