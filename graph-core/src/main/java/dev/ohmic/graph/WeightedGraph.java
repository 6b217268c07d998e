package dev.ohmic.graph;

import dev.ohmic.graph.run.Execution;
import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * An immutable undirected graph on the vertices {@code 0 .. n - 1}, held in primitive arrays at 16 bytes an edge.
 *
 * <p>A weight is a conductance, positive and finite. There are no loops or parallel edges. Edges are numbered in order
 * of (source, target), with {@code source < target}, so the order in which they were given has no effect on any result.
 */
public final class WeightedGraph {
    /** The most edges in one graph: each has two places in an adjacency array. */
    public static final int MAX_EDGES = 1_000_000_000;

    private static final int EDGES_PER_PARTITION = 1 << 18;
    private static final int EDGES_PER_BATCH = 1 << 12;

    private final int[] sources;
    private final int[] targets;
    private final double[] weights;
    private final int[] firstEdge;
    private final double[] degrees;
    private final double totalWeight;
    private volatile @Nullable Components components;

    /** Adopts arrays that are already in order, with no loop or repeat, and with positive weights. */
    WeightedGraph(int vertexCount, int[] sources, int[] targets, double[] weights) {
        this.sources = sources;
        this.targets = targets;
        this.weights = weights;
        firstEdge = new int[vertexCount + 1];
        degrees = new double[vertexCount];
        double total = 0;
        for (int vertex = 0; vertex < vertexCount; vertex++) {
            total += indexEdgesFrom(vertex);
        }
        if (!Double.isFinite(2 * total)) {
            throw new IllegalArgumentException("the weights add up to more than a double can hold; scale them down");
        }
        totalWeight = total;
    }

    private double indexEdgesFrom(int vertex) {
        int edge = firstEdge[vertex];
        double sum = 0;
        for (; edge < sources.length && sources[edge] == vertex; edge++) {
            sum += weights[edge];
            degrees[targets[edge]] += weights[edge];
        }
        degrees[vertex] += sum;
        firstEdge[vertex + 1] = edge;
        return sum;
    }

    /**
     * The graph of the given edges. Direction is ignored, parallel edges add, and loops and zero weights are dropped.
     * The arrays are copied.
     *
     * @throws IllegalArgumentException if a vertex is out of range, or a weight is negative, infinite or NaN
     */
    public static WeightedGraph of(int vertexCount, int[] sources, int[] targets, double[] weights) {
        return EdgeSorter.toGraph(vertexCount, sources, targets, weights);
    }

    /** The graph of the given edges, each of weight 1. Parallel edges add. */
    public static WeightedGraph of(int vertexCount, int[] sources, int[] targets) {
        double[] ones = new double[sources.length];
        Arrays.fill(ones, 1);
        return of(vertexCount, sources, targets, ones);
    }

    /**
     * The graph of edges that are already in a graph's order, with no sorting and no memory beyond the graph's own.
     *
     * @param edges each pair once, with {@code source < target} and a positive, finite weight, in order of (source,
     *     target)
     * @throws IllegalArgumentException if an edge breaks those rules
     */
    public static WeightedGraph ofOrdered(EdgeSource edges, Execution execution) {
        return edges instanceof Source source ? source.graph() : OrderedEdges.toGraph(edges, execution);
    }

    /** Starts a graph with at least this many vertices; an edge to a higher vertex adds those up to it. */
    public static Builder builder(int vertexCount) {
        return new Builder(vertexCount);
    }

    public int vertexCount() {
        return degrees.length;
    }

    public int edgeCount() {
        return sources.length;
    }

    /** The lower end of an edge. */
    public int source(int edge) {
        return sources[edge];
    }

    /** The higher end of an edge. */
    public int target(int edge) {
        return targets[edge];
    }

    public double weight(int edge) {
        return weights[edge];
    }

    /** The sum of the weights at a vertex. */
    public double degree(int vertex) {
        return degrees[vertex];
    }

    public double totalWeight() {
        return totalWeight;
    }

    /** The edges whose source is {@code v} are those from {@code firstEdge(v)} up to {@code firstEdge(v + 1)}. */
    public int firstEdge(int vertex) {
        return firstEdge[vertex];
    }

    /** The edge between two vertices, given in either order, or -1 if there is none. */
    public int edgeBetween(int u, int v) {
        int low = Objects.checkIndex(Math.min(u, v), vertexCount());
        int high = Objects.checkIndex(Math.max(u, v), vertexCount());
        return Math.max(-1, Arrays.binarySearch(targets, firstEdge[low], firstEdge[low + 1], high));
    }

    /** The connected components, found on first use. An isolated vertex is a component. */
    public Components components() {
        Components found = components;
        if (found == null) {
            found = new Components(this);
            components = found;
        }
        return found;
    }

    /**
     * The graph on the same vertices with only the given edges, at new weights. Its edge {@code i} is {@code edges[i]}.
     *
     * @param edges edges of this graph, in rising order
     */
    public WeightedGraph subgraph(int[] edges, double[] newWeights) {
        if (edges.length != newWeights.length) {
            throw new IllegalArgumentException(edges.length + " edges but " + newWeights.length + " weights");
        }
        int[] keptSources = new int[edges.length];
        int[] keptTargets = new int[edges.length];
        for (int i = 0; i < edges.length; i++) {
            if (i > 0 && edges[i] <= edges[i - 1]) {
                throw new IllegalArgumentException("edges must rise, but " + edges[i] + " follows " + edges[i - 1]);
            }
            requireWeight(edges[i], newWeights[i]);
            keptSources[i] = sources[edges[i]];
            keptTargets[i] = targets[edges[i]];
        }
        return new WeightedGraph(vertexCount(), keptSources, keptTargets, newWeights.clone());
    }

