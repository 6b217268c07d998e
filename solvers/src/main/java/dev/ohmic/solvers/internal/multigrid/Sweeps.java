package dev.ohmic.solvers.internal.multigrid;

/** The inner loops of a cycle on one level. Ranges are of rows or of aggregates, and nothing is checked. */
interface Sweeps {
    static Sweeps of(Level level, int width) {
        return width == 1 ? new SingleSweeps(level) : new BlockSweeps(level, width);
    }

    /** One forward Gauss-Seidel sweep from x = 0, on the rows of a part. */
    void forward(double[] r, double[] x, int from, int to);

    /** The residual of that sweep, which is the pull of the neighbours that it left out. */
    void forwardResidual(double[] x, double[] residual, int from, int to);

    /** Sums a block over each aggregate. */
    void restrict(double[] fine, Aggregates aggregates, double[] coarse, int from, int to);

    /** Adds to each row of x a multiple of its aggregate's. */
    void prolong(double[] coarse, double scale, Aggregates aggregates, double[] x, int from, int to);

    /** One backward sweep from x into z. */
    void backward(double[] r, double[] x, double[] z, int from, int to);

    /** Replaces r by its residual after that sweep, which is the pull of the changes that the sweep did not see. */
    void residual(double[] x, double[] z, double[] r, int from, int to);
}
