package dev.ohmic.sparsify;

import dev.ohmic.graph.WeightedGraph;
import dev.ohmic.sparsify.internal.input.Input;
import dev.ohmic.sparsify.internal.plan.Entrants;
import dev.ohmic.sparsify.internal.plan.Plan;
import dev.ohmic.sparsify.internal.sample.EdgeScores;
import dev.ohmic.sparsify.internal.search.ConditionSearch;

/** About how many edges the default method would keep, without drawing any. */
final class SizePrediction {
    private SizePrediction() {}

    static long of(WeightedGraph graph, Settings settings) {
        int rank = graph.vertexCount() - graph.components().count();
        long edges = graph.edgeCount();
        Target target = settings.target();
        if (target instanceof Target.Size size) {
            return Math.min(edges, size.of(edges));
        }
        if (target instanceof Target.Clusters) {
            Input input = Input.of(graph, true, settings.seed(), settings.execution());
            return edges == rank
                    ? edges
                    : atRate(graph, rank, settings.clusterKeeper(input).predictedRate(), settings);
        }
        double epsilon =
                target instanceof Target.Condition condition ? condition.epsilon() : ((Target.Epsilon) target).value();
        double density = (double) edges / rank;
        double rate = settings.usualPlan(edges).rateFor(epsilon, density);
        if (target instanceof Target.Condition condition
                && edges > rank
                && Entrants.of(rate, density, true).choosing()) {
            return rank + ConditionSearch.predictedExtra(edges - rank, rank, condition.limit());
        }
        return atRate(graph, rank, rate, settings);
    }

    private static long atRate(WeightedGraph graph, int rank, double rate, Settings settings) {
        long edges = graph.edgeCount();
        double expected = EdgeScores.ofDegrees(graph.vertexCount(), graph::degree)
                .expectedSize(graph, rate, settings.execution());
        return expected <= Plan.WORTHWHILE_SHARE * edges ? Math.max(rank, Math.round(expected)) : edges;
    }
}
