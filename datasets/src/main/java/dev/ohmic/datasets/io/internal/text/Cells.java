package dev.ohmic.datasets.io.internal.text;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Splits the lines of a chunk into cells, one row at a time, without copying. */
public final class Cells {
    /** What a line turned out to be. */
    public enum Kind {
        ROW,
        BLANK,
        COMMENT,
        /** A quoted cell runs past the chunk. Nothing was consumed. */
        UNFINISHED
    }

    /** The most cells in a row. */
    public static final int MAX_CELLS = 10_000_000;

    private static final int CHECKED_AHEAD = 4096;

    private final TextSource source;
    private final byte separator;
    private final boolean blanks;
    private final boolean guarded;
    private final boolean dictionaries;
    private final boolean tuples;
    private final boolean comments;
    private boolean quotes = true;
    private byte[] bytes = new byte[0];
    private int position;
    private int end;

    /** The lines are known to be UTF-8 up to here. */
    private int checked;

    private int linesDone;
    private int rowStart;
    private int rowLine;
    private int linesInQuotes;
    private int count;
    private int filled;
    private int[] from = new int[8];
    private int[] to = new int[8];
    private boolean[] quoted = new boolean[8];

    Cells(TextSource source, Dialect dialect) {
        this.source = source;
        dictionaries = dialect.dictionaries();
        tuples = dialect.tuples();
        comments = source.options().comments();
        Separator kind = dialect.separator();
        separator = kind.character();
        blanks = kind == Separator.BLANKS;
        guarded = kind == Separator.COMMA && source.guarded();
    }

    /** For formats in which a quote is a character like any other. */
    public void ignoreQuotes() {
        quotes = false;
    }

    void start(Chunk chunk) {
        bytes = chunk.bytes;
        end = chunk.length;
        position = 0;
        checked = 0;
        linesDone = 0;
        rowLine = 0;
    }

    public boolean hasMore() {
        return position < end;
    }

    /** Reads the next line, or several if a quoted cell spans them. */
    public Kind next() {
        rowStart = position;
        rowLine = linesDone;
        count = 0;
        filled = 0;
        linesInQuotes = 0;
        int at = skipPadding(position);
        if ((bytes[at] == '#' || bytes[at] == '%') && comments && (at == position || bytes[at + 1] <= ' ')) {
            nextRawLine();
            return Kind.COMMENT;
        }
        while (true) {
            at = readCell(at);
            if (at < 0) {
                return Kind.UNFINISHED;
            }
            if (isLineEnd(bytes[at])) {
                break;
            }
            at = blanks ? at : skipPadding(at + 1);
        }
        linesDone += linesInQuotes;
        endLine(at);
        return filled == 0 ? Kind.BLANK : Kind.ROW;
    }

    void rewind() {
        position = rowStart;
        linesDone = rowLine;
    }

    /** Takes the next line whole, for {@link #rawText}. */
    void nextRawLine() {
        rowStart = position;
        rowLine = linesDone;
        count = 0;
        filled = 0;
        endLine(lineEnd(position));
    }

    private int lineEnd(int start) {
        int at = start;
        while (!isLineEnd(bytes[at])) {
            at++;
        }
        return at;
    }

    /** Every line ends here, but for those of plain numbers that a faster parser takes. */
    private void endLine(int at) {
        if (at > checked) {
            // Many lines at once, which is faster than one by one.
            int stop = lineEnd(Math.min(end - 1, at + CHECKED_AHEAD));
            int fault = Encodings.firstFault(bytes, rowStart, stop);
            checked = fault < 0 ? stop : fault;
            if (at > checked) {
                throw new BadLine(Encodings.fault(source.encoding()));
            }
        }
        position = afterLineEnd(bytes, at);
        linesDone++;
    }

    public static boolean isLineEnd(byte b) {
        return b == '\n' || b == '\r';
    }

    public static int afterLineEnd(byte[] bytes, int at) {
        return bytes[at] == '\r' && bytes[at + 1] == '\n' ? at + 2 : at + 1;
    }

    private boolean isPadding(byte b) {
        return b == ' ' || (b == '\t' && separator != '\t');
    }

    private int skipPadding(int start) {
        int at = start;
        while (isPadding(bytes[at])) {
            at++;
        }
        return at;
    }

    /** Returns the place of the line end, of the separator or, between blanks, of the next cell; or -1. */
    private int readCell(int start) {
        if (bytes[start] == '"' && quotes) {
            int after = readQuoted(start);
            if (after != start) {
                return after;
            }
        }
        int at = dictionaries && count == 2 && bytes[start] == '{'
                ? lineEnd(start)
                : tuples ? endPastTuples(start) : cellEnd(start);
        int last = at;
        while (last > start && isPadding(bytes[last - 1])) {
            last--;
        }
        add(start, last, false);
        return blanks ? skipPadding(at) : at;
    }

    private int cellEnd(int start) {
        int at = start;
        for (byte b = bytes[at]; b != separator && !isLineEnd(b) && !(blanks && b == '\t'); b = bytes[at]) {
            at++;
        }
        return at;
    }

