package dev.ohmic.solvers.implied;

import dev.ohmic.graph.WeightedGraph;
import dev.ohmic.graph.internal.ArrayLengths;
import dev.ohmic.graph.internal.Numbers;
import dev.ohmic.graph.run.Execution;
import dev.ohmic.graph.run.LimitException;
import dev.ohmic.solvers.internal.implied.Coordinates;
import dev.ohmic.solvers.internal.implied.Gaussian;
import dev.ohmic.solvers.internal.implied.NearestPoints;
import dev.ohmic.solvers.internal.implied.PointEdges;
import dev.ohmic.solvers.internal.implied.PointTiles;
import dev.ohmic.solvers.internal.implied.ScaledNeighbours;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Arrays;
import java.util.Objects;
import java.util.function.ToDoubleBiFunction;
import no.uib.cipr.matrix.Matrix;

/**
 * A table of points, with the options that make a graph of it. Row i is vertex i. Immutable; the table is copied.
 *
 * <pre>{@code
 * ImpliedGraph kernel = Points.of(rows).bandwidth(2.5).graph();
 * WeightedGraph nearest = Points.of(rows).cosine(true).nearestNeighbours(10);
 * }</pre>
 */
public final class Points {
    /** The weight under which a pair is no edge, unless {@link #floor} sets another. Beside a weight of 1, doubles lose it. */
    public static final double DEFAULT_FLOOR = 1e-16;

    /** The most points. A wide kernel has a lower limit, of 100 billion pairs within its reach. */
    public static final int MAX_POINTS = 4_000_000;

    private static final double LOWEST_FLOOR = 1e-200;
    private static final double AUTOMATIC = 0;

    private final Coordinates table;
    private final double bandwidth;
    private final double floor;
    private final boolean cosine;
    private final boolean standardised;
    private final Execution execution;

    private Points(
            Coordinates table,
            double bandwidth,
            double floor,
            boolean cosine,
            boolean standardised,
            Execution execution) {
        this.table = table;
        this.bandwidth = bandwidth;
        this.floor = floor;
        this.cosine = cosine;
        this.standardised = standardised;
        this.execution = execution;
    }

    /** The rows of an array, which must be equally long and hold only finite numbers. */
    public static Points of(double[][] rows) {
        int dimensions = rows.length == 0 ? 0 : rows[0].length;
        double[] values = allocate(rows.length, dimensions);
        for (int row = 0; row < rows.length; row++) {
            if (rows[row].length != dimensions) {
                throw new IllegalArgumentException(
                        "point " + row + " has " + Numbers.count(rows[row].length, "coordinate", "coordinates")
                                + ", but point 0 has " + dimensions);
            }
            System.arraycopy(rows[row], 0, values, row * dimensions, dimensions);
        }
        return checked(rows.length, dimensions, values);
    }

    /** The rows of a matrix, which is held dense. */
    public static Points of(Matrix rows) {
        double[] values = allocate(rows.numRows(), rows.numColumns());
        Arrays.setAll(values, at -> rows.get(at / rows.numColumns(), at % rows.numColumns()));
        return checked(rows.numRows(), rows.numColumns(), values);
    }

    private static double[] allocate(int count, int dimensions) {
        if (count == 0 || dimensions == 0) {
            throw new IllegalArgumentException(count == 0 ? "there are no points" : "the points have no coordinates");
        }
        if (count > MAX_POINTS) {
            throw new LimitException(
                    "too many points: there are " + Numbers.count(count) + ", and the limit is "
                            + Numbers.count(MAX_POINTS),
                    count,
                    MAX_POINTS);
        }
        return new double[ArrayLengths.checked((long) count * dimensions, "coordinates")];
    }

    private static Points checked(int count, int dimensions, double[] values) {
        for (int at = 0; at < values.length; at++) {
            if (!Double.isFinite(values[at])) {
                throw new IllegalArgumentException("coordinate " + at % dimensions + " of point " + at / dimensions
                        + " (both counted from 0) is " + (Double.isNaN(values[at]) ? "missing" : "infinite"));
            }
        }
        return new Points(
                new Coordinates(count, dimensions, values),
                AUTOMATIC,
                DEFAULT_FLOOR,
                false,
                false,
                Execution.defaults());
    }

    /**
     * Sets S, so that points at a distance d weigh {@code exp(-d^2 / (2 S^2))}. By default it is the median, over up to 500
     * evenly spaced rows, of the distance to the tenth nearest point that lies elsewhere, cut to three digits.
     */
    public Points bandwidth(double value) {
        if (!(value > 0 && Double.isFinite(value))) {
            throw new IllegalArgumentException("the bandwidth must be positive and finite, not " + value);
        }
        return new Points(table, value, floor, cosine, standardised, execution);
    }

