package dev.ohmic.spark.submit;

import dev.ohmic.datasets.io.TextOptions;
import dev.ohmic.datasets.table.VertexReader;
import dev.ohmic.datasets.table.VertexRows;
import dev.ohmic.graph.Labels;
import dev.ohmic.spark.SparkGraph;
import dev.ohmic.spark.SparkSparsifier;
import dev.ohmic.sparsify.Effort;
import dev.ohmic.sparsify.ResultSummary;
import dev.ohmic.sparsify.Sparsifier;
import java.io.IOException;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.Path;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(name = "sparsify", description = "Write the edges of a sparsifier, and measure its distortion.")
final class SparsifyCommand extends GraphCommand {
    @Mixin
    OutputFolder output;

    @Option(
            names = "--epsilon",
            paramLabel = "E",
            description = "The distortion allowed, between 0 and 1 (default: " + Sparsifier.DEFAULT_EPSILON
                    + ", with more edges where faint clusters need them).")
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
            names = "--fixed",
            paramLabel = "FILE",
            description = "Rows 'u v' of edges that must stay, at their own weights.")
    @Nullable
    String fixed;

    @Option(names = "--directed", description = "Keep arcs as arcs, bounding each vertex's outflow and inflow.")
    boolean directed;

    @Option(
            names = "--original-weights",
            description = "Keep edges as they are, so that every cut keeps as large a share as it can.")
    boolean originalWeights;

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
    boolean directed() {
        return directed;
    }

    @Override
    void checkOptions() {
        if (condition != null && noVerify) {
            throw new IllegalArgumentException("--condition is met by measuring, so it cannot go with --no-verify");
        }
        if (effort == Effort.HIGH && noVerify) {
            throw new IllegalArgumentException("--effort high works by measuring, so it cannot go with --no-verify");
        }
        if (clusters != null && (noVerify || directed)) {
            throw new IllegalArgumentException("--clusters measures an undirected graph, so it cannot go with "
                    + (noVerify ? "--no-verify" : "--directed"));
        }
        sparsifier();
    }

    @Override
    Work prepare(SparkSession spark, List<Path> inputs) throws IOException {
        Configuration hadoop = spark.sparkContext().hadoopConfiguration();
        DriverFile pairs = fixed == null ? null : new DriverFile(fixed, hadoop);
        List<Path> read = pairs == null
                ? inputs
                : Stream.concat(inputs.stream(), pairs.paths().stream()).toList();
        output.check(spark, read);
        report.check(hadoop, read, output.path);
        return (graph, files, summary) -> {
            SparkSparsifier result =
                    (pairs == null ? graph : withFixed(spark, graph, pairs, summary)).sparsify(sparsifier());
            ResultSummary account = summary.tell(result.summary());
            computed(graph, summary);
            output.write(result.edges(), files);
            summary.lap("write");
            report.write(graph, result, account, input.path, seed, hadoop).forEach(summary::put);
            return Optional.empty();
        };
    }

    private SparkGraph withFixed(SparkSession spark, SparkGraph graph, DriverFile file, Summary summary)
            throws IOException {
        Labels labels = Labels.of(graph.labels());
        TextOptions text = input.encoding == null
                ? TextOptions.defaults()
                : TextOptions.defaults().encoding(input.encoding);
        VertexRows pairs = file.read(VertexReader.on(labels).text(text)::pairs);
        summary.warn(fixed + ": ", pairs.warnings());
        int[] sources = pairs.vertices();
        int[] targets = pairs.targets();
        LabelRows maker = new LabelRows(false);
        List<Row> rows = IntStream.range(0, pairs.size())
                .mapToObj(row -> maker.edge(labels.label(sources[row]), labels.label(targets[row]), 1))
                .toList();
        try {
            return graph.fixed(spark.createDataFrame(rows, maker.schema()));
        } catch (IllegalArgumentException noEdge) {
            throw new IllegalArgumentException(fixed + ": " + noEdge.getMessage(), noEdge);
        }
    }

    private Sparsifier sparsifier() {
        return (clusters == null ? target() : target().clusterCount(clusters))
                .originalWeights(originalWeights)
                .effort(effort)
                .seed(seed)
                .verify(!noVerify);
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
}
