package dev.ohmic.datasets.io.internal.array;

import dev.ohmic.graph.run.Execution;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;

/** Reads columns side by side. While one batch of rows is taken, other threads unpack the next. */
public final class ColumnScan {
    /** Takes the batches in order, one for each column. It is called from one thread at a time. */
    public interface Rows {
        void take(Batch[] batches, int count);
    }

    private static final int MOST_ROWS = 1 << 15;
    private static final int MOST_CELLS = 1 << 19;

    private ColumnScan() {}

    public static void run(List<Column> columns, long rowCount, Execution execution, Rows rows) throws IOException {
        int width = columns.size();
        int most = (int) Math.max(1, Math.min(rowCount, Math.min(MOST_ROWS, MOST_CELLS / Math.max(1, width))));
        List<Column.Cursor> cursors = new ArrayList<>();
        Batch[][] batches = new Batch[2][width];
        try {
            for (int column = 0; column < width; column++) {
                cursors.add(columns.get(column).open());
                batches[0][column] = new Batch(columns.get(column).kind(), most);
                batches[1][column] = new Batch(columns.get(column).kind(), most);
            }
            Execution threads = rowCount > most ? execution : execution.threads(1);
            int held = 0;
            for (long done = 0, turn = 0; done < rowCount || held > 0; turn++) {
                Batch[] full = batches[(int) (turn & 1)];
                Batch[] next = batches[(int) (~turn & 1)];
                int ready = held;
                int wanted = (int) Math.min(most, rowCount - done);
                threads.forEach(width + 1, task -> {
                    if (task == 0) {
                        rows.take(full, ready);
                    } else {
                        read(cursors.get(task - 1), next[task - 1], wanted);
                    }
                });
                held = wanted;
                done += wanted;
                execution.report("reading", done, rowCount);
            }
        } finally {
            for (Column.Cursor cursor : cursors) {
                cursor.close();
            }
        }
    }

    private static void read(Column.Cursor cursor, Batch into, int count) {
        try {
            cursor.read(into, count);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
