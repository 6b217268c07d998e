package dev.ohmic.leverage.score;

import dev.ohmic.graph.run.Execution;
import dev.ohmic.graph.run.Seeds;
import dev.ohmic.leverage.MatrixView;
import dev.ohmic.leverage.internal.Checks;
import dev.ohmic.leverage.internal.Operand;
import dev.ohmic.leverage.internal.TopSvd;
import dev.ohmic.leverage.internal.Vectors;
import java.util.Objects;

/**
 * Computes leverage scores. With A = USV' the thin SVD of an m x n matrix, the score of row i is the squared norm of
 * row i of U: the diagonal of the hat matrix. Immutable.
 *
 * <pre>{@code
 * LeverageScores scores = Leverage.exact().ofRows(MatrixView.of(table));
 * }</pre>
 *
 * <p>Any shape and rank is allowed, up to {@link dev.ohmic.leverage.ColumnSpace#MAX_DIMENSION} on the smaller side.
 */
public final class Leverage implements Scorer {
    /** The factor of approximate scores for a user who names none. */
    public static final double DEFAULT_FACTOR = 1.5;

    private interface Method {
        LeverageScores compute(Operand matrix, long seed, Execution execution);
    }

    private final Method method;
    private final long seed;
    private final Execution execution;

    private Leverage(Method method, long seed, Execution execution) {
        this.method = method;
        this.seed = seed;
        this.execution = Objects.requireNonNull(execution, "execution");
    }

    private Leverage(Method method) {
        this(method, Seeds.DEFAULT, Execution.defaults());
    }

    /** Exact scores, by QR in O(mn min(m, n)). They lie in [0, 1] and sum to the rank. */
    public static Leverage exact() {
        return ridge(0);
    }

    /**
     * Scores within a factor of the true ones, from the QR of a sketch (Drineas, Magdon-Ismail, Mahoney and Woodruff).
     * The factor is measured, and the scores are corrected if it was missed. With many columns, or a sparse matrix, the
     * measurement is itself random and is wrong with probability under 1e-5.
     */
    public static Leverage approximate(double factor) {
        return approximateRidge(0, factor);
    }

    /** Ridge scores, a'(A'A + lambda I)^-1 a for each row a. They sum to the effective dimension. */
    public static Leverage ridge(double lambda) {
        Checks.nonNegative(lambda, "the ridge");
        return new Leverage((matrix, seed, execution) -> ExactScores.of(matrix, lambda, execution));
    }

    /** Ridge scores within a factor, as in {@link #approximate}. */
    public static Leverage approximateRidge(double lambda, double factor) {
        Checks.nonNegative(lambda, "the ridge");
        if (!(factor > 1 && Double.isFinite(factor))) {
            throw new IllegalArgumentException("the factor must be finite and above 1, not " + factor);
        }
        return new Leverage(
                (matrix, seed, execution) -> new SketchedScores(matrix, lambda, seed, execution).within(factor));
    }

    /** Scores from the top k singular vectors, or from all if there are no more. See {@link LeverageScores#gap}. */
    public static Leverage rank(int k) {
        Checks.atLeast(1, k, "the rank");
        return new Leverage((matrix, seed, execution) ->
                ExactScores.ofTop(matrix, k, TopSvd.exact(matrix, k, execution), execution));
    }

    /** Rank-k scores by a randomized range finder, in O(k nonzeros) an iteration, with no limit on either side. */
    public static Leverage approximateRank(int k) {
        Checks.atLeast(1, k, "the rank");
        return new Leverage((matrix, seed, execution) ->
                ExactScores.ofTop(matrix, k, TopSvd.randomized(matrix, k, seed, execution), execution));
    }

    /** Sets the random seed, which determines the result of an approximate method. */
    public Leverage seed(long value) {
        return new Leverage(method, value, execution);
    }

    /** Sets the threads and the progress listener to run with. */
    public Leverage execution(Execution where) {
        return new Leverage(method, seed, where);
    }

    /** Scores the rows. */
    public LeverageScores ofRows(MatrixView matrix) {
        return method.compute(Operand.of(matrix), seed, execution);
    }

    /** Scores the columns. */
    public LeverageScores ofColumns(MatrixView matrix) {
        return ofRows(matrix.transpose());
    }

    @Override
    public double[] scores(MatrixView matrix) {
        return ofRows(matrix).values();
    }

    /** The squared length of each row. It takes one pass, but depends on the basis and promises only additive error. */
    public static Scorer squaredLengths() {
        return matrix -> Checks.noOverflow(Vectors.map(Operand.of(matrix).rowNorms(), length -> length * length));
    }

    public long seed() {
        return seed;
    }

    public Execution execution() {
        return execution;
    }
}
