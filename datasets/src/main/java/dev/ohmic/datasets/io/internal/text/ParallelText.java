package dev.ohmic.datasets.io.internal.text;

import dev.ohmic.graph.run.Execution;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.concurrent.CancellationException;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Parses chunks on several threads, and commits them one at a time in the order of the file, so that neither the result
 * nor the first error depends on the threads. A chunk is parsed on the guess that it starts outside quotes, and again
 * in the rare case that it did not.
 */
public final class ParallelText {
    /** One thread's parser, with room for the rows of one chunk. */
    public interface Task {
        /** Forgets the last chunk, and parses rows until the cells end or one is unfinished. */
        void parse(Cells cells);

        /** Hands over the rows parsed, even if a {@link BadLine} ended the parsing. */
        void commit(long firstLine);
    }

    /** Committing is sequential, so more threads than this only wait. */
    private static final int MOST_THREADS = 8;

    private final TextSource source;
    private final Dialect dialect;
    private final Execution execution;
    private final Object reading = new Object();
    private long tickets;
    private long turn;
    private byte[] carried = new byte[0];
    private volatile boolean stopped;

    private ParallelText(TextSource source, Dialect dialect, Execution execution) {
        this.source = source;
        this.dialect = dialect;
        this.execution = execution;
    }

    /** Reads the rest of the source. */
    public static void read(TextSource source, Dialect dialect, Execution execution, Supplier<Task> tasks)
            throws IOException {
        ParallelText text = new ParallelText(source, dialect, execution);
        try {
            int workers = source.nearlyDone() ? 1 : Math.min(MOST_THREADS, execution.threads());
            execution.forEach(workers, worker -> text.work(tasks.get()));
        } catch (UncheckedIOException e) {
            throw e.getCause();
        }
        if (text.carried.length > 0) {
            throw source.errorAt(source.nextLine(), Cells.unclosedQuote().reason());
        }
        source.at(0);
    }

    private void work(Task task) {
        Chunk chunk = new Chunk();
        Cells cells = new Cells(source, dialect);
        boolean done = false;
        try {
            while (!stopped && !done) {
                done = !step(task, chunk, cells);
            }
        } finally {
            if (!done) {
                stop();
            }
        }
    }

    private boolean step(Task task, Chunk chunk, Cells cells) {
        long ticket;
        RuntimeException unreadable = null;
        synchronized (reading) {
            try {
                if (!source.fill(chunk)) {
                    return false;
                }
                source.reportProgress(execution);
            } catch (IOException e) {
                unreadable = new UncheckedIOException(e);
            } catch (IllegalArgumentException e) {
                unreadable = e;
            }
            ticket = tickets++;
        }
        BadLine fault = unreadable == null ? parse(task, chunk, cells) : null;
        if (!awaitTurn(ticket)) {
            return false;
        }
        if (unreadable != null) {
            throw unreadable;
        }
        if (carried.length > 0) {
            chunk.prepend(carried);
            fault = parse(task, chunk, cells);
        }
        commit(task, chunk, cells, fault);
        passTurn();
        return true;
    }

    private static @Nullable BadLine parse(Task task, Chunk chunk, Cells cells) {
        cells.start(chunk);
        try {
            task.parse(cells);
            return null;
        } catch (BadLine fault) {
            return fault;
        }
    }

    private void commit(Task task, Chunk chunk, Cells cells, @Nullable BadLine fault) {
        long firstLine = source.nextLine();
        task.commit(firstLine);
        if (fault != null) {
            throw source.errorAt(firstLine + cells.rowLine(), fault.reason());
        }
        source.nextLine(firstLine + cells.linesDone());
        carried = Arrays.copyOfRange(chunk.bytes, cells.position(), chunk.length);
        if (carried.length > TextSource.MAX_LINE_BYTES) {
            throw source.errorAt(source.nextLine(), Cells.unclosedQuote().reason());
        }
    }

    private synchronized boolean awaitTurn(long ticket) {
        try {
            while (turn != ticket && !stopped) {
                wait();
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new CancellationException("interrupted");
        }
        return !stopped;
    }

    private synchronized void passTurn() {
        turn++;
        notifyAll();
    }

    private synchronized void stop() {
        stopped = true;
        notifyAll();
    }
}
