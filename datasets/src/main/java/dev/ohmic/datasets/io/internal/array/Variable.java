package dev.ohmic.datasets.io.internal.array;

import dev.ohmic.datasets.io.internal.text.Words;
import java.util.List;

/** One named thing in a binary file. Its values are read only when asked for. */
public sealed interface Variable permits Variable.Dense, Variable.Frame, Variable.Unreadable, SparseMatrix {
    String name();

    /** Its kind and size, for a message. */
    String describe();

    /**
     * An array of at most two dimensions. One of fewer has one column.
     *
     * @param byColumn whether the values go down the first column first
     */
    record Dense(String name, long rows, long columns, boolean byColumn, Column values) implements Variable {
        public Column column(int column) {
            return columns == 1
                    ? values
                    : new StridedColumn(values, byColumn ? column * rows : column, byColumn ? 1 : columns, rows);
        }

        public Dense transposed() {
            return new Dense(name, columns, rows, !byColumn, values);
        }

        public boolean isVector() {
            return Math.min(rows, columns) == 1;
        }

        @Override
        public String describe() {
            return Words.number(rows) + " x " + Words.number(columns);
        }
    }

    /**
     * Named columns of one length.
     *
     * @param skipped the names of further columns whose values are of no kind that can be read, such as lists
     */
    record Frame(String name, List<String> names, List<Column> columns, long rows, List<String> skipped)
            implements Variable {
        @Override
        public String describe() {
            return Words.count(rows, "row");
        }
    }

    /** What is neither a graph nor a table, with a phrase that says what it is. */
    record Unreadable(String name, String describe) implements Variable {}
}
