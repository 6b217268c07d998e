package dev.ohmic.solvers.internal.reduction;

import dev.ohmic.graph.WeightedGraph;
import dev.ohmic.graph.internal.DisjointSets;
import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.LongStream;

/** A graph with the vertices to keep, which are numbered in the order given. The others are its interior. Immutable. */
public final class Terminals {
    final WeightedGraph graph;
    final int[] vertices;

    /** Each vertex's number among the terminals, or -1. */
    final int[] terminalOf;

    public Terminals(WeightedGraph graph, int[] vertices) {
        this.graph = graph;
        this.vertices = vertices.clone();
        terminalOf = new int[graph.vertexCount()];
        Arrays.fill(terminalOf, -1);
        if (vertices.length == 0) {
            throw new IllegalArgumentException("there must be at least one terminal");
        }
        for (int terminal = 0; terminal < vertices.length; terminal++) {
            int vertex = vertices[terminal];
            if (vertex < 0 || vertex >= terminalOf.length) {
                throw new IllegalArgumentException("terminal " + terminal + " is " + vertex
                        + ", but the vertices are 0 to " + (terminalOf.length - 1));
            }
            if (terminalOf[vertex] >= 0) {
                throw new IllegalArgumentException("the vertex " + vertex + " is given as a terminal twice");
            }
            terminalOf[vertex] = terminal;
        }
    }

    public int count() {
        return vertices.length;
    }

    /** The components that hold a terminal. The reduction has as many. */
    int componentCount() {
        BitSet held = new BitSet();
        Arrays.stream(vertices).map(graph.components()::of).forEach(held::set);
        return held.cardinality();
    }

    public int componentsWithout() {
        return graph.components().count() - componentCount();
    }

    /** A bound on the reduction's edges. Each connected piece of the interior joins all the terminals that it touches. */
    public long mostEdges() {
        DisjointSets pieces = new DisjointSets(terminalOf.length);
        for (int edge = 0; edge < graph.edgeCount(); edge++) {
            if (terminalOf[graph.source(edge)] < 0 && terminalOf[graph.target(edge)] < 0) {
                pieces.union(graph.source(edge), graph.target(edge));
            }
        }
        long edges = 0;
        LongStream.Builder contacts = LongStream.builder();
        for (int edge = 0; edge < graph.edgeCount(); edge++) {
            int a = terminalOf[graph.source(edge)];
            int b = terminalOf[graph.target(edge)];
            if (a >= 0 && b >= 0) {
                edges++;
            } else if (a >= 0 || b >= 0) {
                contacts.add(
                        (long) pieces.find(a < 0 ? graph.source(edge) : graph.target(edge)) << 32 | Math.max(a, b));
            }
        }
        long[] sorted = contacts.build().sorted().toArray();
        for (int at = 1, earlier = 0; at < sorted.length; at++) {
            if (sorted[at] != sorted[at - 1]) {
                earlier = sorted[at] >> 32 == sorted[at - 1] >> 32 ? earlier + 1 : 0;
                edges += earlier;
            }
        }
        int[] held = new int[graph.components().count()];
        long pairs = 0;
        for (int vertex : vertices) {
            pairs += held[graph.components().of(vertex)]++;
        }
        return Math.min(edges, pairs);
    }

    /** The number of edges from each vertex to the nearest terminal, up to a limit. */
    byte[] hops(int limit) {
        byte[] hops = new byte[terminalOf.length];
        for (int vertex = 0; vertex < hops.length; vertex++) {
            hops[vertex] = (byte) (terminalOf[vertex] < 0 ? limit : 0);
        }
        for (int round = 1; round < limit; round++) {
            for (int edge = 0; edge < graph.edgeCount(); edge++) {
                int u = graph.source(edge);
                int v = graph.target(edge);
                hops[u] = (byte) Math.min(hops[u], hops[v] + 1);
                hops[v] = (byte) Math.min(hops[v], hops[u] + 1);
            }
        }
        return hops;
    }
}
