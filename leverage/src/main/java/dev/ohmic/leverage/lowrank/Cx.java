package dev.ohmic.leverage.lowrank;

import dev.ohmic.leverage.internal.Dense;
import no.uib.cipr.matrix.DenseMatrix;

/** An approximation CX, where C holds some of the matrix's own columns. */
public final class Cx {
    final Projector projector;
    /** A'Q, where Q is the projector's basis. */
    final Dense coordinates;

    private final Selection columns;
    private final Residual residual;

    Cx(Selection columns, Projector projector, Dense coordinates, Residual residual) {
        this.columns = columns;
        this.projector = projector;
        this.coordinates = coordinates;
        this.residual = residual;
    }

    /** The columns chosen. */
    public Selection columns() {
        return columns;
    }

    /** C: those columns, unscaled. */
    public DenseMatrix c() {
        return projector.columns.copy().toMtj();
    }

    /** X: the coefficients that express each column of the matrix in the chosen ones. */
    public DenseMatrix x() {
        return projector.inverse.timesTranspose(coordinates).toMtj();
    }

    /** The measured error of the approximation. */
    public Residual residual() {
        return residual;
    }

    @Override
    public String toString() {
        return "Cx[" + columns.size() + " columns, " + residual + "]";
    }
}
