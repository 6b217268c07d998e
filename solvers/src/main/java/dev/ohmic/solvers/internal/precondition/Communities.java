package dev.ohmic.solvers.internal.precondition;

import dev.ohmic.graph.WeightedGraph;
import dev.ohmic.graph.run.Execution;
import dev.ohmic.solvers.internal.forest.Forest;
import dev.ohmic.solvers.internal.kernel.Adjacency;
import dev.ohmic.solvers.internal.operator.EdgeBuffer;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * A partition of the rows into well-knit groups: pieces of the spanning forest, tidied by label propagation.
 * A Laplacian's smoothest eigenvectors are nearly constant on each.
 */
final class Communities {
    /** A forest edge this much lighter than the heaviest at each of its ends may be a weak cut, so no piece spans it. */
    private static final double WEAK = 0.1;

    private static final int SMALLEST_PIECE = 16;

    /** Propagation goes on until each vertex has heard from about this many neighbours. */
    private static final int VOTES = 60;

    private static final int MOST_SWEEPS = 4;

    /** Each task has a scratch value for every group, so tasks are few. */
    private static final int TASKS = 32;

    final int[] groupOf;

    /** The rows by group, and where each group starts among them. */
    final int[] members;

    final int[] start;

    private Communities(int[] labels) {
        int[] sizes = new int[labels.length];
        Arrays.stream(labels).forEach(label -> sizes[label]++);
        int[] used = IntStream.range(0, sizes.length)
                .filter(label -> sizes[label] > 0)
                .toArray();
        int[] number = new int[sizes.length];
        start = new int[used.length + 1];
        for (int group = 0; group < used.length; group++) {
            number[used[group]] = group;
            start[group + 1] = start[group] + sizes[used[group]];
        }
        groupOf = new int[labels.length];
        members = new int[labels.length];
        int[] next = start.clone();
        for (int row = 0; row < labels.length; row++) {
            groupOf[row] = number[labels[row]];
            members[next[groupOf[row]]++] = row;
        }
    }

    /** So few groups that even a complete graph between them would be no larger than about this one. */
    static Communities of(WeightedGraph graph, Forest forest, Adjacency matrix, Execution execution) {
        int size = (int) Math.max(SMALLEST_PIECE, graph.vertexCount() / Math.sqrt(4.0 * graph.edgeCount()));
        Communities groups = new Communities(pieces(graph, forest, size));
        long sweeps = Math.min(MOST_SWEEPS, 1 + (long) VOTES * matrix.rowCount() / matrix.neighbours.length);
        for (int sweep = 0; sweep < sweeps; sweep++) {
            groups = groups.propagated(matrix, execution);
        }
        return groups;
    }

    int count() {
        return start.length - 1;
    }

    /** Labels each row with the top row of its piece. */
    private static int[] pieces(WeightedGraph graph, Forest forest, int size) {
        int[] parent = forest.parent;
        double[] heaviest = new double[parent.length];
        for (int row = 0; row < parent.length; row++) {
            if (parent[row] >= 0) {
                heaviest[row] = graph.weight(forest.parentEdge[row]);
                heaviest[parent[row]] = Math.max(heaviest[parent[row]], heaviest[row]);
            }
        }
        int[] below = new int[parent.length];
        boolean[] joined = new boolean[parent.length];
        for (int row = parent.length - 1; row >= 0; row--) {
            joined[row] = parent[row] >= 0
                    && ++below[row] < size
                    && graph.weight(forest.parentEdge[row]) >= WEAK * Math.min(heaviest[row], heaviest[parent[row]]);
            if (joined[row]) {
                below[parent[row]] += below[row];
            }
        }
        int[] labels = new int[parent.length];
        Arrays.setAll(labels, row -> joined[row] ? labels[parent[row]] : row);
        return labels;
    }

    /** Moves every row at once to the group that holds the most of its weight. */
    private Communities propagated(Adjacency matrix, Execution execution) {
        int[] labels = new int[groupOf.length];
        execution.forRanges(labels.length, labels.length / TASKS + 1, (from, to) -> {
            double[] votes = new double[count()];
            for (int row = from; row < to; row++) {
                labels[row] = favourite(matrix, row, votes);
            }
        });
        return new Communities(labels);
    }

    private int favourite(Adjacency matrix, int row, double[] votes) {
        int best = groupOf[row];
        double most = 0;
        for (int at = matrix.start[row]; at < matrix.start[row + 1]; at++) {
            int group = groupOf[matrix.neighbours[at]];
            votes[group] += matrix.weight(at);
            if (votes[group] > most) {
                most = votes[group];
                best = group;
            }
        }
        best = votes[groupOf[row]] < most ? best : groupOf[row];
        for (int at = matrix.start[row]; at < matrix.start[row + 1]; at++) {
            votes[groupOf[matrix.neighbours[at]]] = 0;
        }
        return best;
    }

    /** The graph with each group contracted to a vertex. */
    WeightedGraph contract(Adjacency matrix, Execution execution) {
        int grain = count() / TASKS + 1;
        EdgeBuffer[] parts = new EdgeBuffer[(count() + grain - 1) / grain];
        execution.forRanges(count(), grain, (from, to) -> parts[from / grain] = edgesFrom(matrix, from, to));
        EdgeBuffer all =
                new EdgeBuffer(Arrays.stream(parts).mapToInt(part -> part.size).sum());
        Arrays.stream(parts).forEach(all::addAll);
        return all.toGraph(count());
    }

    private EdgeBuffer edgesFrom(Adjacency matrix, int firstGroup, int endGroup) {
        EdgeBuffer edges = new EdgeBuffer(0);
        double[] sums = new double[count()];
        int[] met = new int[count()];
        for (int group = firstGroup; group < endGroup; group++) {
            int size = 0;
            for (int member = start[group]; member < start[group + 1]; member++) {
                size = addWeights(matrix, members[member], sums, met, size);
            }
            Arrays.sort(met, 0, size);
            for (int index = 0; index < size; index++) {
                if (met[index] > group) {
                    edges.add(group, met[index], sums[met[index]]);
                }
                sums[met[index]] = 0;
            }
        }
        return edges;
    }

    /** Adds a row's weights to their groups' sums, and returns how many groups have now been met. */
    private int addWeights(Adjacency matrix, int row, double[] sums, int[] met, int metBefore) {
        int size = metBefore;
        for (int at = matrix.start[row]; at < matrix.start[row + 1]; at++) {
            int other = groupOf[matrix.neighbours[at]];
            if (sums[other] == 0) {
                met[size++] = other;
            }
            sums[other] += matrix.weight(at);
        }
        return size;
    }
}
