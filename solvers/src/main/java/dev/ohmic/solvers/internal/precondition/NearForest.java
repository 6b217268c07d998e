package dev.ohmic.solvers.internal.precondition;

import dev.ohmic.graph.WeightedGraph;
import dev.ohmic.graph.run.Execution;
import dev.ohmic.solvers.internal.elimination.Cost;
import dev.ohmic.solvers.internal.elimination.Fronts;
import dev.ohmic.solvers.internal.forest.Forest;
import java.util.Optional;

/** The factor of a sparsifier. One that is nearly a forest hardly fills in, and is then factored exactly. */
public final class NearForest {
    /** With more edges than this for each in the forest, the order is seldom worth looking for. */
    private static final double DENSEST = 2;

    // The budget does not depend on the heap, so neither does the result.
    private static final double MOST_SOLVES = 8;
    private static final double MOST_BYTES_PER_EDGE = 400;

    private NearForest() {}

    /** Whether a graph with the same components as the forest has few cycles. */
    public static boolean test(WeightedGraph graph, Forest forest) {
        return graph.edgeCount() <= DENSEST * (graph.vertexCount() - forest.componentCount());
    }

    /** The exact factor in the forest's rows if it is cheap, and otherwise the approximate one. */
    public static Factor factor(String name, WeightedGraph graph, Forest forest, long seed, Execution execution) {
        Cost budget = new Cost(Cost.ofSolves(graph, MOST_SOLVES), MOST_BYTES_PER_EDGE * graph.edgeCount() + (1 << 24));
        Optional<Fronts> fronts = test(graph, forest) ? Fronts.within(graph, budget, execution) : Optional.empty();
        return fronts.map(plan -> ExactCholesky.factor(name, plan, graph::weight, forest.rowOf, execution))
                .orElseGet(() -> Ladder.factorOf(name, graph, forest, seed, execution));
    }
}
