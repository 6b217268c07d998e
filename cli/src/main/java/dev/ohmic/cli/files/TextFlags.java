package dev.ohmic.cli.files;

import dev.ohmic.cli.shell.Summary;
import dev.ohmic.cli.shell.Text;
import dev.ohmic.cli.shell.UsageException;
import dev.ohmic.datasets.io.Input;
import dev.ohmic.datasets.io.TextOptions;
import dev.ohmic.datasets.table.Table;
import dev.ohmic.datasets.table.TableReader;
import dev.ohmic.datasets.table.VertexReader;
import dev.ohmic.datasets.table.VertexRows;
import dev.ohmic.graph.Labels;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that settle how text is split into cells, for graphs and tables alike. */
public abstract class TextFlags extends FileOptions {
    private static final int TEXT = READING + 50;

    enum Separator {
        TAB('\t'),
        COMMA(','),
        SEMICOLON(';'),
        BAR('|'),
        BLANKS(' ');

        private final char character;

        Separator(char character) {
            this.character = character;
        }
    }

    enum DecimalMark {
        POINT,
        COMMA
    }

    @Option(names = "--header", order = TEXT, description = "The first row names the columns.")
    private boolean header;

    @Option(names = "--no-header", order = TEXT + 1, description = "The first row is data.")
    private boolean noHeader;

    @Option(names = "--skip", paramLabel = "N", order = TEXT + 2, description = "Pass over the first N lines.")
    private int skip;

    @Option(
            names = "--separator",
            paramLabel = "S",
            order = TEXT + 3,
            description = "Between cells: ${COMPLETION-CANDIDATES}.")
    private @Nullable Separator separator;

    @Option(
            names = "--decimal",
            paramLabel = "MARK",
            order = TEXT + 4,
            description = "The decimal mark: point or comma.")
    private @Nullable DecimalMark decimal;

    @Option(
            names = "--encoding",
            paramLabel = "NAME",
            order = TEXT + 5,
            description = "The encoding of text that is not UTF-8, such as windows-1252.")
    private @Nullable String encoding;

    @Option(names = "--no-comments", order = TEXT + 6, description = "Read lines that start with # or %% as rows.")
    private boolean noComments;

    @Option(
            names = "--member",
            paramLabel = "NAME",
            order = TEXT + 7,
            description = "The file to read in an archive, by its full path, or the array in a NumPy or MATLAB file.")
    private @Nullable String member;

    TextFlags() {}

    final @Nullable String member() {
        return member;
    }

    /** Applies the options for text and {@code --member}. */
    final TableReader tableReader(TableReader defaults) {
        TableReader reader = defaults.text(textOptions());
        return member == null ? reader : reader.member(member);
    }

    final TextOptions textOptions() {
        if (header && noHeader) {
            throw new IllegalArgumentException("give --header or --no-header, not both");
        }
        TextOptions options = spelling().skipLines(skip).comments(!noComments);
        options = header || noHeader ? options.header(header) : options;
        return separator == null ? options : options.separator(separator.character);
    }

    /** The options that hold for a command's other files too, which one program is likely to have saved. */
    final TextOptions spelling() {
        TextOptions options = TextOptions.defaults();
        options = decimal == null ? options : options.decimalMark(decimal == DecimalMark.COMMA ? ',' : '.');
        return encoding == null ? options : options.encoding(charset(encoding));
    }

    private static Charset charset(String name) {
        try {
            return Charset.forName(name);
        } catch (IllegalArgumentException unknown) {
            throw new UsageException(
                    "there is no encoding '" + name + "'",
                    "Give --encoding a name such as windows-1252, ISO-8859-2 or Shift_JIS.",
                    unknown);
        }
    }

    /** Puts what a reader skipped and what it doubts into the summary. */
    final void report(String prefix, List<String> notes, List<String> warnings) {
        for (String note : notes) {
            command().summary().line("  " + prefix + note);
        }
        for (String warning : warnings) {
            command().summary().warning(prefix + warning);
        }
    }

    /** Puts a table's size and what was skipped into the summary. */
    final Table described(Input input, Table table) {
        Summary summary = command().summary();
        summary.object("input")
                .put("rows", table.rowCount())
                .put("columns", table.columnCount())
                .put("notes", table.notes());
        summary.line("read " + input.name() + ": " + Text.count(table.rowCount(), "row", "rows") + ", "
                + Text.count(table.columnCount(), "column", "columns") + " of numbers");
        report("", table.notes(), table.warnings());
        return table;
    }

    /** Reads a Matrix Market file as the matrix it is, with signs and diagonal. Its rows are labelled from 1. */
    public final Table readMatrix(String name) throws IOException {
        Input input = input(name);
        return described(input, tableReader(TableReader.defaults()).readMatrixMarket(input));
    }

    /** Reads rows {@code vertex value} from a file, or from standard input for {@code -}. */
    public final VertexRows readValues(Path file, Labels labels) throws IOException {
        return described(file, vertexReader(labels).values(input(file.toString())));
    }

    /** Reads rows {@code vertex label}, where a label is any text. */
    public final VertexRows readTexts(Path file, Labels labels) throws IOException {
        return described(file, vertexReader(labels).texts(input(file.toString())));
    }

    /** Reads rows {@code source target}. */
    public final VertexRows readPairs(Path file, Labels labels) throws IOException {
        return described(file, vertexReader(labels).pairs(input(file.toString())));
    }

    /** Reads one vertex a line. */
    public final VertexRows readList(Path file, Labels labels) throws IOException {
        return described(file, vertexReader(labels).list(input(file.toString())));
    }

    VertexReader vertexReader(Labels labels) {
        return VertexReader.on(labels).text(spelling());
    }

    final VertexRows described(Path file, VertexRows rows) {
        report(file + ": ", rows.notes(), rows.warnings());
        return rows;
    }
}
