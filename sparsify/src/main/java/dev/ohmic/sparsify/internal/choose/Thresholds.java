package dev.ohmic.sparsify.internal.choose;

/** The chooser's thresholds of cost and effort. */
final class Thresholds {
    /** The rounds that add edges, on a graph of the usual size. */
    static final int GROWING_ROUNDS = 7;

    /** The rounds that swap edges. */
    static final int SWAPPING_ROUNDS = 12;

    /** The rounds that add the last edges and settle the weights. */
    static final int FINISHING_ROUNDS = 6;

    /** The fewest rounds that add, and that swap. */
    static final int FEWEST_ROUNDS = 2;

    /** The fewest finishing rounds. With fewer, the last edges to be added are never reweighted. */
    static final int FEWEST_FINISHING_ROUNDS = 4;

    /** The vertices and edges of a graph that gets the usual rounds. Smaller ones get more, and larger ones fewer. */
    static final double USUAL_SIZE = 160_000;

    /** The largest factor by which the size changes the rounds. */
    static final double LENGTH_RANGE = 2;

    /** A budget that leaves out less than this share of the edges off the forest gets fewer rounds. */
    static final double FULL_CHOICE = 0.5;

    /** The blocks of vectors that probe the low end. Twice as many lower the condition number by about 5%. */
    static final int LOW_BLOCKS = 2;

    /** The blocks that probe the high end in a finishing round, whose noise no later round corrects. Others use one. */
    static final int FINISHING_HIGH_BLOCKS = 2;

    /** The degree of the polynomial that filters the high end. */
    static final int FILTER_DEGREE = 5;

    /** The blocks of vectors that estimate the leverages. */
    static final int LEVERAGE_BLOCKS = 4;

    /** The most steps of the power method, in an estimate of an extreme eigenvalue. */
    static final int POWER_STEPS = 12;

    /** The relative error of a solve with a subgraph. */
    static final double SOLVE_TOLERANCE = 0.05;

    /** The most iterations of such a solve. */
    static final int MOST_ITERATIONS = 40;

    /** Each vertex is searched at most this often for a batch of additions, which keeps the work linear. */
    static final int MOST_VISITS = 8;

    /** Edges with less than this share of an added edge's gain do not lead its search on. */
    static final double WORTH_DISCOUNTING = 0.02;

    /** A search for a detour gives up after this many steps along edges. */
    static final int LONGEST_DETOUR_SEARCH = 2000;

    /** Rough estimates of two condition numbers can be in the wrong order up to this ratio. */
    static final double TOO_CLOSE_TO_CALL = 1.5;

    /** The filters at the high end in the estimate by which fixed edges are centred. */
    static final int CENTRING_FILTERS = 6;

    /** Centring fixed edges may raise the condition number by this power of the factor that it moves them by. */
    static final double CENTRING_PRICE = 0.15;

    /** Choosing does this many times the work of sampling, so the vector kernels repay their compiling that much sooner. */
    static final long WORK_OVER_SAMPLING = 10;

    private Thresholds() {}
}
