package dev.ohmic.solvers;

/** A matrix is not symmetric, diagonally dominant and free of positive entries off its diagonal. */
final class NotSddmException extends IllegalArgumentException {
    private static final long serialVersionUID = 1;

    private final int row;

    NotSddmException(int row, String fault) {
        super("the matrix is not SDDM: row " + (row + 1) + " (counting from 1) " + fault);
        this.row = row;
    }

    /** The index of the row at fault, counting from 0. */
    int row() {
        return row;
    }
}
