package dev.ohmic.spark.internal;

import dev.ohmic.graph.Duplicates;
import dev.ohmic.graph.Labels;
import dev.ohmic.graph.WeightedGraph;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;

/** Brings a second table of edges to the driver, on the vertex numbers of a first. */
public final class SecondGraph {
    private SecondGraph() {}

    /** Merges the rows by the default rules. Ids match by their text, so numbers may have come back as strings. */
    public static WeightedGraph read(Dataset<Row> rows, CachedEdges first) {
        Labels labels = Labels.of(first.labels());
        try (CachedEdges second = CachedEdges.read(rows, new RowRules(Duplicates.AUTO, 0, first.directed(), false))) {
            int[] places = second.labels().stream()
                    .mapToInt(label -> place(label, labels))
                    .toArray();
            WeightedGraph.Builder graph = WeightedGraph.builder(first.vertexCount());
            second.scan((sources, targets, weights, count) -> {
                for (int at = 0; at < count; at++) {
                    int target = first.directed()
                            ? labels.size() + places[targets[at] - places.length]
                            : places[targets[at]];
                    graph.add(places[sources[at]], target, weights[at]);
                }
            });
            return graph.build();
        }
    }

    static int place(String label, Labels labels) {
        int place = labels.vertex(label);
        if (place < 0) {
            throw new IllegalArgumentException("'" + label + "' is not a vertex of the graph");
        }
        return place;
    }
}
