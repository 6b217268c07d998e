package dev.ohmic.sparsify.internal.sample;

import dev.ohmic.graph.WeightedGraph;
import dev.ohmic.graph.run.Execution;
import dev.ohmic.solvers.internal.operator.LaplacianOperator;
import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;

/** Draws by leverage so that degrees stay true and components stay whole. */
public final class BalancedSampler {
    private BalancedSampler() {}

    /** A sample with exactly this many of a proxy's edges, from a spanning forest's to all. */
    public static WeightedGraph draw(LaplacianOperator input, Proxy proxy, int size, long seed) {
        double rate = proxy.rateFor(size);
        double[] degrees = input.degrees();
        boolean[] kept = Steering.choose(proxy, degrees, rate, size, seed);
        Reconnection.apply(kept, proxy, input.forestGraph());
        return weigh(proxy, kept, rate, size, degrees, chance -> 1 - chance);
    }

    /** This many of a sample's edges, mostly its heavier ones, with the degrees that it had. It may split a component. */
    public static WeightedGraph thin(
            WeightedGraph sample, EdgeScores scorer, int size, long seed, Execution execution) {
        Proxy supply = Proxy.ofSample(sample, scorer, execution);
        double rate = supply.rateFor(size);
        double[] degrees = new double[sample.vertexCount()];
        Arrays.setAll(degrees, sample::degree);
        return weigh(supply, Steering.choose(supply, degrees, rate, size, seed), rate, size, degrees, chance -> 1);
    }

    private static WeightedGraph weigh(
            Proxy proxy, boolean[] kept, double rate, int size, double[] degrees, DoubleUnaryOperator freedom) {
        int[] edges = new int[size];
        for (int edge = 0, count = 0; edge < kept.length; edge++) {
            if (kept[edge]) {
                edges[count++] = edge;
            }
        }
        double[] chances = new double[size];
        double[] weights = new double[size];
        for (int at = 0; at < size; at++) {
            chances[at] = Proxy.chance(rate * proxy.score(edges[at]));
            weights[at] = proxy.graph().weight(edges[at]) / chances[at];
        }
        return new DegreeFit(
                        proxy.graph().subgraph(edges, weights), edge -> freedom.applyAsDouble(chances[edge]), degrees)
                .apply();
    }
}
