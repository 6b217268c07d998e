package dev.ohmic.leverage.internal;

import dev.ohmic.graph.run.Execution;
import dev.ohmic.leverage.MatrixView;
import java.util.Arrays;
import java.util.function.ObjIntConsumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * A matrix whose entries are known to be finite. It offers the operations on ranges of rows that all algorithms use.
 */
public abstract class Operand implements MatrixView {
    /** Receives one entry of a matrix. */
    @FunctionalInterface
    public interface EntryVisitor {
        void visit(int row, int column, double value);
    }

    /** Adds the contribution of the rows {@code [from, to)} to a sum. */
    @FunctionalInterface
    public interface BlockSummand {
        void add(int from, int to, double[] sum);
    }

    private static final int MAX_PARTS = 32;

    final int rows;
    final int columns;

    Operand(int rows, int columns) {
        this.rows = rows;
        this.columns = columns;
    }

    public static Operand of(MatrixView view) {
        return view instanceof Operand operand ? operand : Conversions.copyOf(view);
    }

    @Override
    public final int rows() {
        return rows;
    }

    @Override
    public final int columns() {
        return columns;
    }

    @Override
    public abstract Operand transpose();

    /** Writes rows into a column-major array, starting at {@code offset}, with columns {@code stride} apart. */
    public abstract void copyRows(int from, int to, double[] target, int offset, int stride);

    /** Adds a multiple of a row to the sum. */
    public abstract void addRow(int row, double scale, double[] sum);

    /** Sets {@code y[i]} to row i times x, for i in the range. */
    public abstract void multiply(int from, int to, double[] x, double[] y);

    /** Adds {@code y[i]} times row i to the sum, for i in the range. */
    public abstract void addRows(int from, int to, double[] y, double[] sum);

    /** Adds A'(Ax - b) to the sum, for the rows in the range, while they are in cache; b is 0 if null. */
    public void addGradient(int from, int to, double[] x, double @Nullable [] b, double[] residual, double[] sum) {
        multiply(from, to, x, residual);
        if (b != null) {
            Vectors.add(-1, b, from, residual, from, to - from);
        }
        addRows(from, to, residual, sum);
    }

    /** Visits the entries that are not zero, by rows and then by columns. */
    public void forEachNonZero(EntryVisitor visitor) {
        for (int row = 0; row < rows; row++) {
            for (int column = 0; column < columns; column++) {
                double value = get(row, column);
                if (value != 0) {
                    visitor.visit(row, column, value);
                }
            }
        }
    }

    /** A copy with every row and column multiplied by its factor. */
    public Operand scaled(double[] rowFactors, double[] columnFactors) {
        return toDense().scaleColumns(columnFactors).scaleRows(rowFactors).view();
    }

    /** How many rows make a block that stays in cache. */
    public int blockRows() {
        // The limit avoids a power of two, because columns at such a stride conflict in the cache.
        return Math.max(120, Math.min(2040, 32_000 / Math.max(1, columns)));
    }

    public final Dense block(int from, int to) {
        Dense block = new Dense(to - from, columns);
        copyRows(from, to, block.data, 0, to - from);
        return block;
    }

    public final Dense toDense() {
        return block(0, rows);
    }

    public final double[] row(int row) {
        double[] values = new double[columns];
        addRow(row, 1, values);
        return values;
    }

    /** The chosen rows, each times its scale. */
    public final Dense gather(int[] chosen, double[] scales) {
        Dense transposed = new Dense(columns, chosen.length);
        double[] values = new double[columns];
        for (int k = 0; k < chosen.length; k++) {
            Arrays.fill(values, 0);
            addRow(chosen[k], scales[k], values);
            transposed.setColumn(k, values);
        }
        return transposed.transpose();
    }

    public final Dense gather(int[] chosen) {
        return gather(chosen, Vectors.filled(chosen.length, 1));
    }

    /** A range of rows times a matrix. */
    public Dense times(int from, int to, Dense right) {
        return block(from, to).times(right);
    }

    public final Dense times(Dense right, Execution execution) {
        Dense product = new Dense(rows, right.columns);
        forEachProduct(right, execution, (block, from) -> product.setRows(from, block));
        return product;
    }

    /**
     * Passes each block of the product with a matrix, and the index of its first row, to a consumer. The block is
     * reused, so the consumer must not keep it.
     */
    public final void forEachProduct(Dense right, Execution execution, ObjIntConsumer<Dense> consumer) {
        int step = blockRows();
        int grain = step * Math.max(1, rows / step / MAX_PARTS);
        execution.forRanges(rows, grain, (start, end) -> {
            BlockProduct product = new BlockProduct(this, right);
            for (int from = start; from < end; from += Math.min(step, end - from)) {
                execution.checkInterrupt();
                consumer.accept(product.of(from, from + Math.min(step, end - from)), from);
            }
        });
    }

    /** Returns A' times a matrix. */
    public Dense transposeTimes(Dense right, Execution execution) {
        if (columns > rows) {
            return transpose().times(right, execution);
        }
        Operand other = right.view();
        double[] sum = sumBlocks(
                Checks.entries(columns, right.columns),
                execution,
                (from, to, part) -> Vectors.add(1, block(from, to).transposeTimes(other.block(from, to)).data, part));
        return new Dense(columns, right.columns, sum);
    }

    public final double[] times(double[] x, Execution execution) {
        double[] y = new double[rows];
        execution.forRanges(rows, 8 * blockRows(), (from, to) -> multiply(from, to, x, y));
        return y;
    }

    public final double[] transposeTimes(double[] y, Execution execution) {
        return sumBlocks(columns, execution, (from, to, sum) -> addRows(from, to, y, sum));
    }

    /** Sums over blocks of rows, in an order that does not depend on the threads. */
    public final double[] sumBlocks(int length, Execution execution, BlockSummand summand) {
        return sumBlocks(length, execution, () -> summand);
    }

    /**
     * Does the same for a summand that needs a workspace. Each parallel part gets its own summand from the supplier.
     */
    public final double[] sumBlocks(int length, Execution execution, Supplier<BlockSummand> summands) {
        int step = blockRows();
        int affordable = Math.max(2, (1 << 22) / Math.max(1, length));
        int parts = Math.max(1, Math.min(Math.min(MAX_PARTS, affordable), rows / (2 * step)));
        double[][] sums = new double[parts][];
        execution.forEach(parts, part -> {
            sums[part] = new double[length];
            BlockSummand summand = summands.get();
            int end = boundary(part + 1, parts);
            for (int from = boundary(part, parts); from < end; from += Math.min(step, end - from)) {
                execution.checkInterrupt();
                summand.add(from, from + Math.min(step, end - from), sums[part]);
            }
        });
        for (int part = 1; part < parts; part++) {
            Vectors.add(1, sums[part], sums[0]);
        }
        return sums[0];
    }

    /** The first row of one of several equal parts. */
    public final int boundary(int part, int parts) {
        return (int) ((long) rows * part / parts);
    }

    /** The Euclidean norm of each row. */
    public double[] rowNorms() {
        double[] norms = new double[rows];
        double[] values = new double[columns];
        for (int row = 0; row < rows; row++) {
            Arrays.fill(values, 0);
            addRow(row, 1, values);
            norms[row] = Vectors.norm(values);
        }
        return norms;
    }

    public double frobeniusNorm() {
        return Vectors.norm(rowNorms());
    }
}
