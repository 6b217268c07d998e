package dev.ohmic.leverage.internal;

/** Multiplies successive blocks of rows by one matrix, in a buffer that stays in cache. It is not thread-safe. */
public final class BlockProduct {
    private final Operand matrix;
    private final Dense right;
    private Dense block = new Dense(0, 0);
    private Dense product = block;

    public BlockProduct(Operand matrix, Dense right) {
        this.matrix = matrix;
        this.right = right;
    }

    /** Returns the product for a range of rows, in a buffer that the next call overwrites. */
    public Dense of(int from, int to) {
        if (matrix instanceof Sparse) {
            return matrix.times(from, to, right);
        }
        if (block.rows != to - from) {
            block = new Dense(to - from, matrix.columns);
            product = new Dense(to - from, right.columns);
        }
        matrix.copyRows(from, to, block.data, 0, block.rows);
        return Netlib.product(block, false, right, false, product);
    }
}
