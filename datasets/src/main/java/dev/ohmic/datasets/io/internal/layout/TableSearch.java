package dev.ohmic.datasets.io.internal.layout;

import dev.ohmic.datasets.io.GraphFormat;
import dev.ohmic.datasets.io.internal.rows.ReadSettings;
import dev.ohmic.datasets.io.internal.text.BadLine;
import dev.ohmic.datasets.io.internal.text.Cells;
import dev.ohmic.datasets.io.internal.text.HeaderSearch;
import dev.ohmic.datasets.io.internal.text.Numbers;
import dev.ohmic.datasets.io.internal.text.Preview;
import dev.ohmic.datasets.io.internal.text.Remarks;
import dev.ohmic.datasets.io.internal.text.Words;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Decides whether rows are those of a table with a weight to a cell, and how its rows and columns become vertices. */
final class TableSearch {
    /** With fewer columns, a block of numbers is as likely an edge list. */
    private static final int LEAST_COLUMNS = 5;

    private static final String OR_EDGES = "; if it is an edge list, give --format edges";

    private final Preview preview;
    private final ReadSettings settings;
    private final Remarks remarks;

    /** The rows below any title, without their margins. */
    private final List<Preview.Row> rows;

    private final int titles;
    private final int margin;
    private String marginName = "";
    private List<String> headerCells = List.of();

    TableSearch(Preview preview, ReadSettings settings, Remarks remarks) {
        this.preview = preview;
        this.settings = settings;
        this.remarks = remarks;
        List<Preview.Row> all = preview.rows();
        int width = preview.usualWidth();
        int first = 0;
        while (first < all.size() / 2
                && Math.abs(all.get(first).width() - width) > 1
                && !isNumbers(all.get(first), 0)) {
            first++;
        }
        titles = first;
        List<Preview.Row> below = all.subList(first, all.size());
        margin = below.size() < 3 ? -1 : Margins.column(below.get(0), below.subList(1, below.size()));
        rows = withoutMargins(below);
    }

    /** A row with a margin's name is kept only if a column has that name too. The parser checks its sums. */
    private List<Preview.Row> withoutMargins(List<Preview.Row> all) {
        List<Preview.Row> inner = new ArrayList<>();
        for (Preview.Row row : all) {
            List<String> cells = new ArrayList<>(row.cells());
            int place = inner.isEmpty() && margin >= 0 ? margin - (all.get(1).width() - row.width()) : margin;
            String removed = place >= 0 && place < cells.size() ? cells.remove(place) : "";
            if (inner.isEmpty()) {
                marginName = removed;
                headerCells = cells;
            }
            if (inner.isEmpty() || !isMargin(row.cell(0))) {
                inner.add(new Preview.Row(
                        row.line(), row.nextLine(), cells, row.count() - (margin < 0 ? 0 : 1), row.quoted()));
            }
        }
        return inner;
    }

    private boolean isMargin(String rowName) {
        return (Margins.isName(rowName) || (margin >= 0 && rowName.equals(marginName)))
                && !headerCells.contains(rowName);
    }

    /** The layout, or null if the rows look like no such table and it is not insisted on. */
    @Nullable
    GraphLayout search(boolean insist) {
        if (rows.isEmpty() && insist) {
            throw new BadLine("there is no row in it");
        } else if (rows.size() < 2 && !insist) {
            return null;
        }
        Boolean told = settings.text.header().orElse(null);
        TableShape shape = rows.size() < 2 || Boolean.FALSE.equals(told) ? null : namedOnBothSides(insist);
        if (shape == null && (insist || isBlock() || isIncidence())) {
            shape = block(told);
        }
        if (shape == null) {
            return null;
        }
        HeaderSearch.Layout top = new HeaderSearch.Layout(
                shape.names().isEmpty() ? null : rows.get(0), preview.rows().subList(0, titles), null);
        top.remark(remarks.notes, remarks.warnings);
        return new GraphLayout(GraphFormat.ADJACENCY, shape, top.firstLine(), Sample.EMPTY, remarks);
    }

