package dev.ohmic.solvers.internal.precondition;

import dev.ohmic.graph.run.Execution;
import dev.ohmic.graph.run.LimitException;
import dev.ohmic.graph.run.Seeds;
import dev.ohmic.solvers.internal.elimination.BucketQueue;
import java.util.Arrays;
import java.util.random.RandomGenerator;

/**
 * A multigraph from which vertices are eliminated, each leaving a sampled tree on its neighbours in place of a clique
 * (Kyng and Sachdeva 2016; Gao, Kyng and Spielman 2023). The tree reuses the edges removed, so memory never grows.
 * The picks are stratified and the three heaviest arms are joined exactly, which saves up to a third of the iterations.
 *
 * <p>Edge {@code e} has the halves {@code 2e} and {@code 2e + 1}, each in the list of one end. A removed edge has weight
 * zero.
 */
final class SampledElimination {
    interface EdgeSink {
        void accept(int u, int v, double weight);
    }

    private static final int MOST_EDGES = 500_000_000;

    /** Degrees past this share a bucket: their order hardly matters, and hubs then never move. */
    private static final int TOP_DEGREE = 1 << 10;

    /** Short calls let the steps be compiled once and early, and not again with each loop around them. */
    private static final int STEPS_PER_CALL = 32;

    private static final int MOST_INSERTED = 16;
    private static final double GOLDEN_SECTION = 0.6180339887498949;

    /** The most parallel edges kept between two vertices. */
    private final int copies;

    private final int[] head;
    private final int[] degrees;

    /** For each half, the next half of its list and then the vertex that it points to. They share a cache line. */
    private final int[] links;

    private final double[] weights;
    private int edges;

    // The star of the vertex being eliminated, by arm. One more than a vertex's arm is in armOf, or 0.
    private final int[] armOf;
    private int[] armEnd = {};
    private int[] armHalves = {};
    private int[] armCopies = {};
    private double[] armWeight = {};
    private long[] sorted = {};
    private double[] weightFrom = {};

    SampledElimination(int vertices, int edgeCapacity, int copies) {
        this.copies = copies;
        head = new int[vertices];
        Arrays.fill(head, -1);
        degrees = new int[vertices];
        long pieces = (long) edgeCapacity * copies;
        if (pieces > MOST_EDGES) {
            throw new LimitException(
                    "approximate Cholesky takes at most " + MOST_EDGES / copies + " edges",
                    edgeCapacity,
                    MOST_EDGES / copies);
        }
        weights = new double[(int) pieces];
        links = new int[4 * weights.length];
        armOf = new int[vertices];
        reserveArms(0);
    }

    private void reserveArms(int arms) {
        if (arms >= weightFrom.length) {
            int room = Math.min(armOf.length, Math.max(64, 2 * arms));
            armEnd = new int[room];
            armHalves = new int[room * copies];
            armCopies = new int[room];
            armWeight = new double[room];
            sorted = new long[room];
            weightFrom = new double[room + 1];
        }
    }

    void addEdge(int u, int v, double weight) {
        for (int copy = 0; copy < copies; copy++) {
            weights[edges] = Math.max(Double.MIN_VALUE, weight / copies);
            link(2 * edges, u, v);
            link(2 * edges + 1, v, u);
            edges++;
        }
    }

    private void link(int half, int from, int to) {
        links[2 * half + 1] = to;
        links[2 * half] = head[from];
        head[from] = half;
        degrees[from]++;
    }

    /** Eliminates the vertices {@code 0 .. count - 1}, least degree first. */
    ColumnRecorder eliminate(int count, long seed, Execution execution) {
        ColumnRecorder recorder = new ColumnRecorder(count, (int) Math.min(1 << 30, 2L * edges));
        BucketQueue queue = byDegree(count);
        RandomGenerator random = Seeds.generator(seed);
        for (int done = 0; done < count; done += STEPS_PER_CALL) {
            execution.checkInterrupt();
            eliminateLeast(Math.min(STEPS_PER_CALL, count - done), queue, count, random, recorder);
        }
        return recorder;
    }

    private BucketQueue byDegree(int count) {
        BucketQueue queue = new BucketQueue(count, TOP_DEGREE);
        for (int vertex = count - 1; vertex >= 0; vertex--) {
            queue.put(vertex, degrees[vertex]);
        }
        return queue;
    }

    private void eliminateLeast(
            int steps, BucketQueue queue, int count, RandomGenerator random, ColumnRecorder recorder) {
        for (int step = 0; step < steps; step++) {
            int vertex = queue.removeLeast();
            reserveArms(Math.min(degrees[vertex], armOf.length));
            int arms = gatherStar(vertex);
            sortByWeight(arms);
            recorder.reserve(arms);
            record(vertex, arms, recorder);
            joinArms(arms, random.nextDouble());
            requeue(arms, queue, count);
        }
    }

