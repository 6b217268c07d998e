package dev.ohmic.datasets.io.internal.format;

import dev.ohmic.datasets.io.Input;
import dev.ohmic.datasets.io.TextOptions;
import dev.ohmic.datasets.io.internal.array.Batch;
import dev.ohmic.datasets.io.internal.array.Column;
import dev.ohmic.datasets.io.internal.array.Variable;
import dev.ohmic.datasets.io.internal.array.Variables;
import dev.ohmic.datasets.io.internal.layout.FrameText;
import dev.ohmic.datasets.io.internal.source.Content;
import dev.ohmic.datasets.io.internal.text.TextSource;
import java.io.Closeable;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;

/** The cells of a frame as text, a row at a time. */
public final class FrameRows implements Closeable {
    private static final int ROWS_AT_ONCE = 64;

    private final List<Column.Cursor> cursors = new ArrayList<>();
    private final List<Batch> batches = new ArrayList<>();
    private final Variable.Frame frame;
    private long done;

    FrameRows(Variable.Frame frame) {
        this.frame = frame;
    }

    /** A text as it is, or a Parquet table as its CSV, for the readers of small files about vertices. */
    public static TextSource textOf(Input input, TextOptions options) throws IOException {
        return textOf(Content.open(input, Content.Request.ANY), options);
    }

    /** The same for a content, which it takes over. */
    public static TextSource textOf(Content content, TextOptions options) throws IOException {
        if (content.kind() != Content.Kind.PARQUET) {
            return TextSource.open(content, options);
        }
        try (content) {
            return content.parse(() -> {
                Variable.Frame frame =
                        (Variable.Frame) Variables.of(content).all().get(0);
                List<List<String>> cells = new ArrayList<>();
                try (FrameRows rows = new FrameRows(frame)) {
                    while (cells.size() < frame.rows()) {
                        cells.add(rows.next());
                    }
                }
                return FrameText.of(content.name(), frame.names(), frame.rows(), row -> cells.get((int) row));
            });
        }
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
