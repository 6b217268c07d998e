package dev.ohmic.datasets.io.internal.format;

import dev.ohmic.datasets.io.TextOptions;
import dev.ohmic.datasets.io.internal.array.Batch;
import dev.ohmic.datasets.io.internal.array.Column;
import dev.ohmic.datasets.io.internal.array.ColumnScan;
import dev.ohmic.datasets.io.internal.layout.ColumnNames;
import dev.ohmic.datasets.io.internal.layout.EdgeColumns;
import dev.ohmic.datasets.io.internal.layout.FrameRoles;
import dev.ohmic.datasets.io.internal.layout.WeightChoice;
import dev.ohmic.datasets.io.internal.rows.Findings;
import dev.ohmic.datasets.io.internal.rows.LabelIndex;
import dev.ohmic.datasets.io.internal.rows.ReadSettings;
import dev.ohmic.datasets.io.internal.rows.RowCollector;
import dev.ohmic.datasets.io.internal.text.BadLine;
import dev.ohmic.datasets.io.internal.text.Decimals;
import dev.ohmic.datasets.io.internal.text.Numbers;
import dev.ohmic.datasets.io.internal.text.Preview;
import dev.ohmic.datasets.io.internal.text.Words;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Reads binary columns with an edge to a row. They are chosen by the same search as those of a text. */
final class ColumnEdges {

    /** Short, so that the JIT compiles a run whole rather than late, in the middle of a long loop. */
    private static final int RUN = 256;

    private final RowCollector rows;
    private final Findings findings;
    private final LabelIndex index;
    private final List<String> names;
    private final List<Column> columns;
    private final long rowCount;
    private final Numbers numbers = new Numbers(TextOptions.defaults().decimalMark('.'));

    /** For each column, its place among those that are read. */
    private final Map<Integer, Integer> places = new LinkedHashMap<>();

    private @Nullable FrameRoles roles;
    private long droppedRows;
    private long current;

    /** Takes no names for columns that have none. */
    ColumnEdges(RowCollector rows, List<String> names, List<Column> columns, long rowCount) {
        this.rows = rows;
        this.names = names;
        this.columns = columns;
        this.rowCount = rowCount;
        findings = rows.findings();
        index = rows.index();
    }

    /** Takes the names of further columns that cannot be read, to report them. */
    void read(List<String> skipped) throws IOException {
        ReadSettings settings = rows.settings();
        if (columns.size() < 2 || columns.size() > 10_000) {
            throw new BadLine(
                    "an edge needs from 2 to 10,000 columns of labels and numbers, but there are " + columns.size());
        }
        EdgeColumns chosen = roles().asEdges(settings, findings.remarks);
        if (!skipped.isEmpty()) {
            WeightChoice.reportUnused(
                    "the columns " + Words.paths(skipped), ", which hold no single values", settings, findings.remarks);
        }
        findings.columns = chosen;
        findings.header = chosen.named();
        findings.weighted = chosen.weight() >= 0;
        findings.bipartite =
                settings.bipartite || (chosen.keptRows() && settings.original != null && settings.original.bipartite);
        if (findings.bipartite) {
            findings.notes.add("bipartite: the two sides have the prefixes L: and R:");
        }
        for (int column = 0; column < columns.size(); column++) {
            if (rows.wantsCells()
                    || chosen.isEnd(column)
                    || column == chosen.weight()
                    || column == chosen.direction()) {
                places.put(column, places.size());
            }
        }
        List<Column> wanted = places.keySet().stream().map(columns::get).toList();
        ColumnScan.run(wanted, rowCount, settings.execution, (batches, count) -> take(chosen, batches, count));
        RowTally.noteDropped(droppedRows, findings.remarks);
    }

    /** A time, or a value in the name of a folder, is shown as a date, so that it is never taken for a weight. */
    FrameRoles roles() throws IOException {
        if (roles != null) {
            return roles;
        }
        List<List<String>> cells = new ArrayList<>();
        for (long row = 0; row < Math.min(Preview.MOST_ROWS, rowCount); row++) {
            cells.add(new ArrayList<>());
        }
        for (Column column : columns) {
            Batch head = column.head(cells.size());
            boolean hidden = column.kind() == Column.Kind.TIME
                    || (column.isFolderKey()
                            && rows.settings().weightColumn == null
                            && !ColumnNames.isSurelyWeight(names.get(columns.indexOf(column))));
            for (int row = 0; row < cells.size(); row++) {
                cells.get(row).add((hidden ? "1970-01-01 " : "") + head.text(row));
            }
        }
        roles = new FrameRoles(names, cells, rowCount);
        return roles;
    }

