package dev.ohmic.datasets.io.internal.layout;

import dev.ohmic.datasets.io.TextOptions;
import dev.ohmic.datasets.io.internal.text.Numbers;
import dev.ohmic.datasets.io.internal.text.Preview;
import dev.ohmic.datasets.io.internal.text.Words;
import java.util.List;
import java.util.Set;

/** The row and the column of sums that spreadsheets, pandas and R put around a table. They are no vertices. */
public final class Margins {
    private static final Set<String> NAMES =
            Set.of("total", "totals", "grandtotal", "rowtotal", "columntotal", "all", "sum", "summe", "gesamt");

    /** A sum may have been taken before its terms were rounded to a few digits. */
    private static final double ROUNDING = 1e-3;

    private Margins() {}

    public static boolean isName(String name) {
        return NAMES.contains(Words.key(name));
    }

    public static boolean isSum(double margin, double sum) {
        return Math.abs(margin - sum) <= ROUNDING * Math.abs(sum);
    }

    /**
     * The place among a row's cells of the one that sums up the others after the first, or -1. It is the last or the
     * second, and with enough positive sums to rule out chance its name does not matter.
     */
    static int column(Preview.Row header, List<Preview.Row> body) {
        int width = body.isEmpty() ? 0 : body.get(0).width();
        if (width < 4 || header.width() < width - 1 || header.width() > width) {
            return -1;
        }
        Numbers numbers = new Numbers(TextOptions.defaults());
        for (int column : new int[] {width - 1, 1}) {
            String name = header.cell(column - (width - header.width()));
            long positive = body.stream()
                    .filter(row -> numbers.parse(row.cell(column)) > 0)
                    .count();
            if ((isName(name) || (positive > 3 && width > 4 && !Numbers.isNumber(name)))
                    && body.stream().allMatch(row -> isName(row.cell(0)) || sumsUp(row, column, width, numbers))) {
                return column;
            }
        }
        return -1;
    }

    private static boolean sumsUp(Preview.Row row, int margin, int width, Numbers numbers) {
        double sum = 0;
        for (int column = 1; column < width; column++) {
            sum += column == margin || row.cell(column).isEmpty() ? 0 : numbers.parse(row.cell(column));
        }
        return isSum(numbers.parse(row.cell(margin)), sum);
    }
}
