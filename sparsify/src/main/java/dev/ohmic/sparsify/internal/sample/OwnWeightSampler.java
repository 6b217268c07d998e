package dev.ohmic.sparsify.internal.sample;

import dev.ohmic.graph.WeightedGraph;
import dev.ohmic.graph.run.Execution;
import dev.ohmic.graph.run.Seeds;
import dev.ohmic.solvers.internal.operator.EdgeBuffer;
import dev.ohmic.solvers.internal.operator.EdgeOdds;
import dev.ohmic.solvers.internal.operator.LaplacianOperator;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * Draws edges that keep their own weights. Among edges of leverage l that are kept with chance p, the worst cut keeps about
 * p - sqrt(2 p l) of its weight. So each edge gets the chance that makes this one share, and the draw is steered so that every
 * vertex keeps the degree that those chances promise.
 */
public final class OwnWeightSampler {
    private static final int MOST_SCORES = 1 << 13;

    private OwnWeightSampler() {}

    /** The chance that an edge needs for every cut to keep a share. It may be above 1. */
    public static double chanceFor(double share, double leverage) {
        double root = Math.sqrt(leverage / 2) + Math.sqrt(leverage / 2 + share);
        return root * root;
    }

    /** A subgraph of exactly this many edges with the same components. The input must have more. */
    public static WeightedGraph draw(
            LaplacianOperator input, EdgeScores scorer, int size, long seed, Execution execution) {
        // A stream's pool is drawn by coins of our own, so that its edges come at their true weights.
        double flat = (double) size / input.edgeCount();
        EdgeOdds inPool = input.isInMemory() || 2 * flat >= 1
                ? EdgeOdds.CERTAIN
                : (u, v, weight) -> Math.min(1, 2 * flat + 4 * scorer.score(u, v, weight));
        long coins = Seeds.derive(seed, "pool");
        WeightedGraph pool = input.sample(
                inPool == EdgeOdds.CERTAIN
                        ? inPool
                        : (u, v, weight) ->
                                Seeds.uniform(coins, EdgeBuffer.key(u, v)) < inPool.of(u, v, weight) ? 1 : 0,
                seed,
                execution);
        double[] chances = scorer.scores(pool, execution);
        double[] present = new double[chances.length];
        Arrays.setAll(present, edge -> inPool.of(pool.source(edge), pool.target(edge), pool.weight(edge)));
        double share = shareFor(size, chances, present);
        Arrays.setAll(chances, edge -> chanceFor(share, chances[edge]) / present[edge]);
        double rate = Proxy.whole(pool, chances).rateFor(size);

        // Steering balances an edge's weight over its chance, which is its own weight if it is given their product.
        double[] expected = new double[chances.length];
        Arrays.setAll(
                expected, edge -> Math.max(Double.MIN_VALUE, pool.weight(edge) * Proxy.chance(rate * chances[edge])));
        Proxy proxy = Proxy.whole(pool.withWeights(expected), chances);
        boolean[] kept =
                Steering.choose(proxy, targets(input, pool, proxy.graph(), present), rate, size, seed, execution);
        Reconnection.apply(kept, proxy, input.forestGraph());
        return pool.subgraph(
                IntStream.range(0, kept.length).filter(edge -> kept[edge]).toArray());
    }

    /** The share for which the chances add up to a size, by bisection on a sample of the scores. */
    private static double shareFor(int size, double[] scores, double[] present) {
        int stride = Math.max(1, scores.length / MOST_SCORES);
        double low = 0;
        double high = 1;
        while (high - low > 1e-4) {
            double middle = (low + high) / 2;
            double sum = 0;
            for (int edge = 0; edge < scores.length; edge += stride) {
                sum += stride * Math.min(1, chanceFor(middle, scores[edge]) / present[edge]);
            }
            low = sum < size ? middle : low;
            high = sum < size ? high : middle;
        }
        return low;
    }

    /** Each vertex's expected degree, corrected by how far the pool over- or understates its true one. */
    private static double[] targets(
            LaplacianOperator input, WeightedGraph pool, WeightedGraph expected, double[] present) {
        double[] targets = new double[pool.vertexCount()];
        for (int edge = 0; edge < present.length; edge++) {
            targets[pool.source(edge)] += pool.weight(edge) / present[edge];
            targets[pool.target(edge)] += pool.weight(edge) / present[edge];
        }
        Arrays.setAll(targets, u -> targets[u] > 0 ? expected.degree(u) * (input.degree(u) / targets[u]) : 0);
        return targets;
    }
}
