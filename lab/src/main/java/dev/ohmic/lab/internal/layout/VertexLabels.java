package dev.ohmic.lab.internal.layout;

import dev.ohmic.lab.internal.layout.LabelPlacement.Placed;
import dev.ohmic.lab.internal.plot.Ink;
import dev.ohmic.lab.internal.plot.Layers;
import dev.ohmic.lab.internal.plot.Typeface;
import dev.ohmic.lab.internal.text.ShortLabels;
import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.geom.AffineTransform;
import java.awt.geom.Line2D;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.List;
import java.util.Objects;

/** The labels of one panel, shortened and placed. Each shows its full text on hover. */
final class VertexLabels {
    private static final int LONGEST = 24;
    private static final double LINE_HEIGHT = 1.3;
    private static final double PADDING = 2;

    private final List<String> full;
    private final List<String> shown;
    private final List<Placed> places;
    private final Typeface typeface;

    VertexLabels(
            List<String> labels,
            List<Point2D> points,
            List<Line2D> edges,
            double radius,
            double panelWidth,
            Typeface typeface) {
        this.typeface = typeface;
        full = labels;
        shown = ShortLabels.fitting(labels, LONGEST, label -> boxWidth(label) <= panelWidth);
        double height = LINE_HEIGHT * typeface.sized(Typeface.SMALL, "").getSize2D() + 1;
        places = new LabelPlacement(points, edges, radius, height, panelWidth)
                .place(shown.stream().mapToDouble(this::boxWidth).toArray());
    }

    private double boxWidth(String label) {
        return typeface.width(Typeface.SMALL, label) + 2 * PADDING;
    }

    /** Grows a box to hold every label. */
    void addTo(Rectangle2D bounds) {
        places.forEach(place -> bounds.add(place.box()));
    }

    void paint(Graphics2D graphics, double left, double top) {
        AffineTransform outer = graphics.getTransform();
        graphics.translate(left, top);
        graphics.setStroke(new BasicStroke(0.8f));
        graphics.setPaint(Ink.RED);
        places.stream().map(Placed::leader).filter(Objects::nonNull).forEach(graphics::draw);
        // A pale ground keeps the text legible over edges.
        graphics.setPaint(Ink.faded(Color.WHITE, 0.75));
        places.forEach(place -> graphics.fill(place.box()));
        graphics.setPaint(Ink.TEXT);
        for (int k = 0; k < places.size(); k++) {
            String label = shown.get(k);
            Rectangle2D box = places.get(k).box();
            graphics.setFont(typeface.sized(Typeface.SMALL, label));
            float baseline =
                    (float) (box.getCenterY() + 0.35 * graphics.getFont().getSize2D());
            Layers.withTooltip(
                    graphics, full.get(k), () -> graphics.drawString(label, (float) (box.getX() + PADDING), baseline));
        }
        graphics.setTransform(outer);
    }
}
