package dev.ohmic.datasets.io.internal.layout;

import dev.ohmic.datasets.io.internal.rows.ReadSettings;
import dev.ohmic.datasets.io.internal.text.HeaderSearch;
import dev.ohmic.datasets.io.internal.text.Numbers;
import dev.ohmic.datasets.io.internal.text.Preview;
import dev.ohmic.datasets.io.internal.text.Remarks;
import dev.ohmic.datasets.io.internal.text.Separator;
import dev.ohmic.datasets.io.internal.text.Words;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The top of an edge list: its titles, the names of its columns, and the first rows of data.
 *
 * @param names none without a header
 * @param row the cells of the header, unless it is absent or in a comment
 * @param firstLine the line below the titles and the header, or 0 if there are none
 */
record EdgeHeader(List<String> names, List<String> row, int width, long firstLine, Sample sample) {
    static EdgeHeader find(Preview preview, ReadSettings settings, Remarks remarks) {
        Boolean told = preview.dialect().dictionaries()
                ? Boolean.FALSE
                : settings.text.header().orElse(null);
        List<String> comment = Boolean.FALSE.equals(told) ? List.of() : namesInComment(preview, settings);
        // The comment that our own writer puts above a doubtful first row settles it.
        boolean ours = isOurs(preview) && !comment.isEmpty();
        HeaderSearch.Layout top = ours || Boolean.FALSE.equals(told) ? null : withNumberedName(preview, remarks);
        if (top == null) {
            top = HeaderSearch.find(
                    preview, ours ? Boolean.FALSE : told, 2, cells -> areNames(cells, preview, settings));
        }
        top.remark(remarks.notes, remarks.warnings);
        Preview.Row header = top.header();
        Preview.Row first = top.firstData();
        List<Preview.Row> rows = preview.rows();
        Sample sample = new Sample(rows.subList(top.titles().size() + (header == null ? 0 : 1), rows.size()));
        // Empty cells at the end of the first row are missing values if the other rows fill them.
        int width = first == null ? 2 : Math.max(first.width(), Math.min(first.count(), preview.usualWidth()));
        if (header == null) {
            remarks.evidence.add(
                    comment.isEmpty()
                            ? "no header: "
                                    + (told != null
                                            ? "as asked or as NetworkX writes"
                                            : "the first row is like the others")
                            : "header in a comment: it names as many columns as the rows have");
            return new EdgeHeader(comment, List.of(), Math.max(width, comment.size()), top.firstLine(), sample);
        }
        List<String> names = new ArrayList<>(header.cells());
        // R numbers its rows from 1, under no name.
        if (first != null
                && names.size() == width - 1
                && preview.usualWidth() == width
                && header.count() < first.count()
                && width > 2
                && first.cell(0).equals("1")) {
            names.add(0, "");
        }
        while (names.size() < Math.min(width, header.count())) {
            names.add("");
        }
        remarks.evidence.add("header on line " + header.line() + ": "
                + (told != null ? "as asked" : "its cells are names, unlike those below"));
        remarks.skipped(preview.comments().size(), "comment line");
        List<Preview.Row> data = new ArrayList<>(sample.rows());
        data.removeIf(other -> other.cells().equals(header.cells()));
        return new EdgeHeader(
                names, List.copyOf(header.cells()), Math.max(names.size(), 2), top.firstLine(), new Sample(data));
    }

    static boolean isOurs(Preview preview) {
        List<String> comments = preview.comments();
        return comments.size() == 1 && comments.get(0).matches("# source\ttarget(\tweight)?");
    }

    private static boolean areNames(List<String> cells, Preview preview, ReadSettings settings) {
        for (String wanted : Arrays.asList(settings.sourceColumn, settings.targetColumn, settings.weightColumn)) {
            String first = wanted == null || cells.contains(wanted) ? wanted : wanted.split(",", 2)[0];
            if (first != null && Numbers.plainInteger(first) < 0 && Words.column(first, cells, 0) >= 0) {
                return true;
            }
        }
        // Most rows are numbers, and need no more thought.
        return !Numbers.isNumber(cells.get(0))
                && (ColumnNames.ends(cells) != null
                        || ColumnNames.areKeptRows(cells)
                        || PairedNames.areNames(cells, preview.rows())
                        || ((preview.separator().isCsv() || settings.memberships) && standsApart(cells, preview)));
    }

