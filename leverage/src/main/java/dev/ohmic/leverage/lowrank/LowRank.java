package dev.ohmic.leverage.lowrank;

import dev.ohmic.graph.run.Execution;
import dev.ohmic.graph.run.Seeds;
import dev.ohmic.leverage.MatrixView;
import dev.ohmic.leverage.internal.Checks;
import dev.ohmic.leverage.internal.Dense;
import dev.ohmic.leverage.internal.Operand;
import dev.ohmic.leverage.internal.Range;
import dev.ohmic.leverage.internal.Svd;
import dev.ohmic.leverage.internal.TopSvd;
import dev.ohmic.leverage.sketch.Sketcher;
import java.util.Objects;

/**
 * Approximates a matrix by one of rank k. Immutable.
 *
 * <pre>{@code
 * Factors factors = LowRank.randomized(10).approximate(matrix);
 * }</pre>
 */
public final class LowRank {
    private interface Method {
        Svd compute(Operand matrix, long seed, Execution execution);
    }

    private final Method method;
    private final long seed;
    private final Execution execution;

    private LowRank(Method method, long seed, Execution execution) {
        this.method = method;
        this.seed = seed;
        this.execution = Objects.requireNonNull(execution, "execution");
    }

    private LowRank(int rank, Method method) {
        this(method, Seeds.DEFAULT, Execution.defaults());
        Checks.atLeast(1, rank, "the rank");
    }

    /** The best approximation A_k, by the SVD, in O(mn min(m, n)). */
    public static LowRank exact(int rank) {
        return new LowRank(rank, (matrix, seed, execution) -> TopSvd.exact(matrix, rank, execution).svd);
    }

    /** Subspace iteration from a random start (Halko, Martinsson and Tropp), in O(k nonzeros) an iteration. */
    public static LowRank randomized(int rank) {
        return new LowRank(rank, (matrix, seed, execution) -> TopSvd.randomized(matrix, rank, seed, execution).svd);
    }

    /**
     * The best approximation whose rows lie in the span of c sampled or sketched rows. Sampling by squared length adds
     * at most (k/c) |A|_F^2 to the expected squared error (Frieze, Kannan and Vempala). Sampling by rank-k or ridge
     * leverage gives an error within 1 + epsilon of the best from about k log k / epsilon^2 rows.
     */
    public static LowRank sketched(int rank, int rows, Sketcher sketcher) {
        Checks.atLeast(1, rows, "the number of rows");
        return new LowRank(rank, (matrix, seed, execution) -> {
            Dense span = Dense.of(sketcher.draw(matrix, rows, seed).apply(matrix, execution))
                    .transpose();
            Dense basis =
                    span.columns == 0 ? span : Range.of(span.view(), execution).basis(execution);
            Svd best = TopSvd.within(matrix, basis, execution).significant();
            return best.truncate(Math.min(rank, best.values.length));
        });
    }

    /** Sets the random seed, which determines the result. */
    public LowRank seed(long value) {
        return new LowRank(method, value, execution);
    }

    /** Sets the threads and the progress listener to run with. */
    public LowRank execution(Execution where) {
        return new LowRank(method, seed, where);
    }

    /** Approximates a matrix, and measures the error. */
    public Factors approximate(MatrixView matrix) {
        Operand operand = Operand.of(matrix);
        return new Factors(operand, method.compute(operand, seed, execution), execution);
    }
}
