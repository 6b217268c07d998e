package dev.ohmic.datasets.io.internal.write;

import dev.ohmic.datasets.io.GraphWriter;
import dev.ohmic.datasets.io.internal.layout.ColumnNames;
import dev.ohmic.datasets.io.internal.layout.EdgeColumns;
import dev.ohmic.datasets.io.internal.rows.Findings;
import dev.ohmic.datasets.io.internal.rows.RowCollector;
import dev.ohmic.datasets.io.internal.text.Decimals;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** Rows of an input with their own cells, their number, and the values that they gain. */
public final class KeptRows {
    /** Reads the input again. */
    public interface Replay {
        void to(RowCollector.Listener listener) throws IOException;
    }

    /**
     * One row.
     *
     * @param cells one for each of the input's columns
     * @param values one for each added column after the row's number
     */
    @SuppressWarnings("ArrayRecordComponent") // Rows are never compared.
    record Row(int source, int target, List<String> cells, long number, double[] values) {}

    interface Sink {
        void take(Row row) throws IOException;
    }

    final Writing original;
    final Findings findings;

    /** The names of the input's columns. */
    final List<String> columns;

    /** The names for a row's number and its values. */
    final List<String> added;

    private final Replay replay;
    private final GraphWriter.RowValues values;

    public KeptRows(
            Writing original, Findings findings, Replay replay, List<String> names, GraphWriter.RowValues values) {
        this.original = original;
        this.findings = findings;
        this.replay = replay;
        this.values = values;
        columns = inputColumns();
        List<String> taken = new ArrayList<>(columns);
        Stream.concat(Stream.of(ColumnNames.ROW), names.stream()).forEach(name -> taken.add(unused(name, taken)));
        added = List.copyOf(taken.subList(columns.size(), taken.size()));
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

    /** Passes on the rows in the input's order. Each call reads the input once. */
    void forEach(Sink sink) throws IOException {
        replay.to((source, target, weight, number, given) -> {
            double[] gained = values.of(source, target, Math.max(0, weight));
            if (gained == null) {
                return;
            }
            if (gained.length != added.size() - 1) {
                throw new IllegalArgumentException(
                        "row " + number + " has " + gained.length + " values for " + (added.size() - 1) + " names");
            }
            List<String> cells = given.isEmpty() ? madeUpCells(source, target, weight) : new ArrayList<>(given);
            while (cells.size() < columns.size()) {
                cells.add("");
            }
            try {
                sink.take(new Row(source, target, cells.subList(0, columns.size()), number, gained));
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        });
    }

    /** For formats that have no columns. */
    private List<String> madeUpCells(int source, int target, double weight) {
        List<String> cells = new ArrayList<>(
                List.of(original.label(source), original.label(target), Decimals.shortest(original.shown(weight))));
        for (String attribute : columns.subList(3, columns.size())) {
            cells.add(original.attributesOfEdge(source, target).getOrDefault(attribute, ""));
        }
        return cells;
    }
}
