package dev.ohmic.solvers.internal.precondition;

import dev.ohmic.graph.WeightedGraph;
import dev.ohmic.graph.internal.DisjointSets;
import java.io.Serializable;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * The clusters at each level of Boruvka's contraction of a heavy forest, from single vertices up. An edge's share of the
 * weight that leaves its ends' clusters, at the level where that is largest, is a fair guess at its leverage and needs no
 * solve. Vertex degrees alone would miss the weak edges between clusters.
 */
public final class ClusterLevels implements Serializable {
    private static final long serialVersionUID = 1;

    private final int vertexCount;

    /** The cluster above each one, or -1 above a whole component. The first clusters are the vertices. */
    private final int[] parent;

    public ClusterLevels(WeightedGraph forest) {
        vertexCount = forest.vertexCount();
        int[] above = new int[2 * vertexCount];
        Arrays.fill(above, -1);
        int[] clusterOf = IntStream.range(0, vertexCount).toArray();
        DisjointSets sets = new DisjointSets(vertexCount);
        int clusters = vertexCount;
        while (sets.setCount() > vertexCount - forest.edgeCount()) {
            int[] heaviest = heaviestEdges(forest, clusterOf, clusters);
            Arrays.stream(heaviest)
                    .filter(edge -> edge >= 0)
                    .forEach(edge -> sets.union(forest.source(edge), forest.target(edge)));
            // Zero is free to mean "none yet", as it is a vertex.
            int[] clusterOfRoot = new int[vertexCount];
            for (int vertex = 0; vertex < vertexCount; vertex++) {
                if (heaviest[clusterOf[vertex]] >= 0) {
                    int root = sets.find(vertex);
                    clusterOfRoot[root] = clusterOfRoot[root] == 0 ? clusters++ : clusterOfRoot[root];
                    above[clusterOf[vertex]] = clusterOfRoot[root];
                    clusterOf[vertex] = clusterOfRoot[root];
                }
            }
        }
        parent = Arrays.copyOf(above, clusters);
    }

    private static int[] heaviestEdges(WeightedGraph forest, int[] clusterOf, int clusters) {
        int[] heaviest = new int[clusters];
        Arrays.fill(heaviest, -1);
        for (int half = 0; half < 2 * forest.edgeCount(); half++) {
            int edge = half / 2;
            int a = clusterOf[forest.source(edge)];
            int b = clusterOf[forest.target(edge)];
            int end = half % 2 == 0 ? a : b;
            if (a != b && (heaviest[end] < 0 || forest.weight(edge) > forest.weight(heaviest[end]))) {
                heaviest[end] = edge;
            }
        }
        return heaviest;
    }

    public int clusterCount() {
        return parent.length;
    }

    /** The cluster that holds one, or -1 above a whole component. The vertices of a component reach that together. */
    public int above(int cluster) {
        return parent[cluster];
    }

    /** Adds an edge's weight to every cluster that it leaves. For the first clusters that sums the degrees. */
    public void addLeaving(int u, int v, double weight, double[] leaving) {
        for (int a = u, b = v; a != b; a = parent[a], b = parent[b]) {
            leaving[a] += weight;
            leaving[b] += weight;
        }
    }

    /** The reciprocals of the weights that leave, as {@link #score} takes them. */
    public static double[] reciprocals(double[] leaving) {
        double[] inverse = new double[leaving.length];
        Arrays.setAll(inverse, cluster -> 1 / leaving[cluster]);
        return inverse;
    }

    public double score(int u, int v, double weight, double[] inverseLeaving) {
        double largest = 0;
        for (int a = u, b = v; a != b; a = parent[a], b = parent[b]) {
            double resistance = inverseLeaving[a] + inverseLeaving[b];
            largest = resistance > largest ? resistance : largest;
        }
        return weight * largest;
    }
}
