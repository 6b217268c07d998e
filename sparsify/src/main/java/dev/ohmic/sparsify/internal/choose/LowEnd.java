package dev.ohmic.sparsify.internal.choose;

import dev.ohmic.graph.WeightedGraph;
import dev.ohmic.graph.run.Seeds;
import dev.ohmic.sparsify.internal.Policy;
import java.util.Arrays;
import java.util.function.BiConsumer;

/**
 * Where a subgraph H is too weak, and what adding or removing an edge would do about it.
 *
 * <p>The objective is the trace of A^p for A = H+ G, which is a smooth stand-in for its top eigenvalue 1 / lambdaMin.
 * Changing one edge changes A by rank one. Random potentials give, for all edges at once, the size t of that change and
 * the typical eigenvalue mu on which it falls, so the objective moves from mu^p to about (mu + t)^p or (mu - t)^p.
 */
final class LowEnd {
    /** An edge with less of its own current on cycles is a bridge, or as good as one. */
    private static final double LEAST_CIRCULATION = 1e-9;

    /** The potentials of the latest probe. */
    final double[][] potentials;

    private final double[][] spare;
    private final Reference reference;
    private final HostGraph host;

    LowEnd(HostGraph host, Reference reference, int blocks) {
        this.reference = reference;
        potentials = new double[blocks][];
        spare = new double[blocks][];
        this.host = host;
        Arrays.setAll(potentials, block -> host.blocks.create());
        Arrays.setAll(spare, block -> host.blocks.create());
    }

    /** The energy of potentials of covariance A^p H+, for p = 2 powers + 1. */
    Energy probe(Subgraph subgraph, int powers, long seed) {
        SubgraphSolver solver = new SubgraphSolver(subgraph.graph, host.blocks, seed);
        solveForRandomCurrents(solver, reference::inject, Seeds.derive(seed, "graph"));
        applyPowers(solver, powers);
        return new Energy(host.graph, subgraph, host.squaredDrops(potentials));
    }

    /** An estimate of lambdaMin from above. The power method stops as soon as that is under a floor. */
    double bottom(Subgraph subgraph, double floor, long seed) {
        SubgraphSolver solver = new SubgraphSolver(subgraph.graph, host.blocks, seed);
        solveForRandomCurrents(solver, reference::inject, Seeds.derive(seed, "graph"));
        double bottom = Double.POSITIVE_INFINITY;
        for (int power = 0; power < Policy.POWER_STEPS && bottom >= floor; power++) {
            applyPowers(solver, 1);
            double quotient = new Energy(host.graph, subgraph, host.squaredDrops(potentials)).quotient;
            bottom = quotient > 0 && quotient < bottom ? quotient : bottom;
        }
        return bottom;
    }

    /** Probes with 1, 2, 4 or 8 powers, scoring the edges on the way. Losses are scored only if asked for. */
    Scores score(Subgraph subgraph, int powers, boolean losses, long seed) {
        SubgraphSolver solver = new SubgraphSolver(subgraph.graph, host.blocks, seed);
        long own = Seeds.derive(seed, "subgraph");
        solveForRandomCurrents(solver, (signs, block) -> Probes.inject(subgraph.graph, signs, block), own);
        double[] resistances = host.squaredDrops(potentials);
        long[] signs = new long[potentials.length];
        Arrays.setAll(signs, block -> Seeds.derive(own, block));
        double[] circulations = host.tabulate(losses ? subgraph.edges.length : 0, edge -> {
            double sum = 0;
            for (int block = 0; block < signs.length; block++) {
                sum += Probes.squaredCirculation(subgraph.graph, edge, signs[block], potentials[block]);
            }
            return sum / signs.length;
        });
        solveForRandomCurrents(solver, reference::inject, Seeds.derive(seed, "graph"));
        double[] traces = host.squaredDrops(potentials);
        applyPowers(solver, powers);
        return new Scores(powers, resistances, circulations, traces, host.squaredDrops(potentials));
    }

    private void solveForRandomCurrents(SubgraphSolver solver, BiConsumer<Long, double[]> currents, long seed) {
        host.execution.forEach(potentials.length, block -> {
            currents.accept(Seeds.derive(seed, block), potentials[block]);
            solver.solve(potentials[block], spare[block]);
        });
    }

    private void applyPowers(SubgraphSolver solver, int powers) {
        host.execution.forEach(potentials.length, block -> {
            for (int power = 0; power < powers; power++) {
                double[] next = spare[block];
                reference.multiply(potentials[block], next);
                solver.solve(next, potentials[block]);
                spare[block] = potentials[block];
                potentials[block] = next;
            }
        });
    }

    /** Estimates of b' A^k H+ b for k = 0, 1 and p, where b is the incidence vector of an edge of G. */
    static final class Scores {
        private final int powers;
        private final double[] resistances;
        private final double[] traces;
        private final double[] moments;

        /** For each edge of H, 1 minus its leverage there. */
        private final double[] circulations;

        private Scores(int powers, double[] resistances, double[] circulations, double[] traces, double[] moments) {
            this.powers = powers;
            this.resistances = resistances;
            this.circulations = circulations;
            this.traces = traces;
            this.moments = moments;
        }

        /** The energy of the last potentials in the subgraph that was scored. */
        Energy energy(WeightedGraph host, Subgraph subgraph) {
            return new Energy(host, subgraph, moments);
        }

        /** The leverage that an edge of G would have in H, if it were added at this weight. */
        double leverageIfAdded(int edge, double weight) {
            return 1 - 1 / (1 + weight * resistances[edge]);
        }

        /** The fall in the objective from adding an edge of G at this weight. It is never negative or NaN. */
        double gain(int edge, double weight) {
            double typical = typicalEigenvalue(edge);
            double change = traces[edge] / (1 / weight + resistances[edge]);
            double gain = objective(typical) - objective(Math.max(0, typical - change));
            return gain > 0 ? gain : 0;
        }

        /** The rise in the objective from removing an edge, given by its numbers in G and in H. */
        double loss(int edge, int inSubgraph, double weight) {
            if (!(circulations[inSubgraph] > LEAST_CIRCULATION)) {
                return Double.POSITIVE_INFINITY;
            }
            double typical = typicalEigenvalue(edge);
            // The change is spread over several eigenvalues, so only about half of it falls on one.
            double change = traces[edge] * weight / circulations[inSubgraph] / 2;
            return objective(typical + change) - objective(typical);
        }

        private double typicalEigenvalue(int edge) {
            double root = moments[edge] / traces[edge];
            for (int exponent = 2 * powers; exponent > 1; exponent /= 2) {
                root = Math.sqrt(root);
            }
            return root;
        }

        private double objective(double eigenvalue) {
            double value = eigenvalue;
            for (int power = 0; power < powers; power++) {
                value *= eigenvalue * eigenvalue;
            }
            return value;
        }
    }
}
