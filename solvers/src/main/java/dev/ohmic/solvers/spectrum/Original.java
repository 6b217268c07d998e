package dev.ohmic.solvers.spectrum;

import dev.ohmic.graph.Components;
import dev.ohmic.graph.WeightedGraph;
import dev.ohmic.graph.run.Execution;
import dev.ohmic.graph.run.Seeds;
import dev.ohmic.solvers.implied.ImpliedGraph;
import dev.ohmic.solvers.internal.eigen.NormalisedAdjacency;
import dev.ohmic.solvers.internal.implied.ImpliedEdges;
import dev.ohmic.solvers.internal.operator.EdgeOdds;
import dev.ohmic.solvers.internal.operator.LaplacianOperator;
import dev.ohmic.solvers.internal.operator.ResidentLaplacian;
import dev.ohmic.solvers.internal.operator.SplitGraph;
import dev.ohmic.solvers.internal.scan.SurveyedEdges;
import dev.ohmic.sparsify.pass.EdgePasses;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The graph that a meter measures against, whether it is in memory, implied or read in passes. */
interface Original {
    int vertexCount();

    Components components(Execution execution);

    LaplacianOperator operator(long seed, Execution execution);

    /** The regularised normalised adjacency matrix. */
    NormalisedAdjacency adjacency(long seed, Execution execution);

    /** Whether another graph is known to be this one. */
    boolean is(WeightedGraph other, Execution execution);

    /**
     * This graph brought into memory, if it is read in passes but is a forest or has no more edges than the other. Passes
     * would then save little, and in memory an equal graph or a forest is measured exactly.
     */
    default Optional<Original> loadedBeside(WeightedGraph other, Execution execution) {
        return Optional.empty();
    }

    static Original of(WeightedGraph graph) {
        return new Resident(Objects.requireNonNull(graph, "original"));
    }

    static Original of(ImpliedGraph graph) {
        return new Implied(ImpliedEdges.of(graph));
    }

    static Original of(EdgePasses edges) {
        return new Streamed(Objects.requireNonNull(edges, "original"));
    }

    record Resident(WeightedGraph graph) implements Original {
        @Override
        public int vertexCount() {
            return graph.vertexCount();
        }

        @Override
        public Components components(Execution execution) {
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
        public boolean is(WeightedGraph other, Execution execution) {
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
        public Components components(Execution execution) {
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
        public boolean is(WeightedGraph other, Execution execution) {
            return other.edgeCount() == edges.mostEdges() && other.equals(edges.among(other));
        }

        @Override
        public String toString() {
            return "an implied graph of " + vertexCount() + " vertices";
        }
    }

    /** The bridges stay in the operator, since the graph that is measured may drop, reweight or bypass them. */
    final class Streamed implements Original {
        private final EdgePasses edges;
        private @Nullable SurveyedEdges surveyed;

        private Streamed(EdgePasses edges) {
            this.edges = edges;
        }

        /** The seed only tells bridges from other edges, so one survey serves meters of any seed. */
        private synchronized SurveyedEdges surveyed(Execution execution) {
            if (surveyed == null) {
                surveyed = new SurveyedEdges(edges, Seeds.DEFAULT, execution);
            }
            return surveyed;
        }

        @Override
        public int vertexCount() {
            return edges.vertexCount();
        }

        @Override
        public Components components(Execution execution) {
            return surveyed(execution).tree().components();
        }

        @Override
        public LaplacianOperator operator(long seed, Execution execution) {
            return surveyed(execution).whole(seed, execution);
        }

        @Override
        public NormalisedAdjacency adjacency(long seed, Execution execution) {
            return NormalisedAdjacency.of(SplitGraph.whole(operator(seed, execution)), execution);
        }

        @Override
        public boolean is(WeightedGraph other, Execution execution) {
            return other.edgeCount() == edges.edgeCount()
                    && loadedBeside(other, execution).orElseThrow().is(other, execution);
        }

        @Override
        public Optional<Original> loadedBeside(WeightedGraph other, Execution execution) {
            LaplacianOperator whole = operator(Seeds.DEFAULT, execution);
            return edges.edgeCount() <= Math.max(other.edgeCount(), whole.rank())
                    ? Optional.of(new Resident(whole.sample(EdgeOdds.CERTAIN, 0, execution)))
                    : Optional.empty();
        }

        @Override
        public String toString() {
            return "a streamed graph of " + vertexCount() + " vertices and " + edges.edgeCount() + " edges";
        }
    }
}
