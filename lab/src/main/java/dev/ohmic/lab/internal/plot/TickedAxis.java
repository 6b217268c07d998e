package dev.ohmic.lab.internal.plot;

import dev.ohmic.lab.internal.text.Numbers;
import java.awt.Graphics2D;
import java.awt.geom.AffineTransform;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;
import org.jfree.chart.axis.AxisState;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.chart.axis.NumberTick;
import org.jfree.chart.axis.TickType;
import org.jfree.chart.ui.RectangleEdge;
import org.jfree.chart.ui.TextAnchor;

/** An axis over an {@link Extent}, with round ticks whose labels never overlap and do not depend on the locale. */
final class TickedAxis extends NumberAxis {
    /** The room, in ems, that a chart leaves for the last label of its horizontal axis. */
    static final double RIGHT_MARGIN = 1.6;

    private static final long serialVersionUID = 1;

    private record Tick(double place, String label) {}

    private final transient Extent extent;
    private final boolean logarithmic;

    TickedAxis(Extent extent) {
        super(extent.scale().label());
        this.extent = extent;
        logarithmic = extent.scale().logarithmic();
        setRange(extent.low(), extent.high());
    }

    @Override
    public List<NumberTick> refreshTicks(Graphics2D graphics, AxisState state, Rectangle2D area, RectangleEdge edge) {
        boolean horizontal = RectangleEdge.isTopOrBottom(edge);
        double em = getTickLabelFont().getSize2D();
        double length = horizontal ? area.getWidth() : area.getHeight();
        TextAnchor anchor = horizontal ? TextAnchor.TOP_CENTER : TextAnchor.CENTER_RIGHT;
        List<NumberTick> ticks = new ArrayList<>();
        double firstFree = Double.NEGATIVE_INFINITY;
        for (Tick tick : candidates(Math.max(3, length / ((horizontal ? 4.5 : 2.4) * em)))) {
            double middle =
                    length * (tick.place() - getLowerBound()) / getRange().getLength();
            double size = horizontal
                    ? getTickLabelFont()
                            .getStringBounds(tick.label(), graphics.getFontRenderContext())
                            .getWidth()
                    : em;
            boolean labelled = !tick.label().isEmpty()
                    && middle - size / 2 >= firstFree
                    && middle + size / 2 <= length + RIGHT_MARGIN * em;
            if (labelled) {
                firstFree = middle + size / 2 + 0.4 * em;
            }
            ticks.add(new NumberTick(
                    labelled ? TickType.MAJOR : TickType.MINOR,
                    tick.place(),
                    labelled ? tick.label() : "",
                    anchor,
                    anchor,
                    0));
        }
        return ticks;
    }

    /** The ticks in rising order, for an axis with room for about this many labels. */
    private List<Tick> candidates(double room) {
        List<Tick> ticks = new ArrayList<>();
        if (!Double.isNaN(extent.zero())) {
            ticks.add(new Tick(extent.zero(), "0"));
        }
        Marker marker = (place, label) -> {
            boolean fraction = extent.scale().whole() && logarithmic && place < 0;
            if (getRange().contains(place) && place >= extent.ticksFrom() && !fraction) {
                ticks.add(new Tick(place, label));
            }
        };
        if (logarithmic && getRange().getLength() > 0.9) {
            decades(room, marker);
        } else {
            evenSteps(room, marker);
        }
        return ticks;
    }

    /** JFreeChart draws a rotated label as the outlines of its glyphs, which in SVG would no longer be text. */
    @Override
    protected AxisState drawLabel(
            String label,
            Graphics2D graphics,
            Rectangle2D whole,
            Rectangle2D area,
            RectangleEdge edge,
            AxisState state) {
        if (RectangleEdge.isTopOrBottom(edge)) {
            return super.drawLabel(label, graphics, whole, area, edge, state);
        }
        Rectangle2D size = getLabelFont().getStringBounds(label, graphics.getFontRenderContext());
        AffineTransform upright = graphics.getTransform();
        graphics.setFont(getLabelFont());
        graphics.setPaint(getLabelPaint());
        graphics.translate(state.getCursor() - getLabelInsets().getRight() - size.getMaxY(), area.getCenterY());
        graphics.rotate(-Math.PI / 2);
        graphics.drawString(label, (float) -size.getCenterX(), 0f);
        graphics.setTransform(upright);
        return state;
    }

    boolean showsPowers() {
        return logarithmic && getRange().getLength() > 2.5 && (getLowerBound() <= -4 || getUpperBound() >= 6);
    }

    private interface Marker {
        void mark(double place, String label);
    }

    private void evenSteps(double room, Marker marker) {
        double low = logarithmic ? Math.pow(10, getLowerBound()) : getLowerBound();
        double high = logarithmic ? Math.pow(10, getUpperBound()) : getUpperBound();
        double least = Math.max(extent.scale().whole() ? 1 : 0, (high - low) / room);
        double unit = Math.pow(10, Math.floor(Math.log10(least)));
        double step = unit * (least <= unit ? 1 : least <= 2 * unit ? 2 : least <= 5 * unit ? 5 : 10);
        for (int k = 0; k <= room + 1; k++) {
            double value = (Math.ceil(low / step) + k) * step + 0.0;
            marker.mark(logarithmic ? Math.log10(value) : value, Numbers.of(value, 8));
        }
    }

    private void decades(double room, Marker marker) {
        double length = getRange().getLength();
        int stride = (int) Math.ceil(length / room);

        for (int power = (int) Math.floor(getLowerBound()); power <= getUpperBound(); power++) {
            String label = showsPowers() ? Numbers.powerOfTen(power) : Numbers.of(Math.pow(10, power));
            marker.mark(power, power % stride == 0 ? label : "");
            for (int digit = 2; digit < 10 && stride == 1; digit++) {
                boolean labelled = (digit == 2 || digit == 5) && !showsPowers() && (3 * length <= room || length < 2);
                marker.mark(power + Math.log10(digit), labelled ? Numbers.of(digit * Math.pow(10, power)) : "");
            }
        }
    }
}