    /** Whether this is a symmetric block too small to be taken for a table unasked. */
    boolean isSmallSquare() {
        boolean square = rows.size() > 2 && rows.size() < LEAST_COLUMNS;
        for (int i = 0; i < rows.size() && square; i++) {
            square = rows.get(i).width() == rows.size() && isNumbers(rows.get(i), 0);
        }
        return square && isSymmetric(rows, 0);
    }

    private static boolean isSymmetric(List<Preview.Row> body, int first) {
        boolean symmetric = true;
        for (int i = 0; i < body.size(); i++) {
            for (int j = 0; j < i; j++) {
                symmetric &= body.get(i).cell(first + j).equals(body.get(j).cell(first + i))
                        && body.get(i).cell(first + i).equals(body.get(j).cell(first + j));
            }
        }
        return symmetric;
    }

    private static boolean isNumbers(Preview.Row row, int from) {
        for (int column = from; column < Math.min(row.width(), 50); column++) {
            String cell = row.cell(column);
            if (!Numbers.isNumber(cell)
                    && Double.isNaN(Numbers.truth(cell))
                    && !(column > 0 && Numbers.isMissing(cell))) {
                return false;
            }
        }
        return true;
    }

    private TableShape shape(TableShape.Kind kind, List<String> names, boolean namedRows, int size, String reason) {
        remarks.evidence.add("a table of weights: " + reason);
        return new TableShape(
                preview.separator(),
                settings.bipartite ? TableShape.Kind.TWO_MODES : kind,
                names,
                namedRows,
                size,
                namedRows ? margin : -1,
                marginName);
    }

    private @Nullable TableShape namedOnBothSides(boolean insist) {
        Preview.Row header = rows.get(0);
        List<Preview.Row> body = rows.subList(1, rows.size());
        // A separator at the end of every line adds no column.
        int size = body.get(0).count() - 1 - (header.count() - header.width());
        int corner = header.width() - size;
        boolean clear = corner == 0
                ? !isNumbers(header, 0)
                : corner == 1 && (header.cell(0).isEmpty() || (size > 2 && !Numbers.isNumber(header.cell(0))));
        if (!clear || size < 2 || isFirstOfNamedRows(size)) {
            return null;
        }
        List<String> names = header.cells().subList(corner, header.width());
        List<String> side = body.stream().map(row -> row.cell(0)).toList();
        boolean numbers = body.stream().allMatch(row -> isNumbers(row, 1));
        boolean distinct = Set.copyOf(side).size() == side.size() && !side.contains("");
        boolean enough = body.size() <= size && body.size() >= Math.min(size, 3);
        boolean inOrder = enough && side.equals(names.subList(0, side.size()));
        boolean shuffled = distinct && Set.copyOf(names).containsAll(side) && hasRows(size);
        boolean speltAlike = enough && areSpeltAlike(names, side);
        // With a fault further on, a file that starts alike is still no edge list, and the parser will name the fault.
        boolean faulty = header.cell(0).isEmpty() && startsAlike(names, side) && !speltAlike && !isCrossed(names, side);
        if (faulty || (inOrder && !Numbers.isNumber(side.get(0))) || (numbers && (inOrder || shuffled))) {
            return shape(
                    TableShape.Kind.BY_COLUMN_NAMES, names, true, size, "its rows and columns have the same names");
        } else if (!distinct || !(numbers || (header.cell(0).isEmpty() && hasStrayCells(body, size)))) {
            return null;
        } else if (speltAlike) {
            return shape(
                    TableShape.Kind.BY_ROW_NAMES,
                    names,
                    true,
                    size,
                    "its columns have its rows' names, as R spells them");
        }
        return insist || !namesEdges(header.cells()) ? withOtherNames(names, body, insist) : null;
    }

    /** Without a header, the first row's weights stand where the names of columns would. */
    private boolean isFirstOfNamedRows(int size) {
        Preview.Row first = rows.get(0);
        return first.width() == size + 1
                && size >= LEAST_COLUMNS
                && !first.cell(0).isEmpty()
                && isNumbers(first, 1)
                && (Set.copyOf(first.cells()).size() <= size || (rows.size() == size && isSymmetric(rows, 1)));
    }

