package dev.ohmic.solvers.internal.multigrid;

/** The sweeps on a block. They take four lanes at a time, whose sums stay in registers. */
final class BlockSweeps implements Sweeps {
    private static final int LANES = 4;

    private final Level level;
    private final int width;

    BlockSweeps(Level level, int width) {
        this.level = level;
        this.width = width;
    }

    @Override
    public void forward(double[] r, double[] x, int from, int to) {
        for (int lane = 0; lane < width; lane += LANES) {
            for (int row = from; row < to; row++) {
                pull(r, x, level.start[row], level.earlierEnd[row], level.inverseDegrees[row], x, row, lane);
            }
        }
    }

    @Override
    public void forwardResidual(double[] x, double[] residual, int from, int to) {
        for (int lane = 0; lane < width; lane += LANES) {
            for (int row = from; row < to; row++) {
                for (int at = 0; at < LANES; at++) {
                    residual[row * width + lane + at] = 0;
                }
                pull(residual, x, level.earlierEnd[row], level.start[row + 1], 1, residual, row, lane);
            }
        }
    }

    @Override
    public void restrict(double[] fine, Aggregates aggregates, double[] coarse, int from, int to) {
        for (int lane = 0; lane < width; lane += LANES) {
            for (int aggregate = from; aggregate < to; aggregate++) {
                double s0 = 0, s1 = 0, s2 = 0, s3 = 0;
                for (int member = aggregates.start[aggregate]; member < aggregates.start[aggregate + 1]; member++) {
                    int other = aggregates.members[member] * width + lane;
                    s0 += fine[other];
                    s1 += fine[other + 1];
                    s2 += fine[other + 2];
                    s3 += fine[other + 3];
                }
                int own = aggregate * width + lane;
                coarse[own] = s0;
                coarse[own + 1] = s1;
                coarse[own + 2] = s2;
                coarse[own + 3] = s3;
            }
        }
    }

    @Override
    public void prolong(double[] coarse, double scale, Aggregates aggregates, double[] x, int from, int to) {
        for (int lane = 0; lane < width; lane += LANES) {
            for (int row = from; row < to; row++) {
                int own = row * width + lane;
                int other = aggregates.of[row] * width + lane;
                x[own] += scale * coarse[other];
                x[own + 1] += scale * coarse[other + 1];
                x[own + 2] += scale * coarse[other + 2];
                x[own + 3] += scale * coarse[other + 3];
            }
        }
    }

    @Override
    public void backward(double[] r, double[] x, double[] z, int from, int to) {
        for (int lane = 0; lane < width; lane += LANES) {
            for (int row = to - 1; row >= from; row--) {
                pull(r, x, level.start[row], level.laterStart[row], 1, z, row, lane);
                pull(z, z, level.laterStart[row], level.start[row + 1], level.inverseDegrees[row], z, row, lane);
            }
        }
    }

    @Override
    public void residual(double[] x, double[] z, double[] r, int from, int to) {
        for (int lane = 0; lane < width; lane += LANES) {
            for (int row = from; row < to; row++) {
                pullOfChange(x, z, r, row, lane);
            }
        }
    }

    /** Sets a row of the result to a scale times the sum of that of the base and of x over some entries. */
    private void pull(double[] base, double[] x, int from, int to, double scale, double[] result, int row, int lane) {
        int own = row * width + lane;
        double s0 = base[own], s1 = base[own + 1], s2 = base[own + 2], s3 = base[own + 3];
        for (int at = from; at < to; at++) {
            double weight = level.weight(at);
            int other = level.neighbours[at] * width + lane;
            s3 += weight * x[other + 3];
            s0 += weight * x[other];
            s1 += weight * x[other + 1];
            s2 += weight * x[other + 2];
        }
        result[own] = s0 * scale;
        result[own + 1] = s1 * scale;
        result[own + 2] = s2 * scale;
        result[own + 3] = s3 * scale;
    }

    private void pullOfChange(double[] x, double[] z, double[] r, int row, int lane) {
        double s0 = 0, s1 = 0, s2 = 0, s3 = 0;
        for (int at = level.start[row], end = level.laterStart[row]; at < end; at++) {
            double weight = level.weight(at);
            int other = level.neighbours[at] * width + lane;
            s0 += weight * (z[other] - x[other]);
            s1 += weight * (z[other + 1] - x[other + 1]);
            s2 += weight * (z[other + 2] - x[other + 2]);
            s3 += weight * (z[other + 3] - x[other + 3]);
        }
        int own = row * width + lane;
        r[own] = s0;
        r[own + 1] = s1;
        r[own + 2] = s2;
        r[own + 3] = s3;
    }
}
