package dev.ohmic.solvers.internal;

/**
 * The thresholds of cost and effort in this module. None can make an answer wrong: each picks between two correct ways,
 * or says how tight a bound is worth making. Costs count edges, where 1 is one edge of a product in memory.
 */
public final class Policy {
    // Kernels.

    /** Below this many edges, the work ends before the Vector API has repaid the time it takes to compile. */
    public static final long VECTOR_EDGES = 300_000;

    /** With fewer rows than this, a full block stays in the cache, and a narrow one is no faster. */
    public static final int NARROW_ROWS = 150_000;

    /** Fewer right-hand sides than this are cheaper one at a time than in a block. */
    public static final int FEWEST_IN_BLOCK = 3;

    /** More blocks at once would cost memory and gain little, since each is also parallel inside. */
    public static final int MOST_BLOCKS_AT_ONCE = 4;

    // The cost of a pass over edges that are not in memory.

    /** Reading an edge from a file and scattering its flow. */
    public static final long COST_PER_STREAMED_EDGE = 4;

    /** Starting a pass, which may be a job on a cluster. */
    public static final long COST_PER_PASS = 4_000_000;

    // Which preconditioner comes first.

    /** Components up to this size are eliminated exactly. */
    public static final int SMALL_COMPONENT = 64;

    /** From this many edges a vertex, two levels are tried before a factor is paid for. */
    public static final int DENSE = 6;

    /** From this many edges a vertex, a crude sparsifier is factored in place of the graph. */
    public static final int VERY_DENSE = 24;

    /** A graph is like an expander, whose factor fills in, if it has this many edges a vertex and is this shallow. */
    public static final int EXPANDER_DENSITY = 3;

    public static final int EXPANDER_HOPS = 12;

    /** With more edges than this for each in the forest, the order is seldom worth looking for. */
    public static final double DENSEST_FACTORED_EXACTLY = 2;

    /** An exact factor of such a graph may cost this many solves. */
    public static final double SOLVES_FOR_EXACT_FACTOR = 8;

    /** It may take this much memory. That does not depend on the heap, so neither does the result. */
    public static final double BYTES_PER_FACTORED_EDGE = 400;

    // The iterations after which the next preconditioner would have been cheaper.

    public static final int PATIENCE = 150;

    /** Many solves share the cost of building the next preconditioner. */
    public static final int PATIENCE_IN_SERIES = 50;

    public static final int PATIENCE_WITH_FACTOR = 450;

    /** Multigrid takes 20 to 30 iterations where it suits the graph. */
    public static final int PATIENCE_WITH_MULTIGRID = 70;

    // Resistances.

    /** With more edges than this for each in a forest, an elimination order is seldom worth seeking. */
    public static final double DENSEST_ELIMINATED = 6;

    /** Nor is it for an expander of more vertices than this. */
    public static final int SMALL_EXPANDER = 10_000;

    /** A longer step of conjugate gradients shows cuts that the preconditioner misses, which would mislead an estimate. */
    public static final double LONGEST_STEP = 3;

    // The meter.

    /** The steps after which a Lanczos run or a search for extreme quotients stops with what it has. */
    public static final int MOST_STEPS = 600;

    /** However large the distortion, each bound lies within this share of its own eigenvalue. */
    public static final double WIDEST_MARGIN = 0.05;

    /** The least part of its margin with which a proof is still tried, to meet a goal. */
    public static final double LEAST_MARGIN = 0.4;

    /** The part of its margin that an estimate may fall short by, when a claim is made from it. */
    public static final double ESTIMATE_SHORTFALL = 0.4;

    /** The claims that a direct proof tries before it leaves the graph to solves. */
    public static final int MOST_CLAIMS = 3;

    /** With fewer edges than this for each in a forest, a spectrum is too wide for a direct proof. */
    public static final double SPARSEST_DIRECT = 2.5;

    /** A direct proof and its estimate take about this many times the steps of a proof with solves. */
    public static final double DIRECT_OVER_SOLVED_STEPS = 2.5;

    /** What a proven solve costs, in products with its own graph. Half of it is arithmetic on the vectors. */
    public static final double PRODUCTS_PER_SOLVE = 40;

    /** A step with solves has twice the lanes of a direct one, and must first build its preconditioner. */
    public static final double DIRECT_STEP_COST = 0.4;

    /** A run with solves that is within its margin goes on for at most this multiple of its steps, to meet a goal. */
    public static final double LONGEST_PURSUIT = 1.6;

    /** Before this many steps, a direct proof cannot say how long it will take. */
    public static final int DIRECT_STEPS_TO_FORECAST = 10;

    /** Before this many steps, a lone eigenvalue beyond the rest may not have shown, and a forecast would mislead a search. */
    public static final int SOLVED_STEPS_TO_FORECAST = 16;

    private Policy() {}

    /** The part of its margin that a forecast leaves for the proof. A proof that fails or strains costs a stream dearly. */
    public static double forecastPart(boolean inMemory) {
        return inMemory ? 0.7 : 1.1;
    }

    /** The share of the distortion by which a bound may lie beyond its estimate. Steps go as its inverse root. */
    public static double margin(long productCost) {
        return Math.min(WIDEST_MARGIN, 0.004 * StrictMath.cbrt(Math.max(1, productCost / 2000.0)));
    }

    /** The same where the bound need only meet a goal. From some millions of edges, a few more are kept to save steps. */
    public static double marginToGoal(long productCost) {
        return margin(productCost) * Math.max(1, Math.min(2.4, productCost / 6e6));
    }
}
