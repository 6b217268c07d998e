package dev.ohmic.cli.sparsify;

import dev.ohmic.cli.files.GraphInput;
import dev.ohmic.cli.files.SparsifierOutput;
import dev.ohmic.cli.lab.SparsifyReport;
import dev.ohmic.cli.shell.BaseCommand;
import dev.ohmic.cli.shell.Text;
import dev.ohmic.datasets.io.GraphData;
import dev.ohmic.graph.WeightedGraph;
import dev.ohmic.sparsify.Effort;
import dev.ohmic.sparsify.PreparedGraph;
import dev.ohmic.sparsify.SamplingMethod;
import dev.ohmic.sparsify.Sparsification;
import dev.ohmic.sparsify.Sparsifier;
import java.io.IOException;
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
            "  ohmic sparsify edges.csv --keep 0.05 --keep-columns -o rows.csv"
        })
public final class SparsifyCommand extends BaseCommand {
    private static final double DEFAULT_EPSILON = 0.5;

    /** The graph and its rows take 40 bytes an edge; the rest is for the sample, the vectors and the collector. */
    private static final int HEAP_BYTES_PER_EDGE = 76;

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
            description = "The distortion allowed, between 0 and 1 (default: " + DEFAULT_EPSILON + ").")
    private @Nullable Double epsilon;

    @Option(
            names = "--method",
            paramLabel = "M",
            order = 3,
            description = "How edges are chosen: ${COMPLETION-CANDIDATES} (default: balanced).")
    private SamplingMethod method = SamplingMethod.BALANCED;

    @Option(
            names = "--effort",
            paramLabel = "LEVEL",
            order = 4,
            description = "normal (default), or high, which reweights for longer.")
    private Effort effort = Effort.NORMAL;

    @Option(names = "--no-verify", order = 5, description = "Sample at the predicted size, and measure nothing.")
    private boolean noVerify;

    @Option(
            names = "--stream",
            order = 6,
            description = "Keep the edges on disk, as is done anyway when they will not fit in memory.")
    private boolean stream;

    @Override
    protected void run() throws IOException {
        Sparsifier sparsifier = sparsifier();
        output.check(input);
        report.accept(stream);
        report.check(input);
        if (method == SamplingMethod.BALANCED) {
            input.spillAbove(stream ? 0 : Runtime.getRuntime().maxMemory() / HEAP_BYTES_PER_EDGE);
        } else if (stream) {
            throw new IllegalArgumentException("--stream works only with --method balanced");
        }
        try (GraphData data = input.read()) {
            stopwatch().lap("read");
            boolean streamed = stream || !data.inMemory();
            if (streamed && !stream) {
                summary().line("the edges would not fit in memory, so they were streamed from disk");
            }
            report.accept(streamed);
            PreparedGraph prepared = streamed ? null : sparsifier.prepare(data.graph());
            Sparsification result = prepared == null ? sparsifier.stream(data.edges()) : sparsifier.sparsify(prepared);
            stopwatch().lap("compute");
            describe(result, streamed);
            output.write(data, result.graph());
            stopwatch().lap("write");
            if (prepared != null) {
                double asked = size.sparsifier().isPresent()
                        ? Double.NaN
                        : Objects.requireNonNullElse(epsilon, DEFAULT_EPSILON);
                report.write(input, data.labels(), prepared, result, asked);
            }
        }
        summary().put("seconds", stopwatch().seconds());
    }

    private Sparsifier sparsifier() {
        Optional<Sparsifier> bySize = size.sparsifier();
        if (bySize.isPresent() && epsilon != null) {
            throw new IllegalArgumentException("give one of --epsilon, --edges and --keep");
        }
        if (effort == Effort.HIGH && noVerify) {
            throw new IllegalArgumentException("--effort high works by measuring, so it cannot go with --no-verify");
        }
        return bySize.orElseGet(() -> Sparsifier.epsilon(Objects.requireNonNullElse(epsilon, DEFAULT_EPSILON)))
                .method(method)
                .effort(effort)
                .verify(!noVerify)
                .seed(seed())
                .execution(execution());
    }

    private void describe(Sparsification result, boolean streamed) {
        WeightedGraph kept = result.graph();
        summary()
                .put("keptEdges", kept.edgeCount())
                .put("method", method)
                .put("unchanged", result.unchangedBecause().isPresent())
                .put("extraComponents", result.extraComponents())
                .put("verified", result.verified());
        if (result.verified()) {
            DistortionSummary.put(result.distortion(), summary());
        }
        summary()
                .put("seed", seed())
                .put("kernels", result.kernels())
                .put("streamed", streamed)
                .put("passes", result.passes());
        if (result.unchangedBecause().isPresent()) {
            summary()
                    .line("kept every edge, unchanged: "
                            + result.unchangedBecause().get());
            summary().put("unchangedBecause", result.unchangedBecause().get());
            return;
        }
        summary()
                .line("kept " + Text.count(kept.edgeCount(), "edge", "edges") + " ("
                        + Text.percent((double) kept.edgeCount() / result.originalEdgeCount()) + ", "
                        + Text.number((double) kept.edgeCount() / kept.vertexCount(), 3) + " a vertex) in "
                        + Text.seconds(stopwatch().seconds("compute")) + ", with seed " + seed() + " and "
                        + result.kernels() + " kernels")
                .line(
                        result.verified()
                                ? DistortionSummary.line(result.distortion())
                                : "distortion not measured; ohmic verify can do that");
        if (result.extraComponents() > 0) {
            summary()
                    .warning("the sample splits the graph into "
                            + Text.count(result.extraComponents(), "more component", "more components")
                            + ", so its distortion is at least 1; --method balanced never splits one");
        } else if (result.verified() && result.distortion().value() >= 1) {
            summary()
                    .warning("a distortion of 1 or more means that some cuts are far from their true weight; keep more"
                            + " edges, or give --epsilon");
        }
    }
}
