package dev.ohmic.cli.sparsify;

import dev.ohmic.cli.files.GraphInput;
import dev.ohmic.cli.shell.Text;
import dev.ohmic.cli.shell.UsageException;
import dev.ohmic.datasets.io.GraphData;
import dev.ohmic.datasets.io.Sides;
import dev.ohmic.datasets.table.VertexRows;
import dev.ohmic.graph.EdgeSource;
import dev.ohmic.graph.Labels;
import dev.ohmic.graph.WeightedGraph;
import dev.ohmic.sparsify.Sparsifier;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;

/** Reads the file of {@code --fixed}. */
final class FixedPairs {
    private FixedPairs() {}

    /** Reads the pairs into a sparsifier. One that is no edge is refused by its labels, which the library does not know. */
    static Sparsifier addTo(Sparsifier sparsifier, Path file, GraphInput input, GraphData data) throws IOException {
        Sides sides = data.directed() ? data.sides().orElseThrow() : null;
        Labels labels = sides == null ? data.labels() : sides.left();
        VertexRows rows = input.readPairs(file, labels);
        int[] from = rows.vertices();
        int[] to = rows.targets();
        int[] missing = rowsMissingFrom(
                data.edges(),
                from,
                sides == null ? to : Arrays.stream(to).map(sides::rightVertex).toArray());
        if (missing.length > 0) {
            String first = "'" + labels.label(from[missing[0]]) + "'";
            String second = "'" + labels.label(to[missing[0]]) + "'";
            throw new UsageException(
                    file + ": the graph has no "
                            + (sides == null ? "edge between " + first + " and " : "arc from " + first + " to ")
                            + second
                            + (missing.length == 1
                                    ? ""
                                    : ", nor for " + Text.count(missing.length - 1, "more row", "more rows")),
                    "--fixed names edges of the graph; a loop or a weight of zero may have been dropped on reading.");
        }
        return sparsifier.fixed(from, to);
    }

    private static int[] rowsMissingFrom(EdgeSource edges, int[] sources, int[] targets) {
        WeightedGraph pairs = WeightedGraph.of(edges.vertexCount(), sources, targets);
        BitSet found = new BitSet();
        for (int partition = 0; partition < edges.partitionCount(); partition++) {
            edges.scan(partition, (from, to, weights, count) -> {
                for (int at = 0; at < count; at++) {
                    int pair = pairs.edgeBetween(from[at], to[at]);
                    if (pair >= 0) {
                        found.set(pair);
                    }
                }
            });
        }
        return IntStream.range(0, sources.length)
                .filter(row ->
                        sources[row] == targets[row] || !found.get(pairs.edgeBetween(sources[row], targets[row])))
                .toArray();
    }
}
