package dev.ohmic.leverage.sample;

import dev.ohmic.graph.run.Execution;
import dev.ohmic.graph.run.LimitException;
import dev.ohmic.leverage.MatrixView;
import dev.ohmic.leverage.internal.Checks;
import dev.ohmic.leverage.internal.Operand;
import dev.ohmic.leverage.internal.Range;
import dev.ohmic.leverage.internal.Vectors;
import java.util.Objects;

/**
 * Chooses rows without chance, by the barrier method of Batson, Spielman and Srivastava (Twice-Ramanujan Sparsifiers).
 *
 * <p>Asked for d r rows of a matrix of rank r, it keeps at most that many, and guarantees {@code kappa(SU) <= (sqrt(d)
 * + 1) / (sqrt(d) - 1)}. The weights put the extreme eigenvalues at equal distances from 1, so the distortion is at
 * most 2 sqrt(d) / (d + 1). It keeps fewer rows only where it finds that reweighting those it has serves better. On
 * W^1/2 B it is the deterministic graph sparsifier.
 *
 * <p>After one factorization of the matrix, each row costs O(nonzeros + n r), and each batch of up to r/4 rows an
 * eigendecomposition of order r.
 */
public final class BarrierSampler {
    /** The limit on the smaller side of the matrix: for a graph, on its vertices. */
    public static final int MAX_DIMENSION = 1_000;

    /** The limit on the rows kept times the rows of the matrix, in proportion to which the time grows. */
    public static final long MAX_WORK = 20_000_000_000L;

    /** Leaves about six correct digits in the whitened rows, which is all that choosing among them needs. */
    private static final double CONDITION_LIMIT = 1e10;

    private final int rows;
    private final Execution execution;

    private BarrierSampler(int rows, Execution execution) {
        this.rows = Checks.atLeast(1, rows, "the number of rows to keep");
        this.execution = Objects.requireNonNull(execution, "execution");
    }

    /** Keeps at most this many rows, which must be more than the rank unless that is all of them. */
    public static BarrierSampler rows(int count) {
        return new BarrierSampler(count, Execution.defaults());
    }

    /** Sets the threads and the progress listener to run with. */
    public BarrierSampler execution(Execution where) {
        return new BarrierSampler(rows, where);
    }

    /**
     * Chooses the rows and their weights.
     *
     * @throws LimitException past {@link #MAX_DIMENSION} or {@link #MAX_WORK}
     */
    public RowSample sample(MatrixView matrix) {
        Operand operand = Operand.of(matrix);
        RowSample everything = RisingRows.ofWeights(Vectors.map(operand.rowNorms(), Math::signum));
        if (everything.size() <= rows) {
            return everything;
        }
        checkLimits(operand);
        Range range = Range.of(operand, CONDITION_LIMIT, execution);
        if (rows <= range.rank()) {
            throw new IllegalArgumentException(
                    "the barrier method needs more rows than the rank, " + range.rank() + ", not " + rows);
        }
        return RisingRows.ofWeights(new BarrierWalk(range, rows, execution).weights());
    }

    private void checkLimits(Operand matrix) {
        int smaller = Math.min(matrix.rows(), matrix.columns());
        if (smaller > MAX_DIMENSION) {
            throw new LimitException(
                    "the barrier method takes at most " + MAX_DIMENSION + " columns, not " + smaller,
                    smaller,
                    MAX_DIMENSION);
        }
        long work = (long) rows * matrix.rows();
        if (work > MAX_WORK) {
            throw new LimitException(
                    "the barrier method cannot keep " + rows + " of " + matrix.rows()
                            + " rows: the limit on their product is " + MAX_WORK,
                    work,
                    MAX_WORK);
        }
    }
}
