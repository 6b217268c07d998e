package dev.ohmic.leverage.internal.openblas;

import org.bytedeco.openblas.global.openblas;

/** Loads the native library. */
public final class OpenBlasLibrary {
    /** The code for column-major storage in CBLAS and LAPACKE. */
    static final int BY_COLUMNS = 102;

    private OpenBlasLibrary() {}

    /** Throws a {@link LinkageError} if the jars are absent or do not suit this machine. */
    public static void load() {
        // A native call comes first, because setting the threads would only log a failure to load, and not throw it.
        openblas.LAPACKE_get_nancheck();
        openblas.blas_set_num_threads(1);
    }

    /** Whether a call of about a times b times c operations is worth copying its arrays to native memory and back. */
    static boolean worthwhile(int a, int b, int c) {
        return (double) a * b * c >= 4096;
    }
}
