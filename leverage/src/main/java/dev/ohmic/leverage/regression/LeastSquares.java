package dev.ohmic.leverage.regression;

import dev.ohmic.graph.run.Execution;
import dev.ohmic.graph.run.Seeds;
import dev.ohmic.leverage.MatrixView;
import dev.ohmic.leverage.Sketch;
import dev.ohmic.leverage.internal.Checks;
import dev.ohmic.leverage.internal.Dense;
import dev.ohmic.leverage.internal.Designs;
import dev.ohmic.leverage.internal.Operand;
import dev.ohmic.leverage.internal.SparseSigns;
import dev.ohmic.leverage.internal.Vectors;
import dev.ohmic.leverage.sample.RowSampler;
import dev.ohmic.leverage.score.Leverage;
import dev.ohmic.leverage.sketch.Sketcher;
import java.util.Objects;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Minimizes |Ax - b|, or with a ridge |Ax - b|^2 + lambda |x|^2. Immutable.
 *
 * <pre>{@code
 * Fit fit = LeastSquares.qr().intercept(true).solve(MatrixView.of(table), response);
 * }</pre>
 *
 * <p>Every method takes any shape and rank, and of equally good answers gives the shortest. (Where dependent columns
 * differ so much in scale that this would spoil the fit, it is the shortest once they are brought to one scale.)
 */
public final class LeastSquares {
    private enum Method {
        QR,
        SVD,
        CHOLESKY,
        SAMPLED,
        PRECONDITIONED
    }

    private static final int AUTOMATIC = 0;

    private final Method method;
    // Set only on a fresh copy, before it is returned.
    private int rows = AUTOMATIC;
    private double epsilon;
    private double lambda;
    private boolean intercept;
    private boolean verifies = true;
    private @Nullable Sketcher sketcher;
    private long seed = Seeds.DEFAULT;
    private Execution execution = Execution.defaults();

    private LeastSquares(Method method) {
        this.method = method;
    }

    /** Householder QR on blocks of rows, in O(mn^2): the reference for the others. */
    public static LeastSquares qr() {
        return new LeastSquares(Method.QR);
    }

    /** The singular value decomposition, computed from the factor R of a QR decomposition. */
    public static LeastSquares svd() {
        return new LeastSquares(Method.SVD);
    }

    /**
     * The normal equations, refined to full accuracy. It falls back to QR where they break down; see {@link
     * Fit#method}.
     */
    public static LeastSquares cholesky() {
        return new LeastSquares(Method.CHOLESKY);
    }

    /**
     * Iterates to the accuracy of QR with a sketch's triangle as preconditioner, as Blendenpik does (Avron, Maymounkov
     * and Toledo). Each step costs O(nonzeros). Gives way to QR if the sketch fails; see {@link Fit#method}.
     */
    public static LeastSquares preconditioned() {
        return new LeastSquares(Method.PRECONDITIONED);
    }

    /** Solves on this many rows, sampled by their leverage (Drineas, Mahoney and Muthukrishnan). */
    public static LeastSquares sampledRows(int count) {
        return new LeastSquares(Method.SAMPLED)
                .with(copy -> copy.rows = Checks.atLeast(1, count, "the number of rows"));
    }

    /**
     * Solves on about n log n + n / epsilon rows, for a residual within 1 + epsilon of the least. If measuring shows
     * that the sample missed, it is doubled and drawn again.
     */
    public static LeastSquares sampledWithin(double epsilon) {
        return new LeastSquares(Method.SAMPLED).with(copy -> copy.epsilon = Checks.positive(epsilon, "epsilon"));
    }

    /** Adds the penalty lambda |x|^2, which does not apply to the {@linkplain #intercept intercept}. */
    public LeastSquares ridge(double value) {
        return with(copy -> copy.lambda = Checks.nonNegative(value, "the ridge"));
    }

    /** Whether a constant is fitted too, as the first coefficient. */
    public LeastSquares intercept(boolean on) {
        return with(copy -> copy.intercept = on);
    }

    /** Draws the sample, or the preconditioner's sketch, from this instead of by leverage or by sparse signs. */
    public LeastSquares sketcher(Sketcher source) {
        return with(copy -> copy.sketcher = Objects.requireNonNull(source, "sketcher"));
    }

