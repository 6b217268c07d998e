package dev.ohmic.solvers.internal.eigen;

import dev.ohmic.graph.WeightedGraph;
import dev.ohmic.graph.run.Execution;
import dev.ohmic.graph.run.Seeds;
import java.util.stream.IntStream;

/** The span of a graph's leading eigenvectors, in which its clusters lie, and how much of it another graph keeps. */
public final class ClusterSpace {
    /** The eigenvalues among which a gap is sought. Where these nearly tie, the iteration finds more by itself. */
    private static final int SOUGHT = 12;

    /**
     * Eigenvalues tie with the last when they differ by under this share of its distance from 0 and from the first, or of
     * the gap below them all.
     */
    private static final double TIE = 0.02;

    private final LeadingVectors vectors;
    private final int count;
    private final int ties;
    private final long seed;
    private final Execution execution;

    private ClusterSpace(LeadingVectors vectors, int count, long seed, Execution execution) {
        this.vectors = vectors;
        this.count = count;
        this.seed = seed;
        this.execution = execution;
        double last = vectors.value(count - 1);
        double near = Math.max(TIE * Math.min(last, vectors.value(0) - last), 1e-12 + 2 * vectors.residual(count - 1));
        ties = IntStream.range(count, vectors.count())
                .filter(index -> last - vectors.value(index) <= Math.max(near, TIE * gapBelow(vectors, index + 1)))
                .map(index -> index + 1 - count)
                .max()
                .orElse(0);
    }

    /** Returns the count if a graph of this size has such a space. The first vector alone is trivial. */
    public static int requireCount(int count, int vertices) {
        return LeadingVectors.requireClusters(count, 2, vertices);
    }

    /** The space of this many clusters. The matrix must have the standard regularisation. */
    public static ClusterSpace of(NormalisedAdjacency matrix, int count, long seed) {
        requireCount(count, matrix.size());
        return new ClusterSpace(leading(matrix, count, seed), count, seed, matrix.execution());
    }

    /** The space of as many clusters as there are eigenvalues above the widest gap. */
    public static ClusterSpace aboveWidestGap(NormalisedAdjacency matrix, long seed) {
        requireCount(2, matrix.size());
        LeadingVectors vectors = leading(matrix, Math.min(SOUGHT, matrix.size()), seed);
        int count = IntStream.range(2, Math.max(SOUGHT, Math.min(vectors.count(), matrix.size() / 4)))
                .filter(above ->
                        above < vectors.count() && vectors.residual(above - 1) <= TIE * gapBelow(vectors, above))
                .reduce((a, b) -> gapBelow(vectors, b) > gapBelow(vectors, a) ? b : a)
                .orElse(2);
        return new ClusterSpace(vectors, count, seed, matrix.execution());
    }

    /** The gap under the first values, less the error of the next, or 0 if that one is not known. */
    private static double gapBelow(LeadingVectors vectors, int count) {
        return count == vectors.count() ? 0 : vectors.value(count - 1) - vectors.value(count) - vectors.residual(count);
    }

    private static LeadingVectors leading(NormalisedAdjacency matrix, int count, long seed) {
        return LeadingVectors.of(matrix, count, LeadingVectors.TASK_TOLERANCE, Seeds.derive(seed, "leading"));
    }

    public int count() {
        return count;
    }

    /** The further eigenvalues that nearly tie with the last. The other graph is allowed as many more vectors. */
    public int ties() {
        return ties;
    }

    /** An eigenvalue, from the largest down. */
    public double value(int index) {
        return vectors.value(index);
    }

    /** The squared Frobenius norm of U'V over the count, for the leading vectors U of this graph and V of the other. */
    public double overlap(WeightedGraph other) {
        NormalisedAdjacency matrix = NormalisedAdjacency.of(other, NormalisedAdjacency.REGULARISATION, execution);
        return vectors.overlap(count, leading(matrix, count + ties, seed + 1), count + ties, execution);
    }
}
