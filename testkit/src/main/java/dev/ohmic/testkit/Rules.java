package dev.ohmic.testkit;

import org.jgrapht.Graph;
import org.jgrapht.Graphs;
import org.jgrapht.alg.connectivity.BiconnectivityInspector;
import org.jgrapht.graph.DefaultEdge;
import org.jgrapht.graph.SimpleGraph;

/** The constraints that every graph of an arbitrary satisfies, whether it is generated or shrunk. */
record Rules(Family family, int minVertices, int maxVertices, WeightRange weights) {
    /** The fewest edges of a dense graph. */
    static int denseEdges(int size) {
        return (size * (size - 1) + 2) / 3;
    }

    boolean allow(Shape shape) {
        if (shape.size() < minVertices) {
            return false;
        }
        boolean connected = new Network(shape.size(), shape.links()).roots().length == 1;
        return switch (family) {
            case CONNECTED -> connected;
            case DISCONNECTED -> !connected;
            case DENSE -> connected && shape.links().size() >= denseEdges(shape.size());
            case BRIDGED -> connected && hasBridge(shape);
            case WIDELY_WEIGHTED -> connected && has(shape, weights.lowest()) && has(shape, weights.highest());
        };
    }

    private static boolean has(Shape shape, double weight) {
        return shape.links().stream().anyMatch(link -> link.weight() == weight);
    }

    private static boolean hasBridge(Shape shape) {
        Graph<Integer, DefaultEdge> graph = new SimpleGraph<>(DefaultEdge.class);
        shape.links().forEach(link -> Graphs.addEdgeWithVertices(graph, link.u(), link.v()));
        return !new BiconnectivityInspector<>(graph).getBridges().isEmpty();
    }
}
