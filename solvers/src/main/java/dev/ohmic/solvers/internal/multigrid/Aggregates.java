package dev.ohmic.solvers.internal.multigrid;

import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * A level's rows in groups, made by rounds of pairing (Notay 2010; Napov and Notay 2017). A link's strength is its weight
 * over each group's sum of degrees, added for the two. Smoothing evens out the groups that a strong link joins.
 */
final class Aggregates {
    /** A link must be this much stronger to beat a nearer row, which keeps the aggregates of a lattice in step. */
    private static final double TIE = 1.25;

    /** A group would rather join a finished pair than take a link this much weaker than its best. */
    private static final double WEAKER = 0.3;

    /** Each row's aggregate. */
    final int[] of;

    /** The rows of each aggregate, in compressed form. */
    final int[] members;

    final int[] start;

    /** The sum of the degrees in each aggregate. */
    private final double[] volumes;

    private Aggregates(int[] of, double[] volumes) {
        this.of = of;
        this.volumes = volumes;
        start = new int[volumes.length + 1];
        for (int aggregate : of) {
            start[aggregate]++;
        }
        for (int aggregate = 0; aggregate < volumes.length; aggregate++) {
            start[aggregate + 1] += start[aggregate];
        }
        members = new int[of.length];
        for (int row = of.length - 1; row >= 0; row--) {
            members[--start[of[row]]] = row;
        }
    }

    /** Groups of about 2 to the power of the rounds, joined by no link weaker than the least strength. */
    static Aggregates of(Level level, int rounds, double leastStrength) {
        double[] degrees = new double[level.rows];
        Arrays.setAll(degrees, row -> 1 / level.inverseDegrees[row]);
        Aggregates groups = new Aggregates(IntStream.range(0, level.rows).toArray(), degrees);
        for (int round = 0; round < rounds; round++) {
            groups = groups.paired(level, leastStrength);
        }
        return groups;
    }

    int count() {
        return volumes.length;
    }

    private Aggregates paired(Level level, double leastStrength) {
        int[] pairOf = new int[count()];
        Arrays.fill(pairOf, -1);
        Links links = new Links(level, this);
        int pairs = 0;
        // Whole components need no coarser level, so they share one vertex that has no edges.
        int finished = -1;
        for (int group = 0; group < pairOf.length; group++) {
            if (pairOf[group] >= 0) {
                continue;
            }
            links.clear();
            int count = links.append(group);
            int partner = partner(group, links, count, pairOf, leastStrength);
            if (count == 0) {
                finished = finished < 0 ? pairs++ : finished;
                pairOf[group] = finished;
            } else {
                pairOf[partner] = pairOf[partner] < 0 ? pairs++ : pairOf[partner];
                pairOf[group] = pairOf[partner];
            }
        }
        double[] pairVolumes = new double[pairs];
        for (int group = 0; group < pairOf.length; group++) {
            pairVolumes[pairOf[group]] += volumes[group];
        }
        int[] merged = new int[of.length];
        Arrays.setAll(merged, row -> pairOf[of[row]]);
        return new Aggregates(merged, pairVolumes);
    }

    /** The best free neighbour; the best of all if no free one comes near it; or the group itself if all are too weak. */
    private int partner(int group, Links links, int count, int[] pairOf, double leastStrength) {
        int best = group;
        int bestFree = -1;
        double strongest = 0;
        double strongestFree = 0;
        for (int at = 0; at < count; at++) {
            int other = links.ends[at];
            double strength = links.weights[at] / volumes[group] + links.weights[at] / volumes[other];
            if (strength < leastStrength) {
                continue;
            }
            if (strength >= strongest) {
                strongest = strength;
                best = other;
            }
            boolean beats = other < bestFree ? strength * TIE > strongestFree : strength > TIE * strongestFree;
            if (pairOf[other] < 0 && beats) {
                strongestFree = strength;
                bestFree = other;
            }
        }
        return bestFree >= 0 && strongestFree >= WEAKER * strongest ? bestFree : best;
    }
}
