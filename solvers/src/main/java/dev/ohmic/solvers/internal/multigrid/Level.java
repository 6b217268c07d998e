package dev.ohmic.solvers.internal.multigrid;

import dev.ohmic.graph.WeightedGraph;
import dev.ohmic.graph.run.Execution;
import dev.ohmic.solvers.internal.kernel.Adjacency;
import java.util.function.IntToDoubleFunction;

/**
 * One graph of the hierarchy, laid out for Gauss-Seidel sweeps. Its rows are cut into parts that are swept side by side,
 * and the cut depends on the graph alone. A row lists its earlier neighbours in the part, then those in other parts, and
 * then the later ones in the part.
 */
final class Level {
    private static final int LEAST_ROWS_PER_PART = 1 << 12;
    private static final int MOST_PARTS = 16;

    final int rows;
    final int rowsPerPart;
    final int[] start;
    final int[] earlierEnd;
    final int[] laterStart;
    final int[] neighbours;
    final double[] inverseDegrees;

    /** One for each entry, or one for all when they are equal: a sweep is bound by the bytes that it reads. */
    private final double[] weights;

    private final int weightMask;

    private Level(int[] start, boolean oneWeight) {
        this.start = start;
        rows = start.length - 1;
        rowsPerPart = rowsPerPart(rows);
        earlierEnd = new int[rows];
        laterStart = new int[rows];
        neighbours = new int[start[rows]];
        weights = new double[oneWeight ? 1 : neighbours.length];
        weightMask = oneWeight ? 0 : -1;
        inverseDegrees = new double[rows];
    }

    private static int rowsPerPart(int rows) {
        int parts = Math.max(1, Math.min(MOST_PARTS, Integer.highestOneBit(rows / LEAST_ROWS_PER_PART)));
        return Math.max(1, (rows + parts - 1) / parts);
    }

    static Level of(Adjacency matrix, Execution execution) {
        int same = 0;
        while (same < matrix.neighbours.length && matrix.weight(same) == matrix.weight(0)) {
            same++;
        }
        Level level = new Level(matrix.start, same == matrix.neighbours.length);
        IntToDoubleFunction weight = matrix::weight;
        level.forParts(execution, (from, to) -> {
            for (int row = from; row < to; row++) {
                level.setRow(row, from, to, matrix.neighbours, weight, matrix.start[row]);
            }
        });
        return level;
    }

    /** The graph with each aggregate as one vertex. Its weights are sums, so nothing cancels. */
    Level contract(Aggregates aggregates, Execution execution) {
        int count = aggregates.count();
        int grain = rowsPerPart(count);
        Links[] parts = new Links[(count + grain - 1) / grain];
        int[] coarseStart = new int[count + 1];
        execution.forRanges(count, grain, (from, to) -> {
            Links links = new Links(this, aggregates);
            for (int aggregate = from; aggregate < to; aggregate++) {
                coarseStart[aggregate + 1] = links.append(aggregate);
            }
            parts[from / grain] = links;
        });
        for (int aggregate = 0; aggregate < count; aggregate++) {
            coarseStart[aggregate + 1] += coarseStart[aggregate];
        }
        Level coarse = new Level(coarseStart, false);
        coarse.forParts(execution, (from, to) -> {
            Links links = parts[from / grain];
            IntToDoubleFunction weight = at -> links.weights[at];
            for (int row = from; row < to; row++) {
                coarse.setRow(row, from, to, links.ends, weight, coarseStart[row] - coarseStart[from]);
            }
        });
        return coarse;
    }

    private void setRow(int row, int from, int to, int[] ends, IntToDoubleFunction weight, int first) {
        int last = first + start[row + 1] - start[row];
        int earlier = 0;
        for (int at = first; at < last; at++) {
            earlier += ends[at] >= from && ends[at] < row ? 1 : 0;
        }
        int nextEarlier = start[row];
        int nextOutside = nextEarlier + earlier;
        int later = start[row + 1];
        double degree = 0;
        for (int at = first; at < last; at++) {
            int end = ends[at];
            int place = end < from || end >= to ? nextOutside++ : end < row ? nextEarlier++ : --later;
            neighbours[place] = end;
            double value = weight.applyAsDouble(at);
            if (weightMask != 0 || place == 0) {
                weights[place] = value;
            }
            degree += value;
        }
        earlierEnd[row] = nextEarlier;
        laterStart[row] = later;
        inverseDegrees[row] = degree > 0 ? 1 / degree : 0;
    }

    double weight(int entry) {
        return weights[entry & weightMask];
    }

    /** What a sweep costs, in entries read. */
    double size() {
        return neighbours.length + 4.0 * rows;
    }

    void forParts(Execution execution, Execution.RangeTask task) {
        execution.forRanges(rows, rowsPerPart, task);
    }

    WeightedGraph toGraph() {
        WeightedGraph.Builder graph = WeightedGraph.builder(rows);
        for (int row = 0; row < rows; row++) {
            for (int at = start[row]; at < start[row + 1]; at++) {
                if (neighbours[at] > row) {
                    graph.add(row, neighbours[at], weight(at));
                }
            }
        }
        return graph.build();
    }
}
