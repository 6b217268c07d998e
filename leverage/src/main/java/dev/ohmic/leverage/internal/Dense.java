package dev.ohmic.leverage.internal;

import dev.ohmic.graph.run.Seeds;
import java.util.Arrays;
import java.util.SplittableRandom;
import no.uib.cipr.matrix.DenseMatrix;

/** A mutable column-major matrix for intermediate results, laid out as MTJ and LAPACK lay theirs. It may be empty. */
public final class Dense {
    /** Computes the entry at a row and column. */
    @FunctionalInterface
    public interface Formula {
        double at(int row, int column);
    }

    public final int rows;
    public final int columns;
    public final double[] data;

    public Dense(int rows, int columns) {
        this(rows, columns, new double[Checks.entries(rows, columns)]);
    }

    public Dense(int rows, int columns, double[] data) {
        this.rows = rows;
        this.columns = columns;
        this.data = data;
    }

    public static Dense of(int rows, int columns, Formula formula) {
        Dense matrix = new Dense(rows, columns);
        for (int column = 0; column < columns; column++) {
            for (int row = 0; row < rows; row++) {
                matrix.set(row, column, formula.at(row, column));
            }
        }
        return matrix;
    }

    /** Shares the MTJ matrix's storage. */
    public static Dense of(DenseMatrix matrix) {
        return new Dense(matrix.numRows(), matrix.numColumns(), matrix.getData());
    }

    public static Dense identity(int size) {
        return of(size, size, (row, column) -> row == column ? 1 : 0);
    }

    public static Dense gaussian(int rows, int columns, long seed) {
        SplittableRandom random = Seeds.generator(seed);
        return of(rows, columns, (row, column) -> random.nextGaussian());
    }

    /** Returns an MTJ matrix that shares this storage. */
    public DenseMatrix toMtj() {
        return new DenseMatrix(rows, columns, data, false);
    }

    /** Returns an operand that shares this storage. */
    public Operand view() {
        return new DenseColumns(new Lines(data, columns, rows));
    }

    public Dense copy() {
        return new Dense(rows, columns, data.clone());
    }

    public double get(int row, int column) {
        return data[row + column * rows];
    }

    public void set(int row, int column, double value) {
        data[row + column * rows] = value;
    }

    public double[] column(int column) {
        return Arrays.copyOfRange(data, column * rows, (column + 1) * rows);
    }

    public void setColumn(int column, double[] values) {
        System.arraycopy(values, 0, data, column * rows, rows);
    }

    public void setRows(int from, Dense block) {
        block.view().copyRows(0, block.rows, data, from, rows);
    }

    public Dense columnRange(int from, int to) {
        return new Dense(rows, to - from, Arrays.copyOfRange(data, from * rows, to * rows));
    }

    /** Returns this matrix stacked on top of another. */
    public Dense above(Dense lower) {
        Dense stacked = new Dense(rows + lower.rows, columns);
        stacked.setRows(0, this);
        stacked.setRows(rows, lower);
        return stacked;
    }

    /** Returns this matrix with the columns of another appended. */
    public Dense beside(Dense right) {
        double[] joined = Arrays.copyOf(data, Checks.entries(rows, columns + right.columns));
        System.arraycopy(right.data, 0, joined, data.length, right.data.length);
        return new Dense(rows, columns + right.columns, joined);
    }

    public Dense transpose() {
        return view().transpose().toDense();
    }

    /** Multiplies each row by its factor, in place. */
    public Dense scaleRows(double[] factors) {
        for (int column = 0; column < columns; column++) {
            for (int row = 0; row < rows; row++) {
                data[row + column * rows] *= factors[row];
            }
        }
        return this;
    }

    /** Multiplies each column by its factor, in place. */
    public Dense scaleColumns(double[] factors) {
        for (int column = 0; column < columns; column++) {
            for (int at = column * rows; at < (column + 1) * rows; at++) {
                data[at] *= factors[column];
            }
        }
        return this;
    }

    /** Subtracts another matrix, in place. */
    public Dense subtract(Dense other) {
        Vectors.add(-1, other.data, data);
        return this;
    }

    public Dense times(Dense right) {
        return Netlib.product(this, false, right, false);
    }

    public Dense transposeTimes(Dense right) {
        return Netlib.product(this, true, right, false);
    }

    public Dense timesTranspose(Dense right) {
        return Netlib.product(this, false, right, true);
    }

    /** Returns the Gram matrix A'A. */
    public Dense gram() {
        return Netlib.gram(this);
    }

    public double[] times(double[] x) {
        double[] y = new double[rows];
        view().multiply(0, rows, x, y);
        return y;
    }

    public double[] transposeTimes(double[] y) {
        double[] x = new double[columns];
        view().addRows(0, rows, y, x);
        return x;
    }

    public double[] columnNorms() {
        double[] norms = new double[columns];
        Arrays.setAll(norms, column -> Vectors.norm(data, column * rows, rows));
        return norms;
    }

    public double[] squaredRowNorms() {
        double[] sums = new double[rows];
        for (int column = 0; column < columns; column++) {
            int start = column * rows;
            for (int row = 0; row < rows; row++) {
                sums[row] += data[start + row] * data[start + row];
            }
        }
        return sums;
    }
}
