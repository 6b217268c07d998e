package dev.ohmic.datasets.io.internal.layout;

import dev.ohmic.datasets.io.internal.text.BadLine;
import dev.ohmic.datasets.io.internal.text.Cells;
import dev.ohmic.datasets.io.internal.text.Preview;
import dev.ohmic.datasets.io.internal.text.Words;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The first line of METIS or Chaco, and the test of whether the lines below it are of that format. */
public final class MetisHeader {
    /** How the lines in view compare with the format. */
    enum Fit {
        /** They are valid METIS, and cannot be an edge list. */
        ONLY_METIS,
        BOTH,
        /** They are whole numbers in lines of differing length, but not valid METIS. */
        RAGGED,
        NO
    }

    public final long vertices;
    public final long edges;
    public final boolean edgeWeights;
    public final int leadingCells;

    public MetisHeader(Cells sizes) {
        if (sizes.filled() < 2 || sizes.filled() > 4) {
            throw new BadLine(
                    "a METIS file starts with its numbers of vertices and edges, not " + Words.quote(sizes.rawText()));
        }
        vertices = sizes.count(0, "the number of vertices");
        edges = sizes.count(1, "the number of edges");
        long code = sizes.filled() > 2 ? sizes.count(2, "the format code") : 0;
        long constraints = sizes.filled() > 3 ? sizes.count(3, "the number of vertex weights") : 1;
        if (code > 111 || code % 10 > 1 || code / 10 % 10 > 1 || constraints > Cells.MAX_CELLS) {
            throw new BadLine(
                    "the METIS format code must be up to three digits 0 or 1, in " + Words.quote(sizes.rawText()));
        }
        edgeWeights = code % 10 == 1;
        leadingCells = (int) (code / 100 + code / 10 % 10 * Math.max(1, constraints));
    }

    public int step() {
        return edgeWeights ? 2 : 1;
    }

    public void checkLine(Cells cells) {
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
        MetisHeader metis = new MetisHeader(cells);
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
                long neighbour = cells.vertex(cell, metis.vertices);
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
}
