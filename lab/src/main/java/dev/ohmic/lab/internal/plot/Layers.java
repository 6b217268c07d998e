package dev.ohmic.lab.internal.plot;

import java.awt.Graphics2D;
import java.awt.geom.AffineTransform;

/** Groups what is painted, for the features of SVG that {@link Graphics2D} has no word for. */
public final class Layers {
    private Layers() {}

    /** Paints something that shows this text when the pointer rests on it. */
    public static void withTooltip(Graphics2D graphics, String text, Runnable painter) {
        if (graphics instanceof SvgCanvas svg) {
            svg.withTooltip(text, painter);
        } else {
            painter.run();
        }
    }

    /**
     * Paints a layer in coordinates of its own, scaled and then moved to (x, y). The narrow form of a figure refers to
     * the layer of the same key in the full one, so a page holds it only once.
     */
    public static void shared(Graphics2D graphics, String key, double x, double y, double scale, Runnable painter) {
        if (graphics instanceof SvgCanvas svg) {
            svg.shared(key, x, y, scale, painter);
            return;
        }
        AffineTransform outer = graphics.getTransform();
        graphics.translate(x, y);
        graphics.scale(scale, scale);
        painter.run();
        graphics.setTransform(outer);
    }
}
