package dev.ohmic.datasets.io.internal.text;

import java.io.IOException;
import java.util.Arrays;
import java.util.concurrent.CancellationException;
import org.jspecify.annotations.Nullable;

/** Reads a source one row at a time, on one thread. */
public final class Records {
    private final TextSource source;
    private final Chunk chunk = new Chunk();
    private final Cells cells;
    private long firstLine;
    private long comments;

    public Records(TextSource source, Separator separator) {
        this(source, Dialect.of(separator));
    }

    public Records(TextSource source, Dialect dialect) {
        this.source = source;
        cells = new Cells(source, dialect);
        firstLine = source.nextLine();
    }

    /** The current row. */
    public Cells cells() {
        return cells;
    }

    /** Moves to the next row, past blank lines and comments; false at the end. */
    public boolean nextRow() throws IOException {
        for (Cells.Kind kind = next(); kind != null; kind = next()) {
            if (kind == Cells.Kind.ROW) {
                return true;
            }
        }
        return false;
    }

    /** Moves to the next line of any kind; null at the end. */
    public Cells.@Nullable Kind next() throws IOException {
        while (ready()) {
            Cells.Kind kind = cells.next();
            if (kind != Cells.Kind.UNFINISHED) {
                comments += kind == Cells.Kind.COMMENT ? 1 : 0;
                return kind;
            }
            carryOver();
        }
        return null;
    }

    /**
     * Moves to the next chunk, for a parser that takes the rows from {@link #cells} itself. A row that the last chunk left
     * unfinished comes first. False at the end.
     */
    public boolean nextChunk() throws IOException {
        if (!cells.hasMore()) {
            return ready();
        }
        carryOver();
        return true;
    }

    private void carryOver() throws IOException {
        byte[] carried = Arrays.copyOfRange(chunk.bytes, cells.position(), chunk.length);
        firstLine += cells.linesDone();
        if (carried.length > TextSource.MAX_LINE_BYTES || !source.fill(chunk)) {
            throw Cells.unclosedQuote();
        }
        chunk.prepend(carried);
        cells.start(chunk);
    }

    /** Moves to the next line without splitting it; false at the end. */
    public boolean nextRawLine() throws IOException {
        if (!ready()) {
            return false;
        }
        cells.nextRawLine();
        return true;
    }

    private boolean ready() throws IOException {
        if (!cells.hasMore()) {
            if (Thread.currentThread().isInterrupted()) {
                throw new CancellationException("interrupted");
            }
            firstLine += cells.linesDone();
            source.fill(chunk);
            cells.start(chunk);
        }
        source.at(cells.hasMore() ? firstLine + cells.linesDone() : 0);
        return cells.hasMore();
    }

    /** The line on which the current row starts. */
    public long line() {
        return firstLine + cells.rowLine();
    }

    /** The line on which the current chunk starts. */
    public long firstLine() {
        return firstLine;
    }

    public long comments() {
        return comments;
    }

    /** Makes the current row unread again. */
    public void repeatRow() {
        cells.rewind();
    }

    /** Returns the unread lines to the source, for another reader. */
    public void handBack() {
        source.unread(chunk.bytes, cells.position(), chunk.length);
        source.nextLine(firstLine + cells.linesDone());
    }
}
