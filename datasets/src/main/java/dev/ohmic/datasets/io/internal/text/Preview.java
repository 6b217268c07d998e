package dev.ohmic.datasets.io.internal.text;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The first rows of a source, split at the separator that suits them, for deciding how to read it. */
public final class Preview {
    /**
     * A row as text.
     *
     * @param line the line on which it starts
     * @param cells its cells up to the last that is not empty
     * @param count its cells, empty ones included
     * @param quoted which cells stand in quotes
     */
    public record Row(long line, long nextLine, List<String> cells, int count, BitSet quoted) {
        public int width() {
            return cells.size();
        }

        public String cell(int column) {
            return column < cells.size() ? cells.get(column) : "";
        }
    }

    public static final int MOST_ROWS = 100;

    private final TextSource source;
    private final Chunk head;
    private final boolean whole;
    private final List<Row> rows = new ArrayList<>();
    private final List<String> comments = new ArrayList<>();
    private final Separator separator;
    private final Dialect dialect;

    /** Whether percentages and truth values count as numbers, as they do in a table. */
    private boolean table;

    private Preview(TextSource source, Chunk head, Dialect dialect) {
        this.source = source;
        this.head = head;
        this.dialect = dialect;
        separator = dialect.separator();
        whole = source.headIsAll();
    }

    /** Looks at the unread start of a source, at the given separator. */
    public static Preview of(TextSource source, Separator separator) throws IOException {
        return split(source, source.head(), Dialect.of(separator));
    }

    /**
     * Finds the separator. Only a line such as {@code sep=;}, which spreadsheets honour, is consumed.
     *
     * @param labelColumns the columns that must come before a number with a decimal comma
     */
    public static Preview of(TextSource source, int labelColumns) throws IOException {
        Chunk head = source.head();
        Separator named = Separator.of(source.options().separator().orElse('\0'));
        String start = new String(head.bytes, 0, Math.min(head.length, 6), StandardCharsets.ISO_8859_1);
        if (start.length() == 6 && start.startsWith("sep=") && Cells.isLineEnd(head.bytes[5])) {
            named = named == null ? Separator.of(start.charAt(4)) : named;
            source.skipLines(1);
            head = source.head();
        }
        Preview found = choose(source, head, named, labelColumns);
        found.table = labelColumns == 0;
        return found;
    }

    private static Preview choose(TextSource source, Chunk head, @Nullable Separator named, int labelColumns) {
        Preview blanks = split(source, head, Dialect.of(Separator.BLANKS));
        boolean tuples = labelColumns > 0 && blanks.hasTuples();
        if (tuples) {
            blanks = split(source, head, new Dialect(Separator.BLANKS, false, true));
        }
        Separator beforeBrace = blanks.separatorBeforeBrace();
        if (beforeBrace != null && labelColumns == 2) {
            Preview withDictionaries =
                    split(source, head, new Dialect(named == null ? beforeBrace : named, true, tuples));
            if (!withDictionaries.rows.isEmpty()
                    && withDictionaries.rows.get(0).cell(2).startsWith("{")) {
                return withDictionaries;
            }
        }
        if (named != null) {
            return split(source, head, new Dialect(named, false, tuples));
        }
        Preview best = null;
        for (Separator candidate : Separator.values()) {
            Preview preview = candidate == Separator.BLANKS
                    ? blanks
                    : split(source, head, new Dialect(candidate, false, tuples && candidate != Separator.TAB));
            if (candidate != Separator.BLANKS && preview.splitShare() >= 0.5 && (best == null || preview.beats(best))) {
                best = preview;
            }
        }
        return best == null || blanks.explains(best, labelColumns) ? blanks : best;
    }

    /** Whether blanks cut up a tuple as Python prints it, such as {@code (0, 1)} or {@code ('a', 2)}. */
    private boolean hasTuples() {
        for (Row row : rows) {
            for (int column = 0; column < Math.min(row.width() - 1, 3); column++) {
                String cell = row.cell(column);
                if (!row.quoted().get(column)
                        && cell.startsWith("(")
                        && cell.endsWith(",")
                        && String.join("", row.cells()).matches("[^\"]*\\)[^\"]*")) {
                    return true;
                }
            }
        }
        return false;
    }

    /** Whether this separator suits the rows clearly better than one that is usually preferred. */
    private boolean beats(Preview preferred) {
        double margin = regularity() - preferred.regularity();
        if (margin > 0.2
                || (regularity() == 1 && margin > 0 && preferred.rows.get(0).count() == 1)) {
            return true;
        }
        // Between bars, commas may be decimal marks.
        return preferred.separator == Separator.COMMA
                && margin >= 0
                && (usualWidth() > preferred.usualWidth()
                        || rows.get(rows.size() - 1).cells().stream().allMatch(Numbers::isNumber));
    }

    private static Preview split(TextSource source, Chunk head, Dialect dialect) {
        Preview preview = new Preview(source, head, dialect);
        Cells cells = preview.cells();
        try {
            while (cells.hasMore() && preview.rows.size() < MOST_ROWS) {
                Cells.Kind kind = cells.next();
                if (kind == Cells.Kind.UNFINISHED) {
                    break;
                } else if (kind == Cells.Kind.ROW) {
                    preview.rows.add(new Row(
                            source.nextLine() + cells.rowLine(),
                            source.nextLine() + cells.linesDone(),
                            cells.labels().subList(0, cells.filled()),
                            cells.count(),
                            quoted(cells)));
                } else if (kind == Cells.Kind.COMMENT && preview.rows.isEmpty()) {
                    preview.comments.add(cells.rawText());
                }
            }
        } catch (BadLine fault) {
            // The rows above it are enough to judge by, and the reader proper reports the fault.
            return preview;
        }
        return preview;
    }

