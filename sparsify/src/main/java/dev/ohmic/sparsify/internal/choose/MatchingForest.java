package dev.ohmic.sparsify.internal.choose;

import dev.ohmic.graph.WeightedGraph;
import dev.ohmic.graph.internal.DisjointSets;
import dev.ohmic.graph.run.Execution;
import java.util.Arrays;

/**
 * A spanning forest of low stretch, by repeated matching. Each level pairs the clusters that share the most weight for
 * their sizes, and joins each pair by the edge that gives the shortest path between their centres.
 */
final class MatchingForest {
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

    // The forest as linked lists of half edges.
    private final int[] head;
    private final int[] next;
    private final int[] pointsTo;
    private final double[] length;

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
        head = new int[n];
        Arrays.fill(head, -1);
        next = new int[2 * n];
        pointsTo = new int[2 * n];
        length = new double[n];
    }

    /** The forest's edges, in no particular order. */
    static int[] of(WeightedGraph graph, Execution execution) {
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
        attach(2 * chosenCount, graph.source(edge), graph.target(edge));
        attach(2 * chosenCount + 1, graph.target(edge), graph.source(edge));
        length[chosenCount] = 1 / graph.weight(edge);
        chosen[chosenCount++] = edge;
    }

    private void attach(int half, int from, int to) {
        pointsTo[half] = to;
        next[half] = head[from];
        head[from] = half;
    }

    private void contract(DisjointSets joined) {
        int[] renamed = new int[clusters];
        int count = 0;
        for (int cluster = 0; cluster < clusters; cluster++) {
            if (joined.find(cluster) == cluster) {
                renamed[cluster] = count++;
            }
        }
        Arrays.setAll(clusterOf, vertex -> renamed[joined.find(clusterOf[vertex])]);
        clusters = count;
        crossing = Arrays.stream(crossing)
                .filter(edge -> clusterOf[graph.source(edge)] != clusterOf[graph.target(edge)])
                .toArray();
    }

    /** A centre is the median of its tree, with each vertex counted by the weight that leaves the cluster there. */
    private void findCentres() {
        int n = clusterOf.length;
        double[] leaving = new double[n];
        for (int edge : crossing) {
            leaving[graph.source(edge)] += graph.weight(edge);
            leaving[graph.target(edge)] += graph.weight(edge);
        }
        boolean[] done = new boolean[clusters];
        int[] order = new int[n];
        int[] parent = new int[n];
        for (int root = 0; root < n; root++) {
            if (leaving[root] > 0 && !done[clusterOf[root]]) {
                done[clusterOf[root]] = true;
                int size = walkFrom(root, order, parent);
                for (int at = size - 1; at > 0; at--) {
                    leaving[parent[order[at]]] += leaving[order[at]];
                }
                int deepest = size - 1;
                while (leaving[order[deepest]] < leaving[root] / 2) {
                    deepest--;
                }
                walkFrom(order[deepest], order, parent);
            }
        }
    }

    /** Lists a tree breadth first, sets its distances from the root, and returns its size. */
    private int walkFrom(int root, int[] order, int[] parent) {
        int size = 0;
        order[size++] = root;
        parent[root] = -1;
        toCentre[root] = 0;
        for (int at = 0; at < size; at++) {
            int vertex = order[at];
            for (int half = head[vertex]; half >= 0; half = next[half]) {
                int child = pointsTo[half];
                if (child != parent[vertex]) {
                    parent[child] = vertex;
                    toCentre[child] = toCentre[vertex] + length[half / 2];
                    order[size++] = child;
                }
            }
        }
        return size;
    }
}
