package dev.ohmic.datasets.io.internal.format;

import dev.ohmic.datasets.io.internal.layout.Margins;
import dev.ohmic.datasets.io.internal.layout.TableShape;
import dev.ohmic.datasets.io.internal.rows.Findings;
import dev.ohmic.datasets.io.internal.rows.RowCollector;
import dev.ohmic.datasets.io.internal.text.BadLine;
import dev.ohmic.datasets.io.internal.text.Cells;
import dev.ohmic.datasets.io.internal.text.Numbers;
import dev.ohmic.datasets.io.internal.text.Records;
import dev.ohmic.datasets.io.internal.text.TextSource;
import dev.ohmic.datasets.io.internal.text.Words;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A table with a weight to a cell: an adjacency table, a cross table or a table of two modes. */
final class AdjacencyParser {

    private final TableShape shape;
    private final RowCollector rows;
    private final Findings findings;
    private final int first;
    private final boolean square;

    /** The name of each column's vertex, where the columns of a square table have names. */
    private final List<String> names;

    private final Map<String, Integer> columnOfName = new HashMap<>();
    private final Set<String> rowNames = new HashSet<>();

    private AdjacencyParser(TableShape shape, RowCollector rows) {
        this.shape = shape;
        this.rows = rows;
        findings = rows.findings();
        first = shape.namedRows() ? 1 : 0;
        square = shape.kind() != TableShape.Kind.CROSSED && shape.kind() != TableShape.Kind.TWO_MODES;
        names = new ArrayList<>(shape.kind() == TableShape.Kind.BY_ROW_NAMES ? List.of() : shape.names());
    }

    static void parse(TextSource source, TableShape shape, RowCollector rows) throws IOException {
        Findings findings = rows.findings();
        findings.header = !shape.names().isEmpty();
        findings.separator = shape.separator();
        findings.weighted = !rows.settings().unweighted;
        findings.bipartite = shape.kind() == TableShape.Kind.TWO_MODES;
        if (findings.bipartite) {
            findings.notes.add("bipartite: rows have the prefix L: and columns R:");
        }
        new AdjacencyParser(shape, rows).readRows(source);
    }

    private void readRows(TextSource source) throws IOException {
        int size = shape.size();
        int[] columnIds = nameColumns();
        Records records = new Records(source, shape.separator());
        Cells cells = records.cells();
        Numbers numbers = new Numbers(source.options());
        Numbers marks = new Numbers(source.options());
        int width = size + first + (shape.margin() < 0 ? 0 : 1);
        double[] sums = new double[size];
        double[] margin = null;
        int row = 0;
        while (records.nextRow()) {
            boolean isMargin = first == 1 && margin == null && isMargin(cells.label(0));
            if ((square && row == size && !isMargin) || cells.filled() > width || cells.count() < width) {
                throw notSquare(square && row == size ? "more rows" : "a row of " + (cells.filled() - first));
            }
            if (isMargin) {
                margin = IntStream.range(0, size)
                        .mapToDouble(column -> numbers.parse(cells, cellOf(column)))
                        .toArray();
                continue;
            }
            int id = rowId(first == 0 ? "" : cells.label(0), row++);
            for (int column = 0; column < size; column++) {
                int cell = cellOf(column);
                double value = numbers.parse(cells, cell);
                // A cross table leaves empty the pairs that it never saw, and a diagonal may hold any mark for none.
                if (Double.isFinite(value)
                        || !(id == columnIds[column] ? isNoLoop(cells.text(cell)) : !square && cells.isEmpty(cell))) {
                    value = Double.isNaN(value) ? otherValue(cells.text(cell), cell, numbers) : value;
                    add(rows, id, columnIds[column], value);
                    sums[column] += value;
                }
            }
            marks.absorb(numbers, records);
        }
        reportMargins(margin, sums);
        if (square && row < size) {
            throw notSquare(Words.count(row, "row"));
        }
        marks.settle(source, shape.separator(), findings.notes, findings.warnings);
        findings.commentLines = records.comments();
    }

    /** Among arcs a loop counts, so a number that could not be read is a fault there. */
    private boolean isNoLoop(String text) {
        return !rows.settings().directed || text.chars().noneMatch(Character::isDigit);
    }

