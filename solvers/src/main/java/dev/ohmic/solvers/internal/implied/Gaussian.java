package dev.ohmic.solvers.internal.implied;

/** The weight exp(-d^2 / (2 bandwidth^2)) of two points, or 0 where that is under a floor. Immutable. */
public final class Gaussian {
    private final PointTiles points;

    /** A weight is a half to the power of this times a squared distance. */
    private final double scale;

    private final double cutoff;

    public Gaussian(PointTiles points, double bandwidth, double floor) {
        this.points = points;
        double ratio = points.unit() / bandwidth;
        // Within these limits, neither a distance of 0 nor an infinite one makes a NaN.
        scale = Math.max(Double.MIN_NORMAL, Math.min(Double.MAX_VALUE, ratio * ratio / (2 * HalfPower.C1)));
        cutoff = -StrictMath.log(floor) / HalfPower.C1;
    }

    /** Whether a pair at this squared distance is an edge. */
    boolean reaches(double squaredDistance) {
        return squaredDistance * scale <= cutoff;
    }

    /** The weight between two vertices. */
    public double between(int u, int v) {
        double squared = points.squaredDistance(points.pointOf[u], points.pointOf[v]);
        return reaches(squared) ? HalfPower.of(squared * scale) : 0;
    }

    /** Sets a strip to the weights from a point to those of a tile. */
    void weights(int point, int tile, double[] strip) {
        points.squaredDistances(point, tile, strip);
        points.kernel.weigh(strip, scale, cutoff);
    }
}
