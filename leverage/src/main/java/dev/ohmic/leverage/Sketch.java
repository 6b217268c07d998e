package dev.ohmic.leverage;

import dev.ohmic.graph.run.Execution;
import no.uib.cipr.matrix.DenseMatrix;

/**
 * A linear map S that turns many rows into few: a sample of rows, or a random mixture of them. It is fixed once drawn,
 * so it can be applied to several matrices of the same height.
 */
public interface Sketch {
    /** The number of rows of the matrices that S applies to. */
    int inputRows();

    /** The number of rows of a sketched matrix. */
    int size();

    /** The product SA, as a fresh matrix. */
    DenseMatrix apply(MatrixView matrix, Execution execution);

    /** The product SA, on all cores. */
    default DenseMatrix apply(MatrixView matrix) {
        return apply(matrix, Execution.defaults());
    }
}
