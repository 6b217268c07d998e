package dev.ohmic.solvers.internal.kernel;

import dev.ohmic.graph.run.Execution;
import dev.ohmic.graph.run.LimitException;
import dev.ohmic.solvers.internal.Policy;
import java.util.Arrays;
import java.util.function.IntToDoubleFunction;

/** Arithmetic on whole blocks of vectors, in parallel. Scalars come and go as arrays with one value for each lane. */
public final class Blocks {
    private static final int VALUES_PER_CHUNK = 1 << 15;

    /** Adds what some rows contribute to a sum for each lane. */
    public interface PartialSum {
        void add(int from, int to, double[] sums);
    }

    private final int rows;
    private final Kernels kernels;
    private final Execution execution;
    private final int[] chunkStart;
    private final double[] ones;

    public Blocks(int rows, Kernels kernels, Execution execution) {
        if ((long) rows * kernels.width() > Integer.MAX_VALUE / 2) {
            int limit = Integer.MAX_VALUE / 2 / kernels.width();
            throw new LimitException("this works on at most " + limit + " vertices, not " + rows, rows, limit);
        }
        this.rows = rows;
        this.kernels = kernels;
        this.execution = execution;
        int grain = VALUES_PER_CHUNK / kernels.width();
        chunkStart = new int[(rows + grain - 1) / grain + 1];
        Arrays.setAll(chunkStart, chunk -> Math.min(rows, chunk * grain));
        ones = lanes(lane -> 1);
    }

    /** The same rows in blocks of half the lanes, if they are so many that this speeds a product up. */
    public Blocks narrowIfLarge() {
        return rows < Policy.NARROW_ROWS ? this : new Blocks(rows, kernels.narrow(), execution);
    }

    public int rows() {
        return rows;
    }

    public int width() {
        return kernels.width();
    }

    public Kernels kernels() {
        return kernels;
    }

    public Execution execution() {
        return execution;
    }

    /** A block of zeros. */
    public double[] create() {
        return new double[kernels.lengthOf(rows)];
    }

    /** One value for each lane. */
    public double[] lanes(IntToDoubleFunction value) {
        double[] values = new double[width()];
        Arrays.setAll(values, value);
        return values;
    }

    /** Sets y = L x, and returns x'Lx. */
    public double[] multiply(Adjacency matrix, double[] x, double[] y) {
        return halve(sum(matrix.chunkStart, (from, to, sums) -> kernels.multiply(matrix, x, y, from, to, sums)));
    }

    /** Takes L x from high + low in extended precision, and returns x'Lx. */
    public double[] subtractProduct(Adjacency matrix, double[] x, double[] high, double[] low) {
        return halve(sum(
                matrix.chunkStart, (from, to, sums) -> kernels.subtractProduct(matrix, x, high, low, from, to, sums)));
    }

    public double[] dot(double[] a, double[] b) {
        return sum(chunkStart, (from, to, sums) -> kernels.dot(a, b, from, to, sums));
    }

    /** The dot product of every lane l of a with every lane m of b, at {@code l * width + m}. */
    public double[] crossDots(double[] a, double[] b) {
        return sum(chunkStart, width() * width(), (from, to, sums) -> kernels.crossDots(a, b, from, to, sums));
    }

    /** Sets result = a x + b y. */
    public void combine(double[] a, double[] x, double[] b, double[] y, double[] result) {
        forChunks((from, to) -> kernels.combine(a, x, b, y, result, from, to));
    }

    /** Adds a x to y. */
    public void addScaled(double[] y, double[] a, double[] x) {
        combine(a, x, ones, y, y);
    }

    /** Multiplies each lane of x by its factor. */
    public void scale(double[] x, double[] factors) {
        combine(factors, x, new double[width()], x, x);
    }

    /** Sets each row of the target to the row of the source that an index names. */
    public void gather(double[] source, int[] index, double[] target) {
        int width = width();
        forChunks((from, to) -> {
            for (int row = from; row < to; row++) {
                System.arraycopy(source, index[row] * width, target, row * width, width);
            }
        });
    }

    /** The squared distance between two rows of a full block, over the four lanes from the first. */
    public static double halfRowDistance(double[] block, int rowU, int rowV, int firstLane) {
        int u = rowU * Kernels.BLOCK + firstLane;
        int v = rowV * Kernels.BLOCK + firstLane;
        double a = block[u] - block[v];
        double b = block[u + 1] - block[v + 1];
        double c = block[u + 2] - block[v + 2];
        double d = block[u + 3] - block[v + 3];
        return (a * a + b * b) + (c * c + d * d);
    }

    /** Sets y = b y + x. */
    public void scaleAndAdd(double[] y, double[] b, double[] x) {
        combine(ones, x, b, y, y);
    }

    public void scaleRows(double[] factors, double[] x, double[] y) {
        forChunks((from, to) -> kernels.scaleRows(factors, x, y, from, to));
    }

    /** Runs a task on each piece of the rows. */
    public void forChunks(Execution.RangeTask task) {
        execution.forEach(chunkStart.length - 1, chunk -> task.run(chunkStart[chunk], chunkStart[chunk + 1]));
    }

    /** A sum over all the rows for each lane, whose rounding does not depend on the threads. */
    public double[] sum(PartialSum part) {
        return sum(chunkStart, part);
    }

    private double[] sum(int[] cuts, PartialSum part) {
        return sum(cuts, width(), part);
    }

    private double[] sum(int[] cuts, int length, PartialSum part) {
        double[][] partial = new double[cuts.length - 1][];
        execution.forEach(partial.length, chunk -> {
            partial[chunk] = new double[length];
            part.add(cuts[chunk], cuts[chunk + 1], partial[chunk]);
        });
        double[] total = new double[length];
        for (double[] sums : partial) {
            for (int lane = 0; lane < total.length; lane++) {
                total[lane] += sums[lane];
            }
        }
        return total;
    }

    /** Each edge is met from both ends. */
    private double[] halve(double[] energy) {
        return lanes(lane -> energy[lane] / 2);
    }
}
