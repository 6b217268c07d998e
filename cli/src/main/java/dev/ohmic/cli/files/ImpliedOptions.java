package dev.ohmic.cli.files;

import dev.ohmic.analytics.PointGraph;
import dev.ohmic.cli.shell.Summary;
import dev.ohmic.cli.shell.Text;
import dev.ohmic.datasets.io.GraphData;
import dev.ohmic.datasets.io.Input;
import dev.ohmic.datasets.io.Sides;
import dev.ohmic.datasets.table.Table;
import dev.ohmic.datasets.table.TableReader;
import dev.ohmic.graph.Labels;
import dev.ohmic.graph.WeightedGraph;
import dev.ohmic.graph.run.Execution;
import dev.ohmic.solvers.implied.ImpliedGraph;
import dev.ohmic.solvers.implied.Points;
import java.io.IOException;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The options that read a graph from points or memberships, as a mixin of {@link AnyGraphOptions}. */
final class ImpliedOptions {
    private static final int ORDER = FileOptions.READING + 41;
    private static final List<String> FOR_POINTS = List.of("--bandwidth", "--cosine", "--standardise", "--columns");
    private static final List<String> FOR_ROWS = List.of(
            "--format",
            "--source",
            "--target",
            "--weight",
            "--unweighted",
            "--duplicates",
            "--negative",
            "--bipartite");
    private static final List<String> FOR_EDGES = List.of("--directed", "--weights", "--keep-columns", "--average");

    @Option(
            names = "--points",
            order = ORDER,
            description =
                    "GRAPH is a table of points, and a pair at distance d weighs exp(-d^2 / (2 S^2)). --min-weight is the floor (default: 1e-16).")
    private boolean points;

    @Option(
            names = "--bandwidth",
            paramLabel = "S",
            order = ORDER + 1,
            description = "That S (default: the median distance to a point's 10th nearest neighbour).")
    private @Nullable Double bandwidth;

    @Option(
            names = {"--neighbours", "--neighbors"},
            paramLabel = "K",
            order = ORDER + 2,
            description =
                    "Join each point to its K nearest instead, at weight 1 unless --bandwidth is given. For a raster: 4 or 8 (default).")
    private @Nullable Integer neighbours;

    @Option(names = "--cosine", order = ORDER + 3, description = "Take 1 - cosine for the distance between points.")
    private boolean cosine;

    @Option(
            names = {"--standardise", "--standardize"},
            order = ORDER + 4,
            description = "Give each column of the points mean 0 and standard deviation 1.")
    private boolean standardise;

    @Option(
            names = "--memberships",
            order = ORDER + 5,
            description = "GRAPH has rows member,group, and two members weigh the groups that they share.")
    private boolean memberships;

    @Option(names = "--newman", order = ORDER + 6, description = "Count a shared group as 1 / (size - 1).")
    private boolean newman;

    @Mixin
    private ColumnOptions columns;

    @Nullable
    Function<Points, PointGraph> suited;

    /** Whether points were read that go by their places. */
    boolean unnamed;

    @Nullable
    Points read;

    String edgeMeaning = "";

    /**
     * A graph with its labels.
     *
     * @param graph null if the data's edges are in memory from the start
     */
    record Reading(GraphData data, @Nullable ImpliedGraph graph) {
        static Reading of(ImpliedGraph graph, Labels labels) {
            return new Reading(GraphData.of(graph.edges(), labels), graph);
        }
    }

    boolean hasPoints() {
        return points;
    }

    Optional<Integer> neighbours() {
        return Optional.ofNullable(neighbours);
    }

    boolean dropsMissing() {
        return columns.dropsGaps();
    }

    boolean hasMemberships() {
        return memberships;
    }

    /** Refuses options that do not go together, before anything is read. */
    void check(Predicate<String> given, String name) {
        if (points && memberships) {
            throw new IllegalArgumentException("give --points or --memberships, not both");
        }
        refuse(!points, FOR_POINTS, given, " needs --points");
        refuse(!memberships, List.of("--newman"), given, " needs --memberships");
        refuse(points, FOR_ROWS, given, " does not apply to --points");
        refuse(memberships, List.of("--min-weight", "--neighbours"), given, " does not apply to --memberships");
        String kind = points ? "--points" : "--memberships";
        refuse(points || memberships, FOR_EDGES, given, " does not apply to " + kind);
        if ((points || memberships) && name.startsWith(GraphOptions.SAMPLE)) {
            throw new IllegalArgumentException(kind + " needs a file, and " + name + " is a graph already");
        }
        if (bandwidth != null && !(bandwidth > 0 && Double.isFinite(bandwidth))) {
            throw new IllegalArgumentException(
                    "--bandwidth must be positive and finite, not " + Text.number(bandwidth));
        }
        refuse(
                points && neighbours != null && bandwidth == null,
                List.of("--min-weight"),
                given,
                " has no effect on --neighbours without --bandwidth");
        if (!points && columns.fillsGaps()) {
            throw new IllegalArgumentException("only --missing drop applies to edges; the other rules need --points");
        }
        if (neighbours != null && neighbours < 1) {
            throw new IllegalArgumentException("--neighbours must be at least 1, not " + neighbours);
        }
    }

