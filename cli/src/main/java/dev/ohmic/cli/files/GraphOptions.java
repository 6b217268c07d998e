package dev.ohmic.cli.files;

import dev.ohmic.cli.shell.JsonObject;
import dev.ohmic.cli.shell.Summary;
import dev.ohmic.cli.shell.Text;
import dev.ohmic.datasets.io.GraphData;
import dev.ohmic.datasets.io.GraphFormat;
import dev.ohmic.datasets.io.GraphReader;
import dev.ohmic.datasets.io.Input;
import dev.ohmic.datasets.io.Negatives;
import dev.ohmic.datasets.io.ReadReport;
import dev.ohmic.datasets.sample.Sample;
import dev.ohmic.datasets.sample.Samples;
import dev.ohmic.datasets.table.SiteReader;
import dev.ohmic.datasets.table.Terminals;
import dev.ohmic.datasets.table.VertexReader;
import dev.ohmic.datasets.table.VertexRows;
import dev.ohmic.graph.Duplicates;
import dev.ohmic.graph.Labels;
import dev.ohmic.graph.Landscape.Quantity;
import dev.ohmic.solvers.implied.ImpliedGraph;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/**
 * The options for reading a graph, as a mixin. {@link GraphInput} adds the argument that names it; this one is for a
 * command whose graph is not its first argument. Reading puts {@code vertices}, {@code edges}, {@code components} and
 * {@code input} into the summary, with a line for people and any notes and warnings.
 */
public class GraphOptions extends TextFlags {
    /** The description of a GRAPH argument. */
    public static final String GRAPH_HELP = "A graph file, - for standard input, or sample:NAME.";

    static final String SAMPLE = "sample:";

    private static final List<String> FOR_FILES = List.of(
            "--format",
            "--member",
            "--source",
            "--target",
            "--weight",
            "--separator",
            "--header",
            "--no-header",
            "--skip",
            "--missing");

    enum Format {
        EDGES(GraphFormat.EDGE_LIST),
        CSV(GraphFormat.CSV),
        MTX(GraphFormat.MATRIX_MARKET),
        METIS(GraphFormat.METIS),
        DIMACS(GraphFormat.DIMACS),
        PAJEK(GraphFormat.PAJEK),
        GRAPHML(GraphFormat.GRAPHML),
        GML(GraphFormat.GML),
        ADJACENCY(GraphFormat.ADJACENCY),
        ADJLIST(GraphFormat.ADJACENCY_LIST),
        SIF(GraphFormat.SIF),
        EDGE_INDEX(GraphFormat.EDGE_INDEX),
        NPY(GraphFormat.NPY),
        NPZ(GraphFormat.NPZ),
        MAT(GraphFormat.MATLAB),
        PARQUET(GraphFormat.PARQUET),
        ASC(GraphFormat.ASCII_GRID),
        GEOTIFF(GraphFormat.GEOTIFF);

        final GraphFormat format;

        Format(GraphFormat format) {
            this.format = format;
        }
    }

    @Option(
            names = "--format",
            paramLabel = "F",
            order = READING,
            description = "Read the graph as ${COMPLETION-CANDIDATES} (default: as its content suggests).")
    private @Nullable Format format;

    @Option(
            names = "--source",
            paramLabel = "COLUMN",
            order = READING + 1,
            description = "The column of sources, by name or number from 1; A,B joins several.")
    private @Nullable String source;

    @Option(names = "--target", paramLabel = "COLUMN", order = READING + 2, description = "The column of targets.")
    private @Nullable String target;

    @Option(
            names = "--weight",
            paramLabel = "COLUMN",
            order = READING + 3,
            description = "The column or attribute of weights.")
    private @Nullable String weight;

    @Option(names = "--unweighted", order = READING + 4, description = "Ignore any weights.")
    private boolean unweighted;

    @Option(
            names = "--weights",
            paramLabel = "KIND",
            order = READING + 5,
            description =
                    "What a weight is: conductance (default), or resistance, which is inverted on the way in and out. A raster has no default.")
    private @Nullable Quantity meaning;

    @Option(
            names = "--average",
            paramLabel = "KIND",
            order = READING + 48,
            description = "Join two cells of a raster by their mean resistance (default) or conductance.")
    private @Nullable Quantity average;

    @Option(
            names = "--duplicates",
            paramLabel = "RULE",
            order = READING + 6,
            description = "For a repeated pair: ${COMPLETION-CANDIDATES}.")
    private Duplicates duplicates = Duplicates.AUTO;

    @Option(
            names = "--negative",
            paramLabel = "RULE",
            order = READING + 7,
            description = "For a negative weight: error (default), drop or abs.")
    private Negatives negatives = Negatives.ERROR;

