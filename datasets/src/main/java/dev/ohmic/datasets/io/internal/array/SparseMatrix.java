package dev.ohmic.datasets.io.internal.array;

import dev.ohmic.datasets.io.internal.rows.LabelIndex;
import dev.ohmic.datasets.io.internal.rows.RowCollector;
import dev.ohmic.datasets.io.internal.text.BadLine;
import dev.ohmic.datasets.io.internal.text.Words;
import dev.ohmic.graph.run.Execution;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.LongBinaryOperator;

/** A sparse matrix in any of SciPy's forms that can be saved, or in MATLAB's. */
public final class SparseMatrix implements Variable {
    /** Takes some entries. Rows and columns count from 0, and are within the shape. */
    public interface Entries {
        void take(long[] rows, long[] columns, Batch values, int count);
    }

    /** Opens the row and the column of every stored value. */
    private interface Places {
        List<Column> open() throws IOException;
    }

    private final String name;
    private final long rows;
    private final long columns;
    private final Column values;
    private final Places places;

    /** Whether values that fall outside the shape are padding, as they are in the form by diagonals. */
    private final boolean padded;

    private SparseMatrix(String name, long rows, long columns, Column values, boolean padded, Places places) {
        this.name = name;
        this.rows = rows;
        this.columns = columns;
        this.values = values;
        this.padded = padded;
        this.places = places;
    }

    static SparseMatrix ofCoordinates(String name, long rows, long columns, Column row, Column column, Column values) {
        return new SparseMatrix(name, rows, columns, values, false, () -> {
            if (row.size() != values.size() || column.size() != values.size()) {
                throw damaged();
            }
            return List.of(row, column);
        });
    }

    static SparseMatrix compressed(
            String name, long rows, long columns, boolean byRow, Column pointers, Column indices, Column values) {
        return new SparseMatrix(name, rows, columns, values, false, () -> {
            Column lines = ExpandedPointers.of(pointers, byRow ? rows : columns);
            if (indices.size() < lines.size()) {
                throw damaged();
            }
            return byRow ? List.of(lines, indices) : List.of(indices, lines);
        });
    }

    /** Each stored block has these many rows and columns, and its values stand row by row. */
    static SparseMatrix ofBlocks(
            String name,
            long rows,
            long columns,
            long height,
            long width,
            Column pointers,
            Column indices,
            Column values) {
        return new SparseMatrix(name, rows, columns, values, false, () -> {
            if (height < 1 || width < 1 || rows % height != 0 || columns % width != 0) {
                throw damaged();
            }
            Column lines = ExpandedPointers.of(pointers, rows / height);
            long cells = height * width;
            if (indices.size() != lines.size() || values.size() / cells != lines.size()) {
                throw damaged();
            }
            return List.of(
                    new Repeated(lines, cells, (block, cell) -> block * height + cell / width),
                    new Repeated(
                            indices,
                            cells,
                            (block, cell) -> Math.min(Math.max(block, -1), columns) * width + cell % width));
        });
    }

    /** The values hold a row of this length for each diagonal, in which the place is the column. */
    static SparseMatrix ofDiagonals(String name, long rows, long columns, Column offsets, long length, Column values) {
        return new SparseMatrix(name, rows, columns, values, true, () -> {
            if (length < 1 || values.size() / length != offsets.size()) {
                throw damaged();
            }
            return List.of(
                    new Repeated(offsets, length, (offset, column) -> column - offset),
                    new Repeated(offsets, length, (offset, column) -> column));
        });
    }

    private static BadLine damaged() {
        return new BadLine("the arrays of the sparse matrix do not fit each other, so it is damaged");
    }

    @Override
    public String name() {
        return name;
    }

    @Override
    public String describe() {
        return "sparse, " + Words.number(rows) + " x " + Words.number(columns);
    }

    public long rows() {
        return rows;
    }

    public long columns() {
        return columns;
    }

    public Column.Kind kind() {
        return values.kind();
    }

    /** Passes on every stored entry, and returns their number. */
    public long scan(Execution execution, Entries entries) throws IOException {
        if (Math.min(rows, columns) < 0 || Math.max(rows, columns) > LabelIndex.MAX_VERTICES) {
            throw new BadLine(
                    "a matrix may have at most " + Words.number(LabelIndex.MAX_VERTICES) + " rows or columns");
        }
        RowCollector.requireBelievable(Math.max(rows, columns), "row", Math.min(values.size(), 1L << 40));
        List<Column> all = new ArrayList<>(places.open());
        long count = Math.min(all.get(0).size(), all.get(1).size());
        if (count > values.size() || !values.kind().isNumeric() || !all.stream().allMatch(SparseMatrix::isIndex)) {
            throw damaged();
        }
        all.add(values);
        ColumnScan.run(all, count, execution, (batches, size) -> {
            int inside = isInside(batches[0].wholes, rows, size) && isInside(batches[1].wholes, columns, size)
                    ? size
                    : withoutPadding(batches, size);
            entries.take(batches[0].wholes, batches[1].wholes, batches[2], inside);
        });
        return count;
    }

    private static boolean isIndex(Column column) {
        return column.kind() == Column.Kind.WHOLE || column.kind() == Column.Kind.UNSIGNED;
    }

    private static boolean isInside(long[] places, long side, int count) {
        long signs = 0;
        for (int at = 0; at < count; at++) {
            signs |= places[at] | (side - 1 - places[at]);
        }
        return signs >= 0;
    }

    private int withoutPadding(Batch[] batches, int size) {
        int kept = 0;
        for (int at = 0; at < size; at++) {
            long row = batches[0].wholes[at];
            long column = batches[1].wholes[at];
            if (row >= 0 && row < rows && column >= 0 && column < columns) {
                for (Batch batch : batches) {
                    batch.set(kept, batch, at);
                }
                kept++;
            } else if (!padded) {
                throw new BadLine("the entry at " + row + ", " + column + " is outside the declared shape of "
                        + Words.number(rows) + " x " + Words.number(columns));
            }
        }
        return kept;
    }

    /** A function of each value of a column, for each of so many steps. */
    private record Repeated(Column base, long steps, LongBinaryOperator function) implements Column {
        @Override
        public Kind kind() {
            return base.kind();
        }

        @Override
        public long size() {
            return base.size() * steps;
        }

        @Override
        public Cursor open() throws IOException {
            Cursor cursor = base.open();
            Batch one = new Batch(base.kind(), 1);
            return new Cursor() {
                private long step;

                @Override
                public void read(Batch into, int count) throws IOException {
                    for (int at = 0; at < count; at++, step = (step + 1) % steps) {
                        if (step == 0) {
                            cursor.read(one, 1);
                        }
                        into.wholes[at] = function.applyAsLong(one.wholes[0], step);
                    }
                }

                @Override
                public void close() throws IOException {
                    cursor.close();
                }
            };
        }
    }
}
