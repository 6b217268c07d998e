package dev.ohmic.datasets.io.internal.format;

import dev.ohmic.datasets.io.internal.text.BadLine;
import dev.ohmic.datasets.io.internal.text.Entities;
import dev.ohmic.datasets.io.internal.text.TextSource;
import java.io.IOException;
import java.io.Reader;
import org.jspecify.annotations.Nullable;

/** Splits GML into words, strings and brackets. */
final class GmlTokens {
    private final TextSource source;
    private final Reader in;
    private final char[] buffer = new char[1 << 16];
    private final StringBuilder token = new StringBuilder();
    private int position;
    private int limit;
    private long line = 1;
    private boolean quoted;

    GmlTokens(TextSource source) {
        this.source = source;
        in = source.rest();
    }

    private int peek() throws IOException {
        if (position == limit) {
            position = 0;
            limit = Math.max(0, in.read(buffer));
        }
        return position < limit ? buffer[position] : -1;
    }

    private int take() throws IOException {
        int c = peek();
        position += c < 0 ? 0 : 1;
        line += c == '\n' || (c == '\r' && peek() != '\n') ? 1 : 0;
        return c;
    }

    /** The next token, or null at the end. A string comes without its quotes. */
    @Nullable
    String next() throws IOException {
        int c = take();
        for (boolean comment = false; c >= 0 && (comment || c <= ' ' || c == '#'); c = take()) {
            comment = c == '#' || (comment && c != '\n' && c != '\r');
        }
        source.at(line);
        quoted = c == '"';
        token.setLength(0);
        if (quoted) {
            for (c = take(); c != '"'; c = take()) {
                if (c < 0) {
                    throw new BadLine("a quote opens on this line and is never closed");
                }
                append(c);
            }
        } else if (c < 0) {
            return null;
        } else {
            append(c);
            while (c != '[' && c != ']' && peek() > ' ' && peek() != '[' && peek() != ']' && peek() != '"') {
                append(take());
            }
        }
        String text = token.toString();
        return quoted ? Entities.decode(text) : text;
    }

    private void append(int c) {
        if (token.length() >= TextSource.MAX_LINE_BYTES) {
            throw new BadLine("a string is longer than the limit of " + (TextSource.MAX_LINE_BYTES >> 20) + " MiB");
        }
        token.append((char) c);
    }

    /** The next token, which must be there. */
    String required() throws IOException {
        String next = next();
        if (next == null) {
            throw new BadLine("the GML ends inside a list; it seems cut short");
        }
        return next;
    }

    /** Whether the last token was a string. */
    boolean quoted() {
        return quoted;
    }

    /** Whether the last token was this bracket. */
    boolean is(String last, String bracket) {
        return !quoted && last.equals(bracket);
    }

    long line() {
        return line;
    }
}
