package dev.ohmic.datasets.io.internal.parquet;

import dev.ohmic.datasets.io.internal.source.RandomBytes;
import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.zip.CRC32;
import org.apache.parquet.bytes.BytesInput;
import org.apache.parquet.column.Encoding;
import org.apache.parquet.column.page.DataPage;
import org.apache.parquet.column.page.DataPageV1;
import org.apache.parquet.column.page.DataPageV2;
import org.apache.parquet.column.page.DictionaryPage;
import org.apache.parquet.column.page.PageReader;
import org.apache.parquet.format.ColumnMetaData;
import org.apache.parquet.format.CompressionCodec;
import org.apache.parquet.format.DataPageHeader;
import org.apache.parquet.format.DataPageHeaderV2;
import org.apache.parquet.format.PageHeader;
import org.apache.parquet.format.Util;
import org.jspecify.annotations.Nullable;

/**
 * The pages of one column in one group of rows, one at a time. The library's own reader of files needs Hadoop, and holds
 * a whole group in memory.
 */
final class Pages implements PageReader {
    private final InputStream in;
    private final long mostBytes;
    private final CompressionCodec codec;
    private final long rows;
    private long left;
    private @Nullable PageHeader waiting;

    Pages(RandomBytes file, ColumnMetaData chunk, long rows) throws IOException {
        long dictionary = chunk.getDictionary_page_offset();
        long data = chunk.getData_page_offset();
        long start = dictionary > 0 && (dictionary < data || data == 0) ? dictionary : data;
        mostBytes = file.size() - start;
        in = new BufferedInputStream(file.open(start, mostBytes), 512);
        codec = chunk.getCodec();
        this.rows = rows;
        left = rows;
    }

    @Override
    public long getTotalValueCount() {
        return rows;
    }

    @Override
    public @Nullable DictionaryPage readDictionaryPage() {
        return Decoding.<@Nullable DictionaryPage>run(() -> {
            PageHeader header = Util.readPageHeader(in);
            if (!header.isSetDictionary_page_header()) {
                waiting = header;
                return null;
            }
            BytesInput plain = Codecs.unpack(codec, body(header), 0, header.getUncompressed_page_size());
            int count = header.getDictionary_page_header().getNum_values();
            Decoding.require(count <= plain.size());
            return new DictionaryPage(plain, count, Encoding.PLAIN);
        });
    }

    @Override
    public DataPage readPage() {
        return Decoding.run(() -> {
            DataPage page = null;
            while (page == null || page.getValueCount() == 0) {
                page = dataPage(waiting != null ? waiting : Util.readPageHeader(in));
                waiting = null;
            }
            Decoding.require(page.getValueCount() > 0 && page.getValueCount() <= left);
            left -= page.getValueCount();
            return page;
        });
    }

    /** Null for a page of another kind. */
    private @Nullable DataPage dataPage(PageHeader header) throws IOException {
        byte[] body = body(header);
        int size = header.getUncompressed_page_size();
        if (header.isSetData_page_header()) {
            DataPageHeader page = header.getData_page_header();
            return new DataPageV1(
                    Codecs.unpack(codec, body, 0, size),
                    page.getNum_values(),
                    size,
                    null,
                    Encoding.RLE,
                    Encoding.valueOf(page.getDefinition_level_encoding().name()),
                    Encoding.valueOf(page.getEncoding().name()));
        } else if (!header.isSetData_page_header_v2()) {
            return null;
        }
        DataPageHeaderV2 page = header.getData_page_header_v2();
        int start = page.getRepetition_levels_byte_length();
        int end = start + page.getDefinition_levels_byte_length();
        Decoding.require(start >= 0 && start <= end && end <= body.length);
        boolean packed = page.isIs_compressed() && end < body.length;
        return DataPageV2.uncompressed(
                page.getNum_rows(),
                page.getNum_nulls(),
                page.getNum_values(),
                BytesInput.empty(),
                BytesInput.from(body, start, end - start),
                Encoding.valueOf(page.getEncoding().name()),
                Codecs.unpack(packed ? codec : CompressionCodec.UNCOMPRESSED, body, end, size - end),
                null);
    }

    private byte[] body(PageHeader header) throws IOException {
        Decoding.require(header.getCompressed_page_size() <= mostBytes);
        byte[] body = new byte[header.getCompressed_page_size()];
        Decoding.require(in.readNBytes(body, 0, body.length) == body.length);
        if (header.isSetCrc()) {
            CRC32 checksum = new CRC32();
            checksum.update(body);
            Decoding.require((int) checksum.getValue() == header.getCrc());
        }
        return body;
    }
}
