package dev.ohmic.datasets.io.internal.parquet;

import dev.ohmic.datasets.io.internal.array.Variable;
import dev.ohmic.datasets.io.internal.parquet.ParquetColumn.Chunk;
import dev.ohmic.datasets.io.internal.source.Content;
import dev.ohmic.datasets.io.internal.source.Folder;
import dev.ohmic.datasets.io.internal.text.BadLine;
import dev.ohmic.datasets.io.internal.text.Words;
import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** A Parquet file, or the parts of a folder one below the other. Their columns are matched by name. */
public final class ParquetTable {
    final Map<String, ParquetColumn> columns = new LinkedHashMap<>();
    private final Set<String> skipped = new LinkedHashSet<>();
    private long rows;

    private ParquetTable() {}

    /** Reads the footers. The content must stay open while the values are read. */
    public static ParquetTable of(Content content) throws IOException {
        ParquetTable table = new ParquetTable();
        Folder folder = content.folder();
        if (folder == null) {
            table.append(ParquetFile.read(content.bytes()));
            return table;
        }
        for (Folder.Part part : folder.parts()) {
            try {
                ParquetFile file = ParquetFile.read(folder.bytes(part));
                part.keys().forEach(file::addKey);
                table.append(file);
            } catch (BadLine fault) {
                throw new BadLine("the part " + part.name() + ": " + fault.reason());
            }
        }
        return table;
    }

    /** A column that a part lacks has nulls there. */
    private void append(ParquetFile file) {
        file.columns.forEach((name, added) -> {
            ParquetColumn column = columns.get(name);
            if (column == null || column.type().meaning() == ValueType.Meaning.NULL) {
                List<Chunk> above = new ArrayList<>(List.of(Chunk.nulls(rows)));
                column = new ParquetColumn(added.element(), added.type(), above, added.isFolderKey());
            } else if (added.type().meaning() != ValueType.Meaning.NULL
                    && !added.type().equals(column.type())) {
                throw new BadLine("the column " + Words.quote(name)
                        + " has another type than in the parts before; give it one type in all");
            }
            column.chunks().addAll(added.chunks());
            columns.put(name, column);
        });
        columns.forEach((name, column) -> {
            if (!file.columns.containsKey(name)) {
                column.chunks().add(Chunk.nulls(file.rows));
            }
        });
        skipped.addAll(file.skipped);
        rows += file.rows;
    }

    public Variable.Frame frame() {
        return new Variable.Frame(
                "", List.copyOf(columns.keySet()), List.copyOf(columns.values()), rows, List.copyOf(skipped));
    }
}
