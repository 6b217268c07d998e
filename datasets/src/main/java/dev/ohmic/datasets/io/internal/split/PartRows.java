package dev.ohmic.datasets.io.internal.split;

import dev.ohmic.datasets.io.InputException;
import dev.ohmic.datasets.io.internal.format.EdgeCursor;
import dev.ohmic.datasets.io.internal.text.Remarks;
import dev.ohmic.datasets.io.internal.text.TextSource;
import java.io.Closeable;
import java.io.IOException;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The rows of one part of a text, as labels and weights. A fault is an {@link InputException}. */
public final class PartRows implements Closeable {
    private final TextSource source;
    private final SplitLayout layout;
    private final EdgeCursor cursor;
    private long droppedRows;

    PartRows(TextSource source, SplitLayout layout) {
        this.source = source;
        this.layout = layout;
        cursor = new EdgeCursor(source, layout.shape, layout.matrix);
    }

    /** Moves to the next row that has an end; false when there is none. */
    public boolean next() throws IOException {
        while (cursor.next()) {
            if (cursor.source() != null) {
                return true;
            }
            droppedRows++;
        }
        return false;
    }

    public String source() {
        return Objects.requireNonNull(cursor.source());
    }

    /** Null where the other end is a missing value, so that the row only names a vertex. */
    public @Nullable String target() {
        return cursor.target();
    }

    /** Whether the file declares this row to have no direction. */
    public boolean undirected() {
        return cursor.undirected();
    }

    /** The rows so far that were passed over for a missing end. */
    public long droppedRows() {
        return droppedRows;
    }

    public double weight() {
        return cursor.weight(layout.weighted());
    }

    /** The warnings about this part, once all its rows are read. */
    public List<String> warnings() throws IOException {
        source.at(0);
        return source.parse(() -> {
            Remarks remarks = new Remarks();
            cursor.report(layout.weighted(), layout.options.settings(), remarks);
            return remarks.warnings;
        });
    }

    @Override
    public void close() throws IOException {
        source.close();
    }
}
