package dev.ohmic.datasets.io.internal.text;

import java.io.IOException;
import java.util.BitSet;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Tells titles, a header and data apart at the top of a table. */
public final class HeaderSearch {
    /**
     * Where things are.
     *
     * @param header the row of names, or null
     * @param titles the rows above the header or the data
     * @param firstData the first row of data, or null if none is in view
     */
    public record Layout(Preview.@Nullable Row header, List<Preview.Row> titles, Preview.@Nullable Row firstData) {
        /** Consumes all that is above the data, and says what was passed over. */
        public void skipAbove(Preview preview, List<String> notes, List<String> warnings) throws IOException {
            remark(notes, warnings);
            preview.skipTo(firstLine());
        }

        /** Says what stands above the header or the data. */
        public void remark(List<String> notes, List<String> warnings) {
            if (!titles.isEmpty()) {
                (header == null ? warnings : notes)
                        .add("skipped " + Words.count(titles.size(), "title line") + ", from "
                                + Words.quote(String.join(" ", titles.get(0).cells())));
            }
        }

        /** The line below the titles and the header, or 0 if there are none. */
        public long firstLine() {
            return header != null
                    ? header.nextLine()
                    : titles.isEmpty() ? 0 : titles.get(titles.size() - 1).nextLine();
        }
    }

    private static final int MOST_TITLES = 30;

    private final Preview preview;
    private final List<Preview.Row> rows;
    private final int width;
    private final int labelColumns;
    private final BitSet numeric = new BitSet();

    private HeaderSearch(Preview preview, int labelColumns) {
        this.preview = preview;
        this.labelColumns = labelColumns;
        rows = preview.rows();
        width = preview.usualWidth();
        for (int column = 0; column < Math.min(width, 200); column++) {
            numeric.set(column, preview.isNumeric(column));
        }
    }

    /**
     * Finds the layout.
     *
     * @param labelColumns the leading columns whose texts recur in data, and so give a row away as data
     * @param knownNames whether cells are the names of a header by their words alone
     */
    public static Layout find(
            Preview preview, @Nullable Boolean hasHeader, int labelColumns, Predicate<List<String>> knownNames) {
        return new HeaderSearch(preview, labelColumns).find(hasHeader, knownNames);
    }

    private Layout find(@Nullable Boolean hasHeader, Predicate<List<String>> knownNames) {
        if (rows.isEmpty() || Boolean.FALSE.equals(hasHeader)) {
            return layout(-1, 0);
        }
        int limit = Math.min(MOST_TITLES, rows.size() - 1);
        int data = 0;
        while (data < limit && !looksLikeData(data)) {
            data++;
        }
        for (int at = 0; at <= limit; at++) {
            if (canBeNamedHeader(at, data) && knownNames.test(rows.get(at).cells())) {
                return layout(at, at + 1);
            }
        }
        if (hasHeader != null) {
            int header = numeric.isEmpty() || data == 0 || !spansColumns(rows.get(data - 1)) ? data : data - 1;
            return layout(header, header + 1);
        }
        if (data == MOST_TITLES) {
            return layout(-1, 0);
        }
        return layout(data > 0 && !numeric.isEmpty() && spansColumns(rows.get(data - 1)) ? data - 1 : -1, data);
    }

    private Layout layout(int header, int data) {
        return new Layout(
                header < 0 ? null : rows.get(header),
                rows.subList(0, header < 0 ? data : header),
                data < rows.size() ? rows.get(data) : null);
    }

    private boolean canBeNamedHeader(int at, int data) {
        Preview.Row row = rows.get(at);
        boolean contrast = at < rows.size() - 1 && !numeric.isEmpty() && !hasNumberInPlace(row);
        if (contrast) {
            return at < data
                    || rows.subList(0, at).stream()
                            .noneMatch(above -> above.width() == width && hasNumberInPlace(above));
        }
        // Below rows of data, two such words are far more likely an edge, unless a blank line sets them apart.
        boolean apart = at <= data || rows.get(at - 1).nextLine() < row.line();
        return apart && !hasNumberInPlace(row) && !recurs(at);
    }

    private boolean looksLikeData(int at) {
        Preview.Row row = rows.get(at);
        if (numeric.isEmpty()) {
            return (row.width() >= width && (row.width() == width || isNear(at))) || recurs(at);
        }
        if (isColumnNumbers(row, at)) {
            return false;
        }
        if (row.width() == width) {
            return hasNumberInPlace(row) || hasGapInPlace(row) || recurs(at);
        }
        boolean allNumbers = true;
        for (String cell : row.cells()) {
            allNumbers &= preview.isNumber(cell);
        }
        return allNumbers || recurs(at) || (row.width() > 1 && fillsNumericColumns(row));
    }

    /** Whether the next row is as wide, as it is among data but seldom below a title. */
    private boolean isNear(int at) {
        return rows.get(at + 1).width() == rows.get(at).width();
    }

    /** The header ",0,1,2" that pandas writes for columns without names. */
    private boolean isColumnNumbers(Preview.Row row, int at) {
        boolean counts = at == 0 && row.width() == width && row.cell(0).isEmpty() && !preview.isEmpty(0);
        for (int column = 1; column < width && counts; column++) {
            counts = Numbers.plainInteger(row.cell(column)) == column - 1;
        }
        return counts;
    }

    private boolean hasNumberInPlace(Preview.Row row) {
        int numbers = 0;
        for (int column = numeric.nextSetBit(0); column >= 0; column = numeric.nextSetBit(column + 1)) {
            numbers += preview.isNumber(row.cell(column)) ? 1 : 0;
        }
        return numbers > 0;
    }

    private boolean fillsNumericColumns(Preview.Row row) {
        int numbers = 0;
        for (int column = numeric.nextSetBit(0); column >= 0; column = numeric.nextSetBit(column + 1)) {
            if (column < row.width() && !preview.isNumber(row.cell(column))) {
                return false;
            }
            numbers += column < row.width() ? 1 : 0;
        }
        return numbers > 0 && (numbers > 1 || labelColumns > 0);
    }

    /** Whether every numeric column holds "NA" or an error value here: a bad row, to be reported as one. */
    private boolean hasGapInPlace(Preview.Row row) {
        for (int column = numeric.nextSetBit(0); column >= 0; column = numeric.nextSetBit(column + 1)) {
            String cell = row.cell(column);
            if (!Numbers.isMissing(cell) && !cell.startsWith("#") && !Character.isDigit(cell.charAt(0))) {
                return false;
            }
        }
        return true;
    }

    private boolean recurs(int at) {
        Preview.Row row = rows.get(at);
        for (int column = 0; column < labelColumns; column++) {
            String label = row.cell(column);
            if (label.isEmpty() || numeric.get(column)) {
                continue;
            }
            for (Preview.Row later : rows.subList(at + 1, rows.size())) {
                if (!later.cells().equals(row.cells())
                        && (later.cell(0).equals(label) || later.cell(1).equals(label))) {
                    return true;
                }
            }
        }
        return false;
    }

    /** R leaves out the name of its column of row names. */
    private boolean spansColumns(Preview.Row row) {
        return row.width() == width
                || (row.width() == width - 1 && row.width() > 1)
                || (row.width() > width
                        && row.count() == rows.get(rows.size() - 1).count());
    }
}
