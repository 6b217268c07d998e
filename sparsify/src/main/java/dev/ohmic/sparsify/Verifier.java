package dev.ohmic.sparsify;

import dev.ohmic.graph.EdgeSource;
import dev.ohmic.graph.WeightedGraph;
import dev.ohmic.graph.run.Execution;
import dev.ohmic.graph.run.Seeds;
import dev.ohmic.solvers.implied.ImpliedGraph;
import dev.ohmic.solvers.internal.meter.Meter;
import dev.ohmic.solvers.spectrum.Distortion;
import dev.ohmic.solvers.spectrum.DistortionMeter;
import dev.ohmic.solvers.spectrum.Grade;
import dev.ohmic.solvers.spectrum.OverlapMeter;
import dev.ohmic.sparsify.internal.Policy;
import dev.ohmic.sparsify.internal.clusters.ClusterFindings;
import dev.ohmic.sparsify.pass.EdgePasses;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/**
 * Measures a sparsifier from any tool against its graph, and gives the account that {@code ohmic verify} does. Immutable.
 *
 * <pre>{@code
 * boolean met = Verifier.defaults().epsilon(0.5).verify(graph, small).grade().isMet();
 * }</pre>
 */
public final class Verifier {
    private @Nullable Double epsilon;
    private @Nullable Double condition;
    private @Nullable Integer clusters;
    private boolean directed;
    private boolean streaming;
    private double failureProbability = Meter.DEFAULT_FAILURE_PROBABILITY;
    private long seed = Seeds.DEFAULT;
    private Execution execution = Execution.defaults();

    private Verifier() {}

    /** Only measures, and asks for nothing. */
    public static Verifier defaults() {
        return new Verifier();
    }

    private Verifier with(Consumer<Verifier> change) {
        Verifier copy = new Verifier();
        copy.epsilon = epsilon;
        copy.condition = condition;
        copy.clusters = clusters;
        copy.directed = directed;
        copy.streaming = streaming;
        copy.failureProbability = failureProbability;
        copy.seed = seed;
        copy.execution = execution;
        change.accept(copy);
        if (copy.epsilon != null && copy.condition != null) {
            throw new IllegalArgumentException("give an epsilon or a condition number, not both");
        }
        return copy;
    }

    /** Asks for this distortion, and works harder if that could bring the bound within it. */
    public Verifier epsilon(double limit) {
        return with(copy -> copy.epsilon = limit);
    }

    /** The same for a condition number. */
    public Verifier condition(double limit) {
        return with(copy -> copy.condition = limit);
    }

    /** Also measures the overlap of this many leading eigenvectors. */
    public Verifier clusters(int count) {
        return with(copy -> copy.clusters = count);
    }

    /** With true, both are {@linkplain Sparsifier#directed graphs of copies}. */
    public Verifier directed(boolean arcs) {
        return with(copy -> copy.directed = arcs);
    }

    /** As {@link Sparsifier#streaming}. */
    public Verifier streaming(boolean always) {
        return with(copy -> copy.streaming = always);
    }

    /** As {@link DistortionMeter#failureProbability(double)}. */
    public Verifier failureProbability(double probability) {
        return with(copy -> copy.failureProbability = probability);
    }

    public Verifier seed(long newSeed) {
        return with(copy -> copy.seed = newSeed);
    }

    public Verifier execution(Execution newExecution) {
        return with(copy -> copy.execution = Objects.requireNonNull(newExecution, "execution"));
    }

    /** As {@link Sparsifier#edgesInMemory}. */
    public long edgesInMemory() {
        return streaming ? 0 : Policy.edgesInMemory();
    }

    public ResultSummary verify(WeightedGraph original, WeightedGraph other) {
        return account(
                DistortionMeter.of(original),
                OverlapMeter.of(original),
                other,
                false,
                components -> Subject.of(original.vertexCount(), original.edgeCount(), components, directed));
    }

    /** For a graph of points or memberships, whose edges are never held. */
    public ResultSummary verify(ImpliedGraph original, WeightedGraph other) {
        return account(
                DistortionMeter.of(original),
                OverlapMeter.of(original),
                other,
                true,
                components -> Subject.of(original.vertexCount(), original.edgeCount(), components, false)
                        .impliedBy(original));
    }

    /** With the passes run by any engine. */
    public ResultSummary verify(EdgePasses original, WeightedGraph other) {
        return streamed(original, other, false);
    }

    /** For a reader's edges: in memory if they are at most {@link #edgesInMemory}, and otherwise in passes. */
    public ResultSummary verify(EdgeSource original, WeightedGraph other) {
        return streaming || original.edgeCount() > edgesInMemory()
                ? streamed(EdgePasses.of(original, execution), other, !streaming)
                : verify(WeightedGraph.ofOrdered(original, execution), other);
    }

    private ResultSummary streamed(EdgePasses original, WeightedGraph other, boolean unasked) {
        return account(DistortionMeter.of(original), OverlapMeter.of(original), other, true, components -> {
            Subject subject = Subject.of(original.vertexCount(), original.edgeCount(), components, directed);
            return unasked ? subject.spilled() : subject;
        });
    }

    private ResultSummary account(
            DistortionMeter plain,
            OverlapMeter overlaps,
            WeightedGraph other,
            boolean streamed,
            IntFunction<Subject> withComponents) {
        DistortionMeter meter = plain.epsilon(Objects.requireNonNullElse(epsilon, 0.0))
                .condition(Objects.requireNonNullElse(condition, 1.0))
                .failureProbability(failureProbability)
                .seed(seed)
                .execution(execution);
        Grade grade = grade(meter.measure(other)).directed(directed);
        Subject subject = withComponents.apply(meter.componentCount());
        Map<String, Object> fields = new LinkedHashMap<>();
        if (epsilon != null || condition != null) {
            fields.put(epsilon != null ? "withinEpsilon" : "withinCondition", grade.isMet());
        }
        fields.put("seed", seed);
        fields.put("streamed", streamed);
        ClusterFindings findings = clusters == null
                ? ClusterFindings.NONE
                : ClusterFindings.unasked(
                        clusters,
                        overlaps.clusters(clusters)
                                .seed(seed)
                                .execution(execution)
                                .measure(other));
        return new ResultSummary(
                subject,
                new Outcome(
                        grade.request().orElse("a measurement"),
                        other.edgeCount(),
                        other.components().count() - subject.components(),
                        grade,
                        null,
                        findings,
                        fields,
                        List.of("the sparsifier has " + subject.count(other.edgeCount())),
                        List.of()));
    }

    private Grade grade(Distortion distortion) {
        if (condition != null) {
            return Grade.ofCondition(distortion, condition);
        }
        return epsilon == null ? Grade.of(distortion) : Grade.ofEpsilon(distortion, epsilon);
    }
}
