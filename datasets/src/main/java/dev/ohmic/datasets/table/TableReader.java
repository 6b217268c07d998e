package dev.ohmic.datasets.table;

import dev.ohmic.datasets.io.Input;
import dev.ohmic.datasets.io.InputException;
import dev.ohmic.datasets.io.TextOptions;
import dev.ohmic.datasets.io.internal.layout.Signatures;
import dev.ohmic.datasets.io.internal.source.Content;
import dev.ohmic.datasets.io.internal.text.BadLine;
import dev.ohmic.datasets.io.internal.text.Remarks;
import dev.ohmic.datasets.io.internal.text.TextSource;
import dev.ohmic.graph.run.Execution;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Reads a table of numbers: text with any separator, Matrix Market, Parquet, or an array of NumPy or MATLAB, plain or
 * compressed. Immutable.
 *
 * <pre>{@code
 * Table table = TableReader.defaults().missing(Missing.MEAN).read(Path.of("genotypes.csv.gz"));
 * }</pre>
 *
 * <p>The first hundred rows show which columns hold numbers. The others are kept as text, and a text further down in a
 * column of numbers is an {@link InputException}, as is any other fault. Memory peaks at 16 bytes a number.
 */
public final class TableReader {
    /** The most numbers in a table. */
    public static final int MAX_CELLS = 2_000_000_000;

    private final TextOptions text;
    private final ColumnChoice choice;
    private final Missing missing;
    private final Execution execution;
    private final @Nullable String member;

    private TableReader(
            TextOptions text, ColumnChoice choice, Missing missing, Execution execution, @Nullable String member) {
        this.member = member;
        this.text = Objects.requireNonNull(text, "options");
        this.choice = choice;
        this.missing = Objects.requireNonNull(missing, "rule");
        this.execution = Objects.requireNonNull(execution, "execution");
    }

    /** Takes every column of numbers, and refuses a missing cell. */
    public static TableReader defaults() {
        return new TableReader(
                TextOptions.defaults(),
                new ColumnChoice(List.of(), List.of(), List.of(), false),
                Missing.ERROR,
                Execution.defaults(),
                null);
    }

    /** Sets the separator, the encoding, the header and the like. */
    public TableReader text(TextOptions options) {
        return new TableReader(options, choice, missing, execution, member);
    }

    /** Takes only these columns, in this order, by name in any case or by number from 1. None stands for all. */
    public TableReader columns(List<String> names) {
        return new TableReader(
                text,
                new ColumnChoice(List.copyOf(names), choice.required(), choice.labels(), choice.points()),
                missing,
                execution,
                member);
    }

    /** Takes these columns as numbers too, whether or not {@link #columns} names them, such as a response. */
    public TableReader requiredColumns(List<String> names) {
        return new TableReader(
                text,
                new ColumnChoice(choice.chosen(), List.copyOf(names), choice.labels(), choice.points()),
                missing,
                execution,
                member);
    }

    /**
     * Keeps any columns with these names as {@linkplain Table#textColumns text}, even if they hold numbers, so that {@code
     * 007} is not {@code 7}. A table need not have them.
     */
    public TableReader labelColumns(List<String> names) {
        return new TableReader(
                text,
                new ColumnChoice(choice.chosen(), choice.required(), List.copyOf(names), choice.points()),
                missing,
                execution,
                member);
    }

    /**
     * Takes the rows for points. A column that identifies or counts them, or that is a class, a year or a stored index, is
     * then no coordinate unless {@link #columns} names it, and an id names its point. Where a column may be either, reading fails.
     */
    public TableReader points() {
        return new TableReader(
                text,
                new ColumnChoice(choice.chosen(), choice.required(), choice.labels(), true),
                missing,
                execution,
                member);
    }

    /** Says what becomes of a missing cell in a column that is taken. */
    public TableReader missing(Missing rule) {
        return new TableReader(text, choice, rule, execution, member);
    }

    public TableReader execution(Execution chosen) {
        return new TableReader(text, choice, missing, chosen, member);
    }

    /** Reads the file with this full path in an archive, or the array with this name, where there are several. */
    public TableReader member(String name) {
        return new TableReader(text, choice, missing, execution, Objects.requireNonNull(name, "name"));
    }

    public Table read(Path file) throws IOException {
        return read(Input.of(file));
    }

    public Table read(Input input) throws IOException {
        return read(input, false);
    }

    /** Reads Matrix Market or a binary array and refuses other text, for a caller to whom rows of three numbers would be ambiguous. */
    public Table readMatrixMarket(Input input) throws IOException {
        return read(input, true);
    }

    private Table read(Input input, boolean onlyMatrixMarket) throws IOException {
        try (Content content = Content.open(input, new Content.Request(member, false, null))) {
            Remarks remarks = content.remarks();
            if (content.kind() != Content.Kind.TEXT && !(onlyMatrixMarket && content.kind() == Content.Kind.PARQUET)) {
                return content.parse(() -> new BinaryTable(choice, missing, remarks, execution).read(content));
            }
            TextSource source = TextSource.open(content, text);
            return source.parse(() -> {
                String start = source.start();
                if (Signatures.isMatrixMarket(start) || source.extension().equals("mtx")) {
                    return MatrixMarketTable.read(source, choice, remarks);
                }
                if (onlyMatrixMarket) {
                    throw new BadLine("a matrix must be in Matrix Market form: a line such as '%%MatrixMarket matrix"
                            + " coordinate real symmetric', a line 'rows columns entries', and then the entries");
                }
                return TextTable.read(source, choice, missing, remarks, execution);
            });
        }
    }
}