    private Batch batch(Batch[] batches, int column) {
        return batches[Objects.requireNonNull(places.get(column))];
    }

    private void take(EdgeColumns chosen, Batch[] batches, int count) {
        Batch sources = batch(batches, chosen.source().get(0));
        Batch targets = batch(batches, chosen.target().get(0));
        Batch weights = chosen.weight() < 0 ? null : batch(batches, chosen.weight());
        boolean plain = batches.length == (weights == null ? 2 : 3)
                && !findings.bipartite
                && !rows.wantsCells()
                && isPlain(sources, count)
                && isPlain(targets, count)
                && (weights == null || (weights.kind != Column.Kind.TEXT && weights.missing.isEmpty()));
        try {
            for (int from = 0; from < count && plain; from += RUN) {
                addIntegers(sources.wholes, targets.wholes, weights, from, Math.min(count, from + RUN));
            }
            for (int row = 0; row < count && !plain; row++) {
                addAny(chosen, batches, weights, row);
            }
        } catch (BadLine fault) {
            throw new BadLine("row " + Words.number(current + 1) + ": " + fault.reason());
        }
    }

    /** Whether all are integers that the index takes without making a text. */
    private static boolean isPlain(Batch ends, int count) {
        if ((ends.kind != Column.Kind.WHOLE && ends.kind != Column.Kind.UNSIGNED) || !ends.missing.isEmpty()) {
            return false;
        }
        long bits = 0;
        for (int row = 0; row < count; row++) {
            bits |= ends.wholes[row];
        }
        return bits >>> 59 == 0;
    }

    private void addIntegers(long[] sources, long[] targets, @Nullable Batch weights, int from, int to) {
        for (int row = from; row < to; row++, current++) {
            int u = index.id(sources[row]);
            int v = index.id(targets[row]);
            if (weights == null) {
                rows.add(u, v);
            } else {
                rows.add(u, v, weights.number(row));
            }
        }
    }

    private void addAny(EdgeColumns chosen, Batch[] batches, @Nullable Batch weights, int row) {
        if (lacksEnd(chosen.source(), batches, row) || lacksEnd(chosen.target(), batches, row)) {
            if (!rows.settings().dropsMissingEnds) {
                throw new BadLine("an end is missing; --missing drop drops such rows");
            }
            droppedRows++;
            findings.rows++;
            current++;
            return;
        }
        int u = id(chosen.source(), batches, row, "L:");
        int v = id(chosen.target(), batches, row, "R:");
        if (rows.wantsCells()) {
            rows.cells(Arrays.stream(batches).map(batch -> batch.text(row)).toList());
        }
        if (chosen.direction() >= 0) {
            rows.undirected(batch(batches, chosen.direction()).text(row).matches("[UuMm].*"));
        }
        if (weights == null) {
            rows.add(u, v);
        } else if (weights.missing.get(row) || weights.kind == Column.Kind.TEXT) {
            rows.add(u, v, Weights.parse(weights.text(row), numbers));
        } else {
            rows.add(u, v, weights.number(row));
        }
        current++;
    }

    private boolean lacksEnd(List<Integer> parts, Batch[] batches, int row) {
        for (int part : parts) {
            if (batch(batches, part).text(row).isEmpty()) {
                return true;
            }
        }
        return false;
    }

    private int id(List<Integer> parts, Batch[] batches, int row, String side) {
        String label = "";
        for (int part : parts) {
            Batch batch = batch(batches, part);
            String text = batch.text(row);
            if (batch.kind == Column.Kind.REAL && parts.size() == 1 && !Decimals.isWhole(batch.reals[row])) {
                throw new BadLine("the end " + text + " is no whole number that a double holds exactly; --source and"
                        + " --target choose other columns");
            }
            label = label.isEmpty() ? text : label + ":" + text;
        }
        return index.id(findings.bipartite ? side.concat(label) : label);
    }
}
