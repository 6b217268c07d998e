package dev.ohmic.sparsify.internal.search;

import dev.ohmic.graph.WeightedGraph;
import dev.ohmic.solvers.spectrum.Distortion;
import java.util.Optional;

/**
 * The steps of the pipeline for one way of sampling one graph. A sample's density is set by a rate, which is about the
 * edges kept for each vertex where the graph has that many, and the distortion falls about as the rate's inverse root.
 * Samples are in the strategy's own terms, and only {@link #complete} and {@link #measure} give whole sparsifiers.
 */
public interface Strategy {
    /**
     * A sparsifier of the whole graph, with its distortion.
     *
     * @param outlook the bound, or where the measurement gave up early the bound that it was heading for
     */
    record Measured(WeightedGraph graph, Distortion distortion, double outlook) {}

    /** The rate that is predicted to give an epsilon. */
    double rateFor(double epsilon);

    /** Whether it is plain, with no solve, that a rate would keep nearly every edge. */
    boolean plainlyKeepsAll(double rate);

    /** Scores the edges and draws a proxy, unless what is at hand already serves a rate. Returns the rate's size. */
    long prepare(double rate);

    /** The same for a size. */
    void prepareForSize(int size);

    /**
     * Draws a prepared size, from a spanning forest's to fewer than all. Each call makes fresh random choices, though it may
     * make them among the edges of a larger sample.
     */
    WeightedGraph draw(int size);

    /** Says that the first sample will be measured against this epsilon, unless it is forecast to be of no use. */
    default void expectMeasuring(double epsilon) {}

    /** The same edges at better weights. */
    WeightedGraph reweight(WeightedGraph sample);

    /** The bound that {@link #measure} will probably give, at less cost. */
    double forecast(WeightedGraph sample);

    /** Measures a sample against the input. It may give up early if the bound is going to exceed epsilon. */
    Measured measure(WeightedGraph sample, double epsilon);

    /** The passes over the input's edges that the strategy made by itself, and not through the input's operator. */
    default long ownPasses() {
        return 0;
    }

    /** A graph in memory, bridges and all, that is nearer to the input than the samples are, if one is still held. */
    default Optional<WeightedGraph> proxyAtHand() {
        return Optional.empty();
    }

    /** The sparsifier of a sample that is not measured. */
    WeightedGraph complete(WeightedGraph sample);
}
