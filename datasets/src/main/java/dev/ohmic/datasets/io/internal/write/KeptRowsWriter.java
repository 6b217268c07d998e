package dev.ohmic.datasets.io.internal.write;

import dev.ohmic.datasets.io.internal.parquet.ParquetTable;
import dev.ohmic.datasets.io.internal.parquet.ParquetWriter;
import dev.ohmic.datasets.io.internal.parquet.RowCopier;
import dev.ohmic.datasets.io.internal.source.Content;
import dev.ohmic.datasets.io.internal.text.Words;
import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** Writes kept rows as a table. */
public final class KeptRowsWriter {
    private KeptRowsWriter() {}

    public static void text(KeptRows rows, CellStyle style, OutputStream out) throws IOException {
        Bytes text = new Bytes();
        List<String> header = new ArrayList<>(rows.columns);
        header.addAll(rows.added);
        style.row(text, header);
        rows.forEach(row -> {
            for (String cell : row.cells()) {
                text.put(style.cell(cell)).put(style.separator());
            }
            text.integer(row.number());
            for (double value : row.values()) {
                text.put(style.separator()).number(value);
            }
            text.put('\n').drainIfLarge(out);
        });
        text.drain(out);
    }

    /** Writes the rows of a Parquet input with the types that they have there. */
    public static void copy(KeptRows rows, Content input, OutputStream out) throws IOException {
        ParquetTable table = ParquetTable.of(input);
        RowCopier copier = new RowCopier(table, rows.added, addedTypes(rows), out);
        rows.forEach(row -> end(row, copier.copy(row.number())));
        copier.finish();
        List<String> lists = table.frame().skipped();
        if (!lists.isEmpty()) {
            rows.original.losses().add("the columns " + Words.paths(lists) + " hold lists, and are not written");
        }
    }

    /** Writes Parquet with the types that a first pass finds. The ends are both integers or both text. */
    public static void parquet(KeptRows rows, OutputStream out) throws IOException {
        int width = rows.columns.size();
        CellTypes found = new CellTypes(width);
        rows.forEach(row -> found.add(row.cells()));
        boolean numbered =
                IntStream.range(0, width).allMatch(at -> !rows.isEnd(at) || found.of(at) == ParquetWriter.Type.INTEGER);
        List<ParquetWriter.Type> types = new ArrayList<>();
        for (int column = 0; column < width; column++) {
            types.add(rows.isEnd(column) && !numbered ? ParquetWriter.Type.TEXT : found.of(column));
        }
        types.addAll(addedTypes(rows));
        ParquetWriter parquet = new ParquetWriter(out, rows.distinctNames(), types);
        rows.forEach(row -> {
            for (int column = 0; column < width; column++) {
                put(row.cells().get(column), types.get(column), parquet);
            }
            end(row, parquet);
        });
        parquet.finish();
    }

    private static void put(String cell, ParquetWriter.Type type, ParquetWriter parquet) {
        if (cell.isEmpty()) {
            parquet.missing();
        } else if (type == ParquetWriter.Type.INTEGER) {
            parquet.integer(Long.parseLong(cell));
        } else if (type == ParquetWriter.Type.REAL) {
            parquet.real(Double.parseDouble(cell));
        } else {
            parquet.text(cell);
        }
    }

    private static List<ParquetWriter.Type> addedTypes(KeptRows rows) {
        return IntStream.range(0, rows.added.size())
                .mapToObj(column -> column == 0 ? ParquetWriter.Type.INTEGER : ParquetWriter.Type.REAL)
                .toList();
    }

    private static void end(KeptRows.Row row, ParquetWriter parquet) throws IOException {
        parquet.integer(row.number());
        for (double value : row.values()) {
            parquet.real(value);
        }
        parquet.endRow();
    }
}
