package dev.ohmic.sparsify.internal.sample;

import dev.ohmic.graph.WeightedGraph;
import dev.ohmic.graph.run.AccuracyException;
import dev.ohmic.graph.run.Execution;
import dev.ohmic.solvers.internal.operator.EdgeOdds;
import dev.ohmic.solvers.internal.operator.LaplacianOperator;
import dev.ohmic.solvers.internal.operator.ResidentLaplacian;
import dev.ohmic.solvers.internal.pencil.ExtremeFinder;
import dev.ohmic.solvers.internal.projection.Embedding;
import dev.ohmic.solvers.internal.projection.Projection;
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

    private static final int MOST_BLOCKS = 3;

    /** Balancing cannot help an edge whose resistance is not in its ends' degrees, so it is drawn this much more often. */
    private static final double REMOTE_BOOST = 3;

    /** The score of a fixed edge, which every rate keeps. */
    private static final double CERTAIN = 1e30;

    /**
     * A weak cut is one direction, in which a proxy's error adds to a sample's in full and not in quadrature. Few edges cross
     * such cuts, so a proxy can afford this much more of them.
     */
    private static final double REMOTE_BOOST_IN_PROXY = 40;

    /** What it takes to see the graph's smoothest directions. */
    private enum Reach {
        DEGREES,
        COMMUNITIES,
        FACTOR
    }

    private final Embedding embedding;
    private final double[] inverseRoots;
    private final Reach reach;
    private final @Nullable EdgeOdds fixed;

    private EdgeScores(Embedding embedding, double[] inverseRoots, Reach reach) {
        this(embedding, inverseRoots, reach, null);
    }

    private EdgeScores(Embedding embedding, double[] inverseRoots, Reach reach, @Nullable EdgeOdds fixed) {
        this.fixed = fixed;
        this.embedding = embedding;
        this.inverseRoots = inverseRoots;
        this.reach = reach;
    }

    /** Scores from the degrees alone, which understate the true ones and need no solve. */
    public static EdgeScores ofDegrees(int vertexCount, IntToDoubleFunction degree) {
        double[] inverseRoots = new double[vertexCount];
        Arrays.setAll(inverseRoots, vertex -> 1 / Math.sqrt(degree.applyAsDouble(vertex)));
        return new EdgeScores(Embedding.ofDegrees(vertexCount, degree), inverseRoots, Reach.DEGREES);
    }

    /**
     * Takes exact resistances where those are cheaper, and otherwise projects a graph's stand-in. One block of projections is
     * enough if the degrees give most of every forest edge's resistance: the forest crosses every cut, so no weak one
     * can hide from it.
     */
    public static EdgeScores of(LaplacianOperator graph, boolean measuring, long seed, Execution execution) {
        ResidentLaplacian standIn =
                measuring ? graph.standIn() : graph.standIn().forBriefWork();
        EdgeScores degrees = ofDegrees(graph.vertexCount(), graph::degree);
        try {
            Optional<Embedding> exact =
                    degrees.embedding.exactOnEdges(graph, MOST_BLOCKS * Projection.BLOCK, execution);
            if (exact.isPresent()) {
                return new EdgeScores(exact.get(), degrees.inverseRoots, Reach.FACTOR);
            }
            Projection projection = new Projection(standIn, SOLVE_ERROR, seed, execution);
            Embedding embedding = degrees.embedding.plus(projection.embed(0, Projection.BLOCK));
            Reach reach = Reach.DEGREES;
            if (!isLocal(embedding, graph.forestGraph())) {
                embedding = embedding.plus(projection.embed(Projection.BLOCK, MOST_BLOCKS * Projection.BLOCK));
                reach = Reach.COMMUNITIES;
            }
            return new EdgeScores(embedding, degrees.inverseRoots, projection.wasSlow() ? Reach.FACTOR : reach);
        } catch (AccuracyException failure) {
            // The projection's advice, to ask for exact resistances, is of no use here.
            throw beyondDoubles(failure.reached(), failure.requested());
        }
    }

    /** These scores, but with the edges that have positive odds always kept. */
    public EdgeScores keeping(EdgeOdds fixedEdges) {
        return new EdgeScores(embedding, inverseRoots, reach, fixedEdges);
    }

    /** The error for weights whose edges cannot be scored. */
    public static AccuracyException beyondDoubles(double reached, double requested) {
        return new AccuracyException(
                "the weights are spread too widely, or are all too small, to sparsify in double precision; drop the"
                        + " faintest edges, or scale the weights up",
                reached,
                requested);
    }

    private static boolean isLocal(Embedding embedding, WeightedGraph forest) {
        for (int edge = 0; edge < forest.edgeCount(); edge++) {
            if (embedding.estimatedShare(forest.source(edge), forest.target(edge), forest.weight(edge)) > 0.5) {
                return false;
            }
        }
        return true;
    }

    /** Sets a finder up with what the projection learnt: whether the degrees hide weak cuts, and the smooth vectors. */
    public ExtremeFinder inform(ExtremeFinder finder) {
        return switch (reach) {
            case DEGREES -> finder.hintedBy(embedding);
            case COMMUNITIES -> finder.beyondDegrees();
            case FACTOR -> finder.byFactor();
        };
    }

    /** Whether the degrees give most of every resistance, and no factor was needed. */
    public boolean isLocal() {
        return reach == Reach.DEGREES;
    }

    public double leverage(int u, int v, double weight) {
        return Math.min(1, weight * embedding.resistance(u, v, weight));
    }

    /**
     * The leverage, adjusted for what balancing does. With the degrees right, an edge perturbs only the entry between its
     * ends, and the norm of such noise is least when edges are drawn by (1/sqrt d(u) + 1/sqrt d(v))^2 / 2 in place of
     * 1/d(u) + 1/d(v).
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
        double a = inverseRoots[u];
        double b = inverseRoots[v];
        double local = weight * embedding.degreeTerm(u, v, weight);
        double remote = weight * embedding.remainder(u, v);
        double gain = (a + b) * (a + b) / (2 * (a * a + b * b));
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

    /** The edges of a graph that are expected when each is kept with probability {@code min(1, rate * score)}. */
    public double expectedSize(WeightedGraph graph, double rate, Execution execution) {
        return Proxy.sizeAt(scores(graph, execution), rate);
    }
}
