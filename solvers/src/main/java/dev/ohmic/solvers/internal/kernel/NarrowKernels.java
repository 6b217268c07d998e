package dev.ohmic.solvers.internal.kernel;

/**
 * The kernels for blocks of four vectors, in plain Java. A product is bound by the bytes that it gathers, so on a large
 * graph it takes about half the time of a full block's.
 */
class NarrowKernels extends LaneKernels {
    NarrowKernels() {
        super(NARROW);
    }

    /** A spare row at the end lets a vector of two rows be loaded at the last one. */
    @Override
    public int lengthOf(int rows) {
        return (rows + 1) * NARROW;
    }

    @Override
    public void multiply(Adjacency rows, double[] x, double[] y, int from, int to, double[] energy) {
        for (int u = from; u < to; u++) {
            ScalarKernels.multiplyFourLanes(rows, x, y, NARROW, u, 0, energy);
        }
    }

    @Override
    public void dot(double[] a, double[] b, int from, int to, double[] sums) {
        double s0 = sums[0], s1 = sums[1], s2 = sums[2], s3 = sums[3];
        for (int at = from * NARROW; at < to * NARROW; at += NARROW) {
            s0 += a[at] * b[at];
            s1 += a[at + 1] * b[at + 1];
            s2 += a[at + 2] * b[at + 2];
            s3 += a[at + 3] * b[at + 3];
        }
        sums[0] = s0;
        sums[1] = s1;
        sums[2] = s2;
        sums[3] = s3;
    }

    @Override
    public void scaleRows(double[] factors, double[] x, double[] y, int from, int to) {
        for (int row = from, at = from * NARROW; row < to; row++, at += NARROW) {
            y[at] = x[at] * factors[row];
            y[at + 1] = x[at + 1] * factors[row];
            y[at + 2] = x[at + 2] * factors[row];
            y[at + 3] = x[at + 3] * factors[row];
        }
    }

    @Override
    public void combine(double[] a, double[] x, double[] b, double[] y, double[] result, int from, int to) {
        double a0 = a[0], a1 = a[1], a2 = a[2], a3 = a[3];
        double b0 = b[0], b1 = b[1], b2 = b[2], b3 = b[3];
        for (int at = from * NARROW; at < to * NARROW; at += NARROW) {
            result[at] = x[at] * a0 + y[at] * b0;
            result[at + 1] = x[at + 1] * a1 + y[at + 1] * b1;
            result[at + 2] = x[at + 2] * a2 + y[at + 2] * b2;
            result[at + 3] = x[at + 3] * a3 + y[at + 3] * b3;
        }
    }
}
