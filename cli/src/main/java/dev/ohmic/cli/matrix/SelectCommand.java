package dev.ohmic.cli.matrix;

import dev.ohmic.cli.shell.Text;
import dev.ohmic.datasets.io.Output;
import dev.ohmic.datasets.io.TableWriter;
import dev.ohmic.datasets.table.Table;
import dev.ohmic.leverage.MatrixView;
import dev.ohmic.leverage.lowrank.ColumnSelection;
import dev.ohmic.leverage.lowrank.ColumnSelection.Cur;
import dev.ohmic.leverage.lowrank.ColumnSelection.Cx;
import dev.ohmic.leverage.lowrank.Residual;
import dev.ohmic.leverage.lowrank.Selection;
import dev.ohmic.leverage.score.Leverage;
import dev.ohmic.leverage.score.LeverageScores;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** {@code ohmic matrix select}. */
@Command(
        name = "select",
        description = "Choose a few columns (CX), or columns and rows (CUR), that explain the rest.",
        footer = {
            "  ohmic matrix select genotypes.csv.gz --rank 2 --count 30 --top --center --missing mean",
            "  ohmic matrix select ratings.mtx --rank 5 --count 20 --rows 40 -o columns.tsv --rows-output rows.tsv"
        })
final class SelectCommand extends TableCommand {
    @Option(
            names = "--rank",
            paramLabel = "K",
            required = true,
            description = "Score the columns by the top K singular vectors.")
    private int rank;

    @Option(names = "--count", paramLabel = "C", required = true, description = "The number of columns to choose.")
    private int count;

    @Option(
            names = "--top",
            description = "Take the highest scores instead of sampling by them. They may all be alike.")
    private boolean top;

    @Option(names = "--center", description = CENTER_HELP)
    private boolean center;

    @Option(
            names = "--approximate",
            description = "Find the singular vectors by a randomized method, which takes a table of any size.")
    private boolean approximate;

    @Option(names = "--rows", paramLabel = "R", description = "Choose R rows too, for a CUR decomposition.")
    private @Nullable Integer rows;

    @Option(names = "--rows-output", paramLabel = "FILE", description = "Write the chosen rows here.")
    private @Nullable Path rowsFile;

    private @Nullable Output rowsOutput;

    @Override
    void checkOptions() throws IOException {
        requirePositive("--rank", rank);
        requirePositive("--count", count);
        requirePositive("--rows", rows);
        if (rowsFile != null) {
            refuseIf(rows == null, "--rows-output needs --rows");
            refuseIf(rowsFile.toString().equals("-"), "--rows-output needs a file, not -");
            rowsOutput = output.checkedFile(rowsFile, "--rows-output");
            TableWriter.check(rowsOutput);
        }
    }

    @Override
    String limitHint() {
        return approximate ? "Give a smaller --rank or --count." : "--approximate takes a table of any size.";
    }

    @Override
    TableWriter compute(Table table) throws IOException {
        MatrixView matrix = matrixOf(table, center);
        LeverageScores scores = (approximate ? Leverage.approximateRank(rank) : Leverage.rank(rank))
                .seed(seed())
                .execution(execution())
                .ofColumns(matrix);
        summary().put("rank", scores.rank());
        reportRank(rank, scores);
        ColumnSelection sampling = ColumnSelection.byScores(transposed -> scores.values(), count)
                .seed(seed())
                .execution(execution());
        ColumnSelection selection = top ? sampling.top() : sampling;
        double best = scores.unexplained().orElseThrow();
        if (rows == null) {
            Cx cx = selection.cx(matrix);
            TableWriter columns = chosen("column", table.columnNames(), cx.columns());
            describeError("CX", cx.residual(), best);
            return columns;
        }
        Cur cur = selection.cur(matrix, rows);
        TableWriter columns = chosen("column", table.columnNames(), cur.columns());
        TableWriter chosenRows = chosen("row", table.rowLabels().asList(), cur.rows());
        describeError("CUR", cur.residual(), best);
        if (rowsOutput != null) {
            output.write(chosenRows, rowsOutput);
            summary().line("wrote the rows to " + rowsFile);
        } else {
            summary().line("--rows-output or --json lists the rows");
        }
        return columns;
    }

    private TableWriter chosen(String noun, List<String> all, Selection selection) {
        List<String> names = Tables.pick(all, selection.indices());
        double[] scores = selection.scores();
        summary()
                .line("chose " + Text.count(names.size()) + " of " + Text.count(all.size(), noun, noun + "s"))
                .put(noun + "s", names);
        return TableWriter.rows(names.size()).texts(noun, names::get).numbers("leverage", k -> scores[k]);
    }

    private void describeError(String product, Residual error, double best) {
        summary()
                .line("|A - " + product + "| is " + Text.number(error.relative()) + " of |A|; the best matrix of rank "
                        + rank + " leaves " + Text.number(best))
                .put("relativeError", error.relative())
                .put("bestRelativeError", best);
    }
}
