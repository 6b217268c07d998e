package dev.ohmic.solvers.internal.kernel;

/** The twin of the vector kernels in plain Java, with the three hottest loops unrolled across four lanes. */
final class ScalarKernels extends LaneKernels {
    ScalarKernels() {
        super(BLOCK);
    }

    @Override
    public void multiply(Adjacency rows, double[] x, double[] y, int from, int to, double[] energy) {
        for (int u = from; u < to; u++) {
            multiplyFourLanes(rows, x, y, BLOCK, u, 0, energy);
            multiplyFourLanes(rows, x, y, BLOCK, u, 4, energy);
        }
    }

    static void multiplyFourLanes(Adjacency rows, double[] x, double[] y, int width, int u, int lane, double[] energy) {
        int own = u * width + lane;
        double x0 = x[own], x1 = x[own + 1], x2 = x[own + 2], x3 = x[own + 3];
        double y0 = 0, y1 = 0, y2 = 0, y3 = 0;
        double e0 = 0, e1 = 0, e2 = 0, e3 = 0;
        for (int at = rows.start[u], end = rows.start[u + 1]; at < end; at++) {
            int other = rows.neighbours[at] * width + lane;
            double w = rows.weight(at);
            double d0 = x0 - x[other], d1 = x1 - x[other + 1], d2 = x2 - x[other + 2], d3 = x3 - x[other + 3];
            double f0 = d0 * w, f1 = d1 * w, f2 = d2 * w, f3 = d3 * w;
            y0 += f0;
            y1 += f1;
            y2 += f2;
            y3 += f3;
            e0 += f0 * d0;
            e1 += f1 * d1;
            e2 += f2 * d2;
            e3 += f3 * d3;
        }
        y[own] = y0;
        y[own + 1] = y1;
        y[own + 2] = y2;
        y[own + 3] = y3;
        energy[lane] += e0;
        energy[lane + 1] += e1;
        energy[lane + 2] += e2;
        energy[lane + 3] += e3;
    }

    @Override
    public void forward(Columns columns, double[] work, int from, int to) {
        for (int column = from; column < to; column++) {
            int own = column * BLOCK;
            for (int at = columns.start[column], end = columns.start[column + 1]; at < end; at++) {
                int other = columns.slots[at] * BLOCK;
                double fraction = columns.fractions[at];
                for (int lane = 0; lane < BLOCK; lane++) {
                    work[other + lane] += work[own + lane] * fraction;
                }
            }
        }
    }

    @Override
    public void backward(Columns columns, double[] work, int from, int to) {
        for (int column = to - 1; column >= from; column--) {
            int own = column * BLOCK;
            int first = columns.start[column];
            int end = columns.start[column + 1];
            if (first == end) {
                super.backward(columns, work, column, column + 1);
                continue;
            }
            int base = columns.slots[end - 1] * BLOCK;
            for (int lane = 0; lane < BLOCK; lane++) {
                work[own + lane] *= columns.inversePivots[column];
            }
            for (int at = first; at < end - 1; at++) {
                int other = columns.slots[at] * BLOCK;
                double fraction = columns.fractions[at];
                for (int lane = 0; lane < BLOCK; lane++) {
                    work[own + lane] += (work[other + lane] - work[base + lane]) * fraction;
                }
            }
            for (int lane = 0; lane < BLOCK; lane++) {
                work[own + lane] += work[base + lane];
            }
        }
    }
}
