package dev.ohmic.leverage.internal;

import dev.ohmic.graph.run.Execution;
import java.util.Arrays;
import java.util.Objects;

/** A matrix in compressed sparse row format, with the columns of each row in rising order. */
public final class Sparse extends Operand {
    private final int[] rowStart;
    private final int[] columnOf;
    private final double[] values;

    private Sparse(int columns, int[] rowStart, int[] columnOf, double[] values) {
        super(rowStart.length - 1, columns);
        this.rowStart = rowStart;
        this.columnOf = columnOf;
        this.values = values;
    }

    /** Builds a matrix from coordinates in any order. Entries at the same place are added. */
    static Sparse of(int rows, int columns, int[] entryRows, int[] entryColumns, double[] values) {
        // Two stable counting sorts order the entries, first by column and then by row.
        return bucket(columns, rows, entryColumns, entryRows, values)
                .transpose()
                .merged();
    }

    private static Sparse bucket(int count, int width, int[] keys, int[] positions, double[] values) {
        int[] start = new int[count + 1];
        for (int key : keys) {
            start[key + 1]++;
        }
        for (int key = 0; key < count; key++) {
            start[key + 1] += start[key];
        }
        int[] next = Arrays.copyOf(start, count);
        int[] sortedPositions = new int[keys.length];
        double[] sortedValues = new double[keys.length];
        for (int k = 0; k < keys.length; k++) {
            int at = next[keys[k]]++;
            sortedPositions[at] = positions[k];
            sortedValues[at] = values[k];
        }
        return new Sparse(width, start, sortedPositions, sortedValues);
    }

    private Sparse merged() {
        int[] start = new int[rows + 1];
        int size = 0;
        for (int row = 0; row < rows; row++) {
            for (int k = rowStart[row]; k < rowStart[row + 1]; k++) {
                if (size > start[row] && columnOf[size - 1] == columnOf[k]) {
                    values[size - 1] += values[k];
                } else {
                    columnOf[size] = columnOf[k];
                    values[size++] = values[k];
                }
            }
            start[row + 1] = size;
        }
        return new Sparse(
                columns, start, Arrays.copyOf(columnOf, size), Checks.noOverflow(Arrays.copyOf(values, size)));
    }

    @Override
    public double get(int row, int column) {
        int at = Arrays.binarySearch(columnOf, rowStart[row], rowStart[row + 1], Objects.checkIndex(column, columns));
        return at < 0 ? 0 : values[at];
    }

    @Override
    public Sparse transpose() {
        int[] rowOf = new int[values.length];
        for (int row = 0; row < rows; row++) {
            Arrays.fill(rowOf, rowStart[row], rowStart[row + 1], row);
        }
        return bucket(columns, rows, columnOf, rowOf, values);
    }

    @Override
    public void copyRows(int from, int to, double[] target, int offset, int stride) {
        for (int column = 0; column < columns; column++) {
            Arrays.fill(target, offset + column * stride, offset + column * stride + to - from, 0);
        }
        for (int row = from; row < to; row++) {
            for (int k = rowStart[row]; k < rowStart[row + 1]; k++) {
                target[offset + row - from + columnOf[k] * stride] = values[k];
            }
        }
    }

    @Override
    public void addRow(int row, double scale, double[] sum) {
        for (int k = rowStart[row]; k < rowStart[row + 1]; k++) {
            sum[columnOf[k]] += scale * values[k];
        }
    }

    @Override
    public void multiply(int from, int to, double[] x, double[] y) {
        for (int row = from; row < to; row++) {
            y[row] = dot(row, x, 0);
        }
    }

    private double dot(int row, double[] x, int offset) {
        double sum = 0;
        for (int k = rowStart[row]; k < rowStart[row + 1]; k++) {
            sum += values[k] * x[offset + columnOf[k]];
        }
        return sum;
    }

    @Override
    public void addRows(int from, int to, double[] y, double[] sum) {
        for (int row = from; row < to; row++) {
            addRow(row, y[row], sum);
        }
    }

    @Override
    public void forEachNonZero(EntryVisitor visitor) {
        for (int row = 0; row < rows; row++) {
            for (int k = rowStart[row]; k < rowStart[row + 1]; k++) {
                if (values[k] != 0) {
                    visitor.visit(row, columnOf[k], values[k]);
                }
            }
        }
    }

    @Override
    public Operand scaled(double[] rowFactors, double[] columnFactors) {
        double[] scaled = new double[values.length];
        for (int row = 0; row < rows; row++) {
            for (int k = rowStart[row]; k < rowStart[row + 1]; k++) {
                scaled[k] = values[k] * columnFactors[columnOf[k]] * rowFactors[row];
            }
        }
        return new Sparse(columns, rowStart, columnOf, scaled);
    }

    @Override
    public Dense times(int from, int to, Dense right) {
        Dense product = new Dense(to - from, right.columns);
        for (int column = 0; column < right.columns; column++) {
            for (int row = from; row < to; row++) {
                product.set(row - from, column, dot(row, right.data, column * right.rows));
            }
        }
        return product;
    }

    @Override
    public Dense transposeTimes(Dense right, Execution execution) {
        return transpose().times(right, execution);
    }

    @Override
    public double[] rowNorms() {
        double[] norms = new double[rows];
        Arrays.setAll(norms, row -> Vectors.norm(values, rowStart[row], rowStart[row + 1] - rowStart[row]));
        return norms;
    }
}
