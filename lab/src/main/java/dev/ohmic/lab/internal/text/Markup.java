package dev.ohmic.lab.internal.text;

/** Escapes users' text, so that HTML and SVG never read it as markup. */
public final class Markup {
    private Markup() {}

    /**
     * Escapes text for use between tags or in a double-quoted attribute. Characters that XML forbids, and bidirectional
     * controls, become the replacement character.
     */
    public static String escape(String text) {
        StringBuilder safe = new StringBuilder(text.length());
        text.codePoints().forEach(c -> {
            switch (c) {
                case '&' -> safe.append("&amp;");
                case '<' -> safe.append("&lt;");
                case '>' -> safe.append("&gt;");
                case '"' -> safe.append("&quot;");
                default -> safe.appendCodePoint(isShown(c) ? c : 0xfffd);
            }
        });
        return safe.toString();
    }

    private static boolean isShown(int c) {
        boolean reorders = (c >= 0x202a && c <= 0x202e) || (c >= 0x2066 && c <= 0x2069);
        boolean forbidden = Character.isISOControl(c) || (c >= 0xd800 && c <= 0xdfff) || c == 0xfffe || c == 0xffff;
        return c == '\n' || c == '\t' || !(reorders || forbidden);
    }
}
