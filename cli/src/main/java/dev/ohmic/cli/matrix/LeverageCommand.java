package dev.ohmic.cli.matrix;

import dev.ohmic.cli.shell.Text;
import dev.ohmic.datasets.io.TableWriter;
import dev.ohmic.datasets.table.Table;
import dev.ohmic.leverage.MatrixView;
import dev.ohmic.leverage.score.Leverage;
import dev.ohmic.leverage.score.LeverageScores;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** {@code ohmic matrix leverage}. */
@Command(
        name = "leverage",
        description = "Score each row or column by how much it alone decides, and flag the outliers.",
        footer = {
            "  ohmic matrix leverage plant.csv --columns airflow,temperature --intercept --flags",
            "  ohmic matrix leverage genotypes.csv --of columns --rank 2 --center -o scores.tsv",
            "  ohmic matrix leverage tall.mtx --approximate --json"
        })
final class LeverageCommand extends TableCommand {
    private static final int SHOWN = 5;

    enum Side {
        ROWS,
        COLUMNS
    }

    @Option(names = "--of", paramLabel = "SIDE", description = "Score the rows (default) or the columns.")
    private Side side = Side.ROWS;

    @Option(names = "--intercept", description = "Add a column of ones, as a regression does.")
    private boolean intercept;

    @Option(names = "--center", description = CENTER_HELP)
    private boolean center;

    @Option(names = "--rank", paramLabel = "K", description = "Use only the top K singular vectors.")
    private @Nullable Integer rank;

    @Option(names = "--ridge", paramLabel = "L", description = "Give ridge scores, for the penalty L.")
    private @Nullable Double ridge;

    @Option(
            names = "--approximate",
            description = "Use a sketch, which is faster on a large table, and measure its error.")
    private boolean approximate;

    @Option(
            names = "--factor",
            paramLabel = "F",
            description = "Approximate every score within this factor (default: " + Leverage.DEFAULT_FACTOR + ").")
    private @Nullable Double factor;

    @Option(
            names = "--flags",
            description =
                    "Add a column flag: high above twice the mean score, extreme above three times, or else normal.")
    private boolean flags;

    @Override
    void checkOptions() {
        requirePositive("--rank", rank);
        requireNotNegative("--ridge", ridge);
        refuseIf(rank != null && ridge != null, "give --rank or --ridge, not both");
        refuseIf(
                rank != null && factor != null,
                "scores of a given --rank have no --factor; give --approximate instead");
        refuseIf(factor != null && factor <= 1, "--factor must be more than 1, not " + factor);
    }

    @Override
    String limitHint() {
        return "--rank K --approximate takes a table of any size; or choose fewer columns with --columns.";
    }

    @Override
    TableWriter compute(Table table) {
        MatrixView data = matrixOf(table, center);
        MatrixView matrix = intercept ? data.withIntercept() : data;
        Leverage method = method().seed(seed()).execution(execution());
        LeverageScores scores = side == Side.ROWS ? method.ofRows(matrix) : method.ofColumns(matrix);
        List<String> names = side == Side.ROWS ? table.rowLabels().asList() : Tables.terms(table, intercept);
        int[] high = scores.outliers(2);
        int[] extreme = scores.outliers(3);
        describe(scores);
        describeOutliers(scores, names, high, extreme);
        TableWriter writer = TableWriter.rows(scores.size())
                .texts(side == Side.ROWS ? "row" : "column", names::get)
                .numbers("leverage", scores::value);
        return flags ? writer.texts("flag", index -> flag(index, high, extreme)) : writer;
    }

    private Leverage method() {
        if (rank != null) {
            return approximate ? Leverage.approximateRank(rank) : Leverage.rank(rank);
        }
        double lambda = Objects.requireNonNullElse(ridge, 0.0);
        return approximate || factor != null
                ? Leverage.approximateRidge(lambda, Objects.requireNonNullElse(factor, Leverage.DEFAULT_FACTOR))
                : Leverage.ridge(lambda);
    }

    private static String flag(int index, int[] high, int[] extreme) {
        if (Arrays.binarySearch(extreme, index) >= 0) {
            return "extreme";
        }
        return Arrays.binarySearch(high, index) >= 0 ? "high" : "normal";
    }

    private void describe(LeverageScores scores) {
        summary()
                .line("rank " + Text.count(scores.rank())
                        + (ridge == null ? "" : ", effective dimension " + Text.number(scores.sum()))
                        + ", mean leverage " + Text.number(scores.mean()) + ", coherence "
                        + Text.number(scores.coherence()))
                .put("rank", scores.rank())
                .put("coherence", scores.coherence())
                .put("sum", scores.sum())
                .put("errorFactor", scores.errorFactor())
                .put("absoluteError", scores.absoluteError());
        if (Double.isInfinite(scores.errorFactor())) {
            summary()
                    .line("every score is within about " + Text.number(scores.absoluteError(), 2)
                            + " of the exact one");
        } else if (scores.errorFactor() > 1) {
            summary().line("every score is within a factor " + Text.number(scores.errorFactor()) + " of the exact one");
        }
        if (rank != null) {
            summary()
                    .line("the next singular value is "
                            + Text.percent(scores.gap().orElseThrow()) + " under the last one used");
            reportRank(rank, scores);
        }
    }

    private void describeOutliers(LeverageScores scores, List<String> names, int[] high, int[] extreme) {
        summary().object("outliers").put("aboveTwiceMean", high.length).put("aboveThriceMean", extreme.length);
        String count = side == Side.ROWS
                ? Text.count(high.length, "row", "rows")
                : Text.count(high.length, "column", "columns");
        summary().line(count + " above twice the mean, " + Text.count(extreme.length) + " above three times");
        if (high.length > 0) {
            summary()
                    .line(Arrays.stream(scores.top(Math.min(SHOWN, high.length)))
                            .mapToObj(index -> names.get(index) + " (" + Text.number(scores.value(index)) + ")")
                            .collect(Collectors.joining(", ", "  highest: ", "")));
        }
    }
}
