package dev.ohmic.testkit;

/** The lower triangular C with M = CC', for a well-conditioned positive definite M. */
final class Cholesky {
    private final double[][] lower;

    Cholesky(double[][] matrix) {
        int n = matrix.length;
        lower = new double[n][];
        for (int i = 0; i < n; i++) {
            lower[i] = new double[i + 1];
            for (int j = 0; j <= i; j++) {
                double rest = matrix[i][j] - Vectors.dot(lower[j], lower[i]);
                lower[i][j] = i == j ? Math.sqrt(rest) : rest / lower[j][j];
            }
        }
    }

    /** Solves Cx = b. */
    double[] forward(double[] b) {
        double[] x = new double[b.length];
        for (int i = 0; i < b.length; i++) {
            x[i] = (b[i] - Vectors.dot(lower[i], x)) / lower[i][i];
        }
        return x;
    }

    /** Solves C'x = b. */
    double[] backward(double[] b) {
        double[] rest = b.clone();
        double[] x = new double[b.length];
        for (int i = b.length - 1; i >= 0; i--) {
            x[i] = rest[i] / lower[i][i];
            Vectors.addMultiple(rest, -x[i], lower[i]);
        }
        return x;
    }

    /** Returns C'x, whose Euclidean norm is the M-norm of x. */
    double[] transposeTimes(double[] x) {
        double[] product = new double[x.length];
        for (int i = 0; i < x.length; i++) {
            Vectors.addMultiple(product, x[i], lower[i]);
        }
        return product;
    }
}
