package dev.ohmic.datasets.table;

import dev.ohmic.datasets.io.internal.layout.ColumnNames;
import dev.ohmic.datasets.io.internal.text.BadLine;
import dev.ohmic.datasets.io.internal.text.Decimals;
import dev.ohmic.datasets.io.internal.text.Remarks;
import dev.ohmic.datasets.io.internal.text.Words;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/**
 * Decides which columns of numbers are the coordinates of points. One that identifies or counts the rows, or that is a
 * class, a year or a stored index, is none.
 */
public final class PointColumns {
    /** With fewer rows, values may count up or repeat by chance. */
    private static final int LEAST_ROWS = 12;

    private static final int MOST_CLASSES = 10;

    private final List<String> names;
    private final IntFunction<double[]> columns;

    /**
     * Takes a table's columns of numbers.
     *
     * @param names their names, which are their numbers where the table has no header
     * @param columns gives all the values of one
     */
    public PointColumns(List<String> names, IntFunction<double[]> columns) {
        this.names = names;
        this.columns = columns;
    }

    /**
     * The places of the coordinates. The columns that are left out get a note.
     *
     * @param flag the option that chooses columns
     * @throws BadLine if a column is as likely a coordinate as not
     */
    public int[] coordinates(String flag, Remarks remarks) {
        int[] measures = IntStream.range(0, names.size())
                .filter(column -> !isNoMeasure(column))
                .toArray();
        if (measures.length == 0) {
            throw new BadLine("the columns " + Words.list(names) + " seem to be ids or classes, and no coordinates; "
                    + flag + " takes them all the same");
        }
        for (int column : measures.length > 2 ? new int[] {measures[0], measures[measures.length - 1]} : new int[0]) {
            requireClear(column, measures, flag);
        }
        List<String> others = IntStream.range(0, names.size())
                .filter(column -> Arrays.binarySearch(measures, column) < 0)
                .mapToObj(names::get)
                .toList();
        if (!others.isEmpty()) {
            remarks.notes.add("took no coordinate from " + Words.list(others) + "; " + flag + " chooses others");
        }
        return measures;
    }

    /** The place of the first column that is no coordinate and gives each row a whole number of its own, or -1. */
    public int ids() {
        return IntStream.range(0, names.size())
                .filter(column -> isNoMeasure(column) && !ColumnNames.isTime(names.get(column)))
                .filter(column -> {
                    double[] values = columns.apply(column);
                    return isWhole(values) && Arrays.stream(values).distinct().count() == values.length;
                })
                .findFirst()
                .orElse(-1);
    }

    private boolean isNoMeasure(int column) {
        String name = names.get(column);
        if (isUnnamed(name) || ColumnNames.isAxis(name)) {
            return false;
        }
        double[] values = columns.apply(column);
        return ColumnNames.isNoMeasure(name, isWhole(values)) || (names.size() > 2 && countsRows(values));
    }

    /** Beside measured values, a column at the edge of the table may hold classes or the numbers of the rows. */
    private void requireClear(int column, int[] measures, String flag) {
        double[] values = columns.apply(column);
        String guess = countsRows(values) ? "counts the rows" : holdsClasses(values) ? "looks like classes" : "";
        if (!guess.isEmpty()
                && !ColumnNames.isAxis(names.get(column))
                && Arrays.stream(measures).allMatch(other -> other == column || !isWhole(columns.apply(other)))) {
            List<String> others = Arrays.stream(measures)
                    .filter(other -> other != column)
                    .limit(8)
                    .mapToObj(names::get)
                    .toList();
            throw new BadLine("column " + Words.quote(names.get(column)) + " " + guess
                    + ", and may be no coordinate; name those that are with " + flag + ", as in "
                    + String.join(",", others) + (measures.length > 9 ? ",..." : ""));
        }
    }

    private static boolean isUnnamed(String name) {
        return name.matches("\\d+");
    }

    private static boolean isWhole(double[] values) {
        return Arrays.stream(values).allMatch(Decimals::isWhole);
    }

    private static boolean countsRows(double[] values) {
        return values.length >= LEAST_ROWS
                && Decimals.isWhole(values[0])
                && IntStream.range(0, values.length).allMatch(row -> values[row] == values[0] + row);
    }

    private static boolean holdsClasses(double[] values) {
        if (values.length < LEAST_ROWS || !isWhole(values)) {
            return false;
        }
        double[] classes = Arrays.stream(values)
                .distinct()
                .limit(MOST_CLASSES + 1)
                .sorted()
                .toArray();
        return classes.length > 1
                && classes.length <= Math.min(MOST_CLASSES, values.length / 3)
                && classes[0] >= -1
                && classes[classes.length - 1] <= MOST_CLASSES;
    }
}
