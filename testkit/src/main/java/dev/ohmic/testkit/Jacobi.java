package dev.ohmic.testkit;

/**
 * One-sided Jacobi rotations. If the vectors are well conditioned after scaling, their final norms are the singular
 * values to high relative accuracy, however small those are (Demmel and Veselic 1992).
 */
final class Jacobi {
    private static final int MAX_SWEEPS = 100;

    private Jacobi() {}

    /** Rotates independent vectors, in place, until they are orthogonal. */
    static void orthogonalize(double[][] vectors) {
        for (int sweep = 0; sweep < MAX_SWEEPS; sweep++) {
            boolean rotated = false;
            for (int i = 0; i < vectors.length; i++) {
                for (int j = 0; j < i; j++) {
                    rotated |= rotate(vectors[j], vectors[i]);
                }
            }
            if (!rotated) {
                return;
            }
        }
        throw new IllegalStateException("the eigenvalues did not converge in " + MAX_SWEEPS + " sweeps");
    }

    private static boolean rotate(double[] x, double[] y) {
        double xx = 0;
        double yy = 0;
        double xy = 0;
        for (int i = 0; i < x.length; i++) {
            xx += x[i] * x[i];
            yy += y[i] * y[i];
            xy += x[i] * y[i];
        }
        if (Math.abs(xy) <= (x.length + 4) * 0x1p-52 * Math.sqrt(xx) * Math.sqrt(yy)) {
            return false;
        }
        double cotangent = (yy - xx) / (2 * xy);
        double tangent = Math.copySign(1, cotangent) / (Math.abs(cotangent) + Math.hypot(1, cotangent));
        double cosine = 1 / Math.hypot(1, tangent);
        double sine = cosine * tangent;
        for (int i = 0; i < x.length; i++) {
            double old = x[i];
            x[i] = cosine * old - sine * y[i];
            y[i] = sine * old + cosine * y[i];
        }
        return true;
    }
}
