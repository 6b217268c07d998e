package dev.ohmic.cli.solve;

import dev.ohmic.analytics.Circuit;
import dev.ohmic.analytics.GroundedFlow;
import dev.ohmic.analytics.PairCurrents;
import dev.ohmic.cli.files.GraphInput;
import dev.ohmic.cli.files.TableOutput;
import dev.ohmic.cli.shell.BaseCommand;
import dev.ohmic.cli.shell.Text;
import dev.ohmic.datasets.io.GraphData;
import dev.ohmic.datasets.io.Output;
import dev.ohmic.datasets.io.TableWriter;
import dev.ohmic.datasets.table.Terminals;
import dev.ohmic.datasets.table.VertexRows;
import dev.ohmic.graph.WeightedGraph;
import dev.ohmic.graph.internal.Numbers;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Objects;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code ohmic circuit}. */
@Command(
        name = "circuit",
        description = {
            "Find where current flows between terminals, in a network or a landscape.",
            "Each vertex's current is summed over all pairs, from one solve for each terminal. For a raster, -o may be a map"
                    + " (.asc, .tif) or a picture (.png), and sites may be a raster or rows with map coordinates."
        },
        footer = {
            "  ohmic circuit sample:landscape --weights resistance --terminals sample:sites -o currents.png",
            "  ohmic circuit grid.tsv --terminals buses.txt --resistances pairs.csv -o currents.csv",
            "  ohmic circuit land.tif --weights resistance --sources from.tif --grounds to.tif -o flow.tif"
        })
public final class CircuitCommand extends BaseCommand {
    /** A graph with more edges than the heap holds at this rate is not built until the job is known to fit. */
    private static final int BYTES_PER_EDGE = 80;

    @Mixin
    private GraphInput input;

    @Option(
            names = "--terminals",
            paramLabel = "FILE",
            description = "One label a line, or the columns vertex and terminal for regions; on a map, rows id x y.")
    private @Nullable Path terminals;

    @Option(
            names = "--resistances",
            paramLabel = "FILE",
            description = "Write the resistance of every pair of terminals.")
    private @Nullable Path resistances;

    @Option(names = "--edge-currents", paramLabel = "FILE", description = "Write the current of every edge.")
    private @Nullable Path edgeCurrents;

    @Option(
            names = "--sources",
            paramLabel = "FILE",
            description = "For one flow instead: rows of a vertex and the current that enters there.")
    private @Nullable Path sources;

    @Option(
            names = "--grounds",
            paramLabel = "FILE",
            description = "Where it leaves: one label a line, or rows of a vertex and its resistance to the ground.")
    private @Nullable Path grounds;

    @Option(names = "--potentials", paramLabel = "FILE", description = "Write the potentials of that flow.")
    private @Nullable Path potentials;

    @Option(
            names = "--tolerance",
            paramLabel = "T",
            description =
                    "The proven error of one flow's currents, over all that enters (default: 1e-10; 1e-5 if large).")
    private @Nullable Double tolerance;

    @Mixin
    private TableOutput output;

    private @Nullable Output resistancesOutput;
    private @Nullable Output edgesOutput;
    private @Nullable Output potentialsOutput;

    @Override
    protected void run() throws IOException {
        checkOptions();
        Circuit circuit = Circuit.defaults().seed(seed()).execution(execution());
        circuit = tolerance == null ? circuit : circuit.tolerance(tolerance);
        circuit = input.temporaryFolder().map(circuit::temporaryFolder).orElse(circuit);
        input.spillAbove(Runtime.getRuntime().maxMemory() / BYTES_PER_EDGE);
        try (GraphData data = input.read()) {
            output.checkFor(data);
            if (potentialsOutput != null) {
                TableWriter.check(potentialsOutput, data);
            }
            if (terminals != null) {
                betweenPairs(circuit, data, input.readTerminals(terminals, data));
            } else {
                oneFlow(circuit, data);
            }
        }
        stopwatch().lap("write");
        summary().put("seed", seed()).put("seconds", stopwatch().seconds());
    }

    private void checkOptions() throws IOException {
        if (terminals == null ? sources == null || grounds == null : sources != null || grounds != null) {
            throw new IllegalArgumentException("give --terminals, or else both --sources and --grounds");
        } else if (terminals == null && resistances != null) {
            throw new IllegalArgumentException("--resistances needs --terminals");
        } else if (terminals != null && potentials != null) {
            throw new IllegalArgumentException("--potentials needs one flow, from --sources and --grounds");
        }
        output.checkByVertex();
        resistancesOutput = checkedTable(resistances, "--resistances");
        edgesOutput = checkedTable(edgeCurrents, "--edge-currents");
        potentialsOutput = potentials == null ? null : output.checkedFile(potentials, "--potentials");
    }

