package dev.ohmic.datasets.io.internal.write;

import dev.ohmic.datasets.io.internal.layout.ColumnNames;
import dev.ohmic.datasets.io.internal.rows.Findings;
import dev.ohmic.datasets.io.internal.rows.RowCollector;
import dev.ohmic.datasets.io.internal.text.Decimals;
import dev.ohmic.datasets.io.internal.text.Words;
import dev.ohmic.graph.Duplicates;
import dev.ohmic.graph.EdgeSource;
import dev.ohmic.graph.WeightedGraph;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** Writes the rows of an input whose edges were kept, each with its number and its share of the edge's new weight. */
public final class KeptRowsWriter implements RowCollector.Listener {
    private final Writing writing;
    private final WeightedGraph kept;
    private final Findings findings;
    private final CellStyle style;
    private final OutputStream out;
    private final double[] oldWeights;
    private final Bytes text = new Bytes();
    private final List<String> columns;

    /** Takes the old weights from the edges of the writing, which are those of the original. */
    public KeptRowsWriter(Writing original, WeightedGraph kept, Findings findings, CellStyle style, OutputStream out) {
        writing = original;
        this.kept = kept;
        this.findings = findings;
        this.style = style;
        this.out = out;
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
        List<String> header = new ArrayList<>(columns);
        header.add(unused(ColumnNames.ROW));
        header.add(unused(ColumnNames.NEW_WEIGHT));
        style.row(text, header);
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
            names.addAll(writing.attributes().edges.types.keySet());
        }
        while (names.size() < findings.widestRow) {
            names.add("column" + (names.size() + 1));
        }
        return names;
    }

    private String unused(String wanted) {
        String name = wanted;
        while (columns.contains(name)) {
            name += "_";
        }
        return name;
    }

    private String label(int vertex) {
        return writing.labels().label(writing.plain(vertex));
    }

    @Override
    public void row(int source, int target, double weight, long number, List<String> given) {
        int edge = kept.edgeBetween(source, target);
        if (edge < 0) {
            return;
        }
        List<String> cells = given.isEmpty() ? madeUpCells(source, target, weight) : given;
        for (int column = 0; column < columns.size(); column++) {
            text.put(column < cells.size() ? style.cell(cells.get(column)) : "").put(style.separator());
        }
        double share = kept.weight(edge) == oldWeights[edge] ? weight : weight / oldWeights[edge] * kept.weight(edge);
        text.integer(number).put(style.separator()).number(writing.shown(share)).put('\n');
        try {
            text.drainIfLarge(out);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** For formats that have no columns. */
    private List<String> madeUpCells(int source, int target, double weight) {
        List<String> cells =
                new ArrayList<>(List.of(label(source), label(target), Decimals.shortest(writing.shown(weight))));
        for (String attribute : columns.subList(3, columns.size())) {
            cells.add(writing.attributesOfEdge(source, target).getOrDefault(attribute, ""));
        }
        return cells;
    }

    public void finish() throws IOException {
        text.drain(out);
        if (findings.mergedRows > 0 && findings.settledRule != Duplicates.AUTO) {
            writing.losses()
                    .add("rows that were merged into one edge are each scaled by its factor; to read them as the"
                            + " same graph, give --duplicates "
                            + findings.settledRule.name().toLowerCase(Locale.ROOT));
        }
    }
}
