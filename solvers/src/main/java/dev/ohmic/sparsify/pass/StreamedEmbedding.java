package dev.ohmic.sparsify.pass;

import dev.ohmic.graph.run.AccuracyException;
import dev.ohmic.solvers.internal.projection.Embedding;
import java.io.Serializable;
import java.util.Locale;

/**
 * Gives the resistance of any edge of a streamed graph, in memory that depends on the vertices alone. It holds no edges,
 * so the caller names one by its ends and its weight; for any other pair the answer has no meaning. Immutable. Its
 * serial form carries it between JVMs that run one version of Ohmic, and is not for storage.
 */
public final class StreamedEmbedding implements Serializable {
    private static final long serialVersionUID = 1;

    /** The absolute energy error of each solve. */
    static final double SOLVE_ERROR = 0.005;

    private final Embedding embedding;

    /** Each vertex's 2-edge-connected component. An edge between two of them is a bridge. */
    private final int[] pieceOf;

    private final int projections;
    private final double typicalError;

    StreamedEmbedding(Embedding embedding, int[] pieceOf, int projections, double typicalError) {
        this.embedding = embedding;
        this.pieceOf = pieceOf;
        this.projections = projections;
        this.typicalError = typicalError;
    }

    /** The effective resistance across an edge. A bridge's is exact. */
    public double resistance(int source, int target, double weight) {
        double resistance = leverage(source, target, weight) / weight;
        if (!Double.isFinite(resistance)) {
            throw new AccuracyException(
                    "the resistance at weight " + weight + " is outside the range of doubles; scale the weights up",
                    resistance,
                    0);
        }
        return resistance;
    }

    /** An edge's weight times its resistance: at most 1, and exactly 1 for a bridge. */
    public double leverage(int source, int target, double weight) {
        if (source == target
                || Math.min(source, target) < 0
                || Math.max(source, target) >= embedding.vertexCount()
                || !(weight > 0 && weight < Double.POSITIVE_INFINITY)) {
            throw new IllegalArgumentException(
                    "no edge joins " + source + " to " + target + " with weight " + weight + ": each joins two of the "
                            + embedding.vertexCount() + " vertices with a positive, finite weight");
        }
        return pieceOf[source] == pieceOf[target]
                ? Math.min(1, weight * embedding.resistance(source, target, weight))
                : 1;
    }

    public int projections() {
        return projections;
    }

    /** An estimate, on the high side, of the root-mean-square relative error that the projection leaves on the edges. */
    public double typicalError() {
        return typicalError;
    }

    /** A proven bound on the fraction by which inexact solves move the square root of any resistance. */
    public double solveError() {
        return SOLVE_ERROR;
    }

    @Override
    public String toString() {
        return String.format(Locale.ROOT, "%d projections, typical error %.2g%%", projections, 100 * typicalError);
    }
}
