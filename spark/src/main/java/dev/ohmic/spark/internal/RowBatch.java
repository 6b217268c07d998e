package dev.ohmic.spark.internal;

import dev.ohmic.graph.internal.ArrayLengths;
import java.io.Serializable;
import java.util.Arrays;

/** Numbered rows on their way through the shuffle. A key sorts by lower end, then higher end, then direction. */
final class RowBatch implements Serializable {
    private static final long serialVersionUID = 1;

    long[] keys = new long[0];
    double[] weights = new double[0];
    int size;

    static long key(int source, int target) {
        return (long) Math.min(source, target) << 32 | (long) Math.max(source, target) << 1 | (source > target ? 1 : 0);
    }

    static int low(long key) {
        return (int) (key >>> 32);
    }

    static int high(long key) {
        return (int) key >>> 1;
    }

    static boolean runsDownwards(long key) {
        return (key & 1) == 1;
    }

    void add(long key, double weight) {
        if (size == keys.length) {
            resize(ArrayLengths.grown(size, "rows in one bucket, which holds all the rows of a vertex"));
        }
        keys[size] = key;
        weights[size++] = weight;
    }

    void addAll(RowBatch other) {
        for (int row = 0; row < other.size; row++) {
            add(other.keys[row], other.weights[row]);
        }
    }

    RowBatch trimmed() {
        resize(size);
        return this;
    }

    private void resize(int capacity) {
        keys = Arrays.copyOf(keys, capacity);
        weights = Arrays.copyOf(weights, capacity);
    }

    /** Sorts by key and then by weight, so that sums do not depend on the order in which a shuffle delivered the rows. */
    void sort() {
        long[] sorted = Arrays.copyOf(keys, size);
        Arrays.sort(sorted);
        double[] moved = new double[size];
        // The search always ends on the same one of a key's places, so that place can count the key's rows.
        int[] next = new int[size];
        for (int row = 0, first = 0; row < size; row++) {
            first = sorted[row] == sorted[first] ? first : row;
            next[row] = first;
        }
        for (int row = 0; row < size; row++) {
            moved[next[Arrays.binarySearch(sorted, keys[row])]++] = weights[row];
        }
        for (int row = 1, first = 0; row <= size; row++) {
            if (row == size || sorted[row] != sorted[first]) {
                Arrays.sort(moved, first, row);
                first = row;
            }
        }
        keys = sorted;
        weights = moved;
    }
}
