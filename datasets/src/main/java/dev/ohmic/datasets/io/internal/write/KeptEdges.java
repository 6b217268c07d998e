package dev.ohmic.datasets.io.internal.write;

import dev.ohmic.datasets.io.internal.rows.Attributes;
import dev.ohmic.datasets.io.internal.text.Decimals;
import dev.ohmic.datasets.io.internal.text.Words;
import dev.ohmic.graph.EdgeSource;
import dev.ohmic.graph.WeightedGraph;
import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Kept rows as edges whose attributes are their cells, in the input's order and direction. An edge has the cells of its
 * first row, since a reader would add up the rows that mirror each other.
 */
public final class KeptEdges implements EdgeSource {
    private final KeptRows rows;
    private final WeightedGraph kept;
    private final List<String> names;
    private final CellTypes types;
    private final Attributes attributes = new Attributes();
    private final int[] sources;
    private final int[] targets;
    private final double[] weights;
    private int count;
    private long repeats;

    private KeptEdges(KeptRows rows, WeightedGraph kept) {
        this.rows = rows;
        this.kept = kept;
        names = rows.distinctNames();
        types = new CellTypes(rows.columns.size());
        sources = new int[kept.edgeCount()];
        targets = new int[sources.length];
        weights = new double[sources.length];
    }

    /** The graph for GraphML or GML. */
    public static Writing of(KeptRows rows, WeightedGraph kept) throws IOException {
        KeptEdges edges = new KeptEdges(rows, kept);
        rows.forEach(edges::add);
        edges.declare();
        Writing original = rows.original;
        return new Writing(
                edges,
                original.labels(),
                edges.attributes,
                true,
                original.resistances(),
                false,
                original.directed(),
                original.execution(),
                original.losses());
    }

    private void add(KeptRows.Row row) {
        Map<String, String> values = new HashMap<>();
        List<String> pair = Attributes.pair(
                rows.original.label(row.source()), rows.original.label(row.target()), rows.original.directed());
        if (attributes.edges.values.putIfAbsent(pair, values) != null) {
            repeats++;
            return;
        }
        int width = row.cells().size();
        for (int column = 0; column < width; column++) {
            if (!rows.isEnd(column) && !row.cells().get(column).isEmpty()) {
                values.put(names.get(column), row.cells().get(column));
            }
        }
        types.add(row.cells());
        sources[count] = row.source();
        targets[count] = row.target();
        weights[count] = kept.weight(kept.edgeBetween(row.source(), row.target()));
        values.put(names.get(width), Long.toString(row.number()));
        values.put(names.get(width + 1), Decimals.shortest(rows.original.shown(weights[count++])));
    }

    private void declare() {
        Attributes given = rows.original.attributes();
        int width = rows.columns.size();
        for (int column = 0; column < width; column++) {
            String found = switch (types.of(column)) {
                case INTEGER -> "long";
                case REAL -> "double";
                case TEXT -> "string";
            };
            if (!rows.isEnd(column)) {
                attributes.edges.types.put(names.get(column), given.edges.types.getOrDefault(names.get(column), found));
            }
        }
        attributes.edges.types.put(names.get(width), "long");
        attributes.edges.types.put(names.get(width + 1), "double");
        attributes.graph.types.putAll(given.graph.types);
        attributes.graph.values.putAll(given.graph.values);
        attributes.vertices.types.putAll(given.vertices.types);
        attributes.vertices.values.putAll(given.vertices.values);
        attributes.losses.addAll(given.losses);
        if (repeats > 0) {
            attributes.losses.add("an edge has the cells of its first row, which leaves out "
                    + Words.count(repeats, "row") + "; .csv, .tsv and .parquet keep every row");
        }
    }

    @Override
    public int vertexCount() {
        return kept.vertexCount();
    }

    @Override
    public long edgeCount() {
        return count;
    }

    @Override
    public int partitionCount() {
        return 1;
    }

    @Override
    public void scan(int partition, BatchConsumer consumer) {
        consumer.accept(sources, targets, weights, count);
    }
}
