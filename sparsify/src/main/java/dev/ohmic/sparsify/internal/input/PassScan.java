package dev.ohmic.sparsify.internal.input;

import dev.ohmic.solvers.internal.scan.EdgeFold;
import dev.ohmic.solvers.internal.scan.EdgeScan;
import dev.ohmic.sparsify.pass.EdgePass;
import dev.ohmic.sparsify.pass.EdgePasses;
import java.io.Serializable;

/** Runs the solver's folds as the passes of any engine. */
public record PassScan(EdgePasses passes) implements EdgeScan {
    @Override
    public int vertexCount() {
        return passes.vertexCount();
    }

    @Override
    public long edgeCount() {
        return passes.edgeCount();
    }

    @Override
    public <S extends Serializable> S run(EdgeFold<S> fold) {
        return passes.run(new AsPass<>(fold));
    }

    private record AsPass<S extends Serializable>(EdgeFold<S> fold) implements EdgePass<S> {
        @Override
        public S start() {
            return fold.start();
        }

        @Override
        public void add(S state, int[] sources, int[] targets, double[] weights, int count) {
            fold.add(state, sources, targets, weights, count);
        }

        @Override
        public S merge(S earlier, S later) {
            return fold.merge(earlier, later);
        }
    }
}
