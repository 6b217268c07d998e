package dev.ohmic.sparsify.internal.sample;

import dev.ohmic.graph.WeightedGraph;
import dev.ohmic.graph.internal.DisjointSets;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/** Rejoins the components that a sample has split, without changing its size. */
final class Reconnection {
    private Reconnection() {}

    /**
     * Swaps the sample's least important spare edges for the heaviest edges of the forest that join its pieces.
     *
     * @param kept which of the proxy's edges are in the sample; at least as many as the forest has
     */
    static void apply(boolean[] kept, Proxy proxy, WeightedGraph forest) {
        WeightedGraph graph = proxy.graph();
        int components = forest.vertexCount() - forest.edgeCount();
        DisjointSets joined = new DisjointSets(forest.vertexCount());
        for (int edge = 0; edge < kept.length && joined.setCount() > components; edge++) {
            if (kept[edge]) {
                joined.union(graph.source(edge), graph.target(edge));
            }
        }
        if (joined.setCount() == components) {
            return;
        }
        DisjointSets pieces = new DisjointSets(forest.vertexCount());
        IntStream.Builder found = IntStream.builder();
        for (int edge : descending(IntStream.range(0, kept.length).filter(at -> kept[at]), proxy::score)) {
            if (!pieces.union(graph.source(edge), graph.target(edge))) {
                found.add(edge);
            }
        }
        int[] spare = found.build().toArray();
        int left = spare.length;
        for (int edge : descending(IntStream.range(0, forest.edgeCount()), forest::weight)) {
            if (pieces.union(forest.source(edge), forest.target(edge))) {
                kept[spare[--left]] = false;
                kept[graph.edgeBetween(forest.source(edge), forest.target(edge))] = true;
            }
        }
    }

    private static int[] descending(IntStream indices, IntToDoubleFunction value) {
        return indices.mapToLong(
                        index -> (~Double.doubleToRawLongBits(value.applyAsDouble(index)) >>> 32) << 32 | index)
                .sorted()
                .mapToInt(key -> (int) key)
                .toArray();
    }
}
