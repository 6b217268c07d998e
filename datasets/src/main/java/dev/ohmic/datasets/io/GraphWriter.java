package dev.ohmic.datasets.io;

import dev.ohmic.datasets.io.internal.rows.Findings;
import dev.ohmic.datasets.io.internal.source.Compression;
import dev.ohmic.datasets.io.internal.source.Content;
import dev.ohmic.datasets.io.internal.text.Words;
import dev.ohmic.datasets.io.internal.write.CellStyle;
import dev.ohmic.datasets.io.internal.write.EdgeListWriter;
import dev.ohmic.datasets.io.internal.write.GmlWriter;
import dev.ohmic.datasets.io.internal.write.GraphMlWriter;
import dev.ohmic.datasets.io.internal.write.KeptEdges;
import dev.ohmic.datasets.io.internal.write.KeptRows;
import dev.ohmic.datasets.io.internal.write.KeptRowsWriter;
import dev.ohmic.datasets.io.internal.write.MatrixMarketWriter;
import dev.ohmic.datasets.io.internal.write.MetisWriter;
import dev.ohmic.datasets.io.internal.write.NewWeights;
import dev.ohmic.datasets.io.internal.write.NpzWriter;
import dev.ohmic.datasets.io.internal.write.ParquetEdgesWriter;
import dev.ohmic.datasets.io.internal.write.Writing;
import dev.ohmic.graph.Duplicates;
import dev.ohmic.graph.EdgeSource;
import dev.ohmic.graph.Labels;
import dev.ohmic.graph.WeightedGraph;
import dev.ohmic.graph.run.Execution;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.CharsetEncoder;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Writes a graph as an edge list, CSV, Parquet, Matrix Market, a sparse matrix of SciPy, GraphML, GML or METIS. Immutable.
 *
 * <pre>{@code
 * List<String> losses = GraphWriter.defaults().write(data, sparsifier, Output.of(Path.of("small.graphml")));
 * }</pre>
 *
 * <p>Weights read back to the same doubles, and labels to the same texts. What a format cannot hold is refused with an
 * {@link IllegalArgumentException}, or else reported in the list that a write returns. Weights that were read as
 * resistances are written as resistances. The file that a graph was read from is never replaced.
 */
public final class GraphWriter {
    /** The numbers that {@link #writeRows} adds to a row of the input. */
    @FunctionalInterface
    public interface RowValues {
        /**
         * One number for each added column, or null to leave the row out. It may be asked about a row more than once.
         *
         * @param weight the row's own conductance; 0 if it is 0, or was dropped as negative
         */
        double @Nullable [] of(int source, int target, double weight);
    }

    private static final Set<GraphFormat> TABLES = Set.of(GraphFormat.EDGE_LIST, GraphFormat.CSV, GraphFormat.PARQUET);
    private static final Set<GraphFormat> WRITTEN = Set.of(
            GraphFormat.EDGE_LIST,
            GraphFormat.CSV,
            GraphFormat.PARQUET,
            GraphFormat.MATRIX_MARKET,
            GraphFormat.NPZ,
            GraphFormat.GRAPHML,
            GraphFormat.GML,
            GraphFormat.METIS);

    private final @Nullable GraphFormat format;
    private final boolean keepColumns;
    private final boolean bothDirections;
    private final boolean rawLabels;
    private final Execution execution;

    private GraphWriter(
            @Nullable GraphFormat format,
            boolean keepColumns,
            boolean bothDirections,
            boolean rawLabels,
            Execution execution) {
        if (keepColumns && bothDirections) {
            throw new IllegalArgumentException(
                    "--keep-columns writes each row in its own direction, so it cannot go with --both-directions");
        }
        this.format = format;
        this.keepColumns = keepColumns;
        this.bothDirections = bothDirections;
        this.rawLabels = rawLabels;
        this.execution = Objects.requireNonNull(execution, "execution");
    }

    /** Writes each edge once, in the format that the output's extension stands for. */
    public static GraphWriter defaults() {
        return new GraphWriter(null, false, false, false, Execution.defaults());
    }

    /** Writes this format, whatever the extension. */
    public GraphWriter format(GraphFormat chosen) {
        return new GraphWriter(
                Objects.requireNonNull(chosen, "format"), keepColumns, bothDirections, rawLabels, execution);
    }

    /**
     * Whether to write the kept rows of the input, in their order and direction, with all their columns, their {@code row} number
     * from 1 and their {@code new_weight}. In GraphML and GML the columns are attributes of the edges. The input is read again, so a stream needs {@link GraphReader#keepRows}.
     */
    public GraphWriter keepColumns(boolean on) {
        return new GraphWriter(format, on, bothDirections, rawLabels, execution);
    }

