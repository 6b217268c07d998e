package dev.ohmic.solvers.internal.precondition;

import dev.ohmic.graph.WeightedGraph;
import dev.ohmic.solvers.internal.kernel.Columns;
import dev.ohmic.solvers.internal.kernel.Kernels;
import java.util.Arrays;
import java.util.function.Consumer;

/**
 * Exact Gaussian elimination of a Laplacian's vertices of low degree, for as long as it leaves fewer edges. A tree with
 * a few more edges vanishes almost whole. What remains is the Schur complement on the other vertices.
 *
 * <p>Vertices are numbered anew by slots: first the eliminated ones, in order, and then those that remain. Column
 * {@code c} hands the value at slot {@code c} on to later slots, in fractions that sum to 1.
 */
public final class PartialElimination {
    private static final int HIGHEST_DEGREE = 24;

    /** Elimination stops once the edges have grown by this factor from their fewest. */
    private static final double GROWTH = 1.05;

    private final Stage stage;
    private final WeightedGraph remainder;

    public PartialElimination(WeightedGraph graph) {
        int n = graph.vertexCount();
        Run run = new Run(graph);
        run.eliminateWhileCheap();
        int columns = run.columns;
        int[] vertexAt = run.order;
        for (int vertex = 0, slot = columns; vertex < n; vertex++) {
            if (run.degree[vertex] >= 0) {
                vertexAt[slot++] = vertex;
            }
        }
        int[] slotOf = new int[n];
        for (int slot = 0; slot < n; slot++) {
            slotOf[vertexAt[slot]] = slot;
        }
        int[] columnStart = run.columnStart;
        int[] slots = run.columnEnds;
        for (int entry = 0; entry < columnStart[columns]; entry++) {
            slots[entry] = slotOf[slots[entry]];
        }
        stage = new Stage(
                new Columns(columnStart, slots, run.fractions, Arrays.copyOf(run.inversePivots, columns)), vertexAt);
        WeightedGraph.Builder rest = WeightedGraph.builder(n - columns);
        for (int edge = 0; edge < run.edges; edge++) {
            if (run.weights[edge] > 0) {
                rest.add(
                        slotOf[run.pointsTo[2 * edge]] - columns,
                        slotOf[run.pointsTo[2 * edge + 1]] - columns,
                        run.weights[edge]);
            }
        }
        remainder = rest.build();
    }

    /** The Schur complement, whose vertex 0 is the first slot after the columns. */
    public WeightedGraph remainder() {
        return remainder;
    }

    /**
     * Replaces a block of currents by its potentials.
     *
     * @param work a block to overwrite
     * @param solveRemainder does the same for a block on the remainder
     */
    public void solve(Kernels kernels, double[] block, double[] work, Consumer<double[]> solveRemainder) {
        int width = kernels.width();
        int columns = stage.slotCount() - remainder.vertexCount();
        stage.gather(block, work, width, 0, stage.slotCount());
        stage.forward(kernels, work);
        double[] rest = Arrays.copyOfRange(work, columns * width, work.length);
        solveRemainder.accept(rest);
        System.arraycopy(rest, 0, work, columns * width, rest.length);
        stage.scatter(work, block, width, columns, stage.slotCount());
        stage.backward(kernels, work, block);
    }

    /** Edge {@code e} has the halves {@code 2e} and {@code 2e + 1}, each in the list of one end, until its weight is 0. */
    private static final class Run {
        /** The number of neighbours, or -1 once eliminated. */
        final int[] degree;

        final int[] head;
        int[] next;
        int[] pointsTo;
        double[] weights;
        int edges;
        int liveEdges;

        final int[] order;
        final int[] columnStart;
        final double[] inversePivots;
        int[] columnEnds;
        double[] fractions;
        int columns;

