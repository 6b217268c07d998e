package dev.ohmic.lab.internal.layout;

import dev.ohmic.graph.WeightedGraph;
import dev.ohmic.graph.run.Seeds;
import dev.ohmic.lab.Style;
import dev.ohmic.lab.internal.plot.Ink;
import dev.ohmic.lab.internal.plot.Layers;
import dev.ohmic.lab.internal.plot.Picture;
import dev.ohmic.lab.internal.plot.Typeface;
import dev.ohmic.lab.internal.text.Csv;
import dev.ohmic.lab.internal.text.Numbers;
import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.Shape;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Line2D;
import java.awt.geom.Path2D;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/** A graph and its sparsifier side by side in one layout, each thinned to what a page can hold. */
public final class BeforeAndAfter implements Picture {
    private static final int MOST_EDGES = 60_000;
    private static final int MOST_VERTICES = 5000;
    private static final int MOST_TOOLTIPS = 1000;

    /** Edges and vertices are drawn in a frame of this side, which is then scaled to the panel. */
    private static final double FRAME = 480;

    private static final Color VERTEX = new Color(0x0b2f4a);

    /** Translucent lines in one path do not darken each other where they cross, so edges are spread over this many paths. */
    private static final int PATHS = 96;

    /** The share of its panel that the sparsifier's ink would cover if no lines crossed. */
    private static final double COVER = 0.22;

    private static final class Panel {
        final String name;
        final String heading;
        final long total;
        final int[] sources;
        final int[] targets;

        /** A graph with more vertices than are drawn is one of copies, and both copies of a vertex share its place. */
        Panel(String name, WeightedGraph graph, long total, int[] edges, int drawn) {
            this.name = name;
            heading = name + ": "
                    + (graph.vertexCount() > drawn
                            ? Numbers.count(total, "arc", "arcs")
                            : Numbers.count(total, "edge", "edges"));
            this.total = total;
            sources = Arrays.stream(edges).map(graph::source).toArray();
            targets =
                    Arrays.stream(edges).map(edge -> graph.target(edge) % drawn).toArray();
        }
    }

    private final Layout layout;
    private final Panel before;
    private final Panel after;
    private final int[] vertices;
    private final List<String> labels;
    private final double radius;

    /** The original may be a sample, with all the kept edges, of a graph that has more. */
    public BeforeAndAfter(
            WeightedGraph original,
            long originalEdges,
            WeightedGraph sparse,
            Layout layout,
            IntFunction<String> label,
            long seed) {
        this.layout = layout;
        long stream = Seeds.derive(seed, "thinning");
        // After thinning, the sparsifier must still show fewer edges, and only edges that the original also shows.
        double ratio = Math.max(0.5, (double) sparse.edgeCount() / Math.max(1, original.edgeCount()));
        int[] kept = evenlyChosen(
                sparse.edgeCount(),
                original.edgeCount() <= MOST_EDGES ? MOST_EDGES : (int) (ratio * MOST_EDGES),
                stream);
        int others = original.edgeCount() <= MOST_EDGES ? MOST_EDGES : MOST_EDGES - kept.length;
        BitSet shown = new BitSet();
        Arrays.stream(evenlyChosen(original.edgeCount(), others, Seeds.derive(stream, 1)))
                .forEach(shown::set);
        Arrays.stream(kept).forEach(edge -> shown.set(original.edgeBetween(sparse.source(edge), sparse.target(edge))));
        before = new Panel("Before", original, originalEdges, shown.stream().toArray(), layout.size());
        after = new Panel("After", sparse, sparse.edgeCount(), kept, layout.size());
        vertices = evenlyChosen(layout.size(), MOST_VERTICES, stream);
        labels = Arrays.stream(vertices).mapToObj(label).toList();
        radius = Math.max(0.6, Math.min(4, 25 / Math.sqrt(vertices.length)));
    }

    /** A stratified sample: one random index from each of equally long ranges. */
    private static int[] evenlyChosen(int total, int most, long seed) {
        int count = Math.min(total, most);
        int[] chosen = new int[count];
        for (int k = 0; k < count; k++) {
            int from = (int) ((long) k * total / count);
            chosen[k] = from + (int) (Seeds.uniform(seed, k) * ((int) ((k + 1L) * total / count) - from));
        }
        return chosen;
    }

    @Override
    public List<String> remarks() {
        List<String> remarks = new ArrayList<>();
        if (before.sources.length < before.total) {
            String kept = after.sources.length == after.total
                    ? "all the kept edges"
                    : Numbers.count(after.sources.length) + " random kept edges";
            remarks.add("Thinned for display: “After” has " + kept + ", and “Before” has those and "
                    + Numbers.count(before.sources.length - after.sources.length) + " random others.");
        }
        if (vertices.length < layout.size()) {
            remarks.add("Only " + Numbers.count(vertices.length) + " random vertices have a dot.");
        } else if (vertices.length <= MOST_TOOLTIPS) {
            remarks.add("Point at a vertex for its full label.");
        }
        return remarks;
    }