    /** Whether to write each edge twice, once from each end. */
    public GraphWriter bothDirections(boolean on) {
        return new GraphWriter(format, keepColumns, on, rawLabels, execution);
    }

    /** Whether CSV goes without the apostrophe that stops a spreadsheet from running a label as a formula. */
    public GraphWriter rawLabels(boolean on) {
        return new GraphWriter(format, keepColumns, bothDirections, on, execution);
    }

    /** Sets the threads that turn numbers into text. */
    public GraphWriter execution(Execution chosen) {
        return new GraphWriter(format, keepColumns, bothDirections, rawLabels, chosen);
    }

    /**
     * Refuses now what these options could never write there, so that long work is not done in vain.
     *
     * @param sparsifier whether the weights will be a sparsifier's, which are not whole numbers
     */
    public void check(Output output, boolean sparsifier) {
        GraphFormat chosen = formatOf(output);
        if (chosen == GraphFormat.METIS && sparsifier) {
            throw new IllegalArgumentException(
                    MetisWriter.WHOLE_WEIGHTS + ", and rounding a sparsifier's weights would void"
                            + " its guarantee; write an edge list, Matrix Market or GraphML");
        }
        if (!WRITTEN.contains(chosen)) {
            throw cannotWrite(output, chosen.phrase());
        }
        if (format == null && chosen == GraphFormat.EDGE_LIST && Compression.isForeign(output.name())) {
            throw cannotWrite(output, "." + Compression.contentExtension(output.name()));
        }
        if (keepColumns
                && Set.of(GraphFormat.MATRIX_MARKET, GraphFormat.NPZ, GraphFormat.METIS)
                        .contains(chosen)) {
            throw new IllegalArgumentException("--keep-columns writes columns, which have no place in "
                    + chosen.phrase() + "; write .tsv, .csv, .parquet, .graphml or .gml");
        }
    }

    private static IllegalArgumentException cannotWrite(Output output, String kind) {
        return new IllegalArgumentException(output.name() + ": a graph cannot be written as " + kind
                + "; use .tsv, .csv, .parquet, .npz, .mtx, .graphml or .gml, or give --output-format");
    }

    private GraphFormat formatOf(Output output) {
        return format != null ? format : GraphFormat.ofFileName(output.name());
    }

    /** Writes a graph as it was read, and returns what the format could not hold or other programs will misread, a sentence each. */
    public List<String> write(GraphData data, Output output) throws IOException {
        check(output, false);
        return write(data, null, data.weighted(), output);
    }

    /**
     * Writes a sparsifier with the labels and attributes of its original, which need not be in memory, and returns what
     * the format could not hold.
     */
    public List<String> write(GraphData original, WeightedGraph sparsifier, Output output) throws IOException {
        check(output, true);
        return write(original, onVerticesOf(original, sparsifier), true, output);
    }

    /** The same for edges at their original weights, which are written only if the original has any. */
    public List<String> writeSubgraph(GraphData original, WeightedGraph subgraph, Output output) throws IOException {
        check(output, false);
        return write(original, onVerticesOf(original, subgraph), original.weighted(), output);
    }

    private static WeightedGraph onVerticesOf(GraphData original, WeightedGraph sparsifier) {
        if (sparsifier.vertexCount() != original.labels().size()) {
            throw new IllegalArgumentException("the sparsifier has " + sparsifier.vertexCount()
                    + " vertices, but its original has " + original.labels().size());
        }
        return sparsifier;
    }

    /** Refuses now a name that {@link #writeRows} could not write. */
    public void checkRows(Output output) {
        if (!TABLES.contains(formatOf(output))
                || (format == null
                        && formatOf(output) == GraphFormat.EDGE_LIST
                        && Compression.isForeign(output.name()))) {
            throw new IllegalArgumentException(
                    output.name() + ": the input's rows with their columns are written as .tsv, .csv or .parquet");
        }
    }

    /**
     * Writes the rows of the input as {@link #keepColumns} does, with columns of your own in place of the new weight. Loops,
     * repeats and rows without weight are among them. A name that the input has already gets a trailing underscore.
     */
    public List<String> writeRows(GraphData data, List<String> names, RowValues values, Output output)
            throws IOException {
        checkRows(output);
        Writing writing = writing(data, data.edges(), true, output);
        KeptRows rows = new KeptRows(writing, data.report().findings(), data::replay, names, values);
        output.write(out -> writeTable(rows, data, formatOf(output), out));
        return List.copyOf(writing.losses());
    }

