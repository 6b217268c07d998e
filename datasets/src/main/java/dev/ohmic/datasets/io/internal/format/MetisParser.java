package dev.ohmic.datasets.io.internal.format;

import dev.ohmic.datasets.io.internal.layout.MetisHeader;
import dev.ohmic.datasets.io.internal.rows.RowCollector;
import dev.ohmic.datasets.io.internal.text.BadLine;
import dev.ohmic.datasets.io.internal.text.Cells;
import dev.ohmic.datasets.io.internal.text.Numbers;
import dev.ohmic.datasets.io.internal.text.Records;
import dev.ohmic.datasets.io.internal.text.Separator;
import dev.ohmic.datasets.io.internal.text.TextSource;
import dev.ohmic.datasets.io.internal.text.Words;
import java.io.IOException;
import java.util.SplittableRandom;

/** METIS and Chaco: a line of sizes, then a line of neighbours for each vertex. Vertex weights are passed over. */
final class MetisParser {
    private MetisParser() {}

    static void parse(TextSource source, RowCollector rows) throws IOException {
        Records records = new Records(source, Separator.BLANKS);
        if (records.nextRow()) {
            readLines(new MetisHeader(records.cells()), records, rows, new Numbers(source.options()));
        }
        rows.findings().commentLines = records.comments();
    }

    private static void readLines(MetisHeader header, Records records, RowCollector rows, Numbers numbers)
            throws IOException {
        long vertices = header.vertices;
        long edges = header.edges;
        boolean weighted = header.edgeWeights && !rows.settings().unweighted;
        rows.findings().weighted = weighted;
        rows.undirected(true);
        Cells cells = records.cells();
        long vertex = 0;
        long ends = 0;
        // Each edge adds its hash from one end and takes it away from the other.
        long imbalance = 0;
        for (Cells.Kind kind = records.next(); kind != null; kind = records.next()) {
            if (kind == Cells.Kind.COMMENT || (kind == Cells.Kind.BLANK && vertex >= vertices)) {
                continue;
            }
            if (++vertex > vertices) {
                throw new BadLine("the first line declares " + Words.count(vertices, "vertex")
                        + ", but there are more lines; if this is not METIS, give --format");
            }
            header.checkLine(cells);
            int id = rows.index().id(vertex);
            for (int cell = header.leadingCells; cell < cells.filled(); cell += header.step(), ends++) {
                long neighbour = cells.vertex(cell, vertices);
                double weight = weighted ? Weights.parse(cells.text(cell + 1), numbers) : 1;
                imbalance += Long.signum(neighbour - vertex)
                        * hash(Math.min(vertex, neighbour), Math.max(vertex, neighbour), weight);
                if (neighbour >= vertex && weighted) {
                    rows.add(id, rows.index().id(neighbour), weight);
                } else if (neighbour >= vertex) {
                    rows.add(id, rows.index().id(neighbour));
                }
            }
        }
        if (ends != 2 * edges && rows.findings().rows != edges) {
            throw new BadLine("the first line declares " + Words.count(edges, "edge") + ", but the lines hold "
                    + Words.count(ends, "edge end") + "; is the file cut short, or not METIS (--format)?");
        }
        if (imbalance != 0) {
            throw new BadLine("METIS lists each edge at both its ends with one weight, but this file does not");
        }
        if (header.leadingCells > 0) {
            rows.findings().warnings.add("did not use the weights of vertices");
        }
        rows.declare(1, vertices, vertex);
    }

    private static long hash(long low, long high, double weight) {
        return new SplittableRandom((low * 0x9E3779B97F4A7C15L + high) * 0xBF58476D1CE4E5B9L + Double.hashCode(weight))
                .nextLong();
    }
}
