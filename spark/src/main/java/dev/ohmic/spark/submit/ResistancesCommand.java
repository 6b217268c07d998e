package dev.ohmic.spark.submit;

import dev.ohmic.graph.internal.Numbers;
import dev.ohmic.spark.SparkResistances;
import dev.ohmic.sparsify.pass.StreamedResistances;
import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.apache.hadoop.fs.Path;
import org.apache.spark.sql.SparkSession;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(name = "resistances", description = "Write every edge with its weight, resistance and leverage.")
final class ResistancesCommand extends GraphCommand {
    @Mixin
    OutputFolder output;

    @Option(names = "--projections", paramLabel = "K", description = "The number of random projections; 64 by default.")
    @Nullable
    Integer projections;

    ResistancesCommand(Supplier<SparkSession> session) {
        super(session);
    }

    @Override
    void checkOptions() {
        options();
    }

    private StreamedResistances options() {
        return (projections == null ? StreamedResistances.defaults() : StreamedResistances.projections(projections))
                .seed(seed);
    }

    @Override
    Work prepare(SparkSession spark, List<Path> inputs) throws IOException {
        output.check(spark, inputs);
        return (graph, files, summary) -> {
            SparkResistances result = graph.resistances(options());
            summary.line(Numbers.count(graph.vertexCount(), "vertex", "vertices") + ", "
                    + Numbers.count(graph.edgeCount(), "edge", "edges"));
            summary.line("estimated from " + result);
            summary.put("projections", result.projections())
                    .put("typicalError", result.typicalError())
                    .put("solveError", result.solveError());
            computed(graph, summary);
            output.write(result.edges(), files);
            summary.lap("write");
            return Optional.empty();
        };
    }
}
