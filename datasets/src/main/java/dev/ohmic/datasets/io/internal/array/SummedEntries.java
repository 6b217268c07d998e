package dev.ohmic.datasets.io.internal.array;

import dev.ohmic.datasets.io.internal.rows.RowCollector;
import dev.ohmic.graph.run.Execution;
import java.io.IOException;
import java.util.Arrays;

/** The entries of a sparse matrix as SciPy means them: values that are stored at one place add up. */
public final class SummedEntries {
    private static final int RUN = 1 << 12;

    private SummedEntries() {}

    /** Passes them on row by row, in as many passes as the heap demands. Returns the number of stored values. */
    public static long scan(SparseMatrix matrix, Execution execution, SparseMatrix.Entries entries) throws IOException {
        // The first pass bears out the declared size, before memory is set aside for it.
        long stored = matrix.scan(execution, (rows, columns, values, size) -> {});
        RowCollector.requireBelievable(matrix.rows(), "row", stored);
        int[] counts = new int[(int) matrix.rows()];
        matrix.scan(execution, (rows, columns, values, size) -> {
            for (int at = 0; at < size; at++) {
                counts[(int) rows[at]]++;
            }
        });
        long most = Math.min(1 << 28, Runtime.getRuntime().maxMemory() / 128);
        for (int from = 0, to = 0; from < counts.length; from = to) {
            int size = 0;
            while (to < counts.length && (to == from || (long) size + counts[to] <= most)) {
                size += counts[to];
                counts[to] = size - counts[to];
                to++;
            }
            scanBand(matrix, execution, entries, from, to, counts, size);
        }
        return stored;
    }

    /** Takes the place at which each row of the band starts, and leaves that at which it ends. */
    private static void scanBand(
            SparseMatrix matrix,
            Execution execution,
            SparseMatrix.Entries entries,
            int from,
            int to,
            int[] next,
            int size)
            throws IOException {
        long[] keys = new long[size];
        double[] held = new double[size];
        matrix.scan(execution, (rows, columns, values, count) -> {
            for (int at = 0; at < count; at++) {
                if (rows[at] >= from && rows[at] < to) {
                    int place = next[(int) rows[at]]++;
                    keys[place] = columns[at] << 32 | place;
                    held[place] = values.number(at);
                }
            }
        });
        long[] rows = new long[RUN];
        long[] columns = new long[RUN];
        Batch sums = new Batch(Column.Kind.REAL, RUN);
        int count = 0;
        for (int row = from, at = 0; row < to; row++) {
            Arrays.sort(keys, at, next[row]);
            while (at < next[row]) {
                rows[count] = row;
                columns[count] = keys[at] >> 32;
                sums.reals[count] = 0;
                for (; at < next[row] && keys[at] >> 32 == columns[count]; at++) {
                    sums.reals[count] += held[(int) keys[at]];
                }
                if (++count == RUN) {
                    entries.take(rows, columns, sums, count);
                    count = 0;
                }
            }
        }
        entries.take(rows, columns, sums, count);
    }
}