    /** Whether each row starts with its name, or with its number as in a symmetric frame from pandas without its header. */
    private boolean hasNamedRows(Preview.Row row) {
        int size = row.width() - 1;
        return !isNumbers(row, 0)
                || (rows.size() == Math.min(size, Preview.MOST_ROWS)
                        && size >= LEAST_COLUMNS
                        && new Sample(rows).countsUp(0)
                        && isSymmetric(rows, 1));
    }

    /** A few cells that are no numbers are faults for the parser to name, and make no edge list of a table. */
    private static boolean hasStrayCells(List<Preview.Row> body, int size) {
        Sample sample = new Sample(body);
        return !sample.isNumeric(0)
                && IntStream.rangeClosed(1, Math.min(size, 50)).allMatch(sample::isNumeric);
    }

    private static boolean startsAlike(List<String> names, List<String> side) {
        return side.size() > 1
                && !Numbers.isNumber(names.get(0))
                && names.get(0).equalsIgnoreCase(side.get(0))
                && names.get(1).equalsIgnoreCase(side.get(1));
    }

    /** In a cross table some vertices may only send and others only receive. A cut file or a row of sums looks so too. */
    private static boolean isCrossed(List<String> names, List<String> side) {
        int shared = Math.min(names.size(), side.size());
        return side.subList(0, shared).stream().anyMatch(name -> names.stream().noneMatch(name::equalsIgnoreCase));
    }

    private static boolean namesEdges(List<String> names) {
        return ColumnNames.ends(names) != null
                || ColumnNames.weight(names) >= 0
                || ColumnNames.areKeptRows(names)
                || (names.size() < 10 && PairedNames.find(names, Sample.EMPTY) != null);
    }

    /** R puts an X before a digit, and a point in place of any other sign. */
    private static boolean areSpeltAlike(List<String> names, List<String> side) {
        boolean alike = side.size() <= names.size();
        for (int at = 0; at < side.size() && alike; at++) {
            String name = names.get(at).replaceAll("[^\\p{L}\\d]", "");
            String row = side.get(at).replaceAll("[^\\p{L}\\d]", "");
            alike = name.equals(row) || name.equals("X" + row);
        }
        return alike;
    }

    /** Whether the names only number the columns, as V1, V2 and so on do. */
    private static boolean areGeneric(List<String> names) {
        for (String prefix : List.of("", "V", "X", "Var", "col", "Column", "Column ", "column_", "[,")) {
            for (int first = 0; first < 2; first++) {
                int at = 0;
                while (at < names.size() && names.get(at).replace("]", "").equals(prefix + (first + at))) {
                    at++;
                }
                if (at == names.size()) {
                    return true;
                }
            }
        }
        return false;
    }

    private @Nullable TableShape withOtherNames(List<String> names, List<Preview.Row> body, boolean insist) {
        int size = names.size();
        Sample sample = new Sample(body);
        boolean numberedRows =
                sample.countsUp(0) && Numbers.plainInteger(body.get(0).cell(0)) <= 1;
        boolean generic = areGeneric(names);
        boolean square = hasRows(size);
        boolean symmetric = body.size() <= size && isSymmetric(body, 1);
        boolean wide = insist || size >= LEAST_COLUMNS;
        if (square && (generic || numberedRows) && (wide || (size > 2 && (symmetric || !numberedRows)))) {
            if (!symmetric && !(generic && numberedRows) && !insist) {
                remarks.warnings.add("took the rows and the columns of this square table for the same vertices, in one"
                        + " order; if they are different ones, give --bipartite");
            }
            return generic
                    ? shape(
                            TableShape.Kind.BY_ROW_NAMES,
                            names,
                            true,
                            size,
                            "it is square, and its columns are only numbered")
                    : shape(
                            TableShape.Kind.IN_COLUMN_ORDER,
                            names,
                            true,
                            size,
                            "it is square, and its rows are only numbered");
        } else if (!wide
                && sample.isNumeric(0)
                && (numberedRows || !rows.get(0).cell(0).isEmpty())) {
            return null;
        } else if (!insist && sample.isNumeric(0) && !rows.get(0).cell(0).isEmpty() && sample.shared(0, 1) > 0) {
            return null;
        }
        long shared =
                sample.values(0).stream().filter(Set.copyOf(names)::contains).count();
        if (!numberedRows && !generic && 2 * shared >= Math.min(size, body.size())) {
            remarks.warnings.add("the rows and the columns share only some names; took equal names for one vertex, and"
                    + " --bipartite keeps them apart");
            return shape(TableShape.Kind.CROSSED, names, true, size, "its rows and columns share names");
        } else if (!settings.bipartite) {
            remarks.warnings.add(
                    "the rows and the columns have different names, so they were read as the two sides of a"
                            + " bipartite graph" + (insist ? "" : OR_EDGES));
        }
        return shape(TableShape.Kind.TWO_MODES, names, true, size, "its rows and columns have different names");
    }

