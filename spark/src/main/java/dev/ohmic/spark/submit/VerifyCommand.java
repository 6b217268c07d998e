package dev.ohmic.spark.submit;

import dev.ohmic.datasets.io.GraphData;
import dev.ohmic.datasets.io.GraphReader;
import dev.ohmic.datasets.io.ReadReport;
import dev.ohmic.graph.Labels;
import dev.ohmic.graph.WeightedGraph;
import dev.ohmic.graph.internal.Numbers;
import dev.ohmic.spark.SparkGraph;
import dev.ohmic.sparsify.ResultSummary;
import dev.ohmic.sparsify.Verifier;
import java.io.IOException;
import java.util.List;
import java.util.function.Supplier;
import org.apache.hadoop.fs.Path;
import org.apache.spark.sql.SparkSession;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "verify", description = "Measure the distortion of any sparsifier against its graph.")
final class VerifyCommand extends GraphCommand {
    @Parameters(
            index = "1",
            paramLabel = "SPARSIFIER",
            description = "A graph on the same ids, from any tool. The driver reads it, without the flags for GRAPH.")
    String sparsifier;

    @Option(
            names = "--epsilon",
            paramLabel = "E",
            description = "Exit with status 1 unless the distortion is shown to be within this.")
    @Nullable
    Double epsilon;

    @Option(
            names = "--condition",
            paramLabel = "K",
            description = "Exit with status 1 unless the condition number is shown to be at most K.")
    @Nullable
    Double condition;

    @Option(
            names = "--directed",
            description = "Read both graphs as arcs, and measure their graphs of out- and in-copies.")
    boolean directed;

    @Option(names = "--clusters", paramLabel = "K", description = "Also measure the overlap of the top K eigenvectors.")
    @Nullable
    Integer clusters;

    VerifyCommand(Supplier<SparkSession> session) {
        super(session);
    }

    @Override
    boolean directed() {
        return directed;
    }

    @Override
    void checkOptions() {
        if (epsilon != null && condition != null) {
            throw new IllegalArgumentException("give --epsilon or --condition, not both");
        }
        if (epsilon != null && !(epsilon >= 0)) {
            throw new IllegalArgumentException("--epsilon must not be negative, but is " + Numbers.number(epsilon));
        }
        if (condition != null && !(condition >= 1)) {
            throw new IllegalArgumentException("--condition must be at least 1, but is " + Numbers.number(condition));
        }
    }

    @Override
    Work prepare(SparkSession spark, List<Path> inputs) throws IOException {
        DriverFile file = new DriverFile(sparsifier, spark.sparkContext().hadoopConfiguration());
        return (graph, files, summary) -> {
            // The graph's own files are read as they were the first time.
            ResultSummary account = file.paths().equals(inputs)
                    ? graph.verify(verifier(), graph.edges())
                    : graph.verify(verifier(), readOnto(graph, file, summary));
            summary.tell(account);
            computed(graph, summary);
            return account.grade().failure();
        };
    }

    private Verifier verifier() {
        Verifier verifier = Verifier.defaults().seed(seed);
        verifier = epsilon == null ? verifier : verifier.epsilon(epsilon);
        verifier = condition == null ? verifier : verifier.condition(condition);
        return clusters == null ? verifier : verifier.clusters(clusters);
    }

    private WeightedGraph readOnto(SparkGraph graph, DriverFile file, Summary summary) throws IOException {
        GraphData vertices =
                GraphData.of(WeightedGraph.builder(graph.vertexCount()).build(), Labels.of(graph.labels()));
        try (GraphData data = file.read(GraphReader.onto(vertices).directed(directed)::read)) {
            ReadReport report = data.report();
            if (report.mergedRows() > 0 && report.weightColumn().orElse("").equals("new_weight")) {
                throw new IllegalArgumentException(sparsifier + ": these kept rows repeat a pair, which only ohmic"
                        + " verify merges as it did for the graph; give the result without --keep-columns");
            }
            summary.line("read " + sparsifier + " as " + report.description());
            report.notes().forEach(note -> summary.line("in " + sparsifier + ": " + note));
            summary.put("secondInput", report.description());
            summary.warn(sparsifier + ": ", report.warnings());
            summary.lap("read");
            return data.graph();
        }
    }
}
