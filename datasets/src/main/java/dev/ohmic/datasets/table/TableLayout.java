package dev.ohmic.datasets.table;

import dev.ohmic.datasets.io.internal.layout.ColumnNames;
import dev.ohmic.datasets.io.internal.text.BadLine;
import dev.ohmic.datasets.io.internal.text.HeaderSearch;
import dev.ohmic.datasets.io.internal.text.Numbers;
import dev.ohmic.datasets.io.internal.text.Preview;
import dev.ohmic.datasets.io.internal.text.Remarks;
import dev.ohmic.datasets.io.internal.text.Separator;
import dev.ohmic.datasets.io.internal.text.TextSource;
import dev.ohmic.datasets.io.internal.text.Words;
import java.io.IOException;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Finds a table's separator and header, and which of its columns hold numbers and which text. */
final class TableLayout {

    final Separator separator;
    boolean hasHeader;

    /** The cells of the header, which may come again where parts were joined. */
    List<String> headerRow = List.of();

    /** The columns of percentages, and those of truth values. */
    final BitSet percentages = new BitSet();

    final BitSet truths = new BitSet();

    private final ColumnChoice choice;
    private List<String> names = List.of();
    private @Nullable TableColumns columns;

    private final Preview preview;
    private final Remarks remarks;
    private List<Preview.Row> data = List.of();

    private TableLayout(Preview preview, ColumnChoice choice, Remarks remarks) {
        this.preview = preview;
        this.choice = choice;
        this.remarks = remarks;
        separator = preview.separator();
    }

    /** Consumes the lines above the data. */
    static TableLayout find(TextSource source, ColumnChoice choice, boolean keepsGaps, Remarks remarks)
            throws IOException {
        skipPreface(source, remarks);
        TableLayout layout = new TableLayout(Preview.of(source, 0), choice, remarks);
        layout.findHeader(source.options().header().orElse(null));
        layout.sortColumns(keepsGaps);
        return layout;
    }

    /** NIST's reference data sets say where their data starts, below pages of text and other tables. */
    private static void skipPreface(TextSource source, Remarks remarks) throws IOException {
        String start = source.start();
        if (start.startsWith("NIST/ITL StRD")) {
            Matcher place =
                    Pattern.compile("Data:?\\s+\\(lines\\s+(\\d{1,4})\\s+to").matcher(start);
            int lines = place.find() ? Integer.parseInt(place.group(1)) - 2 : 0;
            source.skipLines(lines);
            remarks.skipped(lines, "preface line");
        }
    }

    private void findHeader(@Nullable Boolean told) throws IOException {
        HeaderSearch.Layout layout = HeaderSearch.find(preview, told, 0, cells -> false);
        List<Preview.Row> rows = preview.rows();
        int titles = layout.titles().size();
        if (layout.header() == null && !Boolean.FALSE.equals(told)) {
            if (titles > 0 && isCaptioned(rows.get(titles - 1))) {
                layout = new HeaderSearch.Layout(rows.get(titles - 1), rows.subList(0, titles - 1), null);
            } else if (titles < rows.size() - 1 && isMostlyNames(rows.get(titles))) {
                layout = new HeaderSearch.Layout(rows.get(titles), layout.titles(), null);
            }
        }
        Preview.Row header = layout.header();
        hasHeader = header != null;
        headerRow = header == null ? List.of() : header.cells();
        data = rows.subList(layout.titles().size() + (hasHeader ? 1 : 0), rows.size());
        if (data.isEmpty()) {
            throw new BadLine(
                    hasHeader ? "there is a header, but no row below it" : "there is no row of numbers in it");
        }
        names = nameColumns(header, told);
        if (header == null && told == null && countsUp(data.get(0)) && !countsUp(data.get(data.size() - 1))) {
            remarks.warnings.add("the first row was read as data; if its numbers name the columns, give --header");
        }
        layout.skipAbove(preview, remarks.notes, remarks.warnings);
    }

    /** A header such as "Data: y x". */
    private boolean isCaptioned(Preview.Row row) {
        return row.width() == preview.usualWidth() + 1 && row.cell(0).endsWith(":");
    }

    /** A header such as "name,age,2020", whose one number would pass for data. */
    private boolean isMostlyNames(Preview.Row row) {
        int balance = 0;
        for (int column = 0; column < Math.min(row.width(), 200); column++) {
            if (preview.isNumeric(column) && !Numbers.isMissing(row.cell(column))) {
                balance +=
                        Character.isLetter(row.cell(column).charAt(0)) && !Numbers.isValue(row.cell(column)) ? 1 : -1;
            }
        }
        return balance > 0;
    }

    /** Whether all cells but the first rise by one, as years or column numbers do. */
    private static boolean countsUp(Preview.Row row) {
        long first = Numbers.plainInteger(row.cell(1));
        boolean counts = first >= 0 && row.width() > (first > 1000 ? 2 : 3);
        for (int column = 2; column < row.width() && counts; column++) {
            counts = Numbers.plainInteger(row.cell(column)) == first + column - 1;
        }
        return counts;
    }

