package dev.ohmic.solvers.internal.meter;

/**
 * The argument behind every bound. A start's parts along one eigenvector, in independent lanes, are sums of uniform
 * numbers with variance 1, whose density is at most 1 / sqrt(6) (Ball 1986). So they are together shorter than a small
 * radius only with a small probability. If a run shows that an eigenvector beyond x would have had a shorter part than
 * that, there is none, except with that probability. One event covers every step, so a run may stop whenever it likes.
 */
final class SmallBall {
    private SmallBall() {}

    /** The length that the parts in an even number of lanes exceed, except with this probability. */
    static double radius(int lanes, double risk) {
        // A ball of radius r in 2k dimensions has the volume (pi r^2)^k / k!.
        double factorial = 1;
        for (int k = 2; k <= lanes / 2; k++) {
            factorial *= k;
        }
        return Math.sqrt(6 / Math.PI * StrictMath.pow(factorial * risk, 2.0 / lanes));
    }
}
