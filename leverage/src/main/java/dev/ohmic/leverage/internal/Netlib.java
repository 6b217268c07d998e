package dev.ohmic.leverage.internal;

import com.github.fommil.netlib.BLAS;
import com.github.fommil.netlib.LAPACK;
import dev.ohmic.graph.run.AccuracyException;
import org.netlib.blas.Dgemm;
import org.netlib.blas.Dsyrk;
import org.netlib.lapack.Dgeqp3;
import org.netlib.lapack.Dgeqrf;
import org.netlib.lapack.Dgesdd;
import org.netlib.lapack.Dlamch;
import org.netlib.lapack.Dorgqr;
import org.netlib.lapack.Dsyevd;
import org.netlib.util.intW;

/**
 * Wraps every call to BLAS and LAPACK. They exit the JVM on an illegal size and can hang on NaN, so both are rejected
 * here.
 *
 * <p>It uses the provider behind MTJ if one is named, and otherwise calls the Java translation directly, since merely
 * loading netlib-java without a provider logs warnings.
 */
final class Netlib {
    private static final int PANEL = 64;

    static {
        // The first call of dlamch initialises static fields, so it must not run on two threads at once.
        Dlamch.dlamch("E");
    }

    private Netlib() {}

    private static boolean blasNamed() {
        return System.getProperty("com.github.fommil.netlib.BLAS") != null;
    }

    private static boolean lapackNamed() {
        return System.getProperty("com.github.fommil.netlib.LAPACK") != null;
    }

    static Dense product(Dense a, boolean transposeA, Dense b, boolean transposeB) {
        return product(
                a,
                transposeA,
                b,
                transposeB,
                new Dense(transposeA ? a.columns : a.rows, transposeB ? b.rows : b.columns));
    }

    /** Overwrites c, which has the shape of the product. */
    static Dense product(Dense a, boolean transposeA, Dense b, boolean transposeB, Dense c) {
        int m = c.rows;
        int k = transposeA ? a.rows : a.columns;
        int n = c.columns;
        Checks.equal(k, transposeB ? b.columns : b.rows, "the inner dimension of a product");
        if (m == 0 || n == 0 || k == 0) {
            return c;
        }
        String formA = transposeA ? "T" : "N";
        String formB = transposeB ? "T" : "N";
        if (blasNamed()) {
            BLAS.getInstance().dgemm(formA, formB, m, n, k, 1, a.data, a.rows, b.data, b.rows, 0, c.data, m);
        } else {
            Dgemm.dgemm(formA, formB, m, n, k, 1, a.data, 0, a.rows, b.data, 0, b.rows, 0, c.data, 0, m);
        }
        return c;
    }

    static Dense gram(Dense a) {
        int n = a.columns;
        Dense c = new Dense(n, n);
        if (a.data.length == 0) {
            return c;
        }
        if (blasNamed()) {
            BLAS.getInstance().dsyrk("U", "T", n, a.rows, 1, a.data, a.rows, 0, c.data, n);
        } else {
            Dsyrk.dsyrk("U", "T", n, a.rows, 1, a.data, 0, a.rows, 0, c.data, 0, n);
        }
        for (int j = 0; j < n; j++) {
            for (int i = 0; i < j; i++) {
                c.set(j, i, c.get(i, j));
            }
        }
        return c;
    }

    /** Computes a Householder QR in place, and returns the scalar factors of the reflectors. */
    static double[] qr(Dense a, boolean pivoting) {
        double[] tau = new double[Math.min(a.rows, a.columns)];
        if (tau.length == 0) {
            return tau;
        }
        double[] data = Checks.noOverflow(a.data);
        double[] work = new double[Checks.entries(a.columns + 1, PANEL)];
        intW info = new intW(0);
        if (pivoting) {
            Dgeqp3.dgeqp3(
                    a.rows, a.columns, data, 0, a.rows, new int[a.columns], 0, tau, 0, work, 0, work.length, info);
        } else if (lapackNamed()) {
            LAPACK.getInstance().dgeqrf(a.rows, a.columns, data, a.rows, tau, work, work.length, info);
        } else {
            Dgeqrf.dgeqrf(a.rows, a.columns, data, 0, a.rows, tau, 0, work, 0, work.length, info);
        }
        check(info, "QR");
        return tau;
    }

    /** The thin Q of a matrix that {@link #qr} has factored. */
    static Dense formQ(Dense factored, double[] tau) {
        int k = tau.length;
        Dense q = k == factored.columns ? factored : factored.columnRange(0, k);
        if (k == 0) {
            return q;
        }
        double[] work = new double[k * PANEL];
        intW info = new intW(0);
        if (lapackNamed()) {
            LAPACK.getInstance().dorgqr(q.rows, k, k, q.data, q.rows, tau, work, work.length, info);
        } else {
            Dorgqr.dorgqr(q.rows, k, k, q.data, 0, q.rows, tau, 0, work, 0, work.length, info);
        }
        check(info, "QR");
        return q;
    }

    /** Returns the singular values and overwrites a. It also fills the thin factors, unless they are empty. */
    static double[] svd(Dense a, Dense u, Dense vt) {
        int m = a.rows;
        int n = a.columns;
        int k = Math.min(m, n);
        Checks.factorable(m, n);
        double[] s = new double[k];
        if (k == 0) {
            return s;
        }
        boolean vectors = u.data.length > 0;
        String job = vectors ? "S" : "N";
        double[] data = Checks.noOverflow(a.data);
        double[] left = vectors ? u.data : new double[1];
        double[] right = vectors ? vt.data : new double[1];
        double[] work = new double[(vectors ? 7 * k * k : 0) + 3 * PANEL * k + Math.max(m, n) + 1024];
        int[] iwork = new int[8 * k];
        intW info = new intW(0);
        if (lapackNamed()) {
            LAPACK.getInstance().dgesdd(job, m, n, data, m, s, left, m, right, k, work, work.length, iwork, info);
        } else {
            Dgesdd.dgesdd(job, m, n, data, 0, m, s, 0, left, 0, m, right, 0, k, work, 0, work.length, iwork, 0, info);
        }
        check(info, "singular value decomposition");
        return s;
    }

    /**
     * Returns the eigenvalues of a symmetric matrix, least first. If asked, it overwrites the matrix with the
     * eigenvectors.
     */
    static double[] eigen(Dense a, boolean vectors) {
        int n = a.rows;
        Checks.factorable(n, n);
        double[] w = new double[n];
        if (n == 0) {
            return w;
        }
        String job = vectors ? "V" : "N";
        double[] data = Checks.noOverflow(a.data);
        double[] work = new double[(vectors ? 2 * n * n : 0) + PANEL * n + 1];
        int[] iwork = new int[5 * n + 3];
        intW info = new intW(0);
        if (lapackNamed()) {
            LAPACK.getInstance().dsyevd(job, "L", n, data, n, w, work, work.length, iwork, iwork.length, info);
        } else {
            Dsyevd.dsyevd(job, "L", n, data, 0, n, w, 0, work, 0, work.length, iwork, 0, iwork.length, info);
        }
        check(info, "eigendecomposition");
        return w;
    }

    private static void check(intW info, String what) {
        if (info.val != 0) {
            throw new AccuracyException(
                    "LAPACK's " + what + " failed with code " + info.val, Double.POSITIVE_INFINITY, Math.ulp(1.0));
        }
    }
}
