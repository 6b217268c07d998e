package dev.ohmic.sparsify.internal;

import dev.ohmic.sparsify.Effort;

/**
 * The thresholds of cost and effort in this module. None can make a bound wrong: they decide how hard a run tries for
 * fewer edges. A rate is a number of edges for each edge of a spanning forest, and a density is the input's own rate.
 */
public final class Policy {
    // Memory.

    /** A graph and the rows that it was read from take 40 bytes an edge; the rest is for the sample and the vectors. */
    public static final int HEAP_BYTES_PER_EDGE = 76;

    /** A proxy this small takes 16 MB, and is kept through the measurement for the check of the clusters. */
    public static final int SMALL_PROXY = 1 << 20;

    // The search.

    /** A result must drop this share of the edges that could go, or it is not worth its distortion. */
    public static final double LEAST_SAVING = 0.02;

    /** The sizes that a search can end on lie this far apart, in the logarithm of their odds. */
    public static final double SIZE_STEP = 0.02;

    // Scores.

    /** Degrees that explain less than this share of some resistance hide a weak cut, which takes more projections. */
    public static final double LEAST_LOCAL_SHARE = 0.2;

    public static final int PROJECTIONS_WITH_WEAK_CUTS = 24;

    // The proxy.

    /** Its rate over a sample's, when samples are only drawn from it, and when they are also reweighted against it. */
    public static final double OVERSAMPLING = 3;

    public static final double OVERSAMPLING_AS_REFERENCE = 6;

    /** With less than this, a proxy leaves too little choice to balance a sample. */
    public static final double LEAST_OVERSAMPLING = 2;

    /** What a proxy holds beyond its rate, as a small one costs next to nothing. */
    public static final long SPARE_EDGES = 300_000;

    /** An input is its own reference if its products cost at most this many times those of a proxy. */
    public static final double DEAREST_REFERENCE = 2.5;

    // Choosing edges.

    /** Below this rate edges are always chosen, as draws are far worse. */
    public static final double LOWEST_SAMPLED_RATE = 2;

    /** From this rate up, draws from a graph that is not sparse are as good. */
    public static final double HIGHEST_CHOSEN_RATE = 3.5;

    /** Up to this density, choosing is as good as drawing or better at every size. */
    public static final double SPARSE = 12;

    /** Up to this density the degrees say little of the leverages, and elimination gives them cheaply. */
    public static final double LONG_CYCLES = 1.5;

    /** A denser graph is thinned before edges are chosen from it, to this rate beyond the size. */
    public static final double DENSEST_POOL = 24;

    public static final double POOL_RATE = 11;

    private Policy() {}

    /**
     * The products that reweighting may spend on one sample.
     *
     * @param gain the share of the edges that it is predicted to save
     */
    public static int improvementBudget(Effort effort, double gain, long productCost) {
        // A tenth of a second is worth any gain. Beyond that, each percent buys a few products.
        double products = Math.min(130, 6e7 / productCost + Tune.d("g",300) * gain);
        return (int) (effort == Effort.HIGH ? Math.max(200, 6 * products) : products < 40 ? 0 : products);
    }

    /** Whether choosing is worth its time where draws would serve too. Its factors fill in on an expander. */
    public static boolean affordsChoosing(Effort effort, long edges, boolean expander, boolean searching) {
        return edges * (expander ? 25 : 1) <= 500_000L * (searching ? 1 : 16) * (effort == Effort.HIGH ? 16 : 1);
    }

    /** The factor on the chooser's rounds. */
    public static double choosingLength(Effort effort) {
        return effort == Effort.HIGH ? 4 : 1;
    }

    /** The share of a goal that may go unused, if a try costs as much as sampling a graph of so many edges. */
    public static double slack(double edges) {
        double slack = Math.min(0.15, 0.0005 * StrictMath.cbrt(edges));
        return slack < SIZE_STEP ? 0 : slack;
    }

    /** How near the predicted threshold a size must be for its outcome to need a try. Small graphs are erratic. */
    public static double doubt(double spareEdges) {
        return 12 / Math.sqrt(spareEdges);
    }
}
