package dev.ohmic.leverage.internal;

import dev.ohmic.graph.run.Execution;
import java.util.concurrent.atomic.AtomicLong;

/** Thin Householder QR. The square factor Q is never formed. */
public final class Qr {
    private static final int MAX_PARTS = 16;
    private static final double REPORTED_WORK = 1e8;
    private static final long BLOCK_ENTRIES = 1 << 23;

    private Qr() {}

    /** Returns the factor R, which has min(m, n) rows, and overwrites the matrix. */
    public static Dense triangle(Dense matrix) {
        int size = Netlib.qr(matrix, false).length;
        return Dense.of(size, matrix.columns, (row, column) -> row <= column ? matrix.get(row, column) : 0);
    }

    /** Returns the factor R by tall-skinny QR on blocks of rows, in O(n^2) memory for each thread. */
    public static Dense triangle(Operand matrix, Execution execution) {
        return triangle(matrix, new Dense(matrix.rows, 0), execution);
    }

    /** Returns the factor R of the matrix with further columns appended. */
    public static Dense triangle(Operand matrix, Dense appended, Execution execution) {
        Checks.factorable(matrix.rows, matrix.columns);
        int width = matrix.columns + appended.columns;
        // Memory limits a block, and the final stack of triangles, to this multiple of the width in rows.
        long affordable = Math.max(2, BLOCK_ENTRIES / ((long) width * width + 1));
        int step = (int) Math.min(matrix.rows, Math.max(matrix.blockRows(), Math.min(8, affordable) * width));
        int parts = (int) Math.max(1, Math.min(Math.min(MAX_PARTS, affordable), matrix.rows / step) / 2 * 2);
        Dense[] triangles = new Dense[parts];
        AtomicLong done = new AtomicLong();
        boolean slow = (double) matrix.rows * width * width > REPORTED_WORK;
        execution.forEach(parts, part -> {
            Dense triangle = new Dense(0, width);
            Dense stack = triangle;
            int end = matrix.boundary(part + 1, parts);
            for (int from = matrix.boundary(part, parts); from < end; from += Math.min(step, end - from)) {
                execution.checkInterrupt();
                int to = from + Math.min(step, end - from);
                if (stack.rows != triangle.rows + to - from) {
                    stack = new Dense(triangle.rows + to - from, width);
                }
                stack.setRows(0, triangle);
                matrix.copyRows(from, to, stack.data, triangle.rows, stack.rows);
                appended.view().copyRows(from, to, stack.data, triangle.rows + matrix.columns * stack.rows, stack.rows);
                triangle = triangle(stack);
                if (slow) {
                    execution.report("factoring", done.addAndGet(to - from), matrix.rows);
                }
            }
            triangles[part] = triangle;
        });
        Dense stack = triangles[0];
        for (int part = 1; part < parts; part++) {
            stack = stack.above(triangles[part]);
        }
        return parts == 1 ? stack : triangle(stack);
    }

    /** Returns the thin factor Q, and overwrites the matrix. */
    public static Dense orthonormalize(Dense matrix) {
        return Netlib.formQ(matrix, Netlib.qr(matrix, false));
    }

    /**
     * Returns the thin factor Q with small row-wise error however the rows are scaled, by row sorting and column
     * pivoting.
     */
    public static Dense orthonormalizeGraded(Dense matrix) {
        int[] order = Vectors.descendingOrder(matrix.view().rowNorms());
        Dense sorted = matrix.view().gather(order);
        Dense q = Netlib.formQ(sorted, Netlib.qr(sorted, true));
        int[] inverse = new int[order.length];
        for (int k = 0; k < order.length; k++) {
            inverse[order[k]] = k;
        }
        return q.view().gather(inverse);
    }
}
