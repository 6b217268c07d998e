package dev.ohmic.sparsify.internal.sample;

import dev.ohmic.graph.WeightedGraph;
import dev.ohmic.graph.run.Seeds;
import dev.ohmic.solvers.internal.operator.ResidentLaplacian;
import java.util.random.RandomGenerator;

/**
 * The chance that a random walk is back at its start after three steps. Its reciprocal is about the size of the cliques
 * that a graph is made of, and it tells how many short cycles a sample will have.
 */
public final class ReturnChance {
    private static final int WALKS = 4000;

    private ReturnChance() {}

    /** An estimate from walks that start at vertices drawn evenly. */
    public static double of(ResidentLaplacian system, long seed) {
        WeightedGraph graph = system.graph();
        int[] vertexAt = system.forest().vertexAt;
        RandomGenerator random = Seeds.generator(Seeds.derive(seed, "walks"));
        double sum = 0;
        for (int walk = 0; walk < WALKS; walk++) {
            int start = random.nextInt(vertexAt.length);
            int last = vertexAt[system.randomNeighbour(system.randomNeighbour(start, random), random)];
            int edge = graph.edgeBetween(vertexAt[start], last);
            sum += edge < 0 ? 0 : graph.weight(edge) / graph.degree(last);
        }
        return sum / WALKS;
    }
}
