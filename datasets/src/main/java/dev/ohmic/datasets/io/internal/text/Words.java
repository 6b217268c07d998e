package dev.ohmic.datasets.io.internal.text;

import java.nio.charset.StandardCharsets;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;

/** The pieces of which messages are made. */
public final class Words {
    private static final int LONGEST_QUOTE = 60;
    private static final int MOST_PATHS = 50;

    private Words() {}

    /** A user's text in quotes, cut short and with no character that could steer a terminal. */
    public static String quote(String text) {
        return quote(text, LONGEST_QUOTE);
    }

    private static String quote(String text, int longest) {
        StringBuilder quoted = new StringBuilder("'");
        int at = 0;
        for (int count = 0; count < longest && at < text.length(); count++) {
            int c = text.codePointAt(at);
            quoted.appendCodePoint(c == '\t' ? ' ' : Character.isISOControl(c) ? '?' : c);
            at += Character.charCount(c);
        }
        return quoted.append(at < text.length() ? "...'" : "'").toString();
    }

    /** The first few texts, quoted. */
    public static String list(List<String> texts) {
        List<String> shown = new ArrayList<>();
        for (String text : texts.subList(0, Math.min(8, texts.size()))) {
            shown.add(quote(text));
        }
        return String.join(", ", shown) + (texts.size() > 8 ? " and " + (texts.size() - 8) + " more" : "");
    }

    /** Names for the user to choose from, each in full so that it can be typed. */
    public static String paths(List<String> names) {
        List<String> shown = new ArrayList<>();
        for (String name : names.subList(0, Math.min(MOST_PATHS, names.size()))) {
            shown.add(quote(name, 300));
        }
        return String.join(", ", shown)
                + (names.size() > MOST_PATHS ? " and " + (names.size() - MOST_PATHS) + " more" : "");
    }

    /** "1 loop", "1,200 loops". */
    public static String count(long count, String noun) {
        String plural = noun.endsWith("vertex") ? noun.replace("vertex", "vertices") : noun + "s";
        return number(count) + " " + (count == 1 ? noun : plural);
    }

    /** With commas between thousands. */
    public static String number(long number) {
        StringBuilder digits = new StringBuilder(Long.toString(number));
        for (int at = digits.length() - 3; at > (number < 0 ? 1 : 0); at -= 3) {
            digits.insert(at, ',');
        }
        return digits.toString();
    }

    /** A column's name without case, blanks or punctuation. */
    public static String key(String name) {
        StringBuilder key = new StringBuilder();
        for (int at = 0; at < name.length(); at++) {
            if (Character.isLetterOrDigit(name.charAt(at))) {
                key.append(Character.toLowerCase(name.charAt(at)));
            }
        }
        return key.toString();
    }

    /** The column that a user means by a name, in any case, or by a number from 1; -1 if there is none. */
    public static int column(String wanted, List<String> names, int width) {
        int exact = names.indexOf(wanted);
        if (exact >= 0) {
            return exact;
        }
        long number = Numbers.plainInteger(wanted);
        if (number >= 1 && number <= width) {
            return (int) number - 1;
        }
        String key = key(wanted);
        for (int column = 0; column < names.size() && !key.isEmpty(); column++) {
            if (key(names.get(column)).equals(key)) {
                return column;
            }
        }
        return -1;
    }

    /** A label without what the eye skips: blanks at its ends, and differences in Unicode form. */
    public static String appearance(String label) {
        boolean ascii = label.getBytes(StandardCharsets.UTF_8).length == label.length();
        return (ascii
                        ? label
                        : Normalizer.normalize(label, Normalizer.Form.NFKC).replace("\ufeff", ""))
                .strip();
    }
}
