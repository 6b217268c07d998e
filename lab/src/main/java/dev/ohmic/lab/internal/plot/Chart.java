package dev.ohmic.lab.internal.plot;

import dev.ohmic.lab.Style;
import dev.ohmic.lab.internal.text.Numbers;
import dev.ohmic.lab.internal.text.ShortLabels;
import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.Shape;
import java.awt.Stroke;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Line2D;
import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import java.util.List;
import java.util.stream.IntStream;
import org.jfree.chart.LegendItem;
import org.jfree.chart.LegendItemCollection;
import org.jfree.chart.annotations.XYShapeAnnotation;
import org.jfree.chart.block.RectangleConstraint;
import org.jfree.chart.plot.DatasetRenderingOrder;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.renderer.xy.XYLineAndShapeRenderer;
import org.jfree.chart.title.LegendTitle;
import org.jfree.chart.title.TextTitle;
import org.jfree.chart.ui.Layer;
import org.jfree.chart.ui.RectangleInsets;
import org.jfree.data.xy.DefaultXYDataset;

/** Draws a {@link Plot} with JFreeChart: its title, the axes and layers, and a legend below. */
final class Chart {
    private static final int LONGEST_NAME = 80;
    private static final double THINNEST_BAND = 0.015;

    /** In ems, how far a hidden series reaches out on each side of the one over it. A saved figure has no caption. */
    private static final double RIM = 0.13;

    private static final Color GRID = new Color(0xe6e9ed);
    private static final Stroke HAIRLINE = new BasicStroke(0.8f);

    private final String heading;
    private final View view;
    private final boolean hasLegend;
    private final Style style;
    private final Typeface typeface;
    private final double em;

    Chart(String heading, View view, boolean hasLegend, Style style, Typeface typeface) {
        this.heading = heading;
        this.view = view;
        this.hasLegend = hasLegend;
        this.style = style;
        this.typeface = typeface;
        this.em = style.fontSize();
    }

    int paint(Graphics2D graphics) {
        double top = 0;
        if (style.figureTitles()) {
            TextTitle title =
                    new TextTitle(heading, typeface.sized(1.08, heading).deriveFont(Font.BOLD));
            title.setPaint(Ink.TEXT);
            title.setPadding(0.4 * em, 0.7 * em, 0, 0.7 * em);
            top = title.arrange(graphics, within(style.width())).height;
            title.setExpandToFitSpace(true);
            title.draw(graphics, new Rectangle2D.Double(0, 0, style.width(), top));
        }
        layers().draw(graphics, new Rectangle2D.Double(0, top, style.width(), style.height() - top), null, null, null);
        return style.height() + paintLegend(graphics);
    }

    private RectangleConstraint within(double width) {
        return new RectangleConstraint(
                new org.jfree.data.Range(0, width), new org.jfree.data.Range(0, 10.0 * style.height()));
    }

    private XYPlot layers() {
        XYLineAndShapeRenderer background = new XYLineAndShapeRenderer();
        XYPlot xy = new XYPlot(null, axis(view.across), axis(view.up), background);
        xy.setInsets(new RectangleInsets(0.6 * em, 0.2 * em, 0, TickedAxis.RIGHT_MARGIN * em));
        xy.setAxisOffset(RectangleInsets.ZERO_INSETS);
        xy.setBackgroundPaint(null);
        xy.setOutlineVisible(false);
        xy.setDomainGridlinePaint(GRID);
        xy.setRangeGridlinePaint(GRID);
        xy.setDomainGridlineStroke(HAIRLINE);
        xy.setRangeGridlineStroke(HAIRLINE);
        xy.setDatasetRenderingOrder(DatasetRenderingOrder.FORWARD);
        if (view.shown.isEmpty()) {
            xy.setNoDataMessage("No value to plot");
            xy.setNoDataMessageFont(typeface.sized(1, ""));
            xy.setNoDataMessagePaint(Ink.GREY);
        }
        int index = 0;
        int[] depths = view.depths();
        for (int k = 0; k < depths.length; k++) {
            Series series = view.shown.get(k);
            double rim = RIM * depths[k];
            if (series.isArea()) {
                background.addAnnotation(area(series, rim), Layer.BACKGROUND);
            } else {
                DefaultXYDataset data = new DefaultXYDataset();
                data.addSeries(series.name, new double[][] {view.across.places(series.x), view.up.places(series.y)});
                xy.setDataset(++index, data);
                xy.setRenderer(index, renderer(series, rim));
            }
        }
        return xy;
    }

    private TickedAxis axis(Extent extent) {
        TickedAxis axis = new TickedAxis(extent);
        axis.setLabelFont(typeface.sized(1, extent.scale().label()));
        axis.setTickLabelFont(typeface.sized(0.92, axis.showsPowers() ? Numbers.powerOfTen(-1234567890) : "−"));
        axis.setLabelPaint(Ink.TEXT);
        axis.setTickLabelPaint(Ink.TEXT);
        axis.setAxisLinePaint(Ink.TEXT);
        axis.setAxisLineStroke(HAIRLINE);
        axis.setTickMarkPaint(Ink.TEXT);
        axis.setTickMarkStroke(HAIRLINE);
        axis.setTickMarkOutsideLength(4);
        axis.setMinorTickMarksVisible(true);
        axis.setTickLabelInsets(new RectangleInsets(5, 6, 2, 6));
        return axis;
    }

