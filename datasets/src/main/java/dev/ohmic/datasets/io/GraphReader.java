package dev.ohmic.datasets.io;

import dev.ohmic.datasets.io.internal.format.GraphParser;
import dev.ohmic.datasets.io.internal.rows.Findings;
import dev.ohmic.datasets.io.internal.rows.MergedEdges;
import dev.ohmic.datasets.io.internal.rows.ReadSettings;
import dev.ohmic.datasets.io.internal.rows.RowCollector;
import dev.ohmic.datasets.io.internal.text.BadLine;
import dev.ohmic.graph.Duplicates;
import dev.ohmic.graph.EdgeSource;
import dev.ohmic.graph.Labels;
import dev.ohmic.graph.Landscape;
import dev.ohmic.graph.WeightedGraph;
import dev.ohmic.graph.run.Execution;
import dev.ohmic.graph.run.LimitException;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Reads a graph in any {@link GraphFormat}, plain or compressed. Immutable.
 *
 * <pre>{@code
 * GraphData data = GraphReader.defaults().read(Path.of("edges.csv.gz"));
 * }</pre>
 *
 * <p>Direction is ignored unless {@link #directed} is set, loops and zero weights are dropped, and repeats merge by {@link Duplicates}. Vertices are
 * numbered in numeric order if all labels are integers, and else in order of first appearance. The result does not
 * depend on the threads. Time is linear in the file but for sorting each vertex's neighbours; memory peaks at about 32
 * bytes a row, or with {@link #spillAbove} depends on the vertices only. A fault in the file is an {@link
 * InputException}.
 */
public final class GraphReader {
    private final ReadSettings settings;

    private final @Nullable GraphData first;

    private GraphReader(ReadSettings settings, @Nullable GraphData first) {
        this.settings = settings;
        this.first = first;
    }

    /** Finds out everything from the file. */
    public static GraphReader defaults() {
        return new GraphReader(new ReadSettings(), null);
    }

    private GraphReader with(Consumer<ReadSettings> change) {
        ReadSettings copy = settings.copy();
        change.accept(copy);
        return new GraphReader(copy, first);
    }

    /** Reads this format, whatever the content and the extension suggest. */
    public GraphReader format(GraphFormat format) {
        return with(copy -> copy.format = Objects.requireNonNull(format, "format"));
    }

    /**
     * Reads the file with this full path in an archive, or the array with this name in a NumPy or MATLAB file. For an
     * array in a file in an archive, put a slash between the two. With one plausible candidate this is not needed.
     */
    public GraphReader member(String name) {
        return with(copy -> copy.member = Objects.requireNonNull(name, "name"));
    }

    /** Sets the separator, the encoding, the header and the like. */
    public GraphReader text(TextOptions options) {
        return with(copy -> copy.text = Objects.requireNonNull(options, "options"));
    }

    /**
     * Takes sources from the column with this name, or this number from 1. Of several with commas between them, the cells
     * are joined by colons.
     */
    public GraphReader source(String column) {
        return with(copy -> copy.sourceColumn = Objects.requireNonNull(column, "column"));
    }

    /** Takes targets from the column with this name, or this number from 1. */
    public GraphReader target(String column) {
        return with(copy -> copy.targetColumn = Objects.requireNonNull(column, "column"));
    }

    /** Takes weights from the column or attribute with this name, or the column with this number from 1. */
    public GraphReader weight(String column) {
        return with(copy -> {
            copy.weightColumn = Objects.requireNonNull(column, "column");
            copy.unweighted = false;
        });
    }

    /** Whether any weights are ignored. */
    public GraphReader unweighted(boolean on) {
        return with(copy -> {
            copy.weightColumn = on ? null : copy.weightColumn;
            copy.unweighted = on;
        });
    }

    /** Whether sources and targets are different vertices, prefixed {@code L:} and {@code R:}, even if the file does not say so. */
    public GraphReader bipartite(boolean on) {
        return with(copy -> copy.bipartite = on);
    }

    /** Reads rows of a member and a group. They are {@link #bipartite}, and have weights only under a name that means one. */
    public GraphReader memberships() {
        return bipartite(true).with(copy -> copy.memberships = true);
    }

    /** Whether a row of a table of edges is dropped and counted if an end is empty, or says NA or the like. */
    public GraphReader dropMissing(boolean on) {
        return with(copy -> copy.dropsMissingEnds = on);
    }

    /**
     * Whether arcs stay arcs. The graph then has two copies of each of the n vertices: the arc from u to v joins u's
     * out-copy, vertex u, to v's in-copy, vertex n + v. A loop is an arc like any other, only repeats in one direction
     * merge, and an edge that the file declares undirected is an arc each way. {@link GraphData#sides} has the plain
     * labels, and a {@link GraphWriter} writes the arcs under them.
     */
    public GraphReader directed(boolean on) {
        return with(copy -> copy.directed = on);
    }

    /** Drops and counts the edges whose conductance, once repeats are merged, is below this. Their vertices stay. */
    public GraphReader minWeight(double least) {
        if (!(least >= 0 && least < Double.POSITIVE_INFINITY)) {
            throw new IllegalArgumentException("the least weight must be finite and not negative, not " + least);
        }
        return with(copy -> copy.minWeight = least);
    }

    /** Whether the weights are resistances. Each is inverted before repeats merge, and a writer inverts them back. A raster needs this said, either way. */
    public GraphReader resistances(boolean on) {
        return with(copy -> {
            copy.resistances = on;
            copy.saysWhatWeightsAre = true;
        });
    }

    /** For a raster, sets {@link Landscape#neighbours}. */
    public GraphReader neighbours(int count) {
        return with(copy -> copy.neighbours = count);
    }

    /** For a raster, sets {@link Landscape#average}. */
    public GraphReader average(Landscape.Quantity averaged) {
        return with(copy -> copy.average = Objects.requireNonNull(averaged, "averaged"));
    }

    public GraphReader duplicates(Duplicates rule) {
        return with(copy -> copy.duplicates = Objects.requireNonNull(rule, "rule"));
    }

    public GraphReader negatives(Negatives rule) {
        return with(copy -> copy.negatives = Objects.requireNonNull(rule, "rule"));
    }

    /**
     * Moves the rows to temporary files once there are more than this many, and leaves the edges there if they are
     * still more when merged. 0 always spills. The files take up to 32 bytes a row. Close the result.
     */
    public GraphReader spillAbove(long edges) {
        if (edges < 0) {
            throw new IllegalArgumentException("the edge budget must be 0 or more, not " + edges);
        }
        return with(copy -> copy.edgeBudget = Math.min(edges, WeightedGraph.MAX_EDGES));
    }

    /** Puts temporary files here instead of in {@code java.io.tmpdir}. */
    public GraphReader temporaryFolder(Path folder) {
        return with(copy -> copy.temporaryFolder = Objects.requireNonNull(folder, "folder"));
    }

    /** Whether a stream is copied to a temporary file, for {@link GraphWriter#keepColumns}; a file needs no copy. Close the result. */
    public GraphReader keepRows(boolean on) {
        return with(copy -> copy.keepRows = on);
    }

    public GraphReader execution(Execution execution) {
        return with(copy -> copy.execution = Objects.requireNonNull(execution, "execution"));
    }

    /**
     * A reader for a second graph on the vertices of a first, such as its sparsifier as any {@link GraphWriter} wrote
     * it. Vertices that the second lacks are isolated, and one that the first lacks is an error. Of the first reader's
     * options only {@link #resistances}, {@link #directed}, the threads and the temporary folder carry over, but the very file of the first is read as it was then.
     */
    public static GraphReader onto(GraphData first) {
        ReadSettings settings = new ReadSettings();
        settings.directed = first.directed();
        settings.vertices = first.plainLabels();
        settings.original = first.report().findings();
        settings.resistances = first.settings().resistances;
        settings.saysWhatWeightsAre = first.settings().saysWhatWeightsAre;
        settings.neighbours = first.settings().neighbours;
        settings.average = first.settings().average;
        settings.execution = first.settings().execution;
        settings.temporaryFolder = first.settings().temporaryFolder;
        return new GraphReader(settings, first);
    }

    public GraphData read(Path file) throws IOException {
        return read(Input.of(file));
    }

    /** Reads a file or a stream. */
    public GraphData read(Input input) throws IOException {
        Rereading earlier = first == null ? null : first.rereading();
        if (first != null && earlier != null && earlier.isOf(input)) {
            ReadSettings same = first.settings().copy();
            same.edgeBudget = settings.edgeBudget;
            return new GraphReader(same, null).read(input);
        }
        Rereading rereading = null;
        GraphData data = null;
        try {
            rereading = Rereading.of(input, settings);
            Findings findings = new Findings();
            Optional<MergedEdges> edges =
                    rereading == null ? merge(input, findings) : rereading.read(bytes -> merge(bytes, findings));
            data = edges.isPresent()
                    ? load(edges.get(), input.name(), findings, rereading)
                    : loadRaster(findings, rereading);
            return data;
        } catch (UncheckedIOException e) {
            throw e.getCause();
        } finally {
            if (data == null && rereading != null) {
                rereading.close();
            }
        }
    }

    /** Takes a graph in memory as if it were a file of this name, under the options for weights and for spilling. */
    public GraphData read(WeightedGraph graph, Labels labels, String name) throws IOException {
        Findings findings = new Findings();
        findings.weighted = GraphData.of(graph, labels).weighted() && !settings.unweighted;
        if (settings.bipartite) {
            throw new InputException(name, 0, "--bipartite has no meaning for a graph that is not a list of edges");
        } else if (settings.vertices == null && (settings.neighbours != null || settings.average != null)) {
            throw new InputException(name, 0, "--neighbours needs --points or a raster, and --average a raster");
        }
        try (RowCollector rows = new RowCollector(settings, findings, null)) {
            for (int vertex = 0; vertex < labels.size(); vertex++) {
                rows.index().id(labels.label(vertex));
            }
            rows.undirected(true);
            for (int edge = 0; edge < graph.edgeCount(); edge++) {
                rows.add(graph.source(edge), graph.target(edge), findings.weighted ? graph.weight(edge) : 1);
            }
            return load(rows.merge(), name, findings, null);
        } catch (BadLine fault) {
            throw new InputException(name, 0, fault.reason());
        } catch (UncheckedIOException e) {
            throw e.getCause();
        }
    }

    private GraphData load(MergedEdges edges, String name, Findings findings, @Nullable Rereading rereading) {
        if (edges.edgeCount() > settings.edgeBudget) {
            return new GraphData(edges.labels(), edges, null, findings, settings, rereading);
        }
        try (edges) {
            WeightedGraph graph = WeightedGraph.ofOrdered(edges, settings.execution);
            return new GraphData(edges.labels(), graph.asEdgeSource(), graph, findings, settings, rereading);
        } catch (LimitException e) {
            throw e;
        } catch (IllegalArgumentException overflow) {
            throw new InputException(name, 0, String.valueOf(overflow.getMessage()));
        }
    }

    private GraphData loadRaster(Findings findings, @Nullable Rereading rereading) {
        Landscape landscape = Objects.requireNonNull(findings.raster).landscape();
        EdgeSource edges = landscape.edges();
        WeightedGraph graph =
                edges.edgeCount() > settings.edgeBudget ? null : WeightedGraph.ofOrdered(edges, settings.execution);
        return new GraphData(landscape.labels(), edges, graph, findings, settings, rereading);
    }

    /** The merged rows, unless the input is a raster. */
    private Optional<MergedEdges> merge(Input input, Findings findings) throws IOException {
        try (RowCollector rows = new RowCollector(settings, findings, null)) {
            return GraphParser.parse(input, rows, () -> {
                if (findings.raster != null) {
                    return Optional.empty();
                } else if (rows.index().size() == 0 && settings.vertices == null) {
                    throw new BadLine((findings.header
                                    ? "there is a header, but no edge below it"
                                    : "there is no edge or vertex in it")
                            + (findings.commentLines > 0
                                    ? "; --no-comments reads lines that start with # or % as rows"
                                    : ""));
                }
                return Optional.of(rows.merge());
            });
        }
    }
}
