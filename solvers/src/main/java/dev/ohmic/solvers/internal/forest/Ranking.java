package dev.ohmic.solvers.internal.forest;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;

/** Orders indices by a score. */
public final class Ranking {
    private Ranking() {}

    /**
     * The indices below {@code count} from the highest score down, without those whose score is negative or NaN. Scores
     * that agree to six digits go in order of index.
     */
    public static int[] descending(int count, IntToDoubleFunction score) {
        long[] keys = new long[count];
        int size = 0;
        for (int index = 0; index < count; index++) {
            double value = score.applyAsDouble(index);
            if (value >= 0) {
                keys[size++] = key(value, index);
            }
        }
        sortByHighHalf(keys, size);
        int[] order = new int[size];
        Arrays.setAll(order, rank -> (int) keys[rank]);
        return order;
    }

    /** A number that is lower for a higher score, which must not be negative. Its low half is the index. */
    public static long key(double score, int index) {
        return ((Integer.MAX_VALUE - (Double.doubleToRawLongBits(Math.abs(score)) >>> 32)) << 32) | index;
    }

    /** A radix sort, since a comparison sort of every edge would take much of each round. */
    private static void sortByHighHalf(long[] keys, int size) {
        long[] from = keys;
        long[] to = new long[size];
        for (int shift = 32; shift < 64; shift += 8) {
            int[] cursor = new int[257];
            for (int at = 0; at < size; at++) {
                cursor[(int) ((from[at] >>> shift) & 0xff) + 1]++;
            }
            for (int digit = 0; digit < 256; digit++) {
                cursor[digit + 1] += cursor[digit];
            }
            for (int at = 0; at < size; at++) {
                to[cursor[(int) ((from[at] >>> shift) & 0xff)]++] = from[at];
            }
            long[] sorted = to;
            to = from;
            from = sorted;
        }
    }
}
