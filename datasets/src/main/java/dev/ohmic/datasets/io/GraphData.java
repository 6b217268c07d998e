package dev.ohmic.datasets.io;

import dev.ohmic.datasets.io.internal.format.GraphParser;
import dev.ohmic.datasets.io.internal.raster.RasterGraph;
import dev.ohmic.datasets.io.internal.rows.Findings;
import dev.ohmic.datasets.io.internal.rows.MergedEdges;
import dev.ohmic.datasets.io.internal.rows.ReadSettings;
import dev.ohmic.datasets.io.internal.rows.RowCollector;
import dev.ohmic.datasets.io.internal.text.Decimals;
import dev.ohmic.graph.Duplicates;
import dev.ohmic.graph.EdgeSource;
import dev.ohmic.graph.Labels;
import dev.ohmic.graph.WeightedGraph;
import dev.ohmic.graph.internal.DisjointSets;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A graph with its labels and the report of how it was read.
 *
 * <p>It needs closing only if its reader was given {@link GraphReader#spillAbove} or {@link GraphReader#keepRows}, and
 * so may hold temporary files. Even unclosed, those end with the process.
 */
public final class GraphData implements AutoCloseable {
    private final Labels labels;
    private final Labels plainLabels;
    private final EdgeSource edges;
    private final @Nullable WeightedGraph graph;
    private final ReadReport report;
    private final ReadSettings settings;
    private final @Nullable Rereading rereading;
    private final @Nullable Origin origin;

    /** The graph that this is a part of, and the number here of each of its vertices, or -1. */
    private record Origin(GraphData whole, IntUnaryOperator newNumber) {}

    GraphData(
            Labels labels,
            EdgeSource edges,
            @Nullable WeightedGraph graph,
            Findings findings,
            ReadSettings settings,
            @Nullable Rereading rereading) {
        this.labels = labels;
        plainLabels = findings.copied == null ? labels : findings.copied;
        this.edges = edges;
        this.graph = graph;
        this.settings = settings;
        this.rereading = rereading;
        report = new ReadReport(findings, settings);
        origin = null;
    }

    private GraphData(GraphData whole, int[] vertices) {
        int[] newNumber = new int[whole.labels.size()];
        Arrays.fill(newNumber, -1);
        for (int at = 0; at < vertices.length; at++) {
            newNumber[vertices[at]] = at;
        }
        labels = whole.labels.areIntegers()
                ? Labels.ofIntegers(
                        IntStream.of(vertices).mapToLong(whole.labels::integer).toArray())
                : Labels.of(IntStream.of(vertices).mapToObj(whole.labels::label).toList());
        plainLabels = !whole.directed()
                ? labels
                : Labels.of(IntStream.of(vertices)
                        .limit(vertices.length / 2)
                        .mapToObj(whole.plainLabels::label)
                        .toList());
        EdgeSource induced = new InducedEdges(whole.edges, newNumber, vertices.length);
        graph = whole.inMemory() ? WeightedGraph.ofOrdered(induced, whole.settings.execution) : null;
        edges = graph == null ? induced : graph.asEdgeSource();
        settings = whole.settings;
        rereading = whole.rereading;
        report = whole.report;
        origin = new Origin(whole, vertex -> newNumber[vertex]);
    }

    /** A graph that came from no file, for writing. It counts as weighted unless every weight is 1. */
    public static GraphData of(WeightedGraph graph, Labels labels) {
        if (labels.size() != graph.vertexCount()) {
            throw new IllegalArgumentException(graph.vertexCount() + " vertices but " + labels.size() + " labels");
        }
        Findings findings = new Findings();
        findings.rows = graph.edgeCount();
        for (int edge = 0; edge < graph.edgeCount() && !findings.weighted; edge++) {
            findings.weighted = graph.weight(edge) != 1;
        }
        return new GraphData(labels, graph.asEdgeSource(), graph, findings, new ReadSettings(), null);
    }

    /**
     * Weighted edges that came from no file and are not in memory, for writing or for reading another graph onto. They must
     * be in the order of {@link #edges}, and are not read now.
     */
    public static GraphData of(EdgeSource edges, Labels labels) {
        if (labels.size() != edges.vertexCount()) {
            throw new IllegalArgumentException(edges.vertexCount() + " vertices but " + labels.size() + " labels");
        }
        Findings findings = new Findings();
        findings.weighted = true;
        return new GraphData(labels, edges, null, findings, new ReadSettings(), null);
    }

    /** Arcs that came from no file, for writing: a graph of copies, and a label for each vertex that was copied. */
    public static GraphData ofArcs(WeightedGraph copies, Labels labels) {
        List<String> prefixed = new ArrayList<>();
        for (String side : List.of("out:", "in:")) {
            labels.asList().forEach(label -> prefixed.add(side + label));
        }
        GraphData plain = of(copies, Labels.of(prefixed));
        Findings findings = plain.report.findings();
        findings.copied = labels;
        ReadSettings settings = new ReadSettings();
        settings.directed = true;
        return new GraphData(plain.labels, plain.edges, copies, findings, settings, null);
    }

    /** Whether {@link #graph} is there: always, unless the edges were more than the reader's budget. */
    public boolean inMemory() {
        return graph != null;
    }

    /**
     * The graph.
     *
     * @throws IllegalStateException if the edges were spilled
     */
    public WeightedGraph graph() {
        if (graph == null) {
            throw new IllegalStateException("the " + edges.edgeCount() + " edges are on disk; use edges()");
        }
        return graph;
    }

    /**
     * The merged edges: each pair once, with {@code source < target}, in order. In memory or spilled, they are the same
     * edges with the same weights in the same partitions, though the batches within a partition may differ.
     */
    public EdgeSource edges() {
        return edges;
    }

    /** A label for each vertex of the graph. Those of a graph of copies have the prefixes {@code out:} and {@code in:}. */
    public Labels labels() {
        return labels;
    }

    /** Whether this is the graph of copies that {@link GraphReader#directed} reads. */
    public boolean directed() {
        return settings.directed;
    }

    /** The two sides of a bipartite file or of a graph of copies. Each call takes time linear in the vertices. */
    public Optional<Sides> sides() {
        if (directed()) {
            return Optional.of(Sides.ofCopies(plainLabels));
        }
        return report.findings().bipartite ? Optional.of(Sides.ofPrefixes(labels)) : Optional.empty();
    }

    /** Where the graph lies on the map, if it was read from a raster. */
    public Optional<Georeference> georeference() {
        return Optional.ofNullable(report.findings().raster).map(RasterGraph::place);
    }

    /**
     * The vertex of a raster's cell, by its number row by row, or -1 if it has none.
     *
     * @throws IllegalStateException if the graph is no raster
     */
    public int vertexOfCell(int cell) {
        RasterGraph raster = report.findings().raster;
        if (raster == null) {
            throw new IllegalStateException("the graph was not read from a raster");
        } else if (origin != null) {
            int vertex = origin.whole().vertexOfCell(cell);
            return vertex < 0 ? -1 : origin.newNumber().applyAsInt(vertex);
        }
        return raster.landscape()
                .vertex(cell / raster.place().columns(), cell % raster.place().columns());
    }

    /** The labels that stand in files, which in a graph of copies are half as many as the vertices. */
    Labels plainLabels() {
        return plainLabels;
    }

    /** Whether the file gave weights, or its repeats were counted as weights. */
    public boolean weighted() {
        Findings findings = report.findings();
        return findings.weighted || (findings.settledRule == Duplicates.SUM && findings.mergedRows > 0);
    }

    /** A conductance in the units of the input: its reciprocal if the weights were read as resistances. */
    public double inInputUnits(double conductance) {
        return settings.resistances ? Decimals.reciprocal(conductance) : conductance;
    }

    public ReadReport report() {
        return report;
    }

    /** The number of connected components. If the edges were spilled, this scans them. */
    public int componentCount() {
        return graph != null ? graph.components().count() : componentSets().setCount();
    }

    /**
     * The component with the most vertices, or the first of those that tie. Its vertices keep their labels and their
     * order. Of a graph of copies it is both copies of the largest weakly connected component. It shares this graph's report and temporary files, so closing either closes both.
     */
    public GraphData largestComponent() {
        DisjointSets sets = componentSets();
        for (int vertex = 0; directed() && vertex < plainLabels.size(); vertex++) {
            sets.union(vertex, plainLabels.size() + vertex);
        }
        if (sets.setCount() <= 1) {
            return this;
        }
        int[] sizes = new int[labels.size()];
        IntStream.range(0, sizes.length).forEach(vertex -> sizes[sets.find(vertex)]++);
        int largest = IntStream.range(0, sizes.length)
                .map(sets::find)
                .reduce((a, b) -> sizes[b] > sizes[a] ? b : a)
                .orElseThrow();
        return part(vertex -> sets.find(vertex) == largest);
    }

    /**
     * The vertices that have one of these labels (in a graph of copies, whose out-copies do), in their present order, with the edges among them. It is shared as
     * {@link #largestComponent} is.
     */
    public GraphData restrictedTo(Labels kept) {
        // The two copies of a vertex stay or go together.
        int count = plainLabels.size();
        return part(vertex -> kept.vertex(labels.label(vertex % count)) >= 0);
    }

    private GraphData part(IntPredicate kept) {
        int[] vertices = IntStream.range(0, labels.size()).filter(kept).toArray();
        return vertices.length == labels.size() ? this : new GraphData(this, vertices);
    }

    private DisjointSets componentSets() {
        DisjointSets sets = new DisjointSets(labels.size());
        for (int partition = 0; partition < edges.partitionCount() && sets.setCount() > 1; partition++) {
            edges.scan(partition, (sources, targets, weights, count) -> {
                for (int at = 0; at < count; at++) {
                    sets.union(sources[at], targets[at]);
                }
            });
        }
        return sets;
    }

    /**
     * A graph of the pairs that a row names and no edge joins, because their weight was zero, negative or too light. If there
     * may be any the input is read again, so a stream needs {@link GraphReader#keepRows}.
     */
    public WeightedGraph unjoinedPairs() throws IOException {
        WeightedGraph joined = graph();
        WeightedGraph.Builder pairs = WeightedGraph.builder(labels.size());
        if (report.zeroWeights() + report.negativeWeights() + report.lightEdges() > 0) {
            replay((source, target, weight, number, cells) -> {
                if (source != target && joined.edgeBetween(source, target) < 0) {
                    pairs.add(source, target, 1);
                }
            });
        }
        return pairs.build();
    }

    /** Feeds the rows of the input to a listener once more, with vertices as their ends. */
    void replay(RowCollector.Listener listener) throws IOException {
        if (origin != null) {
            IntUnaryOperator newNumber = origin.newNumber();
            origin.whole().replay((source, target, weight, number, cells) -> {
                int u = newNumber.applyAsInt(source);
                int v = newNumber.applyAsInt(target);
                if (u >= 0 && v >= 0) {
                    listener.row(u, v, weight, number, cells);
                }
            });
            return;
        }
        Findings findings = report.findings();
        if (rereading == null && findings.fromFile && findings.raster == null) {
            throw new IllegalArgumentException(
                    "the rows of a stream are gone once it is read; read it with keepRows(true)");
        } else if (rereading == null || findings.raster != null) {
            long[] number = {0};
            for (int partition = 0; partition < edges.partitionCount(); partition++) {
                edges.scan(partition, (sources, targets, weights, count) -> {
                    for (int at = 0; at < count; at++) {
                        listener.row(sources[at], targets[at], weights[at], ++number[0], List.of());
                    }
                });
            }
            return;
        }
        int[] vertexOfId = findings.vertexOfId;
        try (RowCollector rows = new RowCollector(
                settings,
                new Findings(),
                (u, v, weight, number, cells) -> listener.row(vertexOfId[u], vertexOfId[v], weight, number, cells))) {
            rereading.read(input -> GraphParser.parse(input, rows, () -> rows));
            rereading.requireUnchanged();
        }
    }

    ReadSettings settings() {
        return settings;
    }

    @Nullable
    Rereading rereading() {
        return rereading;
    }

    /** Removes any temporary files. A graph in memory stays usable. */
    @Override
    public void close() {
        if (origin != null) {
            origin.whole().close();
            return;
        }
        if (edges instanceof MergedEdges spilled) {
            spilled.close();
        }
        if (rereading != null) {
            rereading.close();
        }
    }

    @Override
    public String toString() {
        return "GraphData[" + labels.size() + " vertices, " + edges.edgeCount() + " edges]";
    }
}
