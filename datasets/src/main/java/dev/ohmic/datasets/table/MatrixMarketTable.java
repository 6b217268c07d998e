package dev.ohmic.datasets.table;

import dev.ohmic.datasets.io.internal.format.MatrixMarketHeader;
import dev.ohmic.datasets.io.internal.rows.RowCollector;
import dev.ohmic.datasets.io.internal.text.BadLine;
import dev.ohmic.datasets.io.internal.text.Numbers;
import dev.ohmic.datasets.io.internal.text.Records;
import dev.ohmic.datasets.io.internal.text.Remarks;
import dev.ohmic.datasets.io.internal.text.Separator;
import dev.ohmic.datasets.io.internal.text.TextSource;
import dev.ohmic.graph.Labels;
import java.io.IOException;
import no.uib.cipr.matrix.Matrix;

/** A Matrix Market file as the matrix that it is, with its signs and its diagonal. */
final class MatrixMarketTable {
    private MatrixMarketTable() {}

    static Table read(TextSource source, ColumnChoice choice, Remarks remarks) throws IOException {
        Records records = new Records(source, Separator.BLANKS);
        MatrixMarketHeader header = MatrixMarketHeader.read(records);
        Triplets entries = new Triplets();
        header.readEntries(records, new Numbers(source.options()), (row, column, value) -> {
            entries.add(row, column, value);
            if (row != column && (header.symmetric || header.skew)) {
                entries.add(column, row, header.skew ? -value : value);
            }
        });
        if (header.rows == 0 || header.columns == 0) {
            throw new BadLine("the matrix is empty");
        }
        RowCollector.requireBelievable(Math.max(header.rows, header.columns), "row", header.entries);

        int rows = (int) header.rows;
        String hint = header.symmetric ? "; a symmetric file should list only one triangle" : "";
        Matrix matrix = header.array
                ? entries.toDense(rows, (int) header.columns)
                : entries.toSparse(rows, (int) header.columns, hint, remarks);
        return MatrixColumns.table(matrix, choice, header.hasLabels() ? Labels.of(header.labels) : null, remarks);
    }
}
