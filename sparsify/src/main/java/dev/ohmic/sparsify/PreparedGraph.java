package dev.ohmic.sparsify;

import dev.ohmic.graph.WeightedGraph;
import dev.ohmic.graph.run.Execution;
import dev.ohmic.solvers.resistance.Resistances;
import dev.ohmic.sparsify.internal.input.Input;
import java.util.Objects;

/**
 * A graph with the work that all its sparsifiers share: its bridges, its solver and its leverages, each computed on first
 * use. Get one from {@link Sparsifier#prepare} to draw several sizes or methods. Calls on one of these run one at a time.
 */
public final class PreparedGraph {
    private final WeightedGraph graph;
    private final Input input;

    PreparedGraph(WeightedGraph graph, long seed, Execution execution) {
        this.graph = Objects.requireNonNull(graph, "graph");
        input = Input.of(graph, seed, execution);
    }

    public WeightedGraph graph() {
        return graph;
    }

    /**
     * The leverages by which edges are sampled, in a fresh array. They come from 8 to 24 projections, unless exact ones are
     * cheaper; {@link Resistances} gives values of stated accuracy.
     */
    public synchronized double[] leverages() {
        return input.leverages().clone();
    }

    synchronized Sparsification sparsify(Settings settings) {
        if (settings.directed()) {
            EdgeLists.requireCopies(graph);
        }
        return Pipeline.sparsify(settings, input, input.passes());
    }

    @Override
    public String toString() {
        return "PreparedGraph[" + graph + "]";
    }
}