    @Override
    public String title() {
        return "The graph before and after";
    }

    @Override
    public int panels() {
        return 2;
    }

    @Override
    public int paint(Graphics2D graphics, Style style, Typeface typeface, boolean stacked) {
        double em = style.fontSize();
        boolean labelled = vertices.length <= Layout.MOST_LABELLED;
        // The gutter keeps the labels of one panel clear of the other's.
        double gutter = stacked ? 0 : 0.5 * em;
        double width = style.width() - 2 * gutter;
        double scale = Math.min(
                        (width - (labelled ? 4 : 1.8) * em) / Math.max(1e-3, layout.width),
                        1.25 * style.height() / Math.max(1e-3, layout.height))
                / FRAME;
        double indent = (width - scale * FRAME * layout.width) / 2;
        IntFunction<Point2D> inPanel = vertex -> new Point2D.Double(indent + scale * x(vertex), scale * y(vertex));
        VertexLabels names = new VertexLabels(
                labelled ? labels : List.of(),
                IntStream.range(0, labelled ? vertices.length : 0)
                        .mapToObj(inPanel)
                        .toList(),
                IntStream.range(0, labelled ? before.sources.length : 0)
                        .<Line2D>mapToObj(k ->
                                new Line2D.Double(inPanel.apply(before.sources[k]), inPanel.apply(before.targets[k])))
                        .toList(),
                scale * radius,
                width,
                typeface);
        Rectangle2D content = new Rectangle2D.Double(0, 0, width, scale * FRAME * layout.height);
        names.addTo(content);
        double headroom = 2.8 * em;
        double height = headroom + content.getHeight() + em;
        List<Panel> panels = List.of(before, after);
        for (int k = 0; k < panels.size(); k++) {
            Panel panel = panels.get(k);
            double left = gutter + (stacked ? 0 : k * style.width());
            double top = stacked ? k * height : 0;
            double origin = top + headroom - content.getY();
            Layers.shared(graphics, panel.name, left + indent, origin, scale, () -> paintGraph(graphics, panel));
            names.paint(graphics, left, origin);
            centred(
                    graphics,
                    panel.heading,
                    typeface.sized(1.15, panel.heading).deriveFont(Font.BOLD),
                    left + width / 2,
                    top + 1.5 * em);
        }
        return (int) Math.ceil(stacked ? panels.size() * height : height);
    }

    private double x(int vertex) {
        return FRAME * layout.x[vertex];
    }

    private double y(int vertex) {
        return FRAME * (layout.height - layout.y[vertex]);
    }

    private void paintGraph(Graphics2D graphics, Panel panel) {
        double length = 0;
        Path2D[] paths = new Path2D[Math.min(PATHS, panel.sources.length)];
        Arrays.setAll(paths, k -> new Path2D.Float());
        for (int k = 0; k < panel.sources.length; k++) {
            int u = panel.sources[k];
            int v = panel.targets[k];
            length += Point2D.distance(x(u), y(u), x(v), y(v));
            paths[k % PATHS].moveTo(x(u), y(u));
            paths[k % PATHS].lineTo(x(v), y(v));
        }
        // The denser panel gets more ink, but less than in proportion, or it would be a solid patch.
        double darker = Math.min(5, Math.pow((double) panel.total / Math.max(1, after.total), 0.7));
        double ink = darker * COVER * FRAME * FRAME * Math.max(0.1, layout.width * layout.height);
        float thickness = before.total <= 2000 ? 1.1f : 0.5f;
        graphics.setStroke(new BasicStroke(thickness));
        graphics.setPaint(Ink.faded(Ink.BLUE, Math.max(0.04, Math.min(0.6, ink / (length * thickness)))));
        Arrays.stream(paths).forEach(graphics::draw);
        graphics.setPaint(VERTEX);
        for (int k = 0; k < vertices.length; k++) {
            Shape dot = new Ellipse2D.Double(x(vertices[k]) - radius, y(vertices[k]) - radius, 2 * radius, 2 * radius);
            Layers.withTooltip(
                    graphics, vertices.length <= MOST_TOOLTIPS ? labels.get(k) : "", () -> graphics.fill(dot));
        }
    }

    private static void centred(Graphics2D graphics, String text, Font font, double x, double baseline) {
        graphics.setPaint(Ink.TEXT);
        graphics.setFont(font);
        graphics.drawString(
                text,
                (float) (x
                        - font.getStringBounds(text, graphics.getFontRenderContext())
                                        .getWidth()
                                / 2),
                (float) baseline);
    }

    @Override
    public String csv() {
        Csv csv = new Csv("vertex", "x", "y");
        for (int k = 0; k < vertices.length; k++) {
            csv.row(
                    labels.get(k),
                    Math.rint(1e5 * layout.x[vertices[k]]) / 100,
                    Math.rint(1e5 * layout.y[vertices[k]]) / 100);
        }
        return csv.toString();
    }
}
