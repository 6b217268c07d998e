package dev.ohmic.leverage.entry;

import dev.ohmic.graph.run.Execution;
import dev.ohmic.leverage.MatrixView;
import dev.ohmic.leverage.internal.Coordinates;
import dev.ohmic.leverage.internal.Lanczos;
import dev.ohmic.leverage.internal.Operand;
import dev.ohmic.leverage.internal.Vectors;
import java.util.Arrays;

/** Some entries of a matrix, by rows and then by columns, each with its true value and the weight 1/p of its draw. */
public final class EntrySample {
    final int rows;
    final int columns;
    final int[] entryRows;
    final int[] entryColumns;
    final double[] values;
    private final double[] weights;
    private final double spectralError;
    private final double matrixNorm;

    /** Measures the sample against the matrix that it came from. */
    EntrySample(Operand source, Coordinates entries, double[] weights, long seed, Execution execution) {
        rows = source.rows();
        columns = source.columns();
        entryRows = entries.rows();
        entryColumns = entries.columns();
        values = entries.values();
        this.weights = weights;
        Operand rescaled = Operand.of(toMatrix());
        spectralError = norm(source, rescaled, seed, execution);
        matrixNorm = norm(source, new Coordinates().toMatrix(rows, columns), seed, execution);
    }

    /** The two-norm of a - b. */
    private static double norm(Operand a, Operand b, long seed, Execution execution) {
        double unit = Vectors.inverseScale(a.frobeniusNorm());
        Lanczos spectrum = new Lanczos(
                a.columns(),
                x -> {
                    double[] image = a.times(x, execution);
                    Vectors.add(-1, b.times(x, execution), image);
                    double[] back = a.transposeTimes(Vectors.scale(unit, image), execution);
                    Vectors.add(-1, b.transposeTimes(image, execution), back);
                    return Vectors.scale(unit, back);
                },
                seed);
        return Math.sqrt(Math.max(0, spectrum.greatest)) / unit;
    }

    /** The number of entries. */
    public int size() {
        return values.length;
    }

    /** The row of the k-th entry. */
    public int row(int k) {
        return entryRows[k];
    }

    /** The column of the k-th entry. */
    public int column(int k) {
        return entryColumns[k];
    }

    /** The k-th entry as it stands in the matrix. */
    public double value(int k) {
        return values[k];
    }

    /** The reciprocal of the probability with which the k-th entry was kept. */
    public double weight(int k) {
        return weights[k];
    }

    /** The sparse matrix of values times weights, which stands in for the original. */
    public MatrixView toMatrix() {
        double[] rescaled = new double[values.length];
        Arrays.setAll(rescaled, k -> values[k] * weights[k]);
        return MatrixView.ofEntries(rows, columns, entryRows, entryColumns, rescaled);
    }

    /**
     * The two-norm of the original minus {@link #toMatrix}, measured by Lanczos iteration. It is at most 2% low, except
     * with probability 1e-6.
     */
    public double spectralError() {
        return spectralError;
    }

    /** The same as a share of the original's two-norm. */
    public double relativeSpectralError() {
        return spectralError == 0 ? 0 : spectralError / matrixNorm;
    }

    @Override
    public String toString() {
        return "EntrySample[" + size() + " entries, relative spectral error " + relativeSpectralError() + "]";
    }
}
