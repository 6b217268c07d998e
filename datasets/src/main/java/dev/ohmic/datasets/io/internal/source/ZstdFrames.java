package dev.ohmic.datasets.io.internal.source;

import com.github.luben.zstd.ZstdDecompressCtx;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;

/** The frames of a zstd file. The library's own stream takes some cuts in a later frame for the end of the data. */
final class ZstdFrames extends BulkInputStream {
    private static final int BUFFER = 1 << 17;

    private final ZstdDecompressCtx context = new ZstdDecompressCtx();
    private final byte[] bytes = new byte[BUFFER];
    private final ByteBuffer packed = ByteBuffer.allocateDirect(BUFFER).limit(0);
    private final ByteBuffer plain = ByteBuffer.allocateDirect(BUFFER).limit(0);
    private boolean betweenFrames;

    ZstdFrames(InputStream in) {
        super(in);
    }

    @Override
    public int read(byte[] into, int offset, int length) throws IOException {
        while (!plain.hasRemaining()) {
            if (!packed.hasRemaining()) {
                packed.clear().put(bytes, 0, Math.max(0, in.read(bytes))).flip();
            }
            boolean ended = !packed.hasRemaining();
            if (ended && betweenFrames) {
                return -1;
            }
            betweenFrames = context.decompressDirectByteBufferStream(plain.clear(), packed);
            if (!plain.flip().hasRemaining() && ended && !betweenFrames) {
                throw new EOFException();
            }
        }
        int count = Math.min(length, plain.remaining());
        plain.get(into, offset, count);
        return count;
    }

    @Override
    public void close() throws IOException {
        context.close();
        in.close();
    }
}
