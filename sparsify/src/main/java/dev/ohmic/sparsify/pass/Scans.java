package dev.ohmic.sparsify.pass;

import dev.ohmic.solvers.internal.scan.EdgeFold;
import dev.ohmic.solvers.internal.scan.EdgeScan;
import java.io.Serializable;

/** Converts between the public passes of this package and the folds on which the solver runs. */
final class Scans {
    private Scans() {}

    static EdgePasses passesOf(EdgeScan scan) {
        return new EdgePasses() {
            @Override
            public int vertexCount() {
                return scan.vertexCount();
            }

            @Override
            public long edgeCount() {
                return scan.edgeCount();
            }

            @Override
            public <S extends Serializable> S run(EdgePass<S> pass) {
                return scan.run(new AsFold<>(pass));
            }
        };
    }

    private record AsFold<S extends Serializable>(EdgePass<S> pass) implements EdgeFold<S> {
        @Override
        public S start() {
            return pass.start();
        }

        @Override
        public void add(S state, int[] sources, int[] targets, double[] weights, int count) {
            pass.add(state, sources, targets, weights, count);
        }

        @Override
        public S merge(S earlier, S later) {
            return pass.merge(earlier, later);
        }
    }
}