    private List<String> write(GraphData data, @Nullable WeightedGraph part, boolean weighted, Output output)
            throws IOException {
        Writing writing =
                writing(data, part == null || keepColumns ? data.edges() : part.asEdgeSource(), weighted, output);
        GraphFormat chosen = formatOf(output);
        output.write(out -> {
            if (keepColumns) {
                writeKept(writing, data, part == null ? data.graph() : part, chosen, out);
                return;
            }
            switch (chosen) {
                case MATRIX_MARKET -> MatrixMarketWriter.write(writing, out);
                case GRAPHML -> GraphMlWriter.write(writing, out);
                case GML -> GmlWriter.write(writing, out);
                case NPZ -> NpzWriter.write(writing, out);
                case PARQUET -> ParquetEdgesWriter.write(writing, out);
                case METIS -> MetisWriter.write(writing, part == null ? data.graph() : part, out);
                default -> EdgeListWriter.write(writing, styleOf(chosen), out);
            }
        });
        return List.copyOf(writing.losses());
    }

    private Writing writing(GraphData data, EdgeSource edges, boolean weighted, Output output) throws IOException {
        Rereading rereading = data.rereading();
        if (rereading != null && rereading.isReplacedBy(output)) {
            throw new IllegalArgumentException(output.name() + " is the input; write to another file");
        }
        if (!data.plainLabels().areIntegers()) {
            requireWritable(data.plainLabels());
        }
        if (data.directed() && (bothDirections || formatOf(output) == GraphFormat.METIS)) {
            throw new IllegalArgumentException("arcs are written in their own direction, so --directed cannot go with "
                    + (bothDirections ? "--both-directions" : "METIS"));
        }
        return new Writing(
                edges,
                data.plainLabels(),
                data.report().findings().attributes,
                weighted,
                data.settings().resistances,
                bothDirections,
                data.directed(),
                execution,
                new ArrayList<>());
    }

    private CellStyle styleOf(GraphFormat chosen) {
        return CellStyle.delimited(chosen == GraphFormat.CSV, rawLabels);
    }

    private void writeKept(Writing writing, GraphData data, WeightedGraph kept, GraphFormat chosen, OutputStream out)
            throws IOException {
        Findings findings = data.report().findings();
        KeptRows rows = new KeptRows(writing, findings, data::replay, NewWeights.NAMES, new NewWeights(writing, kept));
        switch (chosen) {
            case GRAPHML -> GraphMlWriter.write(KeptEdges.of(rows, kept), out);
            case GML -> GmlWriter.write(KeptEdges.of(rows, kept), out);
            default -> writeTable(rows, data, chosen, out);
        }
        if (TABLES.contains(chosen) && findings.mergedRows > 0 && findings.settledRule != Duplicates.AUTO) {
            writing.losses()
                    .add("rows that were merged into one edge are each scaled by its factor; to read them as the"
                            + " same graph, give --duplicates "
                            + findings.settledRule.name().toLowerCase(Locale.ROOT));
        }
    }

    private void writeTable(KeptRows rows, GraphData data, GraphFormat chosen, OutputStream out) throws IOException {
        if (chosen == GraphFormat.PARQUET) {
            writeParquet(rows, data, out);
        } else {
            KeptRowsWriter.text(rows, styleOf(chosen), out);
        }
    }

    private static void writeParquet(KeptRows rows, GraphData data, OutputStream out) throws IOException {
        Findings findings = data.report().findings();
        Rereading rereading = data.rereading();
        // An undirected row among arcs is written twice, the second time with its ends swapped, which is no copy.
        if (rereading == null
                || findings.format != GraphFormat.PARQUET
                || findings.columns == null
                || (data.directed() && findings.columns.direction() >= 0)) {
            KeptRowsWriter.parquet(rows, out);
            return;
        }
        Content.Request request = new Content.Request(data.settings().member, true, data.settings().temporaryFolder);
        rereading.read(input -> {
            try (Content content = Content.open(input, request)) {
                KeptRowsWriter.copy(rows, content, out);
                return out;
            }
        });
    }

    private static void requireWritable(Labels labels) {
        CharsetEncoder utf8 = StandardCharsets.UTF_8.newEncoder();
        for (String label : labels.asList()) {
            if (label.isEmpty() || label.indexOf(0) >= 0 || (hasSurrogates(label) && !utf8.canEncode(label))) {
                throw new IllegalArgumentException("the label " + Words.quote(label)
                        + " is empty, or holds a zero or half a character, and would not read back");
            }
        }
    }

    private static boolean hasSurrogates(String label) {
        boolean found = false;
        for (int at = 0; at < label.length(); at++) {
            found |= Character.isSurrogate(label.charAt(at));
        }
        return found;
    }
}
