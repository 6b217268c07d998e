package dev.ohmic.lab.report;

import dev.ohmic.graph.WeightedGraph;
import dev.ohmic.graph.run.Execution;
import dev.ohmic.sparsify.PreparedGraph;

/** What a report may ask of the graph that was sparsified, which need not be in memory. */
interface Original {
    long edgeCount();

    /** Edges of the original at their own weights: all of them, or else a sample that holds every kept edge. */
    WeightedGraph edges();

    /** How many of the original's edges one of {@link #edges} stands for. */
    double multiplicity(int edge);

    /** The leverage in the original of each of {@link #edges}. */
    double[] leverages(Execution execution);

    boolean hasExactLeverages();

    /** A graph with the original's Laplacian, or nearly so, to measure against. */
    PreparedGraph standIn();

    /** The total weight at a vertex, exactly. */
    double degree(int vertex);

    /** The number of edges at each vertex, exactly. */
    double[] neighbourCounts();

    /** Whether {@link #edges} and {@link #standIn} are samples. */
    boolean isSampled();

    /** The sentence, with a space before it, that a caption needs only if it rests on a sample. */
    default String caveat(String sentence) {
        return isSampled() ? " " + sentence : "";
    }
}
