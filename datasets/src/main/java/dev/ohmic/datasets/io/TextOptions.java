package dev.ohmic.datasets.io;

import java.nio.charset.Charset;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Overrides for what a reader otherwise finds out from the text itself. Immutable. */
public final class TextOptions {
    private static final TextOptions DETECT = new TextOptions(null, null, null, null, 0, true);

    private final @Nullable Character separator;
    private final @Nullable Character decimalMark;
    private final @Nullable Charset encoding;
    private final @Nullable Boolean header;
    private final int skippedLines;
    private final boolean comments;

    private TextOptions(
            @Nullable Character separator,
            @Nullable Character decimalMark,
            @Nullable Charset encoding,
            @Nullable Boolean header,
            int skippedLines,
            boolean comments) {
        this.comments = comments;
        this.separator = separator;
        this.decimalMark = decimalMark;
        this.encoding = encoding;
        this.header = header;
        this.skippedLines = skippedLines;
    }

    /** Overrides nothing. */
    public static TextOptions defaults() {
        return DETECT;
    }

    /** Splits cells at a tab, a comma, a semicolon or a bar; a space stands for any run of spaces and tabs. */
    public TextOptions separator(char character) {
        if ("\t,;| ".indexOf(character) < 0) {
            throw new IllegalArgumentException(
                    "the separator must be a tab, a comma, a semicolon, a bar or a space, not '" + character + "'");
        }
        return new TextOptions(character, decimalMark, encoding, header, skippedLines, comments);
    }

    /** The separator, if one was set. */
    public Optional<Character> separator() {
        return Optional.ofNullable(separator);
    }

    /** Takes a point or a comma as the decimal mark, and the other as the mark between thousands. */
    public TextOptions decimalMark(char mark) {
        if (mark != '.' && mark != ',') {
            throw new IllegalArgumentException("the decimal mark must be a point or a comma, not '" + mark + "'");
        }
        return new TextOptions(separator, mark, encoding, header, skippedLines, comments);
    }

    /** The decimal mark, if one was set. */
    public Optional<Character> decimalMark() {
        return Optional.ofNullable(decimalMark);
    }

    /** Decodes with this character set in place of UTF-8, unless the text starts with a byte-order mark. */
    public TextOptions encoding(Charset charset) {
        return new TextOptions(separator, decimalMark, charset, header, skippedLines, comments);
    }

    /** The character set, if one was set. */
    public Optional<Charset> encoding() {
        return Optional.ofNullable(encoding);
    }

    /** Says whether the first row names the columns. */
    public TextOptions header(boolean present) {
        return new TextOptions(separator, decimalMark, encoding, present, skippedLines, comments);
    }

    /** Whether there is a header, if that was set. */
    public Optional<Boolean> header() {
        return Optional.ofNullable(header);
    }

    /** Passes over this many lines before anything else. */
    public TextOptions skipLines(int count) {
        if (count < 0) {
            throw new IllegalArgumentException("the lines to skip must be 0 or more, not " + count);
        }
        return new TextOptions(separator, decimalMark, encoding, header, count, comments);
    }

    /** Whether a line that starts with {@code #} or {@code %} is a comment, as it is by default, and not a row. */
    public TextOptions comments(boolean on) {
        return new TextOptions(separator, decimalMark, encoding, header, skippedLines, on);
    }

    /** Whether there are comments. */
    public boolean comments() {
        return comments;
    }

    /** The lines passed over. */
    public int skipLines() {
        return skippedLines;
    }
}
