package dev.ohmic.solvers.internal.implied;

import dev.ohmic.graph.internal.ArrayLengths;
import dev.ohmic.graph.run.Execution;
import java.util.Arrays;

/**
 * Points in tiles of near ones, each with its bounding box. A point's number here is its place in the tiles, and a vertex is
 * its row in the table. Distances are squared, and are in a {@linkplain #unit unit} that keeps the squares in range.
 * Immutable.
 */
public final class PointTiles {
    private static final int TILE = TileKernel.TILE;

    final int count;
    final int dimensions;
    final int[] vertexAt;
    final int[] pointOf;
    final TileKernel kernel;
    private final boolean cosine;
    private final int exponent;

    /** The last tile is filled up with points at infinity. */
    private final double[] coordinates;

    private final double[] lows;
    private final double[] highs;

    /** With {@code cosine}, the rows must have length 1, and a distance is 1 less their dot product. */
    public PointTiles(Coordinates table, boolean cosine, Execution execution) {
        this(table, cosine, TileKernel.forPairs((long) table.count * table.count / 2), execution);
    }

    PointTiles(Coordinates table, boolean cosine, TileKernel kernel, Execution execution) {
        this.cosine = cosine;
        this.kernel = kernel;
        count = table.count;
        dimensions = table.dimensions;
        exponent = cosine ? 0 : table.typicalExponent();
        vertexAt = table.spatialOrder(execution);
        pointOf = new int[count];
        coordinates = new double[ArrayLengths.checked((long) tileCount() * TILE * dimensions, "coordinates")];
        lows = new double[tileCount() * dimensions];
        highs = new double[lows.length];
        Arrays.fill(coordinates, Double.POSITIVE_INFINITY);
        Arrays.fill(lows, Double.POSITIVE_INFINITY);
        Arrays.fill(highs, Double.NEGATIVE_INFINITY);
        for (int point = 0; point < count; point++) {
            pointOf[vertexAt[point]] = point;
            for (int column = 0; column < dimensions; column++) {
                double value = Math.scalb(table.get(vertexAt[point], column), -exponent);
                if (Double.isInfinite(value)) {
                    throw new IllegalArgumentException("point " + vertexAt[point]
                            + " (counted from 0) is too far out, beside the distances between the others, for doubles");
                }
                int side = point / TILE * dimensions + column;
                coordinates[TileKernel.placeOf(point, dimensions) + column * TileKernel.BUNDLE] = value;
                lows[side] = Math.min(lows[side], value);
                highs[side] = Math.max(highs[side], value);
            }
        }
    }

    int tileCount() {
        return (count + TILE - 1) / TILE;
    }

    /** The point after a tile's last. */
    int end(int tile) {
        return Math.min(count, (tile + 1) * TILE);
    }

    /** The length, in the table's own terms, that counts as 1 here. It is a power of two, so scaling rounds nothing. */
    double unit() {
        return cosine ? 0.5 : Math.scalb(1.0, exponent);
    }

    /** The squared chord between two directions is twice their cosine distance. */
    private double ofChord(double squaredChord) {
        return cosine ? squaredChord * squaredChord : squaredChord;
    }

    private double coordinate(int point, int column) {
        return coordinates[TileKernel.placeOf(point, dimensions) + column * TileKernel.BUNDLE];
    }

    /** Sets a strip to the squared distances from a point to those of a tile. */
    void squaredDistances(int point, int tile, double[] strip) {
        kernel.squaredDistances(coordinates, dimensions, point, tile * TILE, strip);
        for (int at = 0; cosine && at < TILE; at++) {
            strip[at] *= strip[at];
        }
    }

    /** The very number that a strip holds for two points. */
    double squaredDistance(int point, int other) {
        double sum = 0;
        for (int column = 0; column < dimensions; column++) {
            double gap = coordinate(other, column) - coordinate(point, column);
            sum = Fused.multiplyAdd(gap, gap, sum);
        }
        return ofChord(sum);
    }

    /** The squared distance between two tiles' boxes. Rounding is monotone, so no strip between them holds less. */
    double gapBetween(int tile, int other) {
        double sum = 0;
        for (int column = 0; column < dimensions; column++) {
            int own = tile * dimensions + column;
            sum = addSquaredGap(lows[own], highs[own], other * dimensions + column, sum);
        }
        return ofChord(sum);
    }

    /** The same from a point to a tile's box. */
    double gapTo(int point, int tile) {
        double sum = 0;
        for (int column = 0; column < dimensions; column++) {
            double value = coordinate(point, column);
            sum = addSquaredGap(value, value, tile * dimensions + column, sum);
        }
        return ofChord(sum);
    }

    private double addSquaredGap(double low, double high, int side, double sum) {
        double gap = low > highs[side] ? low - highs[side] : high < lows[side] ? lows[side] - high : 0;
        return Fused.multiplyAdd(gap, gap, sum);
    }
}
