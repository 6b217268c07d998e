package dev.ohmic.solvers.internal.forest;

import dev.ohmic.graph.WeightedGraph;
import dev.ohmic.graph.internal.DisjointSets;
import dev.ohmic.graph.run.Execution;
import java.util.Arrays;

/**
 * A spanning forest of low stretch, by repeated matching. Each level pairs the clusters that share the most weight for
 * their sizes, and joins each pair by the edge that gives the shortest path between their centres.
 */
public final class MatchingForest {
    /** A link may be used if it has this share of the weight of the heaviest link at one of its ends. */
    private static final double STRONG = 0.5;

    private final WeightedGraph graph;
    private final int[] chosen;
    private int chosenCount;

    private final int[] clusterOf;
    private int clusters;

    /** The edges between clusters. */
    private int[] crossing;

    /** The resistance along the forest from each vertex to the centre of its cluster. */
    private final double[] toCentre;

    // Each vertex's number of forest edges, and the exclusive or of their numbers, which at a leaf is its one edge.
    private final int[] degree;
    private final int[] edgesAt;

    private MatchingForest(WeightedGraph graph) {
        this.graph = graph;
        int n = graph.vertexCount();
        chosen = new int[n];
        clusterOf = new int[n];
        Arrays.setAll(clusterOf, vertex -> vertex);
        clusters = n;
        crossing = new int[graph.edgeCount()];
        Arrays.setAll(crossing, edge -> edge);
        toCentre = new double[n];
        degree = new int[n];
        edgesAt = new int[n];
    }

    /** The forest's edges, in no particular order. */
    public static int[] of(WeightedGraph graph, Execution execution) {
        MatchingForest forest = new MatchingForest(graph);
        while (forest.crossing.length > 0) {
            execution.checkInterrupt();
            forest.contract(forest.match(forest.new Links()));
            forest.findCentres();
        }
        return Arrays.copyOf(forest.chosen, forest.chosenCount);
    }

    /** The pairs of clusters that are joined, each with its total weight and its best edge. */
    private final class Links {
        final int[] low = new int[crossing.length];
        final int[] high = new int[crossing.length];
        final int[] bestEdge = new int[crossing.length];
        final double[] weight = new double[crossing.length];
        final double[] heaviestAt = new double[clusters];
        int count;

        Links() {
            int[] first = new int[clusters];
            Arrays.fill(first, -1);
            int[] following = new int[crossing.length];
            for (int at = crossing.length - 1; at >= 0; at--) {
                int cluster = Math.min(clusterOf[graph.source(crossing[at])], clusterOf[graph.target(crossing[at])]);
                following[at] = first[cluster];
                first[cluster] = at;
            }
            int[] linkTo = new int[clusters];
            Arrays.fill(linkTo, -1);
            for (int cluster = 0; cluster < clusters; cluster++) {
                int firstLink = count;
                for (int at = first[cluster]; at >= 0; at = following[at]) {
                    int edge = crossing[at];
                    int other = Math.max(clusterOf[graph.source(edge)], clusterOf[graph.target(edge)]);
                    if (linkTo[other] < firstLink) {
                        linkTo[other] = count;
                        low[count] = cluster;
                        high[count] = other;
                        bestEdge[count++] = edge;
                    }
                    add(linkTo[other], edge);
                }
            }
        }

        private void add(int link, int edge) {
            weight[link] += graph.weight(edge);
            heaviestAt[low[link]] = Math.max(heaviestAt[low[link]], weight[link]);
            heaviestAt[high[link]] = Math.max(heaviestAt[high[link]], weight[link]);
            if (betweenCentres(edge) < betweenCentres(bestEdge[link])) {
                bestEdge[link] = edge;
            }
        }

        boolean isStrongAt(int link, int cluster) {
            return weight[link] >= STRONG * heaviestAt[cluster];
        }
    }

    private double betweenCentres(int edge) {
        return toCentre[graph.source(edge)] + 1 / graph.weight(edge) + toCentre[graph.target(edge)];
    }

