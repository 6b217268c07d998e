package dev.ohmic.cli.python;

import dev.ohmic.graph.WeightedGraph;
import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import java.util.function.IntUnaryOperator;

/** Edges as three arrays, which are shared and not copied. */
public final class EdgeArrays {
    public final int[] sources;
    public final int[] targets;
    public final double[] weights;

    public EdgeArrays(int[] sources, int[] targets, double[] weights) {
        this.sources = sources;
        this.targets = targets;
        this.weights = weights;
    }

    public static EdgeArrays of(WeightedGraph graph) {
        return of(graph.edgeCount(), graph::source, graph::target, graph::weight);
    }

    static EdgeArrays of(int size, IntUnaryOperator source, IntUnaryOperator target, IntToDoubleFunction weight) {
        EdgeArrays edges = new EdgeArrays(new int[size], new int[size], new double[size]);
        Arrays.setAll(edges.sources, source);
        Arrays.setAll(edges.targets, target);
        Arrays.setAll(edges.weights, weight);
        return edges;
    }

    /** The edges at these places, each with the weight that a function gives for its rank among them. */
    EdgeArrays at(int[] places, IntToDoubleFunction weight) {
        return of(places.length, rank -> sources[places[rank]], rank -> targets[places[rank]], weight);
    }

    int size() {
        return sources.length;
    }
}
