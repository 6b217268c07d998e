package dev.ohmic.cli.shell;

import dev.ohmic.graph.internal.Numbers;
import java.util.HexFormat;
import java.util.Locale;

/** Numbers and names as people read them, the same in every locale and on every JDK. */
public final class Text {
    private static final String SHELL_SAFE_PUNCTUATION = "_-+=:,./@%";

    private Text() {}

    /** As {@link Numbers#count(long)}. */
    public static String count(long count) {
        return Numbers.count(count);
    }

    public static String count(long count, String singular, String plural) {
        return Numbers.count(count, singular, plural);
    }

    /** As {@link Numbers#number(double)}. */
    public static String number(double value) {
        return Numbers.number(value);
    }

    public static String number(double value, int significantDigits) {
        return Numbers.number(value, significantDigits);
    }

    /** As {@link Numbers#upperBound}. */
    public static String upperBound(double bound) {
        return Numbers.upperBound(bound);
    }

    public static String percent(double fraction) {
        return Numbers.percent(fraction);
    }

    public static String seconds(double seconds) {
        return Numbers.seconds(seconds);
    }

    /** An enum constant as it is typed: {@code WITH_REPLACEMENT} is {@code with-replacement}. */
    public static String kebab(Enum<?> constant) {
        return kebab(constant.name());
    }

    static String kebab(String name) {
        return name.toLowerCase(Locale.ROOT).replace('_', '-');
    }

    /** The text with every character that could steer a terminal written as an escape. */
    public static String printable(String text) {
        StringBuilder shown = new StringBuilder(text.length());
        for (int at = 0; at < text.length(); at++) {
            char c = text.charAt(at);
            switch (c) {
                case '\n' -> shown.append("\\n");
                case '\r' -> shown.append("\\r");
                case '\t' -> shown.append("\\t");
                default -> {
                    if (steersTerminal(c)) {
                        shown.append("\\u").append(HexFormat.of().toHexDigits(c));
                    } else {
                        shown.append(c);
                    }
                }
            }
        }
        return shown.toString();
    }

    /** Controls, and the line separators and direction overrides that rearrange what is around them. */
    private static boolean steersTerminal(char c) {
        return Character.isISOControl(c) || (c >= 0x2028 && c <= 0x202e) || (c >= 0x2066 && c <= 0x2069);
    }

    /** A word as a POSIX shell needs it typed. */
    public static String shellQuoted(String word) {
        boolean plain = !word.isEmpty();
        for (int at = 0; plain && at < word.length(); at++) {
            char c = word.charAt(at);
            plain = Character.isLetterOrDigit(c) || SHELL_SAFE_PUNCTUATION.indexOf(c) >= 0;
        }
        return plain ? word : "'" + word.replace("'", "'\\''") + "'";
    }
}
