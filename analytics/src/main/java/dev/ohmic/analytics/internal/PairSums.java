package dev.ohmic.analytics.internal;

import java.util.Arrays;

/** The current on an edge summed over all pairs, from its currents against a common ground (Brandes and Fleischer 2005). */
final class PairSums {
    /** Up to this many values, taking every pair beats a sort, whose branches cannot be predicted. */
    private static final int FEW = 40;

    private PairSums() {}

    /** The sum of the distances between all pairs of the first values, whose order it may change. */
    static double ofDistances(double[] values, int count) {
        double sum = 0;
        if (count <= FEW) {
            for (int at = 1; at < count; at++) {
                sum += distancesToEarlier(values, at);
            }
            return sum;
        }
        // Each gap between sorted neighbours counts once for every pair that spans it.
        Arrays.sort(values, 0, count);
        for (int at = 1; at < count; at++) {
            sum += (values[at] - values[at - 1]) * at * (count - at);
        }
        return sum;
    }

    private static double distancesToEarlier(double[] values, int last) {
        double sum = 0;
        for (int at = 0; at < last; at++) {
            sum += Math.abs(values[at] - values[last]);
        }
        return sum;
    }
}
