package dev.ohmic.solvers.internal.eigen;

import dev.ohmic.graph.run.Execution;
import dev.ohmic.graph.run.Seeds;
import dev.ohmic.solvers.internal.kernel.Kernels;
import java.util.Arrays;

/**
 * Dense arithmetic on tall matrices that are stored as panels: arrays of {@link #LANES} columns, interleaved by row.
 * Sums are taken over fixed pieces of the rows, so threads cannot change their rounding.
 */
final class Panels {
    static final int LANES = Kernels.BLOCK;

    /** This many rows of every panel stay in the cache together. */
    private static final int TILE = 128;

    private static final int MOST_PIECES = 32;
    private static final int LEAST_PIECE = 8 * TILE;

    /** A column whose squared sine to the earlier ones is under this has no digits of its own left. */
    private static final double DEPENDENT = 1e-13;

    /** Above this squared sine, one round of Cholesky QR leaves the columns orthonormal to about 1e-12. */
    private static final double WELL_CONDITIONED = 1e-4;

    private final int rows;
    private final int grain;
    private final long seed;
    private final Execution execution;
    private int randomColumns;

    Panels(int rows, long seed, Execution execution) {
        this.rows = rows;
        this.seed = seed;
        this.execution = execution;
        grain = Math.max(LEAST_PIECE, (rows + MOST_PIECES - 1) / MOST_PIECES);
    }

    /** The panels that hold this many columns. */
    static int countFor(int columns) {
        return (columns + LANES - 1) / LANES;
    }

    static double[][] join(double[][] first, double[][] second) {
        double[][] both = Arrays.copyOf(first, first.length + second.length);
        System.arraycopy(second, 0, both, first.length, second.length);
        return both;
    }

    double[][] zeros(int count) {
        return new double[count][rows * LANES];
    }

    /** Fresh entries, uniform with mean 0 and variance 1. */
    double[][] random(int count) {
        double[][] panels = zeros(count);
        for (int column = 0; column < count * LANES; column++) {
            randomise(panels, column);
        }
        return panels;
    }

    private void randomise(double[][] panels, int column) {
        long stream = Seeds.derive(seed, randomColumns++);
        double[] panel = panels[column / LANES];
        for (int row = 0; row < rows; row++) {
            panel[row * LANES + column % LANES] = Math.sqrt(12) * (Seeds.uniform(stream, row) - 0.5);
        }
    }

    /** Sets target = a target + b x + c y. */
    void combine(double a, double[][] target, double b, double[][] x, double c, double[][] y) {
        execution.forRanges(rows, grain, (from, to) -> {
            for (int panel = 0; panel < target.length; panel++) {
                combine(a, target[panel], b, x[panel], c, y[panel], from * LANES, to * LANES);
            }
        });
    }

    private static void combine(
            double a, double[] target, double b, double[] x, double c, double[] y, int from, int to) {
        for (int at = from; at < to; at++) {
            target[at] = a * target[at] + b * x[at] + c * y[at];
        }
    }

    /** The length of each column of Y - X diag(values). */
    double[] residuals(double[][] x, double[][] y, double[] values) {
        double[] lengths = new double[x.length * LANES];
        execution.forEach(x.length, panel -> {
            double[] sums = new double[LANES];
            for (int at = 0; at < rows * LANES; at++) {
                double residual = y[panel][at] - values[panel * LANES + at % LANES] * x[panel][at];
                sums[at % LANES] += residual * residual;
            }
            for (int lane = 0; lane < LANES; lane++) {
                lengths[panel * LANES + lane] = Math.sqrt(sums[lane]);
            }
        });
        return lengths;
    }

    /** A'B. */
    double[][] dots(double[][] a, double[][] b) {
        return dots(a, b, false);
    }

    /** A'B where that is known to be symmetric, at half the cost. */
    double[][] symmetricDots(double[][] a, double[][] b) {
        double[][] sums = dots(a, b, true);
        for (int i = 0; i < sums.length; i++) {
            for (int j = 0; j < i; j++) {
                sums[i][j] = sums[j][i];
            }
        }
        return sums;
    }

    private double[][] dots(double[][] a, double[][] b, boolean upperOnly) {
        double[][][] pieces = new double[(rows + grain - 1) / grain][a.length * LANES][b.length * LANES];
        execution.forRanges(rows, grain, (from, to) -> {
            for (int tile = from; tile < to; tile += TILE) {
                addDots(a, b, upperOnly, tile * LANES, Math.min(to, tile + TILE) * LANES, pieces[from / grain]);
            }
        });
        double[][] sums = new double[a.length * LANES][b.length * LANES];
        for (double[][] piece : pieces) {
            for (int i = 0; i < sums.length; i++) {
                for (int j = 0; j < sums[i].length; j++) {
                    sums[i][j] += piece[i][j];
                }
            }
        }
        return sums;
    }