    private static BitSet quoted(Cells cells) {
        BitSet quoted = new BitSet();
        for (int cell = 0; cell < cells.filled(); cell++) {
            if (cells.isQuoted(cell)) {
                quoted.set(cell);
            }
        }
        return quoted;
    }

    /** A fresh pass over all the lines in view. */
    public Cells cells() {
        Cells cells = new Cells(source, dialect);
        cells.start(head);
        return cells;
    }

    private @Nullable Separator separatorBeforeBrace() {
        Cells cells = cells();
        while (cells.hasMore()) {
            cells.nextRawLine();
            String line = cells.rawText().strip();
            if (!line.isEmpty() && !line.startsWith("#")) {
                int brace = Math.max(line.indexOf("{'"), line.indexOf(" {\"") < 0 ? -1 : line.indexOf("{\""));
                brace = brace < 0 && line.endsWith("{}") ? line.length() - 2 : brace;
                return brace > 0 && line.endsWith("}") ? Separator.of(line.charAt(brace - 1)) : null;
            }
        }
        return null;
    }

    /** The later half of the rows, which no title or header reaches. */
    public List<Row> body() {
        return rows.subList(rows.size() / 2, rows.size());
    }

    private double splitShare() {
        int split = 0;
        for (Row row : body()) {
            split += row.count() > 1 ? 1 : 0;
        }
        return split / (double) Math.max(1, body().size());
    }

    /** The share of rows that have the usual number of cells. */
    private double regularity() {
        int usual = usual(true);
        int same = 0;
        for (Row row : rows) {
            same += row.count() == usual && usual > 1 ? 1 : 0;
        }
        return same / (double) Math.max(1, rows.size());
    }

    /** The most common width in the body; of equally common ones, the widest. */
    public int usualWidth() {
        return usual(false);
    }

    private int usual(boolean withEmptyCells) {
        Map<Integer, Integer> votes = new HashMap<>();
        int best = 0;
        int bestVotes = 0;
        for (Row row : body()) {
            int width = withEmptyCells ? row.count() : row.width();
            int count = votes.getOrDefault(width, 0) + 1;
            votes.put(width, count);
            if (count > bestVotes || (count == bestVotes && width > best)) {
                best = width;
                bestVotes = count;
            }
        }
        return best;
    }

    /** Whether blanks separate the cells after all, the other's marks being decimal commas or mere alignment. */
    private boolean explains(Preview other, int labelColumns) {
        int width = usualWidth();
        boolean numbers = true;
        boolean commasInNumbers = true;
        boolean commaInFirst = false;
        boolean commaInLabel = false;
        for (Row row : body()) {
            if (row.width() != width || width < 2) {
                return false;
            }
            for (int column = 0; column < Math.min(width, 64); column++) {
                boolean number = Numbers.isNumber(row.cell(column));
                boolean comma = row.cell(column).indexOf(',') >= 0;
                numbers &= number;
                commasInNumbers &= number || !comma;
                commaInFirst |= comma && column == 0;
                commaInLabel |= comma && column < labelColumns;
            }
        }
        if (other.separator == Separator.TAB) {
            boolean mixed = false;
            for (Row row : other.rows) {
                mixed |= row.count() == 1 && row.cell(0).split(" +", -1).length == width && regularity() == 1;
            }
            return mixed || (numbers && other.usualWidth() != width && regularity() >= other.regularity());
        }
        return other.separator == Separator.COMMA
                && commasInNumbers
                && (commaInFirst || !commaInLabel)
                && regularity() >= other.regularity();
    }

    /** Whether most of the body's cells in a column, missing ones aside, are numbers. */
    public boolean isNumeric(int column) {
        int balance = 0;
        for (Row row : body()) {
            balance +=
                    isNumber(row.cell(column)) ? 1 : Numbers.isMissing(row.cell(column)) || repeatsFirst(row) ? 0 : -1;
        }
        return balance > 0;
    }

    /** Where parts were joined, the header comes again. */
    private boolean repeatsFirst(Row row) {
        Row first = rows.get(0);
        return row.line() > first.line() && row.width() <= 200 && first.cells().containsAll(row.cells());
    }

    boolean isNumber(String cell) {
        return table ? Numbers.isValue(cell) : Numbers.isNumber(cell);
    }

    /** Whether a column holds nothing in the body. */
    public boolean isEmpty(int column) {
        for (Row row : body()) {
            if (!row.cell(column).isEmpty()) {
                return false;
            }
        }
        return true;
    }

    /** The cells of the last comment above the rows, where many files name their columns. */
    public List<String> commentCells() {
        return comments.isEmpty() ? List.of() : cellsOf(comments.get(comments.size() - 1));
    }

    /** The names that a comment would give to columns. */
    public List<String> cellsOf(String comment) {
        String text = comment.strip().replaceFirst("^[#%]+", "").strip();
        String mark = Character.toString(separator.character());
        boolean split = separator != Separator.BLANKS && text.contains(mark);
        List<String> names = new ArrayList<>();
        for (String name : text.split(split ? Pattern.quote(mark) : "[\\s,]+", -1)) {
            names.add(name.strip());
        }
        return names;
    }

    /** Consumes every line above the given one. */
    public void skipTo(long line) throws IOException {
        source.skipTo(line);
    }

    public List<Row> rows() {
        return rows;
    }

    /** The comments above the first row, with their marks. */
    public List<String> comments() {
        return comments;
    }

    public Separator separator() {
        return separator;
    }

    public Dialect dialect() {
        return dialect;
    }

    /** Whether the lines in view are all there is. */
    public boolean isWhole() {
        return whole;
    }
}
