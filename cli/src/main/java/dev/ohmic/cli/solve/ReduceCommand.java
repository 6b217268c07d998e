package dev.ohmic.cli.solve;

import dev.ohmic.cli.files.GraphInput;
import dev.ohmic.cli.files.GraphOutput;
import dev.ohmic.cli.shell.BaseCommand;
import dev.ohmic.cli.shell.UsageException;
import dev.ohmic.datasets.io.GraphData;
import dev.ohmic.graph.Labels;
import dev.ohmic.graph.WeightedGraph;
import dev.ohmic.graph.run.LimitException;
import dev.ohmic.sparsify.KronReducer;
import dev.ohmic.sparsify.Reduction;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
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
            summary().add(reduction.summary().withInput(input.edgeMeaning(), List.of()));
            output.write(
                    data.restrictedTo(Labels.of(IntStream.of(vertices)
                            .mapToObj(data.labels()::label)
                            .toList())),
                    reduction.graph());
            stopwatch().lap("write");
        }
        summary().put("seconds", stopwatch().seconds());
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
}
