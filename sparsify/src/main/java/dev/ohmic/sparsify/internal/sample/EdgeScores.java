package dev.ohmic.sparsify.internal.sample;

import dev.ohmic.graph.WeightedGraph;
import dev.ohmic.graph.run.AccuracyException;
import dev.ohmic.graph.run.Execution;
import dev.ohmic.solvers.internal.operator.EdgeOdds;
import dev.ohmic.solvers.internal.operator.LaplacianOperator;
import dev.ohmic.solvers.internal.projection.Embedding;
import dev.ohmic.solvers.internal.projection.Projection;
import dev.ohmic.sparsify.internal.Policy;
import dev.ohmic.sparsify.internal.input.FixedEdges;
import java.io.Serializable;
import java.util.Arrays;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import org.jspecify.annotations.Nullable;

/** The leverage of any edge, from an embedding, and the score by which balanced sampling draws it. */
public final class EdgeScores implements Serializable {
    private static final long serialVersionUID = 1;

    /** Moves the root of a resistance by at most this share, and on nearly every edge by far less. */
    private static final double SOLVE_ERROR = 0.2;

    /** Balancing cannot help an edge whose resistance is not in its ends' degrees, so it is drawn this much more often. */
    private static final double REMOTE_BOOST = 4;

    /** A faint vertex beside heavy ones adds little to any row, but needs a few edges for its own degree. */
    private static final double LEAST_GAIN = 0.5;

    /** The score of a fixed edge, which every rate keeps. */
    private static final double CERTAIN = 1e30;

    /**
     * A weak cut is one direction, in which a proxy's error adds to a sample's in full and not in quadrature. Few edges cross
     * such cuts, so a proxy can afford this much more of them.
     */
    private static final double REMOTE_BOOST_IN_PROXY = 40;

    private static final int STRONGEST = Integer.MAX_VALUE;

    private final Embedding embedding;
    /** For each vertex, the reciprocal of the root of its degree, and then its share of the total leverage. */
    private final double[] vertexTerms;

    private final int level;
    private final @Nullable EdgeOdds fixed;

    private EdgeScores(Embedding embedding, double[] vertexTerms, int level, @Nullable EdgeOdds fixed) {
        this.embedding = embedding;
        this.vertexTerms = vertexTerms;
        this.level = level;
        this.fixed = fixed;
    }

    /** Scores from the degrees alone, which understate the true ones and need no solve. */
    public static EdgeScores ofDegrees(WeightedGraph graph) {
        return new EdgeScores(
                Embedding.ofDegrees(graph.vertexCount(), graph::degree), vertexTerms(graph, graph::degree), 0, null);
    }

    /**
     * Takes exact resistances where those are cheaper, and otherwise projects a graph's stand-in. One block of projections is
     * enough if the degrees give a fair share of every forest edge's resistance: the forest crosses every cut, so no weak one
     * can hide from it.
     */
    public static EdgeScores of(LaplacianOperator graph, long seed, Execution execution) {
        execution.report("resistances", 0, -1);
        double[] terms = vertexTerms(graph.standIn().graph(), graph::degree);
        Embedding degrees = Embedding.ofDegrees(graph.vertexCount(), graph::degree);
        try {
            Optional<Embedding> exact = degrees.exactOnEdges(graph, Policy.PROJECTIONS_WITH_WEAK_CUTS, execution);
            if (exact.isPresent()) {
                return new EdgeScores(exact.get(), terms, STRONGEST, null);
            }

            Projection projection =
                    new Projection(graph.standIn().forOneBlock(execution), SOLVE_ERROR, seed, execution);
            Embedding embedding = degrees.plus(projection.embed(0, Projection.BLOCK));
            if (hasWeakCut(embedding, graph)) {
                embedding = embedding.plus(projection.embed(Projection.BLOCK, Policy.PROJECTIONS_WITH_WEAK_CUTS));
                return new EdgeScores(embedding, terms, STRONGEST, null);
            }
            return new EdgeScores(embedding, terms, projection.suitableLevel(), null);
        } catch (AccuracyException failure) {
            // The projection's advice, to ask for exact resistances, is of no use here.
            throw beyondDoubles(failure.reached(), failure.requested());
        }
    }

