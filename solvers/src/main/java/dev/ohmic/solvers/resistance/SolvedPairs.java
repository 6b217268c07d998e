package dev.ohmic.solvers.resistance;

import dev.ohmic.graph.run.AccuracyException;
import dev.ohmic.graph.run.Execution;
import dev.ohmic.solvers.internal.kernel.Kernels;
import dev.ohmic.solvers.internal.operator.ResidentLaplacian;
import dev.ohmic.solvers.internal.solve.BlockSchedule;
import dev.ohmic.solvers.internal.solve.BlockSolver;

/** The resistances of pairs by one solve each. */
final class SolvedPairs {
    /** A resistance taken as 2 b'x - x'Lx has the square of this as its relative error. */
    private static final double TOLERANCE = 1e-6;

    private SolvedPairs() {}

    static double[] of(ResidentLaplacian system, Pairs pairs, Execution execution) {
        int[] rowOf = system.forest().rowOf;
        int width = Kernels.BLOCK;
        double[] resistances = new double[pairs.count()];
        BlockSolver.Tolerance tolerance = new BlockSolver.Tolerance(0, TOLERANCE, BlockSolver.DEFAULT_ITERATION_LIMIT);
        BlockSchedule.run(
                system,
                (pairs.count() + width - 1) / width,
                "resistances",
                execution,
                (block, blocks, rung) -> {
                    double[] b = blocks.create();
                    for (int pair = block * width; pair < Math.min(pairs.count(), (block + 1) * width); pair++) {
                        b[rowOf[pairs.first(pair)] * width + pair % width] = 1;
                        b[rowOf[pairs.second(pair)] * width + pair % width] = -1;
                    }
                    return new BlockSolver(system, blocks, b, blocks.create()).solve(tolerance, rung);
                },
                (block, outcome) -> {
                    for (int pair = block * width; pair < Math.min(pairs.count(), (block + 1) * width); pair++) {
                        int lane = pair % width;
                        if (!(outcome.relativeError(lane) <= TOLERANCE)) {
                            throw new AccuracyException(
                                    "the weights are spread too widely to solve for these resistances in double precision",
                                    outcome.relativeError(lane),
                                    TOLERANCE);
                        }
                        double drop = outcome.x[rowOf[pairs.first(pair)] * width + lane]
                                - outcome.x[rowOf[pairs.second(pair)] * width + lane];
                        resistances[pair] = 2 * drop - outcome.norm[lane] * outcome.norm[lane];
                    }
                });
        return resistances;
    }
}
