package dev.ohmic.sparsify.internal.clusters;

import dev.ohmic.graph.Components;
import dev.ohmic.graph.WeightedGraph;
import dev.ohmic.graph.run.Execution;
import dev.ohmic.graph.run.Seeds;
import dev.ohmic.solvers.internal.eigen.ClusterSignal;
import dev.ohmic.solvers.internal.eigen.ClusterSpace;
import dev.ohmic.solvers.internal.eigen.NormalisedAdjacency;
import dev.ohmic.solvers.internal.operator.SplitGraph;
import dev.ohmic.solvers.spectrum.Distortion;
import dev.ohmic.sparsify.internal.input.Input;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The steps of one sparsification that concern its clusters. It sees the input only as an operator. For one thread. */
public final class ClusterKeeper {
    /** The overlap that is kept. Clustering scores follow it, and at this level have lost about a tenth. */
    public static final double OVERLAP = 0.9;

    /** A larger distortion says that some cut is far off, and no longer how strong the noise is. */
    private static final double WIDEST_NOISE = 0.9;

    /** Clusters are rich in short cycles, so reweighting leaves only this share of a sample's variance. */
    private static final double NOISE_AFTER_REWEIGHTING = 0.75;

    private final Input input;
    private final int count;
    private final double requiredOverlap;
    private final long seed;
    private final Execution execution;
    private @Nullable ClusterSpace space;

    /** A keeper of this many clusters. With 0, it only watches for their loss. */
    public ClusterKeeper(Input input, int count, long seed, Execution execution) {
        this(input, count, OVERLAP, Seeds.derive(seed, "clusters"), execution);
    }

    private ClusterKeeper(Input input, int count, double requiredOverlap, long seed, Execution execution) {
        this.input = input;
        this.requiredOverlap = requiredOverlap;
        this.count = count == 0 ? 0 : ClusterSpace.requireCount(count, input.vertexCount());
        this.seed = seed;
        this.execution = execution;
    }

    /** A keeper of the eigenvectors that stand out. Clear ones raise the mean overlap for nothing, so it then asks for more. */
    public ClusterKeeper ofSignal(WeightedGraph sparsifier, double distortion) {
        ClusterSignal.Census census = ClusterSignal.census(matrix(), componentsOfInput(sparsifier), distortion, seed);
        double share = Math.min(1, 1.25 * Math.max(1, census.faint()) / census.count());
        return new ClusterKeeper(input, Math.max(2, census.count()), 1 - share * (1 - OVERLAP), seed, execution);
    }

    public double requiredOverlap() {
        return requiredOverlap;
    }

    /** The findings for a result that was grown from a size to keep these clusters. */
    public ClusterFindings ofGrowth(long from, double overlap) {
        return new ClusterFindings(
                count, OptionalDouble.of(overlap), 0, OptionalDouble.empty(), from, overlap < requiredOverlap, false);
    }

    private NormalisedAdjacency matrix() {
        return NormalisedAdjacency.of(input.setBridgesAside(), execution);
    }

    private ClusterSpace space() {
        if (space == null) {
            space = ClusterSpace.of(matrix(), count, seed);
        }
        return space;
    }

    public double overlapOf(WeightedGraph sparsifier) {
        return space().overlap(sparsifier);
    }

    /**
     * The rate that should keep the overlap. A sample at rate r adds a variance of (1 / r - 1 / density) / 2 to each row,
     * and a vector loses that over the square of its eigenvalue, taken relative to the first.
     */
    public double predictedRate() {
        ClusterSpace known = space();
        double sensitivity = IntStream.range(1, count)
                        .mapToDouble(index -> known.value(0) / known.value(index))
                        .map(ratio -> ratio * ratio)
                        .sum()
                / count;
        return 1
                / (2 * (1 - requiredOverlap) / (NOISE_AFTER_REWEIGHTING * sensitivity)
                        + (double) input.rank() / input.edgeCount());
    }

    /** The findings for the input itself. */
    public ClusterFindings ofInput() {
        return count == 0 ? ClusterFindings.NONE : measured(1);
    }

    /**
     * The findings for a sparsifier.
     *
     * @param overlap its overlap, if that is known already
     * @param proxy a graph in memory that is near the input, and is asked first so that no pass may be needed
     */
    public ClusterFindings review(
            WeightedGraph sparsifier,
            Distortion distortion,
            OptionalDouble overlap,
            Supplier<Optional<WeightedGraph>> proxy) {
        if (count > 0) {
            return measured(overlap.orElseGet(() -> overlapOf(sparsifier)));
        }
        execution.report("cluster signal", 0, 1);
        OptionalDouble signal = ClusterSignal.buriedBy(
                sparsifier,
                Math.min(WIDEST_NOISE, distortion.value()),
                input.isStreamed() ? Optional.empty() : Optional.of(input.load()),
                () -> views(proxy.get()),
                input.edgeCount(),
                componentsOfInput(sparsifier),
                seed);
        execution.report("cluster signal", 1, 1);
        return new ClusterFindings(0, OptionalDouble.empty(), 0, signal);
    }

    private List<Supplier<NormalisedAdjacency>> views(Optional<WeightedGraph> proxy) {
        List<Supplier<NormalisedAdjacency>> views = new ArrayList<>();
        proxy.ifPresent(
                graph -> views.add(() -> NormalisedAdjacency.of(graph, NormalisedAdjacency.REGULARISATION, execution)));
        if (proxy.isEmpty() || proxy.get().edgeCount() < input.edgeCount()) {
            views.add(this::matrix);
        }
        return views;
    }

    private ClusterFindings measured(double overlap) {
        return new ClusterFindings(
                count,
                OptionalDouble.of(overlap),
                space == null || overlap == 1 ? 0 : space.ties(),
                OptionalDouble.empty());
    }

    private Components componentsOfInput(WeightedGraph sparsifier) {
        if (sparsifier.components().count() == input.componentCount()) {
            return sparsifier.components();
        }
        SplitGraph split = input.setBridgesAside();
        return split.withBridges(split.rest().forestGraph(), 1).components();
    }
}
