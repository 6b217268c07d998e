package dev.ohmic.sparsify.internal.search;

import dev.ohmic.solvers.internal.meter.Measurement;
import dev.ohmic.sparsify.internal.pick.Candidate;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;

/**
 * A candidate, and how it stands against the goal.
 *
 * @param scale the common factor on its weights that centres its spectrum
 * @param measurement that of the scaled graph with its bridges, or null while the excess is only a forecast
 * @param overlap that of the clusters, if they count
 * @param excess at most 1 if the goal is met
 */
public record Trial(
        Candidate candidate, double scale, @Nullable Measurement measurement, OptionalDouble overlap, double excess) {
    public boolean passes() {
        return excess <= 1;
    }
}
