package dev.ohmic.solvers.internal.solve;

import dev.ohmic.graph.run.Execution;
import dev.ohmic.solvers.internal.Policy;
import dev.ohmic.solvers.internal.kernel.Blocks;
import dev.ohmic.solvers.internal.kernel.KernelChoice;
import dev.ohmic.solvers.internal.kernel.Kernels;
import dev.ohmic.solvers.internal.operator.LaplacianOperator;
import dev.ohmic.solvers.internal.precondition.Preconditioners;

/**
 * Some right-hand sides, cut into the blocks that solve them fastest: one or two go alone, those of a large mesh go
 * through multigrid in narrow blocks, and all others fill full blocks.
 *
 * @param system the operator with the preconditioners that suit those blocks
 */
public record SolveSeries(LaplacianOperator system, Kernels kernels, int count, Execution execution) {
    private static final int STEPS_A_BLOCK = 100;

    public static SolveSeries of(LaplacianOperator system, int count, Execution execution) {
        Kernels full = system.blocks(execution).kernels();
        if (!system.isInMemory()
                || (count >= Policy.FEWEST_IN_BLOCK && !system.preconditioners().suitsMultigrid())) {
            return new SolveSeries(system, full, count, execution);
        }
        Preconditioners preconditioners = system.preconditioners().forFewLanes(execution);
        Kernels kernels = count < Policy.FEWEST_IN_BLOCK ? KernelChoice.SINGLE : full.narrow();
        return new SolveSeries(system.standIn().preconditionedBy(preconditioners), kernels, count, execution);
    }

    public int width() {
        return kernels.width();
    }

    public int blockCount() {
        return (count + width() - 1) / width();
    }

    /** The lanes of a block that are in use. */
    public int lanesOf(int block) {
        return Math.min(width(), count - block * width());
    }

    /** A solver for a block's right-hand side, which reports its part of the series' progress. */
    public BlockSolver solver(int block, Blocks blocks, double[] rhs, String stage) {
        BlockSolver solver = new BlockSolver(system, blocks, rhs, blocks.create());
        // Blocks that are solved side by side would make the progress jump to and fro.
        return blocks.execution().threads() < execution.threads()
                ? solver
                : solver.watchedBy(part -> execution.report(
                        stage, (long) ((block + part) * STEPS_A_BLOCK), (long) blockCount() * STEPS_A_BLOCK));
    }

    public void run(String stage, BlockSchedule.Task task, BlockSchedule.Sink sink) {
        BlockSchedule.run(system, kernels, blockCount(), stage, execution, task, sink);
    }
}
