package dev.ohmic.solvers.internal.meter;

import dev.ohmic.graph.WeightedGraph;
import dev.ohmic.graph.run.Seeds;
import java.util.HashMap;
import java.util.Map;

/**
 * Shares one failure probability among any number of Lanczos runs, and gives each a seed of its own. The runs that were
 * planned get equal shares, and a seed follows from the size of the graph. So a graph's bound does not depend on which
 * others were measured before it.
 */
final class Trials {
    record Trial(long seed, double riskPerEnd) {}

    private final double failureProbability;
    private final int planned;
    private final long seed;
    private final Map<Integer, Integer> runsBySize = new HashMap<>();
    private int runs;

    Trials(double failureProbability, int planned, long seed) {
        this.failureProbability = failureProbability;
        this.planned = planned;
        this.seed = seed;
    }

    Trial next(WeightedGraph graph) {
        runs++;
        // The planned runs take half, and the series of the later ones adds up to the other half.
        double share = runs <= planned ? 0.5 / planned : 0.5 * planned / (runs * (runs - 1.0));
        int repeat = runsBySize.merge(graph.edgeCount(), 1, Integer::sum);
        return new Trial(Seeds.derive(Seeds.derive(seed, graph.edgeCount()), repeat), failureProbability * share / 2);
    }

    /** A seed for work that proves nothing. */
    long seed() {
        return Seeds.derive(seed, "unproven");
    }

    double failureProbability() {
        return failureProbability;
    }
}
