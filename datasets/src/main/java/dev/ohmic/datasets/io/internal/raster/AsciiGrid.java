package dev.ohmic.datasets.io.internal.raster;

import dev.ohmic.datasets.io.Georeference;
import dev.ohmic.datasets.io.internal.text.BadLine;
import dev.ohmic.datasets.io.internal.text.Cells;
import dev.ohmic.datasets.io.internal.text.Decimals;
import dev.ohmic.datasets.io.internal.text.Numbers;
import dev.ohmic.datasets.io.internal.text.Records;
import dev.ohmic.datasets.io.internal.text.Remarks;
import dev.ohmic.datasets.io.internal.text.Separator;
import dev.ohmic.datasets.io.internal.text.TextSource;
import dev.ohmic.datasets.io.internal.text.Words;
import dev.ohmic.datasets.io.internal.write.Bytes;
import dev.ohmic.datasets.io.internal.write.ParallelRows;
import dev.ohmic.graph.run.Execution;
import java.io.IOException;
import java.io.OutputStream;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import java.util.regex.Pattern;

/** ESRI's ASCII grid: a header of keys and values, and then the cells between blanks, whatever the lines. */
public final class AsciiGrid {
    private static final String KEYS = "ncols|nrows|[xy]ll(corner|center|centre)|cellsize|d[xy]|nodata(_value)?";

    /** Three lines of the header, after anything that a person may have put above it. */
    private static final Pattern START = Pattern.compile("(?im)(^[ \\t\"]*(" + KEYS + ")[\\s\",;]+[-+.\\d].*\\s*){3}");

    private static final int START_LENGTH = 1000;

    private AsciiGrid() {}

    public static boolean isAt(TextSource source) throws IOException {
        String start = source.start();
        start = start.substring(0, Math.min(start.length(), START_LENGTH)).toLowerCase(Locale.ROOT);
        return start.contains("ncols") && START.matcher(start).find();
    }

    public static Raster read(TextSource source, Georeference.Projection projection, Remarks remarks)
            throws IOException {
        Records records = new Records(source, Separator.BLANKS);
        Cells cells = records.cells();
        Numbers numbers = new Numbers(source.options());
        Numbers marks = new Numbers(source.options());
        Map<String, Double> header = new HashMap<>();
        boolean more = records.nextRow();
        for (; more && (header.isEmpty() || keyOf(cells).matches(KEYS)); more = records.nextRow()) {
            if (!keyOf(cells).matches(KEYS) || cells.filled() != 2) {
                throw new BadLine("a line of an ASCII grid's header holds a key and a value between blanks, not "
                        + Words.quote(cells.rawText()));
            }
            header.put(keyOf(cells).replace("centre", "center").replace("_value", ""), number(cells, 1, numbers));
            marks.absorb(numbers, records);
        }
        Raster raster = new Raster(placeOf(header, projection));
        int count = 0;
        for (; more; more = records.nextRow()) {
            count = readLine(cells, numbers, raster, count);
            marks.absorb(numbers, records);
        }
        marks.settle(source, Separator.BLANKS, remarks.notes, remarks.warnings);
        if (count < raster.cells.length) {
            throw new BadLine("the grid ends after " + Words.number(count) + " of its "
                    + Words.count(raster.cells.length, "cell"));
        }
        raster.blank(header.getOrDefault("nodata", (double) Raster.NO_DATA));
        return raster;
    }

    private static String keyOf(Cells cells) {
        return cells.text(0).toLowerCase(Locale.ROOT);
    }

    private static int readLine(Cells cells, Numbers numbers, Raster raster, int first) {
        int filled = cells.filled();
        if (filled > raster.cells.length - first) {
            throw new BadLine(
                    "there are more than the " + Words.count(raster.cells.length, "cell") + " that the header gives");
        }
        for (int at = 0; at < filled; at++) {
            raster.cells[first + at] = number(cells, at, numbers);
        }
        return first + filled;
    }

    private static double number(Cells cells, int at, Numbers numbers) {
        double value = numbers.parse(cells, at);
        if (Double.isNaN(value)
                && !Numbers.isMissing(cells.text(at))
                && !cells.text(at).matches("(?i)-nan|\\*")) {
            throw new BadLine(Words.quote(cells.text(at)) + " is not a number");
        }
        return value;
    }

    private static Georeference placeOf(Map<String, Double> header, Georeference.Projection projection) {
        double rows = value(header, "nrows");
        double columns = value(header, "ncols");
        double width = value(header, header.containsKey("dx") ? "dx" : "cellsize");
        double height = value(header, header.containsKey("dy") ? "dy" : "cellsize");
        if (rows != (int) rows || columns != (int) columns || !(rows > 0 && columns > 0 && width > 0 && height > 0)) {
            throw new BadLine("nrows and ncols must be whole numbers above 0, and cellsize above 0");
        }
        double left =
                header.containsKey("xllcenter") ? value(header, "xllcenter") - width / 2 : value(header, "xllcorner");
        double bottom =
                header.containsKey("yllcenter") ? value(header, "yllcenter") - height / 2 : value(header, "yllcorner");
        return new Georeference((int) rows, (int) columns, left, bottom + rows * height, width, height, projection);
    }

    private static double value(Map<String, Double> header, String key) {
        double value = header.getOrDefault(key, Double.NaN);
        if (!Double.isFinite(value)) {
            throw new BadLine("the grid's header lacks " + key);
        }
        return value;
    }

    static void write(Georeference place, IntToDoubleFunction valueOfCell, OutputStream out, Execution execution)
            throws IOException {
        if (!(place.cellWidth() > 0 && place.cellHeight() > 0)) {
            throw new IllegalArgumentException(
                    "an ASCII grid cannot hold a raster whose first row is its southmost; use .tif");
        }
        String size = Math.abs(place.cellWidth() / place.cellHeight() - 1) < 1e-9
                ? "cellsize " + Decimals.shortest(place.cellWidth())
                : "dx " + Decimals.shortest(place.cellWidth()) + "\ndy " + Decimals.shortest(place.cellHeight());
        new Bytes()
                .put("ncols " + place.columns() + "\nnrows " + place.rows() + "\nxllcorner "
                        + Decimals.shortest(place.left())
                        + "\nyllcorner " + Decimals.shortest(bottomAsGiven(place)) + "\n" + size + "\nNODATA_value "
                        + Raster.NO_DATA + "\n")
                .drain(out);
        new ParallelRows(out, execution).write(place.rows() * place.columns(), (text, cell) -> {
            double value = valueOfCell.applyAsDouble(cell);
            text.number(Double.isNaN(value) ? Raster.NO_DATA : value)
                    .put((cell + 1) % place.columns() == 0 ? '\n' : ' ');
        });
    }

    /** The shortest decimal that gives the same top, so that a header comes back as it was. */
    private static double bottomAsGiven(Georeference place) {
        for (int digits = 1; digits < 17; digits++) {
            double bottom = Double.parseDouble(String.format(Locale.ROOT, "%." + digits + "g", place.bottom()));
            if (bottom + place.rows() * place.cellHeight() == place.top()) {
                return bottom;
            }
        }
        return place.bottom();
    }
}
