package dev.ohmic.sparsify;

import dev.ohmic.sparsify.internal.search.Goal;
import dev.ohmic.graph.WeightedGraph;
import dev.ohmic.graph.run.Execution;
import dev.ohmic.graph.run.Seeds;
import dev.ohmic.leverage.bound.MatrixBernstein;
import dev.ohmic.leverage.sample.StandardSampler;
import dev.ohmic.solvers.internal.meter.Meter;
import dev.ohmic.sparsify.internal.clusters.ClusterKeeper;
import dev.ohmic.sparsify.internal.input.FixedEdges;
import dev.ohmic.sparsify.internal.input.Input;
import java.util.function.Consumer;

/** The options of a {@link Sparsifier}. */
record Settings(
        Target target,
        SamplingMethod method,
        Effort effort,
        boolean verify,
        double failureProbability,
        long seed,
        Execution execution,
        Fixed fixed,
        boolean directed,
        int clusters) {

    /** The options while one of them is being changed. */
    static final class Draft {
        SamplingMethod method = SamplingMethod.BALANCED;
        Effort effort = Effort.NORMAL;
        boolean verify = true;
        double failureProbability = Meter.DEFAULT_FAILURE_PROBABILITY;
        long seed = Seeds.DEFAULT;
        Execution execution = Execution.defaults();
        Fixed fixed = Fixed.NONE;
        boolean directed;
        int clusters;

        Settings settingsFor(Target target) {
            return new Settings(
                    target, method, effort, verify, failureProbability, seed, execution, fixed, directed, clusters);
        }
    }

    Settings with(Consumer<Draft> change) {
        Draft draft = new Draft();
        draft.method = method;
        draft.effort = effort;
        draft.verify = verify;
        draft.failureProbability = failureProbability;
        draft.seed = seed;
        draft.execution = execution;
        draft.fixed = fixed;
        draft.directed = directed;
        draft.clusters = clusters;
        change.accept(draft);
        return draft.settingsFor(target);
    }

    /** Refuses options that cannot go together. */
    void check() {
        if (target instanceof Target.Condition && !verify) {
            throw new IllegalArgumentException("a condition number is met by measuring, so verifying must stay on");
        }
        if (clusters > 0 && (!verify || directed)) {
            throw new IllegalArgumentException(
                    directed
                            ? "clusters are kept only in an undirected graph"
                            : "clusters are kept by measuring, so verifying must stay on");
        }
        if (!fixed.isEmpty() && method != SamplingMethod.BALANCED) {
            throw new IllegalArgumentException("only the balanced method can keep fixed edges, not " + method);
        }
    }

    boolean isTextbook() {
        return method != SamplingMethod.BALANCED;
    }

    /** A textbook method is never rescaled, so it meets a condition number by the distortion that implies it. */
    Goal goal() {
        Goal goal = target.goal();
        return isTextbook() && goal.isLimited() ? new Goal(goal.limit(), true) : goal;
    }

    ClusterKeeper clusterKeeper(Input input) {
        return new ClusterKeeper(input, clusters, seed, execution);
    }

    /** Whether a result's clusters are looked at. Nobody clusters a preconditioner, or the graph of copies of some arcs. */
    boolean reviewsClusters() {
        return clusters > 0 || !(directed || target instanceof Target.Condition);
    }








}
