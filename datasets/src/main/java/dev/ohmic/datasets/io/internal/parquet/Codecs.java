package dev.ohmic.datasets.io.internal.parquet;

import dev.ohmic.datasets.io.internal.source.Compression;
import dev.ohmic.datasets.io.internal.text.BadLine;
import io.airlift.compress.Decompressor;
import io.airlift.compress.lz4.Lz4Decompressor;
import io.airlift.compress.snappy.SnappyDecompressor;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import org.apache.parquet.bytes.BytesInput;
import org.apache.parquet.format.CompressionCodec;

/** Unpacks a page. Its declared size sets no memory aside beyond what its own bytes can yield. */
final class Codecs {
    private static final int MOST_PAGE_BYTES = 1 << 30;

    /** A byte of LZ4 yields at most this many, and one of Snappy fewer. */
    private static final int MOST_PACKING = 255;

    private Codecs() {}

    /** Takes the bytes from a start to the end of the page. */
    static BytesInput unpack(CompressionCodec codec, byte[] page, int start, int size) throws IOException {
        if (size < 0 || size > MOST_PAGE_BYTES) {
            throw new BadLine("a Parquet page is damaged, or above the limit of 1 GiB");
        }
        return switch (codec) {
            case UNCOMPRESSED -> BytesInput.from(page, start, page.length - start);
            case SNAPPY -> block(new SnappyDecompressor(), page, start, size);
            case LZ4_RAW -> block(new Lz4Decompressor(), page, start, size);
            case GZIP -> streamed(Compression.GZIP, page, start, size);
            case ZSTD -> streamed(Compression.ZSTD, page, start, size);
            default ->
                throw new BadLine("this Parquet file is compressed with Brotli, LZO or Hadoop's LZ4, which cannot be"
                        + " read; save it with Snappy, zstd or gzip");
        };
    }

    private static BytesInput block(Decompressor codec, byte[] page, int start, int size) {
        Decoding.require(size / MOST_PACKING <= page.length);
        byte[] plain = new byte[size];
        Decoding.require(codec.decompress(page, start, page.length - start, plain, 0, size) == size);
        return BytesInput.from(plain);
    }

    private static BytesInput streamed(Compression codec, byte[] page, int start, int size) throws IOException {
        try (InputStream in = codec.decompress(new ByteArrayInputStream(page, start, page.length - start))) {
            byte[] plain = in.readNBytes(size);
            Decoding.require(plain.length == size && in.read() < 0);
            return BytesInput.from(plain);
        }
    }
}
