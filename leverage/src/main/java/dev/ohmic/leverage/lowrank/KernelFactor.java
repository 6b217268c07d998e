package dev.ohmic.leverage.lowrank;

import dev.ohmic.leverage.internal.Dense;
import no.uib.cipr.matrix.DenseMatrix;

/** A Nystrom approximation C W+ C', held as FF'. */
public final class KernelFactor {
    private final Selection columns;
    private final Dense factor;
    private final double spectralError;

    KernelFactor(Selection columns, Dense factor, double spectralError) {
        this.columns = columns;
        this.factor = factor;
        this.spectralError = spectralError;
    }

    /** The columns chosen. */
    public Selection columns() {
        return columns;
    }

    /** F, whose rows are features with the approximate kernel as their inner products. */
    public DenseMatrix factor() {
        return factor.copy().toMtj();
    }

    /** The two-norm of K - FF', measured by Lanczos iteration: at most 3% low, except with probability 1e-6. */
    public double spectralError() {
        return spectralError;
    }

    @Override
    public String toString() {
        return "KernelFactor[" + columns.size() + " columns, spectral error " + spectralError + "]";
    }
}
