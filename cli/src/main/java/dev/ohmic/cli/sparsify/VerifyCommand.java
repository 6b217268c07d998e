package dev.ohmic.cli.sparsify;

import dev.ohmic.cli.files.GraphInput;
import dev.ohmic.cli.shell.BaseCommand;
import dev.ohmic.cli.shell.Text;
import dev.ohmic.datasets.io.GraphData;
import dev.ohmic.graph.WeightedGraph;
import dev.ohmic.solvers.implied.ImpliedGraph;
import dev.ohmic.sparsify.ResultSummary;
import dev.ohmic.sparsify.Verifier;
import java.io.IOException;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code ohmic verify}. */
@Command(
        name = "verify",
        description = "Measure the distortion of any sparsifier against its graph.",
        footer = {"  ohmic verify edges.csv small.tsv", "  ohmic verify edges.csv small.tsv --epsilon 0.5"})
public final class VerifyCommand extends BaseCommand {
    @Mixin
    private GraphInput input;

    @Parameters(index = "1", paramLabel = "SPARSIFIER", description = "A graph on the same labels, from any tool.")
    private String sparsifier;

    @Option(
            names = "--epsilon",
            paramLabel = "E",
            order = 0,
            description = "Exit with status 1 unless the distortion is shown to be within this.")
    private @Nullable Double epsilon;

    @Option(
            names = "--condition",
            paramLabel = "K",
            order = 1,
            description = "Exit with status 1 unless the condition number is shown to be at most K.")
    private @Nullable Double condition;

    @Option(
            names = "--directed",
            order = 2,
            description = "Read both graphs as arcs, and measure their graphs of out- and in-copies.")
    private boolean directed;

    @Option(
            names = "--clusters",
            paramLabel = "K",
            order = 3,
            description = "Also measure the overlap of the top K eigenvectors.")
    private @Nullable Integer clusters;

    @Option(
            names = "--stream",
            order = 4,
            description = "Keep the graph's edges on disk, as is done anyway when they will not fit in memory.")
    private boolean stream;

    @Override
    protected void run() throws IOException {
        if (epsilon != null && epsilon < 0) {
            throw new IllegalArgumentException("--epsilon must not be negative, but is " + Text.number(epsilon));
        }
        if (condition != null && (epsilon != null || condition < 1)) {
            throw new IllegalArgumentException(
                    epsilon != null
                            ? "give --epsilon or --condition, not both"
                            : "--condition must be at least 1, but is " + Text.number(condition));
        }
        Verifier verifier = verifier();
        input.directed(directed);
        input.leaveImplied();
        input.spillAbove(verifier.edgesInMemory());
        try (GraphData data = input.read()) {
            WeightedGraph other = readSparsifier(data);
            stopwatch().lap("read");
            ImpliedGraph implied = input.implied().orElse(null);
            ResultSummary account =
                    implied != null ? verifier.verify(implied, other) : verifier.verify(data.edges(), other);
            stopwatch().lap("compute");
            summary().add(account.withInput(input.edgeMeaning(), List.of()));
            account.grade().failure().ifPresent(this::failCheck);
        }
        summary().put("seconds", stopwatch().seconds());
    }

    private Verifier verifier() {
        Verifier verifier = Verifier.defaults()
                .directed(directed)
                .streaming(stream)
                .seed(seed())
                .execution(execution());
        verifier = epsilon == null ? verifier : verifier.epsilon(epsilon);
        verifier = condition == null ? verifier : verifier.condition(condition);
        return clusters == null ? verifier : verifier.clusters(clusters);
    }

    /** The meter solves with the sparsifier, so it must be in memory even if its reading spilled. */
    private WeightedGraph readSparsifier(GraphData original) throws IOException {
        try (GraphData data = input.readOnto(original, sparsifier)) {
            return WeightedGraph.ofOrdered(data.edges(), execution());
        }
    }
}
