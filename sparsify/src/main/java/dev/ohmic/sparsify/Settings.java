package dev.ohmic.sparsify;

import dev.ohmic.graph.run.Execution;
import dev.ohmic.graph.run.Seeds;
import dev.ohmic.solvers.internal.meter.Meter;
import dev.ohmic.solvers.spectrum.Distortion;
import dev.ohmic.solvers.spectrum.Grade;
import dev.ohmic.sparsify.internal.clusters.ClusterFindings;
import dev.ohmic.sparsify.internal.clusters.ClusterKeeper;
import dev.ohmic.sparsify.internal.input.Input;
import dev.ohmic.sparsify.internal.search.Goal;
import java.util.ArrayList;
import java.util.List;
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
        int clusters,
        boolean originalWeights,
        Objective objective,
        boolean streaming) {

    /** The options while one of them is being changed. */
    static final class Builder {
        SamplingMethod method = SamplingMethod.BALANCED;
        Effort effort = Effort.NORMAL;
        boolean verify = true;
        double failureProbability = Meter.DEFAULT_FAILURE_PROBABILITY;
        long seed = Seeds.DEFAULT;
        Execution execution = Execution.defaults();
        Fixed fixed = Fixed.NONE;
        boolean directed;
        int clusters;
        boolean originalWeights;
        Objective objective = Objective.SHARE;
        boolean streaming;

        Settings settingsFor(Target target) {
            return new Settings(
                    target,
                    method,
                    effort,
                    verify,
                    failureProbability,
                    seed,
                    execution,
                    fixed,
                    directed,
                    clusters,
                    originalWeights,
                    objective,
                    streaming);
        }
    }

    Settings with(Consumer<Builder> change) {
        Builder builder = new Builder();
        builder.method = method;
        builder.effort = effort;
        builder.verify = verify;
        builder.failureProbability = failureProbability;
        builder.seed = seed;
        builder.execution = execution;
        builder.fixed = fixed;
        builder.directed = directed;
        builder.clusters = clusters;
        builder.originalWeights = originalWeights;
        builder.objective = objective;
        builder.streaming = streaming;
        change.accept(builder);
        return builder.settingsFor(target);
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
        if (originalWeights && isTextbook() && method.filter().isEmpty()) {
            throw new IllegalArgumentException(
                    "the method " + method + " gives new weights, so it cannot keep the original ones");
        }
        if (objective == Objective.CONNECTIVITY && (!originalWeights || isTextbook() || directed || !target.isSize())) {
            throw new IllegalArgumentException(
                    "the connectivity is maximised at the original weights, by the default method, for a given size of an undirected graph");
        }
        if (!fixed.isEmpty() && method != SamplingMethod.BALANCED) {
            throw new IllegalArgumentException("only the balanced method can keep fixed edges, not " + method);
        }
    }

    /** The request in words. */
    String asked() {
        List<String> parts = new ArrayList<>();
        if (clusters > 0) {
            parts.add(clusters + " clusters");
        }
        target.inWords(directed ? "arcs" : "edges").ifPresent(parts::add);
        return String.join(" and ", parts)
                + (keepsSignal() && verify && reviewsClusters() ? ", and any faint clusters" : "")
                + (keepsWeights() ? ", at the original weights" : "")
                + (objective == Objective.CONNECTIVITY ? ", for the algebraic connectivity" : "");
    }

    Grade grade(Distortion distortion, ClusterFindings findings) {
        Grade grade = target.grade(distortion).directed(directed).originalWeights(keepsWeights());
        return findings.asked()
                ? grade.clusters(clusters, findings.overlap().orElseThrow(), ClusterKeeper.OVERLAP)
                : grade;
    }

    boolean keepsWeights() {
        return originalWeights || method.filter().isPresent();
    }

    /** Whether this is a method other than the default, which is run as it was published. */
    boolean isTextbook() {
        return method != SamplingMethod.BALANCED;
    }

    /** A textbook method is never rescaled, so it meets a condition number by the distortion that implies it. */
    Goal goal() {
        Goal goal = target.goal();
        return isTextbook() && !keepsWeights() && goal.isLimited() ? new Goal(goal.limit(), true) : goal;
    }

    ClusterKeeper clusterKeeper(Input input) {
        return new ClusterKeeper(input, clusters, seed, execution);
    }

    /** Whether a result grows until its faint clusters are kept. */
    boolean keepsSignal() {
        return target instanceof Target.Epsilon epsilon && epsilon.keepsSignal() && !isTextbook();
    }

    /** Whether a result's clusters are looked at. That test suits neither a preconditioner, nor arcs, nor the original weights. */
    boolean reviewsClusters() {
        return clusters > 0 || !(directed || keepsWeights() || target instanceof Target.Condition);
    }
}
