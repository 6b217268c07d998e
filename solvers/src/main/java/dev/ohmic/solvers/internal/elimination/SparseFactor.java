package dev.ohmic.solvers.internal.elimination;

import dev.ohmic.graph.WeightedGraph;
import dev.ohmic.graph.run.Execution;
import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import org.jspecify.annotations.Nullable;

/**
 * The exact Cholesky factor of a Laplacian, by the multifrontal method. A column is a pivot, which is the weight left at
 * a vertex when it is eliminated, and the fractions of that weight that go to each later vertex. Children are added to
 * their parent in one fixed order, so the bits do not depend on the threads.
 */
public final class SparseFactor {
    /** Takes the columns in the order of elimination. */
    public interface ColumnSink {
        /** The first vertices match the fractions, of which some may be zero. A component's last column is empty. */
        void accept(int vertex, double pivot, int[] vertices, double[] fractions);
    }

    /** Takes the lower triangle that each root leaves on the kept vertices, in the order of the roots. */
    interface RemainderSink {
        void accept(int root, double[][] rows);
    }

    static final double[] NO_ROW = {};
    static final double[][] NO_MATRIX = {};

    final Fronts fronts;

    /** By position. */
    final double[] pivots;

    /** By position, over the first vertices of that pivot's front. */
    final double[][] fractions;

    /** The lower triangle of each front that is open. */
    final double[][][] matrices;

    private final Supernodes tree;
    private final IntToDoubleFunction weight;
    private final @Nullable RemainderSink remainders;

    private SparseFactor(Fronts fronts, IntToDoubleFunction weight, @Nullable RemainderSink remainders) {
        this.remainders = remainders;
        this.fronts = fronts;
        this.weight = weight;
        tree = fronts.tree;
        pivots = new double[fronts.eliminated()];
        fractions = new double[pivots.length][];
        matrices = new double[tree.count()][][];
        Arrays.fill(matrices, NO_MATRIX);
    }

    /** Factors a graph, whatever that costs. */
    public static SparseFactor of(WeightedGraph graph, Execution execution) {
        return of(Fronts.within(graph, Cost.UNLIMITED, execution).orElseThrow(), graph::weight, execution);
    }

    /** Factors the graph that has the plan's edges, at weights that may be zero. */
    public static SparseFactor of(Fronts fronts, IntToDoubleFunction weight, Execution execution) {
        return of(fronts, weight, RowKernel.of(fronts.cost()), execution);
    }

    static SparseFactor of(Fronts fronts, IntToDoubleFunction weight, RowKernel kernel, Execution execution) {
        SparseFactor factor = new SparseFactor(fronts, weight, null);
        factor.run(kernel, execution);
        return factor;
    }

    /** Eliminates for the sake of what remains, and keeps no columns. */
    static void eliminate(Fronts fronts, Execution execution, RemainderSink remainders) {
        new SparseFactor(fronts, fronts.pattern::weight, remainders).run(RowKernel.of(fronts.cost()), execution);
    }

    private void run(RowKernel kernel, Execution execution) {
        Schedule schedule = fronts.schedule;
        int[] roots = schedule.subtreeRoots;
        Progress progress = new Progress("elimination", fronts, execution);
        DenseFront alone = new DenseFront(kernel, execution.threads(1));
        execution.forEach(roots.length, task -> {
            for (int front = schedule.firstDescendant[roots[task]]; front < roots[task]; front++) {
                eliminate(front, alone);
                addToParent(front);
            }
            eliminate(roots[task], alone);
            progress.add(schedule.workBelow[roots[task]]);
        });
        DenseFront shared = new DenseFront(kernel, execution);
        int rootsAdded = 0;
        for (int front : schedule.top) {
            for (; rootsAdded < roots.length && roots[rootsAdded] < front; rootsAdded++) {
                addToParent(roots[rootsAdded]);
            }
            eliminate(front, shared);
            progress.add(tree.work(front));
            addToParent(front);
        }
        Arrays.stream(roots, rootsAdded, roots.length).forEach(this::addToParent);
        progress.finish();
    }

    private double[][] open(int front) {
        if (matrices[front].length == 0) {
            double[][] rows = new double[tree.size(front)][];
            for (int index = 0; index < rows.length; index++) {
                rows[index] = index == 0 ? NO_ROW : new double[index];
            }
            matrices[front] = rows;
        }
        return matrices[front];
    }

    private void eliminate(int front, DenseFront arithmetic) {
        double[][] rows = open(front);
        int boundary = tree.boundarySize[front];
        int origin = tree.firstPivot[front] + rows.length - 1;
        for (int index = boundary; index < rows.length; index++) {
            int position = origin - index;
            for (int at = fronts.edgeStart[position]; at < fronts.edgeStart[position + 1]; at++) {
                rows[index][fronts.laterIndex[at]] += weight.applyAsDouble(fronts.edges[at]);
            }
            fractions[position] = remainders == null ? rows[index] : NO_ROW;
        }
        arithmetic.eliminate(rows, boundary, pivots, origin);
        matrices[front] = boundary == 0 ? NO_MATRIX : Arrays.copyOf(rows, boundary);
    }

    private void addToParent(int front) {
        if (tree.parent[front] < 0) {
            if (remainders != null) {
                remainders.accept(front, matrices[front]);
            }
            matrices[front] = NO_MATRIX;
            return;
        }
        double[][] parentRows = open(tree.parent[front]);
        double[][] rows = matrices[front];
        int first = fronts.boundaryStart[front];
        for (int index = 1; index < rows.length; index++) {
            scatter(rows[index], fronts.indexInParent, first, parentRows[fronts.indexInParent[first + index]]);
        }
        matrices[front] = NO_MATRIX;
    }

    private static void scatter(double[] row, int[] indices, int first, double[] target) {
        for (int at = 0; at < row.length; at++) {
            target[indices[first + at]] += row[at];
        }
    }

    /** Hands each column over and lets go of it, so that a copy needs little more memory than the factor. */
    public void drainTo(ColumnSink sink) {
        for (int front = 0; front < tree.count(); front++) {
            int[] vertices = new int[tree.size(front)];
            for (int index = 0; index < vertices.length; index++) {
                vertices[index] = tree.vertexAt[fronts.position(front, index)];
            }
            for (int position = tree.firstPivot[front]; position < tree.firstPivot[front + 1]; position++) {
                sink.accept(tree.vertexAt[position], pivots[position], vertices, fractions[position]);
                fractions[position] = NO_ROW;
            }
        }
    }
}
