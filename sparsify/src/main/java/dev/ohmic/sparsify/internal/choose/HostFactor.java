package dev.ohmic.sparsify.internal.choose;

import dev.ohmic.graph.run.Seeds;
import dev.ohmic.solvers.internal.precondition.ApproximateCholesky;
import dev.ohmic.solvers.internal.precondition.ApproximateInverse;
import dev.ohmic.sparsify.internal.Policy;

/** What reweighting needs of the host graph G beyond products: a factor, and the leverages that it gives. */
final class HostFactor {
    private final HostGraph host;

    /** An approximate Cholesky factor M of G. */
    final ApproximateInverse factor;

    /** An estimate from below of the top eigenvalue of M+ G. */
    final double preconditionedTop;

    /** The leverage of each edge, to within a factor of about 2. All are in (0, 1]. */
    final double[] leverages;

    HostFactor(HostGraph host, long seed) {
        this.host = host;
        factor = ApproximateCholesky.factor("cholesky", host.matrix, 1, seed, host.execution);
        preconditionedTop = powerMethod(Seeds.derive(seed, "top"));
        leverages = roughLeverages(Seeds.derive(seed, "leverages"));
    }

    /** The eigenvalues of M+ G cluster about 1, so the powers are of M+ G - I. */
    private double powerMethod(long seed) {
        ApproximateInverse.Application inverse = factor.on(host.blocks);
        double[] x = host.blocks.create();
        double[] y = host.blocks.create();
        double[] z = host.blocks.create();
        Probes.inject(host.graph, seed, y);
        inverse.solve(y, x);
        double top = 1;
        for (int step = 0; step < Policy.POWER_STEPS; step++) {
            double[] energy = host.blocks.multiply(host.matrix, x, y);
            inverse.solve(y, z);
            double[] next = host.blocks.dot(y, z);
            for (double quotient : host.blocks.lanes(lane -> next[lane] / energy[lane])) {
                top = quotient > top ? quotient : top;
            }
            // A shift of just under 1 leaves something of x where the factor is exact.
            host.blocks.combine(host.blocks.lanes(lane -> 1), z, host.blocks.lanes(lane -> -0.9), x, x);
        }
        host.products.addAndGet(Policy.POWER_STEPS);
        return top;
    }

    private double[] roughLeverages(long seed) {
        ApproximateInverse.Application inverse = factor.on(host.blocks);
        double[] currents = host.blocks.create();
        double[][] potentials = new double[Policy.LEVERAGE_BLOCKS][];
        for (int block = 0; block < potentials.length; block++) {
            potentials[block] = host.blocks.create();
            Probes.inject(host.graph, Seeds.derive(seed, block), currents);
            inverse.solve(currents, potentials[block]);
        }
        return host.tabulate(host.graph.edgeCount(), edge -> {
            double leverage = host.graph.weight(edge) * Probes.squaredDrop(host.graph, edge, potentials);
            return leverage > 0 && leverage < 1 ? leverage : 1;
        });
    }
}
