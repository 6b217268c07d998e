package dev.ohmic.solvers.spectrum;

import dev.ohmic.graph.WeightedGraph;
import dev.ohmic.graph.run.Execution;
import dev.ohmic.graph.run.Seeds;
import dev.ohmic.solvers.implied.ImpliedGraph;
import dev.ohmic.solvers.internal.eigen.ClusterSpace;
import dev.ohmic.solvers.internal.eigen.NormalisedAdjacency;
import dev.ohmic.sparsify.pass.EdgePasses;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Measures how much of a graph's cluster structure another graph on the same vertices keeps. It needs no labels.
 * Immutable; the original's eigenvectors are found on first use and kept.
 *
 * <pre>{@code
 * double overlap = OverlapMeter.of(graph).clusters(10).measure(sparsifier);
 * }</pre>
 *
 * <p>With U and V the top K eigenvectors of the two regularised normalised adjacency matrices, on which spectral
 * clustering works, the overlap is the squared Frobenius norm of U'V over K. It is 1 when they span one space, and near
 * 1 / K when only the trivial first vector is shared. If further eigenvalues of the original nearly tie with the K-th,
 * their order means nothing, and V gets as many more vectors.
 */
public final class OverlapMeter {
    private static final int BY_WIDEST_GAP = 0;

    private final Original original;
    private final int clusters;
    private final long seed;
    private final Execution execution;
    private @Nullable ClusterSpace space;

    private OverlapMeter(Original original, int clusters, long seed, Execution execution) {
        this.original = original;
        this.clusters = clusters;
        this.seed = seed;
        this.execution = Objects.requireNonNull(execution, "execution");
    }

    /** A meter for as many clusters, at least 2, as there are eigenvalues above the widest gap near the top. */
    public static OverlapMeter of(WeightedGraph original) {
        return new OverlapMeter(Original.of(original), BY_WIDEST_GAP, Seeds.DEFAULT, Execution.defaults());
    }

    /** The same for a graph of points or memberships, whose eigenvectors are found in passes. */
    public static OverlapMeter of(ImpliedGraph original) {
        return new OverlapMeter(Original.of(original), BY_WIDEST_GAP, Seeds.DEFAULT, Execution.defaults());
    }

    /** The same for edges that need not fit in memory. They must stay readable while the meter is used. */
    public static OverlapMeter of(EdgePasses original) {
        return new OverlapMeter(Original.of(original), BY_WIDEST_GAP, Seeds.DEFAULT, Execution.defaults());
    }

    /** Sets K, from 2 to 200. */
    public OverlapMeter clusters(int count) {
        return new OverlapMeter(original, ClusterSpace.requireCount(count, original.vertexCount()), seed, execution);
    }

    /** K, as it was set or chosen. */
    public int clusters() {
        return clusters == BY_WIDEST_GAP ? space().count() : clusters;
    }

    public OverlapMeter seed(long newSeed) {
        return new OverlapMeter(original, clusters, newSeed, execution);
    }

    public OverlapMeter execution(Execution newExecution) {
        return new OverlapMeter(original, clusters, seed, newExecution);
    }

    /** The overlap, from 0 to 1. */
    public double measure(WeightedGraph other) {
        if (other.vertexCount() != original.vertexCount()) {
            throw new IllegalArgumentException("the graph has " + other.vertexCount()
                    + " vertices, and the original has " + original.vertexCount());
        }
        return original.is(other, execution) ? 1 : space().overlap(other);
    }

    private synchronized ClusterSpace space() {
        if (space == null) {
            NormalisedAdjacency matrix = original.adjacency(seed, execution);
            space = clusters == BY_WIDEST_GAP
                    ? ClusterSpace.aboveWidestGap(matrix, seed)
                    : ClusterSpace.of(matrix, clusters, seed);
        }
        return space;
    }

    public long seed() {
        return seed;
    }

    public Execution execution() {
        return execution;
    }
}
