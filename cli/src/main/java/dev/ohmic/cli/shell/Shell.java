package dev.ohmic.cli.shell;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.UnmatchedArgumentException;

/** Takes arguments to an exit status: parses them, runs the command that they name, and words whatever goes wrong. */
public final class Shell {
    private final Map<String, String> commands;
    private final Console console;
    private boolean debug;
    private @Nullable BaseCommand running;

    /** A shell over a table from each command's name to the name of its class. */
    public Shell(Map<String, String> commands, Streams streams) {
        this.commands = commands;
        this.console = new Console(streams);
    }

    /** The version of Ohmic, from its jar. */
    public static String version() {
        return Objects.requireNonNullElse(Shell.class.getPackage().getImplementationVersion(), "unpackaged");
    }

    /** Runs one command and returns its exit status. */
    public int run(String... args) {
        debug = Arrays.asList(args).contains("--debug");
        try {
            return dispatch(withHelpAsOption(args));
        } catch (ParameterException error) {
            return report(ArgumentErrors.of(error));
        } catch (Throwable thrown) {
            int status = report(Failure.of(thrown, running == null ? null : running.savesMemory()));
            if (debug) {
                console.stackTrace(thrown);
            }
            return status;
        }
    }

    /** {@code ohmic}, {@code ohmic help} and {@code ohmic help COMMAND} all ask for help. */
    private static String[] withHelpAsOption(String[] args) {
        if (args.length > 0 && !args[0].equals("help")) {
            return args;
        }
        String[] asked = args.length == 0 ? new String[1] : Arrays.copyOfRange(args, 1, args.length + 1);
        asked[asked.length - 1] = "--help";
        return asked;
    }

    private int dispatch(String[] args) throws IOException {
        List<CommandLine> path =
                CommandTree.forArguments(commands, args).parseArgs(args).asCommandLineList();
        CommandLine last = path.get(path.size() - 1);
        if (!last.getSubcommands().isEmpty() && !last.getUnmatchedArguments().isEmpty()) {
            // Beside --help, picocli lets a mistyped command pass.
            throw new UnmatchedArgumentException(last, last.getUnmatchedArguments());
        }
        for (CommandLine step : path) {
            if (step.isUsageHelpRequested()) {
                return print(HelpStyle.usage(last));
            }
            if (step.isVersionHelpRequested()) {
                return print("ohmic " + version() + "\n");
            }
        }
        if (!(last.getCommandSpec().userObject() instanceof BaseCommand command)) {
            return report(ArgumentErrors.missingCommand(last));
        }
        debug = command.debug();
        running = command;
        command.execute(console, asTyped(args));
        String failedCheck = command.failedCheck();
        return failedCheck == null ? 0 : report(new Failure(Failure.CHECK_FAILED, List.of(failedCheck)));
    }

    private static String asTyped(String[] args) {
        StringBuilder typed = new StringBuilder("ohmic");
        for (String arg : args) {
            typed.append(' ').append(Text.shellQuoted(arg));
        }
        return typed.toString();
    }

    private int print(String text) throws IOException {
        console.out().write(text.getBytes(UTF_8));
        console.out().flush();
        return 0;
    }

    private int report(Failure failure) {
        for (String line : failure.lines()) {
            console.message("ohmic: " + line);
        }
        return failure.status();
    }
}
