package dev.ohmic.leverage.regression;

import dev.ohmic.graph.run.Execution;
import dev.ohmic.leverage.Sketch;
import dev.ohmic.leverage.internal.Dense;
import dev.ohmic.leverage.internal.Operand;
import dev.ohmic.leverage.internal.Range;
import dev.ohmic.leverage.internal.Vectors;

/** Minimize |Ax - b|^2 + lambda |x|^2. */
final class Problem {
    final Operand matrix;
    final double[] response;
    final double lambda;
    final Execution execution;

    Problem(Operand matrix, double[] response, double lambda, Execution execution) {
        this.matrix = matrix;
        this.response = response;
        this.lambda = lambda;
        this.execution = execution;
    }

    boolean isWide() {
        return matrix.rows() < matrix.columns();
    }

    /**
     * Whether the problem is wide, has no ridge and has badly scaled columns, which makes its minimum-norm solution
     * sensitive to rounding.
     */
    boolean isWideAndGraded() {
        return lambda == 0 && isWide() && Range.isGraded(matrix.transpose());
    }

    Dense responseColumn() {
        return new Dense(response.length, 1, response);
    }

    Problem with(Operand other) {
        return new Problem(other, response, lambda, execution);
    }

    Problem sketched(Sketch sketch) {
        return new Problem(
                Dense.of(sketch.apply(matrix, execution)).view(),
                sketch.apply(responseColumn().view(), execution).getData(),
                lambda,
                execution);
    }

    /** Returns the residual b - Ax. */
    double[] residual(double[] x) {
        double[] residual = Vectors.scale(-1, matrix.times(x, execution));
        Vectors.add(1, response, residual);
        return residual;
    }

    /** Returns the square root of the objective. */
    double cost(double[] x) {
        return Math.hypot(Vectors.norm(residual(x)), Math.sqrt(lambda) * Vectors.norm(x));
    }
}