    /** Whether a sampled fit is compared with the best one, which takes a full solve. It is by default. */
    public LeastSquares verify(boolean on) {
        return with(copy -> copy.verifies = on);
    }

    /** Sets the random seed, which determines the result. */
    public LeastSquares seed(long value) {
        return with(copy -> copy.seed = value);
    }

    /** Sets the threads and the progress listener to run with. */
    public LeastSquares execution(Execution where) {
        return with(copy -> copy.execution = Objects.requireNonNull(where, "execution"));
    }

    /** Solves for one response, which has an entry for each row. */
    public Fit solve(MatrixView matrix, double[] response) {
        Checks.equal(matrix.rows(), response.length, "the length of the response");
        int bad = Checks.firstNonFinite(response);
        if (bad >= 0) {
            throw new IllegalArgumentException("entry " + bad + " of the response is " + response[bad]);
        }
        Operand operand = Operand.of(matrix);
        if (intercept && lambda > 0) {
            return solveCentered(operand.toDense(), new Dense(response.length, 1, response.clone()));
        }
        return fit(new Problem(intercept ? Designs.withIntercept(operand) : operand, response, lambda, execution));
    }

    private Fit solveCentered(Dense matrix, Dense response) {
        double[] means = Designs.center(matrix);
        double level = Designs.center(response)[0];
        return fit(new Problem(matrix.view(), response.data, lambda, execution)).withIntercept(level, means);
    }

    private Fit fit(Problem problem) {
        return switch (method) {
            case QR -> measured(problem, DirectSolver.qr(problem), 1);
            case SVD -> measured(problem, DirectSolver.svd(problem), 1);
            case CHOLESKY -> measured(problem, DirectSolver.cholesky(problem), 1);
            case PRECONDITIONED ->
                measured(
                        problem,
                        RefiningSolver.preconditioned(
                                problem, sketcher != null ? sketcher : SparseSigns::embedding, seed),
                        1);
            case SAMPLED -> sampled(problem);
        };
    }

    private Fit sampled(Problem problem) {
        Sketcher source = sketcher != null
                ? sketcher
                : Sketcher.sampling(
                        Leverage.approximateRidge(lambda, 2).seed(seed).execution(execution), RowSampler.exactSize());
        int n = problem.matrix.columns();
        double size = rows != AUTOMATIC ? rows : Math.ceil(2 * n * Math.log(n + 1.0) + 2 * n / epsilon + 16);
        double least = verifies
                ? problem.cost(RefiningSolver.preconditioned(problem, SparseSigns::embedding, seed).x)
                : Double.NaN;
        // This floor keeps the ratio for two exact fits from being a ratio of rounding errors.
        double rounding = Math.max(Double.MIN_NORMAL, 1e-12 * Vectors.norm(problem.response));
        for (int attempt = 0; size < problem.matrix.rows(); attempt++, size *= 2) {
            Sketch sketch = source.draw(problem.matrix, (int) size, Seeds.derive(seed, attempt));
            Solution small = sketch.size() == 0
                    ? new Solution(new double[n], "qr", 0, 0, 0)
                    : DirectSolver.qr(problem.sketched(sketch));
            double ratio = Math.max(1, problem.cost(small.x) / Math.max(least, rounding));
            if (rows != AUTOMATIC || !verifies || ratio <= 1 + epsilon) {
                return measured(problem, new Solution(small.x, "sampled", small.rank, sketch.size(), 0), ratio);
            }
        }
        return measured(problem, DirectSolver.qr(problem), 1);
    }

    private Fit measured(Problem problem, Solution solution, double ratio) {
        Operand response = problem.responseColumn().view();
        Operand unexplained = intercept ? Designs.centered(response) : response;
        return new Fit(
                solution,
                Vectors.norm(problem.residual(solution.x)),
                ratio,
                unexplained.transpose().frobeniusNorm());
    }

    private LeastSquares with(Consumer<LeastSquares> change) {
        LeastSquares copy = new LeastSquares(method);
        copy.rows = rows;
        copy.epsilon = epsilon;
        copy.lambda = lambda;
        copy.intercept = intercept;
        copy.verifies = verifies;
        copy.sketcher = sketcher;
        copy.seed = seed;
        copy.execution = execution;
        change.accept(copy);
        return copy;
    }

    public long seed() {
        return seed;
    }

    public Execution execution() {
        return execution;
    }
}
