package dev.ohmic.graph.internal;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;

/** Numbers as people read them, the same in every locale and on every JDK. */
public final class Numbers {
    private static final int DIGITS = 4;

    private Numbers() {}

    /** {@code 1,234,567}. */
    public static String count(long count) {
        StringBuilder digits = new StringBuilder(Long.toString(count));
        for (int at = digits.length() - 3; at > (count < 0 ? 1 : 0); at -= 3) {
            digits.insert(at, ',');
        }
        return digits.toString();
    }

    /** {@code 1 edge}, {@code 2,000 edges}. */
    public static String count(long count, String singular, String plural) {
        return count(count) + " " + (count == 1 ? singular : plural);
    }

    /** A number to four significant digits. */
    public static String number(double value) {
        return number(value, DIGITS);
    }

    /** {@code 0.4871}, {@code 12,346}, {@code 1.5e-9}, {@code infinite}. Digits before the point are all shown. */
    public static String number(double value, int significantDigits) {
        if (!Double.isFinite(value)) {
            return Double.isNaN(value) ? "undefined" : value > 0 ? "infinite" : "-infinite";
        }
        BigDecimal rounded =
                new BigDecimal(value).round(new MathContext(significantDigits)).stripTrailingZeros();
        int exponent = rounded.precision() - rounded.scale() - 1;
        if (exponent < -4 || exponent >= 12) {
            return rounded.scaleByPowerOfTen(-exponent).toPlainString() + "e" + exponent;
        }
        return exponent >= Math.max(3, significantDigits - 1) ? count(Math.round(value)) : rounded.toPlainString();
    }

    /** A fraction as a percentage to three significant digits: {@code 3.57%}. */
    public static String percent(double fraction) {
        return number(100 * fraction, 3) + "%";
    }

    /** {@code 0.25 s}, {@code 12.3 s}. */
    public static String seconds(double seconds) {
        return new BigDecimal(seconds).setScale(seconds < 10 ? 2 : 1, RoundingMode.HALF_UP) + " s";
    }

    /** An upper bound to four significant digits. It is rounded up, so that what is printed is still a bound. */
    public static String upperBound(double bound) {
        return number(roundedUp(bound));
    }

    /** The value that {@link #upperBound} prints. */
    public static double roundedUp(double bound) {
        return Double.isFinite(bound)
                ? BigDecimal.valueOf(bound)
                        .round(new MathContext(DIGITS, RoundingMode.CEILING))
                        .doubleValue()
                : bound;
    }
}
