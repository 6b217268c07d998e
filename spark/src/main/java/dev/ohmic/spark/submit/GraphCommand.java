package dev.ohmic.spark.submit;

import dev.ohmic.graph.Duplicates;
import dev.ohmic.graph.internal.Numbers;
import dev.ohmic.graph.run.Seeds;
import dev.ohmic.spark.RowCounts;
import dev.ohmic.spark.SparkGraph;
import dev.ohmic.spark.SparkGraphReader;
import dev.ohmic.spark.internal.RowRules;
import java.io.IOException;
import java.io.PrintWriter;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.function.Supplier;
import org.apache.hadoop.fs.Path;
import org.apache.spark.sql.SparkSession;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** What all commands do: read a graph, work on it, and give a summary. */
abstract class GraphCommand implements Callable<Integer> {
    /** A command's own part. */
    interface Work {
        /** Gives the reason why a check failed, if one did. */
        Optional<String> on(SparkGraph graph, OpenedEdges files, Summary summary) throws IOException;
    }

    @Spec
    CommandSpec spec;

    @Mixin
    InputFiles input;

    @Option(
            names = "--duplicates",
            paramLabel = "RULE",
            description = "For a repeated pair: auto (default), sum, max, mean or error.")
    Duplicates duplicates = Duplicates.AUTO;

    @Option(
            names = "--partitions",
            paramLabel = "N",
            description = "The tasks in a pass; by default one for 32 rows a vertex, and at most one for 524,288 rows.")
    @Nullable
    Integer partitions;

    @Option(names = "--seed", paramLabel = "N", description = "The seed of all random choices; 1 by default.")
    long seed = Seeds.DEFAULT;

    @Option(names = "--json", description = "Print the summary on standard output, as one JSON object.")
    boolean json;

    @Option(names = "--debug", description = "Print the stack trace of an error.")
    boolean debug;

    private final Supplier<SparkSession> session;

    GraphCommand(Supplier<SparkSession> session) {
        this.session = session;
    }

    /** Checks the command's own options, before Spark starts. */
    abstract void checkOptions();

    /** Checks the command's own files, before the long work. */
    abstract Work prepare(SparkSession spark, List<Path> inputs) throws IOException;

    /** Whether the rows are arcs. */
    boolean directed() {
        return false;
    }

    @Override
    public Integer call() throws IOException {
        checkOptions();
        SparkGraphReader reader = SparkGraphReader.defaults()
                .duplicates(duplicates)
                .directed(directed())
                .dropMissing(input.missing == InputFiles.Missing.DROP);
        reader = partitions == null ? reader : reader.partitions(partitions);
        SparkSession spark = session.get();
        Work work = prepare(spark, input.paths(spark));
        Summary summary = new Summary();
        OpenedEdges files = input.open(spark, duplicates, directed());
        reader = reader.duplicates(RowRules.settle(duplicates, files.weighted()));
        try (SparkGraph graph = reader.read(files.edges())) {
            Map<String, Object> ofInput = describe(graph, files, summary);
            summary.put("vertices", graph.vertexCount()).put("edges", graph.edgeCount());
            summary.lap("read");
            Optional<String> failure = work.on(graph, files, summary);
            ofInput.forEach(summary::put);
            summary.put("partitions", graph.partitionCount()).put("seed", seed);
            PrintWriter err = spec.commandLine().getErr();
            summary.print(json, spec.commandLine().getOut(), err);
            failure.ifPresent(reason -> err.println("ohmic-spark: " + reason));
            return failure.isPresent() ? 1 : 0;
        }
    }

    /** Ends the stage of computing. Passes after it, such as a report's, are not counted. */
    static void computed(SparkGraph graph, Summary summary) {
        summary.lap("compute");
        summary.put("passes", graph.passCount());
        summary.line(Numbers.count(graph.passCount(), "pass", "passes") + " over "
                + Numbers.count(graph.partitionCount(), "partition", "partitions"));
    }

    /** Tells what became of the rows of the files, and gives the fields for that. */
    private static Map<String, Object> describe(SparkGraph graph, OpenedEdges files, Summary summary) {
        RowCounts counts = graph.counts();
        OpenedEdges.Findings findings = files.findings().get();
        long rows = counts.rows() - findings.markers() - findings.reverses() + findings.dropped();
        long missing = counts.missingEnds() + findings.dropped();
        long loops = counts.loops() - (graph.directed() ? 0 : findings.markers());
        long zeros = counts.zeros() - (graph.directed() ? findings.markers() : 0);
        summary.warn("", findings.warnings());
        summary.warn("", counts.warnings());
        summary.line("read " + files.description() + "; " + rows + " rows: "
                + (missing == 0 ? "" : missing + " with a missing end, ") + loops + " loops and " + zeros
                + " zeros dropped, " + counts.repeats() + " repeats merged");
        Map<String, Object> fields = new LinkedHashMap<>();
        fields.put("input", files.description());
        fields.put("rows", rows);
        fields.put("weighted", files.weighted());
        fields.put("loops", loops);
        fields.put("zeros", zeros);
        fields.put("missingEnds", missing);
        fields.put("repeats", counts.repeats());
        fields.put("mirroredPairs", counts.mirroredPairs());
        fields.put("unequalPairs", counts.unequalPairs());
        return fields;
    }
}
