package dev.ohmic.cli.solve;

import dev.ohmic.cli.files.GraphInput;
import dev.ohmic.cli.files.GraphOutput;
import dev.ohmic.cli.shell.BaseCommand;
import dev.ohmic.cli.shell.Text;
import dev.ohmic.cli.shell.UsageException;
import dev.ohmic.datasets.io.GraphData;
import dev.ohmic.graph.Labels;
import dev.ohmic.graph.WeightedGraph;
import dev.ohmic.graph.run.LimitException;
import dev.ohmic.solvers.spectrum.Grade;
import dev.ohmic.sparsify.KronReducer;
import dev.ohmic.sparsify.Reduction;
import dev.ohmic.sparsify.ResultSummary;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code ohmic reduce}. */
@Command(
        name = "reduce",
        description = {
            "Reduce a network to some of its vertices, with the same resistances between them.",
            "This is Kron reduction. The exact result usually joins every pair; --epsilon keeps a few edges for each."
        },
        footer = {
            "  ohmic reduce grid.tsv --terminals buses.txt -o reduced.tsv",
            "  ohmic reduce landscape.tsv --terminals sites.txt --epsilon 0.3 -o sites.graphml"
        })
public final class ReduceCommand extends BaseCommand {
    @Mixin
    private GraphInput input;

    @Option(
            names = "--terminals",
            paramLabel = "FILE",
            required = true,
            description = "The vertices to keep, one label a line.")
    private Path terminals;

    @Option(names = "--exact", description = "Write the Schur complement itself. This is the default.")
    private boolean exact;

    @Option(
            names = "--epsilon",
            paramLabel = "E",
            description = "Write a sparsifier of it, with a proven distortion of at most E.")
    private @Nullable Double epsilon;

    @Mixin
    private GraphOutput output;

    @Override
    protected void run() throws IOException {
        if (exact && epsilon != null) {
            throw new IllegalArgumentException("give only one of --exact and --epsilon");
        }
        KronReducer reducer = (epsilon == null ? KronReducer.exact() : KronReducer.epsilon(epsilon))
                .seed(seed())
                .execution(execution());
        output.checkWeighted();
        try (GraphData data = input.read()) {
            // The result is written on the input's own labels and attributes, which keep their order.
            int[] vertices = (data.georeference().isPresent()
                            ? Arrays.stream(input.readTerminals(terminals, data).vertices())
                                    .flatMapToInt(Arrays::stream)
                            : IntStream.of(
                                    input.readList(terminals, data.labels()).vertices()))
                    .sorted()
                    .toArray();
            stopwatch().lap("read");
            Reduction reduction = reduce(reducer, data.graph(), vertices);
            stopwatch().lap("compute");
            describe(reduction);
            output.write(
                    data.restrictedTo(Labels.of(IntStream.of(vertices)
                            .mapToObj(data.labels()::label)
                            .toList())),
                    reduction.graph());
            stopwatch().lap("write");
        }
        summary().put("seed", seed()).put("seconds", stopwatch().seconds());
    }

    private Reduction reduce(KronReducer reducer, WeightedGraph graph, int[] vertices) {
        try {
            return reducer.reduce(graph, vertices);
        } catch (LimitException tooLarge) {
            throw new UsageException(
                    String.valueOf(tooLarge.getMessage()),
                    epsilon == null ? "Give --epsilon for a sparsifier of it." : "Give a larger --epsilon.",
                    tooLarge);
        }
    }

    private void describe(Reduction reduction) {
        WeightedGraph graph = reduction.graph();
        long alone = IntStream.range(0, graph.vertexCount())
                .filter(terminal -> graph.degree(terminal) == 0)
                .count();
        int without = reduction.componentsWithoutTerminals();
        summary()
                .put("terminals", graph.vertexCount())
                .put("keptEdges", graph.edgeCount())
                .put("exact", reduction.isExact())
                .put("componentsWithoutTerminals", without)
                .put("isolatedTerminals", alone);
        summary()
                .line("reduced to " + Text.count(graph.vertexCount(), "terminal", "terminals") + " and "
                        + Text.count(graph.edgeCount(), "edge", "edges") + " ("
                        + Text.number((double) graph.edgeCount() / graph.vertexCount(), 3) + " a terminal)"
                        + (reduction.isExact() ? ": exact" : ""));
        if (epsilon == null || reduction.isExact()) {
            ResultSummary.fieldsOf(reduction.distortion()).forEach(summary()::put);
            reduction.warnings().forEach(summary()::warning);
        } else {
            summary().add(ResultSummary.of(graph, graph, Grade.ofEpsilon(reduction.distortion(), epsilon)));
        }
        if (without > 0) {
            summary().line("  left out " + Text.count(without, "component", "components") + " with no terminal");
        }
        if (alone > 0) {
            summary()
                    .line("  "
                            + Text.count(
                                    alone,
                                    "terminal is alone in its component",
                                    "terminals are alone in their components"));
        }
    }
}
