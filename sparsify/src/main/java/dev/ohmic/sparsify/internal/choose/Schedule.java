package dev.ohmic.sparsify.internal.choose;

import dev.ohmic.graph.WeightedGraph;
import dev.ohmic.sparsify.internal.Policy;
import java.util.ArrayList;
import java.util.List;

/**
 * The rounds of one choice. The subgraph first grows to just under the budget, then swaps ever fewer edges, and at last
 * adds the rest across its weakest cuts. The last rounds only add, since a removal can leave a new weak cut.
 */
final class Schedule {
    // These are shares of the edges that the budget has beyond the starting forest.
    private static final double HELD_BACK = 0.03;
    private static final double FIRST_SWAP = 0.25;
    private static final double LAST_SWAP = 0.02;

    private static final double STEP = 0.15;
    private static final double LAST_STEP = 0.04;

    /**
     * One round.
     *
     * @param size the edges that the subgraph has afterwards
     * @param swaps the most edges to remove
     * @param powers 1 to look at a broad part of the spectrum's low end, and more to look at its very end
     * @param step the step size of the reweighting, or 0 for none
     * @param highBlocks the blocks of vectors that probe the high end for it
     */
    record Round(int size, int swaps, int powers, double step, int highBlocks) {}

    private Schedule() {}

    /** The rounds from a start to a budget, lengthened by a factor. */
    static List<Round> of(WeightedGraph graph, int start, int budget, double factor) {
        int edges = graph.edgeCount();
        double afforded = StrictMath.pow(Policy.USUAL_SIZE / ((double) edges + graph.vertexCount()), 0.25);
        double length = factor * Math.max(1 / Policy.LENGTH_RANGE, Math.min(Policy.LENGTH_RANGE, afforded));
        int extra = budget - start;
        int held = (int) Math.ceil(HELD_BACK * extra);
        List<Round> rounds = new ArrayList<>();
        // Where nearly all edges stay, there is little to choose, and the weights matter most.
        double choice = Math.min(1, (edges - budget) / (Policy.FULL_CHOICE * Math.max(1, edges - start)));
        // A short schedule saves first on growth, whose mistakes the swaps correct.
        int growing = count(Policy.GROWING_ROUNDS, length * Math.min(1, length) * choice);
        for (int round = 1; round <= growing; round++) {
            double share = (double) round / growing;
            int size = start + (int) Math.round((extra - held) * share * Math.sqrt(share));
            rounds.add(new Round(size, 0, 1, round == growing ? STEP : 0, 1));
        }
        int swapping = count(Policy.SWAPPING_ROUNDS, length * Math.sqrt(choice));
        for (int round = 0; round < swapping; round++) {
            double share = between(FIRST_SWAP, LAST_SWAP, round / (swapping - 1.0));
            int swaps = (int) Math.round(share * Math.min(extra, edges - budget));
            // Reweighting adds half to the cost of a round, and matters less than swaps do.
            rounds.add(new Round(budget - held, swaps, 1, round % 2 == 1 ? STEP : 0, 1));
        }
        int finishing = Math.max(Policy.FEWEST_FINISHING_ROUNDS, count(Policy.FINISHING_ROUNDS, length));
        for (int round = 1; round <= finishing; round++) {
            double share = (double) round / finishing;
            int size = budget - (int) (held * Math.max(0, 1 - share / 0.75));
            rounds.add(new Round(
                    size, 0, share < 0.3 ? 2 : 4, between(STEP, LAST_STEP, share), Policy.FINISHING_HIGH_BLOCKS));
        }
        return rounds;
    }

    private static int count(int usual, double length) {
        return (int) Math.max(Policy.FEWEST_ROUNDS, Math.round(usual * length));
    }

    private static double between(double first, double last, double share) {
        return first * StrictMath.pow(last / first, share);
    }
}
