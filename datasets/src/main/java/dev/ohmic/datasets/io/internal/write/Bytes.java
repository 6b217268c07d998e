package dev.ohmic.datasets.io.internal.write;

import com.fasterxml.jackson.core.io.NumberOutput;
import dev.ohmic.datasets.io.internal.text.Decimals;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;

/** Text on its way out, as UTF-8 in a growing array. */
public final class Bytes {
    private static final int FLUSH_SIZE = 1 << 16;
    private static final int LONGEST_INTEGER = 20;

    private byte[] bytes = new byte[1 << 10];
    private int size;

    private void reserve(int more) {
        if (size + more > bytes.length) {
            bytes = Arrays.copyOf(bytes, Math.max(size + more, 2 * bytes.length));
        }
    }

    /** Adds an ASCII character. */
    public Bytes put(char ascii) {
        reserve(1);
        bytes[size++] = (byte) ascii;
        return this;
    }

    public Bytes put(byte[] text) {
        reserve(text.length);
        System.arraycopy(text, 0, bytes, size, text.length);
        size += text.length;
        return this;
    }

    public Bytes put(String text) {
        return put(text.getBytes(StandardCharsets.UTF_8));
    }

    public Bytes integer(long number) {
        reserve(LONGEST_INTEGER);
        size = NumberOutput.outputLong(number, bytes, size);
        return this;
    }

    public Bytes number(double value) {
        return Decimals.isWhole(value) ? integer((long) value) : put(Decimals.shortest(value));
    }

    /** Writes the text so far, and forgets it. */
    public void drain(OutputStream out) throws IOException {
        out.write(bytes, 0, size);
        size = 0;
    }

    void drainIfLarge(OutputStream out) throws IOException {
        if (size >= FLUSH_SIZE) {
            drain(out);
        }
    }
}
