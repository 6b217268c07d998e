package dev.ohmic.sparsify.internal.choose;

import dev.ohmic.graph.run.Seeds;
import java.util.Arrays;

/** The matrix B against which a subgraph H is held: the objective is the least x'Hx / x'Bx. */
interface Reference {
    /** Sets a block to random currents whose covariance is B. */
    void inject(long seed, double[] block);

    /** Sets y = B x. */
    void multiply(double[] x, double[] y);

    /** The host's Laplacian, for the share that every cut keeps. */
    static Reference laplacianOf(HostGraph host) {
        return new Reference() {
            @Override
            public void inject(long seed, double[] block) {
                Probes.inject(host.graph, seed, block);
            }

            @Override
            public void multiply(double[] x, double[] y) {
                host.multiply(host.matrix, x, y);
            }
        };
    }

    /** The identity on vectors that sum to zero, for the algebraic connectivity of a connected graph. */
    static Reference centring() {
        return new Reference() {
            @Override
            public void inject(long seed, double[] block) {
                Arrays.setAll(block, at -> Seeds.bits(seed, at) < 0 ? -1 : 1);
                multiply(block, block);
            }

            @Override
            public void multiply(double[] x, double[] y) {
                double[] means = new double[Probes.LANES];
                for (int at = 0; at < x.length; at++) {
                    means[at % Probes.LANES] += x[at] * Probes.LANES / x.length;
                }
                Arrays.setAll(y, at -> x[at] - means[at % Probes.LANES]);
            }
        };
    }
}
