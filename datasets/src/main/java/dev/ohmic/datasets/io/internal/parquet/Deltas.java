package dev.ohmic.datasets.io.internal.parquet;

import java.nio.ByteBuffer;

/** Integers as bit-packed differences, in blocks that each have a least difference and a width for every part. */
final class Deltas {
    private static final int MOST_BLOCK_VALUES = 1 << 20;

    private final ByteBuffer in;
    private final int parts;
    private final int partValues;
    private long left;
    private long last;
    private boolean started;
    private long leastDelta;
    private ByteBuffer widths = ByteBuffer.allocate(0);
    private ByteBuffer part = ByteBuffer.allocate(0);
    private int width;
    private int taken;

    Deltas(ByteBuffer in) {
        this.in = in;
        long blockValues = Thrift.unsigned(in);
        long count = Thrift.unsigned(in);
        left = Thrift.unsigned(in);
        last = Thrift.signed(in);
        if (count < 1
                || blockValues < 8 * Math.min(count, MOST_BLOCK_VALUES)
                || blockValues > MOST_BLOCK_VALUES
                || blockValues % (8 * count) != 0
                || left < 0) {
            throw Thrift.damaged();
        }
        parts = (int) count;
        partValues = (int) (blockValues / count);
        taken = partValues;
    }

    /** Reads the integers that start here from a copy of the buffer, and moves the buffer itself past them. */
    static Deltas detached(ByteBuffer in) {
        Deltas detached = new Deltas(in.duplicate());
        Deltas skipping = new Deltas(in);
        for (long values = skipping.left - 1; values > 0; values -= skipping.partValues) {
            skipping.nextPart();
        }
        return detached;
    }

    long next() {
        if (left-- == 0) {
            throw Thrift.damaged();
        } else if (!started) {
            started = true;
            return last;
        } else if (taken == partValues) {
            nextPart();
        }
        long delta = 0;
        int first = taken++ * width;
        for (int shift = -(first & 7), at = first >> 3; shift < width; shift += 8, at++) {
            long bits = part.get(at) & 0xffL;
            delta |= shift < 0 ? bits >>> -shift : bits << shift;
        }
        last += leastDelta + (width == 64 ? delta : delta & ((1L << width) - 1));
        return last;
    }

    private void nextPart() {
        if (!widths.hasRemaining()) {
            leastDelta = Thrift.signed(in);
            widths = ParquetColumn.slice(in, parts);
        }
        width = widths.get();
        if (width < 0 || width > 64) {
            throw Thrift.damaged();
        }
        part = ParquetColumn.slice(in, (long) partValues / 8 * width);
        taken = 0;
    }
}
