package dev.ohmic.lab.internal.page;

import dev.ohmic.lab.internal.text.Markup;
import java.util.regex.Pattern;

/** A table of text. */
public final class Table {
    /** Runs of blanks, tabs, and a blank at either end of a cell. */
    private static final Pattern EASILY_MISSED = Pattern.compile("[ \t]{2,}|\t|^ | $");

    private final String alignment;
    private final String[] header;
    private final StringBuilder rows = new StringBuilder();

    /** The alignment has a letter for each column: {@code l} for words and {@code r} for numbers. */
    public Table(String alignment, String... header) {
        this.alignment = alignment;
        this.header = header;
    }

    public Table row(String... cells) {
        rows.append(line("td", cells));
        return this;
    }

    /** Heads the rows that follow. It saves a column that would repeat one name, for which a phone has no room. */
    public Table group(String name) {
        rows.append("<tr><th colspan=\"" + header.length + "\">" + withBlanksMarked(name) + "</th></tr>\n");
        return this;
    }

    String html() {
        return "<div class=\"table\"><table><thead>" + line("th", header) + "</thead><tbody>" + rows
                + "</tbody></table></div>\n";
    }

    private static String withBlanksMarked(String cell) {
        return EASILY_MISSED.matcher(Markup.escape(cell)).replaceAll("<span class=\"blanks\">$0</span>");
    }

    private String line(String tag, String[] cells) {
        StringBuilder line = new StringBuilder("<tr>");
        for (int column = 0; column < cells.length; column++) {
            line.append('<').append(tag).append(alignment.charAt(column) == 'r' ? " class=\"number\">" : ">");
            line.append(withBlanksMarked(cells[column]))
                    .append("</")
                    .append(tag)
                    .append('>');
        }
        return line.append("</tr>\n").toString();
    }
}
