package dev.ohmic.cli.files;

import dev.ohmic.cli.shell.BaseCommand;
import dev.ohmic.cli.shell.UsageException;
import dev.ohmic.datasets.io.Input;
import dev.ohmic.datasets.io.Output;
import dev.ohmic.datasets.sample.Samples;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

/** The base of the mixins in this package, which ties each to the command that it is part of. */
public abstract class FileOptions {
    /** Sorts the options for writing after a command's own in its help, and those for reading after them. */
    static final int WRITING = 100;

    static final int READING = 200;

    private static final Set<String> FILE_LABELS = Set.of("GRAPH", "SPARSIFIER", "TABLE", "MATRIX", "FILE");

    @Spec(Spec.Target.MIXEE)
    private CommandSpec spec;

    FileOptions() {}

    final BaseCommand command() {
        return (BaseCommand) spec.userObject();
    }

    /** Whether the command has an option, and it was given. */
    final boolean isGiven(String option) {
        return spec.commandLine().getParseResult().hasMatchedOption(option);
    }

    /** The file of this name, or standard input for {@code -}. */
    public final Input input(String name) {
        if (name.isEmpty()) {
            throw new IllegalArgumentException("the name of a file is empty");
        }
        if (name.startsWith(GraphOptions.SAMPLE)) {
            return Samples.file(name.substring(GraphOptions.SAMPLE.length())).orElseGet(() -> Input.of(Path.of(name)));
        } else if (!name.equals("-")) {
            return Input.of(Path.of(name));
        }
        if (Collections.frequency(namedFiles(spec.findOption("-o")), "-") > 1) {
            throw new IllegalArgumentException("standard input can be read only once, so only one file may be -");
        }
        return Input.of(command().stdin(), "standard input");
    }

    /**
     * A file to write besides that of {@code -o}, such as a report. Call this before long work: it refuses a file that
     * cannot be written, or that another argument names.
     *
     * @param option the option that named the file
     */
    public final Output checkedFile(Path file, String option) throws IOException {
        ArgSpec own = spec.findOption(option);
        // A Path forgets its final slash.
        if (own != null && String.join("", own.originalStringValues()).endsWith("/")) {
            throw new IllegalArgumentException(option + " needs the name of a file, not of the folder " + file);
        }
        Output output = Output.of(file);
        for (String other : namedFiles(own)) {
            if (other.startsWith(GraphOptions.SAMPLE)) {
                continue;
            }
            Path path = Path.of(other.equals("-") ? "/dev/stdin" : other);
            boolean sameNewFile = !Files.exists(file)
                    && path.toAbsolutePath()
                            .normalize()
                            .equals(file.toAbsolutePath().normalize());
            if (sameNewFile || output.replaces(path)) {
                throw new UsageException(
                        option + " would overwrite " + file + ", which this command also reads or writes",
                        "Give " + option + " another name.");
            }
        }
        for (ArgSpec arg : spec.args()) {
            if (FILE_LABELS.contains(arg.paramLabel())) {
                arg.originalStringValues().forEach(other -> requireOutside(file, other, option));
            }
        }
        output.check();
        return output;
    }

    /** A file in a folder of parts would replace one, or be read as one the next time. */
    private static void requireOutside(Path file, String input, String option) {
        if (!input.isEmpty() && !input.startsWith(GraphOptions.SAMPLE) && Files.isDirectory(Path.of(input))) {
            Path folder = Path.of(input).toAbsolutePath().normalize();
            Path target = file.toAbsolutePath().normalize();
            if (target.startsWith(folder) && !target.equals(folder)) {
                throw new UsageException(
                        option + " would write into " + input + ", whose files this command reads",
                        "Give " + option + " a name outside it.");
            }
        }
    }

    /** All that the arguments name as a file, so that no command can forget to protect one. */
    private List<String> namedFiles(@Nullable ArgSpec except) {
        List<String> names = new ArrayList<>();
        for (ArgSpec arg : spec.args()) {
            if (!arg.equals(except) && (arg.type() == Path.class || FILE_LABELS.contains(arg.paramLabel()))) {
                names.addAll(arg.originalStringValues());
            }
        }
        return names;
    }
}