    private static void addDots(double[][] a, double[][] b, boolean upperOnly, int from, int to, double[][] sums) {
        for (int i = 0; i < sums.length; i++) {
            for (int panel = upperOnly ? i / LANES : 0; panel < b.length; panel++) {
                addEight(a[i / LANES], from + i % LANES, LANES, b[panel], from, to, sums[i], panel * LANES);
            }
        }
    }

    /**
     * Adds a weighted sum of the rows of a panel to eight places of an array. The weights stand a stride apart. This is
     * the inner loop of every product here, and its eight sums stay in registers.
     */
    private static void addEight(
            double[] weights, int first, int stride, double[] panel, int from, int to, double[] sums, int place) {
        double s0 = 0, s1 = 0, s2 = 0, s3 = 0, s4 = 0, s5 = 0, s6 = 0, s7 = 0;
        for (int at = from, index = first; at < to; at += LANES, index += stride) {
            double weight = weights[index];
            s0 += weight * panel[at];
            s1 += weight * panel[at + 1];
            s2 += weight * panel[at + 2];
            s3 += weight * panel[at + 3];
            s4 += weight * panel[at + 4];
            s5 += weight * panel[at + 5];
            s6 += weight * panel[at + 6];
            s7 += weight * panel[at + 7];
        }
        sums[place] += s0;
        sums[place + 1] += s1;
        sums[place + 2] += s2;
        sums[place + 3] += s3;
        sums[place + 4] += s4;
        sums[place + 5] += s5;
        sums[place + 6] += s6;
        sums[place + 7] += s7;
    }

    /** Sets each column j of the target to X times {@code coefficients[j]}. The target may be X. */
    void transform(double[][] x, double[][] coefficients, double[][] target) {
        int width = x.length * LANES;
        double[][] packed = new double[target.length][width * LANES];
        // The zeros of a triangular matrix are skipped.
        int[] ends = new int[target.length];
        for (int j = 0; j < target.length * LANES; j++) {
            for (int i = 0; i < width; i++) {
                packed[j / LANES][i * LANES + j % LANES] = coefficients[j][i];
                ends[j / LANES] = Math.max(ends[j / LANES], coefficients[j][i] == 0 ? 0 : (i + 1) * LANES);
            }
        }
        execution.forRanges(rows, grain, (from, to) -> {
            double[] row = new double[width];
            for (int at = from * LANES; at < to * LANES; at += LANES) {
                transformRow(x, at, row, packed, ends, target);
            }
        });
    }

    private static void transformRow(
            double[][] x, int at, double[] row, double[][] packed, int[] ends, double[][] target) {
        for (int panel = 0; panel < x.length; panel++) {
            System.arraycopy(x[panel], at, row, panel * LANES, LANES);
        }
        for (int panel = 0; panel < target.length; panel++) {
            Arrays.fill(target[panel], at, at + LANES, 0);
            addEight(row, 0, 1, packed[panel], 0, ends[panel], target[panel], at);
        }
    }

    /** Takes from Y its part in the span of an orthonormal basis, and returns that part's coefficients, Y'basis. */
    double[][] projectOut(double[][] basis, double[][] y) {
        double[][] parts = dots(y, basis);
        int width = basis.length * LANES;
        double[][] coefficients = new double[parts.length][width + parts.length];
        for (int j = 0; j < parts.length; j++) {
            for (int i = 0; i < width; i++) {
                coefficients[j][i] = -parts[j][i];
            }
            coefficients[j][width + j] = 1;
        }
        transform(join(basis, y), coefficients, y);
        return parts;
    }

    /** Makes the columns orthonormal by repeated Cholesky QR. One that depends on the others gives way to a random one. */
    void orthonormalise(double[][] x) {
        for (double leastSine = 0; leastSine < WELL_CONDITIONED; ) {
            double[][] gram = symmetricDots(x, x);
            double[][] inverse = new double[gram.length][gram.length];
            leastSine = 1;
            for (int j = 0; j < gram.length; j++) {
                leastSine = Math.min(leastSine, orthonormalColumn(gram, inverse, j));
            }
            transform(x, inverse, x);
            for (int j = 0; j < gram.length; j++) {
                if (inverse[j][j] == 0) {
                    randomise(x, j);
                }
            }
        }
    }

    /** Sets row j of the inverse Cholesky factor, and returns the column's squared sine to those before it, or 0. */
    private static double orthonormalColumn(double[][] gram, double[][] inverse, int j) {
        double left = gram[j][j];
        double[] row = inverse[j];
        row[j] = 1;
        for (int earlier = 0; earlier < j; earlier++) {
            double part = 0;
            for (int i = 0; i <= earlier; i++) {
                part += inverse[earlier][i] * gram[j][i];
            }
            for (int i = 0; i <= earlier; i++) {
                row[i] -= part * inverse[earlier][i];
            }
            left -= part * part;
        }
        if (!(left > DEPENDENT * gram[j][j] && left > Double.MIN_NORMAL)) {
            Arrays.fill(row, 0);
            return 0;
        }
        for (int i = 0; i <= j; i++) {
            row[i] /= Math.sqrt(left);
        }
        return left / gram[j][j];
    }
}
