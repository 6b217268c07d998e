package dev.ohmic.datasets.io.internal.source;

import java.io.IOException;
import java.io.InputStream;

/** A stream over another, of which only the reading of many bytes at once has to be written. */
abstract class BulkInputStream extends InputStream {
    final InputStream in;

    BulkInputStream(InputStream in) {
        this.in = in;
    }

    @Override
    public abstract int read(byte[] into, int offset, int length) throws IOException;

    @Override
    public final int read() throws IOException {
        byte[] one = new byte[1];
        return readNBytes(one, 0, 1) < 1 ? -1 : one[0] & 0xff;
    }

    @Override
    public void close() throws IOException {
        in.close();
    }
}
