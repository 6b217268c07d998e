package dev.ohmic.datasets.io.internal.format;

import dev.ohmic.datasets.io.internal.rows.Findings;
import dev.ohmic.datasets.io.internal.rows.RowCollector;
import dev.ohmic.datasets.io.internal.text.Numbers;
import dev.ohmic.datasets.io.internal.text.Preview;
import dev.ohmic.datasets.io.internal.text.Records;
import dev.ohmic.datasets.io.internal.text.Separator;
import dev.ohmic.datasets.io.internal.text.TextSource;
import java.io.IOException;
import java.util.List;

/** A Matrix Market matrix as a graph: a square one joins row i to row j, and any other is bipartite. */
final class MatrixMarketParser {
    private MatrixMarketParser() {}

    static void parse(TextSource source, RowCollector rows) throws IOException {
        Findings findings = rows.findings();
        Records records = new Records(source, Separator.BLANKS);
        MatrixMarketHeader header = MatrixMarketHeader.read(records);
        findings.commentLines = records.comments() - (header.hasBanner ? 1 : 0) - header.labels.size();
        findings.weighted = !header.pattern && !rows.settings().unweighted;
        boolean bipartite = header.rows != header.columns || (rows.settings().bipartite && !header.symmetric);
        long offset = bipartite ? header.rows : 0;
        findings.bipartite = bipartite;
        rows.undirected(rows.settings().directed && (header.symmetric || header.skew));
        if (bipartite) {
            rows.index().nameNumbers(number -> number <= offset ? "L:" + number : "R:" + (number - offset));
            findings.notes.add("bipartite: rows have the prefix L: and columns R:");
        } else if (header.hasLabels()) {
            rows.index().nameNumbers(number -> header.labels.get((int) number - 1));
        }
        if (header.array) {
            header.readEntries(
                    records,
                    new Numbers(source.options()),
                    (row, column, value) -> AdjacencyParser.addCell(rows, row + 1L, offset + column + 1, value));
        } else {
            records.handBack();
            readCoordinates(source, rows, header, offset);
        }
        rows.declare(1, offset + header.columns, header.entries + header.labels.size());
    }

    private static void readCoordinates(TextSource source, RowCollector rows, MatrixMarketHeader header, long offset)
            throws IOException {
        Findings findings = rows.findings();
        // Files without a banner, and some that say "pattern", show their kind only in their entries.
        List<Preview.Row> first = Preview.of(source, Separator.BLANKS).rows();
        int width = header.pattern ? 2 : 3;
        if (!first.isEmpty() && first.get(0).width() == 5 - width && (header.pattern || !header.hasBanner)) {
            width = 5 - width;
            findings.weighted = width == 3 && !rows.settings().unweighted;
            if (header.pattern) {
                findings.warnings.add(
                        "the banner says 'pattern', but the entries have values; --unweighted ignores them");
            }
        }
        findings.weightColumn = findings.weighted ? 2 : -1;
        EdgeRows entries = new EdgeRows(source, Separator.BLANKS, rows, width);
        entries.matrixRows = header.rows;
        entries.matrixColumns = header.columns;
        entries.columnOffset = offset;
        entries.read();
        header.checkCount(findings.rows);
    }
}
