package dev.ohmic.datasets.io.internal.write;

import dev.ohmic.datasets.io.GraphWriter;
import dev.ohmic.datasets.io.internal.layout.ColumnNames;
import dev.ohmic.datasets.io.internal.text.Words;
import dev.ohmic.graph.EdgeSource;
import dev.ohmic.graph.WeightedGraph;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Picks the rows whose edges a sparsifier kept, and gives each its share of the edge's new weight. */
public final class NewWeights implements GraphWriter.RowValues {
    public static final List<String> NAMES = List.of(ColumnNames.NEW_WEIGHT);

    private final Writing original;
    private final WeightedGraph kept;
    private final double[] oldWeights;

    public NewWeights(Writing original, WeightedGraph kept) {
        this.original = original;
        this.kept = kept;
        oldWeights = new double[kept.edgeCount()];
        EdgeSource edges = original.edges();
        original.execution().forEach(edges.partitionCount(), partition -> edges.scan(partition, this::noteOldWeights));
        for (int edge = 0; edge < oldWeights.length; edge++) {
            if (oldWeights[edge] == 0) {
                throw new IllegalArgumentException("the edge "
                        + Words.list(List.of(original.label(kept.source(edge)), original.label(kept.target(edge))))
                        + " is in no row of the input");
            }
        }
    }

    private void noteOldWeights(int[] sources, int[] targets, double[] weights, int count) {
        for (int at = 0; at < count; at++) {
            int edge = kept.edgeBetween(sources[at], targets[at]);
            if (edge >= 0) {
                oldWeights[edge] = weights[at];
            }
        }
    }

    @Override
    public double @Nullable [] of(int source, int target, double weight) {
        int edge = kept.edgeBetween(source, target);
        if (edge < 0 || weight == 0) {
            return null;
        }
        double share = kept.weight(edge) == oldWeights[edge] ? weight : weight / oldWeights[edge] * kept.weight(edge);
        return new double[] {original.shown(share)};
    }
}
