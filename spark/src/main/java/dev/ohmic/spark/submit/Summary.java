package dev.ohmic.spark.submit;

import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.NullNode;
import dev.ohmic.sparsify.ResultSummary;
import java.io.IOException;
import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** What a command says when it is done: warnings, and either JSON or lines for people. */
final class Summary {
    private final Map<String, Object> fields = new LinkedHashMap<>();
    private final Map<String, Double> seconds = new LinkedHashMap<>();
    private final List<String> lines = new ArrayList<>();
    private final Set<String> warnings = new LinkedHashSet<>();
    private long lapStart = System.nanoTime();

    Summary put(String name, Object value) {
        fields.put(name, value instanceof Double number && !Double.isFinite(number) ? NullNode.instance : value);
        return this;
    }

    /** Takes a clause, with no capital and no full stop. */
    void line(String line) {
        lines.add(Character.toUpperCase(line.charAt(0)) + line.substring(1) + ".");
    }

    void warn(String prefix, List<String> more) {
        more.forEach(warning -> warnings.add(prefix + warning));
    }

    /** Tells a result's account with the warnings about the input, and returns that account. */
    ResultSummary tell(ResultSummary result) {
        ResultSummary account = result.withInput("", List.copyOf(warnings)).withClusterOption("--clusters K");
        line(account.graph());
        account.lines().forEach(this::line);
        account.fields().forEach(this::put);
        warn("", account.warnings());
        return account;
    }

    /** Ends a stage, and starts the next. */
    void lap(String stage) {
        long now = System.nanoTime();
        seconds.merge(stage, (now - lapStart) / 1e9, Double::sum);
        lapStart = now;
    }

    void print(boolean json, PrintWriter out, PrintWriter err) throws IOException {
        warnings.forEach(warning -> err.println("ohmic-spark: warning: " + warning));
        if (json) {
            put("seconds", seconds).put("warnings", warnings);
            out.println(new ObjectMapper().writeValueAsString(fields));
        } else {
            lines.forEach(err::println);
        }
    }
}
