package dev.ohmic.sparsify.internal;

import dev.ohmic.graph.WeightedGraph;
import dev.ohmic.sparsify.Effort;

/**
 * The thresholds of cost and effort in this module. None can make a bound wrong: they decide how hard a run tries for
 * fewer edges. A rate is a number of edges for each edge of a spanning forest, and a density is the input's own rate.
 */
public final class Policy {
    // Memory.

    /** A graph and the rows that it was read from take 40 bytes an edge; the rest is for the sample and the vectors. */
    private static final int HEAP_BYTES_PER_EDGE = 76;

    /** A proxy this small takes 16 MB, and is kept through the measurement for the check of the clusters. */
    public static final int SMALL_PROXY = 1 << 20;

    // The search.

    /** A result must drop this share of the edges that could go, or it is not worth its distortion. */
    public static final double LEAST_SAVING = 0.02;

    /** The sizes that a search can end on lie this far apart, in the logarithm of their odds. */
    public static final double SIZE_STEP = 0.02;

    /** The Lanczos runs among which a search that tries many sizes shares its failure probability evenly. */
    public static final int RUNS_OF_FINE_SEARCH = 32;

    /** After this many tries the search no longer trusts its prediction, and its steps double or halve. */
    public static final int TRIES_BY_LAW = 5;

    /** With no measurement to correct it, a size leaves this much room, in squared distortion, for outlying eigenvalues. */
    public static final double UNMEASURED_ALLOWANCE = 1.1;

    /** The share of the allowed loss of overlap that a search for faint clusters may leave unused. */
    public static final double SLACK_OF_GROWTH = 0.15;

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

    // Reweighting.

    /** Fewer products than this do little, and a larger proxy to reweight against is not worth its memory under twice as many. */
    public static final int FEWEST_PRODUCTS = 60;

    /** A sample whose squared distortion is this many times the predicted one has outlying eigenvalues. */
    public static final double OUTLYING = 1.15;

    /** The most of the edges that reweighting is counted on to save. */
    public static final double LARGEST_GAIN = 0.13;

    // Choosing edges.

    /** Below this rate edges are always chosen, as draws are far worse. */
    public static final double LOWEST_SAMPLED_RATE = 2;

    /** From this rate up, draws from a graph that is not sparse are as good. */
    public static final double HIGHEST_CHOSEN_RATE = 3.5;

    /** Up to this density, choosing is as good as drawing or better at every size. */
    public static final double SPARSE = 12;

    /** A denser graph is thinned before edges are chosen from it, to this rate beyond the size. */
    public static final double DENSEST_POOL = 24;

    public static final double POOL_RATE = 11;

    /** Choosing costs about as much as sampling a graph of this many times the edges. */
    public static final double COST_OF_CHOOSING = 20;

    // The chooser's rounds.

    /** The rounds that add edges, on a graph of the usual size. */
    public static final int GROWING_ROUNDS = 7;

    /** The rounds that swap edges. */
    public static final int SWAPPING_ROUNDS = 12;

    /** The rounds that add the last edges and settle the weights. */
    public static final int FINISHING_ROUNDS = 6;

    /** The fewest rounds that add, and that swap. */
    public static final int FEWEST_ROUNDS = 2;

    /** The fewest finishing rounds. With fewer, the last edges to be added are never reweighted. */
    public static final int FEWEST_FINISHING_ROUNDS = 4;

    /** The vertices and edges of a graph that gets the usual rounds. Smaller ones get more, and larger ones fewer. */
    public static final double USUAL_SIZE = 200_000;

    /** The largest factor by which the size changes the rounds. */
    public static final double LENGTH_RANGE = 2;

    /** A budget that leaves out less than this share of the edges off the forest gets fewer rounds. */
    public static final double FULL_CHOICE = 0.5;

    /** The blocks of vectors that probe the low end. Twice as many lower the condition number by about 5%. */
    public static final int LOW_BLOCKS = 2;

