package dev.ohmic.datasets.table;

import dev.ohmic.datasets.io.internal.layout.ColumnNames;
import dev.ohmic.datasets.io.internal.layout.Margins;
import dev.ohmic.datasets.io.internal.text.BadLine;
import dev.ohmic.datasets.io.internal.text.Decimals;
import dev.ohmic.datasets.io.internal.text.Numbers;
import dev.ohmic.datasets.io.internal.text.Remarks;
import dev.ohmic.datasets.io.internal.text.Words;
import dev.ohmic.graph.Labels;
import dev.ohmic.graph.run.Execution;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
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

        if (layout.choice().points()) {
            dropMargin();
        }
        DenseMatrix matrix = transpose(execution);
        fillIn(matrix.getData());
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
        int[] taken = IntStream.range(0, width).toArray();
        if (layout.choice().points() && !layout.choice().isGiven()) {
            IntFunction<double[]> values =
                    column -> Arrays.copyOfRange(matrix.getData(), column * rowsKept, (column + 1) * rowsKept);
            PointColumns roles = new PointColumns(names, values);
            taken = roles.coordinates("--columns", remarks);
            int ids = roles.ids();
            if (ids >= 0) {
                byName.putIfAbsent(
                        names.get(ids),
                        Arrays.stream(values.apply(ids))
                                .mapToObj(Decimals::shortest)
                                .toList());
            }
        } else {
            warnOfCounter(matrix);
        }
        return new Table(
                taken.length < width ? MatrixColumns.select(matrix, taken) : matrix,
                Arrays.stream(taken).mapToObj(names::get).toList(),
                rowNumbers.build().limit(rowsKept).toArray(),
                rowLabels(byName),
                byName,
                remarks);
    }

    /** Drops the last row if it is named like a total, and sums up the others. */
    private void dropMargin() {
        if (rowsKept < 3 || texts.stream().noneMatch(column -> Margins.isName(column.get(rowsKept - 1)))) {
            return;
        }
        blocks.removeIf(block -> block.length == 0);
        double[] sums = new double[width];
        for (double[] block : blocks) {
            for (int at = 0; at < block.length; at++) {
                sums[at % width] += Double.isNaN(block[at]) ? 0 : block[at];
            }
        }
        double[] last = blocks.get(blocks.size() - 1);
        int start = last.length - width;
        if (IntStream.range(0, width).allMatch(at -> Margins.isSum(2 * last[start + at], sums[at]))) {
            blocks.set(blocks.size() - 1, Arrays.copyOf(last, start));
            rowsKept--;
            texts.forEach(column -> column.remove(rowsKept));
            remarks.notes.add("left out the last row, which only sums up the others");
        }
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
        if (Margins.isName(lastCell) || Set.of("mean", "average").contains(Words.key(lastCell))) {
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
        // Points take the first column that tells them apart, and a stored index only for want of any other.
        Stream<String> candidates = layout.choice().points()
                ? skipped.stream()
                        .sorted(Comparator.comparing(name -> ColumnNames.isIndex(name) || isCounting(name, byName)))
                : skipped.stream().limit(1);
        Optional<String> naming = candidates
                .filter(name -> !(layout.choice().points() && ColumnNames.isTime(name) && skipped.size() > 1))
                .filter(name -> isDistinct(byName.getOrDefault(name, List.of())))
                .findFirst();
        if (naming.isPresent()) {
            skipped.remove(naming.get());
            remarks.notes.add("column " + Words.quote(naming.get()) + " names the rows");
        }
        skipped.removeIf(layout.choice()::isLabel);
        List<String> indices = skipped.stream().filter(ColumnNames::isIndex).toList();
        if (!indices.isEmpty()) {
            remarks.notes.add("skipped " + Words.list(indices) + ", the index of an earlier saving");
            skipped.removeAll(indices);
        }
        if (!skipped.isEmpty() && !layout.choice().isGiven()) {
            remarks.notes.add(
                    "skipped " + Words.count(skipped.size(), layout.choice().points() ? "other column" : "text column")
                            + ": " + Words.list(skipped));
        }
        return naming.map(byName::get).map(Labels::of).orElse(null);
    }

    /** Whether a column has no name, and numbers its rows. */
    private static boolean isCounting(String name, Map<String, List<String>> byName) {
        return name.matches("\\d+")
                && byName.getOrDefault(name, List.of()).stream().allMatch(cell -> Numbers.plainInteger(cell) >= 0);
    }

    private static boolean isDistinct(List<String> cells) {
        return !cells.contains("") && cells.stream().allMatch(new HashSet<String>()::add);
    }
}
