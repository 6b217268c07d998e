package dev.ohmic.leverage.regression;

import dev.ohmic.leverage.internal.Checks;
import dev.ohmic.leverage.internal.Dense;
import dev.ohmic.leverage.internal.Operand;
import dev.ohmic.leverage.internal.Range;
import dev.ohmic.leverage.internal.Vectors;
import java.util.Arrays;
import java.util.function.Function;

/** Least squares by factoring the whole matrix. */
final class DirectSolver {
    /**
     * If a squared pivot is under this share of its diagonal entry, the normal equations are too ill-conditioned to
     * use.
     */
    private static final double LEAST_PIVOT = 1e-11;

    private DirectSolver() {}

    static Solution qr(Problem problem) {
        return solve(problem, "qr", Triangle::solve);
    }

    static Solution svd(Problem problem) {
        return solve(problem, "svd", Triangle::solveBySvd);
    }

    private static Solution solve(Problem problem, String method, Function<Triangle, double[]> finish) {
        int rows = problem.matrix.rows();
        if (!problem.isWide()) {
            Triangle triangle = Triangle.of(problem);
            return new Solution(finish.apply(triangle), method, triangle.rank, rows, 0);
        }
        Solution shortest = inRowSpace(problem, method, finish);
        if (!problem.isWideAndGraded()) {
            return shortest;
        }
        // The columns are equilibrated, because rounding error in large dependent columns could otherwise swamp the
        // small ones.
        double[] factors = Vectors.map(problem.matrix.transpose().rowNorms(), Vectors::inverseScale);
        Solution level =
                inRowSpace(problem.with(problem.matrix.scaled(Vectors.filled(rows, 1), factors)), method, finish);
        double[] x = new Dense(factors.length, 1, level.x).scaleRows(factors).data;
        boolean spoilt = shortest.rank != level.rank
                || Math.abs(problem.cost(shortest.x) - problem.cost(x)) > 1e-10 * Vectors.norm(problem.response);
        return spoilt ? level.with(x, 0) : shortest;
    }

    /** The minimum-norm solution lies in the row space, and in a basis of that space the problem is tall. */
    private static Solution inRowSpace(Problem problem, String method, Function<Triangle, double[]> finish) {
        Dense basis = Range.of(problem.matrix.transpose(), problem.execution).basis(problem.execution);
        if (basis.columns == 0) {
            return new Solution(new double[basis.rows], method, 0, problem.matrix.rows(), 0);
        }
        Solution reduced = solve(
                problem.with(problem.matrix.times(basis, problem.execution).view()), method, finish);
        return reduced.with(basis.times(reduced.x), 0);
    }

    /** Solves the normal equations with iterative refinement, and falls back to QR where they break down. */
    static Solution cholesky(Problem problem) {
        Operand tall = problem.isWide() ? problem.matrix.transpose() : problem.matrix;
        int n = tall.columns();
        Checks.factorable(tall.rows(), n);
        double[] gram = tall.sumBlocks(
                n * n,
                problem.execution,
                (from, to, sum) -> Vectors.add(1, tall.block(from, to).gram().data, sum));
        Dense factor = new Dense(n, n, gram).beside(new Dense(n, 1));
        for (int j = 0; j < n; j++) {
            problem.execution.checkInterrupt();
            double diagonal = factor.get(j, j);
            for (int i = 0; i <= j; i++) {
                double rest = factor.get(i, j) - Vectors.dot(factor.data, i * n, factor.data, j * n, i);
                if (i == j && !(rest > Math.max(LEAST_PIVOT * diagonal, 1e-280) && rest < 1e280)) {
                    return qr(problem);
                }
                factor.set(i, j, i == j ? Math.sqrt(rest) : rest / factor.get(i, i));
            }
            Arrays.fill(factor.data, j * n + j + 1, (j + 1) * n, 0);
        }
        return new RefiningSolver(problem, new Triangle(factor, tall.rows(), problem.lambda))
                .solve("cholesky", tall.rows());
    }
}
