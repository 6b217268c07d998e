package dev.ohmic.datasets.io.internal.format;

import dev.ohmic.datasets.io.internal.rows.RowCollector;
import dev.ohmic.datasets.io.internal.text.BadLine;
import dev.ohmic.datasets.io.internal.text.Cells;
import dev.ohmic.datasets.io.internal.text.Numbers;
import dev.ohmic.datasets.io.internal.text.Preview;
import dev.ohmic.datasets.io.internal.text.Records;
import dev.ohmic.datasets.io.internal.text.Separator;
import dev.ohmic.datasets.io.internal.text.TextSource;
import dev.ohmic.datasets.io.internal.text.Words;
import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;

/** METIS and Chaco: a line of sizes, then a line of neighbours for each vertex. Vertex weights are passed over. */
final class MetisParser {
    /** How the lines in view compare with the format. */
    enum Fit {
        /** They are valid METIS, and cannot be an edge list. */
        ONLY_METIS,
        BOTH,
        /** They are whole numbers in lines of differing length, but not valid METIS. */
        RAGGED,
        NO
    }

    private final long vertices;
    private final long edges;
    private final boolean edgeWeights;
    private final int leadingCells;

    private MetisParser(Cells sizes) {
        if (sizes.filled() < 2 || sizes.filled() > 4) {
            throw new BadLine(
                    "a METIS file starts with its numbers of vertices and edges, not " + Words.quote(sizes.rawText()));
        }
        vertices = Weights.count(sizes, 0, "the number of vertices");
        edges = Weights.count(sizes, 1, "the number of edges");
        long code = sizes.filled() > 2 ? Weights.count(sizes, 2, "the format code") : 0;
        long constraints = sizes.filled() > 3 ? Weights.count(sizes, 3, "the number of vertex weights") : 1;
        if (code > 111 || code % 10 > 1 || code / 10 % 10 > 1 || constraints > Cells.MAX_CELLS) {
            throw new BadLine(
                    "the METIS format code must be up to three digits 0 or 1, in " + Words.quote(sizes.rawText()));
        }
        edgeWeights = code % 10 == 1;
        leadingCells = (int) (code / 100 + code / 10 % 10 * Math.max(1, constraints));
    }

    private int step() {
        return edgeWeights ? 2 : 1;
    }

    private void checkLine(Cells cells) {
        if (cells.filled() < leadingCells || (cells.filled() - leadingCells) % step() != 0) {
            throw new BadLine("the cells of this line do not fit the format code of the first line");
        }
    }

    static Fit fit(Preview preview) {
        List<Preview.Row> rows = preview.rows();
        boolean ragged = false;
        for (Preview.Row row : rows) {
            for (String cell : row.cells()) {
                if (cell.isEmpty() || cell.charAt(0) > '9' || cell.charAt(0) < '0') {
                    return Fit.NO;
                }
            }
            ragged |= row.width() != rows.get(0).width();
        }
        boolean valid;
        try {
            valid = !rows.isEmpty() && isValidSoFar(preview);
        } catch (BadLine notMetis) {
            valid = false;
        }
        return valid ? (ragged ? Fit.ONLY_METIS : Fit.BOTH) : ragged ? Fit.RAGGED : Fit.NO;
    }

    /** Whether the lines in view list each other as neighbours, and add up if they are all there is. */
    private static boolean isValidSoFar(Preview preview) {
        Cells cells = preview.cells();
        Cells.Kind kind = cells.next();
        while (kind != Cells.Kind.ROW) {
            kind = cells.next();
        }
        MetisParser metis = new MetisParser(cells);
        Map<Long, Long> owed = new HashMap<>();
        long vertex = 0;
        long ends = 0;
        while (cells.hasMore() && (kind = cells.next()) != Cells.Kind.UNFINISHED) {
            if (kind == Cells.Kind.COMMENT || (kind == Cells.Kind.BLANK && vertex >= metis.vertices)) {
                continue;
            }
            vertex++;
            metis.checkLine(cells);
            long balance = owed.getOrDefault(vertex, 0L);
            for (int cell = metis.leadingCells; cell < cells.filled(); cell += metis.step(), ends++) {
                long neighbour = Weights.vertex(cells, cell, metis.vertices);
                if (neighbour > vertex) {
                    owed.put(neighbour, owed.getOrDefault(neighbour, 0L) + vertex);
                } else {
                    balance -= neighbour;
                }
            }
            if (balance != 0 || vertex > metis.vertices) {
                return false;
            }
            if (vertex == 200 && !preview.isWhole()) {
                return ends <= 2 * metis.edges;
            }
        }
        return preview.isWhole() ? ends == 2 * metis.edges && ends > 0 : ends <= 2 * metis.edges;
    }

    static void parse(TextSource source, RowCollector rows) throws IOException {
        Records records = new Records(source, Separator.BLANKS);
        if (records.nextRow()) {
            new MetisParser(records.cells()).readLines(records, rows, new Numbers(source.options()));
        }
        rows.findings().commentLines = records.comments();
    }

    private void readLines(Records records, RowCollector rows, Numbers numbers) throws IOException {
        boolean weighted = edgeWeights && !rows.settings().unweighted;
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
            checkLine(cells);
            int id = rows.index().id(vertex);
            for (int cell = leadingCells; cell < cells.filled(); cell += step(), ends++) {
                long neighbour = Weights.vertex(cells, cell, vertices);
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
        if (leadingCells > 0) {
            rows.findings().notes.add("the weights of vertices were ignored");
        }
        rows.declare(1, vertices, vertex);
    }

    private static long hash(long low, long high, double weight) {
        return new SplittableRandom((low * 0x9E3779B97F4A7C15L + high) * 0xBF58476D1CE4E5B9L + Double.hashCode(weight))
                .nextLong();
    }
}
