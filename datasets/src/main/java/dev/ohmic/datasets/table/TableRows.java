package dev.ohmic.datasets.table;

import dev.ohmic.datasets.io.internal.layout.ColumnNames;
import dev.ohmic.datasets.io.internal.text.BadLine;
import dev.ohmic.datasets.io.internal.text.Remarks;
import dev.ohmic.datasets.io.internal.text.Words;
import dev.ohmic.graph.Labels;
import dev.ohmic.graph.run.Execution;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.LongStream;
import no.uib.cipr.matrix.DenseMatrix;
import org.jspecify.annotations.Nullable;

/** Collects the rows of a table in the order of the file, deals with missing cells, and builds the {@link Table}. */
final class TableRows {
    private final TableColumns layout;
    private final Missing missing;
    private final Remarks remarks;
    private final int width;

    /** Whole rows, one after another. */
    private final List<double[]> blocks = new ArrayList<>();

    private final List<List<String>> texts = new ArrayList<>();
    private final LongStream.Builder rowNumbers = LongStream.builder();
    private long rowsSeen;
    private int rowsKept;

    TableRows(TableColumns layout, Missing missing, Remarks remarks) {
        this.layout = layout;
        this.missing = missing;
        this.remarks = remarks;
        width = layout.numbers().length;

        Arrays.stream(layout.texts()).forEach(column -> texts.add(new ArrayList<>()));
    }

    Table build(Execution execution) {
        if (rowsKept == 0) {
            throw new BadLine("every row has a missing cell; try --missing mean, or leave columns out with --columns");
        }
        if (rowsKept < rowsSeen) {
            remarks.notes.add("dropped " + Words.count(rowsSeen - rowsKept, "row") + " with a missing cell");
        }

        DenseMatrix matrix = transpose(execution);
        fillIn(matrix.getData());
        warnOfCounter(matrix);
        Map<String, List<String>> byName = new LinkedHashMap<>();
        for (int at = 0; at < texts.size(); at++) {
            if (!texts.get(at).stream().allMatch(String::isEmpty)) {
                String name = layout.name(layout.texts()[at]);
                byName.put(
                        byName.containsKey(name) ? name + " " + (layout.texts()[at] + 1) : name,
                        Collections.unmodifiableList(texts.get(at)));
            }
        }
        byName.values().forEach(column -> warnOfTotal(column.get(rowsKept - 1)));
        List<String> names =
                Arrays.stream(layout.numbers()).mapToObj(layout::name).toList();
        return new Table(matrix, names, rowNumbers.build().toArray(), rowLabels(byName), byName, remarks);
    }

    /** Takes rows of numbers, in which a missing cell is NaN, and their texts. The numbers may be changed. */
    void add(double[] values, List<String> cells, int count) {
        MatrixColumns.requireFit(((long) rowsKept + count) * width);
        int kept = 0;
        for (int row = 0; row < count; row++) {
            rowsSeen++;
            if (missing != Missing.DROP
                    || Arrays.stream(values, row * width, (row + 1) * width).noneMatch(Double::isNaN)) {
                if (kept++ < row) {
                    System.arraycopy(values, row * width, values, (kept - 1) * width, width);
                }
                rowNumbers.add(rowsSeen);
                for (int at = 0; at < texts.size(); at++) {
                    texts.get(at).add(cells.get(row * texts.size() + at));
                }
            }
        }
        blocks.add(Arrays.copyOf(values, kept * width));
        rowsKept += kept;
    }

    private DenseMatrix transpose(Execution execution) {
        DenseMatrix matrix = new DenseMatrix(rowsKept, width);
        double[] byColumn = matrix.getData();
        int[] firstRow = new int[blocks.size() + 1];
        for (int block = 0; block < blocks.size(); block++) {
            firstRow[block + 1] = firstRow[block] + blocks.get(block).length / width;
        }
        execution.forEach(blocks.size(), block -> {
            double[] byRow = blocks.get(block);
            for (int column = 0; column < width; column++) {
                for (int from = column, to = column * rowsKept + firstRow[block]; from < byRow.length; from += width) {
                    byColumn[to++] = byRow[from];
                }
            }
        });
        blocks.clear();
        return matrix;
    }

    private void fillIn(double[] byColumn) {
        long filled = 0;
        for (int column = 0; column < width && (missing == Missing.MEAN || missing == Missing.ZERO); column++) {
            filled += fillColumn(byColumn, column);
        }
        if (filled > 0) {
            remarks.notes.add("filled " + Words.count(filled, "missing cell") + " with "
                    + (missing == Missing.MEAN ? "the mean of the column" : "0"));
        }
    }

    private int fillColumn(double[] byColumn, int column) {
        int from = column * rowsKept;
        int present = 0;
        double sum = 0;
        for (int at = from; at < from + rowsKept; at++) {
            if (!Double.isNaN(byColumn[at])) {
                present++;
                sum += byColumn[at];
            }
        }
        double filler = missing == Missing.MEAN ? sum / present : 0;
        if (present < rowsKept && !Double.isFinite(filler)) {
            throw new BadLine("column " + Words.quote(layout.name(layout.numbers()[column]))
                    + " has no finite mean to fill its missing cells with; leave it out with --columns");
        }
        for (int at = from; at < from + rowsKept && present < rowsKept; at++) {
            byColumn[at] = Double.isNaN(byColumn[at]) ? filler : byColumn[at];
        }
        return rowsKept - present;
    }

    private void warnOfTotal(String lastCell) {
        if (Set.of("total", "totals", "grandtotal", "sum", "mean", "average").contains(Words.key(lastCell))) {
            remarks.warnings.add("the last row, " + Words.quote(lastCell)
                    + ", was read as data; remove it if it only sums up the others");
        }
    }

    private void warnOfCounter(DenseMatrix matrix) {
        String name = layout.name(layout.numbers()[0]);
        boolean counts = !layout.choice().isGiven()
                && width > 1
                && rowsKept > 2
                && Set.of("id", "obs", "index", "idx", "row", "no", "nr", "rownames")
                        .contains(Words.key(name));
        for (int row = 1; row < rowsKept && counts; row++) {
            counts = matrix.get(row, 0) > matrix.get(row - 1, 0);
        }
        if (counts) {
            remarks.warnings.add("column " + Words.quote(name)
                    + " seems only to number the rows, but was taken as data; --columns chooses others");
        }
    }

    private @Nullable Labels rowLabels(Map<String, List<String>> byName) {
        List<String> skipped = new ArrayList<>(byName.keySet());
        List<String> first = byName.values().stream().findFirst().orElse(List.of(""));
        boolean distinct = !first.contains("") && first.stream().allMatch(new HashSet<String>()::add);
        if (distinct) {
            remarks.notes.add("column " + Words.quote(skipped.remove(0)) + " names the rows");
        }
        skipped.removeIf(layout.choice()::isLabel);
        List<String> indices = skipped.stream().filter(ColumnNames::isIndex).toList();
        if (!indices.isEmpty()) {
            remarks.notes.add("skipped " + Words.list(indices) + ", the index of an earlier saving");
            skipped.removeAll(indices);
        }
        if (!skipped.isEmpty() && !layout.choice().isGiven()) {
            remarks.notes.add("skipped " + Words.count(skipped.size(), "text column") + ": " + Words.list(skipped));
        }
        return distinct ? Labels.of(first) : null;
    }
}
