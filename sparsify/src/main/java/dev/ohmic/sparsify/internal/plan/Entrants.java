package dev.ohmic.sparsify.internal.plan;

/**
 * The methods that are worth running for a size. Where both are, a measurement decides between their results.
 *
 * @param choosing whether edges are chosen, which is far better near a spanning forest and on sparse graphs
 * @param sampling whether edges are drawn, which is faster, and better with more than a few edges a vertex
 */
public record Entrants(boolean choosing, boolean sampling) {
    /** A graph with more edges than this for each in its forest is thinned before edges are chosen from it. */
    public static final double DENSEST_POOL = 24;

    /** It is thinned to this many beyond the size. A larger pool makes for slower rounds, and for no better result. */
    public static final double POOL_RATE = 11;

    /** Up to this density, choosing is as good as sampling or better at every size. */
    private static final double SPARSE = 12;

    private static final double LOWEST_SAMPLED_RATE = 2;

    /**
     * The methods for a size.
     *
     * @param rate the edges to keep that are not fixed, for each edge of a spanning forest
     * @param density the graph's edges, for each edge of a spanning forest
     */
    public static Entrants of(double rate, double density, boolean measured) {
        boolean sampling = rate >= LOWEST_SAMPLED_RATE;
        boolean contested = density <= SPARSE || rate < (density <= DENSEST_POOL ? 4 : 3);
        return new Entrants(!sampling || (measured && contested), sampling);
    }
}
