package dev.ohmic.lab.report;

import dev.ohmic.graph.WeightedGraph;
import dev.ohmic.graph.run.Execution;
import dev.ohmic.solvers.resistance.Resistances;
import dev.ohmic.sparsify.PreparedGraph;

/** An original that is in memory, and so stands in for itself. */
record WholeOriginal(PreparedGraph standIn) implements Original {
    /** Up to this many vertices, exact leverages cost less than the rest of the page. */
    private static final int EXACT_VERTICES = 1000;

    @Override
    public long edgeCount() {
        return edges().edgeCount();
    }

    @Override
    public WeightedGraph edges() {
        return standIn.graph();
    }

    @Override
    public double multiplicity(int edge) {
        return 1;
    }

    @Override
    public double[] leverages(Execution execution) {
        return hasExactLeverages()
                ? Resistances.exact().execution(execution).ofEdges(edges()).leverages()
                : standIn.leverages();
    }

    @Override
    public boolean hasExactLeverages() {
        return edges().vertexCount() <= EXACT_VERTICES;
    }

    @Override
    public double degree(int vertex) {
        return edges().degree(vertex);
    }

    @Override
    public double[] neighbourCounts() {
        return DegreePlots.neighbours(edges());
    }

    @Override
    public boolean isSampled() {
        return false;
    }
}
