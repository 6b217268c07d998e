package dev.ohmic.solvers.internal.precondition;

import dev.ohmic.graph.run.Execution;
import dev.ohmic.graph.run.Seeds;
import dev.ohmic.solvers.internal.kernel.Adjacency;
import java.util.Arrays;
import java.util.BitSet;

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
        int halfRows = (partRows + 1) / 2;
        BitSet separating = rows >= LEAST_ROWS_TO_HALVE ? coverCrossingEdges(halfRows) : null;
        if (separating != null && separating.cardinality() < rows / 14) {
            partRows = halfRows;
        } else {
            separating = parts < 2 ? new BitSet() : coverCrossingEdges(partRows);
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

    private Stage eliminateInterior(int index, long seed, Remainder remainder) {
        Part part = new Part(index * rowsPerPart, Math.min(rows, (index + 1) * rowsPerPart));
        int edges = part.meetSeparators();
        SampledElimination graph = new SampledElimination(part.vertices, edges, copies);
        part.addEdgesTo(graph);
        int[] rowOfVertex = Arrays.copyOf(part.rowOfVertex, part.vertices);
        Stage stage = graph.eliminate(part.interior, seed, execution).finish(rowOfVertex);
        graph.forEachRemaining((u, v, weight) ->
                remainder.accept(separatorIndex[rowOfVertex[u]], separatorIndex[rowOfVertex[v]], weight));
        return stage;
    }

    /** A range of rows as a graph of its own. Its interior rows are numbered first, and then the separating rows beside them. */
    private final class Part {
        private final int from;
        private final int interior;
        private final int[] rowOfVertex;
        private final int[] vertexOfInterior;

        /** Zero marks a separating row that this part has not met; none can be vertex 0. */
        private final int[] vertexOfSeparator = new int[separatorRows.length];

        private int vertices;

        Part(int from, int to) {
            this.from = from;
            rowOfVertex = new int[to - from + separatorRows.length];
            vertexOfInterior = new int[to - from];
            for (int row = from; row < to; row++) {
                if (separatorIndex[row] < 0) {
                    vertexOfInterior[row - from] = vertices;
                    rowOfVertex[vertices++] = row;
                }
            }
            interior = vertices;
        }

        /** Numbers the separating rows, and returns how many edges the part has. */
        int meetSeparators() {
            int edges = 0;
            for (int vertex = 0; vertex < interior; vertex++) {
                edges += meetSeparators(rowOfVertex[vertex]);
            }
            return edges;
        }

        private int meetSeparators(int row) {
            int edges = 0;
            for (int at = matrix.start[row]; at < matrix.start[row + 1]; at++) {
                int index = separatorIndex[matrix.neighbours[at]];
                edges += index >= 0 || matrix.neighbours[at] > row ? 1 : 0;
                if (index >= 0 && vertexOfSeparator[index] == 0) {
                    rowOfVertex[vertices] = matrix.neighbours[at];
                    vertexOfSeparator[index] = vertices++;
                }
            }
            return edges;
        }

        void addEdgesTo(SampledElimination graph) {
            for (int vertex = 0; vertex < interior; vertex++) {
                addEdgesAt(vertex, graph);
            }
        }

        private void addEdgesAt(int vertex, SampledElimination graph) {
            int row = rowOfVertex[vertex];
            for (int at = matrix.start[row]; at < matrix.start[row + 1]; at++) {
                int other = matrix.neighbours[at];
                int index = separatorIndex[other];
                if (index >= 0 || other > row) {
                    graph.addEdge(
                            vertex,
                            index >= 0 ? vertexOfSeparator[index] : vertexOfInterior[other - from],
                            matrix.weight(at));
                }
            }
        }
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
