package dev.ohmic.sparsify.internal.filter;

import dev.ohmic.graph.WeightedGraph;
import dev.ohmic.graph.run.Execution;

/**
 * The simple rules that people use in place of a sparsifier, for comparison. Each ranks the edges and keeps the first at
 * their own weights. An edge's place is the better of those that its two ends give it. They promise nothing of cuts,
 * flows or connectivity, but can serve clustering and label spreading better than a sparsifier of the same size.
 */
public enum EdgeFilter {
    /**
     * The same number of edges at each vertex, the heaviest first, as in a nearest-neighbour graph. If all weights are
     * equal, Jaccard similarity takes their place.
     */
    STRONGEST,

    /**
     * At a vertex with d edges, the d^e whose ends have the most similar neighbourhoods (Satuluri, Parthasarathy and Ruan
     * 2011), with e set by the size. The similarity is the weighted Jaccard index.
     */
    LOCAL_JACCARD,

    /** At a vertex with d edges, the d^e that lead to the highest weighted degrees (Lindner and others 2015). */
    LOCAL_DEGREE,

    /**
     * The edges whose share of a vertex's weight is least likely under an even random split (Serrano, Boguna and
     * Vespignani 2009). It has little to go on in an unweighted graph.
     */
    DISPARITY;

    /** The subgraph of exactly this many edges, or the graph itself if it has no more. The seed only breaks ties. */
    public WeightedGraph apply(WeightedGraph graph, long edges, long seed, Execution execution) {
        if (edges < 0) {
            throw new IllegalArgumentException("the number of edges must not be negative, but is " + edges);
        }
        if (edges >= graph.edgeCount()) {
            return graph;
        }
        EdgeRanking ranking = new EdgeRanking(graph, seed, execution);
        double[] places = switch (this) {
            case STRONGEST -> ranking.byStrength();
            case LOCAL_JACCARD -> ranking.byLocalJaccard();
            case LOCAL_DEGREE -> ranking.byLocalDegree();
            case DISPARITY -> ranking.byDisparity();
        };
        return graph.subgraph(ranking.first((int) edges, places));
    }
}
