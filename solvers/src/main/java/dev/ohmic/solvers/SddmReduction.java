package dev.ohmic.solvers;

import dev.ohmic.graph.WeightedGraph;
import dev.ohmic.graph.run.Execution;
import dev.ohmic.graph.run.Seeds;
import dev.ohmic.solvers.internal.forest.Forest;
import dev.ohmic.solvers.internal.kernel.TwoSum;
import dev.ohmic.solvers.internal.operator.ResidentLaplacian;
import java.util.Arrays;
import java.util.BitSet;
import no.uib.cipr.matrix.Matrix;
import no.uib.cipr.matrix.MatrixEntry;
import no.uib.cipr.matrix.sparse.CompColMatrix;
import no.uib.cipr.matrix.sparse.CompDiagMatrix;
import no.uib.cipr.matrix.sparse.CompRowMatrix;
import no.uib.cipr.matrix.sparse.FlexCompColMatrix;
import no.uib.cipr.matrix.sparse.FlexCompRowMatrix;
import no.uib.cipr.matrix.sparse.LinkedSparseMatrix;
import org.la4j.matrix.SparseMatrix;

/**
 * Turns an SDDM matrix into a graph with a ground vertex, joined to each row by its surplus. A row with a small deficit
 * gets a negative edge to the ground.
 */
final class SddmReduction {
    private static final double LARGEST_DEFICIT = 1e-6;

    private final int size;
    private final double[] diagonal;
    private final WeightedGraph.Builder upper;
    private final WeightedGraph.Builder lower;

    private SddmReduction(int rows, int columns) {
        if (rows != columns) {
            throw new IllegalArgumentException("an SDDM matrix is square, and this one is " + rows + " x " + columns);
        }
        size = rows;
        diagonal = new double[size];
        upper = WeightedGraph.builder(size + 1);
        lower = WeightedGraph.builder(size + 1);
    }

    static LinearSystem of(Matrix matrix) {
        if (matrix.numRows() == 0 && matrix.numColumns() == 0) {
            throw new IllegalArgumentException("the matrix is empty (0 x 0); an SDDM system needs at least one row");
        }
        SddmReduction reduction = new SddmReduction(matrix.numRows(), matrix.numColumns());
        if (matrix instanceof CompRowMatrix
                || matrix instanceof CompColMatrix
                || matrix instanceof FlexCompRowMatrix
                || matrix instanceof FlexCompColMatrix
                || matrix instanceof CompDiagMatrix
                || matrix instanceof LinkedSparseMatrix) {
            for (MatrixEntry entry : matrix) {
                reduction.add(entry.row(), entry.column(), entry.get());
            }
        } else {
            // MTJ's symmetric and banded types iterate over one triangle only.
            for (int row = 0; row < matrix.numRows(); row++) {
                for (int column = 0; column < matrix.numColumns(); column++) {
                    reduction.add(row, column, matrix.get(row, column));
                }
            }
        }
        return reduction.toSystem();
    }

    static LinearSystem of(org.la4j.Matrix matrix) {
        SddmReduction reduction = new SddmReduction(matrix.rows(), matrix.columns());
        if (matrix instanceof SparseMatrix sparse) {
            sparse.eachNonZero(reduction::add);
        } else {
            matrix.each(reduction::add);
        }
        return reduction.toSystem();
    }

    private void add(int row, int column, double value) {
        if (!Double.isFinite(value)) {
            throw new NotSddmException(row, "has " + value + " in column " + (column + 1));
        }
        if (row == column) {
            diagonal[row] += value;
        } else if (value > 0) {
            throw new NotSddmException(row, "has the positive entry " + value + " in column " + (column + 1));
        } else if (value < 0) {
            (row < column ? upper : lower).add(row, column, -value);
        }
    }