    private @Nullable Output checkedTable(@Nullable Path file, String option) throws IOException {
        if (file == null) {
            return null;
        }
        Output checked = output.checkedFile(file, option);
        TableWriter.check(checked);
        return checked;
    }

    private WeightedGraph load(Circuit circuit, GraphData data, int terminalCount) {
        circuit.requireHeap(data.labels().size(), data.edges().edgeCount(), terminalCount);
        WeightedGraph graph = data.inMemory() ? data.graph() : WeightedGraph.ofOrdered(data.edges(), execution());
        stopwatch().lap("read");
        return graph;
    }

    private void betweenPairs(Circuit circuit, GraphData data, Terminals sites) throws IOException {
        int[][] regions = sites.vertices();
        WeightedGraph graph = load(circuit, data, regions.length);
        PairCurrents found = circuit.between(graph, regions);
        stopwatch().lap("compute");
        long pairs = regions.length * (regions.length - 1L) / 2;
        long apart = pairs - found.connectedPairs();
        summary()
                .put("terminals", regions.length)
                .put("pairs", pairs)
                .put("connectedPairs", found.connectedPairs())
                .put("solves", found.solves())
                .put("errorBound", found.errorBound())
                .put("resistanceErrorBound", found.resistanceErrorBound())
                .put("temporaryFile", found.usedTemporaryFile());
        summary()
                .line("currents of " + Text.count(pairs, "pair", "pairs") + " of " + Text.count(regions.length)
                        + " terminals, from " + Text.count(found.solves(), "solve", "solves"))
                .line("  every summed current is proven to be within " + Numbers.upperBound(found.errorBound())
                        + ", and every resistance within " + Numbers.upperBound(found.resistanceErrorBound())
                        + " of its size");
        if (apart == pairs) {
            summary().warning("no path joins any two terminals, so no current flows");
        } else if (apart > 0) {
            summary().line("  " + Text.count(apart, "pair has", "pairs have") + " no path, and so no current");
        }
        int[] marked = Arrays.stream(regions).flatMapToInt(Arrays::stream).toArray();
        writeCurrents(data, graph, found::current, found::edgeCurrent, marked);
        int count = regions.length;
        int[] first = IntStream.range(0, count)
                .flatMap(a -> IntStream.range(a + 1, count).map(b -> a))
                .toArray();
        int[] second = IntStream.range(0, count)
                .flatMap(a -> IntStream.range(a + 1, count))
                .toArray();
        write(
                TableWriter.rows(first.length)
                        .labels("source", sites.names(), pair -> first[pair])
                        .labels("target", sites.names(), pair -> second[pair])
                        .numbers("resistance", pair -> found.resistance(first[pair], second[pair])),
                resistancesOutput,
                "resistances");
    }

    private void oneFlow(Circuit circuit, GraphData data) throws IOException {
        VertexRows entering = input.readSources(Objects.requireNonNull(sources), data);
        VertexRows leaving = input.readGrounds(Objects.requireNonNull(grounds), data);
        WeightedGraph graph = load(circuit, data, 2);
        GroundedFlow found = circuit.flow(graph, entering.vector(), leaving.vector(Double.POSITIVE_INFINITY));
        stopwatch().lap("compute");
        found.warnings().forEach(summary()::warning);
        summary()
                .put("sources", entering.size())
                .put("grounds", leaving.size())
                .put("strandedSources", found.strandedSources().length)
                .put("errorBound", found.errorBound());
        summary()
                .line("one flow from " + Text.count(entering.size(), "source", "sources") + " to "
                        + Text.count(leaving.size(), "ground", "grounds"))
                .line("  every current is proven to be within " + Numbers.upperBound(found.errorBound()));
        int[] marked = IntStream.concat(IntStream.of(entering.vertices()), IntStream.of(leaving.vertices()))
                .toArray();
        writeCurrents(data, graph, found::current, found::edgeCurrent, marked);
        write(byVertex(data, "potential", found::potential, marked), potentialsOutput, "potentials");
    }

    private void writeCurrents(
            GraphData data, WeightedGraph graph, IntToDoubleFunction ofVertex, IntToDoubleFunction ofEdge, int[] marked)
            throws IOException {
        output.write(byVertex(data, "current", ofVertex, marked));
        write(
                TableWriter.rows(graph.edgeCount())
                        .labels("source", data.labels(), graph::source)
                        .labels("target", data.labels(), graph::target)
                        .numbers("current", ofEdge),
                edgesOutput,
                "edges' currents");
    }

    private static TableWriter byVertex(GraphData data, String name, IntToDoubleFunction value, int[] marked) {
        return TableWriter.rows(data.labels().size())
                .labels("vertex", data.labels(), vertex -> vertex)
                .numbers(name, value)
                .mapOf(data, marked);
    }

    private void write(TableWriter table, @Nullable Output file, String what) throws IOException {
        if (file != null) {
            output.write(table, file);
            summary().line("wrote the " + what + " to " + file.name());
        }
    }
}
