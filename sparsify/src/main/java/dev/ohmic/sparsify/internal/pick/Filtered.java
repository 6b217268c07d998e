package dev.ohmic.sparsify.internal.pick;

import dev.ohmic.graph.WeightedGraph;
import dev.ohmic.graph.run.Execution;
import dev.ohmic.sparsify.internal.Policy;
import dev.ohmic.sparsify.internal.filter.EdgeFilter;
import java.util.List;

/**
 * A simple rule that ranks the edges, and keeps the first at their own weights.
 *
 * @param share what every cut should keep, which is where a search starts
 */
public record Filtered(WeightedGraph graph, EdgeFilter rule, double share, long seed, Execution execution)
        implements Picker {
    @Override
    public List<Candidate> candidates(int size) {
        return List.of(Candidate.of(rule.apply(graph, size, seed, execution)));
    }

    @Override
    public double predictedSize(double epsilon) {
        return Math.sqrt(share) * graph.edgeCount();
    }

    @Override
    public double slack(double size) {
        return Policy.slack(graph.edgeCount());
    }
}
