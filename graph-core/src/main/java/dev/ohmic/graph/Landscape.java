package dev.ohmic.graph;

import dev.ohmic.graph.internal.Numbers;
import dev.ohmic.graph.run.Execution;
import java.util.Arrays;
import java.util.Objects;
import java.util.function.IntToDoubleFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A raster as a graph: each cell with data is a vertex, joined to its neighbours. Immutable.
 *
 * <p>A join has the mean of its two cells' resistances, times the root of 2 on a diagonal (McRae and others 2008). NaN is
 * no data, and so is a conductance of 0 or an infinite resistance. Cells and vertices are numbered row by row. It takes
 * 16 bytes a cell, and holds no edge.
 */
public final class Landscape {
    /** What a cell's number is, or which of the two is averaged. */
    public enum Quantity {
        RESISTANCE,
        CONDUCTANCE
    }

    private static final Pattern LABEL = Pattern.compile("r([1-9][0-9]{0,8})c([1-9][0-9]{0,8})");
    private static final int VERTICES_PER_PARTITION = 1 << 16;
    private static final int EDGES_PER_BATCH = 1 << 12;
    private static final double DIAGONAL = Math.sqrt(2);

    private final Cells cells;
    private final int neighbours;
    private final Quantity average;

    @SuppressWarnings("ArrayRecordComponent") // It is private, and never compared.
    private record Cells(int rows, int columns, Quantity kind, double[] values, int[] cellOf, int[] vertexAt) {}

    private Landscape(Cells cells, int neighbours, Quantity average) {
        this.cells = cells;
        this.neighbours = neighbours;
        this.average = average;
    }

    /** The landscape of rows of equal length, with 8 neighbours to a cell. */
    public static Landscape of(double[][] rows, Quantity kind) {
        int columns = rows.length == 0 ? 0 : rows[0].length;
        if (Arrays.stream(rows).anyMatch(row -> row.length != columns)) {
            throw new IllegalArgumentException("the rows of a landscape must have one length");
        }
        return of(rows.length, columns, cell -> rows[cell / columns][cell % columns], kind);
    }

    /**
     * The same from a function of the cell's number.
     *
     * @throws IllegalArgumentException if a cell is negative, or has no resistance
     */
    public static Landscape of(int rows, int columns, IntToDoubleFunction valueOfCell, Quantity kind) {
        int[] vertexAt = new int[Math.multiplyExact(rows, columns)];
        int count = 0;
        for (int cell = 0; cell < vertexAt.length; cell++) {
            double value = valueOfCell.applyAsDouble(cell);
            double conductance = kind == Quantity.CONDUCTANCE ? value : 1 / value;
            if (value < 0 || Double.isInfinite(conductance)) {
                throw new IllegalArgumentException(faultOf(cell / columns, cell % columns, value, kind));
            }
            vertexAt[cell] = conductance > 0 ? count++ : -1;
        }
        int[] cellOf = new int[count];
        double[] values = new double[count];
        for (int cell = 0; cell < vertexAt.length; cell++) {
            if (vertexAt[cell] >= 0) {
                cellOf[vertexAt[cell]] = cell;
                values[vertexAt[cell]] = valueOfCell.applyAsDouble(cell);
            }
        }
        return new Landscape(new Cells(rows, columns, kind, values, cellOf, vertexAt), 8, Quantity.RESISTANCE);
    }

    private static String faultOf(int row, int column, double value, Quantity kind) {
        String cell = "the cell in row " + (row + 1) + " and column " + (column + 1) + ", counting from 1, ";
        return value < 0
                ? cell + "is negative, " + Numbers.number(value) + "; mark it as no data if it is no part of the map"
                : cell + (kind == Quantity.RESISTANCE ? "has a resistance of 0" : "has an infinite conductance")
                        + "; give it a small resistance, or mark it as no data";
    }

    /** Joins each cell to the 4 that share a side, or to 8 with those that share a corner. */
    public Landscape neighbours(int count) {
        if (count != 4 && count != 8) {
            throw new IllegalArgumentException("a cell has 4 or 8 neighbours, not " + count);
        }
        return new Landscape(cells, count, average);
    }

    /** Weighs a join by the mean of its cells' resistances, which is the default, or of their conductances. */
    public Landscape average(Quantity averaged) {
        return new Landscape(cells, neighbours, Objects.requireNonNull(averaged, "averaged"));
    }

    public int rows() {
        return cells.rows();
    }

