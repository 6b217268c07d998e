package dev.ohmic.leverage.internal;

import java.util.Arrays;

/** Prepares a design matrix, by adding an intercept or by centring its columns. */
public final class Designs {
    private Designs() {}

    public static Operand withIntercept(Operand matrix) {
        if (matrix instanceof Sparse) {
            Coordinates entries = new Coordinates();
            for (int row = 0; row < matrix.rows; row++) {
                entries.add(row, 0, 1);
            }
            matrix.forEachNonZero((row, column, value) -> entries.add(row, column + 1, value));
            return entries.toMatrix(matrix.rows, matrix.columns + 1);
        }
        Dense design = new Dense(matrix.rows, matrix.columns + 1);
        Arrays.fill(design.data, 0, matrix.rows, 1);
        matrix.copyRows(0, matrix.rows, design.data, matrix.rows, matrix.rows);
        return design.view();
    }

    public static Operand centered(Operand matrix) {
        Dense copy = matrix.toDense();
        center(copy);
        return copy.view();
    }

    /** Centres the columns in place, and returns their means. */
    public static double[] center(Dense matrix) {
        double[] means = new double[matrix.columns];
        for (int column = 0; column < matrix.columns; column++) {
            // Subtracting the first entry makes a constant column exactly zero, and avoids cancellation under a large
            // offset.
            double first = matrix.get(0, column);
            double[] shifted = Vectors.map(matrix.column(column), value -> value - first);
            double mean = Vectors.sum(shifted) / matrix.rows;
            matrix.setColumn(column, Checks.noOverflow(Vectors.map(shifted, value -> value - mean)));
            means[column] = first + mean;
        }
        return means;
    }
}