    private int cellOf(int column) {
        return first + column + (shape.margin() >= 0 && first + column >= shape.margin() ? 1 : 0);
    }

    private boolean isMargin(String rowName) {
        return (Margins.isName(rowName) || (shape.margin() >= 0 && rowName.equals(shape.marginName())))
                && !shape.names().isEmpty()
                && !shape.names().contains(rowName);
    }

    private void reportMargins(double @Nullable [] marginRow, double[] sums) {
        if (marginRow != null
                && !IntStream.range(0, sums.length).allMatch(at -> Margins.isSum(marginRow[at], sums[at]))) {
            throw new BadLine(
                    "a row is named like a total, but does not sum up the others; remove it, or if it is a vertex rename it");
        }
        if (marginRow != null || shape.margin() >= 0) {
            findings.notes.add("left out the table's margins, which only sum up the rest");
        }
    }

    /** No flag supplies a weight that a table lacks, so the advice differs from that for an edge list. */
    private double otherValue(String text, int cell, Numbers numbers) {
        double value = Double.isNaN(Numbers.truth(text)) ? numbers.parseValue(text) : Numbers.truth(text);
        if (Double.isNaN(value)) {
            throw new BadLine("the weight in column " + (cell + 1) + " is "
                    + (text.isBlank() ? "missing" : Words.quote(text) + ", which is not a number")
                    + "; write 0 where there is no edge");
        }
        return value;
    }

    private int[] nameColumns() {
        for (String name : names) {
            if (columnOfName.put(name, columnOfName.size()) != null) {
                throw twice(name);
            }
        }
        if (shape.kind() == TableShape.Kind.BY_ROW_NAMES && rows.settings().vertices != null) {
            throw new BadLine("this adjacency table needs the names of its vertices in a header too");
        } else if (square && (findings.header || shape.namedRows())) {
            rows.index()
                    .nameNumbers(number -> number < names.size() ? names.get((int) number) : "column " + (number + 2));
        }
        int[] ids = new int[shape.size()];
        for (int column = 0; column < ids.length; column++) {
            ids[column] =
                    square ? rows.index().id(column) : id("R:", findings.header ? names.get(column) : "" + column);
        }
        return ids;
    }

    private int id(String side, String name) {
        if (name.isEmpty()) {
            throw new BadLine("a row or a column of the table has no name");
        } else if (Margins.isName(name)) {
            findings.warnings.add(Words.quote(name) + " was read as a vertex; remove it if it only sums up the others");
        }
        return rows.index().id(findings.bipartite ? side + name : name);
    }

    private int rowId(String name, int row) {
        if (first == 1 && !rowNames.add(name)) {
            throw twice(name);
        } else if (!square) {
            return id("L:", first == 1 ? name : "" + row);
        } else if (shape.kind() == TableShape.Kind.BY_ROW_NAMES) {
            names.add(name);
        } else if (shape.kind() == TableShape.Kind.BY_COLUMN_NAMES && first == 1) {
            Integer column = columnOfName.get(name);
            if (column == null) {
                throw new BadLine("row " + Words.quote(name) + " stands where the header has "
                        + Words.quote(names.get(row)) + ", and no column has its name");
            }
            return rows.index().id((long) column);
        }
        return rows.index().id(row);
    }

    private static BadLine twice(String name) {
        return new BadLine("two vertices of the adjacency table have the name " + Words.quote(name));
    }

    private BadLine notSquare(String found) {
        return new BadLine((square ? "an adjacency table must be square, but this has " : "the table has ")
                + shape.size() + " columns and " + found + "; if it is an edge list, give --format edges"
                + (square && !found.startsWith("a row")
                        ? ", if rows and columns are different vertices, --bipartite"
                        : "")
                + (shape.namedRows() ? "" : ", and if each row is a vertex and its neighbours, --format adjlist"));
    }

    /** In a table a zero is no edge, and not an edge that was dropped. */
    static void addCell(RowCollector rows, long row, long column, double value) {
        if (value != 0) {
            add(rows, rows.index().id(row), rows.index().id(column), value);
        }
    }

    private static void add(RowCollector rows, int source, int target, double value) {
        if (value != 0 && rows.findings().weighted) {
            rows.add(source, target, value);
        } else if (value != 0) {
            rows.add(source, target);
        }
    }
}
