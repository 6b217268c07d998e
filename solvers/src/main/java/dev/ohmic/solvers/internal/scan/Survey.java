package dev.ohmic.solvers.internal.scan;

import dev.ohmic.graph.WeightedGraph;
import dev.ohmic.graph.run.Execution;
import dev.ohmic.graph.run.Seeds;
import dev.ohmic.solvers.internal.forest.Forest;
import dev.ohmic.solvers.internal.operator.EdgeBuffer;
import dev.ohmic.sparsify.pass.EdgePass;
import java.io.Serializable;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * The first pass: it checks the edges, and finds a maximum spanning forest and the bridges among its edges.
 *
 * <p>Each edge sends a random label from one end to the other, modulo 2^64. What leaves the subtree below a forest edge
 * is that edge's own label if it is a bridge, and otherwise is not, except with probability 2^-64.
 */
record Survey(int vertexCount, long seed) implements EdgePass<Survey.State> {
    static final class State implements Serializable {
        private static final long serialVersionUID = 1;

        /** The forest of the edges so far, and then those that have come since and may improve it. */
        private EdgeBuffer candidates = new EdgeBuffer(1 << 10);

        /** Each vertex's tree in that forest, and each tree's lightest edge: no lighter edge inside it can help. */
        private final int[] treeOf;

        private final double[] lightest;
        private final long[] labels;

        private final int[] neighbours;
        long edges;

        /** Whether each pair came after the one before it, so that none can have come twice. */
        boolean rising = true;

        private long firstPair = Long.MAX_VALUE;
        private long lastPair = -1;

        private State(int vertexCount) {
            treeOf = IntStream.range(0, vertexCount).toArray();
            lightest = new double[vertexCount];
            labels = new long[vertexCount];
            neighbours = new int[vertexCount];
        }

        int mostNeighbours() {
            return Arrays.stream(neighbours).max().orElse(0);
        }

        private void reduce() {
            WeightedGraph graph = candidates.toGraph(treeOf.length);
            Forest forest = Forest.heaviest(graph, Execution.defaults().threads(1));
            candidates = EdgeBuffer.of(graph.subgraph(forest.edges()));
            for (int row = 0, root = 0; row < treeOf.length; row++) {
                root = forest.parent[row] < 0 ? row : root;
                treeOf[forest.vertexAt[row]] = root;
                lightest[root] = root == row
                        ? Double.POSITIVE_INFINITY
                        : Math.min(lightest[root], graph.weight(forest.parentEdge[row]));
            }
        }
    }

    /** A spanning forest, cut into its bridges and the rest. */
    record Split(WeightedGraph bridges, WeightedGraph forest) {}

    @Override
    public State start() {
        return new State(vertexCount);
    }

    @Override
    public void add(State state, int[] sources, int[] targets, double[] weights, int count) {
        for (int at = 0; at < count; at++) {
            int u = sources[at];
            int v = targets[at];
            if (u < 0 || u >= v || v >= vertexCount || !(weights[at] > 0 && weights[at] < Double.POSITIVE_INFINITY)) {
                throw new IllegalArgumentException("an edge joins " + u + " to " + v + " with weight " + weights[at]
                        + ", but each needs 0 <= source < target < " + vertexCount + " and a positive, finite weight");
            }
            long pair = EdgeBuffer.key(u, v);
            state.rising &= pair > state.lastPair;
            state.firstPair = Math.min(state.firstPair, pair);
            state.lastPair = pair;
            state.neighbours[u]++;
            state.neighbours[v]++;
            long label = label(u, v);
            state.labels[u] += label;
            state.labels[v] -= label;
            if (state.treeOf[u] != state.treeOf[v] || weights[at] > state.lightest[state.treeOf[u]]) {
                state.candidates.add(u, v, weights[at]);
                // This is tested for each edge, so that the forest does not depend on where a batch ends.
                if (state.candidates.size > 4L * vertexCount + (1 << 14)) {
                    state.reduce();
                }
            }
        }
        state.edges += count;
    }

    private long label(int u, int v) {
        return Seeds.bits(seed, EdgeBuffer.key(u, v));
    }

    @Override
    public State merge(State earlier, State later) {
        for (int vertex = 0; vertex < vertexCount; vertex++) {
            earlier.labels[vertex] += later.labels[vertex];
            earlier.neighbours[vertex] += later.neighbours[vertex];
        }
        earlier.rising &= later.rising && later.firstPair > earlier.lastPair;
        earlier.firstPair = Math.min(earlier.firstPair, later.firstPair);
        earlier.lastPair = Math.max(earlier.lastPair, later.lastPair);
        earlier.edges += later.edges;
        earlier.candidates.addAll(later.candidates);
        earlier.reduce();
        return earlier;
    }

    Split finish(State state, Execution execution) {
        WeightedGraph graph = state.candidates.toGraph(vertexCount);
        Forest forest = Forest.heaviest(graph, execution);
        EdgeBuffer bridges = new EdgeBuffer(0);
        EdgeBuffer rest = new EdgeBuffer(vertexCount);
        for (int row = vertexCount - 1; row >= 0; row--) {
            int edge = forest.parentEdge[row];
            if (edge >= 0) {
                int u = graph.source(edge);
                int v = graph.target(edge);
                long leaving = state.labels[forest.vertexAt[row]];
                boolean isBridge = leaving == (forest.vertexAt[row] == u ? label(u, v) : -label(u, v));
                (isBridge ? bridges : rest).add(u, v, graph.weight(edge));
                state.labels[forest.vertexAt[forest.parent[row]]] += leaving;
            }
        }
        return new Split(bridges.toGraph(vertexCount), rest.toGraph(vertexCount));
    }
}
