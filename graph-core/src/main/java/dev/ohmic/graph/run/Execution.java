package dev.ohmic.graph.run;

import java.util.Objects;
import java.util.concurrent.CancellationException;
import java.util.concurrent.Executor;
import java.util.concurrent.ForkJoinPool;
import java.util.function.IntConsumer;

/**
 * Where long work runs and who hears of its progress. Immutable. No result depends on it: work is always cut into the
 * same pieces, whatever the number of threads.
 *
 * <p>The calling thread takes part in the work, so a busy or single-threaded executor cannot cause a deadlock. When the
 * calling thread is interrupted, work stops with a {@link CancellationException} and the interrupt flag stays set.
 */
public final class Execution {
    /** Work on the half-open range of indices {@code [from, to)}. */
    @FunctionalInterface
    public interface RangeTask {
        void run(int from, int to);
    }

    private final int threads;
    private final Executor executor;
    private final ProgressListener listener;

    private Execution(int threads, Executor executor, ProgressListener listener) {
        if (threads < 1) {
            throw new IllegalArgumentException("threads must be at least 1, not " + threads);
        }
        this.threads = threads;
        this.executor = Objects.requireNonNull(executor, "executor");
        this.listener = Objects.requireNonNull(listener, "listener");
    }

    /** All cores, on the common pool, in silence. */
    public static Execution defaults() {
        return new Execution(
                Runtime.getRuntime().availableProcessors(), ForkJoinPool.commonPool(), ProgressListener.NONE);
    }

    /** Uses at most this many threads, the caller's included. */
    public Execution threads(int count) {
        return new Execution(count, executor, listener);
    }

    /** The most threads in use at once. */
    public int threads() {
        return threads;
    }

    /** Borrows threads from this executor, which is never shut down. */
    public Execution executor(Executor pool) {
        return new Execution(threads, pool, listener);
    }

    /** Sends progress to this listener. */
    public Execution progress(ProgressListener progressListener) {
        return new Execution(threads, executor, progressListener);
    }

    /** Tells the listener how far a stage has come, and stops if this thread was interrupted. */
    public void report(String stage, long done, long total) {
        checkInterrupt();
        listener.onProgress(stage, done, total);
    }

    /** Throws a {@link CancellationException} if this thread was interrupted. */
    public void checkInterrupt() {
        if (Thread.currentThread().isInterrupted()) {
            throw new CancellationException("interrupted");
        }
    }

    /**
     * Runs tasks {@code 0 .. count - 1}, each once, and waits for them. If some fail, the failure of the lowest-numbered
     * one is thrown, as it would be on one thread.
     */
    public void forEach(int count, IntConsumer task) {
        if (threads == 1 || count <= 1) {
            for (int index = 0; index < count; index++) {
                checkInterrupt();
                task.accept(index);
            }
            return;
        }
        checkInterrupt();
        new SharedLoop(count, task).run(executor, Math.min(threads, count) - 1);
    }

    /** Covers {@code [0, length)} with ranges that start at the multiples of {@code grain}. */
    public void forRanges(int length, int grain, RangeTask task) {
        forEach(
                (int) (((long) length + grain - 1) / grain),
                index -> task.run(index * grain, (int) Math.min(length, (index + 1L) * grain)));
    }

    @Override
    public String toString() {
        return "Execution[" + threads + " threads]";
    }
}
