package dev.ohmic.datasets.io;

import dev.ohmic.datasets.io.internal.parquet.ParquetWriter;
import dev.ohmic.datasets.io.internal.raster.MapFiles;
import dev.ohmic.datasets.io.internal.source.Compression;
import dev.ohmic.datasets.io.internal.write.Bytes;
import dev.ohmic.datasets.io.internal.write.CellStyle;
import dev.ohmic.datasets.io.internal.write.EncodedLabels;
import dev.ohmic.datasets.io.internal.write.ParallelRows;
import dev.ohmic.graph.Labels;
import dev.ohmic.graph.run.Execution;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.function.IntUnaryOperator;
import java.util.function.ObjIntConsumer;

/**
 * Writes a header and rows: as CSV if the name ends in {@code .csv}, as an array of objects if it ends in {@code .json}, as
 * Parquet if it ends in {@code .parquet},
 * and else between tabs. Immutable.
 *
 * <pre>{@code
 * TableWriter.rows(graph.edgeCount())
 *         .labels("source", labels, graph::source)
 *         .labels("target", labels, graph::target)
 *         .numbers("weight", graph::weight)
 *         .write(Output.of(Path.of("edges.csv")));
 * }</pre>
 *
 * <p>A column is a function of the row's number from 0, which is called from several threads at once. A number gets
 * the fewest digits that read back exactly; one that is not finite is {@code inf}, {@code -inf} or {@code nan}, and in
 * JSON {@code null}.
 */
public final class TableWriter {
    private record Column(
            String name,
            Function<CellStyle, ParallelRows.Row> cells,
            ParquetWriter.Type type,
            ObjIntConsumer<ParquetWriter> values) {}

    private final int rowCount;
    private final List<Column> columns;
    private final boolean rawLabels;
    private final Execution execution;
    private final MapColumns map;

    private TableWriter(int rowCount, List<Column> columns, boolean rawLabels, Execution execution, MapColumns map) {
        this.map = map;
        this.rowCount = rowCount;
        this.columns = columns;
        this.rawLabels = rawLabels;
        this.execution = Objects.requireNonNull(execution, "execution");
    }

    /** A table of this many rows, and no column yet. */
    public static TableWriter rows(int count) {
        if (count < 0) {
            throw new IllegalArgumentException("the rows must be 0 or more, not " + count);
        }
        return new TableWriter(count, List.of(), false, Execution.defaults(), MapColumns.NONE);
    }

    private TableWriter with(
            String name,
            ParquetWriter.Type type,
            ObjIntConsumer<ParquetWriter> values,
            Function<CellStyle, ParallelRows.Row> cells) {
        List<Column> more = new ArrayList<>(columns);
        more.add(new Column(name, cells, type, values));
        return new TableWriter(rowCount, more, rawLabels, execution, map);
    }

    /** Adds a column that holds the label of each row's vertex. */
    public TableWriter labels(String name, Labels labels, IntUnaryOperator vertexOfRow) {
        return withLabels(name, labels, vertexOfRow)
                .with(map.withVertices(columns.isEmpty() && name.equals("vertex") ? vertexOfRow : null));
    }

    private TableWriter with(MapColumns changed) {
        return new TableWriter(rowCount, columns, rawLabels, execution, changed);
    }

    private TableWriter withLabels(String name, Labels labels, IntUnaryOperator vertexOfRow) {
        if (rowCount <= labels.size() && !labels.areIntegers()) {
            return texts(name, row -> labels.label(vertexOfRow.applyAsInt(row)));
        }
        return with(
                name,
                ParquetWriter.Type.of(labels),
                (out, row) -> out.label(labels, vertexOfRow.applyAsInt(row)),
                style -> {
                    EncodedLabels encoded = new EncodedLabels(labels, style::cell);
                    return (text, row) -> encoded.append(text, vertexOfRow.applyAsInt(row));
                });
    }

    /** Adds a column of texts. */
    public TableWriter texts(String name, IntFunction<String> textOfRow) {
        return with(
                name,
                ParquetWriter.Type.TEXT,
                (out, row) -> out.text(textOfRow.apply(row)),
                style -> (text, row) -> text.put(style.cell(textOfRow.apply(row))));
    }

    /** Adds a text about each row's vertex if the first column is {@code vertex}, and else returns this table. */
    public TableWriter vertexTexts(String name, IntFunction<String> textOfVertex) {
        IntUnaryOperator vertexOfRow = map.vertices();
        return vertexOfRow == null ? this : texts(name, row -> textOfVertex.apply(vertexOfRow.applyAsInt(row)));
    }

