package dev.ohmic.solvers.internal.elimination;

import dev.ohmic.graph.WeightedGraph;
import dev.ohmic.graph.run.Execution;
import java.util.Arrays;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;

/**
 * Exact effective resistances, by undoing an elimination from its last front to its first. A front needs only the
 * resistances within its boundary, which its parent has, so all the pairs that share a front cost about twice the factor
 * (Takahashi, Fagan and Chin 1973). A resistance too large for a double comes out infinite or NaN.
 */
public final class SelectedInversion {
    /** Hears of each front, parents before children. Fronts of different subtrees may come on different threads. */
    interface Visitor {
        default void pivot(int front, int index, double[] fractions, double offset) {}

        default void front(int front, double[][] resistances) {}
    }

    /** All resistances within components. */
    public static final class Table {
        private final double[][] rows;
        private final int[] columns;

        private Table(int vertices) {
            rows = new double[vertices][];
            columns = new int[vertices];
        }

        /** The resistance of two vertices of one component. */
        public double between(int u, int v) {
            return rows[u][columns[v]];
        }

        /** The sum of a vertex's resistances to the others of its component. */
        public double total(int vertex) {
            return Arrays.stream(rows[vertex]).sum();
        }
    }

    private final SparseFactor factor;
    private final Fronts fronts;
    private final Supernodes tree;
    private final RowKernel kernel;
    private final Execution execution;

    SelectedInversion(Fronts fronts, IntToDoubleFunction weight, RowKernel kernel, Execution execution) {
        this.fronts = fronts;
        this.kernel = kernel;
        this.execution = execution;
        tree = fronts.tree;
        factor = SparseFactor.of(fronts, weight, kernel, execution);
    }

    private static SelectedInversion of(Fronts fronts, IntToDoubleFunction weight, Execution execution) {
        return new SelectedInversion(fronts, weight, RowKernel.of(fronts.cost()), execution);
    }

    /** The resistance of each edge of the graph that was planned for. */
    public static double[] ofEdges(Fronts fronts, Execution execution) {
        return ofEdges(fronts, fronts.pattern::weight, edge -> true, execution);
    }

    /**
     * The resistances of some of the plan's edges, by edge; the other values mean nothing. An edge of weight zero asks
     * for any pair within a component.
     */
    public static double[] ofEdges(
            Fronts fronts, IntToDoubleFunction weight, IntPredicate wanted, Execution execution) {
        return of(fronts, weight, execution).edges(wanted);
    }

    /** For each vertex of the graph that was planned for, the sum of its resistances to the others in its component. */
    public static double[] totals(Fronts fronts, Execution execution) {
        return of(fronts, fronts.pattern::weight, execution).sumResistances();
    }

    /** Every resistance, in time cubic and memory square in the size of a component. */
    public static Table table(WeightedGraph graph, Execution execution) {
        Fronts fronts = Fronts.dense(graph, execution);
        Table table = new Table(graph.vertexCount());
        // The early rows of these fronts are nearly all zeros, which only the plain kernel skips.
        new SelectedInversion(fronts, graph::weight, RowKernel.PLAIN, execution).run(front -> true, new Visitor() {
            @Override
            public void front(int front, double[][] resistances) {
                for (int index = 0; index < resistances.length; index++) {
                    int vertex = fronts.tree.vertexAt[fronts.position(front, index)];
                    table.rows[vertex] = resistances[index];
                    table.columns[vertex] = index;
                }
            }
        });
        return table;
    }

    double[] edges(IntPredicate wanted) {
        boolean[] needed = new boolean[tree.count()];
        for (int front = 0; front < needed.length; front++) {
            int end = fronts.edgeStart[tree.firstPivot[front + 1]];
            for (int at = fronts.edgeStart[tree.firstPivot[front]]; at < end && !needed[front]; at++) {
                needed[front] = wanted.test(fronts.edges[at]);
            }
            if (needed[front] && tree.parent[front] >= 0) {
                needed[tree.parent[front]] = true;
            }
        }
        double[] values = new double[fronts.edges.length];
        run(front -> needed[front], new Visitor() {
            @Override
            public void front(int front, double[][] resistances) {
                for (int index = tree.boundarySize[front]; index < resistances.length; index++) {
                    int position = fronts.position(front, index);
                    for (int at = fronts.edgeStart[position]; at < fronts.edgeStart[position + 1]; at++) {
                        values[fronts.edges[at]] = resistances[index][fronts.laterIndex[at]];
                    }
                }
            }
        });
        return values;
    }

