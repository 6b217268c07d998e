package dev.ohmic.sparsify.internal.choose;

import dev.ohmic.graph.WeightedGraph;
import java.util.Arrays;

/**
 * Exact Gaussian elimination of a Laplacian's vertices of low degree, for as long as it leaves fewer edges. A tree with
 * a few more edges vanishes almost whole. What remains is the Schur complement on the other vertices.
 *
 * <p>Vertices are numbered anew by slots: first the eliminated ones, in order, and then those that remain. Column
 * {@code c} hands the value at slot {@code c} on to later slots, in fractions that sum to 1.
 */
final class PartialElimination {
    private static final int HIGHEST_DEGREE = 24;

    /** Elimination stops once the edges have grown by this factor from their fewest. */
    private static final double GROWTH = 1.05;

    final int[] vertexAt;
    final int[] columnStart;
    final int[] slots;
    final double[] fractions;

    /** Zero for the last vertex of a component, which is grounded. */
    final double[] inversePivots;

    /** The Schur complement, whose vertex 0 is the first slot after the columns. */
    final WeightedGraph remainder;

    PartialElimination(WeightedGraph graph) {
        int n = graph.vertexCount();
        Run run = new Run(graph);
        run.eliminateWhileCheap();
        int columns = run.columns;
        vertexAt = run.order;
        for (int vertex = 0, slot = columns; vertex < n; vertex++) {
            if (run.degree[vertex] >= 0) {
                vertexAt[slot++] = vertex;
            }
        }
        int[] slotOf = new int[n];
        for (int slot = 0; slot < n; slot++) {
            slotOf[vertexAt[slot]] = slot;
        }
        columnStart = run.columnStart;
        slots = run.columnEnds;
        for (int entry = 0; entry < columnStart[columns]; entry++) {
            slots[entry] = slotOf[slots[entry]];
        }
        fractions = run.fractions;
        inversePivots = Arrays.copyOf(run.inversePivots, columns);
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
            int limit = 1;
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
