package dev.ohmic.solvers.internal.scan;

import dev.ohmic.graph.Components;
import dev.ohmic.solvers.internal.operator.EdgeBuffer;
import dev.ohmic.sparsify.pass.EdgePass;
import dev.ohmic.sparsify.pass.EdgePasses;
import java.io.Serializable;
import java.util.stream.IntStream;

/** The edges that lie inside the 2-edge-connected components of a graph, which are all but its bridges. */
final class WithoutBridges implements EdgePasses {
    private final EdgePasses all;
    private final int[] pieceOf;
    private final int bridges;

    WithoutBridges(EdgePasses all, Components pieces, int bridges) {
        this.all = all;
        this.bridges = bridges;
        pieceOf = IntStream.range(0, all.vertexCount()).map(pieces::of).toArray();
    }

    @Override
    public int vertexCount() {
        return all.vertexCount();
    }

    @Override
    public long edgeCount() {
        return all.edgeCount() - bridges;
    }

    @Override
    public <S extends Serializable> S run(EdgePass<S> fold) {
        return all.run(new Filtered<>(fold, pieceOf));
    }

    private static final class Filtered<S extends Serializable> implements EdgePass<S> {
        private static final long serialVersionUID = 1;

        private final EdgePass<S> fold;
        private final int[] pieceOf;

        Filtered(EdgePass<S> fold, int[] pieceOf) {
            this.fold = fold;
            this.pieceOf = pieceOf;
        }

        @Override
        public S start() {
            return fold.start();
        }

        @Override
        public void add(S state, int[] sources, int[] targets, double[] weights, int count) {
            int first = 0;
            while (first < count && pieceOf[sources[first]] == pieceOf[targets[first]]) {
                first++;
            }
            if (first == count) {
                fold.add(state, sources, targets, weights, count);
                return;
            }
            EdgeBuffer inside = new EdgeBuffer(count);
            for (int at = 0; at < count; at++) {
                if (pieceOf[sources[at]] == pieceOf[targets[at]]) {
                    inside.add(sources[at], targets[at], weights[at]);
                }
            }
            fold.add(state, inside.sources, inside.targets, inside.weights, inside.size);
        }

        @Override
        public S merge(S earlier, S later) {
            return fold.merge(earlier, later);
        }
    }
}
