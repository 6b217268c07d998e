package dev.ohmic.spark.submit;

import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.NullNode;
import dev.ohmic.graph.Duplicates;
import dev.ohmic.graph.run.Seeds;
import dev.ohmic.spark.RowCounts;
import dev.ohmic.spark.SparkGraph;
import dev.ohmic.spark.SparkGraphReader;
import java.io.IOException;
import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.function.Function;
import java.util.function.Supplier;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.Path;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** What both commands do: read a graph, compute a table from it, write that, and give a summary. */
abstract class GraphCommand implements Callable<Integer> {
    /** A table, its lines and warnings as clauses, its fields in the JSON, and what is written after it. */
    record Outcome(
            Dataset<Row> table, List<String> lines, List<String> warnings, Map<String, Object> fields, Sequel sequel) {}

    /** Work that needs the graph once more, and that gives more fields. */
    interface Sequel {
        Map<String, Object> write(Configuration hadoop) throws IOException;
    }

    @Spec
    CommandSpec spec;

    @Mixin
    InputFiles input;

    @Mixin
    OutputFolder output;

    @Option(
            names = "--duplicates",
            paramLabel = "RULE",
            description = "For a repeated pair: auto, sum, max, mean or error.")
    Duplicates duplicates = Duplicates.AUTO;

    @Option(
            names = "--partitions",
            paramLabel = "N",
            description = "The tasks in a pass; by default one for 32 rows a vertex.")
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
    abstract Function<SparkGraph, Outcome> work();

    /** Checks the command's own outputs, before the long work. */
    void checkOutputs(Configuration hadoop, List<Path> inputs) throws IOException {}

    @Override
    public Integer call() throws IOException {
        Function<SparkGraph, Outcome> work = work();
        SparkGraphReader reader = SparkGraphReader.defaults().duplicates(duplicates);
        reader = partitions == null ? reader : reader.partitions(partitions);
        SparkSession spark = session.get();
        List<Path> paths = input.paths(spark);
        output.check(spark, paths);
        Configuration hadoop = spark.sparkContext().hadoopConfiguration();
        checkOutputs(hadoop, paths);
        long start = System.nanoTime();
        OpenedEdges files = input.open(spark, duplicates);
        try (SparkGraph graph = reader.read(files.edges())) {
            OpenedEdges.Findings findings = files.findings().get();
            long read = System.nanoTime();
            Outcome outcome = work.apply(graph);
            long computed = System.nanoTime();
            String[] names = outcome.table().columns();
            names[0] = files.ends().get(0);
            names[1] = files.ends().get(1);
            output.write(outcome.table().toDF(names), files.format());
            Map<String, Object> seconds = new LinkedHashMap<>();
            seconds.put("read", (read - start) / 1e9);
            seconds.put("compute", (computed - read) / 1e9);
            seconds.put("write", (System.nanoTime() - computed) / 1e9);
            Map<String, Object> fields = new LinkedHashMap<>(outcome.fields());
            fields.put("passes", graph.passCount());
            fields.putAll(outcome.sequel().write(hadoop));
            summarise(graph, files.description(), findings, outcome, fields, seconds);
        }
        return 0;
    }

    private void summarise(
            SparkGraph graph,
            String description,
            OpenedEdges.Findings findings,
            Outcome outcome,
            Map<String, Object> found,
            Map<String, Object> seconds)
            throws IOException {
        RowCounts counts = graph.counts();
        PrintWriter err = spec.commandLine().getErr();
        long rows = counts.rows() - findings.markers();
        long loops = counts.loops() - findings.markers();
        List<String> warnings = new ArrayList<>(findings.warnings());
        if (counts.unequalPairs() > 0) {
            warnings.add("the two directions add, as " + counts.unequalPairs() + " of the " + counts.mirroredPairs()
                    + " pairs listed both ways differ in weight");
        }
        warnings.addAll(outcome.warnings());
        warnings.forEach(warning -> err.println("ohmic-spark: warning: " + warning));
        if (!json) {
            err.println("Read " + description + "; " + rows + " rows: " + loops + " loops and " + counts.zeros()
                    + " zeros dropped, " + counts.repeats() + " repeats merged.");
            err.println(graph.vertexCount() + " vertices and " + graph.edgeCount() + " edges; " + found.get("passes")
                    + " passes over " + graph.partitionCount()
                    + (graph.partitionCount() == 1 ? " partition." : " partitions."));
            outcome.lines()
                    .forEach(line -> err.println(Character.toUpperCase(line.charAt(0)) + line.substring(1) + "."));
            return;
        }
        Map<String, Object> fields = new LinkedHashMap<>();
        fields.put("vertices", graph.vertexCount());
        fields.put("edges", graph.edgeCount());
        fields.putAll(found);
        fields.put("input", description);
        fields.put("rows", rows);
        fields.put("weighted", counts.weighted());
        fields.put("loops", loops);
        fields.put("zeros", counts.zeros());
        fields.put("repeats", counts.repeats());
        fields.put("mirroredPairs", counts.mirroredPairs());
        fields.put("unequalPairs", counts.unequalPairs());
        fields.put("partitions", graph.partitionCount());
        fields.put("seed", seed);
        fields.put("seconds", seconds);
        fields.put("warnings", warnings);
        fields.replaceAll((name, value) ->
                value instanceof Double number && !Double.isFinite(number) ? NullNode.instance : value);
        spec.commandLine().getOut().println(new ObjectMapper().writeValueAsString(fields));
    }
}
