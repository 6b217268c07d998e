package dev.ohmic.cli.shell;

import dev.ohmic.sparsify.ResultSummary;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** What a command says when it is done: JSON fields under {@code --json}, and otherwise lines for people. */
public final class Summary extends JsonObject {
    private final List<String> lines = new ArrayList<>();
    private final Set<String> warnings = new LinkedHashSet<>();

    Summary() {}

    /** Adds one line for standard error, which {@code --quiet} and {@code --json} leave out. */
    public Summary line(String line) {
        lines.add(line);
        return this;
    }

    /** Adds a warning, which always reaches standard error and is also in the JSON array "warnings". */
    public synchronized Summary warning(String warning) {
        warnings.add(warning);
        return this;
    }

    /** Adds the fields, lines and warnings of a sparsifier. */
    public Summary add(ResultSummary result) {
        result.fields().forEach(this::put);
        result.lines().forEach(this::line);
        result.warnings().forEach(this::warning);
        return this;
    }

    /** The warnings so far. */
    public synchronized List<String> warnings() {
        return List.copyOf(warnings);
    }

    List<String> lines() {
        return lines;
    }
}
