package dev.ohmic.datasets.io.internal.parquet;

import dev.ohmic.datasets.io.internal.source.Compression;
import dev.ohmic.datasets.io.internal.text.BadLine;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import org.apache.commons.compress.compressors.lz4.BlockLZ4CompressorInputStream;

/** Unpacks a page. Its declared size sets no memory aside beyond what its own bytes can yield. */
final class Codecs {
    static final int NONE = 0;
    static final int SNAPPY = 1;
    static final int GZIP = 2;
    static final int ZSTD = 6;
    static final int LZ4 = 7;

    private static final int MOST_PAGE_BYTES = 1 << 30;

    /** Three bytes of Snappy yield at most 64. */
    private static final int MOST_SNAPPY_PACKING = 22;

    private Codecs() {}

    static ByteBuffer unpack(long codec, ByteBuffer page, long size) throws IOException {
        if (codec == NONE) {
            return page;
        } else if (size < 0 || size > MOST_PAGE_BYTES) {
            throw new BadLine("a Parquet page is damaged, or above the limit of 1 GiB");
        }
        byte[] plain = codec == SNAPPY ? snappy(page, (int) size) : streamed(codec, page, (int) size);
        return ByteBuffer.wrap(plain).order(ByteOrder.LITTLE_ENDIAN);
    }

    private static byte[] streamed(long codec, ByteBuffer page, int size) throws IOException {
        InputStream packed =
                new ByteArrayInputStream(page.array(), page.arrayOffset() + page.position(), page.remaining());
        if (codec != GZIP && codec != ZSTD && codec != LZ4) {
            throw new BadLine("this Parquet file is compressed with Brotli, LZO or Hadoop's LZ4, which cannot be read;"
                    + " save it with Snappy, zstd or gzip");
        }
        try (InputStream in = codec == LZ4
                ? Lz4.open(packed)
                : (codec == GZIP ? Compression.GZIP : Compression.ZSTD).decompress(packed)) {
            byte[] plain = in.readNBytes(size);
            if (plain.length < size || in.read() >= 0) {
                throw Thrift.damaged();
            }
            return plain;
        } catch (IOException | IllegalArgumentException e) {
            throw Thrift.damaged();
        }
    }

    /** Pages are mostly in Snappy, and the library's decoder of it takes longer than all the rest of the reading. */
    private static byte[] snappy(ByteBuffer page, int size) {
        if (Thrift.unsigned(page) != size || size / MOST_SNAPPY_PACKING > page.remaining()) {
            throw Thrift.damaged();
        }
        Snappy snappy = new Snappy(page, size);
        try {
            while (snappy.from < snappy.end) {
                snappy.step();
            }
        } catch (IndexOutOfBoundsException e) {
            throw Thrift.damaged();
        }
        if (snappy.to != size || snappy.from != snappy.end) {
            throw Thrift.damaged();
        }
        return snappy.out;
    }

    private static final class Snappy {
        final byte[] in;
        final byte[] out;
        final int end;
        int from;
        int to;

        Snappy(ByteBuffer page, int size) {
            in = page.array();
            from = page.arrayOffset() + page.position();
            end = from + page.remaining();
            out = new byte[size];
        }

        /** Takes one literal, or one copy of earlier bytes. */
        void step() {
            int tag = in[from++] & 0xff;
            int length = (tag >> 2) + 1;
            if ((tag & 3) == 0) {
                length = length > 60 ? number(length - 60) + 1 : length;
                System.arraycopy(in, from, out, to, length);
                from += length;
                to += length;
                return;
            }
            int back = (tag & 3) == 1 ? (tag >> 5) << 8 | number(1) : number((tag & 3) == 2 ? 2 : 4);
            length = (tag & 3) == 1 ? (tag >> 2 & 7) + 4 : length;
            if (back <= 0) {
                throw Thrift.damaged();
            }
            for (int at = to; at < to + length; at++) {
                out[at] = out[at - back];
            }
            to += length;
        }

        private int number(int bytes) {
            int number = 0;
            for (int at = 0; at < bytes; at++) {
                number |= (in[from++] & 0xff) << (8 * at);
            }
            return number;
        }
    }

    /** Apart, so that the library loads only for files that need it. */
    private static final class Lz4 {
        static InputStream open(InputStream in) {
            return new BlockLZ4CompressorInputStream(in);
        }
    }
}
