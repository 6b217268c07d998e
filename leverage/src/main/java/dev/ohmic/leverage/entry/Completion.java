package dev.ohmic.leverage.entry;

import dev.ohmic.graph.run.AccuracyException;
import dev.ohmic.graph.run.Execution;
import dev.ohmic.graph.run.LimitException;
import dev.ohmic.leverage.internal.Checks;
import dev.ohmic.leverage.internal.Conversions;
import dev.ohmic.leverage.internal.Dense;
import java.util.Objects;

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
}
