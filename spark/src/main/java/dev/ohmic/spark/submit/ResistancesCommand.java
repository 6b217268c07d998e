package dev.ohmic.spark.submit;

import dev.ohmic.spark.SparkGraph;
import dev.ohmic.spark.SparkResistances;
import dev.ohmic.sparsify.pass.StreamedResistances;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Supplier;
import org.apache.spark.sql.SparkSession;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(name = "resistances", description = "Write every edge with its weight, resistance and leverage.")
final class ResistancesCommand extends GraphCommand {
    @Option(names = "--projections", paramLabel = "K", description = "The number of random projections; 64 by default.")
    @Nullable
    Integer projections;

    ResistancesCommand(Supplier<SparkSession> session) {
        super(session);
    }

    @Override
    Function<SparkGraph, Outcome> work() {
        StreamedResistances options =
                projections == null ? StreamedResistances.defaults() : StreamedResistances.projections(projections);
        return graph -> {
            SparkResistances result = graph.resistances(options.seed(seed));
            Map<String, Object> fields = new LinkedHashMap<>();
            fields.put("projections", result.projections());
            fields.put("typicalError", result.typicalError());
            fields.put("solveError", result.solveError());
            return new Outcome(
                    result.edges(), List.of("estimated from " + result), List.of(), fields, hadoop -> Map.of());
        };
    }
}
