package dev.ohmic.lab.compare;

import dev.ohmic.graph.internal.Numbers;
import dev.ohmic.solvers.spectrum.Distortion;
import dev.ohmic.sparsify.ResultSummary;
import dev.ohmic.sparsify.SamplingMethod;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;

/** The rows of a {@link Comparison}, with a summary that names the best method by each measure. Immutable. */
public final class Compared {
    /**
     * One method's result.
     *
     * @param seconds the time to draw and measure it
     * @param scores "accuracy" and "ari", if labels were given
     */
    public record Row(
            SamplingMethod method,
            int edges,
            int extraComponents,
            Distortion distortion,
            double seconds,
            double overlap,
            Map<String, Double> scores) {
        private Map<String, Object> fields() {
            Map<String, Object> fields = new LinkedHashMap<>();
            fields.put("method", method.id());
            fields.put("keptEdges", edges);
            fields.put("extraComponents", extraComponents);
            fields.putAll(ResultSummary.fieldsOf(distortion));
            fields.put("clusterOverlap", overlap);
            fields.putAll(scores);
            fields.put("seconds", seconds);
            return fields;
        }
    }

    /** Higher merit is better. */
    private record Measure(String words, String field, ToDoubleFunction<Row> merit) {}

    private final long size;
    private final int clusters;
    private final Map<String, Double> ofWhole;
    private final List<Row> rows;
    private final List<String> omissions;
    private final List<String> warnings;

    Compared(
            long size,
            int clusters,
            Map<String, Double> ofWhole,
            List<Row> rows,
            List<String> omissions,
            List<String> warnings) {
        this.size = size;
        this.clusters = clusters;
        this.ofWhole = ofWhole;
        this.rows = List.copyOf(rows);
        this.omissions = List.copyOf(omissions);
        this.warnings = List.copyOf(warnings);
    }

    public List<Row> rows() {
        return rows;
    }

    private List<Measure> measures() {
        List<Measure> measures = new ArrayList<>(List.of(
                new Measure("distortion", "distortion", row -> -row.distortion().value()),
                new Measure(
                        "condition number",
                        "conditionNumber",
                        row -> -row.distortion().conditionNumber()),
                new Measure("overlap", "clusterOverlap", Row::overlap)));
        ofWhole.keySet()
                .forEach(task ->
                        measures.add(new Measure(task, task, row -> row.scores().getOrDefault(task, Double.NaN))));
        return measures;
    }

    /** Those that tie for the best to four decimals. */
    private List<Row> best(Measure measure) {
        double highest = rows.stream()
                .mapToDouble(measure.merit())
                .filter(Double::isFinite)
                .max()
                .orElse(Double.NaN);
        return rows.stream()
                .filter(row -> Math.rint(1e4 * measure.merit().applyAsDouble(row)) == Math.rint(1e4 * highest))
                .toList();
    }

    private static List<String> names(List<Row> some) {
        return some.stream().map(row -> row.method().id()).toList();
    }

    /** The fields of the command's JSON. A value is a number, a string, or a list or map of such values. */
    public Map<String, Object> fields() {
        Map<String, Object> fields = new LinkedHashMap<>();
        fields.put("size", size);
        if (clusters > 0) {
            fields.put("clusters", clusters);
        }
        if (!ofWhole.isEmpty()) {
            fields.put("wholeGraph", ofWhole);
        }
        fields.put("methods", rows.stream().map(Row::fields).toList());
        Map<String, List<String>> best = new LinkedHashMap<>();
        measures().forEach(measure -> best.put(measure.field(), names(best(measure))));
        fields.put("best", best);
        return fields;
    }

    /** Lines for people, with no capital and no full stop. */
    public List<String> lines() {
        List<String> lines = new ArrayList<>();
        lines.add("each method was asked for " + Numbers.count(size, "edge", "edges")
                + "; its time includes the measurement of its distortion");
        if (clusters > 0) {
            lines.add("the overlap is that of the top " + clusters + " eigenvectors");
        }
        ofWhole.forEach((task, score) -> lines.add("the whole graph's " + task + ": " + Numbers.number(score, 3)));
        lines.addAll(omissions);
        for (Measure measure : measures()) {
            List<Row> winners = best(measure);
            if (!winners.isEmpty() && winners.size() < rows.size()) {
                lines.add("best " + measure.words() + ": " + String.join(", ", names(winners)) + " ("
                        + Numbers.number(Math.abs(measure.merit().applyAsDouble(winners.get(0))), 3) + ")");
            }
        }
        return lines;
    }

    public List<String> warnings() {
        return warnings;
    }

    @Override
    public String toString() {
        return String.join("\n", lines());
    }
}
