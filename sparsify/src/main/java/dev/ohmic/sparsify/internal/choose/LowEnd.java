package dev.ohmic.sparsify.internal.choose;

import static dev.ohmic.sparsify.internal.choose.Workspace.BLOCKS;

import dev.ohmic.graph.WeightedGraph;
import dev.ohmic.graph.run.Seeds;
import java.util.Arrays;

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

    private final Workspace space;
    private final WeightedGraph subgraph;
    private final Algebra.Inverse[] inverses = new Algebra.Inverse[BLOCKS];
    private final long seed;

    LowEnd(Workspace space, WeightedGraph subgraph, long seed) {
        this.space = space;
        this.subgraph = subgraph;
        this.seed = seed;
        SubgraphSolver solver = new SubgraphSolver(subgraph, space.algebra, seed);
        Arrays.setAll(inverses, block -> solver.inverse());
    }

    /** Leaves potentials of covariance A^p H+ in the workspace, for p = 2 powers + 1. */
    void probe(int powers) {
        solveForRandomCurrents(space.graph, "graph");
        applyPowers(powers);
    }

    /** The same for 1, 2 or 4 powers, scoring the edges on the way. */
    Scores probeAndScore(int powers) {
        solveForRandomCurrents(subgraph, "subgraph");
        double[] resistances = space.squaredDrops(space.graph);
        double[] circulations = new double[subgraph.edgeCount()];
        for (int block = 0; block < BLOCKS; block++) {
            long signs = seedOf("subgraph", block);
            double[] potentials = space.potentials[block];
            space.forEach(
                    circulations.length,
                    edge -> circulations[edge] +=
                            Probes.squaredCirculation(subgraph, edge, signs, potentials) / BLOCKS);
        }
        solveForRandomCurrents(space.graph, "graph");
        double[] traces = space.squaredDrops(space.graph);
        applyPowers(powers);
        return new Scores(powers, resistances, circulations, traces, space.squaredDrops(space.graph));
    }

    private long seedOf(String purpose, int block) {
        return Seeds.derive(Seeds.derive(seed, purpose), block);
    }

    private void solveForRandomCurrents(WeightedGraph on, String purpose) {
        space.forBlocks(block -> {
            Probes.inject(on, seedOf(purpose, block), space.currents[block]);
            inverses[block].solve(space.currents[block], space.potentials[block]);
        });
    }

    private void applyPowers(int powers) {
        space.forBlocks(block -> {
            for (int power = 0; power < powers; power++) {
                space.product.multiply(space.potentials[block], space.currents[block]);
                inverses[block].solve(space.currents[block], space.potentials[block]);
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
