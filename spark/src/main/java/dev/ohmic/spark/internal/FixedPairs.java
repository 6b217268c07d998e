package dev.ohmic.spark.internal;

import dev.ohmic.graph.Labels;
import dev.ohmic.graph.internal.Numbers;
import dev.ohmic.sparsify.Sparsifier;
import dev.ohmic.sparsify.pass.EdgePass;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;

/** The edges that must stay, by the places of their ids. Immutable. */
public final class FixedPairs {
    /** Marks those of some sorted keys that are edges. */
    private static final class Search implements EdgePass<BitSet> {
        private static final long serialVersionUID = 1;

        private final long[] keys;

        Search(long[] keys) {
            this.keys = keys;
        }

        @Override
        public BitSet start() {
            return new BitSet();
        }

        @Override
        public void add(BitSet found, int[] sources, int[] targets, double[] weights, int count) {
            for (int at = 0; at < count; at++) {
                int place = Arrays.binarySearch(keys, key(sources[at], targets[at]));
                if (place >= 0) {
                    found.set(place);
                }
            }
        }

        @Override
        public BitSet merge(BitSet earlier, BitSet later) {
            earlier.or(later);
            return earlier;
        }
    }

    private final int[] sources;
    private final int[] targets;

    private FixedPairs(int[] sources, int[] targets) {
        this.sources = sources;
        this.targets = targets;
    }

    /** Looks the pairs up in one pass. One that is no edge is refused by its ids, which a sparsifier does not know. */
    public static FixedPairs find(Dataset<Row> pairs, CachedEdges edges) {
        List<Row> rows = EdgeTable.of(pairs.drop("weight")).rows().collect();
        Labels labels = Labels.of(edges.labels());
        FixedPairs fixed = new FixedPairs(places(rows, 0, labels), places(rows, 1, labels));
        int[] missing = fixed.rowsMissingFrom(edges);
        if (missing.length > 0) {
            String first = "'" + labels.label(fixed.sources[missing[0]]) + "'";
            String second = "'" + labels.label(fixed.targets[missing[0]]) + "'";
            throw new IllegalArgumentException("the graph has no "
                    + (edges.directed() ? "arc from " + first + " to " : "edge between " + first + " and ")
                    + second
                    + (missing.length == 1
                            ? ""
                            : ", nor for " + Numbers.count(missing.length - 1, "more row", "more rows")));
        }
        return fixed;
    }

    private static int[] places(List<Row> rows, int end, Labels labels) {
        return rows.stream()
                .mapToInt(row -> SecondGraph.place(EdgeTable.id(row, end).toString(), labels))
                .toArray();
    }

    private int[] rowsMissingFrom(CachedEdges edges) {
        int offset = edges.vertexCount() - edges.idCount();
        long[] keys = IntStream.range(0, sources.length)
                .mapToLong(row -> key(sources[row], offset + targets[row]))
                .toArray();
        long[] sorted = Arrays.stream(keys).sorted().distinct().toArray();
        BitSet found = edges.run(new Search(sorted));
        return IntStream.range(0, keys.length)
                .filter(row -> !found.get(Arrays.binarySearch(sorted, keys[row])))
                .toArray();
    }

    private static long key(int u, int v) {
        return RowBatch.key(Math.min(u, v), Math.max(u, v));
    }

    public Sparsifier addTo(Sparsifier sparsifier) {
        return sparsifier.fixed(sources, targets);
    }
}
