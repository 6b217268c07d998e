package dev.ohmic.solvers.internal.eigen;

import dev.ohmic.graph.run.Execution;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Orthonormal bases among the vectors whose mean is zero on each component. Means and lengths are weighted by a mass for
 * each row, of at most 1. Sums are taken in fixed pieces of rows.
 */
final class Subspace {
    private static final int ROWS_PER_PIECE = 1 << 12;
    private static final int MOST_PASSES = 4;

    private final int[] componentStart;
    private final double[] masses;
    private final boolean uniform;
    private final int rows;
    private final Execution execution;

    Subspace(int[] componentStart, double[] masses, Execution execution) {
        this.masses = masses;
        uniform = Arrays.stream(masses).allMatch(mass -> mass == 1);
        this.componentStart = componentStart;
        this.execution = execution;
        rows = componentStart[componentStart.length - 1];
    }

    int rank() {
        return rows - (componentStart.length - 1);
    }

    /** Makes a vector orthogonal to a basis, in place, and adds it unless nothing of it is left. */
    void extend(List<double[]> basis, double[] vector) {
        if (basis.size() == rank() || !(normalise(vector) > 0)) {
            return;
        }
        // A pass that removes little leaves the vector orthogonal to rounding.
        for (int pass = 0; pass < MOST_PASSES; pass++) {
            centre(vector);
            double[] overlaps = dots(basis, weighted(vector));
            execution.forRanges(rows, ROWS_PER_PIECE, (from, to) -> {
                for (int index = 0; index < overlaps.length; index++) {
                    addScaled(vector, -overlaps[index], basis.get(index), from, to);
                }
            });
            if (normalise(vector) > 0.5) {
                basis.add(vector);
                return;
            }
        }
    }

    private void centre(double[] vector) {
        for (int component = 0; component + 1 < componentStart.length; component++) {
            int from = componentStart[component];
            int to = componentStart[component + 1];
            double sum = 0;
            double mass = 0;
            for (int row = from; row < to; row++) {
                sum += masses[row] * vector[row];
                mass += masses[row];
            }
            double mean = sum / mass;
            for (int row = from; row < to; row++) {
                vector[row] -= mean;
            }
        }
    }

    /** Scales to length 1, and returns the length before. */
    private double normalise(double[] vector) {
        double length = Math.sqrt(dots(List.of(vector), weighted(vector))[0]);
        if (length < 1e-140 || length > 1e140) {
            // The squares left the range of doubles.
            double largest = IntStream.range(0, rows)
                    .mapToDouble(row -> Math.abs(vector[row]) * Math.sqrt(masses[row]))
                    .max()
                    .orElse(0);
            if (!(largest > Double.MIN_NORMAL && largest < Double.POSITIVE_INFINITY)) {
                return 0;
            }
            Arrays.setAll(vector, row -> vector[row] / largest);
            return largest * normalise(vector);
        }
        double scale = 1 / length;
        for (int row = 0; row < rows; row++) {
            vector[row] *= scale;
        }
        return length;
    }

    /** A vector times the masses. The result may be the vector itself. */
    double[] weighted(double[] vector) {
        return uniform
                ? vector
                : IntStream.range(0, rows)
                        .mapToDouble(row -> masses[row] * vector[row])
                        .toArray();
    }

    /** The length of a residual, which is weighted by the inverse masses. */
    double residualNorm(double[] residual) {
        double[] scaled = uniform
                ? residual
                : IntStream.range(0, rows)
                        .mapToDouble(row -> residual[row] / masses[row])
                        .toArray();
        return Math.sqrt(dots(List.of(residual), scaled)[0]);
    }

    /** The unweighted dot product of a vector with each of some others. */
    double[] dots(List<double[]> others, double[] vector) {
        double[][] pieces = new double[(rows + ROWS_PER_PIECE - 1) / ROWS_PER_PIECE][others.size()];
        execution.forRanges(
                rows,
                ROWS_PER_PIECE,
                (from, to) -> Arrays.setAll(
                        pieces[from / ROWS_PER_PIECE], index -> dot(others.get(index), vector, from, to)));
        double[] sums = new double[others.size()];
        for (double[] piece : pieces) {
            addScaled(sums, 1, piece, 0, sums.length);
        }
        return sums;
    }

    /** For each of the first sets of coefficients, that combination of the basis vectors {@code [first, last)}. */
    List<double[]> combine(List<double[]> basis, int first, int last, double[][] coefficients, int count) {
        double[][] results = new double[count][rows];
        execution.forRanges(rows, ROWS_PER_PIECE, (from, to) -> {
            for (int result = 0; result < count; result++) {
                // The small terms come last in the basis, and are added first.
                for (int index = last - 1; index >= first; index--) {
                    addScaled(results[result], coefficients[result][index], basis.get(index), from, to);
                }
            }
        });
        return List.of(results);
    }

    private static void addScaled(double[] target, double scale, double[] source, int from, int to) {
        for (int row = from; row < to; row++) {
            target[row] += scale * source[row];
        }
    }

    /** Four sums, so that the additions overlap. */
    private static double dot(double[] a, double[] b, int from, int to) {
        double first = 0;
        double second = 0;
        double third = 0;
        double fourth = 0;
        int row = from;
        for (; row + 4 <= to; row += 4) {
            first += a[row] * b[row];
            second += a[row + 1] * b[row + 1];
            third += a[row + 2] * b[row + 2];
            fourth += a[row + 3] * b[row + 3];
        }
        for (; row < to; row++) {
            first += a[row] * b[row];
        }
        return (first + second) + (third + fourth);
    }
}
