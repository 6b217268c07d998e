package dev.ohmic.solvers.internal.solve;

import dev.ohmic.solvers.internal.Policy;
import dev.ohmic.graph.run.Execution;
import dev.ohmic.solvers.internal.kernel.Blocks;
import dev.ohmic.solvers.internal.operator.LaplacianOperator;
import dev.ohmic.solvers.internal.operator.ResidentLaplacian;
import dev.ohmic.solvers.internal.precondition.Factor;

/** Solves many blocks, and hands each outcome on in order so that no result depends on the number of threads. */
public final class BlockSchedule {

    public interface Task {
        BlockSolver.Outcome solve(int block, Blocks blocks, int firstRung);
    }

    public interface Sink {
        void accept(int block, BlockSolver.Outcome outcome);
    }

    private BlockSchedule() {}

    /** Runs blocks {@code 0 .. count - 1}. On a dense graph the first one finds the rung on which the rest start. */
    public static void run(
            LaplacianOperator system, int count, String stage, Execution execution, Task task, Sink sink) {
        int rung = 0;
        execution.report(stage, 0, count);
        for (int done = 0; done < count; ) {
            // Blocks side by side would each take their own passes over a stream.
            boolean byRows = !(system.isInMemory() && system.ladder().rung(rung, execution).isSequential());
            int wave = byRows ? 1 : Math.min(Math.min(Policy.MOST_BLOCKS_AT_ONCE, execution.threads()), count - done);
            Blocks blocks = system.blocks(execution.threads(execution.threads() / wave));
            BlockSolver.Outcome[] outcomes = new BlockSolver.Outcome[wave];
            int first = done;
            int firstRung = rung;
            execution.forEach(wave, index -> outcomes[index] = task.solve(first + index, blocks, firstRung));
            for (BlockSolver.Outcome outcome : outcomes) {
                sink.accept(done++, outcome);
            }
            rung = byRows ? outcomes[0].rung : rung;
            execution.report(stage, done, count);
        }
    }
}
