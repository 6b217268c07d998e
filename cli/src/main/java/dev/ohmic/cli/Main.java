package dev.ohmic.cli;

import dev.ohmic.cli.shell.NoLogging;
import dev.ohmic.cli.shell.Shell;
import dev.ohmic.cli.shell.Streams;
import java.util.LinkedHashMap;
import java.util.Map;

/** The {@code ohmic} command. */
public final class Main {
    private Main() {}

    public static void main(String[] args) {
        NoLogging.install();
        // picocli would otherwise load classes at every start for features that no command uses.
        System.setProperty("picocli.converters.excludes", "java.sql.*,java.time.*");
        System.setProperty("picocli.disable.closures", "true");
        int status = run(Streams.system(), args);
        // From JDK 21 System.exit starts the logging system, so a run that succeeds just returns.
        if (status != 0) {
            System.exit(status);
        }
    }

    /** Runs one command in this process and returns its exit status. */
    public static int run(Streams streams, String... args) {
        return new Shell(commands(), streams).run(args);
    }

    /** In the order of the help. Classes go by name, so that a run loads only its own command. */
    static Map<String, String> commands() {
        Map<String, String> commands = new LinkedHashMap<>();
        commands.put("sparsify", "dev.ohmic.cli.sparsify.SparsifyCommand");
        commands.put("verify", "dev.ohmic.cli.sparsify.VerifyCommand");
        commands.put("compare", "dev.ohmic.cli.sparsify.CompareCommand");
        commands.put("resistances", "dev.ohmic.cli.solve.ResistancesCommand");
        commands.put("circuit", "dev.ohmic.cli.solve.CircuitCommand");
        commands.put("reduce", "dev.ohmic.cli.solve.ReduceCommand");
        commands.put("solve", "dev.ohmic.cli.solve.SolveCommand");
        commands.put("analyze", "dev.ohmic.cli.analyze.AnalyzeCommand");
        commands.put("info", "dev.ohmic.cli.files.InfoCommand");
        commands.put("convert", "dev.ohmic.cli.files.ConvertCommand");
        commands.put("generate", "dev.ohmic.cli.generate.GenerateCommand");
        commands.put("samples", "dev.ohmic.cli.generate.SamplesCommand");
        commands.put("matrix", "dev.ohmic.cli.matrix.MatrixCommand");
        commands.put("lab", "dev.ohmic.cli.lab.LabCommand");
        commands.put("completion", "dev.ohmic.cli.shell.CompletionCommand");
        return commands;
    }
}
