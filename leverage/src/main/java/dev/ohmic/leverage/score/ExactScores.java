package dev.ohmic.leverage.score;

import dev.ohmic.graph.run.Execution;
import dev.ohmic.leverage.internal.Checks;
import dev.ohmic.leverage.internal.Dense;
import dev.ohmic.leverage.internal.Operand;
import dev.ohmic.leverage.internal.Qr;
import dev.ohmic.leverage.internal.Range;
import dev.ohmic.leverage.internal.Ridge;
import dev.ohmic.leverage.internal.TopSvd;
import dev.ohmic.leverage.internal.Vectors;
import dev.ohmic.leverage.internal.Whitening;

/** Scores from a factorization of the whole matrix. */
final class ExactScores {
    private ExactScores() {}

    static LeverageScores of(Operand matrix, double lambda, Execution execution) {
        if (lambda == 0) {
            Range range = Range.of(matrix, execution);
            return LeverageScores.exact(range.scores(execution), range.rank());
        }
        return matrix.rows() < matrix.columns()
                ? wideRidge(matrix, lambda, execution)
                : tallRidge(matrix, lambda, execution);
    }

    private static LeverageScores tallRidge(Operand matrix, double lambda, Execution execution) {
        Dense triangle = Qr.triangle(matrix, execution);
        Whitening plain = new Whitening(triangle, matrix.rows());
        Dense map = Ridge.map(triangle, plain, lambda, matrix.rows());
        double[] scores = Vectors.map(Range.squaredRowNorms(matrix, map, execution), score -> Math.min(1, score));
        return LeverageScores.exact(scores, plain.rank());
    }

    /** The scores do not change in an orthonormal basis of the row space, and there the matrix is tall. */
    private static LeverageScores wideRidge(Operand matrix, double lambda, Execution execution) {
        Range rowSpace = Range.of(matrix.transpose(), execution);
        if (rowSpace.rank() == 0) {
            return LeverageScores.exact(new double[matrix.rows()], 0);
        }
        Operand reduced = matrix.times(rowSpace.basis(execution), execution).view();
        return LeverageScores.exact(tallRidge(reduced, lambda, execution).values(), rowSpace.rank());
    }

    static LeverageScores ofTop(Operand matrix, int k, TopSvd top, Execution execution) {
        int smaller = Math.min(matrix.rows(), matrix.columns());
        if ((top.rank() < k || k == smaller) && smaller <= Checks.MAX_DIMENSION && top.residual == 0) {
            // The whole range was asked for. The SVD may have dropped directions that are small only through bad
            // scaling.
            Range range = Range.of(matrix, execution);
            if (range.rank() <= k) {
                return new LeverageScores(range.scores(execution), range.rank(), 1, 0, 1, 0);
            }
        }
        double[] scores = Vectors.map(top.svd.left.squaredRowNorms(), score -> Math.min(1, score));
        return new LeverageScores(
                scores, top.rank(), top.residual == 0 ? 1 : Double.POSITIVE_INFINITY, top.angle(), top.gap(), top.tail);
    }
}
