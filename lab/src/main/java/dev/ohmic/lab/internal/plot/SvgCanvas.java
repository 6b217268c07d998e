package dev.ohmic.lab.internal.plot;

import de.erichseifert.vectorgraphics2d.VectorGraphics2D;
import dev.ohmic.lab.internal.text.Markup;
import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Font;
import java.awt.FontMetrics;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.Shape;
import java.awt.font.FontRenderContext;
import java.awt.geom.AffineTransform;
import java.awt.geom.PathIterator;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * A Graphics2D that writes compact SVG. The superclass only keeps the graphics state, because its own writer repeats the
 * whole style on every shape, at full precision, which makes a page of scatter plots many times larger.
 */
final class SvgCanvas extends VectorGraphics2D {
    private final StringBuilder body = new StringBuilder();
    private final Map<Rectangle2D, String> clips = new LinkedHashMap<>();
    private final Graphics2D ruler = new BufferedImage(1, 1, BufferedImage.TYPE_INT_RGB).createGraphics();
    private final String name;
    private final boolean narrow;
    private List<Object> pen = List.of();
    private String tooltip = "";

    /**
     * Starts an empty figure.
     *
     * @param name keeps this figure's identifiers apart from those of others on its page
     * @param narrow whether this is the form for a narrow screen, which refers to the shared layers of the full one
     */
    SvgCanvas(String name, boolean narrow) {
        this.name = name;
        this.narrow = narrow;
        smooth(ruler);
        smooth(this);
    }

    /** Turns on antialiasing and fractional metrics, so that text has the same size in SVG and PNG at any resolution. */
    static void smooth(Graphics2D graphics) {
        graphics.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
        graphics.setRenderingHint(RenderingHints.KEY_TEXT_ANTIALIASING, RenderingHints.VALUE_TEXT_ANTIALIAS_ON);
        graphics.setRenderingHint(RenderingHints.KEY_FRACTIONALMETRICS, RenderingHints.VALUE_FRACTIONALMETRICS_ON);
        graphics.setRenderingHint(RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_PURE);
    }

    String document(String title, int width, int height, Typeface typeface) {
        StringBuilder svg = new StringBuilder(body.length() + 1000);
        svg.append("<svg xmlns=\"http://www.w3.org/2000/svg\" role=\"img\" width=\"")
                .append(width)
                .append("\" height=\"")
                .append(height);
        svg.append("\" viewBox=\"0 0 ").append(width).append(' ').append(height);
        svg.append("\" font-family=\"")
                .append(Markup.escape(typeface.families()))
                .append("\" stroke-linejoin=\"round\" text-rendering=\"geometricPrecision\">");
        svg.append("<title>")
                .append(Markup.escape(title))
                .append("</title><rect width=\"100%\" height=\"100%\" fill=\"#fff\"/>");
        clips.forEach((box, id) -> {
            svg.append("<clipPath id=\"").append(id).append("\">");
            appendPath(svg, box.getPathIterator(null));
            svg.append("</clipPath>");
        });
        return svg.append("\n<g>").append(body).append("</g></svg>\n").toString();
    }

    void withTooltip(String text, Runnable painter) {
        tooltip = text;
        painter.run();
        tooltip = "";
    }

    /** Appends one element, in a group with the tooltip if there is one. */
    private void element(Runnable writer) {
        body.append(tooltip.isEmpty() ? "" : "<g><title>" + Markup.escape(tooltip) + "</title>");
        writer.run();
        body.append(tooltip.isEmpty() ? "" : "</g>");
    }

    void shared(String key, double x, double y, double scale, Runnable painter) {
        String id = name + "_" + key;
        appendNumber(body.append("</g>\n<g transform=\"translate("), x, 10);
        appendNumber(body.append(' '), y, 10);
        appendNumber(body.append(") scale("), scale, 100_000);
        body.append(")\">");
        pen = List.of();
        if (narrow) {
            body.append("<use xlink:href=\"#").append(id).append("\"/>");
        } else {
            body.append("<g id=\"").append(id).append("\"><g>");
            painter.run();
            body.append("</g></g>");
            pen = List.of();
        }
    }

    @Override
    public FontMetrics getFontMetrics(Font font) {
        return ruler.getFontMetrics(font);
    }

    @Override
    public FontRenderContext getFontRenderContext() {
        return ruler.getFontRenderContext();
    }

    @Override
    public void draw(Shape shape) {
        BasicStroke stroke = (BasicStroke) getStroke();
        if (changePen(stroke)) {
            body.append(" fill=\"none\"");
            appendColor("stroke");
            appendNumber(body.append(" stroke-width=\""), stroke.getLineWidth(), 100);
            float[] dashes = stroke.getDashArray();
            for (int k = 0; dashes != null && k < dashes.length; k++) {
                appendNumber(body.append(k == 0 ? "\" stroke-dasharray=\"" : " "), dashes[k], 10);
            }
            body.append("\">");
        }
        appendPath(body, shape.getPathIterator(getTransform()));
    }

