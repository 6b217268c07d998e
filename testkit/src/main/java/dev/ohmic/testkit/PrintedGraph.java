package dev.ohmic.testkit;

import java.util.StringJoiner;
import java.util.function.Supplier;
import org.jgrapht.Graph;
import org.jgrapht.graph.SimpleWeightedGraph;
import org.jspecify.annotations.Nullable;

/** A graph that prints as an edge list, so that a failing sample can be pasted into a file. */
final class PrintedGraph<V, E> extends SimpleWeightedGraph<V, E> {
    private static final long serialVersionUID = 1;

    PrintedGraph(@Nullable Supplier<E> edgeSupplier) {
        super(null, edgeSupplier);
    }

    static <V, E> String print(Graph<V, E> graph) {
        StringJoiner lines = new StringJoiner("\n");
        // jqwik prints a sample on one line if it fits in 100 columns. This heading is long enough to prevent that.
        lines.add("# vertices: " + graph.vertexSet().size() + ", edges: "
                + graph.edgeSet().size() + "; each line below holds the source, the target and the weight of one edge");
        for (E edge : graph.edgeSet()) {
            lines.add(graph.getEdgeSource(edge) + " " + graph.getEdgeTarget(edge) + " " + graph.getEdgeWeight(edge));
        }
        for (V vertex : graph.vertexSet()) {
            if (graph.edgesOf(vertex).isEmpty()) {
                lines.add("# isolated: " + vertex);
            }
        }
        return lines.toString();
    }

    @Override
    public String toString() {
        return print(this);
    }
}
