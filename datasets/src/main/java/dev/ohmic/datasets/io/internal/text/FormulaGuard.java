package dev.ohmic.datasets.io.internal.text;

import java.util.List;
import java.util.regex.Pattern;

/** The leading apostrophe that stops a spreadsheet from running a label as a formula. Adding it can be undone. */
public final class FormulaGuard {
    /** The headers of every release's graphs, kept rows and tables. */
    private static final String OUR_HEADERS =
            "(?s)Source,Target,(Weight,)?Type|.*,row_*,(new_weight_*|resistance_*,leverage_*)"
                    + "|source,target,(value|resistance|current)|.*,weight,resistance,leverage"
                    + "|(vertex|row_*|column_*),.*|term,coefficient";

    private static final Pattern SPARKS_WEIGHT = Pattern.compile("\\d+\\.\\d+(E-?\\d+)?|weight");
    private static final int ROWS_IN_VIEW = 1000;

    private FormulaGuard() {}

    /**
     * Whether the first rows of a text, split at commas, are as Ohmic writes them: under one of its headers, and with no
     * formula left bare. In any other file an apostrophe belongs to its label.
     */
    static boolean isOn(Cells rows) {
        try {
            if (!rows.hasMore() || rows.next() != Cells.Kind.ROW || rows.count() < 2) {
                return false;
            }
            List<String> header = rows.labels();
            boolean named = String.join(",", header).matches(OUR_HEADERS);
            // Spark's command keeps the input's names for the ends, so only the spelling of its weights tells.
            boolean spark = !named && header.size() == 3 && header.get(2).equals("weight");
            boolean ours = named || spark;
            for (int row = 0; ours && row < ROWS_IN_VIEW && rows.hasMore() && rows.next() == Cells.Kind.ROW; row++) {
                ours = !hasBareFormula(rows)
                        && (!spark || SPARKS_WEIGHT.matcher(rows.text(2)).matches());
            }
            return ours;
        } catch (BadLine noCsv) {
            return false;
        }
    }

    private static boolean hasBareFormula(Cells row) {
        for (int cell = 0; cell < row.count(); cell++) {
            if ("=+-@".indexOf(row.bytes()[row.from(cell)]) >= 0
                    && isFormula(row.text(cell))
                    && !row.text(cell).equals("-inf")) {
                return true;
            }
        }
        return false;
    }

    public static String add(String label) {
        return isFormula(label) ? "'" + label : label;
    }

    static String remove(String cell) {
        return cell.startsWith("'") && isFormula(cell) ? cell.substring(1) : cell;
    }

    /** Looks past apostrophes, so that a label which already seems guarded keeps its own. */
    private static boolean isFormula(String text) {
        int at = 0;
        while (at < text.length() && (text.charAt(at) == '\'' || text.charAt(at) == ' ')) {
            at++;
        }
        return at < text.length() && "=+-@\t\r\n".indexOf(text.charAt(at)) >= 0 && !Numbers.isPlain(text.substring(at));
    }
}
