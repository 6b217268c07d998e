package dev.ohmic.solvers.internal.kernel;

import java.util.Arrays;

/** The kernels for any width, one lane at a time. At width 1 these are the plain loops. */
class LaneKernels implements Kernels {
    private final int shift;
    private final int width;

    /** The width must be a power of two. */
    LaneKernels(int width) {
        this.width = width;
        this.shift = Integer.numberOfTrailingZeros(width);
    }

    @Override
    public final int width() {
        return width;
    }

    @Override
    public void multiply(Adjacency rows, double[] x, double[] y, int from, int to, double[] energy) {
        int[] neighbours = rows.neighbours;
        for (int lane = 0; lane < width; lane++) {
            double total = energy[lane];
            for (int u = from; u < to; u++) {
                double own = x[(u << shift) + lane];
                double sum = 0;
                double squares = 0;
                for (int at = rows.start[u], end = rows.start[u + 1]; at < end; at++) {
                    double drop = own - x[(neighbours[at] << shift) + lane];
                    double flow = drop * rows.weight(at);
                    sum += flow;
                    squares += flow * drop;
                }
                y[(u << shift) + lane] = sum;
                total += squares;
            }
            energy[lane] = total;
        }
    }

    @Override
    public final void subtractProduct(
            Adjacency rows, double[] x, double[] high, double[] low, int from, int to, double[] energy) {
        for (int index = from << shift; index < to << shift; index++) {
            int u = index >> shift;
            int lane = index & (width - 1);
            double sum = high[index];
            double lost = low[index];
            double squares = 0;
            for (int at = rows.start[u], end = rows.start[u + 1]; at < end; at++) {
                double rise = x[(rows.neighbours[at] << shift) + lane] - x[index];
                double flow = rise * rows.weight(at);
                double next = sum + flow;
                lost += TwoSum.error(sum, flow, next);
                sum = next;
                squares += flow * rise;
            }
            high[index] = sum;
            low[index] = lost;
            energy[lane] += squares;
        }
    }

    @Override
    public final void addFlows(int[] sources, int[] targets, double[] weights, int count, double[] x, double[] y) {
        for (int edge = 0; edge < count; edge++) {
            int u = sources[edge] << shift;
            int v = targets[edge] << shift;
            for (int lane = 0; lane < width; lane++) {
                double drop = x[u + lane] - x[v + lane];
                double flow = drop * weights[edge];
                y[u + lane] += flow;
                y[v + lane] -= flow;
                y[x.length + lane] += flow * drop;
            }
        }
    }

    @Override
    public void dot(double[] a, double[] b, int from, int to, double[] sums) {
        for (int lane = 0; lane < width; lane++) {
            double sum = sums[lane];
            for (int u = from; u < to; u++) {
                sum += a[(u << shift) + lane] * b[(u << shift) + lane];
            }
            sums[lane] = sum;
        }
    }

    @Override
    public final void crossDots(double[] a, double[] b, int from, int to, double[] sums) {
        for (int row = from << shift; row < to << shift; row += width) {
            for (int at = 0; at < sums.length; at++) {
                sums[at] += b[row + (at & (width - 1))] * a[row + (at >> shift)];
            }
        }
    }

    @Override
    public void combine(double[] a, double[] x, double[] b, double[] y, double[] result, int from, int to) {
        if (width == 1) {
            double ofX = a[0];
            double ofY = b[0];
            for (int at = from; at < to; at++) {
                result[at] = x[at] * ofX + y[at] * ofY;
            }
            return;
        }
        for (int at = from << shift; at < to << shift; at++) {
            result[at] = x[at] * a[at & (width - 1)] + y[at] * b[at & (width - 1)];
        }
    }

    @Override
    public void scaleRows(double[] factors, double[] x, double[] y, int from, int to) {
        for (int at = from << shift; at < to << shift; at++) {
            y[at] = x[at] * factors[at >> shift];
        }
    }

    @Override
    public final void sumRows(double[] x, int[] index, int from, int to, double[] sums, int row) {
        for (int lane = 0; lane < width; lane++) {
            double sum = 0;
            for (int at = from; at < to; at++) {
                sum += x[(index[at] << shift) + lane];
            }
            sums[(row << shift) + lane] = sum;
        }
    }

    @Override
    public final void addRows(double[] x, int[] index, double[] y, int from, int to) {
        for (int at = from << shift; at < to << shift; at++) {
            y[at] += x[(index[at >> shift] << shift) + (at & (width - 1))];
        }
    }

    @Override
    public void forward(Columns columns, double[] work, int from, int to) {
        for (int lane = 0; lane < width; lane++) {
            for (int column = from; column < to; column++) {
                double value = work[(column << shift) + lane];
                for (int at = columns.start[column], end = columns.start[column + 1]; at < end; at++) {
                    work[(columns.slots[at] << shift) + lane] += value * columns.fractions[at];
                }
            }
        }
    }

    @Override
    public void backward(Columns columns, double[] work, int from, int to) {
        for (int lane = 0; lane < width; lane++) {
            for (int column = to - 1; column >= from; column--) {
                int own = (column << shift) + lane;
                int first = columns.start[column];
                int end = columns.start[column + 1];
                // Measured from one neighbour, so that the fractions' rounding cannot scale a large common offset.
                double base = first < end ? work[(columns.slots[end - 1] << shift) + lane] : 0;
                double sum = work[own] * columns.inversePivots[column];
                for (int at = first; at < end - 1; at++) {
                    sum += (work[(columns.slots[at] << shift) + lane] - base) * columns.fractions[at];
                }
                work[own] = sum + base;
            }
        }
    }

    @Override
    public final void signedSums(
            Adjacency rows, int[] vertexAt, long seed, double[] high, double[] low, int from, int to) {
        Arrays.fill(high, from << shift, to << shift, 0);
        Arrays.fill(low, from << shift, to << shift, 0);
        for (int u = from; u < to; u++) {
            for (int at = rows.start[u], end = rows.start[u + 1]; at < end; at++) {
                addSigned(
                        EdgeSigns.offset(seed, vertexAt[u], vertexAt[rows.neighbours[at]]),
                        Math.sqrt(rows.weight(at)),
                        high,
                        low,
                        u);
            }
        }
    }

    private void addSigned(int signs, double root, double[] high, double[] low, int u) {
        for (int lane = 0; lane < width; lane++) {
            int index = (u << shift) + lane;
            double term = EdgeSigns.TABLE[signs + lane] * root;
            double next = high[index] + term;
            low[index] += TwoSum.error(high[index], term, next);
            high[index] = next;
        }
    }
}
