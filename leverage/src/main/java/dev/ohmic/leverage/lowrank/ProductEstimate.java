package dev.ohmic.leverage.lowrank;

import dev.ohmic.leverage.internal.Dense;
import no.uib.cipr.matrix.DenseMatrix;

/** An estimate of a matrix product. */
public final class ProductEstimate {
    private final Dense matrix;
    private final Residual residual;

    ProductEstimate(Dense matrix, Residual residual) {
        this.matrix = matrix;
        this.residual = residual;
    }

    /** The estimate. */
    public DenseMatrix toMatrix() {
        return matrix.copy().toMtj();
    }

    /** The error, measured against the true product on 16 random vectors; its standard error is under a fifth of it. */
    public Residual residual() {
        return residual;
    }

    @Override
    public String toString() {
        return "ProductEstimate[" + residual() + "]";
    }
}
