package dev.ohmic.sparsify;

import dev.ohmic.graph.WeightedGraph;
import dev.ohmic.sparsify.internal.Policy;
import dev.ohmic.sparsify.internal.input.Input;
import dev.ohmic.sparsify.internal.pick.Balanced;
import dev.ohmic.sparsify.internal.pick.Sampler;
import dev.ohmic.sparsify.internal.pick.SizeLaw;
import dev.ohmic.sparsify.internal.pick.SizeRange;
import dev.ohmic.sparsify.internal.sample.EdgeScores;
import dev.ohmic.sparsify.internal.search.Goal;

/** About how many edges the default method would keep, without drawing any. */
final class SizePrediction {
    private SizePrediction() {}

    static long of(WeightedGraph graph, Settings settings) {
        Input input = Input.of(graph, settings.seed(), settings.execution());
        SizeRange range = new SizeRange(input.rank(), graph.edgeCount());
        if (settings.target() instanceof Target.Size size) {
            return Math.min(range.all(), size.of(range.all()));
        }
        double size = range.spare() == 0 ? range.all() : sizeOf(graph, input, range, settings);
        return size <= range.largestWorthwhile() ? Math.max(range.smallest(), Math.round(size)) : range.all();
    }

    private static double sizeOf(WeightedGraph graph, Input input, SizeRange range, Settings settings) {
        Goal goal = settings.goal();
        int rank = input.rank();
        if (goal.isLimited()) {
            if (!Balanced.canLoseEdges(
                    graph, EdgeScores.ofDegrees(graph), range, Balanced.highestDropped(goal.limit()))) {
                return range.all();
            }
            double chosen = Balanced.chosenSize(range, rank, false, goal.limit());
            if (Balanced.isContested(chosen / rank, (double) range.all() / rank)) {
                return chosen;
            }
        }
        EdgeScores scores = EdgeScores.ofDegrees(graph);
        SizeLaw law = new SizeLaw(
                graph.edgeCount(),
                edge -> scores.score(graph.source(edge), graph.target(edge), graph.weight(edge)),
                rank,
                (double) range.all() / rank,
                0);
        return goal.isLimited()
                ? law.sizeFor(goal.epsilon(), settings.verify() ? 1 : Policy.UNMEASURED_ALLOWANCE)
                : law.sizeAt(settings.clusterKeeper(input).predictedRate());
    }

    /** Whether a graph that is read in passes would be brought into memory whole anyway, as its own proxy. */
    static boolean fitsInProxy(Input input, Settings settings) {
        int rank = Math.max(1, input.rank());
        double rate = settings.target() instanceof Target.Size size
                ? (double) size.of(input.edgeCount()) / rank
                : settings.goal().isLimited()
                        ? Sampler.cliqueRate(settings.goal().epsilon(), (double) input.edgeCount() / rank)
                        : 0;
        // A forest, or a size that keeps every edge, needs none of them in memory.
        return input.isStreamed()
                && Math.max(1, rate) * rank < input.edgeCount()
                && input.edgeCount() <= Math.max(Policy.OVERSAMPLING * rate * rank, Policy.SPARE_EDGES);
    }
}
