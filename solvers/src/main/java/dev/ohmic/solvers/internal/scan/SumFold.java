package dev.ohmic.solvers.internal.scan;

import dev.ohmic.sparsify.pass.EdgePass;

/** A fold whose state is an array of sums. */
public interface SumFold extends EdgePass<double[]> {
    @Override
    default double[] merge(double[] earlier, double[] later) {
        for (int at = 0; at < earlier.length; at++) {
            earlier[at] += later[at];
        }
        return earlier;
    }
}