    /** Sets the weight, from 1e-200 to 1, under which a pair is no edge. What is measured is the graph without those. */
    public Points floor(double weight) {
        if (!(weight >= LOWEST_FLOOR && weight <= 1)) {
            throw new IllegalArgumentException(
                    "the least weight of a pair of points must be from 1e-200 to 1, not " + weight);
        }
        return new Points(table, bandwidth, weight, cosine, standardised, execution);
    }

    /** With true, the distance is 1 less the cosine of the angle between two rows, and not the Euclidean one. */
    public Points cosine(boolean on) {
        return new Points(table, bandwidth, floor, on, standardised, execution);
    }

    /** With true, each column is first given mean 0 and standard deviation 1. A constant column becomes 0. */
    public Points standardised(boolean on) {
        return new Points(table, bandwidth, floor, cosine, on, execution);
    }

    public Points execution(Execution newExecution) {
        return new Points(
                table, bandwidth, floor, cosine, standardised, Objects.requireNonNull(newExecution, "execution"));
    }

    private Coordinates prepared() {
        Coordinates scaled = standardised ? table.standardised() : table;
        return cosine ? scaled.directions() : scaled;
    }

    private PointTiles tiles() {
        return new PointTiles(prepared(), cosine, execution);
    }

    /** For each point, the first that is at no distance from it. */
    public int[] firstIdentical() {
        return prepared().firstIdentical();
    }

    /**
     * The graph of each point's nearest, where a pair at distance d weighs {@code exp(-sharpness d^2 / (r s))}, or half of that
     * if only one lists the other. With {@code local}, r and s are the two points' distances to their last neighbours, and
     * otherwise both are the median of those. Identical points count once, and the later ones are joined to the first.
     */
    public WeightedGraph scaledNeighbours(int count, double sharpness, boolean local) {
        if (count < 1 || !(sharpness >= 0)) {
            throw new IllegalArgumentException("the neighbours must be at least 1, and the sharpness at least 0");
        }
        return ScaledNeighbours.graph(prepared(), cosine && !standardised, count, sharpness, local, execution);
    }

    /**
     * The graph of all pairs under the Gaussian kernel.
     *
     * @throws LimitException if too many pairs are within the kernel's reach
     */
    public ImpliedGraph graph() {
        PointTiles tiles = tiles();
        boolean automatic = bandwidth == AUTOMATIC;
        // Rounding lets the bandwidth that is printed be given again, for the very same graph.
        double used = automatic
                ? new BigDecimal(NearestPoints.typicalDistance(tiles, execution))
                        .round(new MathContext(3, RoundingMode.DOWN))
                        .doubleValue()
                : bandwidth;
        return new ImpliedGraph(
                new PointEdges(tiles, new Gaussian(tiles, used, floor), execution),
                new Origin.OfPoints(table.dimensions(), used, automatic, floor, cosine, standardised));
    }

    /**
     * The graph that joins two points if either is among the other's nearest. It is exact, and a tie goes to the earlier row.
     * Every edge weighs 1, unless a {@link #bandwidth} was set.
     */
    public WeightedGraph nearestNeighbours(int count) {
        if (count < 1 || count >= table.count()) {
            throw new IllegalArgumentException("the number of neighbours must be at least 1 and less than the "
                    + Numbers.count(table.count(), "point", "points") + ", not " + count);
        }
        PointTiles tiles = tiles();
        ToDoubleBiFunction<Integer, Integer> weight =
                bandwidth == AUTOMATIC ? (u, v) -> 1 : new Gaussian(tiles, bandwidth, floor)::between;
        // Rows that share nothing all tie at a cosine of 0, so which of them came nearest would be an accident.
        return NearestPoints.graph(
                tiles,
                count,
                (u, v) -> cosine && !standardised && !table.overlap(u, v) ? 0 : weight.applyAsDouble(u, v),
                execution);
    }

    /** What an edge of {@link #nearestNeighbours} is, as one clause. */
    public String nearestMeaning(int count) {
        return "an edge joins two points if either is among the other's " + count + " nearest by "
                + (cosine ? "cosine" : "Euclidean") + " distance" + (standardised ? " of standardised columns" : "")
                + (bandwidth == AUTOMATIC
                        ? ", at weight 1"
                        : ", at a Gaussian weight with bandwidth " + Numbers.number(bandwidth, 15));
    }
}
