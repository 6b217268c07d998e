package dev.ohmic.cli.matrix;

import dev.ohmic.cli.shell.Text;
import dev.ohmic.datasets.io.TableWriter;
import dev.ohmic.datasets.table.Table;
import dev.ohmic.leverage.MatrixView;
import dev.ohmic.leverage.entry.Completion;
import dev.ohmic.leverage.entry.Completion.Completed;
import dev.ohmic.leverage.entry.EntrySample;
import dev.ohmic.leverage.entry.EntrySampler;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** {@code ohmic matrix entries}. */
@Command(
        name = "entries",
        description = "Sample single entries of a table, and perhaps complete it from them.",
        footer = {
            "  ohmic matrix entries dense.csv --count 5000 -o sparse.tsv",
            "  ohmic matrix entries dense.csv --count 5000 --method leverage --rank 3 --complete --json"
        })
final class EntriesCommand extends TableCommand {
    private static final double DEFAULT_EPSILON = 0.1;

    enum Method {
        MAGNITUDE,
        SQUARE,
        LEVERAGE,
        UNIFORM
    }

    @Option(
            names = "--count",
            paramLabel = "N",
            required = true,
            description = "The expected number of entries to keep.")
    private int count;

    @Option(
            names = "--method",
            paramLabel = "M",
            description = "One of ${COMPLETION-CANDIDATES} (default: magnitude, or leverage with --rank).")
    private @Nullable Method method;

    @Option(names = "--rank", paramLabel = "K", description = "The rank of the leverage scores.")
    private @Nullable Integer rank;

    @Option(
            names = "--epsilon",
            paramLabel = "E",
            description =
                    "For square, drop the entries under E |A| / (2 max(m, n)) (default: " + DEFAULT_EPSILON + ").")
    private @Nullable Double epsilon;

    @Option(
            names = "--complete",
            description = "Write the table of least nuclear norm that has the sampled entries, and measure its error.")
    private boolean complete;

    private Method method() {
        return Objects.requireNonNullElse(method, rank == null ? Method.MAGNITUDE : Method.LEVERAGE);
    }

    @Override
    void checkOptions() {
        requirePositive("--count", count);
        requirePositive("--rank", rank);
        requirePositive("--epsilon", epsilon);
        refuseIf((method() == Method.LEVERAGE) != (rank != null), "--rank and --method leverage go together");
        refuseIf(epsilon != null && method() != Method.SQUARE, "--epsilon is for --method square");
    }

    @Override
    TableWriter compute(Table table) {
        MatrixView matrix = MatrixView.of(table.matrix());
        expectFactorizations(
                matrix.rows(), matrix.columns(), complete ? CompleteCommand.USUAL_ITERATIONS : rank != null ? 1 : 0);
        EntrySample sample = sampler().seed(seed()).execution(execution()).sample(matrix);
        summary()
                .line("kept " + Text.count(sample.size(), "entry", "entries")
                        + "; times their weights, they differ from the table by "
                        + Text.number(sample.relativeSpectralError()) + " of its two-norm")
                .put("method", method())
                .put("keptEntries", sample.size())
                .put("spectralError", sample.spectralError())
                .put("relativeSpectralError", sample.relativeSpectralError());
        if (!complete) {
            return EntryList.of(table, sample, summary());
        }
        Completed completed = Completion.nuclearNorm().execution(execution()).complete(sample);
        double error = completed.relativeError(matrix);
        CompleteCommand.describe(completed, summary());
        CompleteCommand.warnOfUnknown(
                matrix.rows(), IntStream.range(0, sample.size()).map(sample::row), "row", summary());
        CompleteCommand.warnOfUnknown(
                matrix.columns(), IntStream.range(0, sample.size()).map(sample::column), "column", summary());
        summary()
                .line("it differs from the table by " + Text.number(error) + " of its Frobenius norm")
                .put("relativeError", error);
        return Tables.whole("row", table.rowLabels().asList(), table.columnNames(), completed.toMatrix());
    }

    private EntrySampler sampler() {
        return switch (method()) {
            case MAGNITUDE -> EntrySampler.byMagnitude(count);
            case SQUARE -> EntrySampler.bySquare(count, Objects.requireNonNullElse(epsilon, DEFAULT_EPSILON));
            case LEVERAGE -> EntrySampler.byLeverage(count, Objects.requireNonNull(rank));
            case UNIFORM -> EntrySampler.uniform(count);
        };
    }
}
