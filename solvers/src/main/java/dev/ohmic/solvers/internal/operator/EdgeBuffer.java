package dev.ohmic.solvers.internal.operator;

import dev.ohmic.graph.EdgeSource;
import dev.ohmic.graph.WeightedGraph;
import dev.ohmic.graph.run.Execution;
import dev.ohmic.graph.run.LimitException;
import java.io.Serializable;
import java.util.Arrays;

/** A growing list of edges. The arrays are open for hot loops, and hold edges in their first {@link #size} places. */
public final class EdgeBuffer implements Serializable {
    private static final long serialVersionUID = 1;

    public int[] sources;
    public int[] targets;
    public double[] weights;
    public int size;

    public EdgeBuffer(int capacity) {
        sources = new int[capacity];
        targets = new int[capacity];
        weights = new double[capacity];
    }

    public static EdgeBuffer of(WeightedGraph graph) {
        EdgeBuffer buffer = new EdgeBuffer(graph.edgeCount());
        for (int edge = 0; edge < graph.edgeCount(); edge++) {
            buffer.add(graph.source(edge), graph.target(edge), graph.weight(edge));
        }
        return buffer;
    }

    /** A number that stands for a pair, from which its random choices are hashed. */
    public static long key(int source, int target) {
        return (long) source << 32 | target;
    }

    /** The size as an int, if one graph can hold that many edges. */
    public static int requireWithinLimit(long size) {
        if (size > WeightedGraph.MAX_EDGES) {
            throw new LimitException(
                    size + " edges would have to be held in memory, and one graph holds at most "
                            + WeightedGraph.MAX_EDGES,
                    size,
                    WeightedGraph.MAX_EDGES);
        }
        return (int) size;
    }

    public void add(int source, int target, double weight) {
        if (size == sources.length) {
            resize(grown(size + 1L));
        }
        sources[size] = source;
        targets[size] = target;
        weights[size++] = weight;
    }

    public EdgeBuffer addAll(EdgeBuffer other) {
        int total = requireWithinLimit((long) size + other.size);
        if (total > sources.length) {
            resize(total);
        }
        System.arraycopy(other.sources, 0, sources, size, other.size);
        System.arraycopy(other.targets, 0, targets, size, other.size);
        System.arraycopy(other.weights, 0, weights, size, other.size);
        size = total;
        return this;
    }

    private static int grown(long needed) {
        return (int) Math.min(WeightedGraph.MAX_EDGES, requireWithinLimit(needed) * 3L / 2 + 16);
    }

    private void resize(int capacity) {
        sources = Arrays.copyOf(sources, capacity);
        targets = Arrays.copyOf(targets, capacity);
        weights = Arrays.copyOf(weights, capacity);
    }

    /** The graph of these edges. A pass leaves them in order, and then they need no sorting. */
    public WeightedGraph toGraph(int vertexCount) {
        if (isRising()) {
            return WeightedGraph.ofOrdered(
                    new Whole(this, vertexCount), Execution.defaults().threads(1));
        }
        if (size < sources.length) {
            resize(size);
        }
        return WeightedGraph.of(vertexCount, sources, targets, weights);
    }

    private boolean isRising() {
        long last = -1;
        for (int edge = 0; edge < size; edge++) {
            long key = key(sources[edge], targets[edge]);
            if (key <= last || sources[edge] >= targets[edge] || !(weights[edge] > 0)) {
                return false;
            }
            last = key;
        }
        return true;
    }

    private record Whole(EdgeBuffer edges, int vertexCount) implements EdgeSource {
        @Override
        public long edgeCount() {
            return edges.size;
        }

        @Override
        public int partitionCount() {
            return 1;
        }

        @Override
        public void scan(int partition, BatchConsumer consumer) {
            consumer.accept(edges.sources, edges.targets, edges.weights, edges.size);
        }
    }
}
