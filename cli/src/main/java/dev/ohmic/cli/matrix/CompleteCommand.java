package dev.ohmic.cli.matrix;

import dev.ohmic.cli.shell.Summary;
import dev.ohmic.cli.shell.Text;
import dev.ohmic.datasets.io.TableWriter;
import dev.ohmic.datasets.table.Table;
import dev.ohmic.leverage.entry.Completion;
import dev.ohmic.leverage.entry.Completion.Completed;
import java.io.IOException;
import java.util.stream.IntStream;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** {@code ohmic matrix complete}. */
@Command(
        name = "complete",
        description = {
            "Fill in a matrix from some of its entries, as the one of least nuclear norm.",
            "TABLE is the matrix with empty or NA cells, or a list of its known entries: in Matrix Market"
                    + " coordinates, or under the headers row, column and value."
        },
        footer = {
            "  ohmic matrix complete known.mtx -o full.csv",
            "  ohmic matrix complete ratings.csv --tolerance 1e-3"
        })
final class CompleteCommand extends TableCommand {
    static final int USUAL_ITERATIONS = 200;

    @Option(
            names = "--tolerance",
            paramLabel = "T",
            description = "Stop once the nuclear norm is proven within this share of the least (default: 1e-6).")
    private double tolerance = 1e-6;

    @Override
    void checkOptions() {
        refuseIf(
                !(tolerance > 0 && tolerance < 1),
                "--tolerance must lie between 0 and 1, not " + Text.number(tolerance));
    }

    @Override
    Table read() throws IOException {
        return input.readWithGaps(KnownEntries.AXES);
    }

    @Override
    String limitHint() {
        return "Complete a part of the matrix at a time.";
    }

    @Override
    TableWriter compute(Table table) {
        KnownEntries known = KnownEntries.of(table, input.name());
        int rows = known.rowNames.size();
        int columns = known.columnNames.size();
        expectFactorizations(rows, columns, USUAL_ITERATIONS);
        Completed completed = Completion.nuclearNorm()
                .tolerance(tolerance)
                .execution(execution())
                .complete(rows, columns, known.rows, known.columns, known.values);
        summary()
                .line(Text.count(known.values.length, "entry", "entries") + " known of " + Text.count(rows) + " x "
                        + Text.count(columns))
                .put("knownEntries", known.values.length);
        describe(completed, summary());
        warnOfUnknown(rows, IntStream.of(known.rows), "row", summary());
        warnOfUnknown(columns, IntStream.of(known.columns), "column", summary());
        return Tables.whole("row", known.rowNames, known.columnNames, completed.toMatrix());
    }

    /** Zeros that stand for no knowledge would pass for an answer. */
    static void warnOfUnknown(int count, IntStream placesOfKnown, String noun, Summary summary) {
        long unknown = count - placesOfKnown.distinct().count();
        if (unknown > 0) {
            summary.warning("no entry is known in " + Text.count(unknown, noun, noun + "s") + " of " + Text.count(count)
                    + ", which can only be filled with 0");
        }
    }

    static void describe(Completed completed, Summary summary) {
        summary.line("completed to rank " + Text.count(completed.rank()) + " in "
                        + Text.count(completed.iterations(), "iteration", "iterations")
                        + "; the nuclear norm " + Text.number(completed.nuclearNorm()) + " is at most "
                        + Text.percent(completed.gap()) + " above the least")
                .put("rank", completed.rank())
                .put("nuclearNorm", completed.nuclearNorm())
                .put("gap", completed.gap())
                .put("iterations", completed.iterations());
    }
}
