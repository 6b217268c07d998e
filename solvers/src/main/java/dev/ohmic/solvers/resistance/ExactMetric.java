package dev.ohmic.solvers.resistance;

import dev.ohmic.graph.WeightedGraph;
import dev.ohmic.graph.run.Execution;
import dev.ohmic.solvers.internal.elimination.ExactResistances;
import dev.ohmic.solvers.internal.elimination.SelectedInversion;
import java.util.stream.IntStream;

/** All resistances, in a square table for each component. */
final class ExactMetric extends ResistanceMetric {
    private final SelectedInversion.Table table;

    ExactMetric(WeightedGraph graph, Execution execution) {
        super(graph);
        ExactResistances.requireTable(graph.components().largestSize());
        table = SelectedInversion.table(graph, execution);
    }

    @Override
    double within(int u, int v) {
        return ExactResistances.requireInRange(table.between(u, v));
    }

    @Override
    public double[] totals() {
        return IntStream.range(0, graph.vertexCount())
                .mapToDouble(vertex -> ExactResistances.requireInRange(table.total(vertex)))
                .toArray();
    }

    @Override
    public Accuracy accuracy() {
        return Accuracy.ELIMINATED;
    }
}
