package dev.ohmic.datasets.io.internal.layout;

import dev.ohmic.datasets.io.internal.text.BadLine;
import dev.ohmic.datasets.io.internal.text.Words;
import java.util.LinkedHashMap;
import java.util.Map;

/** The attributes that NetworkX writes after an edge, such as {@code {'weight': 0.5, 'kind': 'road'}}. */
public final class PythonDictionary {
    private PythonDictionary() {}

    static boolean isOne(String text) {
        return text.startsWith("{") && text.endsWith("}");
    }

    /** The text of each key's value, in order. */
    public static Map<String, String> entries(String dictionary) {
        if (!isOne(dictionary)) {
            throw new BadLine(Words.quote(dictionary) + " is not a dictionary like those above it");
        }
        Map<String, String> entries = new LinkedHashMap<>();
        int colon = 0;
        int start = 1;
        int depth = 0;
        char quote = 0;
        for (int at = 1; at < dictionary.length(); at++) {
            char c = dictionary.charAt(at);
            if (quote != 0) {
                at += c == '\\' ? 1 : 0;
                quote = c == quote ? 0 : quote;
            } else if (c == '\'' || c == '"') {
                quote = c;
            } else if (depth == 0 && c == ':') {
                colon = at;
            } else if (depth == 0 && (c == ',' || c == '}')) {
                if (colon >= start) {
                    entries.put(
                            unwrap(dictionary.substring(start, colon).strip()),
                            unwrap(dictionary.substring(colon + 1, at).strip()));
                }
                start = at + 1;
            } else {
                depth += "([{".indexOf(c) >= 0 ? 1 : ")]}".indexOf(c) >= 0 ? -1 : 0;
            }
        }
        return entries;
    }

    /** NumPy 2 writes np.float64(0.5). */
    private static String unwrap(String value) {
        boolean call = value.startsWith("np.") && value.endsWith(")");
        int open = value.indexOf('(');
        String inner = call && open > 0 ? value.substring(open + 1, value.length() - 1) : value;
        return inner.replace("'", "").replace("\"", "");
    }
}
