package dev.ohmic.cli.files;

import dev.ohmic.datasets.io.Input;
import dev.ohmic.datasets.table.Table;
import dev.ohmic.datasets.table.TableReader;
import java.io.IOException;
import java.util.List;
import picocli.CommandLine.Mixin;

/**
 * The options for reading a table of numbers, as a mixin. {@link TableInput} adds the argument that names it; this one
 * is for a command whose table is optional. Reading puts {@code input} into the summary, with a line for people and any
 * notes and warnings.
 */
public class TableOptions extends TextFlags {
    /** The description of a TABLE argument. */
    public static final String TABLE_HELP =
            "A table of numbers such as CSV, Parquet, Matrix Market, a NumPy or MATLAB array, or - for standard input.";

    @Mixin
    private ColumnOptions columns;

    /**
     * Reads the table in a file, or in standard input for {@code -}.
     *
     * @param required columns to take besides those of {@code --columns}, such as a response
     */
    public final Table read(String name, List<String> required) throws IOException {
        return read(name, TableReader.defaults().requiredColumns(required));
    }

    /** Applies the flags that were given to a reader, and reads. */
    final Table read(String name, TableReader defaults) throws IOException {
        Input input = input(name);
        TableReader reader = columns.applyTo(tableReader(defaults));
        return described(input, reader.execution(command().execution()).read(input));
    }
}
