package dev.ohmic.lab.internal.plot;

import dev.ohmic.lab.Style;
import java.awt.Graphics2D;
import java.util.List;

/** Something that paints itself, and knows the numbers that it shows. */
public interface Picture {
    String title();

    /** The number of panels, each as wide as a plot. */
    default int panels() {
        return 1;
    }

    /**
     * Paints from the origin, and returns the height that it took.
     *
     * @param stacked whether the panels stand one under another, and not side by side
     */
    int paint(Graphics2D graphics, Style style, Typeface typeface, boolean stacked);

    /** Sentences for the caption, on whatever is left out or hidden. */
    List<String> remarks();

    String csv();
}
