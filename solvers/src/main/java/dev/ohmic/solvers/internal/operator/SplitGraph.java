package dev.ohmic.solvers.internal.operator;

import dev.ohmic.graph.WeightedGraph;
import dev.ohmic.graph.run.Execution;
import dev.ohmic.solvers.internal.forest.Bridges;
import dev.ohmic.solvers.internal.scan.SurveyedEdges;
import dev.ohmic.sparsify.pass.EdgePasses;

/**
 * A graph as its bridges and an operator for the rest. No current between two vertices on one side crosses a bridge, so
 * a bridge has leverage exactly 1, and the rest can be solved, sampled and measured as if the bridges were not there.
 */
public final class SplitGraph {
    private final WeightedGraph bridges;
    private final LaplacianOperator rest;

    /** The reading that found the bridges, and any before it. */
    private final int earlierPasses;

    public SplitGraph(WeightedGraph bridges, LaplacianOperator rest, int earlierPasses) {
        this.bridges = bridges;
        this.rest = rest;
        this.earlierPasses = earlierPasses;
    }

    /** Splits a graph in memory. */
    public static SplitGraph of(WeightedGraph graph, long seed, Execution execution) {
        Bridges split = new Bridges(graph, execution);
        return new SplitGraph(
                graph.subgraph(split.edges()),
                ResidentLaplacian.of(split.core(), split.coreForest(), seed, execution),
                2);
    }

    /** Splits a graph that is read in passes. */
    public static SplitGraph of(EdgePasses edges, long seed, Execution execution) {
        return new SurveyedEdges(edges, seed, execution).split(seed, execution);
    }

    /** An operator whose bridges, if it has any, are left in it to be treated like its other edges. */
    public static SplitGraph whole(LaplacianOperator graph) {
        return new SplitGraph(WeightedGraph.builder(graph.vertexCount()).build(), graph, 0);
    }

    /** The bridges, as a graph on all the vertices. */
    public WeightedGraph bridges() {
        return bridges;
    }

    /** The graph without its bridges, on the same vertices. */
    public LaplacianOperator rest() {
        return rest;
    }

    public long edgeCount() {
        return bridges.edgeCount() + rest.edgeCount();
    }

    public int componentCount() {
        return rest.forest().componentCount() - bridges.edgeCount();
    }

    /** How often the edges have been read so far. */
    public long passes() {
        return earlierPasses + rest.passes();
    }

    /** A subgraph of the rest, with its weights times a scale, and the bridges at their own. */
    public WeightedGraph withBridges(WeightedGraph part, double scale) {
        if (scale == 1 && bridges.edgeCount() == 0) {
            return part;
        }
        EdgeBuffer edges = EdgeBuffer.of(part);
        for (int edge = 0; edge < edges.size; edge++) {
            edges.weights[edge] *= scale;
        }
        return edges.addAll(EdgeBuffer.of(bridges)).toGraph(rest.vertexCount());
    }

    /** The whole graph in memory, which may take a pass. */
    public WeightedGraph load(Execution execution) {
        EdgeBuffer.requireWithinLimit(edgeCount());
        return withBridges(rest.sample(EdgeOdds.CERTAIN, 0, execution), 1);
    }
}
