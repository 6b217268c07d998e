package dev.ohmic.leverage.entry;

import dev.ohmic.graph.run.AccuracyException;
import dev.ohmic.graph.run.Execution;
import dev.ohmic.graph.run.LimitException;
import dev.ohmic.leverage.MatrixView;
import dev.ohmic.leverage.internal.Checks;
import dev.ohmic.leverage.internal.Conversions;
import dev.ohmic.leverage.internal.Dense;
import dev.ohmic.leverage.internal.Operand;
import dev.ohmic.leverage.internal.Vectors;
import java.util.Objects;
import no.uib.cipr.matrix.DenseMatrix;

/**
 * Fills in a matrix from some of its entries, as the matrix of least nuclear norm that has them (Candes and Recht).
 * That is the true matrix if it has low rank and the entries were well spread, or were drawn {@linkplain
 * EntrySampler#byLeverage by leverage}. An iteration costs O(mn min(m, n)), and hundreds are usual. Immutable.
 */
public final class Completion {
    /** The limit on m n min(m, n), which allows 1,000 x 1,000. */
    public static final long MAX_WORK = 1_000_000_000;

    /** The limit on m n. */
    public static final long MAX_PLACES = 10_000_000;

    private final double tolerance;
    private final int iterationLimit;
    private final Execution execution;

    private Completion(double tolerance, int iterationLimit, Execution execution) {
        this.tolerance = Checks.fraction(tolerance, "the tolerance");
        this.iterationLimit = Checks.atLeast(1, iterationLimit, "the number of iterations");
        this.execution = Objects.requireNonNull(execution, "execution");
    }

    /** To a duality gap of 1e-6, in at most 20,000 iterations. */
    public static Completion nuclearNorm() {
        return new Completion(1e-6, 20_000, Execution.defaults());
    }

    /** Stops at this {@linkplain Completed#gap gap}. */
    public Completion tolerance(double gap) {
        return new Completion(gap, iterationLimit, execution);
    }

    /** Gives up after this many iterations. */
    public Completion iterationLimit(int count) {
        return new Completion(tolerance, count, execution);
    }

    /** Sets the threads and the progress listener to run with. */
    public Completion execution(Execution where) {
        return new Completion(tolerance, iterationLimit, where);
    }

    /** Completes a sample, as {@link #complete(int, int, int[], int[], double[])} does. */
    public Completed complete(EntrySample sample) {
        return complete(sample.rows, sample.columns, sample.entryRows, sample.entryColumns, sample.values);
    }

    /**
     * Completes a matrix of this shape from the coordinates of its known entries, each given once. A row or column
     * with none comes out as zero.
     *
     * @throws LimitException past {@link #MAX_WORK} or {@link #MAX_PLACES}
     * @throws AccuracyException if the iterations run out
     */
    public Completed complete(int rows, int columns, int[] entryRows, int[] entryColumns, double[] values) {
        checkLimits(rows, columns);
        Dense known = Conversions.ofEntries(rows, columns, entryRows, entryColumns, values)
                .toDense();
        boolean[] isKnown = new boolean[known.data.length];
        for (int k = 0; k < values.length; k++) {
            int place = entryRows[k] + entryColumns[k] * rows;
            if (isKnown[place]) {
                throw new IllegalArgumentException(
                        "the entry (" + entryRows[k] + ", " + entryColumns[k] + ") is given twice");
            }
            isKnown[place] = true;
        }
        return new NuclearNormSolver(known, isKnown).solve(tolerance, iterationLimit, execution);
    }

    private static void checkLimits(int rows, int columns) {
        long places = (long) rows * columns;
        String start = "a " + rows + " x " + columns + " matrix is too large to complete: the limit is ";
        if (places > MAX_PLACES) {
            throw new LimitException(start + MAX_PLACES + " entries", places, MAX_PLACES);
        }
        long work = places * Math.min(rows, columns);
        if (work > MAX_WORK) {
            throw new LimitException(start + MAX_WORK + " for the entries times the smaller side", work, MAX_WORK);
        }
    }

    /** A completed matrix, with the measured distance of its nuclear norm from the least possible. */
    public static final class Completed {
        private final Dense matrix;
        private final int rank;
        private final double nuclearNorm;
        private final double gap;
        private final int iterations;

        Completed(Dense matrix, int rank, double nuclearNorm, double gap, int iterations) {
            this.matrix = matrix;
            this.rank = rank;
            this.nuclearNorm = nuclearNorm;
            this.gap = gap;
            this.iterations = iterations;
        }

        /** The matrix. The known entries are exactly as given. */
        public DenseMatrix toMatrix() {
            return matrix.copy().toMtj();
        }

        /** Its rank, to within the tolerance. */
        public int rank() {
            return rank;
        }

        /** The sum of its singular values. */
        public double nuclearNorm() {
            return nuclearNorm;
        }

        /** The duality gap: no matrix with the known entries has a nuclear norm smaller by more than this share. */
        public double gap() {
            return gap;
        }

        /** The number of iterations. */
        public int iterations() {
            return iterations;
        }

        /** The Frobenius distance to the true matrix, where that is known, as a share of the true matrix's norm. */
        public double relativeError(MatrixView truth) {
            Checks.equal(matrix.rows, truth.rows(), "the number of rows");
            Checks.equal(matrix.columns, truth.columns(), "the number of columns");
            Dense whole = Operand.of(truth).toDense();
            double norm = Vectors.norm(whole.data);
            double error = Vectors.norm(whole.subtract(matrix).data);
            return error == 0 ? 0 : error / norm;
        }

        @Override
        public String toString() {
            return "Completed[rank " + rank + ", gap " + gap + ", " + iterations + " iterations]";
        }
    }
}
