package dev.ohmic.solvers.resistance;

import dev.ohmic.graph.WeightedGraph;
import java.util.stream.IntStream;

/** The effective resistance and leverage of every edge of a graph, by edge number. Bridges are always exact. */
public final class EdgeResistances {
    private final WeightedGraph graph;
    private final double[] values;
    private final Accuracy accuracy;

    EdgeResistances(WeightedGraph graph, double[] values, Accuracy accuracy) {
        this.graph = graph;
        this.values = values;
        this.accuracy = accuracy;
    }

    public double resistance(int edge) {
        return values[edge];
    }

    /**
     * An edge's weight times its resistance: the leverage score of its row in W^1/2 B, and the chance that a random
     * spanning tree holds it. Leverages sum to the vertices less the components.
     */
    public double leverage(int edge) {
        return values[edge] >= 1 / graph.weight(edge) ? 1 : graph.weight(edge) * values[edge];
    }

    /** A copy of all the resistances. */
    public double[] resistances() {
        return values.clone();
    }

    /** All the leverages, in a fresh array. */
    public double[] leverages() {
        return IntStream.range(0, values.length).mapToDouble(this::leverage).toArray();
    }

    public Accuracy accuracy() {
        return accuracy;
    }

    @Override
    public String toString() {
        return "EdgeResistances[" + values.length + " edges, " + accuracy + "]";
    }
}
