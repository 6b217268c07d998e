package dev.ohmic.datasets.io.internal.parquet;

import com.github.luben.zstd.Zstd;
import dev.ohmic.graph.Labels;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.io.output.CountingOutputStream;
import org.apache.parquet.bytes.BytesInput;
import org.apache.parquet.bytes.BytesUtils;
import org.apache.parquet.column.ColumnDescriptor;
import org.apache.parquet.column.ParquetProperties;
import org.apache.parquet.column.values.ValuesWriter;
import org.apache.parquet.column.values.factory.DefaultV1ValuesWriterFactory;
import org.apache.parquet.format.ColumnChunk;
import org.apache.parquet.format.ColumnMetaData;
import org.apache.parquet.format.CompressionCodec;
import org.apache.parquet.format.ConvertedType;
import org.apache.parquet.format.DataPageHeader;
import org.apache.parquet.format.Encoding;
import org.apache.parquet.format.FieldRepetitionType;
import org.apache.parquet.format.FileMetaData;
import org.apache.parquet.format.LogicalType;
import org.apache.parquet.format.PageHeader;
import org.apache.parquet.format.PageType;
import org.apache.parquet.format.RowGroup;
import org.apache.parquet.format.SchemaElement;
import org.apache.parquet.format.Statistics;
import org.apache.parquet.format.StringType;
import org.apache.parquet.format.Util;
import org.apache.parquet.io.api.Binary;

/** Writes Parquet a group of rows at a time, with one plain page in zstd for each column. */
public final class ParquetWriter {
    /** The types of our own columns. */
    public enum Type {
        INTEGER,
        REAL,
        TEXT;

        public static Type of(Labels labels) {
            return labels.areIntegers() ? INTEGER : TEXT;
        }
    }

    private static final byte[] MAGIC = "PAR1".getBytes(StandardCharsets.ISO_8859_1);
    private static final int GROUP_BYTES = 1 << 22;

    private final CountingOutputStream out;
    private final List<SchemaElement> elements;
    private final ValuesWriter[] levels;
    private final ValuesWriter[] values;
    private final int[] nulls;
    private final List<RowGroup> groups = new ArrayList<>();
    private long rows;
    private int held;
    private int column;

    public ParquetWriter(OutputStream out, List<String> names, List<Type> types) throws IOException {
        this(out, elements(names, types));
    }

    ParquetWriter(OutputStream out, List<SchemaElement> elements) throws IOException {
        this.out = new CountingOutputStream(out);
        this.elements = elements;
        levels = new ValuesWriter[elements.size()];
        values = new ValuesWriter[elements.size()];
        nulls = new int[elements.size()];
        // The default factory shares its settings with every other writer in the JVM, such as Spark's.
        ParquetProperties plain = ParquetProperties.builder()
                .withDictionaryEncoding(false)
                .withValuesWriterFactory(new DefaultV1ValuesWriterFactory())
                .build();
        for (int at = 0; at < values.length; at++) {
            SchemaElement element = elements.get(at).setRepetition_type(FieldRepetitionType.OPTIONAL);
            ColumnDescriptor descriptor = ValueType.of(element, false).descriptor(1);
            levels[at] = plain.newDefinitionLevelWriter(descriptor);
            values[at] = plain.newValuesWriter(descriptor);
        }
        this.out.write(MAGIC);
    }

    static List<SchemaElement> elements(List<String> names, List<Type> types) {
        return IntStream.range(0, names.size())
                .mapToObj(at -> element(names.get(at), types.get(at)))
                .toList();
    }

    static SchemaElement element(String name, Type type) {
        SchemaElement element = new SchemaElement(name);
        return switch (type) {
            case INTEGER -> element.setType(org.apache.parquet.format.Type.INT64);
            case REAL -> element.setType(org.apache.parquet.format.Type.DOUBLE);
            case TEXT ->
                element.setType(org.apache.parquet.format.Type.BYTE_ARRAY)
                        .setConverted_type(ConvertedType.UTF8)
                        .setLogicalType(LogicalType.STRING(new StringType()));
        };
    }

    ValuesWriter nextCell() {
        levels[column].writeInteger(1);
        return values[column++];
    }

    /** Adds a null. */
    public void missing() {
        nulls[column]++;
        levels[column++].writeInteger(0);
    }

    /** Adds a cell of the {@linkplain Type#of type of these labels}. */
    public ParquetWriter label(Labels labels, int vertex) {
        return labels.areIntegers() ? integer(labels.integer(vertex)) : text(labels.label(vertex));
    }

    public ParquetWriter integer(long number) {
        nextCell().writeLong(number);
        return this;
    }

    public ParquetWriter real(double number) {
        nextCell().writeDouble(number);
        return this;
    }

    public ParquetWriter text(String text) {
        nextCell().writeBytes(Binary.fromString(text));
        return this;
    }

    /** Ends a row, once it has a cell of the right type for each column in turn. */
    public void endRow() throws IOException {
        column = 0;
        long bytes = ++held;
        for (ValuesWriter page : values) {
            bytes += page.getBufferedSize();
        }
        if (bytes > GROUP_BYTES) {
            writeGroup();
        }
    }

    @SuppressWarnings("deprecation") // Its successor hands out a buffer, where zstd needs an array.
    private void writeGroup() throws IOException {
        List<ColumnChunk> chunks = new ArrayList<>();
        long total = 0;
        for (int at = 0; at < values.length; at++) {
            byte[] page = BytesInput.concat(levels[at].getBytes(), values[at].getBytes())
                    .toByteArray();
            levels[at].reset();
            values[at].reset();
            byte[] packed = Zstd.compress(page);
            long start = out.getByteCount();
            Util.writePageHeader(
                    new PageHeader(PageType.DATA_PAGE, page.length, packed.length)
                            .setData_page_header(new DataPageHeader(held, Encoding.PLAIN, Encoding.RLE, Encoding.RLE)),
                    out);
            long header = out.getByteCount() - start;
            out.write(packed);
            total += header + page.length;
            chunks.add(new ColumnChunk(start)
                    .setMeta_data(new ColumnMetaData(
                                    elements.get(at).getType(),
                                    List.of(Encoding.PLAIN, Encoding.RLE),
                                    List.of(elements.get(at).getName()),
                                    CompressionCodec.ZSTD,
                                    held,
                                    header + page.length,
                                    header + packed.length,
                                    start)
                            .setStatistics(new Statistics().setNull_count(nulls[at]))));
            nulls[at] = 0;
        }
        groups.add(new RowGroup(chunks, total, held));
        rows += held;
        held = 0;
    }

    /** Writes the last rows and the footer. */
    public void finish() throws IOException {
        if (held > 0) {
            writeGroup();
        }
        List<SchemaElement> schema = new ArrayList<>(elements);
        schema.add(0, new SchemaElement("schema").setNum_children(elements.size()));
        long start = out.getByteCount();
        Util.writeFileMetaData(new FileMetaData(1, schema, rows, groups).setCreated_by("ohmic"), out);
        BytesUtils.writeIntLittleEndian(out, (int) (out.getByteCount() - start));
        out.write(MAGIC);
    }
}
