package dev.ohmic.datasets.table;

import dev.ohmic.datasets.io.internal.text.BadLine;
import dev.ohmic.datasets.io.internal.text.Remarks;
import dev.ohmic.datasets.io.internal.text.Words;
import java.util.Arrays;
import no.uib.cipr.matrix.DenseMatrix;
import no.uib.cipr.matrix.sparse.CompRowMatrix;

/** The entries of a matrix in any order, held until there are enough of them to believe its declared size. */
final class Triplets {
    private int[] rows = new int[16];
    private int[] columns = new int[16];
    private double[] values = new double[16];
    private int size;

    void add(int row, int column, double value) {
        if (size == rows.length) {
            MatrixColumns.requireFit(size + 1L);
            int capacity = (int) Math.min(TableReader.MAX_CELLS, 2L * size);
            rows = Arrays.copyOf(rows, capacity);
            columns = Arrays.copyOf(columns, capacity);
            values = Arrays.copyOf(values, capacity);
        }
        rows[size] = row;
        columns[size] = column;
        values[size++] = value;
    }

    DenseMatrix toDense(int rowCount, int columnCount) {
        MatrixColumns.requireFit((long) rowCount * columnCount);
        DenseMatrix matrix = new DenseMatrix(rowCount, columnCount);
        for (int at = 0; at < size; at++) {
            matrix.set(rows[at], columns[at], values[at]);
        }
        return matrix;
    }

    /** Entries in one place add. */
    CompRowMatrix toSparse(int rowCount, int columnCount) {
        int[] left = new int[rowCount];
        for (int at = 0; at < size; at++) {
            left[rows[at]]++;
        }
        int[][] pattern = new int[rowCount][];
        Arrays.setAll(pattern, row -> new int[left[row]]);
        for (int at = 0; at < size; at++) {
            pattern[rows[at]][--left[rows[at]]] = columns[at];
        }
        Arrays.setAll(pattern, row -> distinct(pattern[row]));
        CompRowMatrix matrix = new CompRowMatrix(rowCount, columnCount, pattern);
        for (int at = 0; at < size; at++) {
            matrix.add(rows[at], columns[at], values[at]);
        }
        return matrix;
    }

    /** As {@link #toSparse(int, int)}, with a warning that ends in the hint if any entries were added. */
    CompRowMatrix toSparse(int rowCount, int columnCount, String hint, Remarks remarks) {
        CompRowMatrix matrix = toSparse(rowCount, columnCount);
        if (matrix.getData().length < size) {
            remarks.warnings.add("entries that stand in one place were added, " + Words.number(size) + " into "
                    + Words.number(matrix.getData().length) + hint);
        }
        if (!Arrays.stream(matrix.getData()).allMatch(Double::isFinite)) {
            throw new BadLine("repeated entries add up to more than a double can hold");
        }
        return matrix;
    }

    private static int[] distinct(int[] numbers) {
        Arrays.sort(numbers);
        int count = 0;
        for (int number : numbers) {
            if (count == 0 || numbers[count - 1] != number) {
                numbers[count++] = number;
            }
        }
        return count == numbers.length ? numbers : Arrays.copyOf(numbers, count);
    }
}
