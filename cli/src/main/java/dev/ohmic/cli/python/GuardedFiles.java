package dev.ohmic.cli.python;

import dev.ohmic.cli.lab.Reports;
import dev.ohmic.datasets.io.Output;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/** Refuses a file that cannot be written, or that would harm the input. */
public final class GuardedFiles implements Reports.Guard {
    private final @Nullable Path input;

    /** Takes the file or the folder of parts that the graph came from, if there is one. */
    public GuardedFiles(@Nullable Path input) {
        this.input = input;
    }

    @Override
    public Output checked(Path file) throws IOException {
        Output output = Output.of(file);
        if (input != null && output.replaces(input)) {
            throw new IllegalArgumentException(file + " is the input; write to another file");
        }
        if (input != null && Files.isDirectory(input) && file.normalize().startsWith(input.normalize())) {
            throw new IllegalArgumentException(file + " is in the folder of the input's parts; write outside it");
        }
        output.check();
        return output;
    }
}
