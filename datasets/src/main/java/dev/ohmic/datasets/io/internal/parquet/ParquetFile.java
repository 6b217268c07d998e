package dev.ohmic.datasets.io.internal.parquet;

import dev.ohmic.datasets.io.internal.parquet.ParquetColumn.Chunk;
import dev.ohmic.datasets.io.internal.source.RandomBytes;
import dev.ohmic.datasets.io.internal.text.BadLine;
import java.io.BufferedInputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.PrimitiveIterator;
import java.util.Set;
import java.util.stream.LongStream;
import org.apache.parquet.column.ColumnDescriptor;
import org.apache.parquet.format.ColumnChunk;
import org.apache.parquet.format.ConvertedType;
import org.apache.parquet.format.FieldRepetitionType;
import org.apache.parquet.format.FileMetaData;
import org.apache.parquet.format.KeyValue;
import org.apache.parquet.format.RowGroup;
import org.apache.parquet.format.SchemaElement;
import org.apache.parquet.format.Util;
import org.apache.parquet.io.api.Binary;
import org.jspecify.annotations.Nullable;

/** The columns that the footer of one file declares, with pandas' index first, as in the CSV of the same frame. */
final class ParquetFile {
    private static final int MOST_DEPTH = 200;

    /** A run of any length takes a few bytes, so only a limit keeps a tiny file from filling the memory. */
    private static final long MOST_ROWS_A_BYTE = 1000;

    final Map<String, ParquetColumn> columns = new LinkedHashMap<>();

    /** The names of the columns that hold lists. */
    final Set<String> skipped = new LinkedHashSet<>();

    final long rows;

    private final RandomBytes file;
    private final FileMetaData footer;
    private final Iterator<SchemaElement> schema;
    private int leaves;

    private ParquetFile(RandomBytes file, FileMetaData footer) throws IOException {
        this.file = file;
        this.footer = footer;
        rows = footer.getNum_rows();
        if ((rows - 1_000_000) / MOST_ROWS_A_BYTE > file.size()) {
            throw new BadLine("it declares more rows than the limit of a million, and 1,000 more for each byte");
        }
        long left = rows;
        for (RowGroup group : footer.getRow_groups()) {
            Decoding.require(group.getNum_rows() >= 0 && group.getNum_rows() <= left);
            left -= group.getNum_rows();
        }
        Decoding.require(left == 0);
        schema = footer.getSchemaIterator();
        readChildren(schema.next(), "", 0, null, 0);
        putIndexFirst();
    }

    static ParquetFile read(RandomBytes file) throws IOException {
        ByteBuffer end = file.read(Math.max(0, file.size() - 8), Math.min(8, file.size()));
        String mark = StandardCharsets.ISO_8859_1.decode(end.duplicate()).toString();
        if (mark.endsWith("PARE")) {
            throw new BadLine("this Parquet file is encrypted");
        } else if (!mark.endsWith("PAR1") || file.size() < 12) {
            throw new BadLine("the Parquet data is cut short");
        }
        int length = end.getInt();
        return Decoding.run(() -> new ParquetFile(
                file,
                Util.readFileMetaData(new BufferedInputStream(file.open(file.size() - 8 - length, length)), length)));
    }

    /**
     * Walks the schema, which lists a tree depth first.
     *
     * @param optional the fields on the way here that may be null
     * @param list the name of the list that this is part of, if any
     */
    private void readChildren(SchemaElement parent, String prefix, int optional, @Nullable String list, int depth) {
        Decoding.require(depth <= MOST_DEPTH);
        for (int left = parent.getNum_children(); left > 0; left--) {
            SchemaElement element = schema.next();
            String name = prefix + element.getName();
            String within = list != null || element.getRepetition_type() != FieldRepetitionType.REPEATED
                    ? list
                    : prefix.isEmpty() ? name : prefix.substring(0, prefix.length() - 1);
            int level = optional + (element.getRepetition_type() == FieldRepetitionType.OPTIONAL ? 1 : 0);
            if (element.getNum_children() > 0) {
                readChildren(element, name + ".", level, within, depth + 1);
            } else if (within != null) {
                skipped.add(within);
                leaves++;
            } else {
                add(name, leaf(element, level, leaves++));
            }
        }
    }

    /** A name that comes again is numbered, as pandas does it. */
    private void add(String name, ParquetColumn column) {
        String free = name;
        for (int count = 1; columns.containsKey(free); count++) {
            free = name + "." + count;
        }
        columns.put(free, column);
    }

    private ParquetColumn leaf(SchemaElement element, int level, int leaf) {
        ValueType type =
                ValueType.of(element, String.valueOf(footer.getCreated_by()).startsWith("Polars"));
        if (type.meaning() == ValueType.Meaning.WIDE) {
            // A copy is written as a decimal, which every reader knows.
            element.setConverted_type(ConvertedType.DECIMAL).setPrecision(38).setScale(0);
        }
        ColumnDescriptor descriptor = type.descriptor(level);
        List<Chunk> chunks = new ArrayList<>();
        for (RowGroup group : footer.getRow_groups()) {
            ColumnChunk chunk = group.getColumns().get(leaf);
            if (chunk.isSetFile_path()) {
                throw new BadLine("this Parquet file only points to others; give their folder");
            }
            long count = group.getNum_rows();
            chunks.add(new Chunk(
                    count, to -> new Pages(file, chunk.getMeta_data(), descriptor, type.physical(), count, to)));
        }
        return new ParquetColumn(element, type, chunks, false);
    }

    private void putIndexFirst() throws IOException {
        String json = null;
        for (KeyValue entry : footer.isSetKey_value_metadata() ? footer.getKey_value_metadata() : List.<KeyValue>of()) {
            json = entry.getKey().equals(PandasIndex.KEY) ? entry.getValue() : json;
        }
        PandasIndex index = PandasIndex.of(json, rows);
        Map<String, ParquetColumn> stored = new LinkedHashMap<>(columns);
        columns.clear();
        PandasIndex.Range range = index.range();
        if (range != null && !stored.containsKey(range.name())) {
            addMadeUp(range.name(), false, to -> {
                PrimitiveIterator.OfLong numbers = LongStream.iterate(range.start(), last -> last + range.step())
                        .iterator();
                return () -> {
                    to.addLong(numbers.nextLong());
                    return true;
                };
            });
        }
        for (String name : index.columns()) {
            ParquetColumn level = stored.remove(name);
            if (level != null) {
                columns.put(name.equals("__null_dask_index__") ? "__index_level_0__" : name, level);
            }
        }
        columns.putAll(stored);
    }

    /** Gives every row the value that a folder's name holds, unless the file has that column itself. */
    void addKey(String name, String value) {
        if (!columns.containsKey(name)) {
            Binary text = Binary.fromString(value);
            addMadeUp(name, true, to -> () -> {
                if (!value.isEmpty()) {
                    to.addBinary(text);
                }
                return !value.isEmpty();
            });
        }
    }

    private void addMadeUp(String name, boolean key, ParquetColumn.Source source) {
        SchemaElement element = ParquetWriter.element(name, key ? ParquetWriter.Type.TEXT : ParquetWriter.Type.INTEGER);
        columns.put(
                name, new ParquetColumn(element, ValueType.of(element, false), List.of(new Chunk(rows, source)), key));
    }
}
