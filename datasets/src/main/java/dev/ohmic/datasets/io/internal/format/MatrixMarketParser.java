package dev.ohmic.datasets.io.internal.format;

import dev.ohmic.datasets.io.internal.rows.Findings;
import dev.ohmic.datasets.io.internal.rows.ReadSettings;
import dev.ohmic.datasets.io.internal.rows.RowCollector;
import dev.ohmic.datasets.io.internal.text.Numbers;
import dev.ohmic.datasets.io.internal.text.Records;
import dev.ohmic.datasets.io.internal.text.Separator;
import dev.ohmic.datasets.io.internal.text.TextSource;
import java.io.IOException;

/** A Matrix Market matrix as a graph: a square one joins row i to row j, and any other is bipartite. */
final class MatrixMarketParser {
    private MatrixMarketParser() {}

    static void parse(TextSource source, RowCollector rows) throws IOException {
        Findings findings = rows.findings();
        ReadSettings settings = rows.settings();
        Records records = new Records(source, Separator.BLANKS);
        MatrixMarketHeader header = MatrixMarketHeader.read(records);
        findings.commentLines = records.comments() - (header.hasBanner ? 1 : 0) - header.labels.size();
        findings.bipartite = header.rows != header.columns || (settings.bipartite && !header.symmetric);
        long offset = findings.bipartite ? header.rows : 0;
        if (findings.bipartite || header.hasLabels()) {
            rows.index().nameNumbers(header.names(findings.bipartite));
        }
        rows.undirected(header.symmetric || header.skew);
        header.remark(findings.bipartite, findings.remarks);
        if (header.array) {
            findings.weighted = !settings.unweighted;
            header.readEntries(
                    records,
                    new Numbers(source.options()),
                    (row, column, value) -> AdjacencyParser.addCell(rows, row + 1L, offset + column + 1, value));
        } else {
            records.handBack();
            new EdgeRows(source, header.entryShape(source, settings, findings.remarks), rows)
                    .within(header.rows, header.columns, offset)
                    .read();
            header.checkCount(findings.rows);
        }
        rows.declare(1, offset + header.columns, header.entries + header.labels.size());
    }
}
