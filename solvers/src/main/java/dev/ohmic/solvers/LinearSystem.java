package dev.ohmic.solvers;

import dev.ohmic.graph.Components;
import dev.ohmic.graph.WeightedGraph;
import dev.ohmic.graph.run.Execution;
import dev.ohmic.graph.run.Seeds;
import dev.ohmic.solvers.internal.Lazy;
import dev.ohmic.solvers.internal.kernel.TwoSum;
import dev.ohmic.solvers.internal.operator.ResidentLaplacian;
import java.util.Arrays;
import java.util.BitSet;
import java.util.function.Function;
import java.util.function.IntFunction;

/** What a solver solves: a graph's Laplacian, or an SDDM matrix as a graph with one more vertex, the ground. */
final class LinearSystem {
    private static final double BALANCE_TOLERANCE = 1e-12;

    private final WeightedGraph graph;
    private final int size;
    private final Lazy<ResidentLaplacian> laidOut;

    LinearSystem(WeightedGraph graph, int size, Function<Execution, ResidentLaplacian> layout) {
        this.graph = graph;
        this.size = size;
        this.laidOut = new Lazy<>(layout);
    }

    static LinearSystem of(WeightedGraph graph) {
        return new LinearSystem(
                graph, graph.vertexCount(), execution -> ResidentLaplacian.of(graph, Seeds.DEFAULT, execution));
    }

    WeightedGraph graph() {
        return graph;
    }

    int size() {
        return size;
    }

    ResidentLaplacian laidOut(Execution execution) {
        return laidOut.get(execution);
    }

    private boolean hasGround() {
        return size < graph.vertexCount();
    }

    void requireVector(double[] vector, String name) {
        if (vector.length != size) {
            throw new IllegalArgumentException(name + " has " + vector.length + " values, and " + size + " are needed");
        }
        for (int index = 0; index < size; index++) {
            if (!Double.isFinite(vector[index])) {
                throw new IllegalArgumentException(name + " is " + vector[index] + " at index " + index);
            }
        }
    }

    void requireSolvable(double[] b, boolean projecting) {
        requireSolvable(b, projecting, Integer::valueOf);
    }

    void requireSolvable(double[] b, boolean projecting, IntFunction<?> nameOfVertex) {
        requireVector(b, "the right-hand side");
        if (projecting) {
            return;
        }
        Components components = graph.components();
        double[] high = new double[components.count()];
        double[] low = new double[high.length];
        double[] allowed = new double[high.length];
        for (int vertex = 0; vertex < size; vertex++) {
            if (b[vertex] != 0) {
                TwoSum.add(high, low, components.of(vertex), b[vertex], 0);
                allowed[components.of(vertex)] += BALANCE_TOLERANCE * Math.abs(b[vertex]);
            }
        }
        for (int component = 0; component < high.length; component++) {
            boolean grounded = hasGround() && component == components.of(size);
            if (!grounded && Math.abs(high[component]) > allowed[component]) {
                int lowest = components.vertices(component)[0];
                throw new UnbalancedException(
                        lowest, nameOfVertex.apply(lowest), components.size(component), high[component]);
            }
        }
    }

    /** The vector b without its constant components, whose projection is exactly zero. It is b itself if there are none. */
    double[] withoutConstants(double[] b) {
        Components components = graph.components();
        double[] first = new double[components.count()];
        Arrays.fill(first, Double.NaN);
        BitSet varies = new BitSet();
        for (int vertex = 0, open = first.length; vertex < size && open > 0; vertex++) {
            int component = components.of(vertex);
            if (Double.isNaN(first[component])) {
                first[component] = b[vertex];
            } else if (first[component] != b[vertex] && !varies.get(component)) {
                varies.set(component);
                open--;
            }
        }
        if (hasGround()) {
            varies.set(components.of(size));
        }
        if (varies.cardinality() == components.count()) {
            return b;
        }
        double[] copy = new double[size];
        Arrays.setAll(copy, vertex -> varies.get(components.of(vertex)) ? b[vertex] : 0);
        return copy;
    }

    void requireSameComponents(WeightedGraph sparsifier) {
        if (hasGround()) {
            throw new IllegalArgumentException("a sparsifier stands in for a graph, not for an SDDM matrix");
        }
        if (sparsifier.vertexCount() != size) {
            throw new IllegalArgumentException(
                    "the sparsifier has " + sparsifier.vertexCount() + " vertices, and the graph has " + size);
        }
        for (int vertex = 0; vertex < size; vertex++) {
            if (sparsifier.components().of(vertex) != graph.components().of(vertex)) {
                throw new IllegalArgumentException("the sparsifier must have the same components as the graph, but its "
                        + sparsifier.components().count() + " differ from the graph's "
                        + graph.components().count());
            }
        }
    }
}