    /** The blocks that probe the high end in a finishing round, whose noise no later round corrects. Others use one. */
    public static final int FINISHING_HIGH_BLOCKS = 2;

    /** The degree of the polynomial that filters the high end. */
    public static final int FILTER_DEGREE = 5;

    /** The blocks of vectors that estimate the leverages. */
    public static final int LEVERAGE_BLOCKS = 4;

    /** The most steps of the power method, in an estimate of an extreme eigenvalue. */
    public static final int POWER_STEPS = 12;

    /** The relative error of a solve with a subgraph. */
    public static final double SOLVE_TOLERANCE = 0.05;

    /** The most iterations of such a solve. */
    public static final int MOST_ITERATIONS = 40;

    /** Each vertex is searched at most this often for a batch of additions, which keeps the work linear. */
    public static final int MOST_VISITS = 8;

    /** Edges with less than this share of an added edge's gain do not lead its search on. */
    public static final double WORTH_DISCOUNTING = 0.02;

    /** A search for a detour gives up after this many steps along edges. */
    public static final int LONGEST_DETOUR_SEARCH = 2000;

    /** Rough estimates of two condition numbers can be in the wrong order up to this ratio. */
    public static final double TOO_CLOSE_TO_CALL = 1.5;

    /** The filters at the high end in the estimate by which fixed edges are centred. */
    public static final int CENTRING_FILTERS = 6;

    /** Centring fixed edges may raise the condition number by this power of the factor that it moves them by. */
    public static final double CENTRING_PRICE = 0.15;

    /** Choosing does this many times the work of sampling, so the vector kernels repay their compiling that much sooner. */
    public static final long WORK_OVER_SAMPLING = 10;

    // Edges at their own weights.

    /** With fewer rounds of swaps than this, an exchange does worse than a draw. */
    public static final int FEWEST_EXCHANGES = 12;

    private Policy() {}

    /** The most edges that a result with no target grows to for its clusters. A proxy of several times that must fit too. */
    public static long largestGrowth(long edges, int rank) {
        long fitting = Math.min(2_000_000, Runtime.getRuntime().maxMemory() / 600);
        return Math.min(Math.min(256L * rank, 2 * edges / 3), fitting);
    }

    /** The rounds of swaps that an exchange can afford on a graph. */
    public static int exchangeRounds(Effort effort, long edges) {
        return (int) (choosingLength(effort) * Math.min(60, 1.2e7 / edges));
    }

    /** Near a forest each swap changes much, and fewer rounds are needed. */
    public static int exchangeRoundsNearForest(Effort effort) {
        return (int) (choosingLength(effort) * 20);
    }

    /**
     * The products that reweighting may spend on one sample. Some are cheap enough for any gain. Each percent of the edges
     * that it saves buys as many again as a small graph can use, and three with the input.
     *
     * @param gain the share of the edges that it is predicted to save
     * @param inputCost the cost of a product with the input
     * @param cost that of a product in reweighting
     */
    public static int improvementBudget(Effort effort, double gain, long inputCost, long cost) {
        double products = Math.min(160, (6e7 + gain * (300.0 * inputCost + 1.5e9)) / cost);
        int fewest = cost < inputCost ? 2 * FEWEST_PRODUCTS : FEWEST_PRODUCTS;
        return (int) (effort == Effort.HIGH ? Math.max(200, 10 * products) : products < fewest ? 0 : products);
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
        return edges < 40_000 ? 0 : Math.min(0.15, 0.0006 * StrictMath.cbrt(edges));
    }

    /** How near the predicted threshold a size must be for its outcome to need a try. Small graphs are erratic. */
    public static double doubt(double spareEdges) {
        return 12 / Math.sqrt(spareEdges);
    }

    /** The most edges to hold in this JVM's heap. More are streamed. */
    public static long edgesInMemory() {
        return Math.min(WeightedGraph.MAX_EDGES, Runtime.getRuntime().maxMemory() / HEAP_BYTES_PER_EDGE);
    }
}
