package dev.ohmic.solvers.internal.precondition;

import dev.ohmic.graph.run.Execution;
import dev.ohmic.graph.run.Seeds;
import dev.ohmic.solvers.internal.kernel.Adjacency;
import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;

/**
 * Builds an approximate Cholesky factor. Where ranges of rows are joined by few edges, as in meshes and road networks,
 * the ranges are eliminated in parallel and in cache, and the rows that separate them last.
 */
public final class ApproximateCholesky {
    private static final int LEAST_ROWS_PER_PART = 1 << 13;
    private static final int MOST_PARTS = 16;

    /** Parts of a graph this large overflow the cache, so they are halved if few rows then separate them. */
    private static final int LEAST_ROWS_TO_HALVE = 1 << 19;

    private final Adjacency matrix;
    private final int copies;
    private final Execution execution;
    private final int rows;

    /** A separating row's number among those rows, or -1. */
    private final int[] separatorIndex;

    private final int[] separatorRows;
    private final int rowsPerPart;

    private ApproximateCholesky(Adjacency matrix, int copies, Execution execution) {
        this.matrix = matrix;
        this.copies = copies;
        this.execution = execution;
        rows = matrix.rowCount();
        int parts = Math.min(MOST_PARTS, Integer.highestOneBit(rows / LEAST_ROWS_PER_PART));
        int partRows = parts < 2 ? Math.max(1, rows) : (rows + parts - 1) / parts;
        BitSet separating = parts < 2 ? new BitSet() : coverCrossingEdges(partRows);
        if (rows >= LEAST_ROWS_TO_HALVE && separating.cardinality() < rows / 20) {
            partRows = (partRows + 1) / 2;
            separating = coverCrossingEdges(partRows);
        }
        rowsPerPart = partRows;
        if (parts < 2 || separating.cardinality() > rows / 6) {
            separating.set(0, rows);
        }
        separatorRows = separating.stream().toArray();
        separatorIndex = new int[rows];
        Arrays.fill(separatorIndex, -1);
        for (int index = 0; index < separatorRows.length; index++) {
            separatorIndex[separatorRows[index]] = index;
        }
    }

    /** Factors a Laplacian with each edge split into this many copies: 1 is fastest, and 2 more robust. */
    public static Factor factor(String name, Adjacency matrix, int copies, long seed, Execution execution) {
        return new ApproximateCholesky(matrix, copies, execution).build(name, seed);
    }

    private BitSet coverCrossingEdges(int partRows) {
        BitSet cover = new BitSet(rows);
        for (int from = 0; from < rows; from += partRows) {
            for (int row = from; row < Math.min(rows, from + partRows); row++) {
                coverEdgesBefore(from, row, cover);
            }
        }
        return cover;
    }

    private void coverEdgesBefore(int partStart, int row, BitSet cover) {
        for (int at = matrix.start[row]; at < matrix.start[row + 1]; at++) {
            int other = matrix.neighbours[at];
            if (other < partStart && !cover.get(other) && !cover.get(row)) {
                cover.set(entries(other) > entries(row) ? other : row);
            }
        }
    }

    private int entries(int row) {
        return matrix.start[row + 1] - matrix.start[row];
    }

    private Factor build(String name, long seed) {
        int parts = separatorRows.length == rows ? 0 : (rows + rowsPerPart - 1) / rowsPerPart;
        Stage[] interiors = new Stage[parts];
        Remainder[] remainders = new Remainder[parts];
        execution.forEach(parts, part -> {
            remainders[part] = new Remainder();
            interiors[part] = eliminateInterior(part, Seeds.derive(seed, part), remainders[part]);
        });
        Remainder direct = new Remainder();
        for (int row : separatorRows) {
            for (int at = matrix.start[row]; at < matrix.start[row + 1]; at++) {
                int other = matrix.neighbours[at];
                if (other > row && separatorIndex[other] >= 0) {
                    direct.accept(separatorIndex[row], separatorIndex[other], matrix.weight(at));
                }
            }
        }
        int edges =
                direct.size + Arrays.stream(remainders).mapToInt(r -> r.size).sum();
        SampledElimination last = new SampledElimination(separatorRows.length, edges, copies);
        direct.addTo(last);
        for (Remainder remainder : remainders) {
            remainder.addTo(last);
        }
        Stage separator = last.eliminate(separatorRows.length, Seeds.derive(seed, parts), execution)
                .finish(separatorRows);
        return new Factor(name, interiors, separator, rows);
    }

    private Stage eliminateInterior(int part, long seed, Remainder remainder) {
        int from = part * rowsPerPart;
        int to = Math.min(rows, from + rowsPerPart);
        int[] interior =
                IntStream.range(from, to).filter(row -> separatorIndex[row] < 0).toArray();
        int[] vertexOfInterior = new int[to - from];
        // Zero marks a separating row that this part has not met; none can be vertex 0.
        int[] vertexOfSeparator = new int[separatorRows.length];
        int[] rowOfVertex = Arrays.copyOf(interior, interior.length + separatorRows.length);
        int vertices = interior.length;
        int edges = 0;
        for (int vertex = 0; vertex < interior.length; vertex++) {
            int row = interior[vertex];
            vertexOfInterior[row - from] = vertex;
            for (int at = matrix.start[row]; at < matrix.start[row + 1]; at++) {
                int index = separatorIndex[matrix.neighbours[at]];
                edges += index >= 0 || matrix.neighbours[at] > row ? 1 : 0;
                if (index >= 0 && vertexOfSeparator[index] == 0) {
                    rowOfVertex[vertices] = matrix.neighbours[at];
                    vertexOfSeparator[index] = vertices++;
                }
            }
        }
        SampledElimination graph = new SampledElimination(vertices, edges, copies);
        for (int vertex = 0; vertex < interior.length; vertex++) {
            int row = interior[vertex];
            for (int at = matrix.start[row]; at < matrix.start[row + 1]; at++) {
                int other = matrix.neighbours[at];
                if (separatorIndex[other] >= 0) {
                    graph.addEdge(vertex, vertexOfSeparator[separatorIndex[other]], matrix.weight(at));
                } else if (other > row) {
                    graph.addEdge(vertex, vertexOfInterior[other - from], matrix.weight(at));
                }
            }
        }
        Stage stage = graph.eliminate(interior.length, seed, execution).finish(Arrays.copyOf(rowOfVertex, vertices));
        graph.forEachRemaining((u, v, weight) ->
                remainder.accept(separatorIndex[rowOfVertex[u]], separatorIndex[rowOfVertex[v]], weight));
        return stage;
    }

    /** Edges among the separating rows. */
    private static final class Remainder {
        private int[] ends = new int[32];
        private double[] weights = new double[16];
        private int size;

        void accept(int u, int v, double weight) {
            if (size == weights.length) {
                weights = Arrays.copyOf(weights, size + size / 2);
                ends = Arrays.copyOf(ends, 2 * weights.length);
            }
            ends[2 * size] = u;
            ends[2 * size + 1] = v;
            weights[size++] = weight;
        }

        void addTo(SampledElimination graph) {
            for (int edge = 0; edge < size; edge++) {
                graph.addEdge(ends[2 * edge], ends[2 * edge + 1], weights[edge]);
            }
        }
    }
}
