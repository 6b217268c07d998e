package dev.ohmic.solvers.internal.kernel;

/**
 * The inner loops, on blocks of {@link #width()} vectors interleaved by row: lane {@code j} of row {@code u} is at
 * {@code u * width + j}. Ranges are of rows, and nothing is checked.
 *
 * <p>Every implementation does the same roundings in the same order, so all give the same bits. That is why none fuses a
 * multiply with an add.
 */
public interface Kernels {
    /** The lanes of a full block: one cache line of doubles. */
    int BLOCK = 8;

    /** The lanes of a narrow block. */
    int NARROW = 4;

    int width();

    /** The length of the array that holds a block. */
    default int lengthOf(int rows) {
        return rows * width();
    }

    /** The kernels of this kind for narrow blocks. */
    default Kernels narrow() {
        return KernelChoice.NARROW;
    }

    /**
     * Sets y = L x as sums of {@code w (x(u) - x(v))}, which do not cancel weak edges away, and adds each row's
     * {@code w (x(u) - x(v))^2} to {@code energy}.
     */
    void multiply(Adjacency rows, double[] x, double[] y, int from, int to, double[] energy);

    /** Takes L x from the unevaluated sum high + low, keeping each addition's rounding error; energy as above. */
    void subtractProduct(Adjacency rows, double[] x, double[] high, double[] low, int from, int to, double[] energy);

    /** Adds L x to y for the first edges of a list, and adds their energy to the row of y that follows the last of x. */
    void addFlows(int[] sources, int[] targets, double[] weights, int count, double[] x, double[] y);

    /** Adds the dot product of every lane l of a with every lane m of b to {@code sums[l * width + m]}. */
    void crossDots(double[] a, double[] b, int from, int to, double[] sums);

    /** Adds each lane's dot product to {@code sums}. */
    void dot(double[] a, double[] b, int from, int to, double[] sums);

    /** Sets result = a x + b y, with a and b by lane. The result may be x or y. */
    void combine(double[] a, double[] x, double[] b, double[] y, double[] result, int from, int to);

    /** Sets y = x times a factor for each row. */
    void scaleRows(double[] factors, double[] x, double[] y, int from, int to);

    /** Sets one row of {@code sums} to the sum of the rows of x that a range of an index names. */
    void sumRows(double[] x, int[] index, int from, int to, double[] sums, int row);

    /** Adds to each row of y the row of x that an index names. */
    void addRows(double[] x, int[] index, double[] y, int from, int to);

    /** Applies columns {@code from} to {@code to} of a factor's forward substitution. */
    void forward(Columns columns, double[] work, int from, int to);

    /** Applies those columns' pivots and backward substitution, from the last to the first. */
    void backward(Columns columns, double[] work, int from, int to);

    /** Sets high + low = B' W^1/2 s, for the signs of {@link EdgeSigns}. */
    void signedSums(Adjacency rows, int[] vertexAt, long seed, double[] high, double[] low, int from, int to);
}