    private List<String> nameColumns(Preview.@Nullable Row header, @Nullable Boolean told) {
        List<String> given = new ArrayList<>(header == null ? List.of() : header.cells());
        int width = preview.usualWidth();
        if (header != null && isCaptioned(header)) {
            given.remove(0);
        } else if (header != null
                && header.count() == data.get(0).count() - 1
                && given.size() < data.get(0).width()) {
            // R leaves out the name of its column of row names.
            given.add(0, "");
        }
        for (Preview.Row row : data) {
            // A last column may be empty in most rows.
            width = row.count() == data.get(0).count() ? Math.max(width, row.width()) : width;
        }
        if (header == null
                && !Boolean.FALSE.equals(told)
                && preview.commentCells().size() == width
                && preview.commentCells().stream().noneMatch(Numbers::isNumber)) {
            given = preview.commentCells();
        }
        List<String> all = new ArrayList<>();
        for (int column = 0;
                column < (header == null ? width : Math.max(given.size(), Math.min(width, header.count())));
                column++) {
            all.add(column < given.size() ? given.get(column) : header == null ? Integer.toString(column + 1) : "");
        }
        return all;
    }

    TableColumns columns() {
        return Objects.requireNonNull(columns);
    }

    private void sortColumns(boolean keepsGaps) {
        data = data.stream().filter(row -> !row.cells().equals(headerRow)).toList();
        int indices = countIndices();
        // An empty column is one of gaps where those are kept, unless a separator at the end of each line makes it.
        int firstPadding = keepsGaps ? names.size() - 1 : 0;
        TableColumns sorted = TableColumns.sort(
                names,
                choice,
                column -> column < indices
                        || holdsText(column)
                        || choice.isNoCoordinate(names.get(column), isWhole(column))
                        || (column >= firstPadding && (names.get(column).isEmpty() || !hasHeader) && isEmpty(column)));
        columns = sorted;
        if (sorted.numbers().length == 0 || data.isEmpty()) {
            throw new BadLine("no column holds " + (choice.points() ? "coordinates" : "numbers") + " when rows such as "
                    + Words.list(preview.rows().get(preview.rows().size() - 1).cells()) + " are split at "
                    + separator.plural()
                    + "; see --separator, --skip and --columns");
        }
        for (int column : sorted.numbers()) {
            String first = firstCell(column);
            percentages.set(column, Numbers.beforePercent(first) != null);
            truths.set(column, !Double.isNaN(Numbers.truth(first)));
        }
        note(percentages, "read the percentages in ", " as fractions");
        note(truths, "read True as 1 and False as 0 in ", "");
        for (int column : choice.isGiven() ? new int[0] : sorted.texts()) {
            warnOfUnits(column, sorted.name(column));
        }
    }

    /** Each time that pandas or R loads and saves a table, one more index is put in front. */
    private int countIndices() {
        int count = 0;
        while (count < names.size() - 1) {
            String name = names.get(count);
            boolean reloaded = count > 0 && ColumnNames.isIndex(name) && rises(count);
            if (!(name.isEmpty() && count == 0) && !name.matches("Unnamed: 0(\\.\\d+)*|\\.\\.\\.1") && !reloaded) {
                break;
            }
            count++;
        }
        return count;
    }

    /** Whether the cells are whole numbers that rise, as those of an index do once some rows are dropped. */
    private boolean rises(int column) {
        long last = -1;
        for (Preview.Row row : data) {
            long next = Numbers.plainInteger(row.cell(column));
            if (next <= last) {
                return false;
            }
            last = next;
        }
        return data.size() > 1;
    }

    private String firstCell(int column) {
        for (Preview.Row row : data) {
            if (!Numbers.isMissing(row.cell(column))) {
                return row.cell(column);
            }
        }
        return "";
    }

    private void note(BitSet which, String before, String after) {
        if (!which.isEmpty()) {
            remarks.notes.add(
                    before + Words.list(which.stream().mapToObj(columns()::name).toList()) + after);
        }
    }

    /** Text that its owner takes for numbers: amounts of money, measures, or yes and no. */
    private void warnOfUnits(int column, String name) {
        Pattern amount = Pattern.compile(
                "(?i)[-(]?\\p{Sc} ?-?\\d[\\d,. ]*\\)?|-?\\d[\\d,.]*( [\\p{L}°/]{1,5}| ?\\p{Sc}|kg|cm|km|mm|ms)|yes|no");
        String first = firstCell(column);
        if (!first.isEmpty()
                && !choice.isLabel(name)
                && data.stream()
                        .map(row -> row.cell(column))
                        .allMatch(cell ->
                                Numbers.isMissing(cell) || amount.matcher(cell).matches())) {
            remarks.warnings.add("column " + Words.quote(name) + " was skipped as text, since cells such as "
                    + Words.quote(first) + " are no plain numbers; to use it, save it as numbers without a unit");
        }
    }

    private boolean isWhole(int column) {
        return data.stream()
                .map(row -> row.cell(column))
                .allMatch(cell -> Numbers.isMissing(cell) || cell.matches("-?\\d+(\\.0+)?"));
    }

    private boolean isEmpty(int column) {
        return data.stream().allMatch(row -> row.cell(column).isEmpty());
    }

    /** Goes by the majority, so that one slip in a column of numbers is an error and does not make it text. */
    private boolean holdsText(int column) {
        int balance = 0;
        for (int row = 0; row < data.size() && Math.abs(balance) <= Math.min(10, data.size() - row); row++) {
            String cell = data.get(row).cell(column);
            balance += Numbers.isValue(cell) ? -1 : Numbers.isMissing(cell) ? 0 : 1;
        }
        return balance > 0;
    }
}
