package dev.ohmic.datasets.io.internal.parquet;

import dev.ohmic.datasets.io.internal.array.Column;
import dev.ohmic.datasets.io.internal.array.Variable;
import dev.ohmic.datasets.io.internal.source.RandomBytes;
import dev.ohmic.datasets.io.internal.text.BadLine;
import java.io.IOException;
import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Reads the footer of a Parquet file, which names its columns and says where their pages are. */
public final class ParquetFile {
    private static final int MOST_DEPTH = 200;
    private static final int REQUIRED = 0;
    private static final int REPEATED = 2;

    /** A run of any length takes a few bytes, so only a limit keeps a tiny file from filling the memory. */
    private static final long MOST_ROWS_A_BYTE = 1000;

    private final RandomBytes file;
    private final List<Thrift> schema;
    private final List<Thrift> groups;
    private final List<List<Thrift>> chunks = new ArrayList<>();
    private final long rows;
    private final List<String> names = new ArrayList<>();
    private final List<Column> columns = new ArrayList<>();
    private final Set<String> skipped = new LinkedHashSet<>();
    private int nextElement = 1;
    private int leaves;

    private ParquetFile(RandomBytes file, Thrift footer) throws IOException {
        this.file = file;
        schema = footer.structs(2);
        groups = footer.structs(4);
        long total = 0;
        for (Thrift group : groups) {
            long count = group.number(3);
            total += count;
            if (count < 0 || total < 0 || (total - 1_000_000) / MOST_ROWS_A_BYTE > file.size()) {
                throw new BadLine("it declares more rows than the limit of a million, and 1,000 more for each byte");
            }
            chunks.add(group.structs(1));
        }
        rows = total;
        if (schema.isEmpty() || rows != footer.number(3)) {
            throw Thrift.damaged();
        }
    }

    public static Variable.Frame read(RandomBytes file) throws IOException {
        ByteBuffer end = file.read(Math.max(0, file.size() - 8), Math.min(8, file.size()));
        String mark = StandardCharsets.ISO_8859_1.decode(end.duplicate()).toString();
        if (mark.endsWith("PARE")) {
            throw new BadLine("this Parquet file is encrypted");
        } else if (!mark.endsWith("PAR1") || file.size() < 12) {
            throw new BadLine("the Parquet data is cut short");
        }
        long length = Integer.toUnsignedLong(end.getInt());
        try {
            ParquetFile parquet = new ParquetFile(file, Thrift.read(file.read(file.size() - 8 - length, length)));
            parquet.readChildren(parquet.schema.get(0), "", 0, null, 0);
            return new Variable.Frame("", parquet.names, parquet.columns, parquet.rows, List.copyOf(parquet.skipped));
        } catch (BufferUnderflowException e) {
            throw Thrift.damaged();
        }
    }

    /**
     * Walks the schema, which lists a tree depth first.
     *
     * @param optional the fields on the way here that may be null
     * @param list the name of the list that this is part of, if any
     */
    private void readChildren(Thrift parent, String prefix, int optional, @Nullable String list, int depth) {
        for (long left = parent.number(5, 0); left > 0; left--) {
            if (nextElement == schema.size() || depth > MOST_DEPTH) {
                throw Thrift.damaged();
            }
            Thrift element = schema.get(nextElement++);
            String name = prefix + element.text(4);
            long repetition = element.number(3, REQUIRED);
            String within = list != null || repetition != REPEATED
                    ? list
                    : prefix.isEmpty() ? name : prefix.substring(0, prefix.length() - 1);
            int level = optional + (repetition == REQUIRED ? 0 : 1);
            if (element.number(5, 0) > 0) {
                readChildren(element, name + ".", level, within, depth + 1);
            } else {
                addLeaf(name, within == null ? ValueType.of(element) : null, level, within);
            }
        }
    }

    private void addLeaf(String name, @Nullable ValueType type, int level, @Nullable String list) {
        int leaf = leaves++;
        if (type == null) {
            skipped.add(list == null ? name : list);
            return;
        }
        List<ParquetColumn.Chunk> parts = new ArrayList<>();
        for (int group = 0; group < groups.size(); group++) {
            if (leaf >= chunks.get(group).size() || chunks.get(group).get(leaf).has(1)) {
                throw leaf >= chunks.get(group).size()
                        ? Thrift.damaged()
                        : new BadLine("this Parquet file only points to others; give one of those");
            }
            Thrift chunk = chunks.get(group).get(leaf).struct(3);
            long dictionary = chunk.number(11, 0);
            long start = dictionary > 0 && (dictionary < chunk.number(9) || chunk.number(9) == 0)
                    ? dictionary
                    : chunk.number(9);
            parts.add(new ParquetColumn.Chunk(start, groups.get(group).number(3), chunk.number(4)));
        }
        names.add(name);
        columns.add(new ParquetColumn(file, type, level, parts, rows));
    }
}
