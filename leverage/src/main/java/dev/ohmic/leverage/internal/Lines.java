package dev.ohmic.leverage.internal;

import java.util.Objects;

/** The rows or the columns of a dense matrix, stored as separate arrays or as consecutive ranges of one array. */
final class Lines {
    final int count;
    final int length;
    private final double[][] arrays;
    private final boolean shared;

    Lines(double[][] arrays, int length) {
        this.count = arrays.length;
        this.length = length;
        this.arrays = arrays;
        this.shared = false;
    }

    Lines(double[] data, int count, int length) {
        this.count = count;
        this.length = length;
        this.arrays = new double[][] {data};
        this.shared = true;
    }

    double[] array(int line) {
        return arrays[shared ? 0 : line];
    }

    int start(int line) {
        return shared ? line * length : 0;
    }

    double get(int line, int position) {
        return array(line)[start(Objects.checkIndex(line, count)) + Objects.checkIndex(position, length)];
    }

    /** Adds the product of x and each of four lines, on the positions {@code [from, to)}, to that line's entry of the sums. */
    void dotFour(int line, double[] x, int from, int to, double[] sums) {
        double[] a = array(line);
        double[] b = array(line + 1);
        double[] c = array(line + 2);
        double[] d = array(line + 3);
        int start = start(line);
        int step = start(1);
        double sumA = 0;
        double sumB = 0;
        double sumC = 0;
        double sumD = 0;
        for (int i = from; i < to; i++) {
            sumA += x[i] * a[start + i];
            sumB += x[i] * b[start + step + i];
            sumC += x[i] * c[start + 2 * step + i];
            sumD += x[i] * d[start + 3 * step + i];
        }
        sums[line] += sumA;
        sums[line + 1] += sumB;
        sums[line + 2] += sumC;
        sums[line + 3] += sumD;
    }

    /** Adds four lines, each times its entry of the scales, to y on the positions {@code [from, to)}. */
    void addFour(int line, double[] scales, double[] y, int from, int to) {
        double[] a = array(line);
        double[] b = array(line + 1);
        double[] c = array(line + 2);
        double[] d = array(line + 3);
        int start = start(line);
        int step = start(1);
        double scaleA = scales[line];
        double scaleB = scales[line + 1];
        double scaleC = scales[line + 2];
        double scaleD = scales[line + 3];
        for (int i = from; i < to; i++) {
            y[i] += (scaleA * a[start + i] + scaleB * b[start + step + i])
                    + (scaleC * c[start + 2 * step + i] + scaleD * d[start + 3 * step + i]);
        }
    }

    /** Writes four lines side by side, with their positions {@code stride} apart, which touches each cache line fewer times. */
    void interleaveFour(int line, double[] target, int offset, int stride) {
        double[] a = array(line);
        double[] b = array(line + 1);
        double[] c = array(line + 2);
        double[] d = array(line + 3);
        int start = start(line);
        int step = start(1);
        for (int i = 0, at = offset; i < length; i++, at += stride) {
            target[at] = a[start + i];
            target[at + 1] = b[start + step + i];
            target[at + 2] = c[start + 2 * step + i];
            target[at + 3] = d[start + 3 * step + i];
        }
    }
}
