package dev.ohmic.datasets.table;

import dev.ohmic.datasets.io.Georeference;
import dev.ohmic.datasets.io.internal.layout.ColumnNames;
import dev.ohmic.datasets.io.internal.text.BadLine;
import dev.ohmic.datasets.io.internal.text.Cells;
import dev.ohmic.datasets.io.internal.text.HeaderSearch;
import dev.ohmic.datasets.io.internal.text.Numbers;
import dev.ohmic.datasets.io.internal.text.Preview;
import dev.ohmic.datasets.io.internal.text.Records;
import dev.ohmic.datasets.io.internal.text.Remarks;
import dev.ohmic.datasets.io.internal.text.TextSource;
import dev.ohmic.datasets.io.internal.text.Words;
import java.io.IOException;
import java.util.List;
import java.util.stream.IntStream;

/** Parses rows with map coordinates: {@code value x y}, {@code x y}, or columns that a header names. */
final class SiteRows {
    private static final String X = "(point|coord|utm)?x(coord(inate)?)?|(decimal)?lon(g|gitude)?|lng|east(ing)?";
    private static final String Y = "(point|coord|utm)?y(coord(inate)?)?|(decimal)?lat(itude)?|north(ing)?";

    /** Takes a row's cell, and its text and number in the column of values. Without that column the text is empty. */
    interface Sink {
        void accept(int cell, String text, double number);
    }

    private final TextSource source;
    private final Preview preview;
    private final Remarks remarks;
    private final List<String> header;
    private final int x;
    private final int y;
    private final int value;

    /** Settles the columns. That of the values is the first whose name matches one of some patterns, in their order. */
    SiteRows(TextSource source, Preview preview, List<String> valueNames, Remarks remarks) throws IOException {
        this.source = source;
        this.preview = preview;
        this.remarks = remarks;
        List<Preview.Row> rows = preview.rows();
        int full = IntStream.range(0, rows.size())
                .filter(row ->
                        rows.get(row).cells().stream().filter(Numbers::isNumber).count() >= 2)
                .findFirst()
                .orElseThrow(() -> new BadLine("no row holds map coordinates, as id x y, or a cell's label, as r1c1"));
        // A slip in the first rows must be their fault, and not make them a header.
        int first = IntStream.rangeClosed(0, full)
                .filter(row -> rows.subList(row, full).stream()
                        .allMatch(above -> above.width() >= rows.get(full).width()
                                && above.cells().stream().anyMatch(Numbers::isNumber)))
                .findFirst()
                .orElseThrow();
        header = first > 0 ? rows.get(first - 1).cells() : preview.commentCells();
        if (first > 0) {
            new HeaderSearch.Layout(rows.get(first - 1), rows.subList(0, first - 1), null)
                    .skipAbove(preview, remarks.notes, remarks.warnings);
        }
        int width = rows.get(full).width();
        boolean named = header.size() == width && find(X) >= 0 && find(Y) >= 0;
        if (!named && width > 3) {
            throw new BadLine("a row should hold id x y, or a header should name the columns x and y");
        }
        x = named ? find(X) : width - 2;
        y = named ? find(Y) : width - 1;
        int[] others = IntStream.range(0, width)
                .filter(column -> column != x
                        && column != y
                        && !(named && header.get(column).isEmpty()))
                .toArray();
        value = valueNames.stream()
                .mapToInt(this::find)
                .filter(column -> named && column >= 0)
                .findFirst()
                .orElse(others.length == 1 ? others[0] : -1);
        if (value < 0 && others.length > 0) {
            throw new BadLine("of the columns " + Words.list(header) + ", none is named " + valueNames.get(0));
        }
    }

    private int find(String pattern) {
        List<String> keys = ColumnNames.keys(header);
        return IntStream.range(0, keys.size())
                .filter(column -> keys.get(column).matches(pattern))
                .findFirst()
                .orElse(-1);
    }

    /** The name of the column of values, as {@link Words#key} gives it. */
    String valueName() {
        return value >= 0 && value < header.size() ? Words.key(header.get(value)) : "";
    }

    void read(Georeference place, Sink sink) throws IOException {
        Records records = new Records(source, preview.separator());
        Cells cells = records.cells();
        Numbers numbers = new Numbers(source.options());
        Numbers marks = new Numbers(source.options());
        while (records.nextRow()) {
            double across = numbers.parse(cells, x);
            double up = numbers.parse(cells, y);
            if (Double.isNaN(across + up) || (value >= 0 && cells.isEmpty(value))) {
                throw new BadLine("a row should hold " + (value < 0 ? "" : "a value, ") + "x and y between "
                        + preview.separator().plural() + ", not " + Words.quote(cells.rawText()));
            }
            int cell = place.cellAt(across, up);
            if (cell < 0) {
                throw new BadLine(
                        "the site at x " + cells.text(x) + ", y " + cells.text(y) + " is off the map, which has "
                                + place + (place.cellAt(up, across) >= 0 ? "; are x and y swapped?" : ""));
            }
            sink.accept(
                    cell, value < 0 ? "" : cells.label(value), value < 0 ? Double.NaN : numbers.parse(cells, value));
            marks.absorb(numbers, records);
        }
        remarks.skipped(records.comments(), "comment line");
        marks.settle(source, preview.separator(), remarks.notes, remarks.warnings);
    }
}
