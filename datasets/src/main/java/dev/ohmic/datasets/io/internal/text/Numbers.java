package dev.ohmic.datasets.io.internal.text;

import ch.randelshofer.fastdoubleparser.JavaDoubleParser;
import dev.ohmic.datasets.io.TextOptions;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Parses numbers exactly, with a point or a comma as the decimal mark. It notes which marks it met, because only the
 * whole file can show whether {@code 1,234} is a little over one or over a thousand. One instance serves one thread.
 */
public final class Numbers {
    private static final double[] POWERS_OF_TEN = {
        1e0, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9, 1e10, 1e11, 1e12, 1e13, 1e14, 1e15, 1e16, 1e17, 1e18, 1e19,
        1e20, 1e21, 1e22
    };
    private static final Set<String> MISSING =
            Set.of("", "na", "n/a", "#n/a", "nan", "-nan", "null", "none", "?", ".", "-", "\\n", "<na>");

    private static final int POINT = 1;
    private static final int POINT_OR_THOUSANDS = 2;
    private static final int COMMA = 4;
    private static final int COMMA_OR_THOUSANDS = 8;

    /** The decimal mark that the user named, or 0. */
    private final char mark;

    private double value;
    private long digits;
    private int marksSeen;
    private int marksBeforeScan;
    private long commaLine = -1;
    private String commaExample = "";

    public Numbers(TextOptions options) {
        mark = options.decimalMark().orElse('\0');
    }

    /** The value of up to 18 digits with no needless zero, else -1. */
    static long plainInteger(byte[] bytes, int from, int to) {
        if (to - from > 18 || to == from || (bytes[from] == '0' && to - from > 1)) {
            return -1;
        }
        long number = 0;
        for (int at = from; at < to; at++) {
            int digit = bytes[at] - '0';
            if (digit < 0 || digit > 9) {
                return -1;
            }
            number = 10 * number + digit;
        }
        return number;
    }

    public static long plainInteger(String text) {
        return text.length() > 18 ? -1 : plainInteger(text.getBytes(StandardCharsets.ISO_8859_1), 0, text.length());
    }

    /** Whether this is a number as programs write them. */
    public static boolean isPlain(String text) {
        return !Double.isNaN(new Numbers(TextOptions.defaults()).plain(text));
    }

    /** Whether this is a number in any accepted spelling. */
    public static boolean isNumber(String text) {
        return !Double.isNaN(new Numbers(TextOptions.defaults()).parse(text));
    }

    /** 1 for "true" and 0 for "false", in any case; else NaN. */
    public static double truth(String text) {
        return text.equalsIgnoreCase("true") ? 1 : text.equalsIgnoreCase("false") ? 0 : Double.NaN;
    }

    /** The text before the sign if this is a percentage, such as "12.5 %"; else null. */
    public static @Nullable String beforePercent(String text) {
        return text.length() > 1 && text.endsWith("%") ? text.substring(0, text.length() - 1) : null;
    }

    /** Whether this is a number, a percentage or a truth value, as a column of a table may hold. */
    public static boolean isValue(String text) {
        String percentage = beforePercent(text);
        return isNumber(percentage == null ? text : percentage) || !Double.isNaN(truth(text));
    }

    /** NumPy saves whole numbers as 1.0e+00 unless told otherwise. This gives 1 for that, and any other text as it is. */
    public static String withoutZeroFraction(String text) {
        double number = text.contains(".") ? new Numbers(TextOptions.defaults()).plain(text) : Double.NaN;
        return Decimals.isWhole(number) ? Long.toString((long) number) : text;
    }

    /** Whether this is one of the usual ways to write "no value". */
    public static boolean isMissing(String text) {
        return MISSING.contains(text.strip().toLowerCase(Locale.ROOT));
    }

