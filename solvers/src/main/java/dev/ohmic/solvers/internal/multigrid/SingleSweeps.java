package dev.ohmic.solvers.internal.multigrid;

/** The sweeps on one vector. */
final class SingleSweeps implements Sweeps {
    private final Level level;

    SingleSweeps(Level level) {
        this.level = level;
    }

    @Override
    public void forward(double[] r, double[] x, int from, int to) {
        for (int row = from; row < to; row++) {
            x[row] = sum(r[row], x, level.start[row], level.earlierEnd[row]) * level.inverseDegrees[row];
        }
    }

    @Override
    public void forwardResidual(double[] x, double[] residual, int from, int to) {
        for (int row = from; row < to; row++) {
            residual[row] = sum(0, x, level.earlierEnd[row], level.start[row + 1]);
        }
    }

    @Override
    public void restrict(double[] fine, Aggregates aggregates, double[] coarse, int from, int to) {
        for (int aggregate = from; aggregate < to; aggregate++) {
            double total = 0;
            for (int member = aggregates.start[aggregate]; member < aggregates.start[aggregate + 1]; member++) {
                total += fine[aggregates.members[member]];
            }
            coarse[aggregate] = total;
        }
    }

    @Override
    public void prolong(double[] coarse, double scale, Aggregates aggregates, double[] x, int from, int to) {
        for (int row = from; row < to; row++) {
            x[row] += scale * coarse[aggregates.of[row]];
        }
    }

    @Override
    public void backward(double[] r, double[] x, double[] z, int from, int to) {
        for (int row = to - 1; row >= from; row--) {
            double old = sum(r[row], x, level.start[row], level.laterStart[row]);
            z[row] = sum(old, z, level.laterStart[row], level.start[row + 1]) * level.inverseDegrees[row];
        }
    }

    @Override
    public void residual(double[] x, double[] z, double[] r, int from, int to) {
        for (int row = from; row < to; row++) {
            double total = 0;
            for (int at = level.start[row], end = level.laterStart[row]; at < end; at++) {
                total += level.weight(at) * (z[level.neighbours[at]] - x[level.neighbours[at]]);
            }
            r[row] = total;
        }
    }

    private double sum(double first, double[] x, int from, int to) {
        double total = first;
        for (int at = from; at < to; at++) {
            total += level.weight(at) * x[level.neighbours[at]];
        }
        return total;
    }
}
