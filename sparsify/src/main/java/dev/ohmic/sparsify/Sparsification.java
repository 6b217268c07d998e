package dev.ohmic.sparsify;

import dev.ohmic.graph.WeightedGraph;
import dev.ohmic.solvers.internal.kernel.KernelChoice;
import dev.ohmic.solvers.spectrum.Distortion;
import dev.ohmic.solvers.spectrum.Grade;
import dev.ohmic.solvers.spectrum.OverlapMeter;
import dev.ohmic.sparsify.internal.clusters.ClusterFindings;
import java.time.Duration;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** A sparsifier on the vertex numbers of its original, with what is known of it. Immutable. */
public final class Sparsification {
    private final Supplier<WeightedGraph> source;
    private final Origin origin;
    private final @Nullable Distortion distortion;
    private final @Nullable String unchangedBecause;
    private @Nullable WeightedGraph graph;

    /** The original and the run that made a result of it. Cautions are the warnings that no distortion shows. */
    record Origin(
            Settings settings,
            long edges,
            int components,
            boolean streamed,
            long passes,
            int fixedEdges,
            List<String> cautions,
            ClusterFindings clusters,
            @Nullable Connectivity connectivity) {}

    Sparsification(
            Supplier<WeightedGraph> source,
            Origin origin,
            @Nullable Distortion distortion,
            @Nullable String unchangedBecause) {
        this.source = source;
        this.origin = origin;
        this.distortion = distortion;
        this.unchangedBecause = unchangedBecause;
    }

    /** The kept edges with their weights. */
    public synchronized WeightedGraph graph() {
        if (graph == null) {
            graph = source.get();
        }
        return graph;
    }

    /** The number of pairs that the original joins. */
    public long originalEdgeCount() {
        return origin.edges();
    }

    /** The number of edges in {@link #graph()}, which this does not have to read. */
    public long keptEdgeCount() {
        return unchangedBecause != null ? origin.edges() : graph().edgeCount();
    }

    /** Whether the distortion was measured, as it is unless {@link Sparsifier#verify} was switched off. */
    public boolean verified() {
        return distortion != null;
    }

    /**
     * The measured distortion, against the whole original.
     *
     * @throws IllegalStateException if it was not measured
     */
    public Distortion distortion() {
        if (distortion == null) {
            throw new IllegalStateException("the distortion was not measured, because verify(false) was set");
        }
        return distortion;
    }

    /** As {@link Distortion#conditionNumber()}. */
    public double conditionNumber() {
        return distortion().conditionNumber();
    }

    /** As {@link Distortion#conditionBound()}. */
    public double conditionBound() {
        return distortion().conditionBound();
    }

    /**
     * The measured distortion, judged against what was asked for.
     *
     * @throws IllegalStateException if it was not measured
     */
    public Grade grade() {
        return origin.settings()
                .target()
                .grade(distortion())
                .directed(origin.settings().directed())
                .originalWeights(origin.settings().keepsWeights());
    }

    /** The algebraic connectivity, if that was {@linkplain Sparsifier#maximise maximised}. */
    public OptionalDouble connectivity() {
        Connectivity found = origin.connectivity();
        return found == null ? OptionalDouble.empty() : OptionalDouble.of(found.value());
    }

    /** A connectivity that no choice of this many edges, with the fixed ones among them, can pass. */
    public OptionalDouble connectivityLimit() {
        Connectivity found = origin.connectivity();
        return found == null ? OptionalDouble.empty() : OptionalDouble.of(found.limit());
    }

    /** The number of clusters that were {@linkplain Sparsifier#clusters asked for}, if any were. */
    public OptionalInt clusterCount() {
        return origin.clusters().count() == 0
                ? OptionalInt.empty()
                : OptionalInt.of(origin.clusters().count());
    }

    /** The measured {@linkplain OverlapMeter overlap} of those clusters' eigenvectors. */
    public OptionalDouble clusterOverlap() {
        return origin.clusters().overlap();
    }

    /**
     * If no clusters were asked for, a warning that the graph has some that are too faint to survive this distortion. There
     * is none for a result that was not measured, is directed, or was asked for by its condition number.
     */
    public Optional<String> clusterWarning() {
        return origin.clusters().burialWarning();
    }

    /** The fields, lines and warnings that every front end shows of this. */
    public ResultSummary summary() {
        return ResultSummary.of(this, null);
    }

    /** The same, with the time that the work took in its first line. */
    public ResultSummary summary(Duration time) {
        return ResultSummary.of(this, Objects.requireNonNull(time, "time"));
    }

    /** Whether the original's edges were read in passes, and not held in memory. */
    public boolean streamed() {
        return origin.streamed();
    }

    /** Why this is the original itself, if it is. */
    public Optional<String> unchangedBecause() {
        return Optional.ofNullable(unchangedBecause);
    }

    /** How often the original's edges were read to choose and measure this. Each product with its Laplacian is one pass. */
    public long passes() {
        return origin.passes();
    }

    /** How many more components this has than the original. Only methods that may split one give more than 0. */
    public int extraComponents() {
        return unchangedBecause != null ? 0 : graph().components().count() - origin.components();
    }

    /** The inner loops that work of this size runs on: "vector" or "scalar". Both give the same result. */
    public String kernels() {
        return KernelChoice.name(KernelChoice.forEdges(origin.edges()));
    }

    Settings settings() {
        return origin.settings();
    }

    int fixedEdges() {
        return origin.fixedEdges();
    }

    ClusterFindings clusterFindings() {
        return origin.clusters();
    }

    List<String> cautions() {
        return origin.cautions();
    }

    @Override
    public String toString() {
        return "Sparsification[" + keptEdgeCount() + " of " + origin.edges() + " edges, "
                + (distortion == null ? "not measured" : distortion) + "]";
    }
}
