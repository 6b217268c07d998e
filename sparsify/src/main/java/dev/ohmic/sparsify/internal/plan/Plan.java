package dev.ohmic.sparsify.internal.plan;

import dev.ohmic.solvers.internal.meter.Meter;
import dev.ohmic.solvers.internal.operator.LaplacianOperator;
import dev.ohmic.sparsify.Effort;

/**
 * The policy of one sparsification, made in one place from the effort and from what its steps will cost and gain. A step is
 * left out only where it would gain little, so no result jumps at some size of graph.
 *
 * @param oversampling the proxy's rate over a sample's
 * @param spareEdges what the proxy holds beyond that, as a small one costs next to nothing
 * @param rounds the rounds of reweighting for each sample
 * @param reweightsAlways false if only a sample that is worse than predicted is worth those rounds
 * @param noise the predicted squared distortion of a sample, times its rate
 * @param headStart the first rate of a search over the predicted one
 * @param tries the samples after which one that meets epsilon will do, unless it is much larger than it need be
 * @param tolerance the share of epsilon that may go unused without another try
 * @param margin the share of the distortion by which a bound may lie beyond its estimate
 */
public record Plan(
        double oversampling,
        long spareEdges,
        int rounds,
        boolean reweightsAlways,
        double noise,
        double headStart,
        int tries,
        double tolerance,
        double margin) {
    /** A sample with more of the edges than this is not worth its distortion. */
    public static final double WORTHWHILE_SHARE = 0.98;

    /** The noise of a balanced sample of a large clique, which is the Ramanujan limit. */
    private static final double CLIQUE_NOISE = 2;

    /** With no measurement to correct it, a size leaves room for outlying eigenvalues. */
    private static final double UNMEASURED_NOISE = 2.2;

    /** The noise that reweighting usually reaches, and the most that it is counted on to take off. */
    private static final double USUAL_NOISE = 1.75;

    private static final double LARGEST_GAIN = 0.2;

    /** The share of the edges that reweighting must be predicted to save, for each million in its proxy, and at most. */
    private static final double GAIN_PER_MILLION = 0.03;

    private static final double GAIN_AT_ANY_COST = 0.06;

    /** A sample that is this much worse than predicted has outlying eigenvalues, which reweighting mends. */
    private static final double OUTLYING = 1.06;

    /** Below this rate, edges that are nearly bridges would go. */
    private static final double LOWEST_RATE = 1.5;

    private static final long SPARE_EDGES = 300_000;

    private static final int USUAL_ROUNDS = 24;

    /** Rounds gain less and less, so from a proxy of this many million edges they are cut, at most by half. */
    private static final double MILLIONS_AT_FULL_ROUNDS = 1;

    /** Thinning a reweighted draft this much larger gives a better sample than a fresh draw, in fewer rounds. */
    private static final double HEAD_START = 1.3;

    /** Draws once at the predicted size, and neither reweights nor measures. */
    public static Plan unmeasured() {
        return new Plan(3, 0, 0, false, UNMEASURED_NOISE, 1, 1, 1, 0);
    }

    /** The plan for a graph of which only its size is known. */
    public static Plan usual(Effort effort, long productCost) {
        double margin = Meter.marginFor(productCost);
        return effort == Effort.HIGH
                ? new Plan(10, 5 * SPARE_EDGES, 160, true, USUAL_NOISE, 1, 5, 0.02, margin)
                : new Plan(6, SPARE_EDGES, USUAL_ROUNDS, true, USUAL_NOISE, 1, 3, 0.025, margin);
    }

    /**
     * The plan for an operator, and for samples of about so many edges. Weights can improve on a sample only through its
     * short cycles, and the share of the edges that they save is about twice its clustering coefficient.
     */
    public static Plan of(Effort effort, LaplacianOperator graph, double sampleEdges, long seed) {
        Plan usual = usual(effort, graph.productCost());
        double clustering = 2 * sampleEdges / graph.rank() * ReturnChance.of(graph.standIn(), seed);
        double gain = Math.min(LARGEST_GAIN, 2 * clustering);
        double millions = Math.min((double) graph.edgeCount(), usual.oversampling * sampleEdges) / 1e6;
        double allowance = 1 + usual.margin;
        // A second of work or so is worth even a small gain.
        if (effort == Effort.HIGH || gain >= Math.min(GAIN_AT_ANY_COST, GAIN_PER_MILLION * (millions - 0.5))) {
            double share = effort == Effort.HIGH
                    ? 1
                    : Math.max(0.5, Math.min(1, Math.sqrt(MILLIONS_AT_FULL_ROUNDS / millions)));
            return new Plan(
                    usual.oversampling,
                    usual.spareEdges,
                    (int) Math.round(share * usual.rounds),
                    true,
                    CLIQUE_NOISE * (1 - gain) * allowance,
                    1,
                    usual.tries,
                    usual.tolerance / share,
                    usual.margin);
        }
        return new Plan(
                3,
                Math.max(0, SPARE_EDGES - Math.round(sampleEdges)),
                usual.rounds,
                false,
                CLIQUE_NOISE * allowance * allowance,
                1,
                2,
                3 * usual.tolerance,
                usual.margin);
    }

    /** This plan, content with the first sample that meets epsilon. */
    public Plan withFirstThatPasses() {
        return new Plan(oversampling, spareEdges, rounds, reweightsAlways, noise, 1, 1, 1, margin);
    }

    /** This plan for a search, in which each reweighted sample is thinned from the one before and inherits its gains. */
    public Plan thinning() {
        return reweightsAlways
                ? new Plan(
                        oversampling / HEAD_START,
                        spareEdges,
                        2 * rounds / 3,
                        true,
                        noise,
                        HEAD_START,
                        tries,
                        tolerance,
                        margin)
                : this;
    }

    /** The rate that is predicted to give an epsilon, on a graph with this many edges for each in its forest. */
    public double rateFor(double epsilon, double density) {
        double variance = epsilon * epsilon / noise;
        // A sample of a good part of the edges varies less than one from an endless supply.
        return 1 / (variance + Math.min(0.8 / density, variance / 2));
    }

    /** Whether a sample with this many edges for each in its forest is clearly worse than its rate predicts. */
    public boolean isOutlying(double bound, double rate, double density) {
        return rate > rateFor(bound / OUTLYING, density);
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
