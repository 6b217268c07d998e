package dev.ohmic.datasets.io.internal.text;

import dev.ohmic.datasets.io.Input;
import dev.ohmic.datasets.io.InputException;
import dev.ohmic.datasets.io.TextOptions;
import dev.ohmic.datasets.io.internal.source.Content;
import dev.ohmic.graph.run.Execution;
import dev.ohmic.graph.run.LimitException;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.io.PushbackInputStream;
import java.io.Reader;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.concurrent.Callable;

/** An input, unpacked and as UTF-8, whose start can be looked at before it is read in chunks. */
public final class TextSource implements Closeable {
    /** The longest line, or quoted row. */
    public static final int MAX_LINE_BYTES = 64 << 20;

    private static final int CHUNK_BYTES = 1 << 18;
    private static final int HEAD_LINES = 16;
    private static final int DECLARATION_BYTES = 256;

    /** No character, by the Unicode standard, and not allowed in XML. */
    private static final char UNDECODED = 0xffff;

    private final String name;
    private final TextOptions options;
    private final Content content;
    private final long fileSize;
    private InputStream in;
    private Charset charset = StandardCharsets.UTF_8;
    private boolean guarded;
    /** Read from the stream, but not yet handed out. */
    private byte[] waiting = new byte[0];

    private int waitingFrom;
    private boolean ended;
    private boolean headIsAll;
    private long bytesRead;
    private long nextLine = 1;
    private long currentLine;

    private TextSource(Content content, TextOptions options) throws IOException {
        this.content = content;
        this.options = options;
        name = content.name();
        fileSize = content.size();
        in = content.stream();
    }

    public static TextSource open(Input input, TextOptions options) throws IOException {
        return open(Content.open(input, Content.Request.ANY), options);
    }

    /** Takes over the content, which is closed with the result or on a failure. */
    public static TextSource open(Content content, TextOptions options) throws IOException {
        boolean ready = false;
        try {
            TextSource source = new TextSource(content, options);
            source.parse(source::begin);
            ready = true;
            return source;
        } finally {
            if (!ready) {
                content.close();
            }
        }
    }

    private TextSource begin() throws IOException {
        if (content.kind() != Content.Kind.TEXT) {
            throw new BadLine("this is a binary file, where text is needed; save it as CSV");
        }
        // The content has looked at these bytes already, so they come without a fault.
        byte[] first = in.readNBytes(DECLARATION_BYTES);
        PushbackInputStream again = new PushbackInputStream(in, DECLARATION_BYTES);
        again.unread(first);
        charset = Encodings.of(first, options.encoding());
        in = charset.equals(StandardCharsets.UTF_8) ? again : new Utf8Stream(again, charset);

        Chunk head = head();
        String start = new String(head.bytes, 0, Math.min(head.length, 1024), StandardCharsets.ISO_8859_1);
        if (start.indexOf(0) >= 0) {
            throw errorAt(
                    lineOf(head, start.indexOf(0)),
                    "it holds zero bytes, so it is damaged or not text, or " + Encodings.fault(encoding())
                            + " or --encoding UTF-16LE");
        }
        // Before the layout is decided, which would take such lines for something else.
        int fault = Encodings.firstFault(head.bytes, 0, head.length);
        if (fault >= 0) {
            throw errorAt(lineOf(head, fault), Encodings.fault(encoding()));
        }
        waitingFrom += start.startsWith(Encodings.UTF8_MARK) ? Encodings.UTF8_MARK.length() : 0;
        Cells rows = new Cells(this, Dialect.of(Separator.COMMA));
        rows.start(head);
        guarded = FormulaGuard.isOn(rows);
        skipLines(options.skipLines());
        at(0);
        return this;
    }

    private static long lineOf(Chunk head, int place) {
        return (new String(head.bytes, 0, place, StandardCharsets.ISO_8859_1) + "?")
                .lines()
                .count();
    }

    /** Whether Ohmic wrote this as CSV, so that its labels carry a {@link FormulaGuard}. */
    public boolean guarded() {
        return guarded;
    }

    /** For a text whose first row does not show who wrote it. */
    public TextSource guarded(boolean known) {
        guarded = known;
        return this;
    }

    /** Passes over every line above the given one. */
    public void skipTo(long line) throws IOException {
        skipLines(line - nextLine);
    }

    /** Passes over lines, whatever they hold. */
    public void skipLines(long count) throws IOException {
        if (count > 0) {
            Records records = new Records(this, Separator.BLANKS);
            long left = count;
            while (left > 0 && records.nextRawLine()) {
                left--;
            }
            records.handBack();
        }
    }

    /** The first lines that are still unread. They stay unread. */
    Chunk head() throws IOException {
        Chunk head = new Chunk();
        int size = CHUNK_BYTES;
        while (fill(head, size) && !exhausted() && size < MAX_LINE_BYTES / 8 && rowsInView(head) < HEAD_LINES) {
            unread(head.bytes, 0, head.length);
            size *= 4;
        }
        headIsAll = exhausted();
        unread(head.bytes, 0, head.length);
        return head;
    }

    /** The first lines that are still unread, a byte to a character. They reach past the comments at the top. */
    public String start() throws IOException {
        Chunk head = head();
        return new String(head.bytes, 0, head.length, StandardCharsets.ISO_8859_1);
    }

    /** Whether the last {@link #head} reached the end of the input. */
    boolean headIsAll() {
        return headIsAll;
    }

