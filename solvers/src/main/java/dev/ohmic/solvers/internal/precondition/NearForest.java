package dev.ohmic.solvers.internal.precondition;

import dev.ohmic.graph.WeightedGraph;
import dev.ohmic.graph.run.Execution;
import dev.ohmic.solvers.internal.Policy;
import dev.ohmic.solvers.internal.elimination.Cost;
import dev.ohmic.solvers.internal.elimination.Fronts;
import dev.ohmic.solvers.internal.forest.Forest;
import java.util.Optional;

/** The factor of a sparsifier. One that is nearly a forest hardly fills in, and is then factored exactly. */
public final class NearForest {

    private NearForest() {}

    /** Whether a graph with the same components as the forest has few cycles. */
    public static boolean test(WeightedGraph graph, Forest forest) {
        return graph.edgeCount() <= Policy.DENSEST_FACTORED_EXACTLY * (graph.vertexCount() - forest.componentCount());
    }

    /** The exact factor in the forest's rows if it is cheap, and otherwise the approximate one. */
    public static Factor factor(String name, WeightedGraph graph, Forest forest, long seed, Execution execution) {
        Cost budget = new Cost(
                Cost.ofSolves(graph, Policy.SOLVES_FOR_EXACT_FACTOR),
                Policy.BYTES_PER_FACTORED_EDGE * graph.edgeCount() + (1 << 24));
        Optional<Fronts> fronts = test(graph, forest) ? Fronts.within(graph, budget, execution) : Optional.empty();
        return fronts.map(plan -> ExactCholesky.factor(name, plan, graph::weight, forest.rowOf, execution))
                .orElseGet(() -> Preconditioners.factorOf(name, graph, forest, seed, execution));
    }
}
