package dev.ohmic.cli.matrix;

import dev.ohmic.cli.shell.Text;
import dev.ohmic.datasets.io.TableWriter;
import dev.ohmic.datasets.table.Table;
import dev.ohmic.leverage.ColumnSpace;
import dev.ohmic.leverage.MatrixView;
import dev.ohmic.leverage.SketchDistortion;
import dev.ohmic.leverage.sample.BarrierSampler;
import dev.ohmic.leverage.sample.RowSample;
import dev.ohmic.leverage.sample.RowSampler;
import dev.ohmic.leverage.sample.RowSparsifier;
import dev.ohmic.leverage.sample.RowSparsifier.SparsifiedRows;
import dev.ohmic.leverage.sample.StandardSampler;
import dev.ohmic.leverage.sample.VolumeSampler;
import dev.ohmic.leverage.score.Leverage;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** {@code ohmic matrix sample}. */
@Command(
        name = "sample",
        description = "Keep a few weighted rows that stand in for all, and measure how well they do.",
        footer = {
            "  ohmic matrix sample tall.csv --epsilon 0.2 --keep-columns -o few.csv",
            "  ohmic matrix sample tall.csv --count 200 --method barrier",
            "  ohmic matrix sample tall.csv --count 200 --method uniform --json"
        })
final class SampleCommand extends TableCommand {
    private static final double DEFAULT_EPSILON = 0.5;

    enum Method {
        LEVERAGE,
        BARRIER,
        VOLUME,
        SQUARED_LENGTH,
        UNIFORM
    }

    @Option(
            names = "--epsilon",
            paramLabel = "E",
            description = "Keep |Ax|^2 within 1 +- E for every x (default: " + DEFAULT_EPSILON + ").")
    private @Nullable Double epsilon;

    @Option(names = "--count", paramLabel = "N", description = "Keep N rows instead.")
    private @Nullable Integer count;

    @Option(
            names = "--method",
            paramLabel = "M",
            description = "One of ${COMPLETION-CANDIDATES}. All but the default, leverage, need --count.")
    private Method method = Method.LEVERAGE;

    @Option(names = "--intercept", description = "Add a column of ones, as a regression does.")
    private boolean intercept;

    @Option(names = "--keep-columns", description = "Write each row's cells too, unscaled.")
    private boolean keepColumns;

    @Override
    void checkOptions() {
        requirePositive("--count", count);
        refuseIf(
                epsilon != null && !(epsilon > 0 && epsilon < 1), "--epsilon must lie between 0 and 1, not " + epsilon);
        refuseIf(epsilon != null && count != null, "give --epsilon or --count, not both");
        refuseIf(method != Method.LEVERAGE && count == null, "--method " + Text.kebab(method) + " needs --count");
    }

    @Override
    TableWriter compute(Table table) {
        MatrixView data = matrixOf(table, false);
        MatrixView matrix = intercept ? data.withIntercept() : data;
        if (method == Method.LEVERAGE) {
            RowSparsifier sparsifier = count != null
                    ? RowSparsifier.rows(count)
                    : RowSparsifier.epsilon(Objects.requireNonNullElse(epsilon, DEFAULT_EPSILON));
            SparsifiedRows result =
                    sparsifier.seed(seed()).execution(execution()).sparsify(matrix);
            return report(table, result.sample(), result.distortion());
        }
        RowSample sample = drawOtherwise(matrix, Objects.requireNonNull(count));
        return report(table, sample, ColumnSpace.of(matrix, execution()).distortion(sample));
    }

    private RowSample drawOtherwise(MatrixView matrix, int size) {
        if (method == Method.BARRIER) {
            expectFactorizations(matrix.rows(), matrix.columns(), 64);
            return BarrierSampler.rows(size).execution(execution()).sample(matrix);
        } else if (method == Method.VOLUME) {
            return VolumeSampler.rows(size).seed(seed()).execution(execution()).sample(matrix);
        }
        return method == Method.UNIFORM
                ? StandardSampler.UNIFORM_WITHOUT_REPLACEMENT.sample(matrix.rows(), size, seed())
                : RowSampler.exactSize().sample(Leverage.squaredLengths().scores(matrix), size, seed());
    }

    private TableWriter report(Table table, RowSample sample, SketchDistortion distortion) {
        int rank = distortion.singularValues().length;
        summary()
                .line("kept " + Text.count(sample.size()) + " of " + Text.count(table.rowCount(), "row", "rows")
                        + ", of rank " + Text.count(rank))
                .line("distortion " + Text.number(distortion.value()) + ": |Ax|^2 changes by a factor from "
                        + Text.number(distortion.lambdaMin()) + " to " + Text.number(distortion.lambdaMax()))
                .put("method", method)
                .put("rank", rank)
                .put("keptRows", sample.size())
                .put("lambdaMin", distortion.lambdaMin())
                .put("lambdaMax", distortion.lambdaMax())
                .put("distortion", distortion.value())
                .put("conditionNumber", distortion.conditionNumber());
        if (distortion.losesRank()) {
            summary()
                    .warning("the sample has rank " + distortion.rank() + " of " + rank
                            + "; raise --count, or give --epsilon");
        }
        return rowsOf(table, sample);
    }

    private TableWriter rowsOf(Table table, RowSample sample) {
        Map<String, List<String>> texts = keepColumns ? table.textColumns() : Map.of();
        List<String> numbers = keepColumns ? table.columnNames() : List.of();
        List<String> taken =
                Stream.concat(texts.keySet().stream(), numbers.stream()).toList();
        TableWriter writer = TableWriter.rows(sample.size())
                .labels(Tables.unused("row", taken), table.rowLabels(), sample::row)
                .numbers(Tables.unused("weight", taken), sample::weight);
        for (Map.Entry<String, List<String>> text : texts.entrySet()) {
            writer = writer.texts(text.getKey(), k -> text.getValue().get(sample.row(k)));
        }
        for (int index = 0; index < numbers.size(); index++) {
            int column = index;
            writer = writer.numbers(numbers.get(column), k -> table.matrix().get(sample.row(k), column));
        }
        return writer;
    }
}