    /** Whether there are this many rows below the header, or those out of view may make it so. */
    private boolean hasRows(int size) {
        int above = titles + 1;
        long count = countRows(above + size + 1L) - above;
        return count == size || (count < size && !preview.isWhole());
    }

    /** Whether this is a block of numbers with names on one side at most. */
    private boolean isBlock() {
        int width = rows.get(1).width();
        boolean named = hasNamedRows(rows.get(1));
        if (width < LEAST_COLUMNS
                || ColumnNames.ends(rows.get(0).cells()) != null
                || !isNumbers(rows.get(1), named ? 1 : 0)
                || !isNumbers(rows.get(rows.size() - 1), named ? 1 : 0)) {
            return false;
        }
        int size = named ? width - 1 : width;
        int skipped = titles + (isHeader(named) ? 1 : 0);
        long count = countRows(size + skipped + 1L) - skipped;
        // A wide block that is not square is no edge list either, and the parser will say what is wrong with it.
        return size >= LEAST_COLUMNS
                && (count == size || (count < size && !preview.isWhole()) || (size > 30 && !named));
    }

    /** Whether two sides were asked for, and the cells are all 0 or 1, which as ends would make just four vertices. */
    private boolean isIncidence() {
        return settings.bipartite
                && rows.size() > 4
                && rows.stream()
                        .skip(1)
                        .allMatch(row -> row.width() > 1 && Set.of("0", "1").containsAll(row.cells()));
    }

    private TableShape block(@Nullable Boolean told) {
        Preview.Row second = rows.get(Math.min(1, rows.size() - 1));
        boolean named = hasNamedRows(second) || rows.get(0).cell(0).isEmpty();
        int size = second.width() - (named ? 1 : 0);
        List<String> top = (told != null ? told : isHeader(named)) ? rows.get(0).cells() : List.of();
        List<String> names = top.subList(Math.max(0, top.size() - size), top.size());
        if (!top.isEmpty() && names.size() != size) {
            throw new BadLine(
                    "the header names " + Words.count(names.size(), "vertex") + ", but the rows have " + size);
        }
        TableShape.Kind kind =
                named && names.isEmpty() ? TableShape.Kind.BY_ROW_NAMES : TableShape.Kind.BY_COLUMN_NAMES;
        return shape(kind, names, named, size, "it is a block of numbers, " + size + " wide");
    }

    private boolean isHeader(boolean named) {
        Preview.Row first = rows.get(0);
        if (!isNumbers(first, named ? 1 : 0) || first.cell(0).isEmpty()) {
            return true;
        }
        long start = Numbers.plainInteger(first.cell(0));
        boolean counts = start == 0 || start == 1;
        for (int column = 1; column < first.width() && counts; column++) {
            counts = Numbers.plainInteger(first.cell(column)) == start + column;
        }
        return counts && (!preview.isWhole() || countRows(first.width() + 1L) > first.width());
    }

    private long countRows(long enough) {
        Cells cells = preview.cells();
        long count = 0;
        while (cells.hasMore() && count < enough) {
            Cells.Kind kind = cells.next();
            if (kind == Cells.Kind.UNFINISHED) {
                break;
            }
            count += kind == Cells.Kind.ROW && (count <= titles || !isMargin(cells.label(0))) ? 1 : 0;
        }
        return count;
    }
}