    /** Whether no cell of the first row comes again, and one of them is spelt unlike all those below it. */
    private static boolean standsApart(List<String> cells, Preview preview) {
        List<Preview.Row> rows = preview.rows();
        if (rows.size() < 4
                || cells.size() != preview.usualWidth()
                || !rows.get(0).cells().equals(cells)
                || cells.stream().anyMatch(Numbers::isNumber)) {
            return false;
        }
        Sample below = new Sample(rows.subList(1, rows.size()));
        return Collections.disjoint(cells, below.values(0, 1))
                && IntStream.range(0, Math.min(2, cells.size())).anyMatch(column -> {
                    Set<Integer> styles = below.values(column).stream()
                            .map(EdgeHeader::styleOf)
                            .collect(Collectors.toSet());
                    return styles.size() == 1 && !styles.contains(styleOf(cells.get(column)));
                });
    }

    /** Tells cells apart by whether they start with a capital, and whether they hold a digit. */
    private static int styleOf(String cell) {
        return (cell.matches("(?s)\\p{Lu}.*") ? 1 : 0) + (cell.matches("(?s).*\\d.*") ? 2 : 0);
    }

    /** The last comment above the rows that names their columns, as those of SNAP, BioGRID and NumPy do. */
    private static List<String> namesInComment(Preview preview, ReadSettings settings) {
        List<String> comments = preview.comments();
        Preview.Row first = preview.rows().isEmpty() ? null : preview.rows().get(0);
        for (int at = comments.size() - 1; at >= Math.max(0, comments.size() - 5); at--) {
            List<String> cells = preview.cellsOf(comments.get(at));
            boolean fits =
                    first == null ? cells.size() == 2 : cells.size() == first.width() || cells.size() == first.count();
            // Tabs seldom stand in a sentence, nor does a separator between three single words.
            boolean split = preview.separator() != Separator.BLANKS
                    && comments.get(at).indexOf(preview.separator().character()) > 1
                    && cells.size() > 2
                    && (preview.separator() == Separator.TAB || cells.stream().noneMatch(cell -> cell.contains(" ")))
                    && cells.stream().noneMatch(Numbers::isNumber);
            if (fits && (split || areNames(cells, preview, settings))) {
                return cells;
            }
        }
        return List.of();
    }

    /** The header of a table from pandas, which numbers the columns that have no name: "source,target,0" or "0,1,2". */
    private static HeaderSearch.@Nullable Layout withNumberedName(Preview preview, Remarks remarks) {
        List<Preview.Row> rows = preview.rows();
        int at = 0;
        while (at < rows.size() / 2 && rows.get(at).width() != preview.usualWidth()) {
            at++;
        }
        if (at >= rows.size() - 1
                || (rows.get(at).width() < 3 && !preview.separator().isCsv())) {
            return null;
        }
        Preview.Row row = rows.get(at);
        Sample below = new Sample(rows.subList(at + 1, rows.size()));
        List<String> names = row.cells().subList(0, row.width() - 1);
        String last = row.cell(row.width() - 1);
        boolean csv = preview.separator().isCsv();
        boolean header = false;
        if (csv && row.cells().equals(List.of("0", "1", "2", "3").subList(0, Math.min(4, row.width())))) {
            header = row.width() > 1 && !below.isNumeric(0) && !below.isNumeric(1);
            if (!header && isOddEdge(row, below)) {
                remarks.warnings.add("the first row, " + Words.list(row.cells())
                        + ", was read as an edge; if it numbers the columns, give --header");
            }
        } else if ((last.equals("0") || (csv && Numbers.isNumber(last)))
                && names.size() > 1
                && names.stream().noneMatch(Numbers::isNumber)
                && Collections.disjoint(names, labelsBelow(below, row))) {
            boolean known = ColumnNames.ends(names) != null
                    || (last.equals("0")
                            && (names.stream().allMatch(String::isEmpty) || PairedNames.areNames(names, below.rows())));
            header = known || (last.equals("0") && (csv || below.isNumeric(0)));
            if (header && !known) {
                remarks.warnings.add("took the first row, " + Words.list(row.cells())
                        + ", as a header; if it is an edge of weight 0, give --no-header");
            }
        }
        return header ? new HeaderSearch.Layout(row, rows.subList(0, at), rows.get(at + 1)) : null;
    }

    /** As an edge, "0,1,2" is odd if it alone has a whole weight, if its pair comes again, or if it touches no other. */
    private static boolean isOddEdge(Preview.Row row, Sample below) {
        Set<String> labels = below.values(0, 1);
        return (below.size() > 2 && !labels.contains("0") && !labels.contains("1") && !labels.contains("2"))
                || (row.width() > 2
                        && below.rows().stream().allMatch(other -> other.cell(2).contains(".")))
                || (row.width() > 2
                        && below.rows().get(0).cell(0).equals("0")
                        && below.rows().get(0).cell(1).equals("1"));
    }

    private static Set<String> labelsBelow(Sample below, Preview.Row header) {
        return new Sample(below.rows().stream()
                        .filter(row -> !row.cells().equals(header.cells()))
                        .toList())
                .values(0, 1);
    }
}
