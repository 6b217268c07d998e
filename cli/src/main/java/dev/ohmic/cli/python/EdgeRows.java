package dev.ohmic.cli.python;

import dev.ohmic.graph.Duplicates;
import dev.ohmic.graph.WeightedGraph;
import dev.ohmic.graph.internal.PairMerger;
import dev.ohmic.sparsify.Sparsification;
import dev.ohmic.sparsify.SparsifiedEdges;
import dev.ohmic.sparsify.Sparsifier;
import java.util.Arrays;
import java.util.BitSet;

/** Rows of edges or arcs, whose repeats merge as those of a file do. */
public final class EdgeRows implements GivenGraph {
    private final EdgeArrays rows;
    /** What an arc's target adds to reach its in-copy; 0 for edges. */
    private final int inCopies;

    private final WeightedGraph graph;
    private final boolean repeatsAdd;
    private final long mirroredPairs;
    private final long unequalPairs;

    /**
     * @param rows the ends on {@code vertexCount} vertices; of arcs, those in the graph of copies
     * @param weighted false if the weights are all 1 for want of any
     */
    public EdgeRows(int vertexCount, EdgeArrays rows, boolean weighted, boolean directed, Duplicates duplicates) {
        this.rows = rows;
        inCopies = directed ? vertexCount / 2 : 0;
        WeightedGraph summed = WeightedGraph.of(vertexCount, rows.sources, rows.targets, rows.weights);
        int[] start = startsByLowerEnd(vertexCount);
        if (start[vertexCount] == summed.edgeCount()) {
            graph = summed;
            repeatsAdd = true;
            mirroredPairs = 0;
            unequalPairs = 0;
            return;
        }
        Duplicates rule = duplicates == Duplicates.AUTO && !weighted ? Duplicates.FIRST : duplicates;
        PairMerger merger = new PairMerger(vertexCount, rule);
        double[] merged = merge(merger, start, summed.edgeCount());
        if (rule == Duplicates.ERROR) {
            throw repeated(merger.firstRepeat());
        }
        mirroredPairs = merger.mirroredPairs();
        unequalPairs = merger.unequalPairs();
        repeatsAdd = rule == Duplicates.SUM || (rule == Duplicates.AUTO && (mirroredPairs == 0 || unequalPairs > 0));
        Arrays.setAll(merged, edge -> PairMerger.settle(merged[edge], repeatsAdd));
        graph = repeatsAdd ? summed : summed.withWeights(merged);
    }

    private boolean isEdge(int row) {
        return rows.sources[row] != rows.targets[row] && rows.weights[row] > 0;
    }

    private int low(int row) {
        return Math.min(rows.sources[row], rows.targets[row]);
    }

    private int high(int row) {
        return Math.max(rows.sources[row], rows.targets[row]);
    }

    private boolean runsDown(int row) {
        return rows.sources[row] > rows.targets[row];
    }

    private int[] startsByLowerEnd(int vertexCount) {
        int[] start = new int[vertexCount + 1];
        for (int row = 0; row < rows.size(); row++) {
            start[low(row) + 1] += isEdge(row) ? 1 : 0;
        }
        Arrays.parallelPrefix(start, Integer::sum);
        return start;
    }

    private double[] merge(PairMerger merger, int[] start, int edgeCount) {
        int[] byLowerEnd = new int[start[start.length - 1]];
        int[] next = start.clone();
        for (int row = 0; row < rows.size(); row++) {
            if (isEdge(row)) {
                byLowerEnd[next[low(row)]++] = row;
            }
        }
        double[] merged = new double[edgeCount];
        int[] filled = {0};
        for (int vertex = 0; vertex < start.length - 1; vertex++) {
            for (int at = start[vertex]; at < start[vertex + 1]; at++) {
                int row = byLowerEnd[at];
                merger.add(high(row), runsDown(row), rows.weights[row]);
            }
            merger.finish(vertex, (source, target, weight) -> merged[filled[0]++] = weight);
        }
        return merged;
    }

    private IllegalArgumentException repeated(long pair) {
        int last = rows.size() - 1;
        while (!isEdge(last) || low(last) != (int) (pair >>> 32) || high(last) != (int) pair) {
            last--;
        }
        return new IllegalArgumentException("edge " + last + " repeats an earlier one");
    }

    /** The pairs that are listed in both directions. */
    public long mirroredPairs() {
        return mirroredPairs;
    }

    /** Those of them whose directions differ in weight, if the rule is {@link Duplicates#AUTO}. */
    public long unequalPairs() {
        return unequalPairs;
    }

    @Override
    public WeightedGraph graph() {
        return graph;
    }

    @Override
    public EdgeArrays entries() {
        return rows;
    }

    /** Where repeats add, the library chooses among them. Otherwise a kept pair's first row in each direction stays. */
    @Override
    public KeptEntries sparsify(Sparsifier sparsifier) {
        if (repeatsAdd) {
            int[] targets = inCopies == 0
                    ? rows.targets
                    : Arrays.stream(rows.targets).map(copy -> copy - inCopies).toArray();
            SparsifiedEdges kept =
                    sparsifier.sparsify(graph.vertexCount() - inCopies, rows.sources, targets, rows.weights);
            int[] places = kept.indices();
            double[] weights = kept.weights();
            EdgeArrays entries = rows.at(places, rank -> weights[rank]);
            // Fixed rows that are equal both ways would be read back as one edge, at half its weight.
            boolean misread = unequalPairs > 0
                    && !new EdgeRows(graph.vertexCount(), entries, true, false, Duplicates.AUTO).repeatsAdd;
            return misread ? firstRows(kept.details(), false) : new KeptEntries(places, entries, kept.details());
        }
        return firstRows(sparsifier.sparsify(graph), true);
    }

    private KeptEntries firstRows(Sparsification result, boolean inEachDirection) {
        WeightedGraph kept = result.graph();
        BitSet directionsSeen = new BitSet();
        BitSet chosen = new BitSet();
        for (int row = 0; row < rows.size(); row++) {
            int edge = isEdge(row) ? edgeIn(kept, row) : -1;
            int direction = 2 * edge + (inEachDirection && runsDown(row) ? 1 : 0);
            if (edge >= 0 && !directionsSeen.get(direction)) {
                directionsSeen.set(direction);
                chosen.set(row);
            }
        }
        int[] places = chosen.stream().toArray();
        return new KeptEntries(places, rows.at(places, rank -> kept.weight(edgeIn(kept, places[rank]))), result);
    }

    private int edgeIn(WeightedGraph some, int row) {
        return some.edgeBetween(rows.sources[row], rows.targets[row]);
    }
}