    /** The graph on the same vertices with only the given edges, in rising order, at their own weights. */
    public WeightedGraph subgraph(int[] edges) {
        double[] kept = new double[edges.length];
        Arrays.setAll(kept, index -> weights[edges[index]]);
        return subgraph(edges, kept);
    }

    /** The graph on the same vertices without the given edges, which must be in rising order. */
    public WeightedGraph without(int[] edges) {
        int[] keptSources = new int[sources.length - edges.length];
        int[] keptTargets = new int[keptSources.length];
        double[] keptWeights = new double[keptSources.length];
        for (int gap = 0; gap <= edges.length; gap++) {
            int from = gap == 0 ? 0 : edges[gap - 1] + 1;
            int length = (gap == edges.length ? sources.length : edges[gap]) - from;
            System.arraycopy(sources, from, keptSources, from - gap, length);
            System.arraycopy(targets, from, keptTargets, from - gap, length);
            System.arraycopy(weights, from, keptWeights, from - gap, length);
        }
        return new WeightedGraph(vertexCount(), keptSources, keptTargets, keptWeights);
    }

    /** The graph with the same edges at new weights, which shares their ends with this one. */
    public WeightedGraph withWeights(double[] newWeights) {
        if (newWeights.length != weights.length) {
            throw new IllegalArgumentException(weights.length + " edges but " + newWeights.length + " weights");
        }
        double[] copy = newWeights.clone();
        for (int edge = 0; edge < copy.length; edge++) {
            requireWeight(edge, copy[edge]);
        }
        return new WeightedGraph(vertexCount(), sources, targets, copy);
    }

    private static void requireWeight(int edge, double weight) {
        if (!(weight > 0 && weight < Double.POSITIVE_INFINITY)) {
            throw new IllegalArgumentException("edge " + edge + " needs a positive, finite weight, not " + weight);
        }
    }

    /** These edges, in order, as an edge source. */
    public EdgeSource asEdgeSource() {
        return new Source();
    }

    /** Graphs are equal when they have the same vertices, edges and weights. */
    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof WeightedGraph that
                && Arrays.equals(firstEdge, that.firstEdge)
                && Arrays.equals(targets, that.targets)
                && Arrays.equals(weights, that.weights);
    }

    @Override
    public int hashCode() {
        return Objects.hash(Arrays.hashCode(firstEdge), Arrays.hashCode(targets), Arrays.hashCode(weights));
    }

    @Override
    public String toString() {
        return "WeightedGraph[" + vertexCount() + " vertices, " + edgeCount() + " edges]";
    }

    private final class Source implements EdgeSource {
        WeightedGraph graph() {
            return WeightedGraph.this;
        }

        @Override
        public int vertexCount() {
            return degrees.length;
        }

        @Override
        public long edgeCount() {
            return sources.length;
        }

        @Override
        public int partitionCount() {
            return (sources.length + EDGES_PER_PARTITION - 1) / EDGES_PER_PARTITION;
        }

        @Override
        public void scan(int partition, BatchConsumer consumer) {
            int start = Objects.checkIndex(partition, partitionCount()) * EDGES_PER_PARTITION;
            int end = Math.min(sources.length, start + EDGES_PER_PARTITION);
            // Copies, so that no consumer can change the graph.
            int[] batchSources = new int[EDGES_PER_BATCH];
            int[] batchTargets = new int[EDGES_PER_BATCH];
            double[] batchWeights = new double[EDGES_PER_BATCH];
            for (int from = start; from < end; from += EDGES_PER_BATCH) {
                int count = Math.min(EDGES_PER_BATCH, end - from);
                System.arraycopy(sources, from, batchSources, 0, count);
                System.arraycopy(targets, from, batchTargets, 0, count);
                System.arraycopy(weights, from, batchWeights, 0, count);
                consumer.accept(batchSources, batchTargets, batchWeights, count);
            }
        }
    }

    /** Collects edges one at a time, under the rules of {@link WeightedGraph#of}. */
    public static final class Builder {
        private int vertexCount;
        private int size;
        private int[] sources = new int[16];
        private int[] targets = new int[16];
        private double[] weights = new double[16];

        private Builder(int vertexCount) {
            this.vertexCount = vertexCount;
        }

        public Builder add(int u, int v, double weight) {
            if (size == sources.length) {
                EdgeSorter.requireWithinLimit(size + 1L);
                int capacity = (int) Math.min(MAX_EDGES, size * 3L / 2);
                sources = Arrays.copyOf(sources, capacity);
                targets = Arrays.copyOf(targets, capacity);
                weights = Arrays.copyOf(weights, capacity);
            }
            sources[size] = u;
            targets[size] = v;
            weights[size++] = weight;
            vertexCount = Math.max(vertexCount, Math.max(u, v) + 1);
            return this;
        }

        public WeightedGraph build() {
            return EdgeSorter.toGraph(vertexCount, sources, targets, weights, size);
        }
    }
}
