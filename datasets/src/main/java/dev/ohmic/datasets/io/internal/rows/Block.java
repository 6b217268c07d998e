package dev.ohmic.datasets.io.internal.rows;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;

/** Room for some thousands of rows. */
final class Block {
    static final int CAPACITY = 1 << 14;

    final int[] sources;
    final int[] targets;
    final double[] weights;
    int size;
    private ByteBuffer bytes = ByteBuffer.allocate(0);

    Block(int capacity) {
        sources = new int[capacity];
        targets = new int[capacity];
        weights = new double[capacity];
    }

    /** Returns whether the block is now full. */
    boolean add(int source, int target, double weight) {
        sources[size] = source;
        targets[size] = target;
        weights[size++] = weight;
        return size == sources.length;
    }

    void orient() {
        for (int row = 0; row < size; row++) {
            int source = sources[row];
            sources[row] = Math.min(source, targets[row]);
            targets[row] = Math.max(source, targets[row]);
        }
    }

    boolean hasOneWeight() {
        for (int row = 1; row < size; row++) {
            if (weights[row] != weights[0]) {
                return false;
            }
        }
        return true;
    }

    /** A buffer for moving this block to or from a file, made on first use. */
    ByteBuffer bytes(int length) {
        if (bytes.capacity() < length) {
            bytes = ByteBuffer.allocate(16 * sources.length).order(ByteOrder.nativeOrder());
        }
        return bytes.clear().limit(length);
    }
}
