package dev.ohmic.datasets.io.internal.source;

import dev.ohmic.datasets.io.internal.text.BadLine;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.ClosedChannelException;
import java.nio.channels.FileChannel;
import java.util.concurrent.CancellationException;

/** A file's bytes, which threads may read at once and in any order. Reading past the end is a {@link BadLine}. */
public record RandomBytes(FileChannel channel) {
    /** A larger read would make the JDK set aside a native buffer of its size. */
    private static final int MOST_AT_ONCE = 1 << 18;

    public long size() throws IOException {
        return channel.size();
    }

    /** A little-endian copy of a range, which is checked against the file before memory is set aside for it. */
    public ByteBuffer read(long offset, long length) throws IOException {
        if (length > Integer.MAX_VALUE - 16) {
            throw outside();
        }
        InputStream in = open(offset, length);
        byte[] bytes = new byte[(int) length];
        if (in.readNBytes(bytes, 0, bytes.length) < length) {
            throw outside();
        }
        return ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
    }

    /** A stream of a range, which needs no closing. */
    public InputStream open(long offset, long length) throws IOException {
        if (offset < 0 || length < 0 || length > size() - offset) {
            throw outside();
        }
        return new BulkInputStream(InputStream.nullInputStream()) {
            private long done;

            @Override
            public int read(byte[] into, int start, int wanted) throws IOException {
                if (done == length) {
                    return wanted == 0 ? 0 : -1;
                }
                int most = (int) Math.min(Math.min(wanted, MOST_AT_ONCE), length - done);
                try {
                    int count = channel.read(ByteBuffer.wrap(into, start, most), offset + done);
                    done += Math.max(0, count);
                    return count;
                } catch (ClosedChannelException e) {
                    if (Thread.currentThread().isInterrupted()) {
                        throw new CancellationException("interrupted");
                    }
                    throw e;
                }
            }

            @Override
            public long skip(long count) {
                long skipped = Math.max(0, Math.min(count, length - done));
                done += skipped;
                return skipped;
            }
        };
    }

    private static BadLine outside() {
        return new BadLine("it declares more data than it holds, so it is damaged or cut short");
    }
}
