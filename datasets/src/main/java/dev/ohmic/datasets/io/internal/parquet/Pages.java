package dev.ohmic.datasets.io.internal.parquet;

import dev.ohmic.datasets.io.internal.source.RandomBytes;
import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.Objects;
import java.util.zip.CRC32;
import org.apache.parquet.bytes.ByteBufferInputStream;
import org.apache.parquet.bytes.BytesInput;
import org.apache.parquet.column.ColumnDescriptor;
import org.apache.parquet.column.Dictionary;
import org.apache.parquet.column.Encoding;
import org.apache.parquet.column.ValuesType;
import org.apache.parquet.column.page.DictionaryPage;
import org.apache.parquet.column.values.ValuesReader;
import org.apache.parquet.column.values.rle.ZeroIntegerValuesReader;
import org.apache.parquet.format.ColumnMetaData;
import org.apache.parquet.format.CompressionCodec;
import org.apache.parquet.format.DataPageHeader;
import org.apache.parquet.format.DataPageHeaderV2;
import org.apache.parquet.format.PageHeader;
import org.apache.parquet.format.Statistics;
import org.apache.parquet.format.Type;
import org.apache.parquet.format.Util;
import org.apache.parquet.io.api.PrimitiveConverter;
import org.jspecify.annotations.Nullable;

/**
 * Feeds the pages of one column in one group of rows to the library's decoders, one page at a time. The library's reader
 * of files needs Hadoop and holds a whole group in memory, and its reader of columns doubles the time to read a graph.
 */
final class Pages implements Values {
    /** Short, so that the JIT compiles a run whole rather than late, in the middle of a long loop. */
    private static final int RUN = 256;

    private final InputStream in;
    private final long mostBytes;
    private final CompressionCodec codec;
    private final ColumnDescriptor column;
    private final Type physical;
    private final PrimitiveConverter to;
    private final boolean full;
    private @Nullable Dictionary dictionary;
    private ValuesReader levels = new ZeroIntegerValuesReader();
    private ValuesReader values = levels;
    private boolean byIds;
    private long leftInChunk;
    private int left;

    Pages(
            RandomBytes file,
            ColumnMetaData chunk,
            ColumnDescriptor column,
            Type physical,
            long rows,
            PrimitiveConverter to)
            throws IOException {
        long entries = chunk.getDictionary_page_offset();
        long data = chunk.getData_page_offset();
        long start = entries > 0 && (entries < data || data == 0) ? entries : data;
        mostBytes = file.size() - start;
        in = new BufferedInputStream(file.open(start, mostBytes), 512);
        codec = chunk.getCodec();
        this.column = column;
        this.physical = physical;
        this.to = to;
        leftInChunk = rows;
        Statistics known = chunk.getStatistics();
        full = column.getMaxDefinitionLevel() == 0
                || (known != null && known.isSetNull_count() && known.getNull_count() == 0);
    }

    @Override
    public boolean next() throws IOException {
        while (left == 0) {
            nextPage();
        }
        left--;
        if (!full && levels.readInteger() != column.getMaxDefinitionLevel()) {
            return false;
        } else if (byIds) {
            to.addValueFromDictionary(values.readValueDictionaryId());
            return true;
        }
        switch (physical) {
            case BOOLEAN -> to.addBoolean(values.readBoolean());
            case INT32 -> to.addInt(values.readInteger());
            case INT64 -> to.addLong(values.readLong());
            case FLOAT -> to.addFloat(values.readFloat());
            case DOUBLE -> to.addDouble(values.readDouble());
            default -> to.addBinary(values.readBytes());
        }
        return true;
    }

    @Override
    public int nextLongs(long[] into, int start, int most) {
        int count = full && physical == Type.INT64 ? Math.min(Math.min(most, RUN), left) : 0;
        ValuesReader page = values;
        for (int at = start; at < start + count; at++) {
            into[at] = page.readLong();
        }
        left -= count;
        return count;
    }

    private void nextPage() throws IOException {
        PageHeader header = Util.readPageHeader(in);
        byte[] body = body(header);
        int size = header.getUncompressed_page_size();
        if (header.isSetDictionary_page_header()) {
            BytesInput plain = Codecs.unpack(codec, body, 0, size);
            int count = header.getDictionary_page_header().getNum_values();
            Decoding.require(count <= plain.size());
            dictionary = Encoding.PLAIN.initDictionary(column, new DictionaryPage(plain, count, Encoding.PLAIN));
            if (to.hasDictionarySupport()) {
                to.setDictionary(dictionary);
            }
        } else if (header.isSetData_page_header()) {
            DataPageHeader page = header.getData_page_header();
            start(
                    page.getNum_values(),
                    Encoding.valueOf(page.getDefinition_level_encoding().name()),
                    Encoding.valueOf(page.getEncoding().name()),
                    Codecs.unpack(codec, body, 0, size));
        } else if (header.isSetData_page_header_v2()) {
            DataPageHeaderV2 page = header.getData_page_header_v2();
            int start = page.getRepetition_levels_byte_length();
            int end = start + page.getDefinition_levels_byte_length();
            Decoding.require(start >= 0 && start <= end && end <= body.length);
            boolean packed = page.isIs_compressed() && end < body.length;
            BytesInput plain = Codecs.unpack(packed ? codec : CompressionCodec.UNCOMPRESSED, body, end, size - end);
            // With their length in front, the levels are as in a page of the first version.
            if (column.getMaxDefinitionLevel() > 0) {
                plain = BytesInput.concat(
                        BytesInput.fromInt(end - start), BytesInput.from(body, start, end - start), plain);
            }
            start(
                    page.getNum_values(),
                    Encoding.RLE,
                    Encoding.valueOf(page.getEncoding().name()),
                    plain);
        }
    }

    private void start(int count, Encoding ofLevels, Encoding ofValues, BytesInput plain) throws IOException {
        Decoding.require(count >= 0 && count <= leftInChunk);
        leftInChunk -= count;
        left = count;
        ByteBufferInputStream bytes = plain.toInputStream();
        levels = ofLevels.getValuesReader(column, ValuesType.DEFINITION_LEVEL);
        levels.initFromPage(count, bytes);
        byIds = ofValues.usesDictionary() && to.hasDictionarySupport();
        values = ofValues.usesDictionary()
                ? ofValues.getDictionaryBasedValuesReader(column, ValuesType.VALUES, Objects.requireNonNull(dictionary))
                : ofValues.getValuesReader(column, ValuesType.VALUES);
        values.initFromPage(count, bytes);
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