        Run(WeightedGraph graph) {
            int n = graph.vertexCount();
            int capacity = graph.edgeCount() + n + HIGHEST_DEGREE;
            degree = new int[n];
            head = new int[n];
            Arrays.fill(head, -1);
            weights = new double[capacity];
            next = new int[2 * capacity];
            pointsTo = new int[2 * capacity];
            order = new int[n];
            columnStart = new int[n + 1];
            inversePivots = new double[n];
            columnEnds = new int[2 * n + HIGHEST_DEGREE];
            fractions = new double[columnEnds.length];
            for (int edge = 0; edge < graph.edgeCount(); edge++) {
                addEdge(graph.source(edge), graph.target(edge), graph.weight(edge));
            }
        }

        /** Sweeps take ever higher degrees. They run from the last vertex, which in a depth-first order is a leaf. */
        void eliminateWhileCheap() {
            int[] left = new int[degree.length];
            Arrays.setAll(left, at -> left.length - 1 - at);
            int leftCount = left.length;
            int fewestEdges = liveEdges;
            int limit = 2;
            while (leftCount > 0 && limit <= HIGHEST_DEGREE) {
                int kept = 0;
                for (int at = 0; at < leftCount; at++) {
                    if (degree[left[at]] <= limit) {
                        eliminate(left[at]);
                        fewestEdges = Math.min(fewestEdges, liveEdges);
                        if (liveEdges > GROWTH * fewestEdges + HIGHEST_DEGREE * HIGHEST_DEGREE) {
                            return;
                        }
                    } else {
                        left[kept++] = left[at];
                    }
                }
                limit += kept >= leftCount - leftCount / 8 ? 1 : 0;
                leftCount = kept;
            }
        }

        private void eliminate(int vertex) {
            int first = columnStart[columns];
            if (first + HIGHEST_DEGREE > fractions.length) {
                fractions = Arrays.copyOf(fractions, 2 * fractions.length);
                columnEnds = Arrays.copyOf(columnEnds, fractions.length);
            }
            // The pivot is a sum of what remains and never a difference, so that weak edges survive.
            double pivot = 0;
            int end = first;
            for (int half = head[vertex]; half >= 0; half = next[half]) {
                if (weights[half / 2] > 0) {
                    columnEnds[end] = pointsTo[half];
                    fractions[end++] = weights[half / 2];
                    pivot += weights[half / 2];
                    weights[half / 2] = 0;
                    degree[pointsTo[half]]--;
                    liveEdges--;
                }
            }
            for (int entry = first; entry < end; entry++) {
                fractions[entry] /= pivot;
                for (int other = entry + 1; other < end; other++) {
                    addFill(columnEnds[entry], columnEnds[other], fractions[entry] * fractions[other]);
                }
            }
            degree[vertex] = -1;
            order[columns] = vertex;
            inversePivots[columns] = end > first ? 1 / pivot : 0;
            columnStart[++columns] = end;
        }

        private void addFill(int u, int v, double weight) {
            int from = degree[u] <= degree[v] ? u : v;
            int to = u + v - from;
            for (int half = head[from], previous = -1; half >= 0; half = next[half]) {
                if (weights[half / 2] > 0) {
                    if (pointsTo[half] == to) {
                        weights[half / 2] += weight;
                        return;
                    }
                    previous = half;
                } else if (previous < 0) {
                    head[from] = next[half];
                } else {
                    next[previous] = next[half];
                }
            }
            addEdge(u, v, Math.max(Double.MIN_NORMAL, weight));
        }

        private void addEdge(int u, int v, double weight) {
            if (edges == weights.length) {
                weights = Arrays.copyOf(weights, edges + edges / 2);
                next = Arrays.copyOf(next, 2 * weights.length);
                pointsTo = Arrays.copyOf(pointsTo, next.length);
            }
            weights[edges] = weight;
            link(2 * edges, u, v);
            link(2 * edges + 1, v, u);
            edges++;
            liveEdges++;
        }

        private void link(int half, int from, int to) {
            pointsTo[half] = to;
            next[half] = head[from];
            head[from] = half;
            degree[from]++;
        }
    }
}
