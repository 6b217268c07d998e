package dev.ohmic.leverage.internal;

/** Represents a ridge penalty as extra rows of the matrix. */
public final class Ridge {
    private Ridge() {}

    /** Returns the QR factor R of [A; sqrt(lambda) I], given that of A. Columns after the penalized ones get zeros. */
    public static Dense augment(Dense triangle, int penalized, double lambda) {
        if (lambda == 0) {
            return triangle;
        }
        double root = Math.sqrt(lambda);
        Dense penalty = Dense.of(penalized, triangle.columns, (row, column) -> row == column ? root : 0);
        // Householder QR keeps rows of small norm accurate only if those of large norm come first.
        Dense stack = triangle.above(penalty);
        double[] lengths = stack.columnRange(0, penalized).view().rowNorms();
        return Qr.triangle(stack.view().gather(Vectors.descendingOrder(lengths)));
    }

    /** Whether the penalty is smaller than the rounding error in the directions of A's null space. */
    public static boolean isLostInRounding(Dense triangle, double lambda) {
        return lambda > 0 && Math.sqrt(lambda) < 1e-8 * Vectors.norm(triangle.data);
    }

    /**
     * Returns a matrix T for which the squared row norms of AT are the ridge scores, given A's QR factor R and its
     * whitening.
     */
    public static Dense map(Dense triangle, Whitening plain, double lambda, int rows) {
        int n = triangle.columns;
        if (plain.rank() == n || !isLostInRounding(triangle, lambda)) {
            return new Whitening(augment(triangle, n, lambda), rows).map;
        }
        // With A = UC, the scores are those of U times the top rows of the Q of [C; sqrt(lambda) I].
        Dense penalty = Dense.identity(n).scaleColumns(Vectors.filled(n, Math.sqrt(lambda)));
        Dense q =
                Qr.orthonormalizeGraded(plain.svd.left.transposeTimes(triangle).above(penalty));
        return plain.map.times(q.view().block(0, plain.rank()));
    }
}
