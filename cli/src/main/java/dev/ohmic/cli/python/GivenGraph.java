package dev.ohmic.cli.python;

import dev.ohmic.graph.WeightedGraph;
import dev.ohmic.graph.run.Execution;
import dev.ohmic.lab.report.SparsificationReport;
import dev.ohmic.sparsify.ResultSummary;
import dev.ohmic.sparsify.Sparsification;
import dev.ohmic.sparsify.Sparsifier;
import dev.ohmic.sparsify.Verifier;

/** A graph as a caller holds it: entries at numbered places, of which several may stand for one edge. */
public interface GivenGraph {
    /** The merged edges; of arcs, the graph of copies. */
    WeightedGraph graph();

    /** The entries, by place. */
    EdgeArrays entries();

    KeptEntries sparsify(Sparsifier sparsifier);

    default ResultSummary verify(Verifier verifier, WeightedGraph other) {
        return verifier.verify(graph(), other);
    }

    /** The report on a result of {@link #sparsify}. */
    default SparsificationReport report(Sparsification result, Execution execution) {
        return SparsificationReport.of(graph().asEdgeSource(), result, execution);
    }

    /** For each entry, the value of its edge: 0 for a loop, and NaN for an entry that a weight of zero made no edge. */
    default double[] byEntry(double[] byEdge) {
        EdgeArrays entries = entries();
        WeightedGraph graph = graph();
        double[] values = new double[entries.size()];
        for (int place = 0; place < values.length; place++) {
            int source = entries.sources[place];
            int target = entries.targets[place];
            int edge = graph.edgeBetween(source, target);
            values[place] = edge >= 0 ? byEdge[edge] : source == target ? 0 : Double.NaN;
        }
        return values;
    }
}
