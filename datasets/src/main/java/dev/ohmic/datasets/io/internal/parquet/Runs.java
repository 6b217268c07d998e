package dev.ohmic.datasets.io.internal.parquet;

import java.nio.ByteBuffer;
import java.util.Arrays;

/** Small integers in Parquet's hybrid of repeated and bit-packed runs. */
final class Runs {
    private final ByteBuffer in;
    private final int width;
    private long left;
    private boolean packed;
    private int value;

    /** The bits of a packed run that were taken from the buffer but not yet handed out. */
    private long bits;

    private int bitCount;

    Runs(ByteBuffer in, int width) {
        if (width < 0 || width > 32) {
            throw Thrift.damaged();
        }
        this.in = in;
        this.width = width;
    }

    /** Passes over this many integers if all are the given one and in one run, as the levels of most pages are. */
    boolean skipRun(int expected, int count) {
        if (left == 0) {
            nextRun();
        }
        boolean all = !packed && value == expected && left >= count;
        left -= all ? count : 0;
        return all;
    }

    void read(int[] into, int count) {
        for (int at = 0; at < count; ) {
            if (left == 0) {
                nextRun();
            }
            int now = (int) Math.min(count - at, left);
            if (packed) {
                unpack(into, at, at + now);
            } else {
                Arrays.fill(into, at, at + now, value);
            }
            at += now;
            left -= now;
        }
    }

    private void nextRun() {
        long head = Thrift.unsigned(in);
        if (head >>> 33 != 0) {
            throw Thrift.damaged();
        }
        packed = (head & 1) == 1;
        left = packed ? (head >> 1) * 8 : head >> 1;
        bits = 0;
        bitCount = 0;
        value = 0;
        for (int shift = 0; shift < width && !packed; shift += 8) {
            value |= (in.get() & 0xff) << shift;
        }
    }

    private void unpack(int[] into, int from, int to) {
        if ((long) (to - from) * width > bitCount + 8L * in.remaining()) {
            throw Thrift.damaged();
        }
        byte[] bytes = in.array();
        int next = in.arrayOffset() + in.position();
        long held = bits;
        int count = bitCount;
        long mask = (1L << width) - 1;
        for (int at = from; at < to; at++) {
            for (; count < width; count += 8) {
                held |= (bytes[next++] & 0xffL) << count;
            }
            into[at] = (int) (held & mask);
            held >>>= width;
            count -= width;
        }
        bits = held;
        bitCount = count;
        in.position(next - in.arrayOffset());
    }
}
