package dev.ohmic.datasets.table;

import dev.ohmic.datasets.io.TextOptions;
import dev.ohmic.datasets.io.internal.text.Dialect;
import dev.ohmic.datasets.io.internal.text.Numbers;
import dev.ohmic.datasets.io.internal.text.ParallelText;
import dev.ohmic.datasets.io.internal.text.Remarks;
import dev.ohmic.datasets.io.internal.text.TextSource;
import dev.ohmic.graph.run.Execution;
import java.io.IOException;

/** Reads a table from text, on several threads. */
final class TextTable {
    private final TableRows rows;
    private final Numbers marks;
    private long comments;
    private long repeatedHeaders;
    private long doubtfulComments;
    private long firstDoubtful;

    private TextTable(TableRows rows, TextOptions options) {
        this.rows = rows;
        marks = new Numbers(options);
    }

    static Table read(TextSource source, ColumnChoice choice, Missing missing, Remarks remarks, Execution execution)
            throws IOException {
        TableLayout layout = TableLayout.find(source, choice, missing == Missing.KEEP, remarks);
        TextTable table = new TextTable(new TableRows(layout.columns(), missing, remarks), source.options());
        ParallelText.read(
                source,
                Dialect.of(layout.separator),
                execution,
                () -> new TableChunk(table, layout, source.options(), missing));
        table.marks.settle(source, layout.separator, remarks.notes, remarks.warnings);
        remarks.skipped(table.comments, "comment line");
        remarks.skipped(table.repeatedHeaders, "repeated header");
        if (table.doubtfulComments > 0) {
            remarks.warnings.add(Remarks.doubtfulComments(table.firstDoubtful, table.doubtfulComments));
        }
        return table.rows.build(execution);
    }

    void commit(TableChunk chunk, long firstLine) {
        marks.absorb(chunk.numbers, firstLine);
        comments += chunk.comments;
        repeatedHeaders += chunk.repeatedHeaders;
        firstDoubtful = doubtfulComments == 0 ? firstLine + chunk.firstDoubtful : firstDoubtful;
        doubtfulComments += chunk.doubtfulComments;
        rows.add(chunk.values, chunk.texts, chunk.rows);
    }
}
