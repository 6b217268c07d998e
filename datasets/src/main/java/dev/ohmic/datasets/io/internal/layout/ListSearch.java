package dev.ohmic.datasets.io.internal.layout;

import dev.ohmic.datasets.io.TextOptions;
import dev.ohmic.datasets.io.internal.text.Numbers;
import dev.ohmic.datasets.io.internal.text.Preview;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;

/** Knows the lists that are not an edge to a row: SIF, neighbours by vertex, and sources and targets in two rows. */
final class ListSearch {
    /** With fewer cells, two rows are as likely two edges. */
    private static final int LEAST_EDGES = 5;

    /** No adjacency table is as wide, so a few such lines need not all be in view. */
    private static final int WIDER_THAN_ANY_TABLE = 100_000;

    private ListSearch() {}

    static boolean isEdgeIndex(Preview preview) {
        List<Preview.Row> rows = preview.rows();
        if (rows.isEmpty() || rows.size() > 3 || rows.get(0).width() < LEAST_EDGES) {
            return false;
        }
        int width = rows.get(0).width();
        Numbers numbers = new Numbers(TextOptions.defaults());
        boolean ends = preview.isWhole() ? rows.size() > 1 : width > WIDER_THAN_ANY_TABLE;
        for (int at = 0; at < rows.size() && ends; at++) {
            ends = rows.get(at).width() == width;
            for (int column = 0; column < Math.min(width, 1000) && ends; column++) {
                double number = numbers.parse(rows.get(at).cell(column));
                ends = at == 2 ? Double.isFinite(number) : number >= 0 && number % 1 == 0;
            }
        }
        // Edges with times or other measures have a column whose numbers dwarf all labels.
        return ends
                && !(rows.size() > 1 && width < 10 && IntStream.range(2, width).anyMatch(new Sample(rows)::isTime));
    }

    /** Whether the first and the third column share labels, and the second holds other words. */
    static boolean isSif(Preview preview) {
        Sample sample = new Sample(preview.rows());
        return sample.size() > 1
                && preview.usualWidth() != 2
                && !preview.dialect().dictionaries()
                && !sample.isNumeric(1)
                && !sample.isNumeric(2)
                && sample.rows().stream().noneMatch(row -> row.width() == 2)
                && sample.shared(0, 2) > 0
                && sample.shared(0, 1) + sample.shared(1, 2) == 0
                && !hasOtherFourthColumn(sample)
                && !hasHeader(preview);
    }

    /** In SIF it would hold more targets, and not a weight, a remark or a full stop on every line. */
    private static boolean hasOtherFourthColumn(Sample sample) {
        return sample.rows().stream().allMatch(row -> row.width() > 3)
                && sample.shared(0, 3) + sample.shared(2, 3) == 0
                && (sample.isNumeric(3) || sample.values(3).size() == 1);
    }

    /** Whether each row starts with a vertex and a colon. */
    static boolean isMarkedByColons(Preview preview) {
        return preview.rows().size() > 1
                && preview.rows().stream()
                        .allMatch(row -> row.cell(0).length() > 1
                                && row.cell(0).endsWith(":")
                                && !row.quoted().get(0)
                                && !row.cell(1).endsWith(":"));
    }

    /** Whether the first row is the header 0,1,2,... that pandas puts above the rows of an edge index. */
    static boolean numbersColumns(Preview preview) {
        List<Preview.Row> rows = preview.rows();
        return rows.size() > 2
                && preview.separator().isCsv()
                && IntStream.range(0, rows.get(0).width())
                        .allMatch(column -> Numbers.plainInteger(rows.get(0).cell(column)) == column)
                && rows.get(2).cells().stream().allMatch(cell -> Numbers.plainInteger(cell) >= 0);
    }

    /** Under a header, such rows are an edge list whose names choose the ends. */
    private static boolean hasHeader(Preview preview) {
        List<String> first = preview.rows().get(0).cells();
        return ColumnNames.ends(first) != null || PairedNames.areNames(first, preview.rows());
    }

    /** Whether the comments are those that NetworkX writes above an adjacency list. */
    static boolean isFromNetworkX(Preview preview) {
        List<String> comments = preview.comments();
        return comments.size() == 3 && comments.get(1).startsWith("# GMT ");
    }

    /** Whether rows of many lengths each start with a vertex of their own, which the other rows name in turn. */
    static boolean isRagged(Preview preview) {
        Set<Integer> widths = new HashSet<>();
        for (Preview.Row row : preview.rows()) {
            widths.add(row.count());
        }
        return widths.size() > 2 && preview.rows().size() > 3 && namesVertices(preview);
    }

    /** Whether this is a table of nearest neighbours, with each vertex first in its own row. */
    static boolean isNeighbourTable(Preview preview) {
        int width = preview.usualWidth();
        if (width < (preview.isWhole() && preview.rows().size() < 100 ? 4 : 5)
                || preview.rows().size() <= width) {
            return false;
        }
        Sample sample = Sample.of(preview.rows().stream()
                .map(row ->
                        row.cells().stream().map(Numbers::withoutZeroFraction).toList())
                .toList());
        return sample.countsUp(0)
                && Numbers.plainInteger(sample.rows().get(0).cell(0)) <= 1
                && sample.rows().stream()
                        .allMatch(row -> row.width() == width
                                && Set.copyOf(row.cells()).size() == width
                                && row.cells().stream().allMatch(cell -> Numbers.plainInteger(cell) >= 0))
                && IntStream.range(1, width).noneMatch(sample::isTime)
                && namesVertices(preview);
    }

    private static boolean namesVertices(Preview preview) {
        Set<String> firsts = new HashSet<>();
        List<String> others = new ArrayList<>();
        for (Preview.Row row : preview.rows()) {
            if (!firsts.add(row.cell(0).replaceFirst(":$", ""))) {
                return false;
            }
            others.addAll(row.cells().subList(1, row.width()));
        }
        long known = others.stream().filter(firsts::contains).count();
        boolean allInView = preview.isWhole() && firsts.size() < 100;
        return allInView
                ? 4 * known >= 3L * others.size()
                : known > 0 || others.stream().allMatch(cell -> Numbers.plainInteger(cell) >= 0);
    }
}
