package dev.ohmic.sparsify.internal.sample;

import dev.ohmic.graph.WeightedGraph;
import dev.ohmic.graph.run.Execution;
import dev.ohmic.solvers.internal.operator.LaplacianOperator;

/** Draws by leverage so that degrees stay true and components stay whole. */
public final class BalancedSampler {
    private BalancedSampler() {}

    /** A sample with exactly this many of a proxy's edges, from a spanning forest's to all. */
    public static WeightedGraph draw(LaplacianOperator input, Proxy proxy, int size, long seed, Execution execution) {

        double rate = proxy.rateFor(size);
        double[] degrees = input.degrees();
        boolean[] kept = Steering.choose(proxy, degrees, rate, size, seed, execution);
        Reconnection.apply(kept, proxy, input.forestGraph());
        return weigh(proxy, kept, rate, size, degrees);
    }

    private static WeightedGraph weigh(Proxy proxy, boolean[] kept, double rate, int size, double[] degrees) {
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
        return new DegreeFit(proxy.graph().subgraph(edges, weights), edge -> 1 - chances[edge], degrees).apply();
    }
}