    private XYShapeAnnotation area(Series series, double rim) {
        Shape outline = series.mark == Series.Mark.BARS ? barsOutline(series) : thickened(bandOutline(series));
        Stroke edge = rim == 0 ? null : series.pen.stroke(2 * rim * em);
        return new XYShapeAnnotation(outline, edge, series.pen.color(), series.pen.color());
    }

    /** A band of almost no width or height would be invisible, so it becomes a thin rectangle. */
    private Shape thickened(Shape band) {
        Rectangle2D box = band.getBounds2D();
        double width = Math.max(box.getWidth(), THINNEST_BAND * view.across.length());
        double height = Math.max(box.getHeight(), THINNEST_BAND * view.up.length());
        return width == box.getWidth() && height == box.getHeight()
                ? band
                : new Rectangle2D.Double(box.getCenterX() - width / 2, box.getCenterY() - height / 2, width, height);
    }

    private Shape barsOutline(Series bars) {
        double[] limits = view.across.places(bars.limits);
        double floor = view.up.place(Plot.FLOOR_OF_BARS);
        Path2D outline = new Path2D.Double();
        outline.moveTo(limits[0], floor);
        for (int bin = 0; bin < bars.y.length; bin++) {
            double top = view.up.place(Math.max(Plot.FLOOR_OF_BARS, bars.y[bin]));
            outline.lineTo(limits[bin], top);
            outline.lineTo(limits[bin + 1], top);
        }
        outline.lineTo(limits[bars.y.length], floor);
        return outline;
    }

    private Shape bandOutline(Series band) {
        double[] x = view.across.places(band.x);
        double[] low = view.up.places(band.y);
        double[] high = view.up.places(band.top);
        int[] drawn =
                IntStream.range(0, x.length).filter(k -> view.draws(band, k)).toArray();
        Path2D outline = new Path2D.Double();
        outline.moveTo(x[drawn[0]], low[drawn[0]]);
        for (int k : drawn) {
            outline.lineTo(x[k], high[k]);
        }
        for (int k = drawn.length - 1; k >= 0; k--) {
            outline.lineTo(x[drawn[k]], low[drawn[k]]);
        }
        return outline;
    }

    private XYLineAndShapeRenderer renderer(Series series, double rim) {
        XYLineAndShapeRenderer renderer = new XYLineAndShapeRenderer(series.isLine(), true) {
            private static final long serialVersionUID = 1;

            @Override
            public boolean getItemShapeVisible(int unused, int point) {
                return hasMarker(series, point);
            }
        };
        renderer.setDrawSeriesLineAsPath(true);
        renderer.setDrawOutlines(false);
        // At full strength a wide line would drown the one over it.
        renderer.setSeriesPaint(0, rim == 0 ? series.pen.color() : Ink.faded(series.pen.color(), 0.4));
        renderer.setSeriesStroke(0, series.pen.stroke(em / 8 + 2 * rim * em));
        int points = series.x.length;
        renderer.setSeriesShape(0, dot(rim + (points <= 2 ? 0.36 : points <= 12 ? 0.25 : points <= 100 ? 0.18 : 0.13)));
        return renderer;
    }

    /** A plain line has a marker only at a point with no neighbour, which would otherwise be invisible. */
    private boolean hasMarker(Series series, int point) {
        return series.mark != Series.Mark.LINE || !(view.draws(series, point - 1) || view.draws(series, point + 1));
    }

    private Shape dot(double radiusInEms) {
        double radius = radiusInEms * em;
        return new Ellipse2D.Double(-radius, -radius, 2 * radius, 2 * radius);
    }

    private int paintLegend(Graphics2D graphics) {
        if (!hasLegend || view.shown.isEmpty()) {
            return 0;
        }
        List<String> names = ShortLabels.fitting(
                view.shown.stream().map(series -> series.name).toList(),
                LONGEST_NAME,
                name -> typeface.width(Typeface.SMALL, name) <= style.width() - 5 * em);
        LegendItemCollection items = new LegendItemCollection();
        for (int k = 0; k < names.size(); k++) {
            Series series = view.shown.get(k);
            boolean marked = IntStream.range(0, series.x.length)
                    .filter(point -> view.draws(series, point))
                    .allMatch(point -> hasMarker(series, point));
            Shape swatch =
                    series.isArea() ? new Rectangle2D.Double(-0.6 * em, -0.35 * em, 1.2 * em, 0.7 * em) : dot(0.25);
            Shape line = new Line2D.Double(-1.1 * em, 0, 1.1 * em, 0);
            LegendItem item = new LegendItem(
                    names.get(k),
                    null,
                    null,
                    null,
                    marked,
                    swatch,
                    true,
                    series.pen.color(),
                    false,
                    series.pen.color(),
                    HAIRLINE,
                    series.isLine(),
                    line,
                    series.pen.stroke(em / 8),
                    series.pen.color());
            item.setLabelFont(typeface.sized(Typeface.SMALL, names.get(k)));
            item.setLabelPaint(Ink.TEXT);
            items.add(item);
        }
        LegendTitle legend = new LegendTitle(() -> items);
        legend.setItemLabelPadding(new RectangleInsets(1.5, 3, 1.5, 0.8 * em));
        var size = legend.arrange(graphics, within(style.width() - em));
        legend.draw(
                graphics,
                new Rectangle2D.Double((style.width() - size.width + em) / 2, style.height(), size.width, size.height));
        return (int) Math.ceil(size.height + 0.3 * em);
    }
}
