package dev.ohmic.sparsify.internal.sample;

import dev.ohmic.graph.WeightedGraph;
import dev.ohmic.graph.run.Execution;
import dev.ohmic.solvers.internal.pencil.ExtremeFinder;
import dev.ohmic.solvers.internal.pencil.ExtremeSearch;
import dev.ohmic.sparsify.internal.input.FixedEdges;

/**
 * Improves a sample's weights by stochastic descent on the logarithm of lambdaMax / lambdaMin. One search
 * follows both ends of the spectrum throughout, a few steps a round. Each round lowers the edges that carry its top vectors
 * and raises those that carry its bottom ones. It never converges, on purpose: a mixture of many extreme eigenvectors
 * moves them all.
 */
public final class Reweighting {

    private static final int STEPS_A_ROUND = 4;

    /** The share of the spectrum's width that the first round tries to close. Later rounds try less, to shed noise. */
    private static final double FIRST_STEP_SIZE = 0.17;

    private static final double LARGEST_CHANGE = 0.25;
    private static final int GRAIN = 1 << 13;

    private Reweighting() {}

    /** Spends about so many products with the reference, going on from a search that has run on the sample. */
    public static WeightedGraph of(
            WeightedGraph sample,
            FixedEdges fixed,
            ExtremeFinder finder,
            ExtremeSearch search,
            int products,
            Execution execution) {
        int rounds = products / (STEPS_A_ROUND + 1);
        WeightedGraph current = sample;
        for (int round = 0; round < rounds; round++) {
            execution.report("reweighting", round, rounds);
            if (round > 0) {
                search.continueWith(finder.productOf(current));
                for (int step = 0; step < STEPS_A_ROUND; step++) {
                    search.step();
                }
            }
            // A long run spends more of its rounds on small steps.
            double left = StrictMath.pow(1 - (double) round / rounds, Math.min(2, 1 + rounds / 300.0));
            double stepSize = FIRST_STEP_SIZE * (left + 1.0 / rounds);
            current = fixed.withOthersScaled(current.withWeights(descend(current, search, stepSize, execution)), 1);
        }
        return current;
    }

    private static double[] descend(WeightedGraph graph, ExtremeSearch search, double stepSize, Execution execution) {

        double[] top = new double[graph.edgeCount()];
        double[] bottom = new double[top.length];
        execution.forRanges(top.length, GRAIN, (from, to) -> {
            for (int edge = from; edge < to; edge++) {
                top[edge] = graph.weight(edge) * search.topDrop(graph.source(edge), graph.target(edge));
                bottom[edge] = graph.weight(edge) * search.bottomDrop(graph.source(edge), graph.target(edge));
            }
        });
        double high = 0;
        double low = 0;
        double topSquares = 0;
        double bottomSquares = 0;
        for (int edge = 0; edge < top.length; edge++) {
            high += top[edge];
            low += bottom[edge];
            topSquares += top[edge] * top[edge];
            bottomSquares += bottom[edge] * bottom[edge];
        }
        // Polyak's step: it suits vectors on ten edges and on a million alike.
        double step =
                2 * stepSize * (high - low) / (high + low) / (topSquares / high / high + bottomSquares / low / low);
        double down = step > 0 ? step / high : 0;
        double up = step > 0 ? step / low : 0;
        double[] weights = new double[top.length];
        execution.forRanges(top.length, GRAIN, (from, to) -> {
            for (int edge = from; edge < to; edge++) {
                weights[edge] = graph.weight(edge) * Steering.exp(up * bottom[edge] - down * top[edge], LARGEST_CHANGE);
            }
        });
        return weights;
    }
}
