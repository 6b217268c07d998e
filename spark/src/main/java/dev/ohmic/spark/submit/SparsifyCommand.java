package dev.ohmic.spark.submit;

import dev.ohmic.spark.SparkGraph;
import dev.ohmic.spark.SparkSparsifier;
import dev.ohmic.sparsify.Effort;
import dev.ohmic.sparsify.ResultSummary;
import dev.ohmic.sparsify.Sparsifier;
import java.io.IOException;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.Path;
import org.apache.spark.sql.SparkSession;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(name = "sparsify", description = "Write the edges of a sparsifier, and measure its distortion.")
final class SparsifyCommand extends GraphCommand {

    @Option(names = "--epsilon", paramLabel = "E", description = "The distortion allowed; 0.5 by default.")
    @Nullable
    Double epsilon;

    @Option(names = "--edges", paramLabel = "N", description = "Keep this many edges.")
    @Nullable
    Long edges;

    @Option(names = "--keep", paramLabel = "FRACTION", description = "Keep this fraction of the edges.")
    @Nullable
    Double keep;

    @Option(
            names = "--condition",
            paramLabel = "K",
            description = "Keep the fewest edges whose condition number is at most K.")
    @Nullable
    Double condition;

    @Option(
            names = "--clusters",
            paramLabel = "K",
            description = "Keep the fewest edges that keep K clusters: an overlap of 0.9 in the top K eigenvectors.")
    @Nullable
    Integer clusters;

    @Option(
            names = "--effort",
            paramLabel = "LEVEL",
            description = "normal (default), or high, which reweights for longer.")
    Effort effort = Effort.NORMAL;

    @Option(names = "--no-verify", description = "Sample at the predicted size, and measure nothing.")
    boolean noVerify;

    @Mixin
    ReportFiles report;

    SparsifyCommand(Supplier<SparkSession> session) {
        super(session);
    }

    @Override
    Function<SparkGraph, Outcome> work() {
        if (effort == Effort.HIGH && noVerify) {
            throw new IllegalArgumentException("--effort high works by measuring, so it cannot go with --no-verify");
        }
        if (clusters != null && noVerify) {
            throw new IllegalArgumentException("--clusters works by measuring, so it cannot go with --no-verify");
        }
        Sparsifier sparsifier = (clusters == null ? target() : target().clusterCount(clusters))
                .effort(effort)
                .seed(seed)
                .verify(!noVerify);
        return graph -> describe(graph, graph.sparsify(sparsifier));
    }

    @Override
    void checkOutputs(Configuration hadoop, List<Path> inputs) throws IOException {
        report.check(hadoop, inputs, output.path);
    }

    private Sparsifier target() {
        if (Stream.of(epsilon, edges, keep, condition).filter(Objects::nonNull).count() > 1) {
            throw new IllegalArgumentException("give only one of --epsilon, --edges and --keep, or else --condition");
        }
        if (condition != null) {
            return Sparsifier.condition(condition);
        }
        if (edges != null) {
            return Sparsifier.edges(edges);
        }
        if (clusters != null && epsilon == null && keep == null) {
            return Sparsifier.clusters(clusters);
        }
        return keep != null
                ? Sparsifier.keep(keep)
                : epsilon != null ? Sparsifier.epsilon(epsilon) : Sparsifier.defaults();
    }

    private Outcome describe(SparkGraph graph, SparkSparsifier result) {
        ResultSummary summary = result.summary().withClusterOption("--clusters K");
        return new Outcome(
                result.edges(),
                summary.lines(),
                summary.warnings(),
                summary.fields(),
                hadoop -> report.write(graph, result, input.path, seed, hadoop));
    }
}
