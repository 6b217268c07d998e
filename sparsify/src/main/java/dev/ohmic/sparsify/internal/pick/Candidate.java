package dev.ohmic.sparsify.internal.pick;

import dev.ohmic.graph.WeightedGraph;
import dev.ohmic.solvers.internal.meter.Interval;
import org.jspecify.annotations.Nullable;

/**
 * A reweighted subgraph that has not been measured.
 *
 * @param estimate the ends of its spectrum against the input, if picking it showed them
 * @param attained whether vectors attain those ends against the input itself, and not against a proxy
 */
public record Candidate(WeightedGraph graph, @Nullable Interval estimate, boolean attained) {
    public static Candidate of(WeightedGraph graph) {
        return new Candidate(graph, null, false);
    }
}