    /**
     * Reads the plain number that starts here into {@link #value}, and returns the place after it, or -1 if there is
     * none. Something that is no part of a number must follow in the array.
     */
    public int scan(byte[] bytes, int start) {
        marksBeforeScan = marksSeen;
        boolean negative = bytes[start] == '-';
        int first = negative || bytes[start] == '+' ? start + 1 : start;
        digits = 0;
        int point = readDigits(bytes, first);
        boolean hasPoint = bytes[point] == '.' && mark != ',';
        int at = hasPoint ? readDigits(bytes, point + 1) : point;
        int decimals = hasPoint ? at - point - 1 : 0;
        int length = point - first + decimals;
        if (length == 0) {
            return -1;
        }
        if (hasPoint) {
            marksSeen |= decimals == 3 && length <= 6 && length > 3 && bytes[first] != '0' ? POINT_OR_THOUSANDS : POINT;
        }
        if (length > 15 || (bytes[at] | 0x20) == 'e') {
            return scanRest(bytes, start, at, length, decimals);
        }
        // Both operands are exact, so the quotient is correctly rounded (Clinger 1990).
        double size = digits / POWERS_OF_TEN[decimals];
        value = negative ? -size : size;
        return at;
    }

    private int readDigits(byte[] bytes, int start) {
        int at = start;
        long number = digits;
        for (int digit = bytes[at] - '0'; digit >= 0 && digit <= 9; digit = bytes[++at] - '0') {
            number = 10 * number + digit;
        }
        digits = number;
        return at;
    }

    private int scanRest(byte[] bytes, int start, int mantissaEnd, int length, int decimals) {
        long mantissa = digits;
        long exponent = -decimals;
        int at = mantissaEnd;
        if ((bytes[at] | 0x20) == 'e') {
            int first = bytes[at + 1] == '-' || bytes[at + 1] == '+' ? at + 2 : at + 1;
            digits = 0;
            at = readDigits(bytes, first);
            if (at == first || at - first > 9) {
                return -1;
            }
            exponent += bytes[first - 1] == '-' ? -digits : digits;
        }
        if (length <= 15 && Math.abs(exponent) < POWERS_OF_TEN.length) {
            double scale = POWERS_OF_TEN[(int) Math.abs(exponent)];
            double size = exponent < 0 ? mantissa / scale : mantissa * scale;
            value = bytes[start] == '-' ? -size : size;
        } else {
            value = JavaDoubleParser.parseDouble(bytes, start, at - start);
        }
        return at;
    }

    /** Forgets the mark in the last {@link #scan}, whose number was only the start of its cell, as in 1.250,25. */
    public void undoScan() {
        marksSeen = marksBeforeScan;
    }

    public double value() {
        return value;
    }

    /** A cell's number, which may be infinite; NaN if it holds none. */
    public double parse(Cells cells, int cell) {
        if (cells.isEmpty(cell)) {
            return Double.NaN;
        }

        if (scan(cells.bytes(), cells.from(cell)) == cells.to(cell)) {
            return value;
        }
        undoScan();
        double number = parse(cells.text(cell));
        if (commaLine < 0 && (marksSeen & (COMMA | COMMA_OR_THOUSANDS)) != 0) {
            commaLine = cells.rowLine();
            commaExample = cells.text(cell);
        }
        return number;
    }

    /** A text's number, which may be infinite; NaN if it holds none. */
    public double parse(String cell) {
        String text = cell.replace('\u00a0', ' ')
                .replace('\u202f', ' ')
                .replace('\u2212', '-')
                .strip();

        double number = plain(text);
        if (!Double.isNaN(number) || text.isEmpty()) {
            return number;
        }
        undoScan();
        String word = Words.key(text);
        if ((word.equals("inf") || word.equals("infinity")) && text.length() <= word.length() + 1) {
            return text.startsWith("-") ? Double.NEGATIVE_INFINITY : Double.POSITIVE_INFINITY;
        }
        return text.length() > 400 || Character.isLetter(text.charAt(0)) ? Double.NaN : local(text);
    }

