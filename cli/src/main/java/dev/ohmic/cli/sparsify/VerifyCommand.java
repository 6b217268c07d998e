package dev.ohmic.cli.sparsify;

import dev.ohmic.cli.files.GraphInput;
import dev.ohmic.cli.shell.BaseCommand;
import dev.ohmic.cli.shell.Text;
import dev.ohmic.datasets.io.GraphData;
import dev.ohmic.graph.WeightedGraph;
import dev.ohmic.solvers.implied.ImpliedGraph;
import dev.ohmic.solvers.spectrum.Distortion;
import dev.ohmic.solvers.spectrum.DistortionMeter;
import dev.ohmic.solvers.spectrum.Grade;
import dev.ohmic.solvers.spectrum.OverlapMeter;
import dev.ohmic.sparsify.ResultSummary;
import dev.ohmic.sparsify.Sparsifier;
import dev.ohmic.sparsify.pass.EdgePasses;
import java.io.IOException;
import java.util.Objects;
import java.util.Optional;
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
        input.directed(directed);
        input.leaveImplied();
        input.spillAbove(stream ? 0 : Sparsifier.defaults().edgesInMemory());
        try (GraphData data = input.read()) {
            verify(data, readSparsifier(data));
        }
        summary().put("seconds", stopwatch().seconds());
    }

    /** The meter solves with the sparsifier, so it must be in memory even if its reading spilled. */
    private WeightedGraph readSparsifier(GraphData original) throws IOException {
        try (GraphData data = input.readOnto(original, sparsifier)) {
            return data.inMemory() ? data.graph() : WeightedGraph.ofOrdered(data.edges(), execution());
        }
    }

    private void verify(GraphData data, WeightedGraph other) {
        stopwatch().lap("read");
        Optional<ImpliedGraph> implied = input.implied();
        boolean streamed = stream || !data.inMemory();
        summary().put("streamed", streamed);
        if (streamed && !stream && implied.isEmpty()) {
            summary().line(SparsifyCommand.STREAMED);
        }
        EdgePasses passes = EdgePasses.of(data.edges(), execution());
        Distortion distortion = implied.map(DistortionMeter::of)
                .orElseGet(() -> streamed ? DistortionMeter.of(passes) : DistortionMeter.of(data.graph()))
                .epsilon(Objects.requireNonNullElse(epsilon, 0.0))
                .condition(Objects.requireNonNullElse(condition, 1.0))
                .seed(seed())
                .execution(execution())
                .measure(other);
        summary()
                .line(sparsifier + " has "
                        + Text.count(other.edgeCount(), directed ? "arc" : "edge", directed ? "arcs" : "edges"))
                .add(implied.map(graph -> ResultSummary.of(graph, other, grade(distortion)))
                        .orElseGet(() -> ResultSummary.of(data.componentCount(), other, grade(distortion))));
        if (clusters != null) {
            double overlap = implied.map(OverlapMeter::of)
                    .orElseGet(() -> streamed ? OverlapMeter.of(passes) : OverlapMeter.of(data.graph()))
                    .clusters(clusters)
                    .seed(seed())
                    .execution(execution())
                    .measure(other);
            summary().put("clusters", clusters).put("clusterOverlap", overlap);
            summary().line("cluster overlap " + Text.number(overlap, 3) + ", of the top " + clusters + " eigenvectors");
        }
        stopwatch().lap("compute");
        if (epsilon != null) {
            judge(distortion, epsilon);
        } else if (condition != null) {
            judgeCondition(distortion, condition);
        }
    }

    private Grade grade(Distortion distortion) {
        if (condition != null) {
            return Grade.ofCondition(distortion, condition).directed(directed);
        }
        return (epsilon == null ? Grade.of(distortion) : Grade.ofEpsilon(distortion, epsilon)).directed(directed);
    }

    private void judgeCondition(Distortion distortion, double limit) {
        summary().put("withinCondition", distortion.conditionBound() <= limit);
        if (!(distortion.conditionBound() <= limit)) {
            failCheck(
                    distortion.conditionNumber() > limit
                            ? "the condition number " + Text.number(distortion.conditionNumber()) + " is over "
                                    + Text.number(limit)
                            : "the condition number could not be shown to be at most " + Text.number(limit));
        }
    }

    private void judge(Distortion distortion, double allowed) {
        summary().put("withinEpsilon", distortion.bound() <= allowed);
        if (distortion.bound() <= allowed) {
            summary().line("within epsilon " + Text.number(allowed));
        } else if (distortion.value() > allowed) {
            failCheck("the distortion " + Text.number(distortion.value()) + " is not within epsilon "
                    + Text.number(allowed));
        } else {
            failCheck("the distortion could not be shown to be within epsilon " + Text.number(allowed)
                    + "; it is at most " + Text.upperBound(distortion.bound()));
        }
    }
}
