package dev.ohmic.sparsify.internal.choose;

import dev.ohmic.graph.run.Seeds;
import dev.ohmic.solvers.internal.kernel.Adjacency;
import dev.ohmic.solvers.internal.kernel.Blocks;
import dev.ohmic.solvers.internal.precondition.ApproximateInverse;
import dev.ohmic.sparsify.internal.Policy;
import java.util.Arrays;

/**
 * Where a subgraph H is too strong. For rho near lambdaMax, the top eigenvectors of H against G are the near null vectors
 * of G - H / rho. A Chebyshev polynomial in M+ (G - H / rho) brings them out of random potentials, where M is an
 * approximate Cholesky factor of G. That needs no solve with G, and M's error changes only how sharp the filter is.
 */
final class HighEnd {
    /** A Rayleigh quotient is raised by this factor to stand for the top eigenvalue. */
    private static final double HEADROOM = 1.15;

    /** The filter damps the spectrum of M+ (G - H / rho) from here up. */
    private static final double FLOOR = 0.25;

    private final HostGraph host;
    private final ApproximateInverse.Application inverse;
    private final double ceiling;
    private final double[] residual;
    private final double[] step;
    private double[] potentials;
    private double[] previous;

    HighEnd(HostGraph host, HostFactor factor) {
        ceiling = HEADROOM * factor.preconditionedTop;
        this.host = host;
        inverse = factor.factor.on(host.blocks);
        residual = host.blocks.create();
        step = host.blocks.create();
        potentials = host.blocks.create();
        previous = host.blocks.create();
    }

    /** An estimate of lambdaMax from below, after so many filters, each aimed by the one before. */
    double top(Subgraph subgraph, int filters, int degree, long seed) {
        start(subgraph, seed);
        double top = energyIn(subgraph).quotient;
        for (int pass = 0; pass < filters && top > 0; pass++) {
            filter(shifted(subgraph, top), degree);
            double quotient = energyIn(subgraph).quotient;
            top = quotient > top ? quotient : top;
        }
        return top;
    }

    /** The energy of potentials near the top of the spectrum, given an earlier quotient from there. */
    Energy probe(Subgraph subgraph, double top, int blocks, long seed) {
        Adjacency shifted = shifted(subgraph, HEADROOM * top);
        double[] drops = new double[host.graph.edgeCount()];
        for (int block = 0; block < blocks; block++) {
            start(subgraph, Seeds.derive(seed, block));
            filter(shifted, Policy.FILTER_DEGREE);
            double[] own = host.squaredDrops(potentials);
            Arrays.setAll(drops, edge -> drops[edge] + own[edge]);
        }
        return new Energy(host.graph, subgraph, drops);
    }

    /** The matrix G - H / rho. */
    private Adjacency shifted(Subgraph subgraph, double rho) {
        Subgraph scaled = new Subgraph(host.graph, subgraph.edges, at -> subgraph.graph.weight(at) / rho);
        return host.matrix.minus(HostGraph.rowsOf(scaled.graph, host.execution));
    }

    private Energy energyIn(Subgraph subgraph) {
        return new Energy(host.graph, subgraph, host.squaredDrops(potentials));
    }

    private void start(Subgraph subgraph, long seed) {
        Probes.inject(subgraph.graph, seed, residual);
        inverse.solve(residual, potentials);
    }

    /** Applies the Chebyshev polynomial of the second kind for the interval from the floor to the top of M+ G. */
    private void filter(Adjacency shifted, int degree) {

        double width = ceiling - FLOOR;
        for (int k = 0; k < degree; k++) {
            double[] next = previous;
            host.multiply(shifted, potentials, residual);
            inverse.solve(residual, step);
            combine(2 * (ceiling + FLOOR) / width, potentials, -4 / width, step, k == 0 ? next : step);
            if (k > 0) {
                combine(1, step, -1, next, next);
            }
            previous = potentials;
            potentials = next;
        }
    }

    private void combine(double a, double[] x, double b, double[] y, double[] result) {
        Blocks blocks = host.blocks;
        blocks.combine(blocks.lanes(lane -> a), x, blocks.lanes(lane -> b), y, result);
    }
}
