package dev.ohmic.sparsify;

import dev.ohmic.graph.WeightedGraph;
import dev.ohmic.solvers.internal.kernel.KernelChoice;
import dev.ohmic.solvers.spectrum.Distortion;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** A sparsifier on the vertex numbers of its original, with what is known of it. Immutable. */
public final class Sparsification {
    private final Supplier<WeightedGraph> source;
    private final long originalEdges;
    private final int originalComponents;
    private final @Nullable Distortion distortion;
    private final @Nullable String unchangedBecause;
    private final long passes;
    private @Nullable WeightedGraph graph;

    Sparsification(
            Supplier<WeightedGraph> source,
            long originalEdges,
            int originalComponents,
            @Nullable Distortion distortion,
            @Nullable String unchangedBecause,
            long passes) {
        this.passes = passes;
        this.source = source;
        this.originalEdges = originalEdges;
        this.originalComponents = originalComponents;
        this.distortion = distortion;
        this.unchangedBecause = unchangedBecause;
    }

    /** The kept edges with their new weights. */
    public synchronized WeightedGraph graph() {
        if (graph == null) {
            graph = source.get();
        }
        return graph;
    }

    /** The number of pairs that the original joins. */
    public long originalEdgeCount() {
        return originalEdges;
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

    /** Why this is the original itself, if it is. */
    public Optional<String> unchangedBecause() {
        return Optional.ofNullable(unchangedBecause);
    }

    /** How often the original's edges were read to choose and measure this. Each product with its Laplacian is one pass. */
    public long passes() {
        return passes;
    }

    /** How many more components this has than the original. Only methods that may split one give more than 0. */
    public int extraComponents() {
        return unchangedBecause != null ? 0 : graph().components().count() - originalComponents;
    }

    /** The inner loops that work of this size runs on: "vector" or "scalar". Both give the same result. */
    public String kernels() {
        return KernelChoice.name(
                verified() ? KernelChoice.forEdges(originalEdges) : KernelChoice.forBriefWork(originalEdges));
    }

    @Override
    public String toString() {
        return "Sparsification[" + (unchangedBecause != null ? originalEdges : graph().edgeCount()) + " of "
                + originalEdges + " edges, " + (distortion == null ? "not measured" : distortion) + "]";
    }
}
