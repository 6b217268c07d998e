package dev.ohmic.solvers.internal.implied;

import dev.ohmic.graph.EdgeSource;
import java.util.Arrays;

/** One vertex's edges to later vertices, gathered in any order and then given out in rising order. */
final class RowSums {
    /** A row with more than one in this many vertices is read off in order, which is faster than sorting it. */
    private static final int DENSE = 16;

    private final double[] sums;
    private final int[] sources;
    private final int[] targets;
    private final double[] weights;
    private int size;

    RowSums(int vertexCount) {
        sums = new double[vertexCount];
        sources = new int[vertexCount];
        targets = new int[vertexCount];
        weights = new double[vertexCount];
    }

    /** Adds a positive weight to the edge to a vertex. */
    void add(int target, double weight) {
        if (sums[target] == 0) {
            targets[size++] = target;
        }
        sums[target] += weight;
    }

    /** Hands the row on, and empties it. */
    void flush(int source, EdgeSource.BatchConsumer consumer) {
        if (size > sums.length / DENSE) {
            for (int target = source + 1, at = 0; at < size; target++) {
                targets[at] = target;
                at += sums[target] > 0 ? 1 : 0;
            }
        } else {
            Arrays.sort(targets, 0, size);
        }
        for (int at = 0; at < size; at++) {
            sources[at] = source;
            weights[at] = sums[targets[at]];
            sums[targets[at]] = 0;
        }
        if (size > 0) {
            consumer.accept(sources, targets, weights, size);
        }
        size = 0;
    }
}
