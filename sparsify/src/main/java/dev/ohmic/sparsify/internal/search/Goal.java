package dev.ohmic.sparsify.internal.search;

import dev.ohmic.solvers.internal.meter.Interval;
import dev.ohmic.sparsify.internal.choose.Centring;

/**
 * What a result's spectrum must meet. A distortion e is held as the condition number (1 + e) / (1 - e) of a centred
 * spectrum, so that targets which mean the same are one goal.
 *
 * @param limit that condition number; infinite if any spectrum will do
 * @param aroundOne whether the spectrum must also lie within e of 1
 */
public record Goal(double limit, boolean aroundOne) {
    public static final Goal NONE = new Goal(Double.POSITIVE_INFINITY, false);

    /** Leaves room for the rounding of the scaling. */
    private static final double SAFETY = 1 - 1e-12;

    public static Goal ofEpsilon(double epsilon) {
        return new Goal((1 + epsilon) / (1 - epsilon), true);
    }

    public boolean isLimited() {
        return limit < Double.POSITIVE_INFINITY;
    }

    public double epsilon() {
        return (limit - 1) / (limit + 1);
    }

    /** The share that every cut must keep, where no weight is raised. */
    public double leastShare() {
        return aroundOne ? 1 - epsilon() : 1 / limit;
    }

    public Centring centring() {
        return aroundOne ? Centring.IN_DIFFERENCE : Centring.BY_WIDTH;
    }

    /** How many times too wide a scaled spectrum is, in a measure that falls about as the inverse of the edges kept. */
    public double excess(Interval spectrum) {
        if (!isLimited()) {
            return 0;
        }
        double distortion = spectrum.distortion();
        double condition = aroundOne ? new Interval(1 - distortion, 1 + distortion).condition() : spectrum.condition();
        return condition < Double.POSITIVE_INFINITY ? width(condition) / width(SAFETY * limit) : condition;
    }

    /** For a centred distortion e, this is 4 e^2 / (1 - e^2). */
    private static double width(double condition) {
        return (condition - 1) * (1 - 1 / condition);
    }
}
