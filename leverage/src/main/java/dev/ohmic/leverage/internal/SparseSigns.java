package dev.ohmic.leverage.internal;

import dev.ohmic.graph.run.Execution;
import dev.ohmic.graph.run.Seeds;
import dev.ohmic.leverage.MatrixView;
import dev.ohmic.leverage.Sketch;
import java.util.Arrays;
import no.uib.cipr.matrix.DenseMatrix;

/** A sketch whose rows form bands; each input row is added, with a random sign, to one random row of each band. */
public final class SparseSigns implements Sketch {
    /** With this many bands, a collision of two rows of high leverage in one band adds little distortion. */
    public static final int BANDS = 8;

    private static final int BLOCK = 200;

    private final int inputRows;
    private final int size;
    private final int bands;
    private final long stream;

    public SparseSigns(int inputRows, int size, int bands, long seed) {
        this.inputRows = inputRows;
        this.size = size;
        this.bands = Math.min(bands, size);
        this.stream = Seeds.derive(seed, "sparse signs");
    }

    /**
     * A cheaper sketch, for callers that check their result. Collisions are rare in a sketch that is far taller than it
     * is wide, so it uses half the bands.
     */
    public static SparseSigns embedding(MatrixView matrix, int size, long seed) {
        return new SparseSigns(matrix.rows(), size, size / 64 >= matrix.columns() ? BANDS / 2 : BANDS, seed);
    }

    @Override
    public int inputRows() {
        return inputRows;
    }

    @Override
    public int size() {
        return size;
    }

    @Override
    public DenseMatrix apply(MatrixView view, Execution execution) {
        Checks.equal(inputRows, view.rows(), "the number of rows");
        Operand matrix = Operand.of(view);
        Checks.entries(size, matrix.columns);
        int[] bandStart = new int[bands + 1];
        Arrays.setAll(bandStart, band -> (int) ((long) size * band / bands));
        int parts = inputRows / 32 >= size ? 4 : inputRows / 4 >= size ? 2 : 1;
        double[][][] sums = new double[parts][][];
        execution.forEach(
                parts,
                part -> sums[part] = sum(
                        matrix, matrix.boundary(part, parts), matrix.boundary(part + 1, parts), bandStart, execution));
        for (int part = 1; part < parts; part++) {
            for (int row = 0; row < size; row++) {
                Vectors.add(1, sums[part][row], sums[0][row]);
            }
        }
        Dense sketched = new DenseRows(new Lines(sums[0], matrix.columns)).toDense();
        Vectors.scale(1 / Math.sqrt(bands), sketched.data);
        return sketched.toMtj();
    }

    private double[][] sum(Operand matrix, int from, int to, int[] bandStart, Execution execution) {
        double[][] sum = new double[size][matrix.columns];
        double[] entries = new double[matrix.columns];
        boolean sparse = matrix instanceof Sparse;
        Operand nearby = matrix;
        int first = 0;
        for (int row = from; row < to; row++) {
            if ((row - from) % BLOCK == 0) {
                execution.checkInterrupt();
                if (matrix instanceof DenseColumns) {
                    // A row is strided in column-major storage, so a block of rows is copied at once.
                    first = row;
                    nearby = matrix.block(row, row + Math.min(BLOCK, to - row)).view();
                }
            }
            if (!sparse) {
                nearby.copyRows(row - first, row - first + 1, entries, 0, 1);
            }
            for (int band = 0; band < bands; band++) {
                long bits = Seeds.bits(stream, (long) row * bands + band);
                int height = bandStart[band + 1] - bandStart[band];
                int target = bandStart[band] + (int) (((bits >>> 32) * height) >>> 32);
                double sign = 1 - 2 * (int) (bits & 1);
                if (sparse) {
                    matrix.addRow(row, sign, sum[target]);
                } else {
                    Vectors.add(sign, entries, sum[target]);
                }
            }
        }
        return sum;
    }
}
