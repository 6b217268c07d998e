package dev.ohmic.sparsify;

import dev.ohmic.graph.WeightedGraph;
import dev.ohmic.graph.jgrapht.IndexedGraph;
import java.util.Arrays;
import java.util.OptionalInt;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.jgrapht.Graph;
import org.jgrapht.graph.AsUndirectedGraph;

/** Takes a user's own list of edges or arcs to the pipeline's graph, and the result back to places in that list. */
final class EdgeLists {
    private EdgeLists() {}

    static <V, E> Sparsified<V, E> sparsify(Graph<V, E> graph, ToDoubleFunction<? super E> weight, Settings settings) {
        boolean directed = settings.directed();
        if (directed && !graph.getType().isDirected()) {
            throw new IllegalArgumentException("directed(true) is set, but the graph is not directed");
        }
        if (!directed && !graph.getType().isUndirected()) {
            throw new IllegalArgumentException("the graph is directed; set directed(true) to keep its arcs as arcs, or"
                    + " pass JGraphTGraphs.undirected(graph), which merges reciprocal arcs");
        }
        IndexedGraph<V, E> indexed = IndexedGraph.of(directed ? new AsUndirectedGraph<>(graph) : graph, weight);
        int count = indexed.edges().size();
        int[] sources = IntStream.range(0, count).map(indexed::sourceAt).toArray();
        int[] targets = IntStream.range(0, count).map(indexed::targetAt).toArray();
        double[] weights =
                IntStream.range(0, count).mapToDouble(indexed::weightAt).toArray();
        Settings numbered = settings.with(builder -> builder.fixed = builder.fixed.numberedIn(indexed, directed));
        SparsifiedEdges kept = directed
                ? ofArcs(indexed.vertices().size(), sources, targets, weights, numbered)
                : ofEdges(indexed.weighted(), sources, targets, weights, numbered);
        return new Sparsified<>(graph, indexed, kept, directed);
    }

    static SparsifiedEdges sparsify(
            int vertexCount, int[] sources, int[] targets, double[] weights, Settings settings) {
        return settings.directed()
                ? ofArcs(vertexCount, sources, targets, weights, settings)
                : ofEdges(
                        WeightedGraph.of(vertexCount, sources, targets, weights), sources, targets, weights, settings);
    }

    private static SparsifiedEdges ofArcs(
            int vertexCount, int[] sources, int[] targets, double[] weights, Settings settings) {
        if (vertexCount > Integer.MAX_VALUE / 2) {
            throw new IllegalArgumentException(
                    "arcs need two copies of each vertex, and " + vertexCount + " are too many");
        }
        OptionalInt stray = IntStream.concat(Arrays.stream(sources), Arrays.stream(targets))
                .filter(end -> end < 0 || end >= vertexCount)
                .findFirst();
        if (stray.isPresent()) {
            throw new IllegalArgumentException(
                    "an arc has the end " + stray.getAsInt() + ", which is not among " + vertexCount + " vertices");
        }
        int[] inCopies =
                Arrays.stream(targets).map(target -> vertexCount + target).toArray();
        WeightedGraph copies = WeightedGraph.of(2 * vertexCount, sources, inCopies, weights);
        return ofEdges(copies, sources, inCopies, weights, settings);
    }

    /** Refuses a graph, or a part of one, that cannot be a graph of copies. */
    static void requireCopies(WeightedGraph graph) {
        int half = graph.vertexCount() / 2;
        if (graph.vertexCount() % 2 != 0
                || IntStream.range(0, graph.edgeCount())
                        .anyMatch(edge -> graph.source(edge) >= half || graph.target(edge) < half)) {
            throw new IllegalArgumentException(
                    "directed(true) is set, but this is no graph of copies, in which the arc from u to v joins vertex u to vertex n + v of 2n");
        }
    }

    private static SparsifiedEdges ofEdges(
            WeightedGraph graph, int[] sources, int[] targets, double[] weights, Settings settings) {
        Sparsification result = new PreparedGraph(graph, settings.seed(), settings.execution()).sparsify(settings);
        WeightedGraph fixed = settings.fixed().pairs(graph.vertexCount(), settings.directed());
        return new SparsifiedEdges(
                sources,
                targets,
                weights,
                result,
                place -> settings.keepsWeights() || fixed.edgeBetween(sources[place], targets[place]) >= 0,
                settings.seed());
    }
}
