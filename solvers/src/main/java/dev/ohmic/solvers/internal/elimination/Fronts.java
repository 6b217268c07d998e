package dev.ohmic.solvers.internal.elimination;

import dev.ohmic.graph.WeightedGraph;
import dev.ohmic.graph.run.Execution;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Optional;

/**
 * The symbolic pass of a multifrontal elimination (Duff and Reid 1983): an order, a tree of dense fronts, and what they
 * will cost. It reads no weights, so one plan serves every graph with the same edges. Immutable.
 *
 * <p>A front's vertices are its pivots and its boundary, which outlives it. They are indexed from the last to be
 * eliminated, so the boundary comes first, and the row of a pivot holds exactly the vertices that outlive that pivot.
 */
public final class Fronts {
    final WeightedGraph pattern;
    final Supernodes tree;
    final Schedule schedule;

    /** The positions of each front's vertices that outlive it, falling, in compressed rows. */
    private final int[] boundary;

    final int[] boundaryStart;

    /** Beside {@link #boundary}, the index of each of those vertices in the parent's front. */
    final int[] indexInParent;

    /** The edges by the position of their earlier end, in compressed rows. */
    final int[] edges;

    final int[] edgeStart;

    /** Beside {@link #edges}, the index of the later end in the front that eliminates the earlier. */
    final int[] laterIndex;

    private Fronts(WeightedGraph pattern, Supernodes tree, Schedule schedule) {
        this.pattern = pattern;
        this.tree = tree;
        this.schedule = schedule;
        int n = pattern.vertexCount();
        edgeStart = new int[n + 1];
        edges = new int[pattern.edgeCount()];
        laterIndex = new int[edges.length];
        sortEdges();
        boundaryStart = new int[tree.count() + 1];
        for (int front = 0; front < tree.count(); front++) {
            boundaryStart[front + 1] = boundaryStart[front] + tree.boundarySize[front];
        }
        boundary = new int[boundaryStart[tree.count()]];
        indexInParent = new int[boundary.length];
        int[] metBy = new int[n];
        int[] indexOf = new int[n];
        for (int front = 0; front < tree.count(); front++) {
            findBoundary(front, metBy);
            findIndices(front, indexOf);
        }
    }

    /** Plans to eliminate every vertex. It is empty if that would pass the budget, which is seen early. */
    public static Optional<Fronts> within(WeightedGraph pattern, Cost budget, Execution execution) {
        return plan(pattern, new BitSet(), false, budget, execution);
    }

    /** The same for all but the kept vertices. Those take the last positions, in rising order. */
    public static Optional<Fronts> keeping(WeightedGraph pattern, BitSet kept, Cost budget, Execution execution) {
        return plan(pattern, kept, false, budget, execution);
    }

    /** Plans one dense front for each component, so that selected inversion finds every pair. */
    static Fronts dense(WeightedGraph pattern, Execution execution) {
        return plan(pattern, new BitSet(), true, Cost.UNLIMITED, execution).orElseThrow();
    }

    private static Optional<Fronts> plan(
            WeightedGraph pattern, BitSet kept, boolean dense, Cost budget, Execution execution) {
        if (kept.isEmpty() && isHopeless(pattern, budget)) {
            return Optional.empty();
        }
        Neighbours neighbours = new Neighbours(pattern);
        int[] order = MinimumFill.order(neighbours, kept, budget, execution);
        if (order == null) {
            return Optional.empty();
        }
        int eliminated = order.length - kept.cardinality();
        Supernodes tree = new Supernodes(new EliminationTree(neighbours, order, eliminated), order, eliminated, dense);
        Schedule schedule = new Schedule(tree, pattern.edgeCount());
        boolean indexable = Arrays.stream(tree.boundarySize).asLongStream().sum() < Integer.MAX_VALUE - 8;
        return indexable && schedule.cost.isWithin(budget)
                ? Optional.of(new Fronts(pattern, tree, schedule))
                : Optional.empty();
    }

