package dev.ohmic.sparsify;

import dev.ohmic.solvers.spectrum.Grade;
import dev.ohmic.sparsify.internal.clusters.ClusterFindings;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What a run was asked for, and what came of it.
 *
 * @param grade null if nothing was measured
 * @param fields those that only this kind of run has, as are the lines and the warnings
 */
record Outcome(
        String asked,
        long keptEdges,
        int extraComponents,
        @Nullable Grade grade,
        @Nullable String unchangedBecause,
        ClusterFindings clusters,
        Map<String, Object> fields,
        List<String> lines,
        List<String> warnings) {
    Outcome regraded(Grade other) {
        return new Outcome(
                other.request().orElse(asked),
                keptEdges,
                extraComponents,
                other,
                unchangedBecause,
                clusters,
                fields,
                lines,
                warnings);
    }
}
