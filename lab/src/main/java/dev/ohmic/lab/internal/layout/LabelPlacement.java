package dev.ohmic.lab.internal.layout;

import java.awt.geom.Line2D;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Places a label near each point, greedily and the most crowded point first. No label overlaps another label or a point,
 * or passes the panel's sides. The panel may grow upwards and downwards, so there is always room.
 */
final class LabelPlacement {
    /** A label's box, and the line that leads to its point if the two are apart. */
    record Placed(Rectangle2D box, @Nullable Line2D leader) {}

    private static final int DIRECTIONS = 16;

    /** Costs are in units of a label's height of distance from its point. */
    private static final double EDGE_COST = 0.15;

    private static final int MOST_EDGES_COUNTED = 6;
    private static final double LEADER_COST = 0.6;
    private static final double CROSSING_COST = 2.5;
    private static final double STUB_COST = 8;

    private final List<Point2D> points;
    private final List<Line2D> edges;
    private final double radius;
    private final double panelWidth;
    private final double height;
    private final List<Placed> placed = new ArrayList<>();

    /** The points have this radius, the labels have this height, and the panel reaches from 0 to its width. */
    LabelPlacement(List<Point2D> points, List<Line2D> edges, double radius, double height, double panelWidth) {
        this.points = points;
        this.edges = edges;
        this.radius = radius;
        this.height = height;
        this.panelWidth = panelWidth;
    }

    /** Places labels of these widths, one for each point. */
    List<Placed> place(double[] widths) {
        Placed[] byPoint = new Placed[points.size()];
        List<Integer> order = IntStream.range(0, points.size())
                .boxed()
                .sorted(Comparator.comparingDouble(point -> -crowding(points.get(point))))
                .toList();
        for (int point : order) {
            byPoint[point] = cheapest(points.get(point), widths[point]);
            placed.add(byPoint[point]);
        }
        return List.of(byPoint);
    }

    private double crowding(Point2D point) {
        return points.stream()
                .mapToDouble(other -> 1 / (height + other.distance(point)))
                .sum();
    }

    /** Searches rings around the point, until a ring's distance alone costs more than the best place found. */
    private Placed cheapest(Point2D point, double width) {
        Placed best = null;
        double least = Double.POSITIVE_INFINITY;
        for (double distance = 0; best == null || distance < least; distance += 0.5) {
            for (int direction = 0; direction < DIRECTIONS; direction++) {
                Placed candidate =
                        candidate(point, width, radius + 1 + distance * height, 2 * Math.PI * direction / DIRECTIONS);
                double cost = isFree(candidate.box()) ? distance + cost(candidate, point) : Double.POSITIVE_INFINITY;
                if (cost < least) {
                    least = cost;
                    best = candidate;
                }
            }
        }
        return best;
    }

    /** The box that lies at this gap from the point, at this angle clockwise from straight up. */
    private Placed candidate(Point2D point, double width, double gap, double angle) {
        double sine = StrictMath.sin(angle);
        double cosine = StrictMath.cos(angle);
        double middleX = point.getX() + gap * sine + clamp(2 * sine, -1, 1) * width / 2;
        double middleY = point.getY() - gap * cosine - clamp(2 * cosine, -1, 1) * height / 2;
        Rectangle2D box = new Rectangle2D.Double(
                clamp(middleX - width / 2, 0, panelWidth - width), middleY - height / 2, width, height);
        Point2D nearest = nearestIn(box, point);
        double distance = nearest.distance(point);
        // A label that is as near to another point could be taken for that one's.
        boolean ambiguous = points.stream()
                .anyMatch(other -> !other.equals(point) && nearestIn(box, other).distance(other) < distance + 2);
        return new Placed(box, ambiguous || distance > radius + height / 3 ? new Line2D.Double(point, nearest) : null);
    }

    private static Point2D nearestIn(Rectangle2D box, Point2D point) {
        return new Point2D.Double(
                clamp(point.getX(), box.getMinX(), box.getMaxX()), clamp(point.getY(), box.getMinY(), box.getMaxY()));
    }

    private boolean isFree(Rectangle2D box) {
        return placed.stream().noneMatch(other -> other.box().intersects(box))
                && points.stream().allMatch(point -> nearestIn(box, point).distance(point) >= radius);
    }

    private double cost(Placed candidate, Point2D point) {
        Rectangle2D box = candidate.box();
        Line2D leader = candidate.leader();
        long covered = edges.stream()
                .filter(box::intersectsLine)
                .limit(MOST_EDGES_COUNTED)
                .count();
        long crossings = placed.stream()
                .map(Placed::leader)
                .filter(other -> other != null && box.intersectsLine(other))
                .count();
        if (leader == null) {
            return EDGE_COST * covered + CROSSING_COST * crossings;
        }
        crossings += placed.stream()
                .filter(other -> other.box().intersectsLine(leader))
                .count();
        crossings += points.stream()
                .filter(other -> !other.equals(point) && leader.ptSegDist(other) < radius)
                .count();
        // A leader too short to be seen does not settle whose label this is.
        boolean stub = leader.getP1().distance(leader.getP2()) < radius + height / 3;
        return EDGE_COST * covered + CROSSING_COST * crossings + (stub ? STUB_COST : LEADER_COST);
    }

    private static double clamp(double value, double least, double most) {
        return Math.max(least, Math.min(most, value));
    }
}
