package dev.ohmic.lab.internal.plot;

import dev.ohmic.lab.internal.text.Words;
import java.awt.geom.Line2D;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;

/** What a reader can see of a plot's series. The chart, its CSV and its caption all follow this, so that they agree. */
final class View {
    private static final Rectangle2D UNIT_SQUARE = new Rectangle2D.Double(0, 0, 1, 1);

    /** Lines within this share of the plot's side, about three pixels, cannot be told apart. */
    private static final double TOUCHING = 0.008;

    /** A line is hard to find once this share of its length is covered. */
    private static final double HIDDEN = 0.8;

    final Extent across;
    final Extent up;

    /** The series that have something in view, in the order of drawing. */
    final List<Series> shown;

    private final List<Series> absent;

    View(Scale horizontal, Scale vertical, List<Series> layers) {
        across = Extent.of(horizontal, values(layers, series -> List.of(series.x, series.limits)));
        up = Extent.of(vertical, values(layers, series -> List.of(series.y, series.top)));
        shown = layers.stream().filter(this::isInView).toList();
        absent = layers.stream().filter(series -> !shown.contains(series)).toList();
    }

    private static double[] values(List<Series> layers, Function<Series, List<double[]>> arrays) {
        return layers.stream()
                .flatMap(series -> arrays.apply(series).stream())
                .flatMapToDouble(Arrays::stream)
                .toArray();
    }

    private boolean isInView(Series series) {
        return series.isLine()
                ? segments(series).stream().anyMatch(segment -> segment.intersects(UNIT_SQUARE))
                : IntStream.range(0, series.x.length).anyMatch(k -> draws(series, k));
    }

    /** Whether a point is part of the picture. A corner of a line or a band may be so from beyond the plot's edge. */
    boolean draws(Series series, int point) {
        if (point < 0 || point >= series.x.length) {
            return false;
        }
        return switch (series.mark) {
            case DOTS -> across.shows(series.x[point]) && up.shows(series.y[point]);
            case BARS -> true;
            case LINE, MARKED_LINE, BAND ->
                !Double.isNaN(across.place(series.x[point]) + up.place(series.y[point]) + up.place(series.top[point]));
        };
    }

    /** A line in shares of the axes. A point with no successor is a segment of no length. */
    private List<Line2D> segments(Series line) {
        return IntStream.range(0, line.x.length)
                .filter(k -> draws(line, k))
                .<Line2D>mapToObj(k -> new Line2D.Double(at(line, k), at(line, draws(line, k + 1) ? k + 1 : k)))
                .toList();
    }

    private Point2D at(Series series, int point) {
        return new Point2D.Double(across.share(series.x[point]), up.share(series.y[point]));
    }

    /** Sentences that name each series that a reader would not find. */
    List<String> remarks() {
        List<String> remarks = new ArrayList<>();
        for (int k = 0; k < shown.size(); k++) {
            Series series = shown.get(k);
            List<String> covering =
                    covering(k).stream().map(other -> other.name).toList();
            if (!covering.isEmpty()) {
                remarks.add("The series " + Words.quoted(List.of(series.name)) + " coincides with "
                        + Words.quoted(covering) + ", wholly or nearly, and shows from underneath.");
            }
        }
        if (!absent.isEmpty()) {
            remarks.add("Not drawn, for want of a value in this range: "
                    + Words.quoted(absent.stream().map(series -> series.name).toList()) + ".");
        }
        return remarks;
    }

    /** For each series shown, how many layers deep it is hidden: 0 if it can be seen. */
    int[] depths() {
        int[] depths = new int[shown.size()];
        for (int k = depths.length - 1; k >= 0; k--) {
            for (Series other : covering(k)) {
                depths[k] = Math.max(depths[k], depths[shown.indexOf(other)] + 1);
            }
        }
        return depths;
    }

    /** The later series that hide this one, and none if it can be seen. */
    private List<Series> covering(int index) {
        Series series = shown.get(index);
        List<Series> later = shown.subList(index + 1, shown.size());
        if (series.mark == Series.Mark.BARS) {
            return later.stream()
                    .filter(other -> other.mark == Series.Mark.BARS && Arrays.equals(other.y, series.y))
                    .toList();
        }
        List<Series> lines = later.stream().filter(Series::isLine).toList();
        if (!series.isLine() || lines.isEmpty()) {
            return List.of();
        }
        List<Point2D> probes = pointsAlong(series);
        BitSet covered = new BitSet();
        List<Series> over = new ArrayList<>();
        for (Series other : lines) {
            List<Line2D> segments = segments(other);
            int[] touched = IntStream.range(0, probes.size())
                    .filter(k -> segments.stream().anyMatch(segment -> segment.ptSegDist(probes.get(k)) < TOUCHING))
                    .toArray();
            Arrays.stream(touched).forEach(covered::set);
            // A line that merely crosses this one is not named.
            if (touched.length > 0 && touched.length >= HIDDEN * probes.size() / lines.size()) {
                over.add(other);
            }
        }
        return covered.cardinality() >= HIDDEN * probes.size() ? over : List.of();
    }

    /** Points in view at even steps along a line. */
    private List<Point2D> pointsAlong(Series line) {
        List<Point2D> points = new ArrayList<>();
        double next = 0;
        for (Line2D segment : segments(line)) {
            double length = segment.getP1().distance(segment.getP2());
            if (length == 0) {
                points.add(segment.getP1());
                continue;
            }
            for (; next < length; next += TOUCHING) {
                points.add(new Point2D.Double(
                        segment.getX1() + next / length * (segment.getX2() - segment.getX1()),
                        segment.getY1() + next / length * (segment.getY2() - segment.getY1())));
            }
            next -= length;
        }
        return points.stream().filter(UNIT_SQUARE::contains).toList();
    }
}
