package dev.ohmic.solvers.internal.elimination;

import dev.ohmic.graph.run.Execution;
import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A fill-reducing order. It runs on the quotient graph with the approximate degrees of Amestoy, Davis and Duff (1996),
 * and picks the pivot of least approximate mean fill (Rothberg and Eisenstat 1998).
 *
 * <p>An eliminated vertex becomes an element, which stands for the clique on its neighbours. A vertex that is left is a
 * variable, and variables with the same neighbours merge into one. A variable's list holds its elements and then the
 * variables that no element joins it to, and never grows.
 */
final class MinimumFill {
    private static final int[] ABSORBED = {};
    private static final int TOP_KEY = 1 << 16;

    /** Steps along the lists are charged this much work, so that a search in vain takes under a tenth of the budget. */
    private static final double WORK_PER_STEP = 400;

    /** A search that succeeds takes up to about this many steps a vertex, which are not charged. */
    private static final double FREE_STEPS = 60;

    private final Neighbours graph;
    private final BitSet kept;
    private final BucketQueue queue;

    private final int[] lists;
    private final int[] listLength;
    private final int[] elementCount;

    /** The vertices that a variable stands for; 0 once it is merged, eliminated or set aside. */
    private final int[] size;

    /** For a variable, a bound on the vertices that it is joined to. For an element, the vertices in its clique. */
    private final int[] degree;

    private final int[][] variablesOf;

    /** For an element that meets the newest clique, how many of its vertices lie outside that. */
    private final int[] outside;

    /** One more than the last pivot whose clique held this variable or met this element. */
    private final int[] metBy;

    // The vertices of a variable form a ring, so that two rings join in constant time.
    private final int[] nextInRing;

    private final int[] clique;
    private final int[] hashes;
    private final int[] hashHead;
    private final int[] hashNext;
    private final long[] comparedIn;
    private long comparisons;

    private final int[] order;
    private int ordered;
    private int verticesLeft;

    private double work;
    private double entries;
    private double steps;
    private double degreeSum;

    private MinimumFill(Neighbours graph, BitSet kept) {
        int n = graph.vertexCount();
        this.graph = graph;
        this.kept = kept;
        queue = new BucketQueue(n, Math.min(TOP_KEY, 4 * Math.min(n, TOP_KEY)));
        lists = new int[graph.vertices.length];
        listLength = new int[n];
        elementCount = new int[n];
        size = new int[n];
        degree = new int[n];
        variablesOf = new int[n][];
        Arrays.fill(variablesOf, ABSORBED);
        outside = new int[n];
        metBy = new int[n];
        nextInRing = IntStream.range(0, n).toArray();
        clique = new int[n];
        hashes = new int[n];
        hashHead = new int[2 * Integer.highestOneBit(Math.max(1, Math.min(n, 1 << 20)))];
        hashNext = new int[n];
        comparedIn = new long[n];
        order = new int[n];
    }

    /** The vertices in the order of elimination, with the kept ones last; null as soon as the budget is clearly too small. */
    static int @Nullable [] order(Neighbours graph, BitSet kept, Cost budget, Execution execution) {
        return new MinimumFill(graph, kept).run(budget, execution);
    }

    private int @Nullable [] run(Cost budget, Execution execution) {
        int n = graph.vertexCount();
        // A hub would be in nearly every clique, and its long list would be read each time. Hubs simply go last.
        double hubDegree = Math.max(16, 10 * Math.sqrt(n));
        int[] hubs = IntStream.range(0, n)
                .filter(vertex -> graph.count(vertex) > hubDegree && !kept.get(vertex))
                .mapToLong(vertex -> (long) graph.count(vertex) << 32 | vertex)
                .sorted()
                .mapToInt(key -> (int) key)
                .toArray();
        Arrays.setAll(size, vertex -> graph.count(vertex) > hubDegree ? 0 : 1);
        for (int vertex = n - 1; vertex >= 0; vertex--) {
            if (size[vertex] > 0) {
                addVariable(vertex);
            }
        }
        for (int pivots = 0, count = n - hubs.length - kept.cardinality(); ordered < count; pivots++) {
            if (pivots % 256 == 0) {
                execution.checkInterrupt();
            }
            if (isPast(budget, count - ordered)) {
                return null;
            }
            eliminate(queue.removeLeast());
        }
        IntStream.concat(Arrays.stream(hubs), kept.stream()).forEach(vertex -> order[ordered++] = vertex);
        return order;
    }

    private void addVariable(int vertex) {
        int first = graph.start[vertex];
        for (int at = first; at < graph.start[vertex + 1]; at++) {
            if (size[graph.vertices[at]] > 0) {
                lists[first + listLength[vertex]++] = graph.vertices[at];
            }
        }
        verticesLeft++;
        degree[vertex] = listLength[vertex];
        enqueue(vertex, 0);
    }

    /**
     * Every edge that is left will be an entry of the factor, and the work is least if they fall evenly on its columns.
     * The degrees are upper bounds, so for memory, where a wrong answer would refuse a graph, they count for half. The
     * search for an order is also given up when it has itself taken a good part of the work allowed.
     */
    private boolean isPast(Cost budget, int pivotsLeft) {
        double edgesLeft = degreeSum / 2;
        return work + edgesLeft * edgesLeft / pivotsLeft > budget.work()
                || (steps - FREE_STEPS * order.length) * WORK_PER_STEP > budget.work()
                || (entries + edgesLeft / 2) * Double.BYTES > budget.bytes();
    }

