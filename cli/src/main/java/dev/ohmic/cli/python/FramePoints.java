package dev.ohmic.cli.python;

import dev.ohmic.datasets.io.internal.layout.ColumnNames;
import dev.ohmic.datasets.io.internal.layout.Margins;
import dev.ohmic.datasets.io.internal.text.BadLine;
import dev.ohmic.datasets.io.internal.text.Remarks;
import dev.ohmic.datasets.table.PointColumns;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/** The roles of the columns of a data frame of points, which are those of the same table in a file. */
public final class FramePoints {
    public final int[] coordinates;

    /** The columns that may name the points, the best first. One does if it tells them all apart. */
    public final int[] naming;

    /** The rows that are points. One more may follow that sums them up. */
    public final int rowCount;

    public final List<String> notes;
    public final List<String> warnings;

    /**
     * @param values those of each column, and none for text or an index
     * @param lastRow its cells as text
     * @param chosen the coordinates that the user asked for, if any
     */
    public FramePoints(String[] names, double[][] values, String[] lastRow, int rows, int[] chosen) {
        int[] numeric = chosen.length > 0
                ? chosen
                : IntStream.range(0, names.length)
                        .filter(column -> !isText(names[column], values[column]))
                        .toArray();
        if (numeric.length == 0) {
            throw new IllegalArgumentException("no column holds coordinates; --columns names those that do");
        }
        Remarks remarks = new Remarks();
        boolean total = Arrays.stream(lastRow).anyMatch(Margins::isName);
        boolean margin = total && rows > 2 && Arrays.stream(numeric).allMatch(column -> endsInSum(values[column]));
        if (margin) {
            remarks.notes.add("left out the last row, which only sums up the others");
        } else if (total) {
            remarks.warnings.add("the last row was read as a point; remove it if it only sums up the others");
        }
        rowCount = margin ? rows - 1 : rows;
        PointColumns roles = new PointColumns(
                Arrays.stream(numeric).mapToObj(column -> names[column]).toList(),
                at -> Arrays.copyOf(values[numeric[at]], rowCount));
        try {
            coordinates = chosen.length > 0
                    ? chosen
                    : Arrays.stream(roles.coordinates("--columns", remarks))
                            .map(at -> numeric[at])
                            .toArray();
        } catch (BadLine fault) {
            throw new IllegalArgumentException(fault.reason(), fault);
        }
        IntStream texts = IntStream.range(0, names.length)
                .filter(column -> isText(names[column], values[column]))
                .filter(column -> Arrays.stream(chosen).noneMatch(taken -> taken == column));
        IntStream ids = IntStream.of(chosen.length > 0 ? -1 : roles.ids())
                .filter(at -> at >= 0)
                .map(at -> numeric[at]);
        int[] others = IntStream.concat(texts, ids).toArray();
        naming = Arrays.stream(others)
                .filter(column -> others.length == 1 || !ColumnNames.isTime(names[column]))
                .boxed()
                .sorted(Comparator.comparing(column -> ColumnNames.isIndex(names[column])))
                .mapToInt(Integer::intValue)
                .toArray();
        notes = remarks.notes;
        warnings = remarks.warnings;
    }

    /** Ids and classes go by their names, so that they may have gaps. */
    private static boolean isText(String name, double[] values) {
        boolean whole = Arrays.stream(values).noneMatch(value -> Math.abs(value % 1) > 0);
        return Arrays.stream(values).allMatch(Double::isNaN)
                || (!name.matches("\\d+") && ColumnNames.isNoMeasure(name, whole));
    }

    private static boolean endsInSum(double[] values) {
        int last = values.length - 1;
        return Margins.isSum(
                values[last],
                Arrays.stream(values, 0, last)
                        .filter(value -> !Double.isNaN(value))
                        .sum());
    }
}