    /** A vertex's share is half the leverage of its edges, as far as the degrees give it. Those of a hub add up. */
    private static double[] vertexTerms(WeightedGraph graph, IntToDoubleFunction degree) {
        double[] terms = new double[2 * graph.vertexCount()];
        for (int vertex = 0; vertex < graph.vertexCount(); vertex++) {
            terms[2 * vertex] = 1 / Math.sqrt(degree.applyAsDouble(vertex));
            terms[2 * vertex + 1] = 0.5;
        }
        for (int edge = 0; edge < graph.edgeCount(); edge++) {
            int u = 2 * graph.source(edge);
            int v = 2 * graph.target(edge);
            double half = graph.weight(edge) / 2;
            terms[u + 1] += half * terms[v] * terms[v];
            terms[v + 1] += half * terms[u] * terms[u];
        }
        return terms;
    }

    private static boolean hasWeakCut(Embedding embedding, LaplacianOperator graph) {
        WeightedGraph standIn = graph.standIn().graph();
        return Arrays.stream(graph.standIn().forest().parentEdge)
                .filter(edge -> edge >= 0)
                .anyMatch(edge ->
                        embedding.estimatedShare(standIn.source(edge), standIn.target(edge), standIn.weight(edge))
                                > 1 - Policy.LEAST_LOCAL_SHARE);
    }

    /** These scores, but with the fixed edges always kept. */
    public EdgeScores keeping(FixedEdges edges) {
        return edges.count() == 0 ? this : new EdgeScores(embedding, vertexTerms, level, edges.odds());
    }

    /** The level of the first preconditioner that sees the graph's weak cuts in few steps. */
    public int preconditionerLevel() {
        return level;
    }

    /** The error for weights whose edges cannot be scored. */
    public static AccuracyException beyondDoubles(double reached, double requested) {
        return new AccuracyException(
                "the weights are spread too widely, or are all too small, to sparsify in double precision; drop the"
                        + " faintest edges, or scale the weights up",
                reached,
                requested);
    }

    public double leverage(int u, int v, double weight) {
        return Math.min(1, weight * embedding.resistance(u, v, weight));
    }

    /**
     * The leverage, adjusted for what balancing does. With the degrees right, an edge drawn with chance p adds a variance of
     * w^2 / (p d(u) d(v)) to the rows of both its ends. Each row counts by its vertex's share k of the leverage, and the
     * total is least when edges are drawn by sqrt(2 (k(u) + k(v)) / (d(u) d(v))) in place of 1/d(u) + 1/d(v).
     */
    public double score(int u, int v, double weight) {
        return score(u, v, weight, REMOTE_BOOST);
    }

    /** The score by which an edge is drawn into a proxy, which is never less. */
    double proxyScore(int u, int v, double weight) {
        return score(u, v, weight, REMOTE_BOOST_IN_PROXY);
    }

    private double score(int u, int v, double weight, double boost) {
        if (fixed != null && fixed.of(u, v, weight) > 0) {
            return CERTAIN;
        }
        double a = vertexTerms[2 * u];
        double b = vertexTerms[2 * v];
        double local = weight * embedding.degreeTerm(u, v, weight);
        double remote = weight * embedding.remainder(u, v);
        double gain = Math.max(
                LEAST_GAIN, Math.sqrt(2 * (vertexTerms[2 * u + 1] + vertexTerms[2 * v + 1])) / (a / b + b / a));
        double share = remote > 0 ? remote / (local + remote) : 0;
        return Math.max(
                Double.MIN_NORMAL,
                gain * local + remote * (1 + REMOTE_BOOST * share + (boost - REMOTE_BOOST) * share * share * share));
    }

    /** The score of every edge of a graph. */
    public double[] scores(WeightedGraph graph, Execution execution) {
        double[] scores = new double[graph.edgeCount()];
        execution.forRanges(scores.length, 1 << 14, (from, to) -> {
            for (int edge = from; edge < to; edge++) {
                scores[edge] = score(graph.source(edge), graph.target(edge), graph.weight(edge));
            }
        });
        return scores;
    }
}
