package dev.ohmic.datasets.io.internal.write;

import dev.ohmic.datasets.io.internal.layout.ColumnNames;
import dev.ohmic.datasets.io.internal.layout.EdgeColumns;
import dev.ohmic.datasets.io.internal.rows.Findings;
import dev.ohmic.datasets.io.internal.rows.RowCollector;
import dev.ohmic.datasets.io.internal.text.Decimals;
import dev.ohmic.datasets.io.internal.text.Words;
import dev.ohmic.graph.EdgeSource;
import dev.ohmic.graph.WeightedGraph;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;

/** The rows of an input whose edges were kept, each with its number and its share of the edge's new weight. */
public final class KeptRows {
    /** Reads the input again. */
    public interface Replay {
        void to(RowCollector.Listener listener) throws IOException;
    }

    /**
     * One row.
     *
     * @param edge its place in the kept graph
     * @param cells one for each of the input's columns
     * @param newWeight as it is to be shown
     */
    record Row(int source, int target, int edge, List<String> cells, long number, double newWeight) {}

    interface Sink {
        void take(Row row) throws IOException;
    }

    final Writing original;
    final WeightedGraph kept;
    final Findings findings;

    /** The names of the input's columns. */
    final List<String> columns;

    /** The names for a row's number and its new weight. */
    final List<String> added;

    private final Replay replay;
    private final double[] oldWeights;

    public KeptRows(Writing original, WeightedGraph kept, Findings findings, Replay replay) {
        this.original = original;
        this.kept = kept;
        this.findings = findings;
        this.replay = replay;
        oldWeights = new double[kept.edgeCount()];
        EdgeSource edges = original.edges();
        original.execution().forEach(edges.partitionCount(), partition -> edges.scan(partition, this::noteOldWeights));
        for (int edge = 0; edge < oldWeights.length; edge++) {
            if (oldWeights[edge] == 0) {
                throw new IllegalArgumentException(
                        "the edge " + Words.list(List.of(label(kept.source(edge)), label(kept.target(edge))))
                                + " is in no row of the input");
            }
        }
        columns = inputColumns();
        added = List.of(unused(ColumnNames.ROW, columns), unused(ColumnNames.NEW_WEIGHT, columns));
    }

    private void noteOldWeights(int[] sources, int[] targets, double[] weights, int count) {
        for (int at = 0; at < count; at++) {
            int edge = kept.edgeBetween(sources[at], targets[at]);
            if (edge >= 0) {
                oldWeights[edge] = weights[at];
            }
        }
    }

    private List<String> inputColumns() {
        List<String> names = new ArrayList<>(findings.columns == null ? List.of() : findings.columns.names());
        if (names.isEmpty()) {
            names.addAll(List.of("source", "target", "weight"));
            names.addAll(original.attributes().edges.types.keySet());
        }
        while (names.size() < findings.widestRow) {
            names.add("column" + (names.size() + 1));
        }
        return names;
    }

    private static String unused(String wanted, List<String> taken) {
        String name = wanted;
        while (taken.contains(name)) {
            name += "_";
        }
        return name;
    }

    /** The names of all columns with the added ones, for a format in which they must differ and not be blank. */
    List<String> distinctNames() {
        List<String> names = new ArrayList<>(added);
        for (String name : columns) {
            int place = names.size() - added.size();
            names.add(place, unused(name.isEmpty() ? "__index_level_" + place + "__" : name, names));
        }
        return names;
    }

    boolean isEnd(int column) {
        EdgeColumns roles = findings.columns;
        return roles == null ? column < 2 : roles.isEnd(column);
    }

    String label(int vertex) {
        return original.labels().label(original.plain(vertex));
    }

    /** Passes on the rows in the input's order. Each call reads the input once. */
    void forEach(Sink sink) throws IOException {
        replay.to((source, target, weight, number, given) -> {
            int edge = kept.edgeBetween(source, target);
            if (edge < 0) {
                return;
            }
            List<String> cells = given.isEmpty() ? madeUpCells(source, target, weight) : new ArrayList<>(given);
            while (cells.size() < columns.size()) {
                cells.add("");
            }
            double share =
                    kept.weight(edge) == oldWeights[edge] ? weight : weight / oldWeights[edge] * kept.weight(edge);
            try {
                sink.take(
                        new Row(source, target, edge, cells.subList(0, columns.size()), number, original.shown(share)));
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        });
    }

    /** For formats that have no columns. */
    private List<String> madeUpCells(int source, int target, double weight) {
        List<String> cells =
                new ArrayList<>(List.of(label(source), label(target), Decimals.shortest(original.shown(weight))));
        for (String attribute : columns.subList(3, columns.size())) {
            cells.add(original.attributesOfEdge(source, target).getOrDefault(attribute, ""));
        }
        return cells;
    }
}
