package dev.ohmic.leverage.internal;

import dev.ohmic.graph.run.Execution;
import dev.ohmic.leverage.Sketch;
import java.util.Arrays;

/**
 * An orthonormal basis of a matrix's range. Where accuracy allows, it is kept implicit, as the matrix times a small
 * factor.
 */
public final class Range {
    /** Up to this condition number, the product is orthonormal to about 1e-12. */
    private static final double WELL_CONDITIONED = 1e4;
    /** Beyond this ratio of row norms, rounding error in the large rows may swamp the small ones. */
    private static final double GRADED = 1e6;

    /** The basis is {@code base} times {@code map}. */
    public final Operand base;

    public final Dense map;

    private Range(Operand base, Dense map) {
        this.base = base;
        this.map = map;
    }

    private static Range explicit(Dense basis) {
        return new Range(basis.view(), Dense.identity(basis.columns));
    }

    /** A basis that is orthonormal to about 1e-12. */
    public static Range of(Operand matrix, Execution execution) {
        return of(matrix, WELL_CONDITIONED, execution);
    }

    /** Finds a basis that stays implicit, and so keeps the matrix sparse, up to the given condition number. */
    public static Range of(Operand matrix, double conditionLimit, Execution execution) {
        Checks.factorable(matrix.rows, matrix.columns);
        if (matrix.rows < matrix.columns) {
            return ofWide(matrix, execution);
        }
        Whitening whitening = Whitening.of(matrix, execution);
        boolean accurate = whitening.condition() <= conditionLimit;
        if (!accurate || whitening.rank() < matrix.columns) {
            double[] lengths = matrix.rowNorms();
            if (spread(lengths) > GRADED || spread(whitening.columnFactors) > GRADED) {
                Operand level = matrix.scaled(Vectors.filled(matrix.rows, 1), whitening.columnFactors);
                lengths = level.rowNorms();
                if (spread(lengths) > GRADED) {
                    double[] rowFactors = Vectors.map(lengths, Vectors::inverseScale);
                    Whitening even =
                            Whitening.of(level.scaled(rowFactors, Vectors.filled(matrix.columns, 1)), execution);
                    if (even.rank() > whitening.rank() || (!accurate && even.rank() == whitening.rank())) {
                        return explicit(Qr.orthonormalizeGraded(level.times(even.map, execution)));
                    }
                }
            }
        }
        if (accurate) {
            return new Range(matrix, whitening.map);
        }
        Dense nearly = matrix.times(whitening.map, execution);
        return new Range(nearly.view(), Whitening.of(nearly.view(), execution).map);
    }

    private static Range ofWide(Operand matrix, Execution execution) {
        double[] columnFactors =
                Vectors.map(Checks.noOverflow(matrix.transpose().rowNorms()), Vectors::inverseScale);
        Operand level = matrix.scaled(Vectors.filled(matrix.rows, 1), columnFactors);
        Whitening transposed = Whitening.of(level.transpose(), execution);
        if (transposed.rank() == matrix.rows) {
            return explicit(Dense.identity(matrix.rows));
        }
        double[] rowSizes = Vectors.map(transposed.columnFactors, factor -> 1 / factor);
        double[] lengths = level.rowNorms();
        Arrays.setAll(rowSizes, row -> lengths[row] == 0 ? 0 : rowSizes[row]);
        return explicit(Qr.orthonormalizeGraded(transposed.svd.right.copy().scaleRows(rowSizes)));
    }

    /** Whether some rows have so much smaller a norm than others that a sketch could lose them to rounding. */
    public static boolean isGraded(Operand matrix) {
        return spread(matrix.rowNorms()) > GRADED;
    }

    private static double spread(double[] sizes) {
        var positive = Arrays.stream(sizes).filter(size -> size > 0).summaryStatistics();
        return positive.getCount() == 0 ? 1 : positive.getMax() / positive.getMin();
    }

    public int rank() {
        return map.columns;
    }

    public Dense basis(Execution execution) {
        return base.times(map, execution);
    }

    public double[] scores(Execution execution) {
        double[] scores = squaredRowNorms(base, map, execution);
        Arrays.setAll(scores, row -> Math.min(1, scores[row]));
        return scores;
    }

    /** The squared row norms of a product that is never stored. */
    public static double[] squaredRowNorms(Operand matrix, Dense right, Execution execution) {
        double[] norms = new double[matrix.rows];
        matrix.forEachProduct(
                right,
                execution,
                (block, from) -> System.arraycopy(block.squaredRowNorms(), 0, norms, from, block.rows));
        return norms;
    }

    /** Returns SU, the sketch of the basis. */
    public Dense sketched(Sketch sketch, Execution execution) {
        return rank() == 0
                ? new Dense(sketch.size(), 0)
                : Dense.of(sketch.apply(base, execution)).times(map);
    }
}
