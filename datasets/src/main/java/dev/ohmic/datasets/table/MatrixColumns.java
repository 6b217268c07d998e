package dev.ohmic.datasets.table;

import dev.ohmic.datasets.io.internal.text.Remarks;
import dev.ohmic.datasets.io.internal.text.Words;
import dev.ohmic.graph.Labels;
import dev.ohmic.graph.run.LimitException;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import no.uib.cipr.matrix.DenseMatrix;
import no.uib.cipr.matrix.Matrix;
import no.uib.cipr.matrix.sparse.CompRowMatrix;
import org.jspecify.annotations.Nullable;

/** Copies some columns of a table's matrix, keeping it sparse or dense. */
final class MatrixColumns {
    private MatrixColumns() {}

    /** The chosen columns of a matrix whose rows and columns are numbered from 1. */
    static Table table(Matrix matrix, ColumnChoice choice, @Nullable Labels labels, Remarks remarks) {
        List<String> names = numbered(matrix.numColumns());
        int[] chosen = choice.resolve(names);
        return new Table(
                choice.isGiven() ? select(matrix, chosen) : matrix,
                choice.isGiven() ? Arrays.stream(chosen).mapToObj(names::get).toList() : names,
                LongStream.rangeClosed(1, matrix.numRows()).toArray(),
                labels,
                Map.of(),
                remarks);
    }

    static List<String> numbered(int columns) {
        return IntStream.rangeClosed(1, columns).mapToObj(Integer::toString).toList();
    }

    static Matrix select(Matrix matrix, int[] columns) {
        int rows = matrix.numRows();
        if (matrix instanceof CompRowMatrix sparse) {
            int[] place = new int[matrix.numColumns()];
            for (int at = 0; at < columns.length; at++) {
                place[columns[at]] = at + 1;
            }
            Triplets kept = new Triplets();
            for (int row = 0; row < rows; row++) {
                for (int at = sparse.getRowPointers()[row]; at < sparse.getRowPointers()[row + 1]; at++) {
                    if (place[sparse.getColumnIndices()[at]] > 0) {
                        kept.add(row, place[sparse.getColumnIndices()[at]] - 1, sparse.getData()[at]);
                    }
                }
            }
            return kept.toSparse(rows, columns.length);
        }
        DenseMatrix kept = new DenseMatrix(rows, columns.length);
        for (int at = 0; at < columns.length; at++) {
            System.arraycopy(((DenseMatrix) matrix).getData(), columns[at] * rows, kept.getData(), at * rows, rows);
        }
        return kept;
    }

    /** Refuses more cells than one array holds. */
    static void requireFit(long cells) {
        if (cells > TableReader.MAX_CELLS) {
            throw new LimitException(
                    "a table holds at most " + Words.count(TableReader.MAX_CELLS, "number"),
                    cells,
                    TableReader.MAX_CELLS);
        }
    }
}
