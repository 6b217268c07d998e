package dev.ohmic.cli.sparsify;

import dev.ohmic.cli.files.GraphInput;
import dev.ohmic.cli.files.KnownLabels;
import dev.ohmic.cli.files.TableOutput;
import dev.ohmic.cli.shell.BaseCommand;
import dev.ohmic.datasets.io.GraphData;
import dev.ohmic.datasets.io.TableWriter;
import dev.ohmic.graph.internal.Numbers;
import dev.ohmic.lab.compare.Compared;
import dev.ohmic.lab.compare.Comparison;
import dev.ohmic.sparsify.SamplingMethod;
import dev.ohmic.sparsify.Sparsifier;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code ohmic compare}. */
@Command(
        name = "compare",
        description = {
            "Run each sampling method and each simple rule at one size, and show what it keeps.",
            "A row has the distortion, the time, the condition number and the overlap of the leading eigenvectors."
        },
        footer = {
            "  ohmic compare sample:airports",
            "  ohmic compare edges.csv --keep 0.1 --methods balanced,uniform -o methods.csv",
            "  ohmic compare edges.csv --labels classes.csv"
        })
public final class CompareCommand extends BaseCommand {
    @Mixin
    private GraphInput input;

    @Mixin
    private TableOutput output;

    @Mixin
    private SizeOptions size;

    @Option(
            names = "--methods",
            paramLabel = "M,N",
            split = ",",
            hideParamSyntax = true,
            order = 3,
            description = "Some of ${COMPLETION-CANDIDATES} (default: all that take the graph).")
    private List<SamplingMethod> methods = List.of();

    @Option(
            names = "--labels",
            paramLabel = "FILE",
            order = 4,
            description = "Rows of a vertex and its true label. Adds the held-out accuracy of label spreading and the"
                    + " adjusted Rand index (ARI) of clustering.")
    private @Nullable Path labels;

    @Option(
            names = "--clusters",
            paramLabel = "K",
            order = 5,
            description =
                    "The eigenvectors in the overlap (default: one for each label, or those above the widest gap).")
    private @Nullable Integer clusters;

    @Override
    protected void run() throws IOException {
        Sparsifier asked = size.sparsifier().orElse(null);
        Comparison comparison =
                Comparison.defaults().methods(methods).seed(seed()).execution(execution());
        if (asked != null) {
            comparison = asked.edges().isPresent()
                    ? comparison.edges(asked.edges().getAsLong())
                    : comparison.keep(asked.keep().orElseThrow());
        }
        comparison = clusters == null ? comparison : comparison.clusters(clusters);
        output.check();
        GraphData data = input.read();
        Map<Integer, String> known = labels == null ? null : KnownLabels.read(input, labels, data.labels());
        stopwatch().lap("read");
        Compared compared = known == null ? comparison.compare(data.graph()) : comparison.compare(data.graph(), known);
        stopwatch().lap("compute");
        compared.fields().forEach(summary()::put);
        compared.lines().forEach(summary()::line);
        compared.warnings().forEach(summary()::warning);
        output.write(table(compared.rows()));
        summary().put("seconds", stopwatch().seconds());
    }

    private static TableWriter table(List<Compared.Row> rows) {
        TableWriter table = TableWriter.rows(rows.size())
                .texts("method", at -> rows.get(at).method().id())
                .numbers("edges", at -> rows.get(at).edges())
                .numbers("distortion", at -> rounded(rows.get(at).distortion().value()))
                .numbers(
                        "bound",
                        at -> Numbers.roundedUp(rows.get(at).distortion().bound()))
                .numbers("extraComponents", at -> rows.get(at).extraComponents())
                .numbers("seconds", at -> rounded(rows.get(at).seconds()))
                .numbers(
                        "conditionNumber",
                        at -> rounded(rows.get(at).distortion().conditionNumber()))
                .numbers("overlap", at -> rounded(rows.get(at).overlap()));
        for (String task : rows.get(0).scores().keySet()) {
            table = table.numbers(task, at -> rounded(rows.get(at).scores().getOrDefault(task, Double.NaN)));
        }
        return table;
    }

    private static double rounded(double value) {
        return Math.rint(value * 1e4) / 1e4 + 0.0;
    }
}
