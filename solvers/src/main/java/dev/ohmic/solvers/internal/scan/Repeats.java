package dev.ohmic.solvers.internal.scan;

import dev.ohmic.graph.run.Seeds;
import dev.ohmic.solvers.internal.operator.EdgeBuffer;
import dev.ohmic.sparsify.pass.EdgePasses;
import java.util.Arrays;

/**
 * Refuses a pair that is given twice. Edges that come in rising order need no such check. Others are cut into slices by a
 * hash, and each slice is sorted in a pass of its own, so that memory still depends on the vertices alone.
 */
final class Repeats {
    private static final long PAIRS_PER_VERTEX = 32;
    private static final long FEWEST_PAIRS = 1 << 20;
    private static final long MOST_PAIRS = 1 << 28;

    private Repeats() {}

    /** Returns the passes that it took. */
    static int requireNone(EdgePasses edges) {
        long held = Math.min(MOST_PAIRS, FEWEST_PAIRS + PAIRS_PER_VERTEX * edges.vertexCount());
        int slices = (int) ((edges.edgeCount() + held - 1) / held);
        for (int slice = 0; slice < slices; slice++) {
            EdgeBuffer pairs = edges.run(new Slice(slice, slices));
            long[] keys = new long[pairs.size];
            Arrays.setAll(keys, at -> EdgeBuffer.key(pairs.sources[at], pairs.targets[at]));
            Arrays.sort(keys);
            for (int at = 1; at < keys.length; at++) {
                if (keys[at] == keys[at - 1]) {
                    throw new IllegalArgumentException("the pair " + (keys[at] >>> 32) + " and " + (int) keys[at]
                            + " is given more than once; add up its weights first, as a graph reader does");
                }
            }
        }
        return slices;
    }

    private record Slice(int slice, int slices) implements CollectingFold {
        @Override
        public void add(EdgeBuffer state, int[] sources, int[] targets, double[] weights, int count) {
            for (int at = 0; at < count; at++) {
                if (Math.floorMod(Seeds.bits(0, EdgeBuffer.key(sources[at], targets[at])), slices) == slice) {
                    state.add(sources[at], targets[at], weights[at]);
                }
            }
        }
    }
}
