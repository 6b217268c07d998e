package dev.ohmic.leverage.sketch;

import dev.ohmic.graph.run.Execution;
import dev.ohmic.leverage.MatrixView;
import dev.ohmic.leverage.internal.Checks;
import dev.ohmic.leverage.internal.Dense;
import dev.ohmic.leverage.internal.Operand;
import dev.ohmic.leverage.internal.Svd;
import dev.ohmic.leverage.internal.Vectors;
import no.uib.cipr.matrix.DenseMatrix;

/**
 * Liberty's deterministic sketch of a stream of rows. It gives a matrix B of l rows such that A'A - B'B is positive
 * semidefinite with two-norm at most |A|_F^2 / (l + 1), in one pass, O(n l) memory and O(n l) time a row. It
 * accumulates, and is not safe for several threads.
 */
public final class FrequentDirections {
    private final int size;
    /** The rows held, one in each column. */
    private final Dense buffer;

    private int filled;
    private double removed;

    private FrequentDirections(int columns, int size) {
        Checks.factorable(Checks.entries(size, 2), columns);
        this.size = size;
        buffer = new Dense(columns, 2 * size);
    }

    /** An empty sketch of {@code size} rows, for rows of this many columns. */
    public static FrequentDirections of(int columns, int size) {
        return new FrequentDirections(
                Checks.atLeast(1, columns, "the number of columns"), Checks.atLeast(1, size, "the sketch size"));
    }

    /** Takes one row, and returns this sketch. */
    public FrequentDirections add(double[] row) {
        Checks.equal(buffer.rows, row.length, "the length of a row");
        int bad = Checks.firstNonFinite(row);
        if (bad >= 0) {
            throw new IllegalArgumentException("entry " + bad + " of the row is " + row[bad]);
        }
        if (filled == buffer.columns) {
            Svd svd = Svd.of(buffer);
            removed += square(cut(svd));
            System.arraycopy(shrunk(svd).data, 0, buffer.data, 0, buffer.rows * size);
            filled = size;
        }
        buffer.setColumn(filled++, row);
        return this;
    }

    /** Takes every row of a matrix, and returns this sketch. */
    public FrequentDirections addAll(MatrixView matrix) {
        Operand rows = Operand.of(matrix);
        Execution caller = Execution.defaults();
        for (int row = 0; row < rows.rows(); row++) {
            caller.checkInterrupt();
            add(rows.row(row));
        }
        return this;
    }

    /** Returns the sketch B of the rows added so far. */
    public DenseMatrix sketch() {
        return shrunk(Svd.of(buffer.columnRange(0, filled))).transpose().toMtj();
    }

    /**
     * A bound on the two-norm of A'A - B'B, from the shrinkage that took place. It is often far under the a priori
     * bound.
     */
    public double errorBound() {
        return removed + square(cut(Svd.of(buffer.columnRange(0, filled))));
    }

    private double cut(Svd svd) {
        return svd.values.length > size ? svd.values[size] : 0;
    }

    private Dense shrunk(Svd svd) {
        double cut = cut(svd);
        double[] lengths =
                Vectors.map(svd.values, value -> Math.sqrt(Math.max(0, value - cut)) * Math.sqrt(value + cut));
        return Dense.of(buffer.rows, size, (entry, k) -> k < lengths.length ? lengths[k] * svd.left.get(entry, k) : 0);
    }

    private static double square(double value) {
        return value * value;
    }
}
