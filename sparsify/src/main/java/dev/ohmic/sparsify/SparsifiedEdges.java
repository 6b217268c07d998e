package dev.ohmic.sparsify;

import dev.ohmic.graph.WeightedGraph;
import dev.ohmic.graph.run.Seeds;
import java.util.Arrays;
import java.util.BitSet;
import java.util.function.IntPredicate;

/**
 * A sparsifier of edges that were given in a list, as places in that list with new weights. Immutable.
 *
 * <p>Parallel edges share their pair's leverage by weight: where a pair is kept, one of its edges, drawn by weight,
 * carries it. Those of a fixed pair all stay at their own weights, as do those of any kept pair under the original weights. Edges of weight zero are never kept, and nor are loops
 * unless the edges are arcs.
 */
public final class SparsifiedEdges implements Measured {
    private final int[] indices;
    private final double[] weights;
    private final Sparsification details;

    /** The ends are vertices of the sparsified graph, and the predicate says which places lie on a fixed pair. */
    SparsifiedEdges(
            int[] sources, int[] targets, double[] given, Sparsification details, IntPredicate fixed, long seed) {
        this.details = details;
        WeightedGraph kept = details.graph();
        long stream = Seeds.derive(seed, "parallel edges");
        int[] carrier = new int[kept.edgeCount()];
        BitSet chosen = new BitSet();
        double[] seen = new double[carrier.length];
        for (int index = 0; index < given.length; index++) {
            int pair = given[index] > 0 ? kept.edgeBetween(sources[index], targets[index]) : -1;
            if (pair >= 0 && fixed.test(index)) {
                chosen.set(index);
                carrier[pair] = index;
            } else if (pair >= 0) {
                boolean first = seen[pair] == 0;
                seen[pair] += given[index];
                if (first || Seeds.uniform(stream, index) * seen[pair] < given[index]) {
                    carrier[pair] = index;
                }
            }
        }
        Arrays.stream(carrier).forEach(chosen::set);
        indices = chosen.stream().toArray();
        weights = Arrays.stream(indices)
                .mapToDouble(index -> fixed.test(index)
                        ? given[index]
                        : kept.weight(kept.edgeBetween(sources[index], targets[index])))
                .toArray();
    }

    /** The places of the kept edges, rising. */
    public int[] indices() {
        return indices.clone();
    }

    /** The new weight of each of {@link #indices()}. */
    public double[] weights() {
        return weights.clone();
    }

    @Override
    public ResultSummary summary() {
        return details.summary();
    }

    /** All else that is known of the result. */
    public Sparsification details() {
        return details;
    }

    @Override
    public String toString() {
        return details.toString();
    }
}
