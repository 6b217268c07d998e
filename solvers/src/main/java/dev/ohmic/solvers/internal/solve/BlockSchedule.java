package dev.ohmic.solvers.internal.solve;

import dev.ohmic.graph.run.Execution;
import dev.ohmic.solvers.internal.Policy;
import dev.ohmic.solvers.internal.kernel.Blocks;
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
        int level = 0;
        execution.report(stage, 0, count);
        for (int done = 0; done < count; ) {
            // Blocks side by side would each take their own passes over a stream.
            boolean byRows = !(system.isInMemory()
                    && system.preconditioners().at(level, execution).isSequential());
            int wave = byRows ? 1 : Math.min(Math.min(Policy.MOST_BLOCKS_AT_ONCE, execution.threads()), count - done);
            Blocks blocks = system.blocks(execution.threads(execution.threads() / wave));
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
