package dev.ohmic.datasets.io.internal.format;

import dev.ohmic.datasets.io.internal.layout.EdgeShape;
import dev.ohmic.datasets.io.internal.rows.Findings;
import dev.ohmic.datasets.io.internal.rows.ReadSettings;
import dev.ohmic.datasets.io.internal.rows.RowCollector;
import dev.ohmic.datasets.io.internal.text.Numbers;
import dev.ohmic.datasets.io.internal.text.Preview;
import dev.ohmic.datasets.io.internal.text.Records;
import dev.ohmic.datasets.io.internal.text.Remarks;
import dev.ohmic.datasets.io.internal.text.Separator;
import dev.ohmic.datasets.io.internal.text.TextSource;
import java.io.IOException;
import java.util.List;
import java.util.function.LongFunction;

/** A Matrix Market matrix as a graph: a square one joins row i to row j, and any other is bipartite. */
final class MatrixMarketParser {
    private MatrixMarketParser() {}

    static void parse(TextSource source, RowCollector rows) throws IOException {
        Findings findings = rows.findings();
        ReadSettings settings = rows.settings();
        Records records = new Records(source, Separator.BLANKS);
        MatrixMarketHeader header = MatrixMarketHeader.read(records);
        findings.commentLines = records.comments() - (header.hasBanner ? 1 : 0) - header.labels.size();
        findings.bipartite = isBipartite(header, settings);
        long offset = findings.bipartite ? header.rows : 0;
        if (findings.bipartite || header.hasLabels()) {
            rows.index().nameNumbers(names(header, findings.bipartite));
        }
        rows.undirected(header.symmetric || header.skew);
        remark(header, settings, findings.remarks);
        if (header.array) {
            findings.weighted = !settings.unweighted;
            header.readEntries(
                    records,
                    new Numbers(source.options()),
                    (row, column, value) -> AdjacencyParser.addCell(rows, row + 1L, offset + column + 1, value));
        } else {
            records.handBack();
            new EdgeRows(source, entries(source, header, settings, findings.remarks), rows)
                    .within(header.rows, header.columns, offset)
                    .read();
            header.checkCount(findings.rows);
        }
        rows.declare(1, offset + header.columns, header.entries + header.labels.size());
    }

    static boolean isBipartite(MatrixMarketHeader header, ReadSettings settings) {
        return header.rows != header.columns || (settings.bipartite && !header.symmetric);
    }

    /** The label of each vertex by its number from 1, where the columns of a bipartite matrix follow its rows. */
    static LongFunction<String> names(MatrixMarketHeader header, boolean bipartite) {
        if (bipartite) {
            return number -> number <= header.rows ? "L:" + number : "R:" + (number - header.rows);
        }
        return header.hasLabels() ? number -> header.labels.get((int) number - 1) : Long::toString;
    }

    static void remark(MatrixMarketHeader header, ReadSettings settings, Remarks remarks) {
        if (isBipartite(header, settings)) {
            remarks.notes.add("bipartite: rows have the prefix L: and columns R:");
        }
        if (header.sizesInComment) {
            remarks.evidence.add("the size line in the last comment: the first row is an entry within those sizes");
        }
        if (header.skew) {
            remarks.warnings.add("the matrix is skew-symmetric; did not use the negatives that its entries imply");
        }
    }

    /** Files without a banner, and some that say "pattern", show their kind only in their entries. */
    static EdgeShape entries(TextSource source, MatrixMarketHeader header, ReadSettings settings, Remarks remarks)
            throws IOException {
        List<Preview.Row> first = Preview.of(source, Separator.BLANKS).rows();
        int width = header.pattern ? 2 : 3;
        if (!first.isEmpty() && first.get(0).width() == 5 - width && (header.pattern || !header.hasBanner)) {
            width = 5 - width;
            if (header.pattern) {
                remarks.warnings.add(
                        "the banner says 'pattern', but the entries have values; --unweighted ignores them");
            }
        }
        return EdgeShape.ofEntries(width, width == 3 && !settings.unweighted);
    }
}
