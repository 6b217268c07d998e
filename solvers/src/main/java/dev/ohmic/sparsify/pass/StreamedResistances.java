package dev.ohmic.sparsify.pass;

import dev.ohmic.graph.EdgeSource;
import dev.ohmic.graph.run.AccuracyException;
import dev.ohmic.graph.run.Execution;
import dev.ohmic.graph.run.Seeds;
import dev.ohmic.solvers.internal.operator.LaplacianOperator;
import dev.ohmic.solvers.internal.operator.SplitGraph;
import dev.ohmic.solvers.internal.projection.Embedding;
import dev.ohmic.solvers.internal.projection.Projection;
import dev.ohmic.solvers.internal.scan.SumFold;
import dev.ohmic.solvers.resistance.Resistances;
import java.util.Objects;
import java.util.stream.IntStream;

/**
 * Estimates the effective resistances of edges that need not fit in memory. Immutable.
 *
 * <pre>{@code
 * StreamedEmbedding embedding = StreamedResistances.projections(64).seed(7).embed(passes);
 * embedding.resistance(source, target, weight);
 * }</pre>
 *
 * <p>This is the projection of Spielman and Srivastava (2011), for what the degrees do not already give. Its solves are on
 * the whole graph, and each is proven accurate. Every eight projections take some ten to forty passes, and the result
 * holds 8 bytes a vertex for each projection.
 */
public final class StreamedResistances {
    private static final int DEFAULT_PROJECTIONS = 64;

    private final int projections;
    private final long seed;
    private final Execution execution;

    private StreamedResistances(int projections, long seed, Execution execution) {
        this.projections = projections;
        this.seed = seed;
        this.execution = execution;
    }

    /** Estimates from 64 projections. */
    public static StreamedResistances defaults() {
        return projections(DEFAULT_PROJECTIONS);
    }

    /** Estimates from this many projections. Their typical relative error is at most sqrt(2 / count). */
    public static StreamedResistances projections(int count) {
        if (count < 1 || count > Resistances.MAX_PROJECTIONS) {
            throw new IllegalArgumentException(
                    "projections must be from 1 to " + Resistances.MAX_PROJECTIONS + ", not " + count);
        }
        return new StreamedResistances(count, Seeds.DEFAULT, Execution.defaults());
    }

    public StreamedResistances seed(long newSeed) {
        return new StreamedResistances(projections, newSeed, execution);
    }

    public StreamedResistances execution(Execution newExecution) {
        return new StreamedResistances(projections, seed, Objects.requireNonNull(newExecution, "execution"));
    }

    /** Embeds edges that follow the rules of {@link EdgePasses}, as those from a graph reader do. */
    public StreamedEmbedding embed(EdgeSource edges) {
        return embed(EdgePasses.of(edges, execution));
    }

    /**
     * The same, with the passes run by any engine.
     *
     * @throws AccuracyException if the weights are spread too widely for doubles
     */
    public StreamedEmbedding embed(EdgePasses passes) {
        LaplacianOperator rest = SplitGraph.of(passes, seed, execution).rest();
        int[] pieceOf = IntStream.range(0, passes.vertexCount())
                .map(rest.forestGraph().components()::of)
                .toArray();
        if (rest.edgeCount() == 0) {
            return new StreamedEmbedding(Embedding.ofDegrees(pieceOf.length, vertex -> 0), pieceOf, projections, 0);
        }
        Embedding embedding =
                new Projection(rest, StreamedEmbedding.SOLVE_ERROR, seed, execution).embed(0, projections);
        double meanSquareShare = passes.run(new SquaredShares(embedding, pieceOf))[0] / passes.edgeCount();
        return new StreamedEmbedding(embedding, pieceOf, projections, Math.sqrt(2.0 / projections * meanSquareShare));
    }

    /** Sums the square of the share of each resistance that is estimated. */
    private static final class SquaredShares implements SumFold {
        private static final long serialVersionUID = 1;

        private final Embedding embedding;
        private final int[] pieceOf;

        SquaredShares(Embedding embedding, int[] pieceOf) {
            this.embedding = embedding;
            this.pieceOf = pieceOf;
        }

        @Override
        public double[] start() {
            return new double[1];
        }

        @Override
        public void add(double[] state, int[] sources, int[] targets, double[] weights, int count) {
            for (int at = 0; at < count; at++) {
                if (pieceOf[sources[at]] == pieceOf[targets[at]]) {
                    double share = embedding.estimatedShare(sources[at], targets[at], weights[at]);
                    state[0] += share * share;
                }
            }
        }
    }

    public long seed() {
        return seed;
    }

    public Execution execution() {
        return execution;
    }
}
