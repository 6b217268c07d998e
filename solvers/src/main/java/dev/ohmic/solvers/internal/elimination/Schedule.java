package dev.ohmic.solvers.internal.elimination;

import java.util.stream.IntStream;

/**
 * Cuts an assembly tree into subtrees that run side by side, and a top that runs in order with threads inside each
 * front. It also adds up the cost. The cut depends on the tree alone.
 */
final class Schedule {
    /** A subtree has at most this share of the work. */
    private static final double LARGEST_SHARE = 1.0 / 24;

    /** A subtree's result waits in memory for the top, so one with less than this share is left to the top. */
    private static final double SMALLEST_SHARE = 1.0 / 1024;

    /** The index arrays of the plan, and the header of each column. */
    private static final double BYTES_PER_VERTEX = 104;

    private static final double BYTES_PER_EDGE = 24;

    /** The first front of each front's subtree, which runs from there to the front itself. */
    final int[] firstDescendant;

    /** The roots of the subtrees, in rising order. */
    final int[] subtreeRoots;

    /** The fronts that are in none of those subtrees, in rising order. */
    final int[] top;

    /** The work of each front's subtree. */
    final double[] workBelow;

    final double entries;
    final Cost cost;

    private final Supernodes tree;

    Schedule(Supernodes tree, int edges) {
        this.tree = tree;
        int count = tree.count();
        firstDescendant = IntStream.range(0, count).toArray();
        workBelow = new double[count];
        double work = 0;
        double entrySum = 0;
        double boundaries = 0;
        for (int front = 0; front < count; front++) {
            double own = tree.work(front);
            work += own;
            workBelow[front] += own;
            entrySum += tree.entries(front);
            boundaries += tree.boundarySize[front];
            int parent = tree.parent[front];
            if (parent >= 0) {
                workBelow[parent] += workBelow[front];
                firstDescendant[parent] = Math.min(firstDescendant[parent], firstDescendant[front]);
            }
        }
        entries = entrySum;
        IntStream.Builder roots = IntStream.builder();
        IntStream.Builder others = IntStream.builder();
        double waiting = 0;
        for (int front = count - 1; front >= 0; front--) {
            boolean worthATask = tree.boundarySize[front] == 0 || workBelow[front] >= SMALLEST_SHARE * work;
            if (workBelow[front] <= LARGEST_SHARE * work && worthATask) {
                roots.add(front);
                waiting += (double) tree.boundarySize[front] * tree.size(front);
                front = firstDescendant[front];
            } else {
                others.add(front);
            }
        }
        subtreeRoots = roots.build().sorted().toArray();
        top = others.build().sorted().toArray();
        double bytes = Double.BYTES * (entries + waiting + liveEntries() + boundaries)
                + BYTES_PER_VERTEX * tree.vertexAt.length
                + BYTES_PER_EDGE * edges;
        cost = new Cost(work, bytes);
    }

    /** Whether a front is its parent's first child. Going up it opens the parent's matrix, and going down it frees it. */
    boolean isFirstChild(int front) {
        return tree.parent[front] >= 0 && firstDescendant[front] == firstDescendant[tree.parent[front]];
    }

    /** The most entries of square fronts in memory at once. A front's resistances replace its columns of the factor. */
    private double liveEntries() {
        double[] below = new double[tree.count()];
        double most = 0;
        for (int front = 0; front < tree.count(); front++) {
            double peak = Math.max(below[front], square(front));
            most = Math.max(most, peak);
            int parent = tree.parent[front];
            if (parent >= 0) {
                double beside = isFirstChild(front) ? square(front) : peak;
                below[parent] = Math.max(below[parent], Math.max(peak, square(parent) + beside));
            }
        }
        return most;
    }

    private double square(int front) {
        return (double) tree.size(front) * tree.size(front) - tree.entries(front);
    }
}
