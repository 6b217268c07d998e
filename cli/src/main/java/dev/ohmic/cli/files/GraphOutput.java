package dev.ohmic.cli.files;

import dev.ohmic.cli.shell.Text;
import dev.ohmic.datasets.io.GraphData;
import dev.ohmic.datasets.io.GraphWriter;
import dev.ohmic.graph.WeightedGraph;
import java.io.IOException;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/**
 * The options for writing a whole graph, as a mixin: {@link #check()} before long work, then {@link #write(GraphData)}.
 * What the format could not hold becomes a warning.
 */
public class GraphOutput extends OutputOptions {
    enum Format {
        EDGES,
        CSV,
        MTX,
        GRAPHML,
        GML,
        METIS,
        PARQUET,
        NPZ
    }

    @Option(
            names = "--output-format",
            paramLabel = "F",
            order = WRITING + 1,
            description = "Write ${COMPLETION-CANDIDATES}, whatever the extension.")
    private @Nullable Format format;

    @Option(
            names = "--both-directions",
            order = WRITING + 3,
            description = "Write each edge twice, once from each end.")
    private boolean bothDirections;

    /** Whether a sparsifier has the weights of its original, and so none if that has none. */
    boolean keepsWeights;

    /** Refuses an output that cannot be written, or that would replace a file which another argument names. */
    public void check() throws IOException {
        writer().check(output(), false);
    }

    /** The same check for a graph with new weights, which some formats cannot hold. */
    public final void checkWeighted() throws IOException {
        writer().check(output(), true);
    }

    /** Writes a graph as it was read, or one from {@link GraphData#of}. */
    public final void write(GraphData data) throws IOException {
        if (isWanted()) {
            finish(writer().write(data, output()), data.edges().edgeCount(), data);
        }
    }

    /** Writes a graph on the vertices of the original, which may be spilled but must still be open. */
    public final void write(GraphData original, WeightedGraph sparsifier) throws IOException {
        if (isWanted()) {
            List<String> losses = keepsWeights
                    ? writer().writeSubgraph(original, sparsifier, output())
                    : writer().write(original, sparsifier, output());
            finish(losses, sparsifier.edgeCount(), original);
        }
    }

    final void finish(List<String> losses, long edges, GraphData original) {
        for (String loss : losses) {
            command().summary().warning(loss);
        }
        wrote(original.directed() ? Text.count(edges, "arc", "arcs") : Text.count(edges, "edge", "edges"));
    }

    GraphWriter writer() {
        GraphWriter writer = GraphWriter.defaults()
                .bothDirections(bothDirections)
                .rawLabels(rawLabels())
                .execution(command().execution());
        return format == null ? writer : writer.format(GraphOptions.Format.valueOf(format.name()).format);
    }
}
