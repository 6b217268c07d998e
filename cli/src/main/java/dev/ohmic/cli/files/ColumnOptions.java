package dev.ohmic.cli.files;

import dev.ohmic.datasets.table.Missing;
import dev.ohmic.datasets.table.TableReader;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that choose a table's columns and settle its missing cells, as a mixin. */
final class ColumnOptions {
    @Option(
            names = "--columns",
            paramLabel = "A,B",
            split = ",",
            hideParamSyntax = true,
            order = FileOptions.READING + 48,
            description = "The columns of a table to use, by name or number from 1 (default: all that hold numbers).")
    private List<String> columns = List.of();

    @Option(
            names = "--missing",
            paramLabel = "RULE",
            order = FileOptions.READING + 49,
            description = "For a missing cell of a table: error (default), mean of its column, zero, or drop its row, as also for a missing end.")
    private @Nullable MissingRule missing;

    /** The rules that leave no gap. */
    private enum MissingRule {
        ERROR,
        MEAN,
        ZERO,
        DROP
    }

    boolean fillsGaps() {
        return missing == MissingRule.MEAN || missing == MissingRule.ZERO;
    }

    boolean dropsGaps() {
        return missing == MissingRule.DROP;
    }

    TableReader applyTo(TableReader reader) {
        return missing == null
                ? reader.columns(columns)
                : reader.columns(columns).missing(Missing.valueOf(missing.name()));
    }
}