    /** Adds a column of numbers. Whole ones are written without a point. */
    public TableWriter numbers(String name, IntToDoubleFunction numberOfRow) {
        return with(map.withValues(numberOfRow))
                .with(
                        name,
                        ParquetWriter.Type.REAL,
                        (out, row) -> out.real(numberOfRow.applyAsDouble(row)),
                        style -> (text, row) -> {
                            double number = numberOfRow.applyAsDouble(row);
                            if (style == CellStyle.JSON && !Double.isFinite(number)) {
                                text.put("null");
                            } else {
                                text.number(number);
                            }
                        });
    }

    /**
     * Whether CSV goes without the apostrophe that stops a spreadsheet from running a text as a formula. The readers
     * remove it again if the first column is named {@code vertex}, {@code row} or {@code column}.
     */
    public TableWriter rawLabels(boolean on) {
        return new TableWriter(rowCount, columns, on, execution, map);
    }

    /**
     * Lets a table about the vertices of a raster be written as a map: {@code .asc} or {@code .tif} with its georeference, or
     * a {@code .png} picture with some vertices marked. The first column must be {@code vertex}, and the first of numbers is
     * the map.
     */
    public TableWriter mapOf(GraphData data, int... marked) {
        return with(map.of(data, marked.clone()));
    }

    /** Whether a name asks for a map. */
    public static boolean isMap(Output output) {
        return MapFiles.isMap(output.name());
    }

    /** Refuses a name that a table about this graph's vertices cannot be written under. */
    public static void check(Output output, GraphData data) {
        if (!isMap(output) || data.georeference().isEmpty()) {
            check(output);
        }
    }

    /** Sets the threads that turn numbers into text. */
    public TableWriter execution(Execution chosen) {
        return new TableWriter(rowCount, columns, rawLabels, chosen, map);
    }

    /** Refuses a name whose extension promises something that a table cannot be written as. */
    public static void check(Output output) {
        String extension = Compression.contentExtension(output.name());
        if (isMap(output)) {
            throw new IllegalArgumentException(
                    output.name() + ": only values for the cells of a raster can be written as ." + extension
                            + "; use .parquet, .tsv, .csv or .json");
        } else if (Set.of("graphml", "gml", "xml", "mtx").contains(extension)
                || (Compression.isForeign(output.name())
                        && !extension.equals("json")
                        && !extension.equals("parquet"))) {
            throw new IllegalArgumentException(output.name() + ": a table cannot be written as ." + extension
                    + "; use .parquet, .tsv, .csv or .json");
        }
    }

    private void writeParquet(OutputStream out) throws IOException {
        ParquetWriter parquet = new ParquetWriter(
                out,
                columns.stream().map(Column::name).toList(),
                columns.stream().map(Column::type).toList());
        for (int row = 0; row < rowCount; row++) {
            for (Column column : columns) {
                column.values().accept(parquet, row);
            }
            parquet.endRow();
        }
        parquet.finish();
    }

    /** Writes the table. */
    public void write(Output output) throws IOException {
        if (isMap(output) && map.isComplete()) {
            map.write(rowCount, output, execution);
            return;
        }
        check(output);
        String extension = Compression.contentExtension(output.name());
        if (extension.equals("parquet")) {
            output.write(this::writeParquet);
            return;
        }
        CellStyle style =
                extension.equals("json") ? CellStyle.JSON : CellStyle.delimited(extension.equals("csv"), rawLabels);
        boolean json = style == CellStyle.JSON;
        List<String> names = new ArrayList<>();
        ParallelRows.Row[] cells = new ParallelRows.Row[columns.size()];
        byte[][] before = new byte[cells.length][];
        for (int at = 0; at < cells.length; at++) {
            names.add(columns.get(at).name());
            cells[at] = columns.get(at).cells().apply(style);
            String mark = at > 0 ? String.valueOf(style.separator()) : json ? "{" : "";
            before[at] = (json ? mark + style.cell(names.get(at)) + ":" : mark).getBytes(StandardCharsets.UTF_8);
        }
        output.write(out -> {
            Bytes frame = new Bytes().put(json ? "[\n" : "");
            style.row(frame, json ? List.of() : names);
            frame.drain(out);
            new ParallelRows(out, execution).write(rowCount, (text, row) -> {
                for (int at = 0; at < cells.length; at++) {
                    cells[at].append(text.put(before[at]), row);
                }
                (json ? text.put(row < rowCount - 1 ? "}," : "}") : text).put('\n');
            });
            frame.put(json ? "]\n" : "").drain(out);
        });
    }
}