    /** Whether a graph's own edges are too many, before any fill. */
    static boolean isHopeless(WeightedGraph graph, Cost budget) {
        double edges = graph.edgeCount();
        return edges * edges / graph.vertexCount() > budget.work() || edges * Double.BYTES > budget.bytes();
    }

    public Cost cost() {
        return schedule.cost;
    }

    /** The entries that the factor stores, a few zeros among them. */
    public double entries() {
        return schedule.entries;
    }

    /** The number of vertices that are eliminated. */
    int eliminated() {
        return tree.firstPivot[tree.count()];
    }

    /** The position in the order of a front's vertex. */
    int position(int front, int index) {
        int boundarySize = tree.boundarySize[front];
        return index < boundarySize
                ? boundary[boundaryStart[front] + index]
                : tree.firstPivot[front + 1] - 1 - (index - boundarySize);
    }

    /** Fills the edges' rows, with the position of each later end where its index will be. */
    private void sortEdges() {
        int[] positionOf = new int[pattern.vertexCount()];
        for (int position = 0; position < positionOf.length; position++) {
            positionOf[tree.vertexAt[position]] = position;
        }
        for (int edge = 0; edge < edges.length; edge++) {
            edgeStart[Math.min(positionOf[pattern.source(edge)], positionOf[pattern.target(edge)])]++;
        }
        for (int position = 0; position < positionOf.length; position++) {
            edgeStart[position + 1] += edgeStart[position];
        }
        for (int edge = edges.length - 1; edge >= 0; edge--) {
            int a = positionOf[pattern.source(edge)];
            int b = positionOf[pattern.target(edge)];
            int at = --edgeStart[Math.min(a, b)];
            edges[at] = edge;
            laterIndex[at] = Math.max(a, b);
        }
    }

    /** A boundary is what outlives the front, of its pivots' neighbours and its children's boundaries. */
    private void findBoundary(int front, int[] metBy) {
        int from = edgeStart[tree.firstPivot[front]];
        int end = collect(laterIndex, from, edgeStart[tree.firstPivot[front + 1]], front, metBy, boundaryStart[front]);
        for (int child = lastChild(front); child >= 0; child = previousSibling(child)) {
            end = collect(boundary, boundaryStart[child], boundaryStart[child + 1], front, metBy, end);
        }
        Arrays.sort(boundary, boundaryStart[front], end);
        for (int at = boundaryStart[front]; at < end; at++) {
            boundary[at] = -boundary[at];
        }
    }

    /** Appends positions negated, so that sorting puts the last first. */
    private int collect(int[] positions, int from, int to, int front, int[] metBy, int oldEnd) {
        int end = oldEnd;
        for (int at = from; at < to; at++) {
            int position = positions[at];
            if (position >= tree.firstPivot[front + 1] && metBy[position] != front + 1) {
                metBy[position] = front + 1;
                boundary[end++] = -position;
            }
        }
        return end;
    }

    private void findIndices(int front, int[] indexOf) {
        for (int index = 0; index < tree.size(front); index++) {
            indexOf[position(front, index)] = index;
        }
        for (int at = edgeStart[tree.firstPivot[front]]; at < edgeStart[tree.firstPivot[front + 1]]; at++) {
            laterIndex[at] = indexOf[laterIndex[at]];
        }
        for (int child = lastChild(front); child >= 0; child = previousSibling(child)) {
            for (int at = boundaryStart[child]; at < boundaryStart[child + 1]; at++) {
                indexInParent[at] = indexOf[boundary[at]];
            }
        }
    }

    private int lastChild(int front) {
        return schedule.firstDescendant[front] < front ? front - 1 : -1;
    }

    private int previousSibling(int child) {
        return schedule.isFirstChild(child) ? -1 : schedule.firstDescendant[child] - 1;
    }
}