    /** A bracket that its line does not close is a character like any other. */
    private int endPastTuples(int start) {
        int depth = 0;
        int at = start;
        for (byte b = bytes[at]; !isLineEnd(b); b = bytes[++at]) {
            if (depth == 0 && (b == separator || (blanks && b == '\t'))) {
                break;
            }
            depth += b == '(' ? 1 : b == ')' && depth > 0 ? -1 : 0;
        }
        return depth == 0 ? at : cellEnd(start);
    }

    /** Returns the start itself when the quotes are part of the text, as in {@code "Weird" Al}. */
    private int readQuoted(int start) {
        int lines = 0;
        int at = start + 1;
        for (; at < end && (bytes[at] != '"' || bytes[at + 1] == '"'); at += bytes[at] == '"' ? 2 : 1) {
            lines += bytes[at] == '\n' || (bytes[at] == '\r' && bytes[at + 1] != '\n') ? 1 : 0;
        }
        if (at >= end) {
            return -1;
        }
        int after = skipPadding(at + 1);
        if (isLineEnd(bytes[after]) || (blanks ? after > at + 1 : bytes[after] == separator)) {
            linesInQuotes += lines;
            add(start + 1, at, true);
            return after;
        }
        if (lines > 0) {
            throw unclosedQuote();
        }
        return start;
    }

    static BadLine unclosedQuote() {
        return new BadLine("a quote opens on this line and is never closed");
    }

    private void add(int start, int stop, boolean inQuotes) {
        if (count == from.length) {
            if (count >= MAX_CELLS) {
                throw new BadLine("the row has more than the limit of " + Words.count(MAX_CELLS, "cell"));
            }
            int capacity = Math.min(MAX_CELLS, 2 * count);
            from = Arrays.copyOf(from, capacity);
            to = Arrays.copyOf(to, capacity);
            quoted = Arrays.copyOf(quoted, capacity);
        }
        from[count] = start;
        to[count] = stop;
        quoted[count++] = inQuotes;
        filled = stop > start ? count : filled;
    }

    /** The cells in the row, empty ones included. */
    public int count() {
        return count;
    }

    /** The cells in the row, up to the last that is not empty. */
    public int filled() {
        return filled;
    }

    public boolean isEmpty(int cell) {
        return cell >= count || from[cell] == to[cell];
    }

    /** A cell's text; empty beyond the row's end. */
    public String text(int cell) {
        if (isEmpty(cell)) {
            return "";
        }
        String text = new String(bytes, from[cell], to[cell] - from[cell], StandardCharsets.UTF_8);
        return quoted[cell] ? text.replace("\"\"", "\"") : text;
    }

    /** A cell's text without the apostrophe that guards a formula in Ohmic's CSV. */
    public String label(int cell) {
        return guarded ? FormulaGuard.remove(text(cell)) : text(cell);
    }

    /** Whether {@link #label} removes an apostrophe. */
    public boolean isGuarded(int cell) {
        return guarded && bytes[from[cell]] == '\'' && !label(cell).equals(text(cell));
    }

    /** Whether the cell would make its row a comment, if it came first. */
    public boolean startsLikeComment(int cell) {
        return !quoted[cell] && (bytes[from[cell]] == '#' || bytes[from[cell]] == '%');
    }

    /** All cells, as labels. */
    public List<String> labels() {
        List<String> labels = new ArrayList<>(count);
        for (int cell = 0; cell < count; cell++) {
            labels.add(label(cell));
        }
        return labels;
    }

    /** The cell's value if it is up to 18 digits with no needless zero, else -1. */
    public long plainInteger(int cell) {
        return isEmpty(cell) ? -1 : Numbers.plainInteger(bytes, from[cell], to[cell]);
    }

    /** A whole number of a format that counts, such as a size or a vertex. */
    public long count(int cell, String what) {
        long number = plainInteger(cell);
        if (number < 0) {
            String text = text(cell);
            number = text.matches("\\+?\\d{1,18}") ? Long.parseLong(text) : -1;
        }
        if (number < 0) {
            throw new BadLine(what + " must be a whole number, not " + Words.quote(text(cell)) + ", in "
                    + Words.quote(rawText()));
        }
        return number;
    }

    /** A vertex of a format that numbers them from 1. */
    public long vertex(int cell, long vertices) {
        return checkVertex(count(cell, "a vertex"), vertices);
    }

    public static long checkVertex(long vertex, long vertices) {
        if (vertex < 1 || vertex > vertices) {
            throw new BadLine("vertex " + vertex + " is outside the declared 1 to " + vertices);
        }
        return vertex;
    }

    /** The row as it stands in the file, without its line end. */
    public String rawText() {
        int stop = position;
        while (stop > rowStart && isLineEnd(bytes[stop - 1])) {
            stop--;
        }
        return new String(bytes, rowStart, stop - rowStart, StandardCharsets.UTF_8);
    }

    /** The lines of the chunk that come before the current row. */
    public int rowLine() {
        return rowLine;
    }

    public int linesDone() {
        return linesDone;
    }

    public byte[] bytes() {
        return bytes;
    }

    public int position() {
        return position;
    }

    public int end() {
        return end;
    }

    /** Moves past lines that a faster parser has dealt with. */
    public void advance(int newPosition, int lines) {
        position = newPosition;
        linesDone += lines;
    }

    public boolean isQuoted(int cell) {
        return quoted[cell];
    }

    public int from(int cell) {
        return from[cell];
    }

    public int to(int cell) {
        return to[cell];
    }
}