    /** The pivot is a sum of what remains, never a difference, so that weak edges survive. */
    private void record(int vertex, int arms, ColumnRecorder recorder) {
        for (int rank = 0; rank < arms; rank++) {
            int arm = (int) sorted[rank];
            recorder.add(armEnd[arm], armWeight[arm] / weightFrom[0]);
        }
        recorder.close(vertex, weightFrom[0]);
    }

    private void requeue(int arms, BucketQueue queue, int count) {
        for (int rank = 0; rank < arms; rank++) {
            int end = armEnd[(int) sorted[rank]];
            armOf[end] = 0;
            if (end < count) {
                queue.put(end, degrees[end]);
            }
        }
    }

    private void joinArms(int arms, double offset) {
        double pivot = weightFrom[0];
        for (int rank = 0; rank < arms - 1; rank++) {
            int arm = (int) sorted[rank];
            if (rank == arms - 3) {
                // The heaviest arm's edge is spare, so the choice with the most variance need not be made.
                int second = (int) sorted[arms - 2];
                int heaviest = (int) sorted[arms - 1];
                join(arm, 0, second, armWeight[arm] * (armWeight[second] / pivot));
                join(heaviest, 0, arm, armWeight[arm] * (armWeight[heaviest] / pivot));
            } else {
                double weight = armWeight[arm] / armCopies[arm] * (weightFrom[rank + 1] / pivot);
                for (int copy = 0; copy < armCopies[arm]; copy++) {
                    // Each pick is uniform, but together they are spread evenly over the heavier arms.
                    double point = offset + rank * GOLDEN_SECTION + (double) copy / armCopies[arm];
                    join(arm, copy, (int) sorted[pickAbove(rank, arms, point - (int) point)], weight);
                }
            }
        }
    }

    /** Turns a removed edge of one arm into an edge from that arm's end to another's. */
    private void join(int arm, int copy, int otherArm, double weight) {
        int half = armHalves[arm * copies + copy];
        weights[half / 2] = Math.max(Double.MIN_VALUE, weight);
        links[2 * (half ^ 1) + 1] = armEnd[otherArm];
        degrees[armEnd[arm]]++;
        link(half, armEnd[otherArm], armEnd[arm]);
    }

    /** Removes a vertex's edges and merges the parallel ones into arms. */
    private int gatherStar(int vertex) {
        int arms = 0;
        for (int half = head[vertex]; half >= 0; half = links[2 * half]) {
            double weight = weights[half / 2];
            if (weight == 0) {
                continue;
            }
            weights[half / 2] = 0;
            int end = links[2 * half + 1];
            degrees[end]--;
            if (armOf[end] == 0) {
                armEnd[arms] = end;
                armWeight[arms] = 0;
                armCopies[arms] = 0;
                armOf[end] = ++arms;
            }
            int arm = armOf[end] - 1;
            armWeight[arm] += weight;
            if (armCopies[arm] < copies) {
                armHalves[arm * copies + armCopies[arm]++] = half;
            }
        }
        return arms;
    }

    private void sortByWeight(int arms) {
        for (int arm = 0; arm < arms; arm++) {
            sorted[arm] = (Double.doubleToRawLongBits(armWeight[arm]) & 0xffffffff00000000L) | arm;
        }
        if (arms > MOST_INSERTED) {
            Arrays.sort(sorted, 0, arms);
        } else {
            for (int arm = 1; arm < arms; arm++) {
                insert(arm);
            }
        }
        weightFrom[arms] = 0;
        for (int rank = arms - 1; rank >= 0; rank--) {
            weightFrom[rank] = weightFrom[rank + 1] + armWeight[(int) sorted[rank]];
        }
    }

    /** Moves a key down among the sorted ones before it, with no branch on the keys, which could not be predicted. */
    private void insert(int place) {
        long key = sorted[place];
        for (int at = 0; at < place; at++) {
            long excess = key - sorted[at];
            long shift = excess & (excess >> 63);
            sorted[at] += shift;
            key -= shift;
        }
        sorted[place] = key;
    }

    /** A higher rank, with probability in proportion to its weight. */
    private int pickAbove(int rank, int arms, double uniform) {
        double target = uniform * weightFrom[rank + 1];
        int low = rank + 1;
        int high = arms - 1;
        while (low < high) {
            int middle = (low + high + 1) >>> 1;
            if (weightFrom[middle] > target) {
                low = middle;
            } else {
                high = middle - 1;
            }
        }
        return low;
    }

    /** The edges among the vertices that were not eliminated. */
    void forEachRemaining(EdgeSink sink) {
        for (int edge = 0; edge < edges; edge++) {
            if (weights[edge] > 0) {
                sink.accept(links[4 * edge + 1], links[4 * edge + 3], weights[edge]);
            }
        }
    }
}
