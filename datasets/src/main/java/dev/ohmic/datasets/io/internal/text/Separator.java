package dev.ohmic.datasets.io.internal.text;

import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** What stands between cells, in the order in which they are preferred when several would fit. */
public enum Separator {
    TAB('\t', "tabs"),
    SEMICOLON(';', "semicolons"),
    COMMA(',', "commas"),
    BAR('|', "bars"),
    /** Any run of spaces and tabs. */
    BLANKS(' ', "blanks");

    private final char character;
    private final String plural;

    Separator(char character, String plural) {
        this.character = character;
        this.plural = plural;
    }

    public static @Nullable Separator of(char character) {
        for (Separator separator : values()) {
            if (separator.character == character) {
                return separator;
            }
        }
        return null;
    }

    public byte character() {
        return (byte) character;
    }

    public String plural() {
        return plural;
    }

    /** Whether a spreadsheet opens such a file. */
    public boolean isCsv() {
        return this == COMMA || this == SEMICOLON;
    }

    /**
     * The cells that a comment would have as a row. A sentence has blanks, and blanks after its commas, so it has none
     * unless its mark is part of a word, as in "#tag" or "#1".
     */
    public List<String> splitComment(String comment) {
        boolean word = comment.length() > 1 && Character.isLetterOrDigit(comment.codePointAt(1));
        if (!word && (this == BLANKS || comment.contains(character + " "))) {
            return List.of();
        }
        String between = this == BLANKS ? "\\s+" : Pattern.quote(Character.toString(character()));
        return List.of(comment.strip().replaceAll("\"[^\"]*\"", "x").split(between, -1));
    }
}
