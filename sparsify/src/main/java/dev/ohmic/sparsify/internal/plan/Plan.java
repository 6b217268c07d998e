package dev.ohmic.sparsify.internal.plan;

import dev.ohmic.solvers.internal.meter.Meter;
import dev.ohmic.sparsify.Effort;

/**
 * The policy of one sparsification, made in one place from the effort and from what its steps will cost. The figures
 * change smoothly with those costs, so no result jumps at some size of graph.
 *
 * @param oversampling the proxy's rate over a sample's
 * @param spareEdges what the proxy holds beyond that, as a small one costs next to nothing
 * @param rounds the most rounds of reweighting for each sample
 * @param tries the samples after which one that meets epsilon will do, unless it is much larger than it need be
 * @param tolerance the share of epsilon that may go unused without another try
 * @param margin the share of the distortion by which a bound may lie beyond its estimate
 */
public record Plan(double oversampling, long spareEdges, int rounds, int tries, double tolerance, double margin) {
    /** A sample with more of the edges than this is not worth its distortion. */
    public static final double WORTHWHILE_SHARE = 0.98;

    /** Reweighting against a proxy with this many edges takes about a second. */
    private static final double MODEST_PROXY = 1e6;

    /** Below this rate, edges that are nearly bridges would go. */
    private static final double LOWEST_RATE = 1.5;

    /** Draws once at the predicted size, and neither reweights nor measures. */
    public static Plan unmeasured() {
        return new Plan(3, 0, 0, 1, 1, 0);
    }

    /**
     * The plan for a measured result.
     *
     * @param sampleEdges about how many edges a sample will have
     * @param productCost what a product with the input costs
     */
    public static Plan of(Effort effort, long edges, double sampleEdges, long productCost) {
        double margin = Meter.marginFor(productCost);
        if (effort == Effort.HIGH) {
            return new Plan(8, 1_500_000, 100, 5, 0.02, margin);
        }
        double oversampling = 4;
        long spare = 300_000;
        double cost = Math.min((double) edges, oversampling * sampleEdges + spare) / MODEST_PROXY;
        return new Plan(oversampling, spare, 12, 3, Math.min(0.08, 0.04 * Math.max(1, Math.sqrt(cost))), margin);
    }

    /** This plan, content with the first sample that meets epsilon. */
    public Plan withFirstThatPasses() {
        return new Plan(oversampling, spareEdges, rounds, 1, 1, margin);
    }

    /** The rate of a proxy for samples at a rate, on a graph with this many edges in its forest. */
    public double proxyRate(double sampleRate, int rank) {
        return oversampling * sampleRate + (double) spareEdges / Math.max(1, rank);
    }

    /**
     * The lowest rate that is worth trying for an epsilon. Dropping edges whose leverages at one cut add up to s gives a
     * condition number of 1 / (1 - s). In a small graph a draw may drop just one there, but in a large one it is all but
     * sure to drop two somewhere.
     */
    public static double lowestRate(double epsilon, long edges) {
        double dropped = Math.max(1, Math.min(2, StrictMath.log10((double) edges) / 2.5));
        return Math.max(LOWEST_RATE, dropped * (1 + epsilon) / (2 * epsilon));
    }
}