    private void eliminate(int pivot) {
        int orderedBefore = ordered;
        dequeue(pivot);
        emit(pivot);
        int count = gatherClique(pivot);
        for (int at = 0; at < count; at++) {
            measureElements(clique[at], pivot);
        }
        for (int at = 0; at < count; at++) {
            prune(clique[at], pivot);
        }
        mergeTwins(count);
        int live = 0;
        int vertices = 0;
        for (int at = 0; at < count; at++) {
            if (size[clique[at]] > 0) {
                vertices += size[clique[at]];
                clique[live++] = clique[at];
            }
        }
        variablesOf[pivot] = live == 0 ? ABSORBED : Arrays.copyOf(clique, live);
        degree[pivot] = vertices;
        for (int at = 0; at < live; at++) {
            int variable = clique[at];
            degree[variable] = Math.min(degree[variable] + vertices, verticesLeft) - size[variable];
            enqueue(variable, vertices - size[variable]);
        }
        for (int column = 0; column < ordered - orderedBefore; column++) {
            double length = (double) vertices + column;
            entries += length;
            work += length * length;
        }
    }

    /** Queues a variable by the edges that its elimination would add, given that some neighbours form a clique already. */
    private void enqueue(int variable, int inClique) {
        if (!kept.get(variable)) {
            double joined = degree[variable];
            double fill = Math.max(0, joined * joined - (double) inClique * inClique) / size[variable];
            queue.put(variable, (int) (4 * Math.sqrt(fill)));
            degreeSum += joined * size[variable];
        }
    }

    private void dequeue(int variable) {
        if (!kept.get(variable)) {
            queue.remove(variable);
            degreeSum -= (double) degree[variable] * size[variable];
        }
    }

    private void emit(int variable) {
        int vertex = variable;
        do {
            order[ordered++] = vertex;
            vertex = nextInRing[vertex];
        } while (vertex != variable);
        verticesLeft -= size[variable];
        size[variable] = 0;
    }

    /** Collects the variables that a pivot is joined to, and absorbs its elements. */
    private int gatherClique(int pivot) {
        int count = 0;
        int first = graph.start[pivot];
        for (int at = first; at < first + elementCount[pivot]; at++) {
            int[] variables = variablesOf[lists[at]];
            count = gather(variables, 0, variables.length, pivot, count);
            variablesOf[lists[at]] = ABSORBED;
        }
        return gather(lists, first + elementCount[pivot], first + listLength[pivot], pivot, count);
    }

    private int gather(int[] variables, int from, int to, int pivot, int gathered) {
        int count = gathered;
        for (int at = from; at < to; at++) {
            int variable = variables[at];
            if (size[variable] > 0 && metBy[variable] != pivot + 1) {
                metBy[variable] = pivot + 1;
                clique[count++] = variable;
                dequeue(variable);
            }
        }
        return count;
    }

    private void measureElements(int variable, int pivot) {
        int first = graph.start[variable];
        for (int at = first, end = first + elementCount[variable]; at < end; at++) {
            int element = lists[at];
            outside[element] = (metBy[element] == pivot + 1 ? outside[element] : degree[element]) - size[variable];
            metBy[element] = pivot + 1;
        }
    }

    /** Drops from a variable's list what the new element covers, and bounds its degree outside that element. */
    private void prune(int variable, int pivot) {
        int first = graph.start[variable];
        int end = first;
        long beyond = 0;
        int hash = 0;
        for (int at = first; at < first + elementCount[variable]; at++) {
            int element = lists[at];
            if (outside[element] == 0) {
                variablesOf[element] = ABSORBED;
            } else if (variablesOf[element] != ABSORBED) {
                beyond += outside[element];
                hash += element;
                lists[end++] = element;
            }
        }
        int elementsEnd = end;
        for (int at = first + elementCount[variable]; at < first + listLength[variable]; at++) {
            int other = lists[at];
            if (size[other] > 0 && metBy[other] != pivot + 1) {
                beyond += size[other];
                hash += other;
                lists[end++] = other;
            }
        }
        steps += listLength[variable];
        if (beyond == 0 && !kept.get(variable)) {
            emit(variable);
            return;
        }
        // The list has lost the pivot or one of the pivot's elements, so there is room for the new element.
        lists[end] = lists[elementsEnd];
        lists[elementsEnd] = pivot;
        elementCount[variable] = elementsEnd - first + 1;
        listLength[variable] = end - first + 1;
        degree[variable] = (int) Math.min(degree[variable], beyond);
        hashes[variable] = hash;
    }

    /** Merges the variables of the clique that have equal lists. In the hash table, 0 means none. */
    private void mergeTwins(int count) {
        int mask = Math.min(hashHead.length, 4 * Integer.highestOneBit(Math.min(count, 1 << 20))) - 1;
        for (int at = 0; at < count; at++) {
            int variable = clique[at];
            if (size[variable] == 0) {
                continue;
            }
            int slot = hashes[variable] & mask;
            int twin = hashHead[slot] - 1;
            while (twin >= 0 && !areTwins(twin, variable)) {
                twin = hashNext[twin] - 1;
            }
            if (twin < 0) {
                hashNext[variable] = hashHead[slot];
                hashHead[slot] = variable + 1;
            } else {
                size[twin] += size[variable];
                size[variable] = 0;
                int after = nextInRing[twin];
                nextInRing[twin] = nextInRing[variable];
                nextInRing[variable] = after;
            }
        }
        Arrays.fill(hashHead, 0, Math.max(0, mask + 1), 0);
    }

    private boolean areTwins(int a, int b) {
        if (hashes[a] != hashes[b] || listLength[a] != listLength[b] || kept.get(a) != kept.get(b)) {
            return false;
        }
        comparisons++;
        for (int at = 0; at < listLength[a]; at++) {
            comparedIn[lists[graph.start[a] + at]] = comparisons;
        }
        for (int at = 0; at < listLength[b]; at++) {
            if (comparedIn[lists[graph.start[b] + at]] != comparisons) {
                return false;
            }
        }
        return true;
    }
}
