package dev.ohmic.solvers.internal.precondition;

import dev.ohmic.solvers.internal.Policy;
import dev.ohmic.solvers.internal.kernel.Blocks;

/** A fixed positive semidefinite M, near a Laplacian and with its null space, that is cheap to solve with. Immutable. */
public interface ApproximateInverse {
    /** Solves with M in a workspace of its own, so one thread at a time may use it. */
    interface Application {
        /** Sets z to a solution of M z = r, where r sums to zero on each component. */
        void solve(double[] r, double[] z);
    }

    /** The name by which results report it. */
    String name();

    Application on(Blocks blocks);

    /** The iterations after which building a stronger one would have been cheaper, for one solve or for a series. */
    default int patience(boolean inSeries) {
        return inSeries ? Policy.PATIENCE_IN_SERIES : Policy.PATIENCE;
    }

    /** Whether much of an application runs on one thread, so that several blocks are best solved side by side. */
    default boolean isSequential() {
        return false;
    }
}
