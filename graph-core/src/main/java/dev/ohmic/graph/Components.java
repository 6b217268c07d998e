package dev.ohmic.graph;

import dev.ohmic.graph.internal.DisjointSets;
import java.util.Arrays;

/** A graph's connected components, numbered in order of their lowest vertex. */
public final class Components {
    private final int[] componentOf;
    private final int[] start;
    private final int[] members;

    Components(WeightedGraph graph) {
        int n = graph.vertexCount();
        DisjointSets sets = new DisjointSets(n);
        for (int vertex = 0; vertex < n && sets.setCount() > 1; vertex++) {
            joinNeighbours(graph, vertex, sets);
        }
        componentOf = new int[n];
        start = new int[sets.setCount() + 1];
        int[] numberOfRoot = new int[n];
        int count = 0;
        for (int vertex = 0; vertex < n; vertex++) {
            int root = sets.find(vertex);
            if (numberOfRoot[root] == 0) {
                numberOfRoot[root] = ++count;
            }
            componentOf[vertex] = numberOfRoot[root] - 1;
            start[numberOfRoot[root]]++;
        }
        for (int component = 0; component < count; component++) {
            start[component + 1] += start[component];
        }
        members = new int[n];
        int[] next = start.clone();
        for (int vertex = 0; vertex < n; vertex++) {
            members[next[componentOf[vertex]]++] = vertex;
        }
    }

    private static void joinNeighbours(WeightedGraph graph, int vertex, DisjointSets sets) {
        for (int edge = graph.firstEdge(vertex); edge < graph.firstEdge(vertex + 1); edge++) {
            sets.union(vertex, graph.target(edge));
        }
    }

    public int count() {
        return start.length - 1;
    }

    /** The component that holds a vertex. */
    public int of(int vertex) {
        return componentOf[vertex];
    }

    /** The number of vertices in a component. */
    public int size(int component) {
        return start[component + 1] - start[component];
    }

    /** The number of vertices in the largest component; 0 for a graph with no vertex. */
    public int largestSize() {
        int largest = 0;
        for (int component = 0; component < count(); component++) {
            largest = Math.max(largest, size(component));
        }
        return largest;
    }

    /** A component's vertices, in rising order. */
    public int[] vertices(int component) {
        return Arrays.copyOfRange(members, start[component], start[component + 1]);
    }

    @Override
    public String toString() {
        return "Components[" + count() + ", the largest of " + largestSize() + " vertices]";
    }
}
