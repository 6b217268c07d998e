package dev.ohmic.cli.solve;

import dev.ohmic.cli.files.GraphInput;
import dev.ohmic.cli.files.TableOutput;
import dev.ohmic.cli.shell.BaseCommand;
import dev.ohmic.cli.shell.Text;
import dev.ohmic.cli.shell.UsageException;
import dev.ohmic.datasets.io.GraphData;
import dev.ohmic.datasets.io.TableWriter;
import dev.ohmic.datasets.table.VertexRows;
import dev.ohmic.graph.WeightedGraph;
import dev.ohmic.graph.run.LimitException;
import dev.ohmic.solvers.resistance.Accuracy;
import dev.ohmic.solvers.resistance.EdgeResistances;
import dev.ohmic.solvers.resistance.PairResistances;
import dev.ohmic.solvers.resistance.Resistances;
import dev.ohmic.solvers.resistance.Resistances.EliminationCost;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** {@code ohmic resistances}. */
@Command(
        name = "resistances",
        description = {
            "Compute the effective resistance and leverage of every edge, or of given pairs.",
            "By default they are exact where that is cheap, as on small or nearly planar graphs, and otherwise estimated."
        },
        footer = {
            "  ohmic resistances sample:lesmis",
            "  ohmic resistances graph.tsv --epsilon 0.1 -o resistances.csv",
            "  ohmic resistances jobs.csv --bipartite --duplicates sum --keep-columns",
            "  ohmic resistances roads.tsv --weights resistance --pairs pairs.txt"
        })
public final class ResistancesCommand extends BaseCommand {
    @Spec
    private CommandSpec spec;

    @Mixin
    private GraphInput input;

    @Option(
            names = "--exact",
            description = "Never estimate. For all edges, a graph that fills in past the memory is refused at once.")
    private boolean exact;

    @Option(names = "--projections", paramLabel = "K", description = "Estimate from K random projections.")
    private @Nullable Integer projections;

    @Option(
            names = "--epsilon",
            paramLabel = "E",
            description = "Keep every value within this relative error, except with probability 0.001.")
    private @Nullable Double epsilon;

    @Option(
            names = "--pairs",
            paramLabel = "FILE",
            description = "Rows of two vertices, to measure instead of the edges.")
    private @Nullable Path pairs;

    @Option(names = "--cost", description = "Only say what exact values for all edges would cost in memory and work.")
    private boolean cost;

    @Option(
            names = "--keep-columns",
            description = "Write every row of the input with all its columns, its row number, resistance and leverage.")
    private boolean keepColumns;

    @Mixin
    private TableOutput output;

    @Override
    protected void run() throws IOException {
        Resistances method = method().seed(seed()).execution(execution());
        if (keepColumns) {
            output.checkRows(input);
        } else {
            output.check();
        }
        if (pairs != null) {
            input.leaveImplied();
        }
        try (GraphData data = input.read()) {
            if (cost) {
                describeCost(method, data.graph());
                return;
            }
            if (keepColumns) {
                writeRows(method, data);
            } else {
                TableWriter table = pairs == null ? ofEdges(method, data) : ofPairs(method, data, pairs);
                stopwatch().lap("compute");
                output.write(table);
            }
        } catch (LimitException tooLarge) {
            if (!exact || tooLarge.limit() != Runtime.getRuntime().maxMemory()) {
                throw tooLarge;
            }
            throw new UsageException(
                    String.valueOf(tooLarge.getMessage()),
                    "Estimate with --epsilon or --projections, or choose some --pairs. --cost says how much memory it needs.",
                    tooLarge);
        }
        stopwatch().lap("write");
        summary().put("seed", seed()).put("seconds", stopwatch().seconds());
    }

    private Resistances method() {
        if ((exact ? 1 : 0) + (projections == null ? 0 : 1) + (epsilon == null ? 0 : 1) > 1) {
            throw new IllegalArgumentException("give only one of --exact, --projections and --epsilon");
        }
        if (cost
                && (projections != null
                        || epsilon != null
                        || pairs != null
                        || spec.commandLine().getParseResult().hasMatchedOption("--output"))) {
            throw new IllegalArgumentException(
                    "--cost is that of --exact for all edges, and computes and writes nothing else");
        }
        if (keepColumns && (cost || pairs != null)) {
            throw new IllegalArgumentException("--keep-columns measures the rows of the graph, so it cannot go with "
                    + (cost ? "--cost" : "--pairs"));
        }
        if (projections != null) {
            return Resistances.projections(projections);
        }
        if (epsilon != null) {
            return Resistances.epsilon(epsilon);
        }
        return exact ? Resistances.exact() : Resistances.automatic();
    }

