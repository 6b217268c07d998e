package dev.ohmic.datasets.table;

import dev.ohmic.datasets.io.TextOptions;
import dev.ohmic.datasets.io.internal.array.Batch;
import dev.ohmic.datasets.io.internal.array.Column;
import dev.ohmic.datasets.io.internal.array.ColumnScan;
import dev.ohmic.datasets.io.internal.array.SparseMatrix;
import dev.ohmic.datasets.io.internal.array.Variable;
import dev.ohmic.datasets.io.internal.array.Variables;
import dev.ohmic.datasets.io.internal.rows.RowCollector;
import dev.ohmic.datasets.io.internal.source.Content;
import dev.ohmic.datasets.io.internal.text.BadLine;
import dev.ohmic.datasets.io.internal.text.Cells;
import dev.ohmic.datasets.io.internal.text.Decimals;
import dev.ohmic.datasets.io.internal.text.Numbers;
import dev.ohmic.datasets.io.internal.text.Remarks;
import dev.ohmic.datasets.io.internal.text.Words;
import dev.ohmic.graph.run.Execution;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import no.uib.cipr.matrix.Matrix;

/** An array of NumPy or MATLAB, or a Parquet file, as a table. Columns without names are numbered from 1. */
final class BinaryTable {
    private static final int CELLS_AT_ONCE = 1 << 16;

    private final ColumnChoice choice;
    private final Missing missing;
    private final Remarks remarks;
    private final Execution execution;
    private long rowsSeen;

    BinaryTable(ColumnChoice choice, Missing missing, Remarks remarks, Execution execution) {
        this.choice = choice;
        this.missing = missing;
        this.remarks = remarks;
        this.execution = execution;
    }

    Table read(Content content) throws IOException {
        Variables variables = Variables.of(content);
        List<Variable> matrices = variables.all().stream()
                .filter(variable -> variable instanceof SparseMatrix
                        || (variable instanceof Variable.Dense dense
                                && !dense.isVector()
                                && dense.values().kind().isNumeric()))
                .toList();
        Variable chosen = variables.choose(matrices, "a table", remarks);
        variables.reportUnused(List.of(chosen.name()), remarks);
        if (chosen instanceof SparseMatrix sparse) {
            return read(sparse);
        }
        return chosen instanceof Variable.Dense dense ? read(dense) : read((Variable.Frame) chosen);
    }

    private Table read(SparseMatrix matrix) throws IOException {
        Triplets entries = new Triplets();
        long count = matrix.scan(execution, (rows, columns, values, size) -> {
            for (int at = 0; at < size; at++) {
                if (!Double.isFinite(values.number(at))) {
                    throw new BadLine("the entry at " + rows[at] + ", " + columns[at] + " is not a finite number");
                }
                entries.add((int) rows[at], (int) columns[at], values.number(at));
            }
        });
        requireCells(matrix.rows(), matrix.columns());
        RowCollector.requireBelievable(Math.max(matrix.rows(), matrix.columns()), "row", count);
        Matrix sparse = entries.toSparse((int) matrix.rows(), (int) matrix.columns(), "", remarks);
        return MatrixColumns.table(sparse, choice, null, remarks);
    }

    private static void requireCells(long rows, long columns) {
        if (rows == 0 || columns == 0) {
            throw new BadLine("the matrix is empty");
        }
    }

    /** The values are held in pieces until all have come, so that a shape which is only declared takes no memory. */
    private Table read(Variable.Dense array) throws IOException {
        requireCells(array.rows(), array.columns());
        if (!array.values().kind().isNumeric()) {
            throw new BadLine("the array holds text or times, and no numbers");
        } else if (array.columns() > Cells.MAX_CELLS) {
            throw new BadLine("a row has more than the limit of " + Words.count(Cells.MAX_CELLS, "cell"));
        }
        MatrixColumns.requireFit(array.values().size());
        List<double[]> pieces = new ArrayList<>();
        try (Column.Cursor cursor = array.values().open()) {
            Batch batch = new Batch(array.values().kind(), CELLS_AT_ONCE);
            for (long left = array.values().size(); left > 0; left -= CELLS_AT_ONCE) {
                execution.checkInterrupt();
                double[] piece = new double[(int) Math.min(left, CELLS_AT_ONCE)];
                cursor.read(batch, piece.length);
                Arrays.setAll(piece, batch::number);
                pieces.add(piece);
            }
        }
        return gather(array, pieces);
    }

