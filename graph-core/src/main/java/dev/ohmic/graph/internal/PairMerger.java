package dev.ohmic.graph.internal;

import dev.ohmic.graph.Duplicates;
import java.util.Arrays;

/**
 * The rule that merges repeats, applied to the rows of one lower end at a time. Memory depends on the vertices only.
 *
 * <p>Under {@link Duplicates#AUTO}, whether two directions add is known only when every pair has been seen. Until then
 * such a pair's weight is the negated sum of both, which {@link #settle} turns into the final weight.
 */
public final class PairMerger {
    /** Takes merged edges, in order. */
    public interface Output {
        void add(int source, int target, double weight);
    }

    /** Allows for the rounding in a matrix that was computed to be symmetric, in single precision too. */
    private static final double SAME_WEIGHT = 1e-6;

    /** Whole numbers below this are exact even in single precision, so any difference between them is real. */
    private static final double EXACT_COUNTS = 1 << 24;

    /** No rounding explains a difference of this share of the sum. */
    private static final double CLEAR_DIFFERENCE = 1e-3;

    private final Duplicates rule;
    /** One more than a higher end's slot, or 0. */
    private final int[] slotOf;

    private int size;
    private boolean rising = true;
    private int[] highs = new int[16];
    /** Two places to a slot: the rows that run upwards, then those that run downwards. */
    private long[] rows = new long[32];

    private double[] weights = new double[32];
    private long mirroredPairs;
    private long unequalPairs;
    private long clearlyUnequalPairs;
    private long firstRepeat = Long.MAX_VALUE;

    public PairMerger(int vertexCount, Duplicates rule) {
        this.rule = rule;
        slotOf = new int[vertexCount];
    }

    /** Adds a row of the current lower end. Rows must come in the order of the input. */
    public void add(int high, boolean downwards, double weight) {
        int slot = slotOf[high] - 1;
        boolean fresh = slot < 0;
        int at = 2 * (fresh ? open(high) : slot);
        int side = downwards ? at + 1 : at;
        rows[side]++;
        if (rule == Duplicates.MAX) {
            weights[at] = Math.max(weights[at], weight);
        } else if (fresh || rule != Duplicates.FIRST) {
            weights[side] += weight;
        }
    }

    private int open(int high) {
        if (size == highs.length) {
            highs = Arrays.copyOf(highs, 2 * size);
            rows = Arrays.copyOf(rows, 4 * size);
            weights = Arrays.copyOf(weights, 4 * size);
        }
        rising &= size == 0 || highs[size - 1] < high;
        highs[size] = high;
        slotOf[high] = size + 1;
        return size++;
    }

    /** Hands over the edges of this lower end, and makes ready for the next. */
    public void finish(int low, Output output) {
        if (!rising) {
            Arrays.sort(highs, 0, size);
        }
        for (int i = 0; i < size; i++) {
            output.add(low, highs[i], close(low, highs[i]));
        }
        size = 0;
        rising = true;
    }

    private double close(int low, int high) {
        int at = 2 * (slotOf[high] - 1);
        double sum = weights[at] + weights[at + 1];
        long count = rows[at] + rows[at + 1];
        if (count > 1) {
            firstRepeat = Math.min(firstRepeat, (long) low << 32 | high);
        }
        if (rows[at] > 0 && rows[at + 1] > 0) {
            mirroredPairs++;
            if (rule == Duplicates.AUTO) {
                compare(weights[at], weights[at + 1]);
                sum = -sum;
            }
        }
        slotOf[high] = 0;
        rows[at] = rows[at + 1] = 0;
        weights[at] = weights[at + 1] = 0;
        return rule == Duplicates.MEAN ? sum / count : sum;
    }

    private void compare(double up, double down) {
        if (up != down) {
            double difference = Math.abs(up - down) / (up + down);
            boolean counts = up == Math.rint(up) && down == Math.rint(down) && up < EXACT_COUNTS;
            unequalPairs += counts || difference > SAME_WEIGHT ? 1 : 0;
            clearlyUnequalPairs += difference > CLEAR_DIFFERENCE ? 1 : 0;
        }
    }

    /** The final weight, given whether the two directions of a pair add. */
    public static double settle(double weight, boolean directionsAdd) {
        return weight > 0 ? weight : directionsAdd ? -weight : -weight / 2;
    }

    /** The pairs so far that were listed in both directions. */
    public long mirroredPairs() {
        return mirroredPairs;
    }

    /** Those of them whose two directions differ in weight; counted under {@link Duplicates#AUTO} only. */
    public long unequalPairs() {
        return unequalPairs;
    }

    /** Those of the unequal pairs that differ by more than any rounding would. */
    public long clearlyUnequalPairs() {
        return clearlyUnequalPairs;
    }

    /** The lowest pair with more than one row, as {@code low << 32 | high}, or {@link Long#MAX_VALUE}. */
    public long firstRepeat() {
        return firstRepeat;
    }
}
