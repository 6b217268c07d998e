package dev.ohmic.solvers.internal.elimination;

import dev.ohmic.graph.run.Execution;
import java.util.concurrent.atomic.DoubleAdder;

/** Reports a pass over the fronts in thousandths of its work. Any thread adds to it, but only the caller's reports. */
final class Progress {
    private static final int STEPS = 1000;

    private final String stage;
    private final double total;
    private final Execution execution;
    private final Thread caller = Thread.currentThread();
    private final DoubleAdder done = new DoubleAdder();
    private int reported;

    Progress(String stage, Fronts fronts, Execution execution) {
        this.stage = stage;
        this.execution = execution;
        total = fronts.cost().work();
        execution.report(stage, 0, STEPS);
    }

    void add(double work) {
        done.add(work);
        if (Thread.currentThread().equals(caller)) {
            int step = (int) Math.min(STEPS - 1, STEPS * done.sum() / total);
            if (step > reported) {
                reported = step;
                execution.report(stage, step, STEPS);
            }
        }
    }

    void finish() {
        execution.report(stage, STEPS, STEPS);
    }
}
