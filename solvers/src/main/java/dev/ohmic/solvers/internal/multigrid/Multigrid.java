package dev.ohmic.solvers.internal.multigrid;

import dev.ohmic.graph.WeightedGraph;
import dev.ohmic.graph.run.Execution;
import dev.ohmic.solvers.internal.Policy;
import dev.ohmic.solvers.internal.elimination.Cost;
import dev.ohmic.solvers.internal.elimination.Fronts;
import dev.ohmic.solvers.internal.kernel.Adjacency;
import dev.ohmic.solvers.internal.kernel.Blocks;
import dev.ohmic.solvers.internal.precondition.ApproximateInverse;
import dev.ohmic.solvers.internal.precondition.ExactCholesky;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Aggregation multigrid: a W-cycle with one Gauss-Seidel sweep on each side, and an overcorrected coarse step (Braess
 * 1995). Every level is a Laplacian with positive weights.
 *
 * <p>The cycle is a fixed symmetric operator. Its product with the Laplacian has eigenvalues in (0, 2) at every level,
 * so it is positive definite: two cycles in succession bring those into (0, 1], and only then are they overcorrected.
 */
public final class Multigrid implements ApproximateInverse {
    private static final int COARSEST_ROWS = 600;

    /** A constant on each aggregate has about twice the energy of the smooth vector that it stands for. */
    private static final double OVERCORRECTION = 1.8;

    /** The finest level costs the most, so it is left the fastest. */
    private static final int FIRST_ROUNDS = 3;

    private static final int LATER_ROUNDS = 2;

    /** A link must have this strength, over the mean number of neighbours; on a lattice the links have about 2. */
    private static final double LEAST_STRENGTH = 0.3;

    /** A level is visited twice only if it is at most this share of the one above, which bounds a cycle's cost. */
    private static final double LARGEST_REVISITED = 0.45;

    private static final int AGGREGATES_PER_TASK = 1 << 11;

    private final List<Level> levels = new ArrayList<>();
    private final List<Aggregates> aggregates = new ArrayList<>();
    private final ApproximateInverse coarsest;

    public Multigrid(Adjacency matrix, Execution execution) {
        Level level = Level.of(matrix, execution);
        levels.add(level);
        while (level.rows > COARSEST_ROWS) {
            int rounds = aggregates.isEmpty() ? FIRST_ROUNDS : LATER_ROUNDS;
            Aggregates groups = Aggregates.of(level, rounds, LEAST_STRENGTH * level.rows / level.neighbours.length);
            if (groups.count() > 0.8 * level.rows) {
                groups = Aggregates.of(level, rounds, 0);
            }
            level = level.contract(groups, execution);
            aggregates.add(groups);
            levels.add(level);
        }
        WeightedGraph graph = level.toGraph();
        coarsest = ExactCholesky.factor(
                Fronts.within(graph, Cost.UNLIMITED, execution).orElseThrow(),
                graph::weight,
                IntStream.range(0, level.rows).toArray(),
                execution);
    }

    @Override
    public String name() {
        return "multigrid";
    }

    @Override
    public int patience(boolean inSeries) {
        return Policy.PATIENCE_WITH_MULTIGRID;
    }

    @Override
    public Application on(Blocks blocks) {

        return aggregates.isEmpty() ? coarsest.on(blocks) : new Cycle(0, blocks);
    }

    /** The cycle from one level down, with its workspace. */
    private final class Cycle implements Application {
        private final Level level;
        private final Aggregates groups;
        private final Sweeps sweeps;
        private final Execution execution;
        private final Application below;
        private final double correction;
        private final double[] x;
        private final double[] coarseR;
        private final double[] coarseZ;

        Cycle(int depth, Blocks blocks) {
            level = levels.get(depth);
            groups = aggregates.get(depth);
            sweeps = Sweeps.of(level, blocks.width());
            execution = blocks.execution();
            if (depth + 1 == aggregates.size()) {
                below = coarsest.on(blocks);
                correction = OVERCORRECTION;
            } else if (levels.get(depth + 1).size() <= LARGEST_REVISITED * level.size()) {
                below = new Cycle(depth + 1, blocks).twice();
                correction = OVERCORRECTION;
            } else {
                below = new Cycle(depth + 1, blocks);
                correction = 1;
            }
            x = new double[level.rows * blocks.width()];
            coarseR = new double[groups.count() * blocks.width()];
            coarseZ = new double[coarseR.length];
        }

        @Override
        public void solve(double[] r, double[] z) {
            level.forParts(execution, (from, to) -> sweeps.forward(r, x, from, to));
            // Taken by aggregate, the rows would come in no order and miss the cache. The output is free until the end.
            level.forParts(execution, (from, to) -> sweeps.forwardResidual(x, z, from, to));
            execution.forRanges(
                    groups.count(), AGGREGATES_PER_TASK, (from, to) -> sweeps.restrict(z, groups, coarseR, from, to));
            below.solve(coarseR, coarseZ);
            level.forParts(execution, (from, to) -> sweeps.prolong(coarseZ, correction, groups, x, from, to));
            level.forParts(execution, (from, to) -> sweeps.backward(r, x, z, from, to));
        }

        /** This cycle, and another on its residual, which overwrites r. */
        private Application twice() {
            double[] second = new double[x.length];
            return (r, z) -> {
                solve(r, z);
                level.forParts(execution, (from, to) -> sweeps.residual(x, z, r, from, to));
                solve(r, second);
                for (int at = 0; at < second.length; at++) {
                    z[at] += second[at];
                }
            };
        }
    }
}