    private Table gather(Variable.Dense array, List<double[]> pieces) {
        TableColumns columns =
                TableColumns.sort(MatrixColumns.numbered((int) array.columns()), choice, column -> false);
        int[] taken = columns.numbers();
        TableRows table = new TableRows(columns, missing, remarks);
        int most = Math.max(1, CELLS_AT_ONCE / Math.max(1, taken.length));
        double[] block = new double[most * taken.length];
        for (long first = 0; first < array.rows(); first += most) {
            int count = (int) Math.min(most, array.rows() - first);
            List<String> texts = new ArrayList<>();
            for (int row = 0; row < count; row++, rowsSeen++) {
                for (int at = 0; at < taken.length; at++) {
                    block[row * taken.length + at] = checked(cell(array, pieces, taken[at]), columns, taken[at]);
                }
                for (int column : columns.texts()) {
                    texts.add(Decimals.shortest(cell(array, pieces, column)));
                }
            }
            table.add(block, texts, count);
        }
        pieces.clear();
        return table.build(execution);
    }

    private double cell(Variable.Dense array, List<double[]> pieces, int column) {
        long place = array.byColumn() ? column * array.rows() + rowsSeen : rowsSeen * array.columns() + column;
        return pieces.get((int) (place / CELLS_AT_ONCE))[(int) (place % CELLS_AT_ONCE)];
    }

    private double checked(double value, TableColumns columns, int column) {
        if (Double.isInfinite(value) || (Double.isNaN(value) && missing == Missing.ERROR)) {
            throw new BadLine("row " + Words.number(rowsSeen + 1) + ": "
                    + (Double.isNaN(value)
                            ? columns.missingCell(column).reason()
                            : "the cell in column " + Words.quote(columns.name(column)) + " is not a finite number"));
        }
        return value;
    }

    private Table read(Variable.Frame frame) throws IOException {
        List<Column> all = frame.columns();
        TableColumns columns = TableColumns.sort(
                frame.names(),
                choice,
                column -> !all.get(column).kind().isNumeric()
                        || frame.names().get(column).matches("|Unnamed: 0.*|__index_level_\\d+__")
                        || choice.isNoCoordinate(
                                frame.names().get(column), all.get(column).kind() != Column.Kind.REAL));
        if (!frame.skipped().isEmpty()) {
            remarks.warnings.add(
                    "did not use the columns " + Words.paths(frame.skipped()) + ", which hold no single values");
        }
        int width = columns.numbers().length;
        if (width == 0 || frame.rows() == 0) {
            throw new BadLine(
                    width == 0
                            ? "no column holds numbers"
                                    + (frame.skipped().isEmpty()
                                            ? ""
                                            : "; save lists of numbers as an array with numpy.save")
                            : "there is no row of numbers in it");
        }
        MatrixColumns.requireFit(frame.rows() * width);
        List<Column> wanted = IntStream.concat(IntStream.of(columns.numbers()), IntStream.of(columns.texts()))
                .mapToObj(all::get)
                .toList();
        TableRows table = new TableRows(columns, missing, remarks);
        Numbers numbers = new Numbers(TextOptions.defaults().decimalMark('.'));
        ColumnScan.run(wanted, frame.rows(), execution, (batches, count) -> {
            double[] block = new double[count * width];
            List<String> texts = new ArrayList<>();
            for (int row = 0; row < count; row++, rowsSeen++) {
                for (int at = 0; at < width; at++) {
                    block[row * width + at] =
                            checked(number(batches[at], row, numbers), columns, columns.numbers()[at]);
                }
                for (int at = width; at < batches.length; at++) {
                    texts.add(batches[at].text(row));
                }
            }
            table.add(block, texts, count);
        });
        return table.build(execution);
    }

    /** A column of text is read as numbers if the user asks for it. */
    private static double number(Batch batch, int row, Numbers numbers) {
        if (batch.kind != Column.Kind.TEXT) {
            return batch.number(row);
        }
        double value = numbers.parse(batch.text(row));
        return Double.isNaN(value) && !Numbers.isMissing(batch.text(row)) ? Double.POSITIVE_INFINITY : value;
    }
}
