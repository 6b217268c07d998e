package dev.ohmic.datasets.table;

import dev.ohmic.datasets.io.internal.text.Remarks;
import dev.ohmic.datasets.io.internal.text.Words;
import dev.ohmic.graph.Labels;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import no.uib.cipr.matrix.Matrix;
import org.jspecify.annotations.Nullable;

/** The numbers of a table with the names of its rows and columns, its columns of text, and how it was read. */
public final class Table {
    private final Matrix matrix;
    private final List<String> columnNames;
    private final long[] rowNumbers;
    private final @Nullable Labels rowLabels;
    private final Map<String, List<String>> texts;
    private final Remarks remarks;

    Table(
            Matrix matrix,
            List<String> columnNames,
            long[] rowNumbers,
            @Nullable Labels rowLabels,
            Map<String, List<String>> texts,
            Remarks remarks) {
        this.matrix = matrix;
        this.columnNames = List.copyOf(columnNames);
        this.rowNumbers = rowNumbers;
        this.rowLabels = rowLabels;
        this.texts = Collections.unmodifiableMap(texts);
        this.remarks = remarks;
    }

    /**
     * The numbers, all finite but for the gaps of {@link Missing#KEEP}: a {@code CompRowMatrix} for a sparse matrix, and else a {@code
     * DenseMatrix}. It is the table's own and no copy, since it may be most of the memory.
     */
    public Matrix matrix() {
        return matrix;
    }

    public int rowCount() {
        return matrix.numRows();
    }

    /** The columns of numbers. */
    public int columnCount() {
        return matrix.numColumns();
    }

    /** The name of each column of the matrix; without a header, its number in the file from 1. */
    public List<String> columnNames() {
        return columnNames;
    }

    /**
     * The column of the matrix that has this name, in any case.
     *
     * @throws IllegalArgumentException if there is none, with the names there are
     */
    public int column(String name) {
        int column = Words.column(name, columnNames, 0);
        if (column < 0) {
            throw new IllegalArgumentException(
                    "there is no column of numbers " + Words.quote(name) + "; they are " + Words.list(columnNames));
        }
        return column;
    }

    /** A copy of one column of the matrix. */
    public double[] values(int column) {
        double[] values = new double[rowCount()];
        Arrays.setAll(values, row -> matrix.get(row, column));
        return values;
    }

    /** This table without one column of the matrix, such as a regression's response. */
    public Table without(int column) {
        Objects.checkIndex(column, columnCount());
        List<String> names = new ArrayList<>(columnNames);
        names.remove(column);
        int[] others = IntStream.range(0, columnCount())
                .filter(other -> other != column)
                .toArray();
        return new Table(MatrixColumns.select(matrix, others), names, rowNumbers, rowLabels, texts, remarks);
    }

    /** The place of a row among the file's rows of data, from 1. Rows that were dropped count too. */
    public long rowNumber(int row) {
        return rowNumbers[row];
    }

    /** The names of the rows: the first column of text if no two of its cells are equal, and else the row numbers. */
    public Labels rowLabels() {
        return rowLabels != null ? rowLabels : Labels.ofIntegers(rowNumbers);
    }

    /** The columns of text, by name and in the order of the file, with a cell for each row of the matrix. */
    public Map<String, List<String>> textColumns() {
        return texts;
    }

    /** All that was skipped, filled in or dropped, a phrase each. */
    public List<String> notes() {
        return List.copyOf(remarks.notes);
    }

    /** Signs that the file may mean something else, each with the option that would say so. */
    public List<String> warnings() {
        return List.copyOf(remarks.warnings);
    }

    @Override
    public String toString() {
        return "Table[" + rowCount() + " x " + columnCount() + "]";
    }
}
