package dev.ohmic.sparsify.internal.choose;

import dev.ohmic.graph.WeightedGraph;
import dev.ohmic.sparsify.internal.Policy;
import java.util.Arrays;

/**
 * Picks a batch of edges to remove. An edge is cheap to lose only while its detour stays, so each pick finds a short
 * detour and protects it for the rest of the batch. That also keeps every component whole.
 */
final class Removals {
    private final WeightedGraph subgraph;
    private final Incidence incidence;
    private final boolean[] removed;
    private final boolean[] onDetour;

    // Dijkstra's search from both ends at once. A vertex belongs to the end that reaches it first.
    private final int[] reachedBy;
    private final boolean[] fromTarget;
    private final double[] distance;
    private final int[] via;
    private final long[] heap = new long[Policy.LONGEST_DETOUR_SEARCH + 3];
    private int heapSize;

    Removals(WeightedGraph subgraph) {
        this.subgraph = subgraph;
        incidence = new Incidence(subgraph);
        removed = new boolean[subgraph.edgeCount()];
        onDetour = new boolean[subgraph.edgeCount()];
        int n = subgraph.vertexCount();
        reachedBy = new int[n];
        Arrays.fill(reachedBy, -1);
        fromTarget = new boolean[n];
        distance = new double[n];
        via = new int[n];
    }

    /** Up to this many of the subgraph's edges, tried in the given order. */
    int[] pick(int[] cheapestFirst, int count) {
        int[] picked = new int[count];
        int size = 0;
        int failures = 0;
        for (int rank = 0; rank < cheapestFirst.length && size < count && failures < count + 16; rank++) {
            int edge = cheapestFirst[rank];
            if (onDetour[edge]) {
                continue;
            }
            removed[edge] = true;
            int meeting = findDetour(edge);
            if (meeting >= 0) {
                protect(meeting);
                picked[size++] = edge;
            } else {
                removed[edge] = false;
                failures++;
            }
        }
        return Arrays.copyOf(picked, size);
    }

    /** The edge at which the searches from the two ends meet on the shortest detour found, or -1. */
    private int findDetour(int edge) {
        heapSize = 0;
        reach(subgraph.source(edge), edge, false, 0, -1);
        reach(subgraph.target(edge), edge, true, 0, -1);
        double shortest = Double.POSITIVE_INFINITY;
        int meeting = -1;
        int steps = 0;
        while (heapSize > 0) {
            int vertex = pop();
            if (2 * distance[vertex] >= shortest) {
                break;
            }
            for (int entry = incidence.start(vertex); entry < incidence.start(vertex + 1); entry++) {
                if (++steps > Policy.LONGEST_DETOUR_SEARCH) {
                    return meeting;
                }
                int step = incidence.edge(entry);
                int other = incidence.neighbour(entry);
                double length = distance[vertex] + 1 / subgraph.weight(step);
                if (removed[step]) {
                    continue;
                }
                if (reachedBy[other] == edge
                        && fromTarget[other] != fromTarget[vertex]
                        && length + distance[other] < shortest) {
                    shortest = length + distance[other];
                    meeting = step;
                }
                if (reachedBy[other] != edge || (length < distance[other] && fromTarget[other] == fromTarget[vertex])) {
                    reach(other, edge, fromTarget[vertex], length, step);
                }
            }
        }
        return meeting;
    }

    private void reach(int vertex, int search, boolean side, double length, int step) {
        reachedBy[vertex] = search;
        fromTarget[vertex] = side;
        distance[vertex] = length;
        via[vertex] = step;
        long key = ((Double.doubleToRawLongBits(length) >>> 32) << 32) | vertex;
        int at = heapSize++;
        for (; at > 0 && heap[(at - 1) / 2] > key; at = (at - 1) / 2) {
            heap[at] = heap[(at - 1) / 2];
        }
        heap[at] = key;
    }

    private int pop() {
        long least = heap[0];
        long key = heap[--heapSize];
        int at = 0;
        for (int child = 1; child < heapSize; child = 2 * at + 1) {
            child += child + 1 < heapSize && heap[child + 1] < heap[child] ? 1 : 0;
            if (heap[child] >= key) {
                break;
            }
            heap[at] = heap[child];
            at = child;
        }
        heap[at] = key;
        return (int) least;
    }

    private void protect(int meeting) {
        onDetour[meeting] = true;
        for (int vertex : new int[] {subgraph.source(meeting), subgraph.target(meeting)}) {
            for (int step = via[vertex]; step >= 0; step = via[vertex]) {
                onDetour[step] = true;
                vertex = subgraph.source(step) + subgraph.target(step) - vertex;
            }
        }
    }
}
