package dev.ohmic.testkit;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.jgrapht.Graph;
import org.jgrapht.Graphs;
import org.jgrapht.graph.DefaultWeightedEdge;
import org.jgrapht.graph.WeightedPseudograph;

/** A graph as plain arrays on the vertices {@code 0 .. n - 1}, for exchange with code that does not use JGraphT. */
public final class EdgeList {
    private final int vertexCount;
    private final List<Link> links;

    private EdgeList(int vertexCount, List<Link> links) {
        this.vertexCount = vertexCount;
        this.links = links;
    }

    /** A snapshot of an undirected graph, numbered in the order of {@code vertexSet()} and {@code edgeSet()}. */
    public static <V, E> EdgeList of(Graph<V, E> graph) {
        return of(graph, graph::getEdgeWeight);
    }

    /** The same, with weights from a function of the edges. */
    public static <V, E> EdgeList of(Graph<V, E> graph, ToDoubleFunction<? super E> weight) {
        VertexIndex<V> index = new VertexIndex<>(graph.vertexSet());
        return new EdgeList(index.size(), index.links(graph, weight));
    }

    /** A copy of the given edges. Loops and parallel edges are kept. */
    public static EdgeList of(int vertexCount, int[] sources, int[] targets, double[] weights) {
        if (vertexCount < 0) {
            throw new IllegalArgumentException("the vertex count must not be negative, but is " + vertexCount);
        }
        if (sources.length != targets.length || sources.length != weights.length) {
            throw new IllegalArgumentException("the arrays differ in length: " + sources.length + " sources, "
                    + targets.length + " targets and " + weights.length + " weights");
        }
        List<Link> links = new ArrayList<>();
        for (int edge = 0; edge < sources.length; edge++) {
            int u = sources[edge];
            int v = targets[edge];
            if (Math.min(u, v) < 0 || Math.max(u, v) >= vertexCount) {
                throw new IllegalArgumentException("edge " + edge + " joins " + u + " and " + v
                        + ", but the vertices are 0 to " + (vertexCount - 1));
            }
            links.add(new Link(u, v, Link.checkWeight(u, v, weights[edge])));
        }
        return new EdgeList(vertexCount, links);
    }

    /** The number of vertices, isolated ones included. */
    public int vertexCount() {
        return vertexCount;
    }

    /** A fresh array of each edge's source. */
    public int[] sources() {
        return links.stream().mapToInt(Link::u).toArray();
    }

    /** A fresh array of each edge's target. */
    public int[] targets() {
        return links.stream().mapToInt(Link::v).toArray();
    }

    /** A fresh array of each edge's weight. */
    public double[] weights() {
        return links.stream().mapToDouble(Link::weight).toArray();
    }

    /** A fresh JGraphT graph with these vertices and edges, in order. */
    public Graph<Integer, DefaultWeightedEdge> toGraph() {
        Graph<Integer, DefaultWeightedEdge> graph = new WeightedPseudograph<>(DefaultWeightedEdge.class);
        for (int vertex = 0; vertex < vertexCount; vertex++) {
            graph.addVertex(vertex);
        }
        links.forEach(link -> Graphs.addEdge(graph, link.u(), link.v(), link.weight()));
        return graph;
    }

    /** A comment with the sizes, then one {@code source target weight} line for each edge. */
    @Override
    public String toString() {
        return PrintedGraph.print(toGraph());
    }
}
