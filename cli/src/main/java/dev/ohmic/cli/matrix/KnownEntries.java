package dev.ohmic.cli.matrix;

import dev.ohmic.cli.shell.UsageException;
import dev.ohmic.datasets.table.Table;
import dev.ohmic.graph.Labels;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import no.uib.cipr.matrix.DenseMatrix;
import no.uib.cipr.matrix.sparse.CompRowMatrix;

/** The entries that a file lists or that its gaps leave, with the names of the rows and columns that they stand in. */
final class KnownEntries {
    /** The headers that place the entries of a list. */
    static final List<String> AXES = List.of("row", "column");

    private static final String HINT = "Leave unknown cells empty, or list the known entries under the headers row,"
            + " column and value, or in Matrix Market coordinates.";

    final List<String> rowNames;
    final List<String> columnNames;
    final int[] rows;
    final int[] columns;
    final double[] values;

    /** Takes the candidates whose value is not NaN. */
    private KnownEntries(
            List<String> rowNames,
            List<String> columnNames,
            IntUnaryOperator rowOf,
            IntUnaryOperator columnOf,
            double[] candidates) {
        int[] known = IntStream.range(0, candidates.length)
                .filter(k -> !Double.isNaN(candidates[k]))
                .toArray();
        this.rowNames = rowNames;
        this.columnNames = columnNames;
        rows = Arrays.stream(known).map(rowOf).toArray();
        columns = Arrays.stream(known).map(columnOf).toArray();
        values = Arrays.stream(known).mapToDouble(k -> candidates[k]).toArray();
    }

    static KnownEntries of(Table table, String file) {
        if (table.matrix() instanceof CompRowMatrix listed) {
            return ofCoordinates(table, listed);
        }
        List<String> down = texts(table, "row");
        List<String> across = texts(table, "column");
        KnownEntries known =
                down.isEmpty() || across.isEmpty() ? ofGaps(table, file) : ofList(down, across, table, file);
        if (known.values.length == 0) {
            throw new UsageException(file + ": no entry is known", HINT);
        }
        return known;
    }

    /** In Matrix Market an entry that is listed is known, even if it is 0. */
    private static KnownEntries ofCoordinates(Table table, CompRowMatrix listed) {
        int[] rows = new int[listed.getData().length];
        for (int row = 0; row < listed.numRows(); row++) {
            Arrays.fill(rows, listed.getRowPointers()[row], listed.getRowPointers()[row + 1], row);
        }
        int[] columns = listed.getColumnIndices();
        return new KnownEntries(
                table.rowLabels().asList(), table.columnNames(), k -> rows[k], k -> columns[k], listed.getData());
    }

    /** A table with no gap is refused, since it is most likely a list under other headers. */
    private static KnownEntries ofGaps(Table table, String file) {
        double[] byColumn = ((DenseMatrix) table.matrix()).getData();
        int height = table.rowCount();
        KnownEntries known = new KnownEntries(
                table.rowLabels().asList(), table.columnNames(), k -> k % height, k -> k / height, byColumn);
        if (known.values.length == byColumn.length) {
            throw new UsageException(file + ": no cell is missing, and there are no columns 'row' and 'column'", HINT);
        }
        return known;
    }

    private static KnownEntries ofList(List<String> down, List<String> across, Table table, String file) {
        if (table.columnNames().stream().noneMatch("value"::equalsIgnoreCase)) {
            throw new UsageException(file + ": there is no column 'value' of numbers", HINT);
        }
        Set<List<String>> places = new HashSet<>();
        for (int k = 0; k < down.size(); k++) {
            if (down.get(k).isEmpty() || across.get(k).isEmpty()) {
                throw new IllegalArgumentException(
                        file + ": entry " + table.rowNumber(k) + " lacks its row or its column");
            }
            if (!places.add(List.of(down.get(k), across.get(k)))) {
                throw new IllegalArgumentException(file + ": the entry in row '" + down.get(k) + "' and column '"
                        + across.get(k) + "' is listed twice");
            }
        }
        double[] values = table.values(table.column("value"));
        boolean laidOut = EntryList.isLaidOut(table, down, across);
        if (laidOut) {
            double[] weights = table.values(table.column(EntryList.WEIGHT));
            Arrays.setAll(values, k -> weights[k] == 0 ? Double.NaN : values[k]);
        }
        Labels rows = axis(down, laidOut);
        Labels columns = axis(across, laidOut);
        return new KnownEntries(
                rows.asList(),
                columns.asList(),
                k -> rows.vertex(down.get(k)),
                k -> columns.vertex(across.get(k)),
                values);
    }

    private static List<String> texts(Table table, String header) {
        return table.textColumns().entrySet().stream()
                .filter(column -> column.getKey().equalsIgnoreCase(header))
                .map(Map.Entry::getValue)
                .findFirst()
                .orElse(List.of());
    }

    /** Names are in the order in which they first appear, but numbers rise unless the list lays its table out. */
    private static Labels axis(List<String> cells, boolean laidOut) {
        List<String> names = cells.stream().distinct().toList();
        if (laidOut) {
            return Labels.of(names);
        }
        try {
            return Labels.of(
                    names.stream().sorted(Comparator.comparing(BigDecimal::new)).toList());
        } catch (NumberFormatException notAllNumbers) {
            return Labels.of(names);
        }
    }
}