    @Option(
            names = "--min-weight",
            paramLabel = "W",
            order = READING + 9,
            description = "Drop and count the edges whose conductance is below W.")
    private double minWeight;

    @Option(
            names = "--bipartite",
            order = READING + 8,
            description = "Sources and targets are different vertices, even with one label.")
    private boolean bipartite;

    @Option(
            names = "--temp-dir",
            paramLabel = "FOLDER",
            order = READING + 99,
            description = "Where temporary files go.")
    private @Nullable Path temporaryFolder;

    @Mixin
    private LargestComponent largestComponent;

    private @Nullable ImpliedGraph impliedGraph;
    private boolean leavesImplied;
    private long edgeBudget = -1;
    private boolean keepRows;
    private boolean directed;

    /** Makes later reads leave their edges in temporary files if there are more than this many; 0 always does. */
    public final void spillAbove(long edges) {
        edgeBudget = edges;
    }

    /** Makes later reads keep arcs as arcs, for a command that has the flag {@code --directed}. */
    public final void directed(boolean on) {
        directed = on;
    }

    /** Makes later reads take sources and targets for different vertices, as {@code --bipartite} does. */
    public final void bipartite(boolean on) {
        bipartite |= on;
    }

    /** Makes later reads of points or memberships leave their edges unwritten, for a command that can use {@link #implied}. */
    public final void leaveImplied() {
        leavesImplied = true;
    }

    /** The graph that was read, if its edges were left implied. Its data then has labels and edges to scan, but no graph. */
    public final Optional<ImpliedGraph> implied() {
        return Optional.ofNullable(impliedGraph);
    }

    /** What an edge is, if the graph was read from points or memberships, and otherwise nothing. */
    public final String edgeMeaning() {
        return impliedOptions().map(implied -> implied.edgeMeaning).orElse("");
    }

    /** The value of {@code --temp-dir}. */
    public final Optional<Path> temporaryFolder() {
        return Optional.ofNullable(temporaryFolder);
    }

    final void keepRows() {
        keepRows = true;
    }

    /** Reads the command's main graph. Close the result if it may be spilled. */
    public final GraphData read(String name) throws IOException {
        ImpliedOptions implied = impliedOptions().orElse(null);
        if (implied != null) {
            implied.check(this::isGiven, name);
            if (implied.hasPoints() && isGiven("--min-weight") && !(minWeight > 0)) {
                throw new IllegalArgumentException("--min-weight is the floor of --points, and must be above 0");
            }
            if (implied.hasPoints() || implied.hasMemberships()) {
                return largestComponent.of(readImplied(implied, name), command().summary());
            }
        }
        GraphReader reader = reader();
        GraphData data = name.startsWith(SAMPLE) ? sample(name, reader, false) : reader.read(input(name));
        int components = data.componentCount();
        Summary summary = command().summary();
        summary.put("vertices", data.labels().size() / (data.directed() ? 2 : 1))
                .put("edges", data.edges().edgeCount())
                .put("components", components);
        summary.line("read " + (name.equals("-") ? "standard input" : name) + ": " + size(data, components));
        if (!name.startsWith(SAMPLE)) {
            summary.line("  as " + data.report().description());
            describe(data, summary.object("input"));
            report("", data.report().notes(), data.report().warnings());
        }
        return largestComponent.of(data, summary);
    }

    /** The options for points and memberships, in a command that has them. */
    Optional<ImpliedOptions> impliedOptions() {
        return Optional.empty();
    }

    private GraphData readImplied(ImpliedOptions implied, String name) throws IOException {
        ImpliedOptions.Reading reading =
                implied.hasPoints() ? implied.readPoints(this, name, minWeight) : readMemberships(implied, name);
        ImpliedGraph graph = reading.graph();
        if (graph == null || (leavesImplied && !largestComponent.isWanted())) {
            impliedGraph = graph;
            return reading.data();
        }
        return GraphData.of(graph.toGraph(), reading.data().labels());
    }

    private ImpliedOptions.Reading readMemberships(ImpliedOptions implied, String name) throws IOException {
        Input input = input(name);
        GraphData rows = reader().memberships().spillAbove(Long.MAX_VALUE).read(input);
        Summary summary = command().summary();
        summary.line("read " + input.name() + ": " + Text.count(rows.report().rows(), "row", "rows"))
                .line("  as " + rows.report().description());
        describe(rows, summary.object("input"));
        report("", rows.report().notes(), rows.report().warnings());
        return implied.ofMemberships(rows, rows.weighted(), summary);
    }

    private static String size(GraphData data, int components) {
        int vertices = data.labels().size();
        long edges = data.edges().edgeCount();
        String parts = Text.count(components, "component", "components");
        return data.directed()
                ? Text.count(vertices / 2, "vertex", "vertices") + ", " + Text.count(edges, "arc", "arcs") + ", "
                        + parts + " in the graph of copies"
                : Text.count(vertices, "vertex", "vertices") + ", " + Text.count(edges, "edge", "edges") + ", " + parts;
    }

