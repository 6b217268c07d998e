package dev.ohmic.solvers.internal.kernel;

/**
 * The kernels for one vector. Rows and columns of a few entries are the common case, and the compiler's unrolling costs
 * those more than it saves, so the loops take two entries a turn by hand.
 */
final class SingleKernels extends LaneKernels {
    SingleKernels() {
        super(1);
    }

    @Override
    public void multiply(Adjacency rows, double[] x, double[] y, int from, int to, double[] energy) {
        int[] start = rows.start;
        int[] neighbours = rows.neighbours;
        double total = energy[0];
        int at = start[from];
        for (int u = from; u < to; u++) {
            double own = x[u];
            double sum = 0;
            double squares = 0;
            int end = start[u + 1];
            while (at < end) {
                double drop = own - x[neighbours[at]];
                double flow = drop * rows.weight(at);
                sum += flow;
                squares += flow * drop;
                if (++at == end) {
                    break;
                }
                drop = own - x[neighbours[at]];
                flow = drop * rows.weight(at++);
                sum += flow;
                squares += flow * drop;
            }
            y[u] = sum;
            total += squares;
        }
        energy[0] = total;
    }

    @Override
    public void forward(Columns columns, double[] work, int from, int to) {
        int[] start = columns.start;
        int[] slots = columns.slots;
        double[] fractions = columns.fractions;
        int at = start[from];
        for (int column = from; column < to; column++) {
            double value = work[column];
            int end = start[column + 1];
            while (at < end) {
                work[slots[at]] += value * fractions[at];
                if (++at == end) {
                    break;
                }
                work[slots[at]] += value * fractions[at];
                at++;
            }
        }
    }

    @Override
    public void backward(Columns columns, double[] work, int from, int to) {
        int[] start = columns.start;
        int[] slots = columns.slots;
        double[] fractions = columns.fractions;
        for (int column = to - 1; column >= from; column--) {
            int at = start[column];
            int last = start[column + 1] - 1;
            double base = at <= last ? work[slots[last]] : 0;
            double sum = work[column] * columns.inversePivots[column];
            while (at < last) {
                sum += (work[slots[at]] - base) * fractions[at];
                if (++at == last) {
                    break;
                }
                sum += (work[slots[at]] - base) * fractions[at];
                at++;
            }
            work[column] = sum + base;
        }
    }
}
