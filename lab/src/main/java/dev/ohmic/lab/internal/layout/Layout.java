package dev.ohmic.lab.internal.layout;

import dev.ohmic.graph.Components;
import dev.ohmic.graph.WeightedGraph;
import dev.ohmic.graph.run.Execution;
import dev.ohmic.lab.internal.text.Numbers;
import dev.ohmic.leverage.internal.Checks;
import java.util.Arrays;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;

/** A place for each vertex, with y upwards, scaled so that the whole is 1 wide or 1 high and starts at the origin. */
public final class Layout {
    /** A graph with at most this many vertices is drawn with its labels. */
    static final int MOST_LABELLED = 40;

    /** A flat layout with more vertices than this has no room for their labels side by side. */
    private static final int MOST_IN_A_ROW = 6;

    /** The ratio of width to height of the box that components are packed into. */
    private static final double ASPECT = 1.35;

    final double[] x;
    final double[] y;
    final double width;
    final double height;

    private Layout(double[] x, double[] y) {
        DoubleSummaryStatistics across = Arrays.stream(x).summaryStatistics();
        DoubleSummaryStatistics up = Arrays.stream(y).summaryStatistics();
        double extent =
                Math.max(Double.MIN_NORMAL, Math.max(across.getMax() - across.getMin(), up.getMax() - up.getMin()));
        this.x = Arrays.stream(x)
                .map(value -> (value - across.getMin()) / extent)
                .toArray();
        this.y = Arrays.stream(y).map(value -> (value - up.getMin()) / extent).toArray();
        this.width = Arrays.stream(this.x).max().orElse(0);
        this.height = Arrays.stream(this.y).max().orElse(0);
    }

    public static Layout at(double[] x, double[] y) {
        checkPairs(x, y);
        return new Layout(x, y);
    }

    private static void checkPairs(double[] x, double[] y) {
        Checks.equal(x.length, y.length, "the number of second coordinates");
        for (double[] values : List.of(x, y)) {
            int bad = Checks.firstNonFinite(values);
            if (bad >= 0) {
                throw new IllegalArgumentException("vertex " + bad + " has the coordinate " + values[bad]);
            }
        }
    }

    /** Albers' equal-area conic projection, fitted to the places, which are in degrees. */
    public static Layout onMap(double[] latitudes, double[] longitudes) {
        checkPairs(latitudes, longitudes);
        DoubleSummaryStatistics north =
                Arrays.stream(latitudes).map(Math::toRadians).summaryStatistics();
        DoubleSummaryStatistics east =
                Arrays.stream(longitudes).map(Math::toRadians).summaryStatistics();
        if (north.getMin() < -Math.PI / 2 || north.getMax() > Math.PI / 2) {
            throw new IllegalArgumentException("latitudes are from -90 to 90, and these reach "
                    + Numbers.of(Math.toDegrees(Math.max(-north.getMin(), north.getMax()))));
        }
        double inset = (north.getMax() - north.getMin()) / 6;
        double lower = StrictMath.sin(north.getMin() + inset);
        double upper = StrictMath.sin(north.getMax() - inset);
        // At the equator the cone opens into a cylinder.
        double cone = Math.copySign(Math.max(1e-4, Math.abs(lower + upper) / 2), lower + upper);
        double[] x = new double[latitudes.length];
        double[] y = new double[latitudes.length];
        for (int vertex = 0; vertex < x.length; vertex++) {
            double radius = Math.sqrt(Math.max(
                            0, 1 + lower * upper - 2 * cone * StrictMath.sin(Math.toRadians(latitudes[vertex]))))
                    / cone;
            double angle = cone * (Math.toRadians(longitudes[vertex]) - (east.getMin() + east.getMax()) / 2);
            x[vertex] = radius * StrictMath.sin(angle);
            y[vertex] = -radius * StrictMath.cos(angle);
        }
        return new Layout(x, y);
    }

    /** Lays each component out by itself, and packs them in rows, largest first. */
    public static Layout of(WeightedGraph graph, long seed, Execution execution) {
        Components components = graph.components();
        Embedding embedding = new Embedding(graph, seed, execution);
        List<Integer> order = IntStream.range(0, components.count())
                .boxed()
                .sorted(Comparator.comparingInt(component -> -components.size(component)))
                .toList();
        double[] x = new double[graph.vertexCount()];
        double[] y = new double[graph.vertexCount()];
        double rowWidth = Math.sqrt(ASPECT * graph.vertexCount());
        double left = 0;
        double top = 0;
        double rowHeight = 0;
        for (int component : order) {
            int[] vertices = components.vertices(component);
            double[][] places = embedding.place(vertices);
            Layout part = new Layout(places[0], places[1]);
            double side = Math.sqrt(vertices.length);
            double scale = 0.92 * side;
            if (left > 0 && (left + side > rowWidth || 4 * side < rowHeight)) {
                top -= rowHeight;
                left = 0;
                rowHeight = 0;
            }
            for (int k = 0; k < vertices.length; k++) {
                x[vertices[k]] = left + scale * part.x[k];
                y[vertices[k]] = top - scale * part.y[k];
            }
            left += scale * part.width + 0.08 * side + 1;
            rowHeight = Math.max(rowHeight, scale * part.height + 0.08 * side + 1);
        }
        Layout whole = new Layout(x, y);
        // Labels are wider than they are high, so a labelled chain is easier to read upright.
        boolean upright = x.length > MOST_IN_A_ROW && x.length <= MOST_LABELLED && whole.height < whole.width / 3;
        return upright ? new Layout(y, x) : whole;
    }

    public int size() {
        return x.length;
    }
}
