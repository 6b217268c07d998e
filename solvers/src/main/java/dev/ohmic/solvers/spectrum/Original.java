package dev.ohmic.solvers.spectrum;

import dev.ohmic.graph.Components;
import dev.ohmic.graph.WeightedGraph;
import dev.ohmic.graph.run.Execution;
import dev.ohmic.solvers.implied.ImpliedGraph;
import dev.ohmic.solvers.internal.eigen.NormalisedAdjacency;
import dev.ohmic.solvers.internal.implied.ImpliedEdges;
import dev.ohmic.solvers.internal.operator.LaplacianOperator;
import dev.ohmic.solvers.internal.operator.ResidentLaplacian;
import dev.ohmic.solvers.internal.operator.SplitGraph;
import java.util.Objects;

/** The graph that a meter measures against, whether it is in memory or implied. */
interface Original {
    int vertexCount();

    Components components();

    LaplacianOperator operator(long seed, Execution execution);

    /** The regularised normalised adjacency matrix. */
    NormalisedAdjacency adjacency(long seed, Execution execution);

    /** Whether another graph is known to be this one. */
    boolean is(WeightedGraph other);

    static Original of(WeightedGraph graph) {
        return new Resident(Objects.requireNonNull(graph, "original"));
    }

    static Original of(ImpliedGraph graph) {
        return new Implied(ImpliedEdges.of(graph));
    }

    record Resident(WeightedGraph graph) implements Original {
        @Override
        public int vertexCount() {
            return graph.vertexCount();
        }

        @Override
        public Components components() {
            return graph.components();
        }

        @Override
        public LaplacianOperator operator(long seed, Execution execution) {
            return ResidentLaplacian.of(graph, seed, execution);
        }

        @Override
        public NormalisedAdjacency adjacency(long seed, Execution execution) {
            return NormalisedAdjacency.of(graph, NormalisedAdjacency.REGULARISATION, execution);
        }

        @Override
        public boolean is(WeightedGraph other) {
            return other.equals(graph);
        }

        @Override
        public String toString() {
            return graph.toString();
        }
    }

    record Implied(ImpliedEdges edges) implements Original {
        @Override
        public int vertexCount() {
            return edges.vertexCount();
        }

        @Override
        public Components components() {
            return edges.tree().components();
        }

        @Override
        public LaplacianOperator operator(long seed, Execution execution) {
            return edges.operator(seed, execution);
        }

        @Override
        public NormalisedAdjacency adjacency(long seed, Execution execution) {
            return NormalisedAdjacency.of(SplitGraph.whole(operator(seed, execution)), execution);
        }

        @Override
        public boolean is(WeightedGraph other) {
            return other.edgeCount() == edges.mostEdges() && other.equals(edges.among(other));
        }

        @Override
        public String toString() {
            return "an implied graph of " + vertexCount() + " vertices";
        }
    }
}
