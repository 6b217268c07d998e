package dev.ohmic.cli.python;

import dev.ohmic.graph.WeightedGraph;
import dev.ohmic.solvers.implied.ImpliedGraph;
import dev.ohmic.sparsify.Sparsification;
import dev.ohmic.sparsify.Sparsifier;
import java.util.Arrays;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The graph of points or memberships. As the caller lists no edges, an edge's place is its cell in the dense matrix. */
public final class ComputedGraph implements GivenGraph {
    private final Supplier<WeightedGraph> writeDown;
    private final Function<Sparsifier, Sparsification> sparsify;
    private @Nullable WeightedGraph written;

    public ComputedGraph(ImpliedGraph graph) {
        writeDown = graph::toGraph;
        sparsify = sparsifier -> sparsifier.sparsify(graph);
    }

    public ComputedGraph(WeightedGraph graph) {
        writeDown = () -> graph;
        sparsify = sparsifier -> sparsifier.sparsify(graph);
    }

    @Override
    public WeightedGraph graph() {
        if (written == null) {
            written = writeDown.get();
        }
        return written;
    }

    @Override
    public EdgeArrays entries() {
        return EdgeArrays.of(graph());
    }

    @Override
    public KeptEntries sparsify(Sparsifier sparsifier) {
        Sparsification result = sparsify.apply(sparsifier);
        long size = result.graph().vertexCount();
        EdgeArrays kept = EdgeArrays.of(result.graph());
        long[] cells = new long[kept.size()];
        Arrays.setAll(cells, edge -> size * kept.sources[edge] + kept.targets[edge]);
        return new KeptEntries(cells, kept, result);
    }
}
