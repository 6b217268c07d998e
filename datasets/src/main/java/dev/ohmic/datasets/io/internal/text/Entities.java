package dev.ohmic.datasets.io.internal.text;

import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Text in which all that could be mistaken is a character reference, as GML and XML have them. */
public final class Entities {
    private static final Pattern REFERENCE =
            Pattern.compile("&(?:#(\\d{1,7})|#[xX](\\p{XDigit}{1,6})|(amp|quot|lt|gt|apos));");
    private static final Map<String, String> NAMED =
            Map.of("amp", "&", "quot", "\"", "lt", "<", "gt", ">", "apos", "'");

    private Entities() {}

    /** Printable ASCII only, with no quote, and no blank at either end. */
    public static String encode(String text) {
        StringBuilder encoded = new StringBuilder();
        for (int at = 0; at < text.length(); at = text.offsetByCodePoints(at, 1)) {
            int c = text.codePointAt(at);
            boolean inside = at > 0 && at < text.length() - 1;
            if ((c > ' ' || (c == ' ' && inside)) && c < 127 && "&\"<>".indexOf(c) < 0) {
                encoded.append((char) c);
            } else {
                encoded.append("&#").append(c).append(';');
            }
        }
        return encoded.toString();
    }

    /** Printable ASCII with no quote, by the references that igraph knows wherever one of those will do. */
    public static String encodeForGml(String text) {
        StringBuilder encoded = new StringBuilder();
        text.codePoints().forEach(c -> {
            if (c == '&' || c == '"') {
                encoded.append(c == '&' ? "&amp;" : "&quot;");
            } else if (c >= ' ' && c < 127 && c != '\\') {
                encoded.append((char) c);
            } else {
                encoded.append("&#").append(c).append(';');
            }
        });
        return encoded.toString();
    }

    /** Leaves alone whatever is no reference. */
    public static String decode(String text) {
        return text.indexOf('&') < 0
                ? text
                : REFERENCE.matcher(text).replaceAll(match -> {
                    if (match.group(3) != null) {
                        return NAMED.getOrDefault(match.group(3), "");
                    }
                    int c = match.group(1) != null
                            ? Integer.parseInt(match.group(1))
                            : Integer.parseInt(match.group(2), 16);
                    return Matcher.quoteReplacement(
                            Character.isValidCodePoint(c) ? Character.toString(c) : match.group());
                });
    }
}
