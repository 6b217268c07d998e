package dev.ohmic.sparsify.internal.choose;

import static dev.ohmic.sparsify.internal.choose.Probes.LANES;

import dev.ohmic.graph.WeightedGraph;
import dev.ohmic.solvers.internal.forest.Ranking;
import dev.ohmic.sparsify.internal.Policy;
import java.util.Arrays;
import java.util.PriorityQueue;
import java.util.function.IntToDoubleFunction;

/**
 * Picks a batch of edges to add. Many of the best edges cross the same weak cut, and one of them may be
 * enough. So each pick searches along its cut, and discounts the edges whose drops in potential are parallel to its own.
 */
final class Additions {
    /** The gain of an edge that is kept already. */
    static final double KEPT = -1;

    /** Two edges cross the same cut from this squared cosine up. Unrelated edges pass it about once in a hundred times. */
    private static final double PARALLEL = 0.35;

    private final WeightedGraph graph;
    private final Incidence incidence;
    private final double[] gains;
    private final double[][] potentials;
    private final int exponent;
    private final int[] discountedBy;
    private final int[] reachedBy;
    private final byte[] visits;
    private final int[] queue;
    private int queued;

    /** The drops across the latest pick, as a unit vector. */
    private final double[] direction;

    /** The gains are changed in place. Each goes as this power of the weakness of its cut. */
    Additions(WeightedGraph graph, Incidence incidence, double[] gains, double[][] potentials, int exponent) {
        this.exponent = exponent;
        this.graph = graph;
        this.incidence = incidence;
        this.gains = gains;
        this.potentials = potentials;
        discountedBy = new int[graph.edgeCount()];
        reachedBy = new int[graph.vertexCount()];
        Arrays.fill(discountedBy, -1);
        Arrays.fill(reachedBy, -1);
        visits = new byte[graph.vertexCount()];
        queue = new int[graph.vertexCount()];
        direction = new double[potentials.length * LANES];
    }

    /**
     * This many edges, or all that are not kept if those are fewer.
     *
     * @param leverage an edge's leverage once added, which is the share of its cut's weakness that it takes away
     */
    int[] pick(int count, IntToDoubleFunction leverage) {
        int[] ranked = Ranking.descending(gains.length, edge -> gains[edge]);
        int[] picked = new int[Math.min(count, ranked.length)];
        PriorityQueue<Long> waiting = new PriorityQueue<>();
        int rank = 0;
        for (int size = 0; size < picked.length; ) {
            // An edge that has never been discounted is at least as good as all that follow it.
            while (rank < ranked.length && discountedBy[ranked[rank]] >= 0) {
                waiting.add(keyOf(ranked[rank++]));
            }
            boolean fresh = rank < ranked.length && (waiting.isEmpty() || keyOf(ranked[rank]) < waiting.element());
            long key = fresh ? keyOf(ranked[rank++]) : waiting.remove();
            int edge = (int) key;
            if (keyOf(edge) == key) {
                picked[size++] = edge;
                discountParallel(edge, leverage.applyAsDouble(edge));
            } else {
                waiting.add(keyOf(edge));
            }
        }
        return picked;
    }

    private long keyOf(int edge) {
        return Ranking.key(gains[edge], edge);
    }

    private void discountParallel(int pick, double leverage) {
        double least = Policy.WORTH_DISCOUNTING * gains[pick];
        gains[pick] = KEPT;
        aimAlong(graph.source(pick), graph.target(pick));
        queued = 0;
        reach(graph.source(pick), pick);
        reach(graph.target(pick), pick);
        for (int at = 0, ends = queued; at < queued; at++) {
            int vertex = queue[at];
            if (discountAt(vertex, pick, leverage, least) || at < ends) {
                for (int entry = incidence.start(vertex); entry < incidence.start(vertex + 1); entry++) {
                    int edge = incidence.edge(entry);
                    if (gains[edge] < 0 || discountedBy[edge] == pick) {
                        reach(incidence.neighbour(entry), pick);
                    }
                }
            }
        }
    }

    /** Discounts the edges at a vertex that are parallel to the pick, and says whether there are any. */
    private boolean discountAt(int vertex, int pick, double leverage, double least) {
        boolean onCut = false;
        for (int entry = incidence.start(vertex); entry < incidence.start(vertex + 1); entry++) {
            int edge = incidence.edge(entry);
            if (discountedBy[edge] == pick) {
                onCut = true;
            } else if (gains[edge] > least) {
                double overlap = squaredCosine(vertex, incidence.neighbour(entry));
                if (overlap > PARALLEL) {
                    double left = overlap * leverage < 1 ? 1 - overlap * leverage : 0;
                    for (int power = 0; power < exponent; power++) {
                        gains[edge] *= left;
                    }
                    discountedBy[edge] = pick;
                    onCut = true;
                }
            }
        }
        return onCut;
    }

    private void reach(int vertex, int pick) {
        if (reachedBy[vertex] != pick && visits[vertex] < Policy.MOST_VISITS) {
            reachedBy[vertex] = pick;
            visits[vertex]++;
            queue[queued++] = vertex;
        }
    }

    private void aimAlong(int u, int v) {
        double squares = 0;
        for (int at = 0; at < direction.length; at++) {
            double[] x = potentials[at / LANES];
            direction[at] = x[u * LANES + at % LANES] - x[v * LANES + at % LANES];
            squares += direction[at] * direction[at];
        }
        double scale = 1 / Math.sqrt(squares);
        for (int at = 0; at < direction.length; at++) {
            direction[at] *= scale;
        }
    }

    private double squaredCosine(int u, int v) {
        double along = 0;
        double squares = 0;
        for (int block = 0; block < potentials.length; block++) {
            double[] x = potentials[block];
            for (int lane = 0; lane < LANES; lane++) {
                double drop = x[u * LANES + lane] - x[v * LANES + lane];
                along += drop * direction[block * LANES + lane];
                squares += drop * drop;
            }
        }
        return along * along / squares;
    }
}
