package dev.ohmic.leverage.regression;

import dev.ohmic.leverage.Sketch;
import dev.ohmic.leverage.internal.Checks;
import dev.ohmic.leverage.internal.Dense;
import dev.ohmic.leverage.internal.Operand;
import dev.ohmic.leverage.internal.Range;
import dev.ohmic.leverage.internal.Svd;
import dev.ohmic.leverage.internal.Vectors;
import dev.ohmic.leverage.internal.Whitening;
import dev.ohmic.leverage.sketch.Sketcher;
import org.jspecify.annotations.Nullable;

/**
 * Solves least squares to full accuracy from an approximate QR factor R. With B the taller of A and A', that factor
 * gives a preconditioner T for which T'(B'B + lambda I)T is near the identity. Conjugate gradients on that system take
 * the steps of LSQR, in one pass over the matrix each, and iterative refinement makes them as accurate as QR (Epperly,
 * Meier and Nakatsukasa). If the preconditioner proves poor, it falls back to QR.
 */
final class RefiningSolver {
    private static final double EPSILON = Math.ulp(1.0);
    private static final int MAX_ROUNDS = 6;
    private static final int MAX_STEPS = 200;

    private final Problem problem;
    private final Triangle triangle;
    private final Operand tall;
    private final Dense map;
    private final double[] scratch;
    private int iterations;

    RefiningSolver(Problem problem, Triangle triangle) {
        this.problem = problem;
        this.triangle = triangle;
        tall = problem.isWide() ? problem.matrix.transpose() : problem.matrix;
        map = triangle.whitening.map;
        scratch = new double[tall.rows()];
    }

    /**
     * Preconditions with the factor R of a sketch, whose size balances the cost of factoring against that of iterating.
     */
    static Solution preconditioned(Problem problem, Sketcher sketcher, long seed) {
        Problem source = problem.isWide()
                ? new Problem(
                        problem.matrix.transpose(),
                        new double[problem.matrix.columns()],
                        problem.lambda,
                        problem.execution)
                : problem;
        int m = source.matrix.rows();
        int n = source.matrix.columns();
        Checks.factorable(m, n);
        int rows = (int) Math.max(4L * n + 32, Math.min(Math.min(200L * n + 1000, m / 16), 40L * m / n));
        if (rows < m) {
            Sketch sketch = sketcher.draw(source.matrix, rows, seed);
            if (sketch.size() == 0) {
                return DirectSolver.qr(problem);
            }
            source = source.sketched(sketch);
        }
        return new RefiningSolver(problem, Triangle.of(source)).solve("preconditioned", source.matrix.rows());
    }

    Solution solve(String method, int factoredRows) {
        if (problem.isWideAndGraded() || !nullSpaceIsTrue()) {
            return DirectSolver.qr(problem);
        }
        double[] x = problem.isWide() ? solveWide() : solveTall();
        return x == null ? DirectSolver.qr(problem) : new Solution(x, method, triangle.rank, factoredRows, iterations);
    }

    /**
     * Checks the sketch's null space against the matrix, because the iteration cannot detect a direction that the
     * sketch lost.
     */
    private boolean nullSpaceIsTrue() {
        Whitening whitening = triangle.whitening;
        if (whitening.discarded.columns == 0) {
            return true;
        }
        if (whitening.rank() == 0 || problem.lambda > 0) {
            return false;
        }
        Dense directions = whitening.discarded.copy().scaleRows(whitening.columnFactors);
        double[] lengths = tall.transpose().rowNorms();
        for (int j = 0; j < lengths.length; j++) {
            if (lengths[j] > 0 && lengths[j] * whitening.columnFactors[j] < 1e-3) {
                return false;
            }
        }
        double lost = Math.sqrt(Vectors.sum(Range.squaredRowNorms(tall, directions, problem.execution)));
        return lost <= 8 * whitening.svd.values[0] * Svd.tolerance(tall.rows(), tall.columns());
    }

    private double @Nullable [] solveTall() {
        double[] x = triangle.solve();
        double previous = Double.POSITIVE_INFINITY;
        for (int round = 0; ; round++) {
            double[] descent = Vectors.scale(-1, gradient(x, problem.response));
            double error = Vectors.norm(descent);
            double residual = Vectors.norm(scratch);
            double rounding = EPSILON * (triangle.levelNorm(x) + residual);
            if (error <= 4 * rounding || error > previous / 4 || round == MAX_ROUNDS) {
                double attainable = rounding + EPSILON * triangle.whitening.condition() * residual;
                return error <= 1024 * attainable ? triangle.shortest(x) : null;
            }
            Vectors.add(1, map.times(conjugateGradients(descent, rounding)), x);
            previous = error;
        }
    }

    /** Solves a wide problem with x = A'y throughout, which makes x the minimum-norm solution. */
    private double @Nullable [] solveWide() {
        Dense unreachable = Triangle.nullBasis(triangle.whitening);
        double[] x = new double[tall.rows()];
        double[] y = new double[tall.columns()];
        double previous = Double.POSITIVE_INFINITY;
        for (int round = 0; ; round++) {
            double[] residual = problem.residual(x);
            Vectors.add(-problem.lambda, y, residual);
            Vectors.add(-1, unreachable.times(unreachable.transposeTimes(residual)), residual);
            double[] descent = map.transposeTimes(residual);
            double error = Vectors.norm(descent);
            double rounding =
                    EPSILON * Math.max(error, Math.hypot(Vectors.norm(x), Math.sqrt(problem.lambda) * Vectors.norm(y)));
            if (error <= 4 * rounding || error > previous / 4 || round == MAX_ROUNDS) {
                return error <= 1024 * rounding * triangle.whitening.condition() ? x : null;
            }
            double[] step = map.times(conjugateGradients(descent, rounding));
            Vectors.add(1, step, y);
            Vectors.add(1, tall.times(step, problem.execution), x);
            previous = error;
        }
    }

    /** Returns the preconditioned gradient T'(B'(Bx - b) + lambda x), and leaves Bx - b in the scratch array. */
    private double[] gradient(double[] x, double @Nullable [] b) {
        double[] sum = tall.sumBlocks(
                x.length, problem.execution, (from, to, part) -> tall.addGradient(from, to, x, b, scratch, part));
        Vectors.add(problem.lambda, x, sum);
        return map.transposeTimes(sum);
    }

    private double[] conjugateGradients(double[] rightSide, double tolerance) {
        double length = Vectors.norm(rightSide);
        double[] residual = Vectors.map(rightSide, value -> value / length);
        double[] direction = residual.clone();
        double[] solution = new double[residual.length];
        // One round of refinement cannot be more accurate than a product with the preconditioned operator.
        double goal = Math.max(tolerance / length, EPSILON * triangle.whitening.condition());
        double squared = 1;
        for (int step = 0; step < MAX_STEPS && Math.sqrt(squared) > goal; step++, iterations++) {
            problem.execution.report(
                    "iterating", Math.round(100 * Math.max(0, Math.log(squared) / Math.log(goal) / 2)), 100);
            double[] image = gradient(map.times(direction), null);
            double stride = squared / Vectors.dot(direction, image);
            Vectors.add(stride, direction, solution);
            Vectors.add(-stride, image, residual);
            double next = Vectors.dot(residual, residual);
            Vectors.add(1, residual, Vectors.scale(next / squared, direction));
            squared = next;
        }
        return Vectors.scale(length, solution);
    }
}
