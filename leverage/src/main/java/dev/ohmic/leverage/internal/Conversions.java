package dev.ohmic.leverage.internal;

import dev.ohmic.leverage.MatrixView;
import no.uib.cipr.matrix.DenseMatrix;
import no.uib.cipr.matrix.MatrixEntry;
import no.uib.cipr.matrix.sparse.CompColMatrix;
import no.uib.cipr.matrix.sparse.CompRowMatrix;
import no.uib.cipr.matrix.sparse.FlexCompColMatrix;
import no.uib.cipr.matrix.sparse.FlexCompRowMatrix;
import no.uib.cipr.matrix.sparse.LinkedSparseMatrix;
import org.la4j.matrix.ColumnMajorSparseMatrix;
import org.la4j.matrix.SparseMatrix;

/** Converts users' matrices to operands. Each conversion checks the shape and the entries, so later code need not. */
public final class Conversions {
    private Conversions() {}

    public static Operand ofRows(double[][] rows) {
        return new DenseRows(checkedLines(rows, true));
    }

    public static Operand ofColumns(double[][] columns) {
        return new DenseColumns(checkedLines(columns, false));
    }

    private static Lines checkedLines(double[][] lines, boolean areRows) {
        int length = lines.length == 0 ? 0 : lines[0].length;
        checkShape(areRows ? lines.length : length, areRows ? length : lines.length);
        for (int line = 0; line < lines.length; line++) {
            if (lines[line].length != length) {
                throw new IllegalArgumentException((areRows ? "row " : "column ") + line + " has " + lines[line].length
                        + " entries, but the first has " + length);
            }
            int bad = Checks.firstNonFinite(lines[line]);
            if (bad >= 0) {
                throw notFinite(areRows ? line : bad, areRows ? bad : line, lines[line][bad]);
            }
        }
        return new Lines(lines.clone(), length);
    }

    public static Operand ofMtj(no.uib.cipr.matrix.Matrix matrix) {
        int rows = matrix.numRows();
        int columns = matrix.numColumns();
        checkShape(rows, columns);
        if (matrix instanceof DenseMatrix dense) {
            return checked(new Dense(rows, columns, dense.getData()));
        }
        Coordinates entries = new Coordinates();
        if (matrix instanceof CompRowMatrix byRows) {
            forEachCompressed(byRows.getRowPointers(), byRows.getColumnIndices(), byRows.getData(), entries::add);
        } else if (matrix instanceof CompColMatrix byColumns) {
            forEachCompressed(
                    byColumns.getColumnPointers(),
                    byColumns.getRowIndices(),
                    byColumns.getData(),
                    (column, row, value) -> entries.add(row, column, value));
        } else if (matrix instanceof FlexCompRowMatrix
                || matrix instanceof FlexCompColMatrix
                || matrix instanceof LinkedSparseMatrix) {
            for (MatrixEntry entry : matrix) {
                entries.add(entry.row(), entry.column(), entry.get());
            }
        } else {
            // The iterators of symmetric, banded and unit triangular matrices leave out entries that are implied.
            for (int row = 0; row < rows; row++) {
                for (int column = 0; column < columns; column++) {
                    double value = matrix.get(row, column);
                    if (value != 0) {
                        entries.add(row, column, value);
                    }
                }
            }
            Operand sparse = entries.toMatrix(rows, columns);
            return 4L * entries.rows().length > (long) rows * columns
                    ? sparse.toDense().view()
                    : sparse;
        }
        return entries.toMatrix(rows, columns);
    }

    private static void forEachCompressed(int[] start, int[] positions, double[] values, Operand.EntryVisitor visitor) {
        for (int line = 0; line + 1 < start.length; line++) {
            for (int k = start[line]; k < start[line + 1]; k++) {
                visitor.visit(line, positions[k], values[k]);
            }
        }
    }

    public static Operand ofLa4j(org.la4j.Matrix matrix) {
        checkShape(matrix.rows(), matrix.columns());
        if (!(matrix instanceof SparseMatrix sparse)) {
            return checked(Dense.of(matrix.rows(), matrix.columns(), matrix::get));
        }
        Coordinates entries = new Coordinates();
        if (sparse instanceof ColumnMajorSparseMatrix) {
            for (int line = 0; line < sparse.columns(); line++) {
                int column = line;
                sparse.eachNonZeroInColumn(column, (row, value) -> entries.add(row, column, value));
            }
        } else {
            for (int line = 0; line < sparse.rows(); line++) {
                int row = line;
                sparse.eachNonZeroInRow(row, (column, value) -> entries.add(row, column, value));
            }
        }
        return entries.toMatrix(matrix.rows(), matrix.columns());
    }

    public static Operand ofEntries(int rows, int columns, int[] entryRows, int[] entryColumns, double[] values) {
        checkShape(rows, columns);
        Checks.entries(Math.max(rows, columns), 1);
        Checks.equal(values.length, entryRows.length, "the number of row indices");
        Checks.equal(values.length, entryColumns.length, "the number of column indices");
        for (int k = 0; k < values.length; k++) {
            if (entryRows[k] < 0 || entryRows[k] >= rows || entryColumns[k] < 0 || entryColumns[k] >= columns) {
                throw new IllegalArgumentException("the entry (" + entryRows[k] + ", " + entryColumns[k]
                        + ") is outside a " + rows + " x " + columns + " matrix");
            }
            if (!Double.isFinite(values[k])) {
                throw notFinite(entryRows[k], entryColumns[k], values[k]);
            }
        }
        return Sparse.of(rows, columns, entryRows, entryColumns, values);
    }

    static Operand copyOf(MatrixView view) {
        checkShape(view.rows(), view.columns());
        return checked(Dense.of(view.rows(), view.columns(), view::get));
    }

    private static Operand checked(Dense dense) {
        int bad = Checks.firstNonFinite(dense.data);
        if (bad >= 0) {
            throw notFinite(bad % dense.rows, bad / dense.rows, dense.data[bad]);
        }
        return dense.view();
    }

    private static void checkShape(int rows, int columns) {
        if (rows < 1 || columns < 1) {
            throw new IllegalArgumentException("the matrix is empty: " + rows + " x " + columns);
        }
    }

    private static IllegalArgumentException notFinite(int row, int column, double value) {
        return new IllegalArgumentException("the entry (" + row + ", " + column + ") is " + value);
    }
}
