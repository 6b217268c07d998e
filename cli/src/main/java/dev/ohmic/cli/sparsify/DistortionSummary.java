package dev.ohmic.cli.sparsify;

import dev.ohmic.cli.shell.JsonObject;
import dev.ohmic.cli.shell.Text;
import dev.ohmic.solvers.spectrum.Distortion;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;

/** Puts a distortion into a command's summary. */
final class DistortionSummary {
    private DistortionSummary() {}

    static void put(Distortion distortion, JsonObject json) {
        json.put("lambdaMin", distortion.lambdaMin())
                .put("lambdaMax", distortion.lambdaMax())
                .put("distortion", distortion.value())
                .put("distortionBound", distortion.bound())
                .put("conditionNumber", distortion.conditionNumber())
                .put("conditionBound", distortion.conditionBound())
                .put("failureProbability", distortion.failureProbability());
    }

    static String line(Distortion distortion) {
        String eigenvalues = "distortion " + Text.number(distortion.value()) + " (eigenvalues "
                + Text.number(distortion.lambdaMin()) + " to " + Text.number(distortion.lambdaMax()) + ")";
        if ((distortion.bound() == distortion.value() && distortion.failureProbability() == 0)
                || Double.isInfinite(distortion.value())) {
            return eigenvalues;
        }
        return eigenvalues + "; at most " + Text.number(roundedUp(distortion.bound()))
                + (distortion.failureProbability() == 0
                        ? ""
                        : ", except with probability " + Text.number(distortion.failureProbability()));
    }

    /** A bound that is printed must still be one. */
    static double roundedUp(double bound) {
        return Double.isFinite(bound)
                ? BigDecimal.valueOf(bound)
                        .round(new MathContext(4, RoundingMode.CEILING))
                        .doubleValue()
                : bound;
    }
}
