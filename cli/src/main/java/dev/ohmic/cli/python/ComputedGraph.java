package dev.ohmic.cli.python;

import dev.ohmic.graph.WeightedGraph;
import dev.ohmic.graph.run.Execution;
import dev.ohmic.lab.report.SparsificationReport;
import dev.ohmic.solvers.implied.ImpliedGraph;
import dev.ohmic.sparsify.ResultSummary;
import dev.ohmic.sparsify.Sparsification;
import dev.ohmic.sparsify.Sparsifier;
import dev.ohmic.sparsify.Verifier;
import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The graph of points or memberships. As the caller lists no edges, an edge's place is its cell in the dense matrix. */
public final class ComputedGraph implements GivenGraph {
    private final @Nullable ImpliedGraph implied;
    private @Nullable WeightedGraph written;

    public ComputedGraph(ImpliedGraph graph) {
        implied = graph;
    }

    public ComputedGraph(WeightedGraph graph) {
        implied = null;
        written = graph;
    }

    @Override
    public WeightedGraph graph() {
        if (written == null) {
            written = Objects.requireNonNull(implied).toGraph();
        }
        return written;
    }

    @Override
    public EdgeArrays entries() {
        return EdgeArrays.of(graph());
    }

    @Override
    public KeptEntries sparsify(Sparsifier sparsifier) {
        Sparsification result = implied == null ? sparsifier.sparsify(graph()) : sparsifier.sparsify(implied);
        long size = result.graph().vertexCount();
        EdgeArrays kept = EdgeArrays.of(result.graph());
        long[] cells = new long[kept.size()];
        Arrays.setAll(cells, edge -> size * kept.sources[edge] + kept.targets[edge]);
        return new KeptEntries(cells, kept, result);
    }

    @Override
    public ResultSummary verify(Verifier verifier, WeightedGraph other) {
        return implied == null ? GivenGraph.super.verify(verifier, other) : verifier.verify(implied, other);
    }

    @Override
    public SparsificationReport report(Sparsification result, Execution execution) {
        return implied == null ? GivenGraph.super.report(result, execution) : SparsificationReport.of(implied, result);
    }
}
