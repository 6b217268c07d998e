package dev.ohmic.analytics.internal;

import dev.ohmic.graph.WeightedGraph;
import java.util.Arrays;
import java.util.Comparator;
import java.util.PriorityQueue;
import java.util.stream.IntStream;

/**
 * Lets vertices that a linear method has not reached follow one that it has. Influence falls geometrically along a
 * path, and soon passes under any tolerance. There the strongest single path stands in for the sum over all, and is
 * found by Dijkstra's method on logarithms, which cannot underflow.
 */
final class Inheritance {
    static final int NONE = -1;

    private record Offer(int vertex, int donor, double logStrength) {}

    private Inheritance() {}

    /**
     * The vertex that each one follows: itself if it has a strength, and {@link #NONE} if its component has none.
     *
     * @param strengths positive for the vertices that are settled, and 0 for the rest
     * @param decay the factor for each step, beside the edge's normalised weight
     */
    static int[] donors(WeightedGraph graph, double[] strengths, double decay) {
        int n = graph.vertexCount();
        int[] donors = new int[n];
        Arrays.setAll(donors, vertex -> strengths[vertex] > 0 ? vertex : NONE);
        if (IntStream.of(donors).noneMatch(donor -> donor == NONE)) {
            return donors;
        }
        int[] open = IntStream.range(0, graph.edgeCount())
                .filter(edge -> donors[graph.source(edge)] == NONE || donors[graph.target(edge)] == NONE)
                .toArray();
        // Slot 2i is open edge i as seen from its source, and slot 2i + 1 from its target.
        int[] firstSlot = new int[n];
        int[] nextSlot = new int[2 * open.length];
        Arrays.fill(firstSlot, NONE);
        for (int slot = 0; slot < nextSlot.length; slot++) {
            int vertex = slot % 2 == 0 ? graph.source(open[slot / 2]) : graph.target(open[slot / 2]);
            nextSlot[slot] = firstSlot[vertex];
            firstSlot[vertex] = slot;
        }
        double[] best = new double[n];
        Arrays.setAll(best, vertex -> StrictMath.log(strengths[vertex]));
        PriorityQueue<Offer> offers =
                new PriorityQueue<>(Comparator.comparingDouble((Offer offer) -> -offer.logStrength())
                        .thenComparingInt(Offer::vertex));
        IntStream.range(0, n)
                .filter(vertex -> donors[vertex] != NONE && firstSlot[vertex] != NONE)
                .forEach(vertex -> offers.add(new Offer(vertex, vertex, best[vertex])));
        while (!offers.isEmpty()) {
            Offer offer = offers.remove();
            int vertex = offer.vertex();
            if (offer.logStrength() < best[vertex]) {
                continue;
            }
            donors[vertex] = offer.donor();
            for (int slot = firstSlot[vertex]; slot != NONE; slot = nextSlot[slot]) {
                int edge = open[slot / 2];
                int other = slot % 2 == 0 ? graph.target(edge) : graph.source(edge);
                double strength = offer.logStrength() + StrictMath.log(decay) + logNormalisedWeight(graph, edge);
                if (donors[other] == NONE && strength > best[other]) {
                    best[other] = strength;
                    offers.add(new Offer(other, offer.donor(), strength));
                }
            }
        }
        return donors;
    }

    private static double logNormalisedWeight(WeightedGraph graph, int edge) {
        return StrictMath.log(graph.weight(edge))
                - (StrictMath.log(graph.degree(graph.source(edge))) + StrictMath.log(graph.degree(graph.target(edge))))
                        / 2;
    }
}
