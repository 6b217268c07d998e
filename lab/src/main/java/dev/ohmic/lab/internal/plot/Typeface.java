package dev.ohmic.lab.internal.plot;

import dev.ohmic.lab.Style;
import java.awt.Font;
import java.awt.font.FontRenderContext;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The font that measures a figure's text, and the families of the same widths that a viewer may show it in. */
public final class Typeface {
    /** The size of the smallest text in a figure, as a multiple of the font's. */
    public static final double SMALL = 0.9;

    /** The width, in ems, that is allowed for a glyph that Java lacks. An emoji in a browser is about this wide. */
    private static final double UNKNOWN_GLYPH = 1.3;

    /** A viewer that fits glyphs to whole pixels can make a text this much wider. */
    private static final double HINTING = 1.05;

    private static final List<String> SANS = List.of("Helvetica", "Arial", "Liberation Sans");
    private static final List<String> SERIF = List.of("Times New Roman", "Liberation Serif", "Times");
    private static final List<String> MONO = List.of("Courier New", "Liberation Mono", "Courier");

    private final Font font;
    private final String families;

    private Typeface(Font font, String families) {
        this.font = font;
        this.families = families;
    }

    public static Typeface of(Style style) {
        requireFonts();
        String name = style.font().orElse("sans-serif");
        float size = (float) style.fontSize();
        return switch (name.toLowerCase(Locale.ROOT)) {
            case "sans-serif" -> firstOf(SANS, Font.SANS_SERIF, "sans-serif", size);
            case "serif" -> firstOf(SERIF, Font.SERIF, "serif", size);
            case "monospace" -> firstOf(MONO, Font.MONOSPACED, "monospace", size);
            default -> {
                if (!isInstalled(name)) {
                    throw new IllegalArgumentException(
                            "the font '" + name + "' is not installed; serif, sans-serif and monospace always are");
                }
                yield firstOf(List.of(name), Font.SANS_SERIF, "sans-serif", size);
            }
        };
    }

    private static void requireFonts() {
        try {
            new Font(Font.SANS_SERIF, Font.PLAIN, 10).getStringBounds("0", unscaled());
        } catch (LinkageError | InternalError | RuntimeException absent) {
            throw new IllegalArgumentException(
                    "this Java cannot draw text, which figures need; on Debian or Ubuntu, install fontconfig, libharfbuzz0b and fonts-liberation",
                    absent);
        }
    }

    private static Typeface firstOf(List<String> alike, String logical, String generic, float size) {
        for (String family : alike) {
            if (isInstalled(family)) {
                // The measured family leads, as a browser may answer an absent one with a substitute of other heights.
                String quoted = Stream.concat(Stream.of(family), alike.stream())
                        .distinct()
                        .map(each -> "'" + each.replaceAll("['\\\\]", "") + "',")
                        .collect(Collectors.joining());
                return new Typeface(new Font(family, Font.PLAIN, 1).deriveFont(size), quoted + generic);
            }
        }
        return new Typeface(new Font(logical, Font.PLAIN, 1).deriveFont(size), generic);
    }

    /** Java silently replaces a missing font, Helvetica included, by one of its own that has other widths. */
    private static boolean isInstalled(String family) {
        return !List.of(Font.DIALOG, Font.SANS_SERIF, Font.SERIF, Font.MONOSPACED)
                .contains(new Font(family, Font.PLAIN, 1).getFamily(Locale.ROOT));
    }

    /** The font at a multiple of its size. If it lacks a glyph of the text, Java's composite font is used instead. */
    public Font sized(double factor, String text) {
        Font able = font.canDisplayUpTo(text) < 0 ? font : new Font(Font.SANS_SERIF, Font.PLAIN, 1);
        return able.deriveFont((float) (factor * font.getSize2D()));
    }

    /** The room that a text needs in a viewer, which may have glyphs that Java cannot measure. */
    public double width(double factor, String text) {
        Font able = sized(factor, text);
        double width = able.getStringBounds(text, unscaled()).getWidth();
        for (int missing : text.codePoints().filter(c -> !able.canDisplay(c)).toArray()) {
            width += UNKNOWN_GLYPH * able.getSize2D()
                    - able.getStringBounds(Character.toString(missing), unscaled())
                            .getWidth();
        }
        return HINTING * width;
    }

    private static FontRenderContext unscaled() {
        return new FontRenderContext(null, true, true);
    }

    /** The families as a CSS list. */
    String families() {
        return families;
    }
}
