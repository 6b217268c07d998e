package dev.ohmic.cli.shell;

import dev.ohmic.graph.run.Execution;
import dev.ohmic.graph.run.Seeds;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.Objects;
import java.util.concurrent.ForkJoinPool;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/**
 * The base of every command. A subclass carries picocli's {@code @Command} (its first line of {@code description} is
 * shown in the list of commands, and its {@code footer} under the heading "Examples:"), does its work in {@link #run()},
 * fills the {@link #summary()}, and throws to fail. The shell adds {@code --help} and {@code --version}.
 *
 * <p>Give each positional parameter its {@code index}: without one, picocli puts an optional one first.
 *
 * <p>A command that only groups others, such as {@code matrix}, is a plain class with {@code @Command(subcommands)}.
 */
public abstract class BaseCommand {
    /** Sorts the shared options after a command's own in its help. */
    static final int SHARED = 1000;

    private static final int MAX_THREADS = 4096;

    @Option(
            names = "--seed",
            paramLabel = "N",
            order = SHARED,
            description = "Seed of all random choices (default: " + Seeds.DEFAULT + ").")
    private long seed = Seeds.DEFAULT;

    @Option(
            names = "--threads",
            paramLabel = "N",
            order = SHARED + 1,
            description = "Threads to use (default: all cores).")
    private int threads = Runtime.getRuntime().availableProcessors();

    @Option(
            names = {"-q", "--quiet"},
            order = SHARED + 2,
            description = "Show no progress or summary, only warnings and errors.")
    private boolean quiet;

    @Option(
            names = "--json",
            order = SHARED + 3,
            description = "Print the summary on standard output as JSON; data then goes only to a file.")
    private boolean json;

    @Option(names = "--debug", order = SHARED + 4, description = "Show the stack trace of an error.")
    private boolean debug;

    private final Summary summary = new Summary();
    private @Nullable Running running;
    private @Nullable String failedCheck;
    private @Nullable String savesMemory;

    private record Running(Console console, String commandLine, Execution execution, Stopwatch stopwatch) {}

    /** Does the command's work. */
    protected abstract void run() throws IOException;

    public final long seed() {
        return seed;
    }

    public final boolean json() {
        return json;
    }

    public final boolean quiet() {
        return quiet;
    }

    /** The threads and the progress bar that the user asked for. */
    public final Execution execution() {
        return running().execution();
    }

    public final InputStream stdin() {
        return running().console().in();
    }

    /** Standard output, buffered. The shell flushes it, and closing it does no more than that. */
    public final OutputStream stdout() {
        return running().console().out();
    }

    /** The command as it was typed, from {@code ohmic} on, quoted for a POSIX shell. */
    public final String commandLine() {
        return running().commandLine();
    }

    /** Printed when {@link #run()} returns. If it throws, only the warnings are. */
    public final Summary summary() {
        return summary;
    }

    /** Started just before {@link #run()}. */
    public final Stopwatch stopwatch() {
        return running().stopwatch();
    }

    /** Where data goes, given the value of {@code -o}. Ask before long work, as {@code -o - --json} is refused. */
    public final Destination destination(@Nullable Path output) {
        if (output == null) {
            return json ? Destination.NOWHERE : Destination.STANDARD_OUTPUT;
        }
        if (!output.toString().equals("-")) {
            return Destination.FILE;
        }
        if (json) {
            throw new IllegalArgumentException("--json takes standard output, so -o needs a file, not -");
        }
        return Destination.STANDARD_OUTPUT;
    }

    /** Makes the command end with this error line and exit status 1, after its summary is printed as usual. */
    public final void failCheck(String message) {
        failedCheck = message;
    }

    /** What to advise beside a larger heap, should memory run out from here on: "use --stream". */
    public final void ifOutOfMemory(String remedy) {
        savesMemory = remedy;
    }

    final @Nullable String savesMemory() {
        return savesMemory;
    }

    final @Nullable String failedCheck() {
        return failedCheck;
    }

    final boolean debug() {
        return debug;
    }

    final void execute(Console console, String commandLine) throws IOException {
        if (threads < 1 || threads > MAX_THREADS) {
            throw new IllegalArgumentException("--threads must be from 1 to " + MAX_THREADS + ", not " + threads);
        }
        Execution execution = Execution.defaults().threads(threads);
        if (console.isTerminal() && !quiet) {
            execution = execution.progress(new ProgressBar(console, System::nanoTime));
        }
        // The calling thread works too, so a pool supplies one thread fewer.
        ForkJoinPool ownPool = null;
        if (threads - 1 > ForkJoinPool.getCommonPoolParallelism()) {
            ownPool = new ForkJoinPool(threads - 1);
            execution = execution.executor(ownPool);
        }
        running = new Running(console, commandLine, execution, new Stopwatch(System::nanoTime));
        try {
            run();
            printSummary(console);
        } finally {
            if (ownPool != null) {
                ownPool.shutdown();
            }
            console.clearStatus();
            for (String warning : summary.warnings()) {
                console.message("ohmic: warning: " + warning);
            }
        }
    }

    private void printSummary(Console console) throws IOException {
        if (json) {
            summary.put("warnings", summary.warnings()).writeTo(console.out());
        }
        console.out().flush();
        if (!json && !quiet) {
            for (String line : summary.lines()) {
                console.message(line);
            }
        }
    }

    private Running running() {
        return Objects.requireNonNull(running, "the command is not running");
    }
}