    @Override
    public void fill(Shape shape) {
        if (changePen("fill")) {
            appendColor("fill");
            body.append('>');
        }
        if (isCircle(shape)) {
            Rectangle2D box =
                    getTransform().createTransformedShape(shape.getBounds2D()).getBounds2D();
            element(() -> {
                appendNumber(body.append("<circle cx=\""), box.getCenterX(), 10);
                appendNumber(body.append("\" cy=\""), box.getCenterY(), 10);
                appendNumber(body.append("\" r=\""), box.getWidth() / 2, 10);
                body.append("\"/>");
            });
        } else {
            appendPath(body, shape.getPathIterator(getTransform()));
        }
    }

    /** Dots are the only filled curves in a figure. */
    private static boolean isCircle(Shape shape) {
        PathIterator path = shape.getPathIterator(null);
        if (!path.isDone()) {
            path.next();
        }
        return !path.isDone() && path.currentSegment(new double[6]) == PathIterator.SEG_CUBICTO;
    }

    @Override
    public void drawString(String text, float x, float y) {
        if (text.isEmpty()) {
            return;
        }
        if (changePen(getFont())) {
            appendColor("fill");
            appendNumber(body.append(" font-size=\""), getFont().getSize2D(), 10);
            body.append(getFont().isBold() ? "\" font-weight=\"bold\">" : "\">");
        }
        element(() -> appendText(text, x, y));
    }

    private void appendText(String text, float x, float y) {
        AffineTransform transform = getTransform();
        Point2D at = transform.transform(new Point2D.Double(x, y), null);
        appendNumber(body.append("<text transform=\"translate("), at.getX(), 10);
        appendNumber(body.append(' '), at.getY(), 10);
        if (transform.getShearY() != 0) {
            appendNumber(
                    body.append(") rotate("),
                    Math.toDegrees(Math.atan2(transform.getShearY(), transform.getScaleX())),
                    10);
        }
        // Browsers follow the style, and editors follow the older attribute.
        body.append(text.contains("  ") ? ")\" xml:space=\"preserve\" style=\"white-space:pre\">" : ")\">");
        body.append(Markup.escape(text)).append("</text>");
    }

    /** If the stroke, font, colour or clip has changed, begins the start tag of a new group and returns true. */
    private boolean changePen(Object tool) {
        Shape clip = getClip();
        Rectangle2D box = clip == null
                ? new Rectangle2D.Double()
                : getTransform().createTransformedShape(clip).getBounds2D();
        List<Object> wanted = List.of(tool, getPaint(), box);
        if (wanted.equals(pen)) {
            return false;
        }
        pen = wanted;
        body.append("</g>\n<g");
        if (!box.isEmpty()) {
            body.append(" clip-path=\"url(#")
                    .append(clips.computeIfAbsent(
                            box, added -> name + (narrow ? "_narrow-clip" : "_clip") + clips.size()))
                    .append(")\"");
        }
        return true;
    }

    private void appendColor(String attribute) {
        Color color = (Color) getPaint();
        body.append(' ')
                .append(attribute)
                .append("=\"#")
                .append(HexFormat.of().toHexDigits(color.getRGB(), 6))
                .append('"');
        if (color.getAlpha() < 255) {
            appendNumber(body.append(' ').append(attribute).append("-opacity=\""), color.getAlpha() / 255.0, 1000);
            body.append('"');
        }
    }

    private static void appendPath(StringBuilder svg, PathIterator path) {
        svg.append("<path d=\"");
        for (double[] points = new double[6]; !path.isDone(); path.next()) {
            int segment = path.currentSegment(points);
            svg.append("MLQCZ".charAt(segment));
            int count = segment == PathIterator.SEG_CLOSE ? 0 : 2 * Math.max(1, segment);
            for (int k = 0; k < count; k++) {
                appendNumber(k == 0 ? svg : svg.append(' '), points[k], 10);
            }
        }
        svg.append("\"/>");
    }

    /** Appends a number rounded to a multiple of 1 / parts, where parts is a power of ten. */
    private static void appendNumber(StringBuilder svg, double value, int parts) {
        long rounded = Math.round(Math.abs(value) * parts);
        (value < 0 ? svg.append('-') : svg).append(rounded / parts);
        if (rounded % parts != 0) {
            int point = svg.length();
            svg.append(parts + rounded % parts).setCharAt(point, '.');
        }
    }
}
