package dev.ohmic.leverage.regression;

import dev.ohmic.leverage.internal.Dense;
import dev.ohmic.leverage.internal.Qr;
import dev.ohmic.leverage.internal.Ridge;
import dev.ohmic.leverage.internal.Vectors;
import dev.ohmic.leverage.internal.Whitening;
import java.util.Arrays;

/** A tall problem reduced by QR to n equations Rx = c, ridge included. */
final class Triangle {
    /**
     * The projection to the minimum-norm solution may change Rx by this many units in the last place of the
     * equilibrated norm of x.
     */
    private static final double MAX_GROWTH = 1e6;

    final Whitening whitening;
    /** The rank of the matrix itself, which a ridge does not raise. */
    final int rank;

    private final Dense r;
    private final double[] c;

    /** Takes the QR factor R of [A b]. */
    Triangle(Dense joint, int rows, double lambda) {
        int n = joint.columns - 1;
        Dense penalized = Ridge.augment(joint, n, lambda);
        r = square(penalized, n);
        c = Arrays.copyOf(penalized.column(n), n);
        whitening = new Whitening(r, rows);
        rank = lambda == 0 ? whitening.rank() : new Whitening(square(joint, n), rows).rank();
    }

    static Triangle of(Problem problem) {
        Dense joint = Qr.triangle(problem.matrix, problem.responseColumn(), problem.execution);
        return new Triangle(joint, problem.matrix.rows(), problem.lambda);
    }

    private static Dense square(Dense triangle, int n) {
        return Dense.of(n, n, (row, column) -> row < triangle.rows ? triangle.get(row, column) : 0);
    }

    /** Solves by back substitution if the rank is full, and otherwise by the SVD. */
    double[] solve() {
        if (whitening.rank() < r.columns) {
            return solveBySvd();
        }
        double[] x = c.clone();
        for (int j = x.length - 1; j >= 0; j--) {
            x[j] /= r.get(j, j);
            Vectors.add(-x[j], r.data, j * r.rows, x, 0, j);
        }
        return x;
    }

    double[] solveBySvd() {
        return shortest(whitening.map.times(whitening.svd.left.transposeTimes(c)));
    }

    /** Removes the part in the null space, unless the columns' scales differ so much that this would spoil the fit. */
    double[] shortest(double[] x) {
        if (whitening.discarded.columns == 0) {
            return x;
        }
        Dense nullSpace = nullBasis(whitening);
        double[] projected = x.clone();
        Vectors.add(-1, nullSpace.times(nullSpace.transposeTimes(x)), projected);
        double[] shift = r.times(projected);
        Vectors.add(-1, r.times(x), shift);
        boolean harmless = Vectors.norm(shift) <= MAX_GROWTH * Math.ulp(levelNorm(x));
        return harmless ? projected : x;
    }

    /**
     * Returns an orthonormal basis of the null space. A coordinate in which it has only rounding error is set to zero.
     */
    static Dense nullBasis(Whitening whitening) {
        double[] lengths = whitening.discarded.view().rowNorms();
        double noise = Math.min(1e-8, 64 * Math.ulp(whitening.condition()));
        double[] factors = new double[lengths.length];
        Arrays.setAll(factors, j -> lengths[j] > noise ? whitening.columnFactors[j] : 0);
        return Qr.orthonormalizeGraded(whitening.discarded.copy().scaleRows(factors));
    }

    /** Returns the norm that x has when the columns are equilibrated. */
    double levelNorm(double[] x) {
        double[] level = new double[x.length];
        Arrays.setAll(level, j -> x[j] / whitening.columnFactors[j]);
        return Vectors.norm(level);
    }
}
