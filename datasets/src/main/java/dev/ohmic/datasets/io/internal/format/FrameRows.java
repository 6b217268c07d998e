package dev.ohmic.datasets.io.internal.format;

import dev.ohmic.datasets.io.internal.array.Batch;
import dev.ohmic.datasets.io.internal.array.Column;
import dev.ohmic.datasets.io.internal.array.Variable;
import java.io.Closeable;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;

/** The cells of a frame as text, a row at a time. */
final class FrameRows implements Closeable {
    private static final int ROWS_AT_ONCE = 64;

    private final List<Column.Cursor> cursors = new ArrayList<>();
    private final List<Batch> batches = new ArrayList<>();
    private final Variable.Frame frame;
    private long done;

    FrameRows(Variable.Frame frame) {
        this.frame = frame;
    }

    List<String> next() {
        int place = (int) (done % ROWS_AT_ONCE);
        try {
            for (int column = 0; place == 0 && column < frame.columns().size(); column++) {
                if (done == 0) {
                    cursors.add(frame.columns().get(column).open());
                    batches.add(new Batch(frame.columns().get(column).kind(), ROWS_AT_ONCE));
                }
                cursors.get(column).read(batches.get(column), (int) Math.min(ROWS_AT_ONCE, frame.rows() - done));
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        done++;
        return batches.stream().map(batch -> batch.text(place)).toList();
    }

    @Override
    public void close() throws IOException {
        for (Column.Cursor cursor : cursors) {
            cursor.close();
        }
    }
}