    /** Counts the lines that are neither empty nor comments, until there are enough. */
    private static int rowsInView(Chunk chunk) {
        int count = 0;
        for (int at = 0; at < chunk.length && count < HEAD_LINES; at++) {
            byte b = chunk.bytes[at];
            boolean startsLine = at == 0 || Cells.isLineEnd(chunk.bytes[at - 1]);
            count += startsLine && !Cells.isLineEnd(b) && b != '#' && b != '%' ? 1 : 0;
        }
        return count;
    }

    private boolean exhausted() {
        return ended && waitingFrom == waiting.length;
    }

    /** Whether all that is left fits in one chunk. */
    boolean nearlyDone() {
        return ended && waiting.length - waitingFrom <= CHUNK_BYTES;
    }

    /** Takes the next lines; false at the end. */
    boolean fill(Chunk chunk) throws IOException {
        return fill(chunk, CHUNK_BYTES);
    }

    private boolean fill(Chunk chunk, int wanted) throws IOException {
        int size = 0;
        for (int capacity = wanted; ; capacity *= 2) {
            chunk.reserve(capacity);
            size += take(chunk.bytes, size, capacity - size);
            if (size < capacity) {
                if (size > 0 && chunk.bytes[size - 1] != '\n' && chunk.bytes[size - 1] != '\r') {
                    chunk.bytes[size++] = '\n';
                }
                chunk.length = size;
                break;
            }
            chunk.length = afterLastLine(chunk.bytes, size);
            if (chunk.length > 0) {
                unread(chunk.bytes, chunk.length, size);
                break;
            }
            if (capacity >= MAX_LINE_BYTES) {
                throw new LimitException(
                        name + ": a line is longer than the limit of " + (MAX_LINE_BYTES >> 20) + " MiB",
                        MAX_LINE_BYTES + 1L,
                        MAX_LINE_BYTES);
            }
        }
        chunk.bytes[chunk.length] = 0;
        return chunk.length > 0;
    }

    /** A carriage return in the last place may be half of a line end. */
    private static int afterLastLine(byte[] bytes, int size) {
        int at = bytes[size - 1] == '\r' ? size - 2 : size - 1;
        while (at >= 0 && bytes[at] != '\n' && bytes[at] != '\r') {
            at--;
        }
        return at + 1;
    }

    private int take(byte[] into, int offset, int length) throws IOException {
        int count = Math.min(length, waiting.length - waitingFrom);
        System.arraycopy(waiting, waitingFrom, into, offset, count);
        waitingFrom += count;
        if (count < length && !ended) {
            try {
                int fresh = in.readNBytes(into, offset + count, length - count);
                bytesRead += fresh;
                count += fresh;
            } catch (BadLine fault) {
                throw errorAt(0, fault.reason());
            } catch (IOException e) {
                throw content.unreadable(e);
            }
            ended = count < length;
        }
        return count;
    }

    void unread(byte[] bytes, int from, int to) {
        byte[] joined = new byte[to - from + waiting.length - waitingFrom];
        System.arraycopy(bytes, from, joined, 0, to - from);
        System.arraycopy(waiting, waitingFrom, joined, to - from, waiting.length - waitingFrom);
        waiting = joined;
        waitingFrom = 0;
    }

    /** All that is unread, for a parser that does not go by lines. */
    public Reader rest() {
        return new Reader() {
            private final Reader text = Utf8Stream.reader(restAsBytes(), StandardCharsets.UTF_8, UNDECODED);
            private long line = nextLine;
            private char last;

            @Override
            public int read(char[] into, int offset, int length) throws IOException {
                int count = text.read(into, offset, length);
                for (int at = offset; at < offset + count; last = into[at++]) {
                    if (into[at] == UNDECODED) {
                        throw errorAt(line, Encodings.fault(encoding()));
                    }
                    line += into[at] == '\r' || (into[at] == '\n' && last != '\r') ? 1 : 0;
                }
                return count;
            }

            @Override
            public void close() {}
        };
    }

    private InputStream restAsBytes() {
        return new InputStream() {
            @Override
            public int read() throws IOException {
                byte[] one = new byte[1];
                return read(one, 0, 1) < 0 ? -1 : one[0] & 0xff;
            }

            @Override
            public int read(byte[] into, int offset, int length) throws IOException {
                int count = take(into, offset, length);
                return count == 0 && length > 0 ? -1 : count;
            }
        };
    }

    void reportProgress(Execution execution) {
        long total = in instanceof Utf8Stream ? -1 : fileSize;
        execution.report("reading", total < 0 ? bytesRead : Math.min(bytesRead, total), total);
    }

    /** Runs a parser, and gives its faults the file's name and the current line. */
    public <T> T parse(Callable<T> parser) throws IOException {
        try {
            return parser.call();
        } catch (BadLine bad) {
            throw errorAt(currentLine, bad.reason());
        } catch (IOException | RuntimeException e) {
            throw e;
        } catch (Exception e) {
            throw new IllegalStateException(e);
        }
    }

    public InputException errorAt(long line, String cause) {
        return new InputException(name, line, cause);
    }

    /** Sets the line that a fault will be blamed on; 0 for the file as a whole. */
    public void at(long line) {
        currentLine = line;
    }

    /** The number of the first unread line. */
    public long nextLine() {
        return nextLine;
    }

    void nextLine(long line) {
        nextLine = line;
    }

    public String name() {
        return name;
    }

    public String extension() {
        return content.extension();
    }

    public TextOptions options() {
        return options;
    }

    public String encoding() {
        return charset.name();
    }

    @Override
    public void close() throws IOException {
        content.close();
    }
}
