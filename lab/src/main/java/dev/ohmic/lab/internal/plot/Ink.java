package dev.ohmic.lab.internal.plot;

import java.awt.Color;
import java.util.List;

/** The colours of figures. Most are from the palette of Okabe and Ito, which suits colour-blind readers. */
public final class Ink {
    public static final Color TEXT = new Color(0x1f2328);
    public static final Color GREY = new Color(0x6e7781);
    public static final Color BLUE = new Color(0x0072b2);
    public static final Color RED = new Color(0xd55e00);
    public static final Color GREEN = new Color(0x009e73);

    /** The colours of series that stand beside blue data. */
    static final List<Color> SERIES = List.of(
            RED, GREEN, new Color(0xcc79a7), new Color(0xe69f00), new Color(0x56b4e9), TEXT, new Color(0x6a3d9a));

    private Ink() {}

    public static Color faded(Color color, double opacity) {
        return new Color(
                color.getRed(), color.getGreen(), color.getBlue(), (int) Math.max(1, Math.round(255 * opacity)));
    }
}
