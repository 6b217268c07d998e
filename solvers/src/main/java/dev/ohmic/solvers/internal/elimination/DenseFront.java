package dev.ohmic.solvers.internal.elimination;

import dev.ohmic.graph.run.Execution;

/**
 * The arithmetic of one front, forwards and backwards, a panel of pivots at a time. Each pivot is the sum of the weights
 * that remain (Grassmann, Taksar and Heyman 1985), so elimination never subtracts, and every entry is right to rounding
 * however widely the weights are spread.
 */
final class DenseFront {
    /** Hears of a pivot as its elimination is undone. */
    interface Undone {
        /** The pivot's resistance to any later vertex is the offset plus its neighbours' mean, by the fractions. */
        void accept(int index, double[] fractions, double offset);
    }

    /** Pivots applied together, so that each pass over the front does that much more arithmetic. */
    private static final int PANEL = 32;

    /** Smaller fronts are not worth a second thread. */
    private static final int LEAST_PARALLEL = 192;

    /** Smaller ones are not worth the grouped kernel. */
    private static final int LEAST_GROUPED = 48;

    private final RowKernel kernel;
    private final Execution execution;

    DenseFront(RowKernel kernel, Execution execution) {
        this.kernel = kernel;
        this.execution = execution;
    }

    /**
     * Eliminates the vertices from the last down to {@code boundary}. Row k holds the weights from k to the vertices
     * before it. A pivot's row becomes the fractions of its weight, and that weight goes to {@code pivots[origin - k]}.
     */
    void eliminate(double[][] rows, int boundary, double[] pivots, int origin) {
        double[] scales = new double[Math.min(PANEL, rows.length - boundary)];
        for (int top = rows.length; top > boundary; top -= PANEL) {
            int bottom = Math.max(boundary, top - PANEL);
            for (int k = top - 1; k >= bottom; k--) {
                weightsTo(k, rows, k + 1, top, pivots, origin, scales);
                RowKernel.add(rows[k], 0, k, rows, k + 1, top, scales, k + 1);
                pivots[origin - k] = normalise(rows[k]);
            }
            if (bottom < LEAST_GROUPED) {
                for (int k = 1; k < bottom; k++) {
                    weightsTo(k, rows, bottom, top, pivots, origin, scales);
                    RowKernel.add(rows[k], 0, k, rows, bottom, top, scales, bottom);
                }
            } else {
                int panelTop = top;
                workers(bottom)
                        .forRanges(
                                bottom, PANEL, (from, to) -> update(rows, from, to, bottom, panelTop, pivots, origin));
            }
        }
    }

    /** Adds to the rows {@code [from, to)} the edges that eliminating the panel gave them. */
    private void update(double[][] rows, int from, int to, int bottom, int top, double[] pivots, int origin) {
        double[][] scales = new double[RowKernel.GROUP][PANEL];
        for (int first = from; first < to; first += RowKernel.GROUP) {
            int members = Math.min(RowKernel.GROUP, to - first);
            int shared = members == RowKernel.GROUP ? first : 0;
            for (int member = 0; member < members; member++) {
                weightsTo(first + member, rows, bottom, top, pivots, origin, scales[member]);
                RowKernel.add(rows[first + member], shared, first + member, rows, bottom, top, scales[member], bottom);
            }
            if (shared > 0) {
                kernel.addToGroup(rows, first, shared, rows, bottom, top, scales, 0, bottom);
            }
        }
    }

    private static void weightsTo(
            int vertex, double[][] rows, int from, int to, double[] pivots, int origin, double[] weights) {
        for (int k = from; k < to; k++) {
            weights[k - from] = rows[k][vertex] * pivots[origin - k];
        }
    }

    private static double normalise(double[] row) {
        double sum = 0;
        for (double weight : row) {
            sum += weight;
        }
        for (int at = 0; at < row.length && sum > 0; at++) {
            row[at] /= sum;
        }
        return sum;
    }

    /**
     * Undoes {@link #eliminate}. The boundary's rows hold its resistances, with room for the whole front, and each pivot's
     * fractions are replaced by such a row. A vertex k with pivot d and fractions p has
     *
     * <pre>R(k,j) = 1/d + sum_i p(i) R(i,j) - 1/2 sum_i,l p(i) p(l) R(i,l)</pre>
     *
     * to each vertex j that outlived it. What is subtracted is at most k's degree times the result, so each resistance
     * keeps its relative accuracy for any spread of weights, which the entries of an inverse do not.
     */
    void invert(double[][] rows, int boundary, double[] pivots, int origin, Undone listener) {
        int size = rows.length;
        if (boundary == 0) {
            rows[0] = new double[size];
        }
        for (int bottom = Math.max(1, boundary); bottom < size; bottom += PANEL) {
            double[][] means = new double[Math.min(PANEL, size - bottom)][];
            for (int k = 0; k < means.length; k++) {
                means[k] = new double[size];
            }
            int known = bottom;
            if (known < LEAST_PARALLEL) {
                average(means, 0, means.length, rows, known);
            } else {
                int grain = execution.threads() > 1 ? PANEL / 4 : PANEL;
                execution.forRanges(means.length, grain, (from, to) -> average(means, from, to, rows, known));
            }
            for (int k = bottom; k < bottom + means.length; k++) {
                double[] fractions = rows[k];
                listener.accept(k, fractions, restore(rows, k, bottom, means[k - bottom], pivots[origin - k]));
            }
        }
    }

    /** For some pivots of a panel, averages the known resistances by each pivot's fractions. */
    private void average(double[][] means, int from, int to, double[][] rows, int known) {
        for (int first = 0; first < known; first += PANEL) {
            int last = Math.min(known, first + PANEL);
            int k = from;
            for (; known >= LEAST_GROUPED && k + RowKernel.GROUP <= to; k += RowKernel.GROUP) {
                kernel.addToGroup(means, k, known, rows, first, last, rows, known + k, 0);
            }
            for (; k < to; k++) {
                RowKernel.add(means[k], 0, known, rows, first, last, rows[known + k], 0);
            }
        }
    }

    /** Finishes a pivot's mean with the earlier rows of its panel, makes that its row, and returns its offset. */
    private static double restore(double[][] rows, int k, int bottom, double[] mean, double pivot) {
        double[] fractions = rows[k];
        RowKernel.add(mean, 0, bottom, rows, bottom, k, fractions, 0);
        for (int j = bottom; j < k; j++) {
            mean[j] = dot(fractions, rows[j]);
        }
        double offset = 1 / pivot - dot(fractions, mean) / 2;
        for (int j = 0; j < k; j++) {
            mean[j] += offset;
            rows[j][k] = mean[j];
        }
        rows[k] = mean;
        return offset;
    }

    /** Over the length of the first, in four sums so that the additions overlap. */
    private static double dot(double[] a, double[] b) {
        double sum0 = 0, sum1 = 0, sum2 = 0, sum3 = 0;
        int at = 0;
        for (; at + 4 <= a.length; at += 4) {
            sum0 += a[at] * b[at];
            sum1 += a[at + 1] * b[at + 1];
            sum2 += a[at + 2] * b[at + 2];
            sum3 += a[at + 3] * b[at + 3];
        }
        for (; at < a.length; at++) {
            sum0 += a[at] * b[at];
        }
        return (sum0 + sum1) + (sum2 + sum3);
    }

    private Execution workers(int size) {
        return size < LEAST_PARALLEL ? execution.threads(1) : execution;
    }
}
