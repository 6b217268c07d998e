package dev.ohmic.sparsify.internal.input;

import dev.ohmic.graph.WeightedGraph;
import dev.ohmic.graph.run.Execution;
import dev.ohmic.solvers.internal.operator.EdgeBuffer;
import dev.ohmic.solvers.internal.operator.EdgeOdds;
import dev.ohmic.solvers.internal.operator.SplitGraph;
import java.util.Arrays;
import java.util.stream.IntStream;

/** The edges of an input that every sparsifier must keep at their own weights, apart from the bridges. Immutable. */
public final class FixedEdges {
    public static final FixedEdges NONE =
            new FixedEdges(WeightedGraph.builder(0).build());

    private final WeightedGraph edges;

    private FixedEdges(WeightedGraph edges) {
        this.edges = edges;
    }

    /**
     * Looks the pairs up in an input, in one pass. Their given weights are not read.
     *
     * @param directed whether the input is a graph of copies, which changes only how a pair is named
     * @throws IllegalArgumentException if a pair is no edge
     */
    public static FixedEdges find(WeightedGraph pairs, boolean directed, SplitGraph split, Execution execution) {
        WeightedGraph found = split.rest().sample(new FixedEdges(pairs).odds(), 0, execution);
        IntStream.Builder places = IntStream.builder();
        for (int pair = 0; pair < pairs.edgeCount(); pair++) {
            int u = pairs.source(pair);
            int v = pairs.target(pair);
            if (found.edgeBetween(u, v) >= 0) {
                places.add(found.edgeBetween(u, v));
            } else if (split.bridges().edgeBetween(u, v) < 0) {
                throw new IllegalArgumentException(
                        "the fixed pair (" + u + ", " + (directed ? v - pairs.vertexCount() / 2 : v) + ") is not an "
                                + (directed ? "arc" : "edge") + " of the graph");
            }
        }
        return new FixedEdges(found.subgraph(places.build().toArray()));
    }

    public int count() {
        return edges.edgeCount();
    }

    /** How many more edges than a spanning forest's it takes to hold these, which is one for each of their cycles. */
    public int cycles() {
        return edges.edgeCount() - edges.vertexCount() + edges.components().count();
    }

    /** Odds of 1 for these edges and 0 for all others. */
    public EdgeOdds odds() {
        long[] keys = IntStream.range(0, count())
                .mapToLong(edge -> EdgeBuffer.key(edges.source(edge), edges.target(edge)))
                .sorted()
                .toArray();
        return (u, v, weight) -> Arrays.binarySearch(keys, EdgeBuffer.key(Math.min(u, v), Math.max(u, v))) >= 0 ? 1 : 0;
    }

    /** Their numbers in a graph that has them all. */
    public int[] placesIn(WeightedGraph graph) {
        return IntStream.range(0, count())
                .map(edge -> graph.edgeBetween(edges.source(edge), edges.target(edge)))
                .toArray();
    }

    /** A graph that has them all, with these edges at their own weights and the others times a factor. */
    public WeightedGraph withOthersScaled(WeightedGraph graph, double factor) {
        if (count() == 0 && factor == 1) {
            return graph;
        }
        double[] weights = new double[graph.edgeCount()];
        Arrays.setAll(weights, edge -> graph.weight(edge) * factor);
        int[] places = placesIn(graph);
        for (int edge = 0; edge < places.length; edge++) {
            weights[places[edge]] = edges.weight(edge);
        }
        return graph.withWeights(weights);
    }
}
