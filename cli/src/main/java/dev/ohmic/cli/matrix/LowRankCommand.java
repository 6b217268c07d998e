package dev.ohmic.cli.matrix;

import dev.ohmic.cli.shell.Text;
import dev.ohmic.datasets.io.TableWriter;
import dev.ohmic.datasets.table.Table;
import dev.ohmic.leverage.lowrank.LowRank;
import dev.ohmic.leverage.lowrank.LowRank.Factors;
import dev.ohmic.leverage.sample.RowSampler;
import dev.ohmic.leverage.score.Leverage;
import dev.ohmic.leverage.score.Scorer;
import dev.ohmic.leverage.sketch.Sketcher;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** {@code ohmic matrix lowrank}. */
@Command(
        name = "lowrank",
        description = "Approximate a table by one of low rank, or find its principal components.",
        footer = {
            "  ohmic matrix lowrank noisy.csv --rank 3 -o smooth.csv",
            "  ohmic matrix lowrank genotypes.csv.gz --rank 2 --center --write rows -o components.tsv",
            "  ohmic matrix lowrank large.mtx --rank 10 --method randomized --json"
        })
final class LowRankCommand extends TableCommand {
    enum Method {
        EXACT,
        RANDOMIZED,
        LEVERAGE,
        SQUARED_LENGTH
    }

    enum Part {
        MATRIX,
        ROWS,
        COLUMNS
    }

    @Option(names = "--rank", paramLabel = "K", required = true, description = "The rank of the approximation USV'.")
    private int rank;

    @Option(
            names = "--method",
            paramLabel = "M",
            description = "exact (default), randomized, or from rows sampled by leverage or squared-length.")
    private Method method = Method.EXACT;

    @Option(names = "--count", paramLabel = "N", description = "The number of rows to sample.")
    private @Nullable Integer count;

    @Option(names = "--center", description = CENTER_HELP)
    private boolean center;

    @Option(
            names = "--write",
            paramLabel = "PART",
            description = "matrix for USV' (default), rows for their coordinates US, or columns for their loadings V.")
    private Part part = Part.MATRIX;

    @Override
    void checkOptions() {
        requirePositive("--rank", rank);
        requirePositive("--count", count);
        boolean samples = method == Method.LEVERAGE || method == Method.SQUARED_LENGTH;
        refuseIf(samples && count == null, "--method " + Text.kebab(method) + " needs --count");
        refuseIf(!samples && count != null, "--count is for --method leverage or squared-length");
    }

    @Override
    String limitHint() {
        return "--method randomized with --write rows or columns takes a table of any size.";
    }

    @Override
    TableWriter compute(Table table) {
        Factors factors = approximation().seed(seed()).execution(execution()).approximate(matrixOf(table, center));
        summary()
                .line("rank " + Text.count(factors.rank()) + " leaves "
                        + Text.number(factors.residual().relative()) + " of the " + (center ? "centred " : "")
                        + "table's Frobenius norm")
                .put("method", method)
                .put("rank", factors.rank())
                .put("singularValues", factors.singularValues())
                .put("residualNorm", factors.residual().norm())
                .put("relativeError", factors.residual().relative());
        List<String> components = IntStream.rangeClosed(1, factors.rank())
                .mapToObj(k -> "component" + k)
                .toList();
        List<String> rows = table.rowLabels().asList();
        return switch (part) {
            // The full matrix may be far larger than a sparse input.
            case MATRIX ->
                output.isWanted()
                        ? Tables.whole("row", rows, table.columnNames(), factors.toMatrix())
                        : TableWriter.rows(0);
            case ROWS -> Tables.whole("row", rows, components, factors.coordinates());
            case COLUMNS -> Tables.whole("column", table.columnNames(), components, factors.right());
        };
    }

    private LowRank approximation() {
        return switch (method) {
            case EXACT -> LowRank.exact(rank);
            case RANDOMIZED -> LowRank.randomized(rank);
            case LEVERAGE ->
                sampledBy(Leverage.approximateRank(rank).seed(seed()).execution(execution()));
            case SQUARED_LENGTH -> sampledBy(Leverage.squaredLengths());
        };
    }

    private LowRank sampledBy(Scorer scorer) {
        return LowRank.sketched(rank, Objects.requireNonNull(count), Sketcher.sampling(scorer, RowSampler.exactSize()));
    }
}