    private LinearSystem toSystem() {
        WeightedGraph edges = upper.build();
        WeightedGraph mirror = lower.build();
        requireMirrored(edges, mirror);
        requireMirrored(mirror, edges);
        double[] surplus = surpluses(edges);
        WeightedGraph.Builder deficits = WeightedGraph.builder(size + 1);
        for (int row = 0; row < size; row++) {
            (surplus[row] > 0 ? upper : deficits).add(row, size, Math.abs(surplus[row]));
        }
        WeightedGraph graph = upper.build();
        WeightedGraph negative = deficits.build();
        Forest forest = Forest.heaviest(graph, Execution.defaults().threads(1));
        double slack = slack(graph, forest, negative);
        return new LinearSystem(
                graph,
                size,
                execution -> ResidentLaplacian.of(graph, forest, Seeds.DEFAULT, execution)
                        .grounded(size, negative, slack, execution));
    }

    private static void requireMirrored(WeightedGraph one, WeightedGraph other) {
        for (int edge = 0; edge < one.edgeCount(); edge++) {
            int twin = other.edgeBetween(one.source(edge), one.target(edge));
            double opposite = twin < 0 ? 0 : -other.weight(twin);
            if (opposite != -one.weight(edge)) {
                throw new NotSddmException(
                        one.source(edge),
                        "and row " + (one.target(edge) + 1) + " are not symmetric: they share the entries "
                                + -one.weight(edge) + " and " + opposite);
            }
        }
    }

    /** Each row's sum, taken exactly and rounded once; zero throughout a block that is a Laplacian to rounding. */
    private double[] surpluses(WeightedGraph edges) {
        double[] high = diagonal.clone();
        double[] low = new double[size];
        int[] terms = new int[size];
        for (int edge = 0; edge < edges.edgeCount(); edge++) {
            for (int row : new int[] {edges.source(edge), edges.target(edge)}) {
                TwoSum.add(high, low, row, -edges.weight(edge), 0);
                terms[row]++;
            }
        }
        BitSet grounded = new BitSet();
        for (int row = 0; row < size; row++) {
            if (high[row] < -LARGEST_DEFICIT * diagonal[row]) {
                throw new NotSddmException(
                        row,
                        "has the diagonal " + diagonal[row] + ", below the sum " + edges.degree(row)
                                + " of its other entries' sizes");
            }
            if (Math.abs(high[row]) > terms[row] * 0x1p-53 * diagonal[row]) {
                grounded.set(edges.components().of(row));
            }
        }
        Arrays.setAll(high, row -> grounded.get(edges.components().of(row)) ? high[row] : 0);
        return high;
    }

    /**
     * A t with N &lt;= t L: each deficit times its row's forest resistance to the ground, summed. Below 1 it proves the
     * matrix positive definite.
     */
    private double slack(WeightedGraph graph, Forest forest, WeightedGraph negative) {
        double[] toGround = new double[size + 1];
        Arrays.fill(toGround, Double.POSITIVE_INFINITY);
        int row = forest.rowOf[size];
        toGround[row] = 0;
        for (; forest.parent[row] >= 0; row = forest.parent[row]) {
            toGround[forest.parent[row]] = toGround[row] + 1 / graph.weight(forest.parentEdge[row]);
        }
        for (row = 0; row <= size; row++) {
            if (Double.isInfinite(toGround[row]) && forest.parent[row] >= 0) {
                toGround[row] = toGround[forest.parent[row]] + 1 / graph.weight(forest.parentEdge[row]);
            }
        }
        double total = 0;
        double largest = 0;
        int worst = 0;
        for (int edge = 0; edge < negative.edgeCount(); edge++) {
            double term = negative.weight(edge) * toGround[forest.rowOf[negative.source(edge)]] * (1 + 1e-6);
            total += term;
            if (term > largest) {
                largest = term;
                worst = negative.source(edge);
            }
        }
        if (total >= 1) {
            throw new NotSddmException(
                    worst,
                    "misses diagonal dominance slightly, and the other rows have too little surplus to prove the matrix"
                            + " positive definite");
        }
        return total;
    }
}