    /**
     * With a component's last vertex g as the ground and Z as the inverse, a total is n R(v,g) - 2 (Z1)(v) + sum_u R(u,g).
     * The first two terms follow one backward recurrence. No term is more than about n times the total, whatever the
     * weights, since a total is at least R(v,g).
     */
    private double[] sumResistances() {
        double[] loads = forwardLoads();
        int[] ground = new int[tree.count()];
        for (int front = ground.length - 1; front >= 0; front--) {
            ground[front] = tree.parent[front] < 0 ? tree.firstPivot[front + 1] - 1 : ground[tree.parent[front]];
        }
        double[] aboveGround = new double[loads.length];
        double[] groundShare = new double[tree.count()];
        run(front -> true, new Visitor() {
            @Override
            public void pivot(int front, int index, double[] fractions, double offset) {
                int position = fronts.position(front, index);
                double mean = 0;
                for (int other = 0; other < index; other++) {
                    mean += fractions[other] * aboveGround[fronts.position(front, other)];
                }
                double own = loads[ground[front]] * offset - 2 * loads[position] / factor.pivots[position];
                aboveGround[position] = mean + own;
                groundShare[front] += loads[position] * offset;
            }
        });
        double[] groundTotal = new double[loads.length];
        for (int front = 0; front < ground.length; front++) {
            groundTotal[ground[front]] += groundShare[front];
        }
        double[] totals = new double[loads.length];
        for (int front = 0; front < ground.length; front++) {
            for (int position = tree.firstPivot[front]; position < tree.firstPivot[front + 1]; position++) {
                totals[tree.vertexAt[position]] = aboveGround[position] + groundTotal[ground[front]];
            }
        }
        return totals;
    }

    /** The forward substitution of a unit at every vertex. A component's last vertex collects its size. */
    private double[] forwardLoads() {
        double[] loads = new double[factor.pivots.length];
        Arrays.fill(loads, 1);
        for (int front = 0; front < tree.count(); front++) {
            for (int position = tree.firstPivot[front]; position < tree.firstPivot[front + 1]; position++) {
                double[] fractions = factor.fractions[position];
                for (int index = 0; index < fractions.length; index++) {
                    loads[fronts.position(front, index)] += loads[position] * fractions[index];
                }
            }
        }
        return loads;
    }

    /** Visits the needed fronts, among which must be their parents, and uses the factor up. */
    private void run(IntPredicate needed, Visitor visitor) {
        Schedule schedule = fronts.schedule;
        int[] roots = schedule.subtreeRoots;
        Progress progress = new Progress("resistances", fronts, execution);
        DenseFront shared = new DenseFront(kernel, execution);
        int rootsLeft = roots.length;
        for (int at = schedule.top.length - 1; at >= -1; at--) {
            int front = at < 0 ? -1 : schedule.top[at];
            for (; rootsLeft > 0 && roots[rootsLeft - 1] > front; rootsLeft--) {
                inherit(roots[rootsLeft - 1], needed);
            }
            if (front >= 0 && inherit(front, needed)) {
                invert(front, shared, visitor);
                progress.add(tree.work(front));
            }
        }
        DenseFront alone = new DenseFront(kernel, execution.threads(1));
        execution.forEach(roots.length, task -> {
            int root = roots[task];
            for (int front = root; front >= schedule.firstDescendant[root]; front--) {
                if (front == root ? needed.test(root) : inherit(front, needed)) {
                    invert(front, alone, visitor);
                }
            }
            progress.add(schedule.workBelow[root]);
        });
        progress.finish();
    }

    /** Copies the resistances within a front's boundary from its parent, if the front is needed, and says whether it is. */
    private boolean inherit(int front, IntPredicate needed) {
        boolean isNeeded = needed.test(front);
        if (isNeeded) {
            double[][] rows = new double[tree.size(front)][];
            int first = fronts.boundaryStart[front];
            int boundary = tree.boundarySize[front];
            for (int index = 0; index < boundary; index++) {
                double[] source = factor.matrices[tree.parent[front]][fronts.indexInParent[first + index]];
                rows[index] = gather(source, fronts.indexInParent, first, boundary, rows.length);
            }
            factor.matrices[front] = rows;
        }
        if (fronts.schedule.isFirstChild(front)) {
            factor.matrices[tree.parent[front]] = SparseFactor.NO_MATRIX;
        }
        return isNeeded;
    }

    private static double[] gather(double[] source, int[] indices, int first, int count, int length) {
        double[] row = new double[length];
        for (int at = 0; at < count; at++) {
            row[at] = source[indices[first + at]];
        }
        return row;
    }

    private void invert(int front, DenseFront arithmetic, Visitor visitor) {
        double[][] rows = factor.matrices[front];
        int origin = tree.firstPivot[front] + rows.length - 1;
        for (int index = tree.boundarySize[front]; index < rows.length; index++) {
            rows[index] = factor.fractions[origin - index];
            factor.fractions[origin - index] = SparseFactor.NO_ROW;
        }
        arithmetic.invert(
                rows,
                tree.boundarySize[front],
                factor.pivots,
                origin,
                (index, fractions, offset) -> visitor.pivot(front, index, fractions, offset));
        visitor.front(front, rows);
        if (fronts.schedule.firstDescendant[front] == front) {
            factor.matrices[front] = SparseFactor.NO_MATRIX;
        }
    }
}
