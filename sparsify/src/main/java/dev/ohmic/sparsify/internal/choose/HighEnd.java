package dev.ohmic.sparsify.internal.choose;

import static dev.ohmic.sparsify.internal.choose.Workspace.BLOCKS;

import dev.ohmic.graph.WeightedGraph;
import dev.ohmic.graph.run.Seeds;
import java.util.Arrays;
import java.util.function.Supplier;

/**
 * Where a subgraph H is too strong. For rho near lambdaMax, the top eigenvectors of H against G are the near null vectors
 * of G - H / rho. A Chebyshev polynomial in M+ (G - H / rho) brings them out of random potentials, where M is an
 * approximate Cholesky factor of G. That needs no solve with G, and M's error changes only how sharp the filter is.
 */
final class HighEnd {
    private static final int POWER_STEPS = 18;

    /** A Rayleigh quotient is raised by this factor to stand for the top eigenvalue. */
    private static final double HEADROOM = 1.15;

    /** The filter damps the spectrum of M+ (G - H / rho) from here up. */
    private static final double FLOOR = 0.25;

    private static final int RESISTANCE_PROBES = 2;

    private final Workspace space;
    private final Algebra.Inverse[] inverses = new Algebra.Inverse[BLOCKS];
    private final double[][] previous = new double[BLOCKS][];
    private final double[][] scratch = new double[BLOCKS][];

    /** Just above the top eigenvalue of M+ G. */
    private final double ceiling;

    HighEnd(Workspace space, long seed) {
        this.space = space;
        Supplier<Algebra.Inverse> factor = space.algebra.approximateInverses(space.graph, seed);
        Arrays.setAll(inverses, block -> factor.get());
        Arrays.setAll(previous, block -> space.algebra.create());
        Arrays.setAll(scratch, block -> space.algebra.create());
        ceiling = HEADROOM * topOfPreconditioned(Seeds.derive(seed, "ceiling"));
    }

    private double topOfPreconditioned(long seed) {
        double[] x = space.potentials[0];
        double[] y = space.currents[0];
        Probes.inject(space.graph, seed, y);
        inverses[0].solve(y, x);
        double energy = 0;
        for (int step = 0; step < POWER_STEPS; step++) {
            energy = Algebra.total(space.product.multiply(x, y));
            inverses[0].solve(y, x);
        }
        return Algebra.total(space.algebra.dot(x, y)) / energy;
    }

    /** The leverage of each edge of G, exactly if that is as cheap, or to within a factor of about 2. All are in (0, 1]. */
    double[] roughLeverages(long seed) {
        double[] leverages = space.algebra.cheapResistances(space.graph).orElseGet(() -> roughResistances(seed));
        Arrays.setAll(leverages, edge -> {
            double leverage = leverages[edge] * space.graph.weight(edge);
            return leverage > 0 && leverage < 1 ? leverage : 1;
        });
        return leverages;
    }

    private double[] roughResistances(long seed) {
        double[] resistances = new double[space.graph.edgeCount()];
        for (int probe = 0; probe < RESISTANCE_PROBES; probe++) {
            long own = Seeds.derive(seed, probe);
            space.forBlocks(block -> start(space.graph, Seeds.derive(own, block), block));
            space.forEach(
                    resistances.length,
                    edge -> resistances[edge] +=
                            Probes.squaredDrop(space.graph, edge, space.potentials) / RESISTANCE_PROBES);
        }
        return resistances;
    }

    private void start(WeightedGraph on, long seed, int block) {
        Probes.inject(on, seed, space.currents[block]);
        inverses[block].solve(space.currents[block], space.potentials[block]);
    }

    /** A low estimate of lambdaMax from a few probes, by which {@link #probe} can be aimed. */
    double roughTop(WeightedGraph subgraph, int probes, long seed) {
        double top = 1;
        for (int degree = 0; degree < probes; degree++) {
            top = probe(subgraph, top, degree, Seeds.derive(seed, degree)).quotient;
        }
        return top;
    }

    /** The energy of potentials near the top of the spectrum, given an earlier quotient from there. */
    Workspace.Energy probe(WeightedGraph subgraph, double top, int degree, long seed) {
        Algebra.Product product = space.algebra.product(subgraph);
        space.forBlocks(block -> {
            start(subgraph, Seeds.derive(seed, block), block);
            filter(product, HEADROOM * top, degree, block);
        });
        return space.energyIn(subgraph);
    }

    /** Applies the Chebyshev polynomial of the second kind for the interval from the floor to the ceiling. */
    private void filter(Algebra.Product subgraph, double rho, int degree, int block) {
        Algebra algebra = space.algebra;
        double[] residual = space.currents[block];
        double[] step = scratch[block];
        double width = ceiling - FLOOR;
        for (int k = 0; k < degree; k++) {
            double[] x = space.potentials[block];
            double[] next = previous[block];
            space.product.multiply(x, residual);
            subgraph.multiply(x, step);
            algebra.combine(1, residual, -1 / rho, step, residual);
            inverses[block].solve(residual, step);
            algebra.combine(2 * (ceiling + FLOOR) / width, x, -4 / width, step, k == 0 ? next : step);
            if (k > 0) {
                algebra.combine(1, step, -1, next, next);
            }
            space.potentials[block] = next;
            previous[block] = x;
        }
    }
}
