package dev.ohmic.leverage.lowrank;

import dev.ohmic.leverage.internal.Dense;
import no.uib.cipr.matrix.DenseMatrix;

/** An approximation CUR, where C and R hold some of the matrix's own columns and rows. */
public final class Cur {
    private final Cx cx;
    private final Selection rows;
    private final Dense link;
    private final Dense chosenRows;
    private final Residual residual;

    Cur(Cx cx, Selection rows, Dense link, Dense chosenRows, Residual residual) {
        this.cx = cx;
        this.rows = rows;
        this.link = link;
        this.chosenRows = chosenRows;
        this.residual = residual;
    }

    /** The columns chosen. */
    public Selection columns() {
        return cx.columns();
    }

    /** The rows chosen, with their leverage in C. */
    public Selection rows() {
        return rows;
    }

    /** C: the columns, unscaled. */
    public DenseMatrix c() {
        return cx.c();
    }

    /** U, the middle factor. */
    public DenseMatrix u() {
        return link.copy().toMtj();
    }

    /** R: the rows, unscaled. */
    public DenseMatrix r() {
        return chosenRows.copy().toMtj();
    }

    /** The measured error of the approximation. */
    public Residual residual() {
        return residual;
    }

    @Override
    public String toString() {
        return "Cur[" + columns().size() + " columns, " + rows.size() + " rows, " + residual + "]";
    }
}
