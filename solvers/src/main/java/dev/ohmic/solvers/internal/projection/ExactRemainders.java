package dev.ohmic.solvers.internal.projection;

import dev.ohmic.graph.WeightedGraph;
import dev.ohmic.graph.run.Execution;
import dev.ohmic.solvers.internal.Policy;
import dev.ohmic.solvers.internal.elimination.ExactResistances;
import dev.ohmic.solvers.internal.operator.LaplacianOperator;
import java.util.Arrays;
import java.util.Optional;

/** What each edge's exact resistance has beyond its degree term. Immutable. */
final class ExactRemainders {

    private final WeightedGraph graph;
    private final double[] remainders;

    private ExactRemainders(WeightedGraph graph, double[] resistances, Embedding degrees) {
        this.graph = graph;
        remainders = resistances;
        Arrays.setAll(remainders, edge -> {
            double known = degrees.degreeTerm(graph.source(edge), graph.target(edge), graph.weight(edge));
            return Math.max(0, resistances[edge] - known);
        });
    }

    static Optional<ExactRemainders> ifCheaper(
            LaplacianOperator operator, Embedding degrees, int projections, Execution execution) {
        if (!operator.isInMemory()
                || operator.edgeCount() > Policy.DENSEST_ELIMINATED * operator.rank()
                || (operator.rank() > Policy.SMALL_EXPANDER
                        && operator.standIn().isShallow())) {
            return Optional.empty();
        }
        WeightedGraph graph = operator.standIn().graph();
        return ExactResistances.ofEdgesIfCheaper(graph, projections, execution)
                .map(resistances -> new ExactRemainders(graph, resistances, degrees));
    }

    /** Zero for a pair that is no edge. */
    double between(int u, int v) {
        int edge = graph.edgeBetween(u, v);
        return edge < 0 ? 0 : remainders[edge];
    }
}