    private void describeCost(Resistances method, WeightedGraph graph) {
        Optional<EliminationCost> found = method.exactCost(graph);
        if (found.isEmpty()) {
            summary()
                    .line("exact resistances would need more than 256 GB")
                    .put("factorEntries", Double.POSITIVE_INFINITY)
                    .put("operations", Double.POSITIVE_INFINITY)
                    .put("bytes", Double.POSITIVE_INFINITY);
            return;
        }
        EliminationCost exactCost = found.get();
        summary()
                .line("exact resistances would take a factor of " + Text.count(exactCost.entries(), "entry", "entries")
                        + ", "
                        + Text.count(1 + (exactCost.bytes() >> 20)) + " MB beside the graph, and "
                        + Text.number(exactCost.operations(), 2) + " operations")
                .put("factorEntries", exactCost.entries())
                .put("operations", exactCost.operations())
                .put("bytes", exactCost.bytes());
    }

    private TableWriter ofEdges(Resistances method, GraphData data) {
        stopwatch().lap("read");
        WeightedGraph graph = data.graph();
        EdgeResistances found = method.ofEdges(graph);
        describe(Text.count(graph.edgeCount(), "edge", "edges"), found.accuracy());
        return TableWriter.rows(graph.edgeCount())
                .labels("source", data.labels(), graph::source)
                .labels("target", data.labels(), graph::target)
                .numbers("weight", edge -> data.inInputUnits(graph.weight(edge)))
                .numbers("resistance", found::resistance)
                .numbers("leverage", found::leverage);
    }

    private void writeRows(Resistances method, GraphData data) throws IOException {
        WeightedGraph unjoined = data.unjoinedPairs();
        stopwatch().lap("read");
        EdgeResistances found = method.ofEdgesAndPairs(data.graph(), unjoined);
        describe(Text.count(data.graph().edgeCount(), "edge", "edges"), found.accuracy());
        if (!data.report().rowsAddUp()) {
            summary()
                    .warning("the rows of a repeated pair do not add up to its weight, so neither do their leverages;"
                            + " if each row is an observation or a conductor of its own, give --duplicates sum");
        }
        stopwatch().lap("compute");
        output.writeRows(data, List.of("resistance", "leverage"), (source, target, weight) ->
                new double[] {found.between(source, target), found.leverageBetween(source, target, weight)});
    }

    private TableWriter ofPairs(Resistances method, GraphData data, Path file) throws IOException {
        VertexRows rows = input.readPairs(file, data.labels());
        stopwatch().lap("read");
        int[] sources = rows.vertices();
        int[] targets = rows.targets();
        PairResistances found = input.implied()
                .map(graph -> method.ofPairs(graph, sources, targets))
                .orElseGet(() -> method.ofPairs(data.graph(), sources, targets));
        describe(Text.count(rows.size(), "pair", "pairs"), found.accuracy());
        long apart =
                Arrays.stream(found.resistances()).filter(Double::isInfinite).count();
        if (apart > 0) {
            summary().line("  " + Text.count(apart, "pair is", "pairs are") + " in different components, at inf");
        }
        summary().put("pairs", rows.size());
        return TableWriter.rows(rows.size())
                .labels("source", data.labels(), row -> sources[row])
                .labels("target", data.labels(), row -> targets[row])
                .numbers("resistance", found::resistance);
    }

    private void describe(String what, Accuracy accuracy) {
        summary()
                .put("exact", accuracy.isExact())
                .put("method", accuracy.method())
                .put("projections", accuracy.projections())
                .put("typicalError", accuracy.typicalError())
                .put("errorBound", accuracy.errorBound())
                .put("failureProbability", accuracy.failureProbability());
        if (accuracy.isExact()) {
            summary().line("resistances of " + what + ": exact, by " + accuracy.method());
            return;
        }
        summary()
                .line("resistances of " + what + ": estimated from "
                        + Text.count(accuracy.projections(), "projection", "projections") + ", typical error "
                        + Text.percent(accuracy.typicalError()))
                .line(
                        Double.isInfinite(accuracy.errorBound())
                                ? "  for a bound on every value, give --epsilon"
                                : "  every value is within " + Text.percent(accuracy.errorBound())
                                        + ", except with probability " + Text.number(accuracy.failureProbability()));
    }
}
