package dev.ohmic.datasets.io.internal.layout;

import dev.ohmic.datasets.io.GraphFormat;
import dev.ohmic.datasets.io.internal.rows.ReadSettings;
import dev.ohmic.datasets.io.internal.text.BadLine;
import dev.ohmic.datasets.io.internal.text.Preview;
import dev.ohmic.datasets.io.internal.text.Remarks;
import dev.ohmic.datasets.io.internal.text.TextSource;
import dev.ohmic.datasets.io.internal.text.Words;
import java.io.IOException;
import java.util.List;
import java.util.Optional;

/**
 * The roles of a typed table's columns, whether it comes from a binary file, from Python or from Spark. They are those
 * that the same table has as CSV. A stored index comes first, under its name or under none.
 *
 * @param head the cells of the first rows, up to {@link Preview#MOST_ROWS}, as they would stand in a text
 */
public record FrameRoles(List<String> names, List<List<String>> head, long rowCount) {
    /** The shape of a table with a weight to a cell, or nothing if each row is an edge. */
    public Optional<TableShape> asMatrix(ReadSettings settings, Remarks remarks) throws IOException {
        boolean insist = settings.format == GraphFormat.ADJACENCY;
        boolean chosen = settings.format == GraphFormat.EDGE_LIST
                || settings.sourceColumn != null
                || settings.targetColumn != null
                || settings.weightColumn != null;
        if (head.isEmpty() || (chosen && !insist)) {
            return Optional.empty();
        }
        ReadSettings named = settings.copy();
        named.text = settings.text.header(true);
        // The rows past the head are only counted, so its last row stands for them.
        try (TextSource text =
                FrameText.of("", names, rowCount, row -> head.get((int) Math.min(row, head.size() - 1)))) {
            return Optional.ofNullable(new TableSearch(Preview.of(text, 0), named, remarks).search(insist))
                    .map(layout -> (TableShape) layout.shape());
        }
    }

    /** The columns of a table with an edge to a row. */
    public EdgeColumns asEdges(ReadSettings settings, Remarks remarks) {
        int width = names.isEmpty() && !head.isEmpty() ? head.get(0).size() : names.size();
        if (width < 2) {
            throw new BadLine("an edge needs two ends, but the columns are " + Words.list(names));
        }
        return new ColumnSearch(names, width, Sample.of(head), settings, remarks).search(ColumnSearch.Weights.UNKNOWN);
    }
}
