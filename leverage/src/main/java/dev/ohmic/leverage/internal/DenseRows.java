package dev.ohmic.leverage.internal;

import org.jspecify.annotations.Nullable;

/** A dense matrix stored by rows. */
final class DenseRows extends Operand {
    private final Lines lines;

    DenseRows(Lines lines) {
        super(lines.count, lines.length);
        this.lines = lines;
    }

    @Override
    public double get(int row, int column) {
        return lines.get(row, column);
    }

    @Override
    public Operand transpose() {
        return new DenseColumns(lines);
    }

    @Override
    public void copyRows(int from, int to, double[] target, int offset, int stride) {
        if (stride == 1 && to - from == 1) {
            System.arraycopy(lines.array(from), lines.start(from), target, offset, columns);
            return;
        }
        int row = from;
        for (; row < to - 3; row += 4) {
            lines.interleaveFour(row, target, offset + row - from, stride);
        }
        for (; row < to; row++) {
            double[] source = lines.array(row);
            int start = lines.start(row);
            int at = offset + row - from;
            for (int column = 0; column < columns; column++) {
                target[at + column * stride] = source[start + column];
            }
        }
    }

    @Override
    public void addRow(int row, double scale, double[] sum) {
        Vectors.add(scale, lines.array(row), lines.start(row), sum, 0, columns);
    }

    @Override
    public void multiply(int from, int to, double[] x, double[] y) {
        for (int row = from; row < to; row++) {
            y[row] = Vectors.dot(lines.array(row), lines.start(row), x, 0, columns);
        }
    }

    @Override
    public void addRows(int from, int to, double[] y, double[] sum) {
        for (int row = from; row < to; row++) {
            addRow(row, y[row], sum);
        }
    }

    /** Handles four rows at a time, so that each entry of x and of the sum is loaded once for all four. */
    @Override
    public void addGradient(int from, int to, double[] x, double @Nullable [] b, double[] residual, double[] sum) {
        int row = from;
        for (; row < to - 3; row += 4) {
            for (int k = row; k < row + 4; k++) {
                residual[k] = b == null ? 0 : -b[k];
            }
            lines.dotFour(row, x, 0, columns, residual);
            lines.addFour(row, residual, sum, 0, columns);
        }
        super.addGradient(row, to, x, b, residual, sum);
    }
}
