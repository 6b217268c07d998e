package dev.ohmic.sparsify.internal.input;

import dev.ohmic.graph.WeightedGraph;
import dev.ohmic.graph.run.Execution;
import dev.ohmic.solvers.internal.operator.ResidentLaplacian;
import dev.ohmic.solvers.internal.operator.SplitGraph;
import dev.ohmic.sparsify.internal.sample.EdgeScores;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** A graph of any kind, which keeps the steps that all its sparsifiers share once they are taken. For one thread. */
public final class Input {
    private final int vertexCount;
    private final long edgeCount;
    private final int componentCount;
    private final Supplier<SplitGraph> splitter;
    private final Supplier<WeightedGraph> loader;
    private final long seed;
    private final Execution execution;
    private boolean streamed;
    /** The input from which this one was loaded, if it was. Only the passes over that one count. */
    private @Nullable Input source;

    private @Nullable SplitGraph split;
    private @Nullable SplitGraph unsplit;
    private @Nullable EdgeScores scores;
    private double @Nullable [] leverages;

    private Input(
            int vertexCount,
            long edgeCount,
            int componentCount,
            Supplier<SplitGraph> splitter,
            Supplier<WeightedGraph> loader,
            long seed,
            Execution execution) {
        this.vertexCount = vertexCount;
        this.edgeCount = edgeCount;
        this.componentCount = componentCount;
        this.splitter = splitter;
        this.loader = loader;

        this.seed = seed;
        this.execution = execution;
    }

    /** A graph in memory.  */
    public static Input of(WeightedGraph graph, long seed, Execution execution) {
        return new Input(
                graph.vertexCount(),
                graph.edgeCount(),
                graph.components().count(),
                () -> SplitGraph.of(graph, seed, execution),
                () -> graph,
                seed,
                execution);
    }

    /** A graph that is given by its bridges and an operator. */
    public static Input of(SplitGraph graph, long seed, Execution execution) {
        Input input = new Input(
                graph.rest().vertexCount(),
                graph.edgeCount(),
                graph.componentCount(),
                () -> graph,
                () -> graph.load(execution),
                seed,
                execution);
        input.streamed = true;
        input.setBridgesAside();
        return input;
    }

    /** The same graph after one more pass has brought it into memory. */
    public Input inMemory() {
        Input loaded = of(load(), seed, execution);
        loaded.streamed = streamed;
        loaded.source = this;
        return loaded;
    }

    public int vertexCount() {
        return vertexCount;
    }

    public long edgeCount() {
        return edgeCount;
    }

    public int componentCount() {
        return componentCount;
    }

    /** The number of edges in a spanning forest. */
    public int rank() {
        return vertexCount - componentCount;
    }

    /** Whether the edges are not held in memory. */
    public boolean isStreamed() {
        return streamed;
    }

    /** How often the edges have been read so far. */
    public long passes() {
        return source != null
                ? source.passes()
                : (split == null ? 0 : split.passes()) + (unsplit == null ? 0 : unsplit.passes());
    }

    /** The whole graph in memory, which may take a pass. */
    public WeightedGraph load() {
        return loader.get();
    }

    /** Finds the bridges and lays the rest out as an operator, on the first call. */
    public SplitGraph setBridgesAside() {
        if (split == null) {
            split = splitter.get();
        }
        return split;
    }

    /** Lays the whole graph out as an operator, on the first call. */
    public SplitGraph withBridgesLeftIn() {
        if (unsplit == null) {
            unsplit = SplitGraph.whole(ResidentLaplacian.of(load(), seed, execution));
        }
        return unsplit;
    }

    /** Embeds the graph without its bridges, on the first call. */
    public EdgeScores scoreEdges() {
        if (scores == null) {
            scores = EdgeScores.of(setBridgesAside().rest(), seed, execution);
        }
        return scores;
    }

    /** The estimated leverage of every edge of {@link #load}, in an array that is kept and must not be changed. */
    public double[] leverages() {
        if (leverages == null) {
            leverages = findLeverages();
        }
        return leverages;
    }

    private double[] findLeverages() {
        WeightedGraph graph = load();
        WeightedGraph bridges = setBridgesAside().bridges();
        double[] values = new double[graph.edgeCount()];
        if (bridges.edgeCount() < graph.edgeCount()) {
            EdgeScores estimates = scoreEdges();
            execution.forRanges(values.length, 1 << 14, (from, to) -> {
                for (int edge = from; edge < to; edge++) {
                    values[edge] = estimates.leverage(graph.source(edge), graph.target(edge), graph.weight(edge));
                }
            });
        }
        for (int bridge = 0; bridge < bridges.edgeCount(); bridge++) {
            values[graph.edgeBetween(bridges.source(bridge), bridges.target(bridge))] = 1;
        }
        return values;
    }
}