    public int columns() {
        return cells.columns();
    }

    /** The vertex of a cell, by its row and column from 0, or -1 if it has no data. */
    public int vertex(int row, int column) {
        return cells.vertexAt()[Objects.checkIndex(row, rows()) * columns() + Objects.checkIndex(column, columns())];
    }

    /** Labels such as {@code r1c20}, by row and column from 1. They take no memory. */
    public Labels labels() {
        int[] cellOf = cells.cellOf();
        return Labels.computed(
                cellOf.length,
                vertex -> "r" + (cellOf[vertex] / columns() + 1) + "c" + (cellOf[vertex] % columns() + 1),
                label -> {
                    Matcher place = LABEL.matcher(label);
                    return place.matches()
                            ? vertexOrNone(Integer.parseInt(place.group(1)) - 1, Integer.parseInt(place.group(2)) - 1)
                            : -1;
                });
    }

    /** Values by vertex as rows of cells, with NaN where there is no data. */
    public double[][] toCells(IntToDoubleFunction valueOfVertex) {
        double[][] map = new double[rows()][columns()];
        for (int cell = 0; cell < cells.vertexAt().length; cell++) {
            int vertex = cells.vertexAt()[cell];
            map[cell / columns()][cell % columns()] = vertex < 0 ? Double.NaN : valueOfVertex.applyAsDouble(vertex);
        }
        return map;
    }

    public WeightedGraph toGraph() {
        return WeightedGraph.ofOrdered(edges(), Execution.defaults());
    }

    /** The joins in a graph's order, computed as they are scanned. */
    public EdgeSource edges() {
        return new Joins();
    }

    private int vertexOrNone(int row, int column) {
        return row < rows() && column >= 0 && column < columns() ? cells.vertexAt()[row * columns() + column] : -1;
    }

    private double conductance(int u, int v) {
        double a = cells.values()[u];
        double b = cells.values()[v];
        double mean = cells.kind() == average ? a / 2 + b / 2 : 0.5 / a + 0.5 / b;
        return average == Quantity.CONDUCTANCE ? mean : 1 / mean;
    }

    private final class Joins implements EdgeSource {
        /** The steps in rows and columns to the later neighbours, in their order. */
        private final int[][] steps =
                neighbours == 4 ? new int[][] {{0, 1}, {1, 0}} : new int[][] {{0, 1}, {1, -1}, {1, 0}, {1, 1}};

        private final long edgeCount;

        Joins() {
            long count = 0;
            for (int cell : cells.cellOf()) {
                int row = cell / columns();
                int column = cell - row * columns();
                for (int[] step : steps) {
                    count += vertexOrNone(row + step[0], column + step[1]) >= 0 ? 1 : 0;
                }
            }
            edgeCount = count;
        }

        @Override
        public int vertexCount() {
            return cells.cellOf().length;
        }

        @Override
        public long edgeCount() {
            return edgeCount;
        }

        @Override
        public int partitionCount() {
            return (vertexCount() + VERTICES_PER_PARTITION - 1) / VERTICES_PER_PARTITION;
        }

        @Override
        public void scan(int partition, BatchConsumer consumer) {
            int[] sources = new int[EDGES_PER_BATCH];
            int[] targets = new int[EDGES_PER_BATCH];
            double[] weights = new double[EDGES_PER_BATCH];
            int first = Objects.checkIndex(partition, partitionCount()) * VERTICES_PER_PARTITION;
            int end = Math.min(vertexCount(), first + VERTICES_PER_PARTITION);
            for (int from = first; from < end; from += EDGES_PER_BATCH / steps.length) {
                int count = 0;
                for (int vertex = from; vertex < Math.min(end, from + EDGES_PER_BATCH / steps.length); vertex++) {
                    count = addJoins(vertex, sources, targets, weights, count);
                }
                consumer.accept(sources, targets, weights, count);
            }
        }

        private int addJoins(int vertex, int[] sources, int[] targets, double[] weights, int first) {
            int row = cells.cellOf()[vertex] / columns();
            int column = cells.cellOf()[vertex] - row * columns();
            int next = first;
            for (int[] step : steps) {
                int other = vertexOrNone(row + step[0], column + step[1]);
                if (other >= 0) {
                    sources[next] = vertex;
                    targets[next] = other;
                    weights[next++] = conductance(vertex, other) / (step[0] * step[1] == 0 ? 1 : DIAGONAL);
                }
            }
            return next;
        }
    }
}
