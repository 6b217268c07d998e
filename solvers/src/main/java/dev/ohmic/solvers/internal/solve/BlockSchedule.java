package dev.ohmic.solvers.internal.solve;

import dev.ohmic.graph.run.Execution;
import dev.ohmic.solvers.internal.Policy;
import dev.ohmic.solvers.internal.kernel.Blocks;
import dev.ohmic.solvers.internal.kernel.Kernels;
import dev.ohmic.solvers.internal.operator.LaplacianOperator;

/** Solves many blocks, and hands each outcome on in order so that no result depends on the number of threads. */
public final class BlockSchedule {

    public interface Task {
        BlockSolver.Outcome solve(int block, Blocks blocks, int firstLevel);
    }

    public interface Sink {
        void accept(int block, BlockSolver.Outcome outcome);
    }

    private BlockSchedule() {}

    /** Runs blocks {@code 0 .. count - 1}. On a dense graph the first one finds the level on which the rest start. */
    public static void run(
            LaplacianOperator system, int count, String stage, Execution execution, Task task, Sink sink) {
        run(system, system.blocks(execution).kernels(), count, stage, execution, task, sink);
    }

    static void run(
            LaplacianOperator system,
            Kernels kernels,
            int count,
            String stage,
            Execution execution,
            Task task,
            Sink sink) {
        int level = 0;
        execution.report(stage, 0, count);
        for (int done = 0; done < count; ) {
            // Side by side, blocks would each take their own passes over a stream, and narrow ones their own memory.
            boolean byRows = kernels.width() < Kernels.BLOCK
                    || !(system.isInMemory()
                            && system.preconditioners().at(level, execution).isSequential());
            int wave = byRows ? 1 : Math.min(Math.min(Policy.MOST_BLOCKS_AT_ONCE, execution.threads()), count - done);
            Blocks blocks = new Blocks(system.vertexCount(), kernels, execution.threads(execution.threads() / wave));
            BlockSolver.Outcome[] outcomes = new BlockSolver.Outcome[wave];
            int first = done;
            int firstLevel = level;
            execution.forEach(wave, index -> outcomes[index] = task.solve(first + index, blocks, firstLevel));
            for (BlockSolver.Outcome outcome : outcomes) {
                sink.accept(done++, outcome);
            }
            level = byRows ? outcomes[0].level : level;
            execution.report(stage, done, count);
        }
    }
}
