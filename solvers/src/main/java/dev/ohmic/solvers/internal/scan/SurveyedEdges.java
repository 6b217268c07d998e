package dev.ohmic.solvers.internal.scan;

import dev.ohmic.graph.WeightedGraph;
import dev.ohmic.graph.run.Execution;
import dev.ohmic.graph.run.Seeds;
import dev.ohmic.solvers.internal.operator.EdgeBuffer;
import dev.ohmic.solvers.internal.operator.SplitGraph;
import dev.ohmic.sparsify.pass.EdgePasses;

/** Edges that have been checked, and whose spanning forest and bridges are known. Their operators are made from this. */
public final class SurveyedEdges {
    private final EdgePasses edges;
    private final Survey.Split forest;
    private final int mostNeighbours;
    private final int passes;

    /** Takes one pass, and more if the edges do not come in rising order. */
    public SurveyedEdges(EdgePasses edges, long seed, Execution execution) {
        execution.report("passes", 0, -1);
        Survey survey = new Survey(edges.vertexCount(), Seeds.derive(seed, "bridges"));
        Survey.State surveyed = edges.run(survey);
        if (surveyed.edges != edges.edgeCount()) {
            throw new IllegalArgumentException(
                    "edgeCount() is " + edges.edgeCount() + ", but a pass met " + surveyed.edges);
        }
        this.edges = edges;
        passes = 1 + (surveyed.rising ? 0 : Repeats.requireNone(edges));
        forest = survey.finish(surveyed, execution);
        mostNeighbours = surveyed.mostNeighbours();
    }

    /** A maximum spanning forest, with the bridges. */
    public WeightedGraph tree() {
        return EdgeBuffer.of(forest.forest())
                .addAll(EdgeBuffer.of(forest.bridges()))
                .toGraph(edges.vertexCount());
    }

    /** The operator of all the edges. */
    public ScannedLaplacian whole(long seed, Execution execution) {
        return new ScannedLaplacian(edges, tree(), mostNeighbours, seed, execution);
    }

    /** The bridges, and the operator of the other edges. */
    public SplitGraph split(long seed, Execution execution) {
        WeightedGraph bridges = forest.bridges();
        EdgePasses rest = bridges.edgeCount() == 0
                ? edges
                : new WithoutBridges(edges, forest.forest().components(), bridges.edgeCount());
        return new SplitGraph(
                bridges, new ScannedLaplacian(rest, forest.forest(), mostNeighbours, seed, execution), passes);
    }
}