    private static void refuse(boolean when, List<String> options, Predicate<String> given, String reason) {
        for (String option : options) {
            if (when && given.test(option)) {
                throw new IllegalArgumentException(option + reason);
            }
        }
    }

    /** Reads a table of points. A floor of 0 stands for the default. */
    Reading readPoints(TextFlags flags, String name, double floor) throws IOException {
        Input input = flags.input(name);
        Execution execution = flags.command().execution();
        TableReader reader =
                columns.applyTo(flags.tableReader(TableReader.defaults().points()));
        Table table = flags.described(input, reader.execution(execution).read(input));
        Points all = Points.of(table.matrix())
                .cosine(cosine)
                .standardised(standardise)
                .execution(execution);
        all = bandwidth == null ? all : all.bandwidth(bandwidth);
        all = floor == 0 ? all : all.floor(floor);
        Summary summary = flags.command().summary();
        read = all;
        if (neighbours != null) {
            edgeMeaning = all.nearestMeaning(neighbours);
            return nearest(
                    all.nearestNeighbours(neighbours),
                    neighbours,
                    table,
                    floor == 0 ? Points.DEFAULT_FLOOR : floor,
                    summary);
        } else if (suited == null || bandwidth != null || floor > 0) {
            return described(Reading.of(all.graph(), labelsOf(table)), summary);
        }
        PointGraph chosen = suited.apply(all);
        Reading reading = nearest(chosen.graph(), chosen.neighbours(), table, floor, summary);
        summary.line("  chosen to suit the task: " + chosen).put("scale", chosen.scale());
        return reading;
    }

    /** The first column of text if it names the rows, and else their places from 0, in which dropped rows count too. */
    private Labels labelsOf(Table table) {
        Labels names = table.rowLabels();
        unnamed = !table.textColumns().containsValue(names.asList());
        return !unnamed
                ? names
                : Labels.ofIntegers(IntStream.range(0, table.rowCount())
                        .mapToLong(row -> table.rowNumber(row) - 1)
                        .toArray());
    }

    private Reading nearest(WeightedGraph graph, int count, Table table, double floor, Summary summary) {
        int components = graph.components().count();
        summary.put("vertices", graph.vertexCount())
                .put("edges", graph.edgeCount())
                .put("edgesExact", true)
                .put("components", components)
                .put("implied", "neighbours")
                .put("dimensions", table.columnCount())
                .put("distance", cosine ? "cosine" : "euclidean")
                .put("standardised", standardise)
                .put("neighbours", count);
        summary.line("graph of the " + count + " nearest: " + Text.count(graph.vertexCount(), "vertex", "vertices")
                + ", "
                + Text.count(graph.edgeCount(), "edge", "edges") + ", "
                + Text.count(components, "component", "components"));
        if (bandwidth != null) {
            summary.put("bandwidth", bandwidth).put("floor", floor);
            summary.line("  Gaussian weights with bandwidth " + Text.number(bandwidth, 15)
                    + "; a pair that weighs under the floor of " + Text.number(floor) + " is skipped");
        }
        return new Reading(GraphData.of(graph, labelsOf(table)), null);
    }

    /** Takes the sources of a bipartite graph for members. Unless the rows are weighted, a repeated one counts once. */
    Reading ofMemberships(GraphData rows, boolean weighted, Summary summary) {
        Sides sides = rows.sides()
                .orElseThrow(() -> new IllegalArgumentException("--memberships needs rows of a member and a group"));
        WeightedGraph graph = rows.graph();
        int[] members = new int[graph.edgeCount()];
        int[] groups = new int[members.length];
        for (int edge = 0; edge < members.length; edge++) {
            boolean inOrder = sides.isLeft(graph.source(edge));
            members[edge] = sides.place(inOrder ? graph.source(edge) : graph.target(edge));
            groups[edge] = inOrder ? graph.target(edge) : graph.source(edge);
        }
        int count = sides.left().size();
        ImpliedGraph implied = weighted
                ? ImpliedGraph.ofMemberships(
                        count,
                        members,
                        groups,
                        IntStream.range(0, members.length)
                                .mapToDouble(graph::weight)
                                .toArray())
                : ImpliedGraph.ofMemberships(count, members, groups);
        return described(Reading.of(implied.newman(newman), sides.left()), summary);
    }

    private Reading described(Reading reading, Summary summary) {
        ImpliedGraph graph = Objects.requireNonNull(reading.graph());
        edgeMeaning = graph.edgeMeaning();
        graph.fields().forEach(summary::put);
        List<String> lines = graph.lines();
        summary.line(lines.get(0));
        lines.stream().skip(1).forEach(line -> summary.line("  " + line));
        graph.warnings().forEach(summary::warning);
        return reading;
    }
}
