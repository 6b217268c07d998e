package dev.ohmic.solvers.internal.elimination;

import dev.ohmic.graph.WeightedGraph;

/**
 * What an elimination costs, or the most that it may. Neither part depends on the number of threads.
 *
 * @param work the multiply-adds of a selected inversion, with other steps counted at what they take in time. The factor
 *     is half as much again
 * @param bytes the most memory in use at once, beside the graph
 */
public record Cost(double work, double bytes) {
    public static final Cost UNLIMITED = new Cost(Double.POSITIVE_INFINITY, Double.POSITIVE_INFINITY);

    /** The share of the heap that an elimination may plan on. The rest is for the graph, its labels and the results. */
    private static final double HEAP_SHARE = 0.7;

    // One lane of a block that is solved as roughly as a projection needs, as measured on sparse and dense graphs.
    private static final double SOLVE_WORK_PER_VERTEX = 1000;
    private static final double SOLVE_WORK_PER_EDGE = 50;

    /** The work that takes as long as this many rough solves. */
    public static double ofSolves(WeightedGraph graph, double solves) {
        return solves * (1 + SOLVE_WORK_PER_VERTEX * graph.vertexCount() + SOLVE_WORK_PER_EDGE * graph.edgeCount());
    }

    /** Any work, in the memory that this JVM has. */
    public static Cost ofHeap() {
        return new Cost(
                Double.POSITIVE_INFINITY, HEAP_SHARE * Runtime.getRuntime().maxMemory());
    }

    /** The same memory, with this much work. */
    public Cost withWork(double newWork) {
        return new Cost(newWork, bytes);
    }

    public boolean isWithin(Cost budget) {
        return work <= budget.work && bytes <= budget.bytes;
    }
}
