package dev.ohmic.leverage;

import dev.ohmic.leverage.internal.Conversions;
import dev.ohmic.leverage.internal.Designs;
import dev.ohmic.leverage.internal.Operand;

/**
 * A read-only real matrix: the one type in which this module takes MTJ matrices, la4j matrices and plain arrays.
 *
 * <p>Arrays and MTJ's {@code DenseMatrix} are not copied, so leave them unchanged while the view is in use. Sparse
 * matrices stay sparse. An implementation of your own is copied by each method that takes it. Every factory throws
 * {@link IllegalArgumentException} for a matrix that is empty or ragged, or has an entry that is not finite.
 */
public interface MatrixView {
    /** The number of rows, m. */
    int rows();

    /** The number of columns, n. */
    int columns();

    /** One entry; indices start at 0. */
    double get(int row, int column);

    /** The transpose. With it, any method for rows works on columns. */
    default MatrixView transpose() {
        return Operand.of(this).transpose();
    }

    /** This matrix with a column of ones put in front. */
    default MatrixView withIntercept() {
        return Designs.withIntercept(Operand.of(this));
    }

    /** A dense copy with each column's mean subtracted. A constant column becomes exactly zero. */
    default MatrixView centered() {
        return Designs.centered(Operand.of(this));
    }

    /** A view of an array of rows. */
    static MatrixView of(double[][] rows) {
        return Conversions.ofRows(rows);
    }

    /** A view of an MTJ matrix, dense or sparse. */
    static MatrixView of(no.uib.cipr.matrix.Matrix matrix) {
        return Conversions.ofMtj(matrix);
    }

    /** A copy of an la4j matrix, dense or sparse. */
    static MatrixView of(org.la4j.Matrix matrix) {
        return Conversions.ofLa4j(matrix);
    }

    /** A view of an array of columns. */
    static MatrixView ofColumns(double[]... columns) {
        return Conversions.ofColumns(columns);
    }

    /** A sparse matrix from the coordinates of its entries, in any order. Entries at the same place are added. */
    static MatrixView ofEntries(int rows, int columns, int[] entryRows, int[] entryColumns, double[] values) {
        return Conversions.ofEntries(rows, columns, entryRows, entryColumns, values);
    }
}
