package dev.ohmic.spark.submit;

import dev.ohmic.graph.run.AccuracyException;
import java.io.PrintWriter;
import java.nio.charset.Charset;
import java.util.Objects;
import java.util.function.Supplier;
import org.apache.spark.SparkConf;
import org.apache.spark.SparkThrowable;
import org.apache.spark.sql.SparkSession;
import picocli.CommandLine;
import picocli.CommandLine.Command;

/** The entry point for spark-submit. The exit status is 0 when done, 1 when an accuracy or a limit was not met, and otherwise 2. */
@Command(
        name = "ohmic-spark",
        description = "Sparsifies a graph, measures a sparsifier, or estimates resistances, on Apache Spark.",
        scope = CommandLine.ScopeType.INHERIT,
        sortOptions = false,
        usageHelpWidth = 110,
        footer = {
            "%nExamples:",
            "  spark-submit ohmic-spark-submit.jar sparsify edges.parquet -o small.parquet --epsilon 0.5",
            "  spark-submit ohmic-spark-submit.jar verify edges.parquet small.parquet --epsilon 0.6",
            "  spark-submit ohmic-spark-submit.jar resistances edges.csv -o resistances.csv"
        })
public final class Main {
    @CommandLine.Option(
            names = {"-h", "--help"},
            usageHelp = true,
            scope = CommandLine.ScopeType.INHERIT,
            description = "Show this help.")
    boolean help;

    private Main() {}

    public static void main(String[] arguments) {
        Charset charset = Charset.defaultCharset();
        int status = run(
                new PrintWriter(System.out, true, charset),
                new PrintWriter(System.err, true, charset),
                Main::session,
                arguments);
        if (SparkSession.getDefaultSession().isDefined()) {
            SparkSession.getDefaultSession().get().stop();
        }
        // YARN takes any call of exit for a failure.
        if (status != 0) {
            System.exit(status);
        }
    }

    static int run(PrintWriter out, PrintWriter err, Supplier<SparkSession> session, String... arguments) {
        return new CommandLine(new Main())
                .addSubcommand(new SparsifyCommand(session))
                .addSubcommand(new VerifyCommand(session))
                .addSubcommand(new ResistancesCommand(session))
                .setOut(out)
                .setErr(err)
                .setExpandAtFiles(false)
                .setCaseInsensitiveEnumValuesAllowed(true)
                .setParameterExceptionHandler((failure, unused) -> {
                    err.println("ohmic-spark: " + failure.getMessage() + "; see --help");
                    return 2;
                })
                .setExecutionExceptionHandler((failure, command, parsed) -> {
                    Throwable cause = cause(failure);
                    err.println("ohmic-spark: " + describe(cause));
                    if (((GraphCommand) command.getCommand()).debug) {
                        failure.printStackTrace(err);
                    }
                    return cause instanceof AccuracyException ? 1 : 2;
                })
                .execute(arguments);
    }

    /** Spark wraps the cause in accounts of the stage and the task. */
    private static Throwable cause(Throwable failure) {
        Throwable cause = failure;
        while (cause.getCause() != null
                && !(cause instanceof IllegalArgumentException && !(cause instanceof SparkThrowable))) {
            cause = cause.getCause();
        }
        return cause;
    }

    private static String describe(Throwable cause) {
        return Objects.requireNonNullElse(cause.getMessage(), cause.toString())
                .lines()
                .findFirst()
                .orElse("");
    }

    private static SparkSession session() {
        return SparkSession.builder().config(withDefaults(new SparkConf())).getOrCreate();
    }

    /** With no master, runs on this machine's cores and listens only on its loopback address. */
    static SparkConf withDefaults(SparkConf conf) {
        if (!conf.contains("spark.master")) {
            conf.setMaster("local[*]")
                    .setIfMissing("spark.ui.enabled", "false")
                    .setIfMissing("spark.driver.host", "127.0.0.1")
                    .setIfMissing("spark.driver.maxResultSize", "0");
        }
        return conf.setIfMissing("spark.app.name", "Ohmic");
    }
}