    /** As {@link #parse(String)}, where nothing but a number can stand, so that Fortran's 1D0 cannot be a label. */
    public double parseValue(String cell) {
        double number = parse(cell);
        return Double.isNaN(number) ? plain(cell.strip().replace('d', 'e').replace('D', 'e')) : number;
    }

    private double plain(String text) {
        byte[] bytes = (text + "\n").getBytes(StandardCharsets.ISO_8859_1);
        return scan(bytes, 0) == bytes.length - 1 ? value : Double.NaN;
    }

    /** Decimal commas, marks between thousands, and Fortran's exponents. */
    private double local(String text) {
        boolean comma = mark != '.' && Spellings.WITH_COMMA.matcher(text).matches();
        boolean point = mark != ',' && Spellings.WITH_POINT.matcher(text).matches();
        if (!comma && !point) {
            return Double.NaN;
        }
        if (text.indexOf(',') >= 0 || text.indexOf('.') >= 0) {
            marksSeen |= comma && point ? COMMA_OR_THOUSANDS : comma ? COMMA : POINT;
        }
        String ungrouped = text.replace(comma ? "." : ",", "").replace(" ", "").replace("'", "");
        return Double.parseDouble(ungrouped.replace(',', '.').replace('d', 'e').replace('D', 'e'));
    }

    /** Forgets the marks met so far. */
    public void reset() {
        marksSeen = 0;
        commaLine = -1;
    }

    /** Adds the marks that another parser met in a chunk that starts on the given line. */
    public void absorb(Numbers other, long firstLine) {
        marksSeen |= other.marksSeen;
        if (commaLine < 0 && other.commaLine >= 0) {
            commaLine = firstLine + other.commaLine;
            commaExample = other.commaExample;
        }
    }

    /** Moves the marks that a row's parser met to this one. */
    public void absorb(Numbers other, Records records) {
        absorb(other, records.firstLine());
        other.reset();
    }

    /** Refuses a file whose marks leave its numbers in doubt, and says what was assumed otherwise. */
    public void settle(TextSource source, Separator separator, List<String> notes, List<String> warnings) {
        if (mark != 0) {
            return;
        }
        boolean commas = (marksSeen & (COMMA | COMMA_OR_THOUSANDS)) != 0;
        String fix = "; say which with --decimal comma or --decimal point";
        if (commas && (marksSeen & (POINT | POINT_OR_THOUSANDS)) != 0) {
            throw source.errorAt(
                    commaLine,
                    Words.quote(commaExample)
                            + " has a comma and other numbers have a point, so either may be the decimal mark" + fix);
        }
        if (marksSeen == COMMA_OR_THOUSANDS && separator != Separator.SEMICOLON) {
            throw source.errorAt(
                    commaLine, "the comma in " + Words.quote(commaExample) + " may mark decimals or thousands" + fix);
        }
        if (marksSeen == POINT_OR_THOUSANDS && separator == Separator.SEMICOLON) {
            warnings.add("points were read as decimal marks; if they mark thousands, give --decimal comma");
        } else if (marksSeen == COMMA_OR_THOUSANDS) {
            warnings.add("commas were read as decimal marks; if they mark thousands, give --decimal point");
        } else if (commas) {
            notes.add("commas were read as decimal marks");
        }
    }

    /** Apart, so that files of plain numbers never compile them. */
    private static final class Spellings {
        static final Pattern WITH_COMMA = spelling(",", "[. ']");
        static final Pattern WITH_POINT = spelling("\\.", "[, ']");

        private static Pattern spelling(String decimal, String thousands) {
            return Pattern.compile("[+-]?(?:(?:\\d+|[1-9]\\d{0,2}(?:" + thousands + "\\d{3})+)(?:" + decimal + "\\d+)?|"
                    + decimal + "\\d+)(?:[eE][+-]?\\d+|(?<=" + decimal + "\\d{1,40})[dD][+-]?\\d+)?");
        }
    }
}