    private DisjointSets match(Links links) {
        double[] size = new double[clusters];
        for (int cluster : clusterOf) {
            size[cluster]++;
        }
        int[] order = Ranking.descending(
                links.count,
                link -> links.isStrongAt(link, links.low[link]) || links.isStrongAt(link, links.high[link])
                        ? links.weight[link] / (size[links.low[link]] * size[links.high[link]])
                        : -1);
        DisjointSets joined = new DisjointSets(clusters);
        boolean[] matched = new boolean[clusters];
        for (int link : order) {
            if (!matched[links.low[link]] && !matched[links.high[link]]) {
                join(links, link, joined, matched);
            }
        }
        // A matching alone would take one neighbour of a hub at each level, so the rest join a pair.
        for (int link : order) {
            int loose = matched[links.low[link]] ? links.high[link] : links.low[link];
            if (!matched[loose] && links.isStrongAt(link, loose)) {
                join(links, link, joined, matched);
            }
        }
        return joined;
    }

    private void join(Links links, int link, DisjointSets joined, boolean[] matched) {
        joined.union(links.low[link], links.high[link]);
        matched[links.low[link]] = true;
        matched[links.high[link]] = true;
        int edge = links.bestEdge[link];
        attach(graph.source(edge), edge);
        attach(graph.target(edge), edge);
        chosen[chosenCount++] = edge;
    }

    private void attach(int vertex, int edge) {
        degree[vertex]++;
        edgesAt[vertex] ^= edge;
    }

    private void contract(DisjointSets joined) {
        int[] renamed = new int[clusters];
        int count = 0;
        for (int cluster = 0; cluster < clusters; cluster++) {
            if (joined.find(cluster) == cluster) {
                renamed[cluster] = count++;
            }
        }
        Arrays.setAll(renamed, cluster -> renamed[joined.find(cluster)]);
        Arrays.setAll(clusterOf, vertex -> renamed[clusterOf[vertex]]);
        clusters = count;
        int left = 0;
        for (int edge : crossing) {
            if (clusterOf[graph.source(edge)] != clusterOf[graph.target(edge)]) {
                crossing[left++] = edge;
            }
        }
        crossing = Arrays.copyOf(crossing, left);
    }

    /** A centre is the median of its tree, with each vertex counted by the weight that leaves the cluster there. */
    private void findCentres() {
        int n = clusterOf.length;
        double[] leaving = new double[n];
        double[] total = new double[clusters];
        for (int edge : crossing) {
            leaving[graph.source(edge)] += graph.weight(edge);
            leaving[graph.target(edge)] += graph.weight(edge);
            total[clusterOf[graph.source(edge)]] += graph.weight(edge);
            total[clusterOf[graph.target(edge)]] += graph.weight(edge);
        }
        // Leaves are pruned while they carry at most half of their tree's weight, so the last vertex is the median.
        int[] left = degree.clone();
        int[] lastEdge = edgesAt.clone();
        int[] pruned = new int[n];
        int count = 0;
        for (int first = 0; first < n; first++) {
            for (int leaf = first; left[leaf] == 1 && leaving[leaf] <= total[clusterOf[leaf]] / 2; ) {
                int parent = otherEnd(lastEdge[leaf], leaf);
                pruned[count++] = leaf;
                left[leaf] = 0;
                left[parent]--;
                lastEdge[parent] ^= lastEdge[leaf];
                leaving[parent] += leaving[leaf];
                leaf = parent;
            }
        }
        Arrays.fill(toCentre, 0);
        for (int at = count - 1; at >= 0; at--) {
            int edge = lastEdge[pruned[at]];
            toCentre[pruned[at]] = toCentre[otherEnd(edge, pruned[at])] + 1 / graph.weight(edge);
        }
    }

    private int otherEnd(int edge, int vertex) {
        return graph.source(edge) + graph.target(edge) - vertex;
    }
}
