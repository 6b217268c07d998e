package dev.ohmic.solvers.internal.scan;

import dev.ohmic.graph.run.Seeds;
import dev.ohmic.solvers.internal.forest.Forest;
import dev.ohmic.solvers.internal.operator.EdgeBuffer;
import dev.ohmic.solvers.internal.operator.EdgeOdds;
import java.util.Arrays;

/** Keeps a spanning forest at its own weights, and each other edge by its odds, at its weight over its chance. */
public final class SampleFold implements CollectingFold {
    private static final long serialVersionUID = 1;

    private final int[] parentOf;
    private final EdgeOdds odds;
    private final long seed;

    public SampleFold(Forest forest, EdgeOdds odds, long seed) {
        this.odds = odds;
        this.seed = seed;
        parentOf = new int[forest.rowOf.length];
        Arrays.setAll(parentOf, vertex -> {
            int parent = forest.parent[forest.rowOf[vertex]];
            return parent < 0 ? -1 : forest.vertexAt[parent];
        });
    }

    @Override
    public void add(EdgeBuffer state, int[] sources, int[] targets, double[] weights, int count) {
        for (int at = 0; at < count; at++) {
            int u = sources[at];
            int v = targets[at];
            double chance = parentOf[u] == v || parentOf[v] == u ? 1 : odds.of(u, v, weights[at]);
            if (Seeds.uniform(seed, EdgeBuffer.key(u, v)) < chance) {
                state.add(u, v, chance < 1 ? weights[at] / chance : weights[at]);
            }
        }
    }
}