    @Override
    final VertexReader vertexReader(Labels labels) {
        return largestComponent.skippingTheRest(super.vertexReader(labels));
    }

    /** Reads the terminals of a circuit. */
    public final Terminals readTerminals(Path file, GraphData data) throws IOException {
        Terminals terminals = siteReader(data).terminals(input(file.toString()));
        report(file + ": ", terminals.notes(), terminals.warnings());
        return terminals;
    }

    /** Reads the currents that enter a circuit. */
    public final VertexRows readSources(Path file, GraphData data) throws IOException {
        return described(file, siteReader(data).sources(input(file.toString())));
    }

    /** Reads a circuit's resistances to the ground. */
    public final VertexRows readGrounds(Path file, GraphData data) throws IOException {
        return described(file, siteReader(data).grounds(input(file.toString())));
    }

    private SiteReader siteReader(GraphData data) {
        return SiteReader.on(data)
                .text(spelling())
                .partOf(largestComponent.wholeOf(data).labels());
    }

    /**
     * Reads a second graph, such as a sparsifier, onto the vertices of the first. It is read as Ohmic writes it: of the
     * options only {@code --weights} applies, unless it is the very file of the first.
     */
    public final GraphData readOnto(GraphData first, String name) throws IOException {
        GraphReader reader = budgeted(GraphReader.onto(largestComponent.wholeOf(first)));
        GraphData data = name.startsWith(SAMPLE) ? sample(name, reader, true) : reader.read(input(name));
        describe(data, command().summary().object("secondInput"));
        report(name + ": ", data.report().notes(), data.report().warnings());
        return largestComponent.ofSecond(data, first, name, command().summary());
    }

    private GraphData sample(String name, GraphReader reader, boolean second) throws IOException {
        for (String flag : FOR_FILES) {
            if (isGiven(flag) && !second) {
                throw new IllegalArgumentException(flag + " has no meaning for " + name);
            }
        }
        Optional<Input> file = Samples.file(name.substring(SAMPLE.length()));
        if (file.isPresent()) {
            return reader.read(file.get());
        }
        Sample sample = Samples.load(name.substring(SAMPLE.length()));
        return reader.read(sample.graph(), Labels.of(sample.labels()), name);
    }

    private GraphReader budgeted(GraphReader reader) {
        return edgeBudget < 0 ? reader : reader.spillAbove(edgeBudget);
    }

    private GraphReader reader() {
        if (unweighted && weight != null) {
            throw new IllegalArgumentException("give --weight or --unweighted, not both");
        }
        GraphReader reader = budgeted(GraphReader.defaults())
                .execution(command().execution())
                .text(textOptions())
                .duplicates(duplicates)
                .negatives(negatives)
                .unweighted(unweighted)
                .bipartite(bipartite)
                .dropMissing(
                        impliedOptions().filter(ImpliedOptions::dropsMissing).isPresent())
                .directed(directed)
                .minWeight(minWeight)
                .keepRows(keepRows);
        reader = format == null ? reader : reader.format(format.format);
        reader = meaning == null ? reader : reader.resistances(meaning == Quantity.RESISTANCE);
        reader = average == null ? reader : reader.average(average);
        reader = impliedOptions()
                .flatMap(ImpliedOptions::neighbours)
                .map(reader::neighbours)
                .orElse(reader);
        reader = member() == null ? reader : reader.member(member());
        reader = source == null ? reader : reader.source(source);
        reader = target == null ? reader : reader.target(target);
        reader = weight == null ? reader : reader.weight(weight);
        return temporaryFolder == null ? reader : reader.temporaryFolder(temporaryFolder);
    }

    private static void describe(GraphData data, JsonObject json) {
        ReadReport report = data.report();
        json.put("format", report.format().id())
                .put("compression", report.compression())
                .put("encoding", report.encoding())
                .put("separator", report.separator().orElse(null))
                .put("header", report.hasHeader())
                .put("sourceColumn", report.sourceColumn().orElse(null))
                .put("targetColumn", report.targetColumn().orElse(null))
                .put("weightColumn", report.weightColumn().orElse(null))
                .put("weighted", data.weighted())
                .put("rows", report.rows())
                .put("mergedRows", report.mergedRows())
                .put("mirroredPairs", report.mirroredPairs())
                .put("loops", report.loops())
                .put("zeroWeights", report.zeroWeights())
                .put("negativeWeights", report.negativeWeights())
                .put("lightEdges", report.lightEdges())
                .put("directed", data.directed())
                .put("member", report.member().orElse(null))
                .put("evidence", report.evidence())
                .put("notes", report.notes());
    }
}
