package dev.ohmic.cli.sparsify;

import dev.ohmic.cli.files.GraphInput;
import dev.ohmic.cli.files.SparsifierOutput;
import dev.ohmic.cli.lab.SparsifyReport;
import dev.ohmic.cli.shell.BaseCommand;
import dev.ohmic.datasets.io.GraphData;
import dev.ohmic.solvers.implied.ImpliedGraph;
import dev.ohmic.sparsify.Effort;
import dev.ohmic.sparsify.Objective;
import dev.ohmic.sparsify.ResultSummary;
import dev.ohmic.sparsify.SamplingMethod;
import dev.ohmic.sparsify.Sparsification;
import dev.ohmic.sparsify.Sparsifier;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code ohmic sparsify}. */
@Command(
        name = "sparsify",
        description = "Keep a few reweighted edges that behave like the whole graph, and measure how well.",
        footer = {
            "  ohmic sparsify sample:airports -o small.tsv",
            "  ohmic sparsify edges.csv.gz --epsilon 0.3 -o small.csv",
            "  ohmic sparsify vectors.npy --points --bandwidth 2 -o small.tsv",
            "  ohmic sparsify mesh.mtx --condition 30 -o backbone.mtx",
            "  ohmic sparsify edges.csv --keep 0.05 --keep-columns -o rows.csv"
        })
public final class SparsifyCommand extends BaseCommand {

    @Mixin
    private GraphInput input;

    @Mixin
    private SparsifierOutput output;

    @Mixin
    private SizeOptions size;

    @Mixin
    private SparsifyReport report;

    @Option(
            names = "--epsilon",
            paramLabel = "E",
            order = 0,
            description = "The distortion allowed, between 0 and 1 (default: " + Sparsifier.DEFAULT_EPSILON
                    + ", with more edges where faint clusters need them).")
    private @Nullable Double epsilon;

    @Option(
            names = "--condition",
            paramLabel = "K",
            order = 3,
            description = "Keep the fewest edges whose condition number is at most K.")
    private @Nullable Double condition;

    @Option(
            names = "--clusters",
            paramLabel = "K",
            order = 3,
            description = "Keep the fewest edges that keep K clusters: an overlap of 0.9 in the top K eigenvectors.")
    private @Nullable Integer clusters;

    @Option(
            names = "--fixed",
            paramLabel = "FILE",
            order = 4,
            description = "Rows 'u v' of edges that must stay, at their own weights.")
    private @Nullable Path fixed;

    @Option(
            names = "--directed",
            order = 5,
            description = "Keep arcs as arcs, bounding each vertex's outflow and inflow.")
    private boolean directed;

    @Option(
            names = "--original-weights",
            order = 5,
            description = "Keep edges as they are, so that every cut keeps as large a share as it can.")
    private boolean originalWeights;

    @Option(
            names = {"--maximise", "--maximize"},
            paramLabel = "WHAT",
            order = 5,
            description = "With --original-weights: share (default), or connectivity, the algebraic one.")
    private @Nullable Objective objective;

    @Option(
            names = "--method",
            paramLabel = "M",
            order = 6,
            description = "How edges are chosen: ${COMPLETION-CANDIDATES} (default: balanced).")
    private SamplingMethod method = SamplingMethod.BALANCED;

    @Option(
            names = "--effort",
            paramLabel = "LEVEL",
            order = 7,
            description = "normal (default), or high, which chooses and reweights for longer.")
    private Effort effort = Effort.NORMAL;

    @Option(names = "--no-verify", order = 8, description = "Sample at the predicted size, and measure nothing.")
    private boolean noVerify;

    @Option(
            names = "--stream",
            order = 9,
            description = "Keep the edges on disk, as is done anyway when they will not fit in memory.")
    private boolean stream;

    @Override
    protected void run() throws IOException {
        Sparsifier sparsifier = sparsifier();
        input.directed(directed);
        output.check(input, sparsifier.originalWeights());
        report.check(input);
        if (stream && method != SamplingMethod.BALANCED) {
            throw new IllegalArgumentException("--stream works only with --method balanced");
        }
        input.spillAbove(sparsifier.edgesInMemory());
        if (fixed == null && !originalWeights && method == SamplingMethod.BALANCED) {
            input.leaveImplied();
        }
        try (GraphData data = input.read()) {
            if (fixed != null) {
                sparsifier = FixedPairs.addTo(sparsifier, fixed, input, data);
            }
            stopwatch().lap("read");
            if (data.inMemory() && !stream && sparsifier.streamingSavesMemory(data.graph())) {
                ifOutOfMemory("use --stream");
            }
            ImpliedGraph implied = input.implied().orElse(null);
            Sparsification result =
                    implied != null ? sparsifier.sparsify(implied) : sparsifier.sparsifyOrStream(data.edges());
            stopwatch().lap("compute");
            ResultSummary account = result.summary(
                            Duration.ofNanos(Math.round(1e9 * stopwatch().seconds("compute"))))
                    .withInput(input.edgeMeaning(), summary().warnings())
                    .withClusterOption("--clusters K");
            summary().add(account);
            output.write(data, result.graph());
            stopwatch().lap("write");
            report.write(input, data, result, account);
        }
        summary().put("seconds", stopwatch().seconds());
    }

    private Sparsifier sparsifier() {
        Optional<Sparsifier> bySize = size.sparsifier();
        if ((bySize.isPresent() && epsilon != null) || (condition != null && (bySize.isPresent() || epsilon != null))) {
            throw new IllegalArgumentException("give one of --epsilon, --edges and --keep, or else --condition");
        }
        if (condition != null && noVerify) {
            throw new IllegalArgumentException("--condition is met by measuring, so it cannot go with --no-verify");
        }
        if (fixed != null && method != SamplingMethod.BALANCED) {
            throw new IllegalArgumentException("--fixed works only with --method balanced");
        }
        if (effort == Effort.HIGH && noVerify) {
            throw new IllegalArgumentException("--effort high works by measuring, so it cannot go with --no-verify");
        }
        if (clusters != null && (noVerify || directed)) {
            throw new IllegalArgumentException("--clusters measures an undirected graph, so it cannot go with "
                    + (noVerify ? "--no-verify" : "--directed"));
        }
        if (objective != null && !originalWeights) {
            throw new IllegalArgumentException("--maximise needs --original-weights");
        }
        if (objective == Objective.CONNECTIVITY && bySize.isEmpty()) {
            throw new IllegalArgumentException("--maximise connectivity needs a size, from --edges or --keep");
        }
        Sparsifier target = bySize.orElseGet(this::byAccuracy);
        return (clusters == null ? target : target.clusterCount(clusters))
                .directed(directed)
                .method(method)
                .originalWeights(originalWeights)
                .maximise(Objects.requireNonNullElse(objective, Objective.SHARE))
                .effort(effort)
                .verify(!noVerify)
                .streaming(stream)
                .seed(seed())
                .execution(execution());
    }

    private Sparsifier byAccuracy() {
        if (condition != null) {
            return Sparsifier.condition(condition);
        }
        return epsilon != null
                ? Sparsifier.epsilon(epsilon)
                : clusters != null ? Sparsifier.clusters(clusters) : Sparsifier.defaults();
    }
}
