package dev.ohmic.solvers.internal.multigrid;

import java.util.Arrays;

/** A list of the aggregates that some aggregates are joined to, with the summed weight of each link. */
final class Links {
    int[] ends = new int[64];
    double[] weights = new double[64];

    private final Level level;
    private final Aggregates aggregates;

    /** Where each aggregate was last listed. The place is stale unless it is in the newest list and names it. */
    private final int[] placeOf;

    private int size;

    Links(Level level, Aggregates aggregates) {
        this.level = level;
        this.aggregates = aggregates;
        placeOf = new int[aggregates.count()];
    }

    void clear() {
        size = 0;
    }

    /** Lists an aggregate's links after those already there, and returns how many it has. */
    int append(int aggregate) {
        int first = size;
        for (int member = aggregates.start[aggregate]; member < aggregates.start[aggregate + 1]; member++) {
            int row = aggregates.members[member];
            int room = size + level.start[row + 1] - level.start[row];
            if (room > ends.length) {
                ends = Arrays.copyOf(ends, Math.max(room, 2 * size));
                weights = Arrays.copyOf(weights, ends.length);
            }
            for (int at = level.start[row]; at < level.start[row + 1]; at++) {
                int end = aggregates.of[level.neighbours[at]];
                if (end != aggregate) {
                    add(end, level.weight(at), first);
                }
            }
        }
        return size - first;
    }

    private void add(int end, double weight, int first) {
        int place = placeOf[end];
        if (place >= first && place < size && ends[place] == end) {
            weights[place] += weight;
        } else {
            placeOf[end] = size;
            ends[size] = end;
            weights[size++] = weight;
        }
    }
}
