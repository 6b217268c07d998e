package dev.ohmic.cli.python;

import dev.ohmic.graph.EdgeSource;
import dev.ohmic.graph.WeightedGraph;
import dev.ohmic.graph.run.Execution;
import dev.ohmic.sparsify.Sparsification;
import dev.ohmic.sparsify.Sparsifier;
import java.nio.DoubleBuffer;
import java.nio.IntBuffer;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * An exactly symmetric matrix in compressed rows with rising columns. Its upper triangle is in a graph's order already, so
 * it needs no sorting or merging, and it is read where it lies, in the caller's memory. That must outlive this object's use.
 */
public final class SymmetricMatrix implements GivenGraph {
    private final int[] rowStart;
    private final IntBuffer columns;
    private final DoubleBuffer values;
    private final WeightedGraph graph;

    private SymmetricMatrix(int[] rowStart, IntBuffer columns, DoubleBuffer values, int edges, Execution execution) {
        this.rowStart = rowStart;
        this.columns = columns;
        this.values = values;
        graph = WeightedGraph.ofOrdered(new UpperTriangle(rowStart, columns, values, edges), execution);
    }

    /** Null for any other matrix, and for one with a bad weight. {@link EdgeRows} takes those, or says what is wrong. */
    public static @Nullable SymmetricMatrix of(
            int[] rowStart, IntBuffer columns, DoubleBuffer values, Execution execution) {
        int edges = countEdges(rowStart, columns, values, execution);
        return edges < 0 ? null : new SymmetricMatrix(rowStart, columns, values, edges, execution);
    }

    /**
     * The number of edges, or -1. Each entry above the diagonal must meet its mirror image at the head of what is left of
     * that row, and by a row's own turn nothing may be left of it below the diagonal.
     */
    private static int countEdges(int[] rowStart, IntBuffer columns, DoubleBuffer values, Execution execution) {
        int size = rowStart.length - 1;
        int[] head = rowStart.clone();
        int edges = 0;
        for (int row = 0; row < size; row++) {
            execution.checkInterrupt();
            int previous = row - 1;
            for (int at = head[row]; at < rowStart[row + 1]; at++) {
                int column = columns.get(at);
                double value = values.get(at);
                if (column <= previous || column >= size || !(value >= 0 && value < Double.POSITIVE_INFINITY)) {
                    return -1;
                }
                previous = column;
                if (column > row) {
                    int mirror = head[column]++;
                    if (mirror >= rowStart[column + 1] || columns.get(mirror) != row || values.get(mirror) != value) {
                        return -1;
                    }
                    edges += value > 0 ? 1 : 0;
                }
            }
        }
        return edges;
    }

    @Override
    public WeightedGraph graph() {
        return graph;
    }

    @Override
    public EdgeArrays entries() {
        int count = rowStart[graph.vertexCount()];
        EdgeArrays entries = new EdgeArrays(new int[count], new int[count], new double[count]);
        for (int row = 0; row < graph.vertexCount(); row++) {
            Arrays.fill(entries.sources, rowStart[row], rowStart[row + 1], row);
        }
        columns.get(0, entries.targets);
        values.get(0, entries.weights);
        return entries;
    }

    @Override
    public KeptEntries sparsify(Sparsifier sparsifier) {
        Sparsification result = sparsifier.sparsify(graph);
        WeightedGraph kept = result.graph();
        int[] next = new int[kept.vertexCount() + 1];
        for (int edge = 0; edge < kept.edgeCount(); edge++) {
            next[kept.source(edge) + 1]++;
            next[kept.target(edge) + 1]++;
        }
        Arrays.parallelPrefix(next, Integer::sum);
        int count = 2 * kept.edgeCount();
        EdgeArrays entries = new EdgeArrays(new int[count], new int[count], new double[count]);
        for (int edge = 0; edge < kept.edgeCount(); edge++) {
            int low = kept.source(edge);
            int high = kept.target(edge);
            put(entries, next[low]++, low, high, kept.weight(edge));
            put(entries, next[high]++, high, low, kept.weight(edge));
        }
        int[] places = new int[count];
        Arrays.setAll(places, rank -> placeOf(entries.sources[rank], entries.targets[rank]));
        return new KeptEntries(places, entries, result);
    }

    private static void put(EdgeArrays entries, int rank, int row, int column, double weight) {
        entries.sources[rank] = row;
        entries.targets[rank] = column;
        entries.weights[rank] = weight;
    }

    private int placeOf(int row, int column) {
        return firstFrom(column, columns, rowStart[row], rowStart[row + 1]);
    }

    /** The first place in a range of rising columns whose column is at least this one. */
    private static int firstFrom(int column, IntBuffer columns, int from, int to) {
        int low = from;
        int high = to;
        while (low < high) {
            int middle = (low + high) >>> 1;
            if (columns.get(middle) < column) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return low;
    }

    private static final class UpperTriangle implements EdgeSource {
        private static final int BATCH = 1 << 12;

        private final int[] rowStart;
        private final IntBuffer columns;
        private final DoubleBuffer values;
        private final int edges;

        UpperTriangle(int[] rowStart, IntBuffer columns, DoubleBuffer values, int edges) {
            this.rowStart = rowStart;
            this.columns = columns;
            this.values = values;
            this.edges = edges;
        }

        @Override
        public int vertexCount() {
            return rowStart.length - 1;
        }

        @Override
        public long edgeCount() {
            return edges;
        }

        @Override
        public int partitionCount() {
            return 1;
        }

        @Override
        public void scan(int partition, BatchConsumer consumer) {
            EdgeArrays batch = new EdgeArrays(new int[BATCH], new int[BATCH], new double[BATCH]);
            int size = 0;
            for (int row = 0; row < vertexCount(); row++) {
                int end = rowStart[row + 1];
                for (int at = firstFrom(row + 1, columns, rowStart[row], end); at < end; at++) {
                    double value = values.get(at);
                    if (value > 0) {
                        put(batch, size++, row, columns.get(at), value);
                    }
                    if (size == BATCH) {
                        consumer.accept(batch.sources, batch.targets, batch.weights, size);
                        size = 0;
                    }
                }
            }
            consumer.accept(batch.sources, batch.targets, batch.weights, size);
        }
    }
}
