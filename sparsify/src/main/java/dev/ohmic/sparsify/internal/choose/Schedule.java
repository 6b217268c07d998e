package dev.ohmic.sparsify.internal.choose;

import dev.ohmic.graph.WeightedGraph;
import java.util.ArrayList;
import java.util.List;

/**
 * The rounds of one choice. The subgraph first grows to just under the budget, then swaps ever fewer edges, and at last
 * spends what it held back on its worst places. The last rounds only add, since a removal can leave a new weak place.
 */
final class Schedule {
    private static final int GROWING = 7;
    private static final int SWAPPING = 12;
    private static final int FINISHING = 6;

    /** The vertices and edges of a graph that gets those rounds. Smaller ones can afford more, and larger get fewer. */
    private static final double USUAL_SIZE = 160_000;

    // These are shares of the edges that the budget has beyond the starting forest.
    private static final double HELD_BACK = 0.03;
    private static final double FIRST_SWAP = 0.25;
    private static final double LAST_SWAP = 0.02;

    private static final double PACE = 0.15;
    private static final double LAST_PACE = 0.04;

    /**
     * One round.
     *
     * @param size the edges that the subgraph has afterwards
     * @param swaps the most edges to remove
     * @param powers 1 to look at a broad part of the spectrum's low end, and more to look at its very end
     * @param pace the step of the reweighting, or 0 for none
     */
    record Round(int size, int swaps, int powers, double pace) {}

    private Schedule() {}

    /** The rounds from a start to a budget, drawn out by a factor. */
    static List<Round> of(WeightedGraph graph, int start, int budget, double factor) {
        int edges = graph.edgeCount();
        double afforded = StrictMath.pow(USUAL_SIZE / ((double) edges + graph.vertexCount()), 0.25);
        double length = factor * Math.max(0.5, Math.min(2, afforded));
        int extra = budget - start;
        int held = (int) Math.ceil(HELD_BACK * extra);
        List<Round> rounds = new ArrayList<>();
        int growing = count(GROWING, length);
        for (int round = 1; round <= growing; round++) {
            double share = (double) round / growing;
            int size = start + (int) Math.round((extra - held) * share * Math.sqrt(share));
            rounds.add(new Round(size, 0, 1, round == growing ? PACE : 0));
        }
        int swapping = count(SWAPPING, length);
        for (int round = 0; round < swapping; round++) {
            double share = between(FIRST_SWAP, LAST_SWAP, round / (swapping - 1.0));
            int swaps = (int) Math.round(share * Math.min(extra, edges - budget));
            // Reweighting nearly doubles the cost of a round, and matters less than swaps do.
            rounds.add(new Round(budget - held, swaps, 1, round % 2 == 1 ? PACE : 0));
        }
        int finishing = count(FINISHING, length);
        for (int round = 1; round <= finishing; round++) {
            double share = (double) round / finishing;
            int size = budget - (int) (held * Math.max(0, 1 - share / 0.75));
            rounds.add(new Round(size, 0, share < 0.3 ? 2 : 4, between(PACE, LAST_PACE, share)));
        }
        return rounds;
    }

    private static int count(int usual, double length) {
        return (int) Math.max(3, Math.round(usual * length));
    }

    private static double between(double first, double last, double share) {
        return first * StrictMath.pow(last / first, share);
    }
}
