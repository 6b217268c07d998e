package dev.ohmic.cli.sparsify;

import dev.ohmic.cli.shell.JsonObject;
import dev.ohmic.cli.shell.Summary;
import dev.ohmic.cli.shell.Text;
import dev.ohmic.datasets.io.TableWriter;
import dev.ohmic.graph.WeightedGraph;
import dev.ohmic.graph.internal.Numbers;
import dev.ohmic.solvers.spectrum.Distortion;
import dev.ohmic.sparsify.ResultSummary;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;

/** The results of {@code compare}, as a table and as a summary that names the best method by each measure. */
final class Comparison {
    /** A measure of a result by what it is worth to a task; higher is better. */
    record Task(String column, String field, ToDoubleFunction<WeightedGraph> score) {}

    private record Row(
            String method, int edges, int extraComponents, Distortion distortion, double seconds, List<Double> scores) {
        double conditionNumber() {
            return distortion.lambdaMax() / distortion.lambdaMin();
        }
    }

    private final WeightedGraph original;
    private final List<Task> tasks;
    private final List<Row> rows = new ArrayList<>();

    Comparison(WeightedGraph original, List<Task> tasks) {
        this.original = original;
        this.tasks = tasks;
    }

    boolean isEmpty() {
        return rows.isEmpty();
    }

    /** Scores a method's result on every task. */
    void add(String method, WeightedGraph kept, Distortion distortion, double seconds) {
        rows.add(new Row(
                method,
                kept.edgeCount(),
                kept.components().count() - original.components().count(),
                distortion,
                seconds,
                tasks.stream().map(task -> task.score().applyAsDouble(kept)).toList()));
    }

    void describe(Summary summary) {
        List<JsonObject> objects = new ArrayList<>();
        for (Row row : rows) {
            JsonObject json = new JsonObject()
                    .put("method", row.method())
                    .put("keptEdges", row.edges())
                    .put("extraComponents", row.extraComponents());
            ResultSummary.fieldsOf(row.distortion()).forEach(json::put);
            json.put("conditionNumber", row.conditionNumber());
            for (int task = 0; task < tasks.size(); task++) {
                json.put(tasks.get(task).field(), row.scores().get(task));
            }
            objects.add(json.put("seconds", row.seconds()));
        }
        summary.put("methods", objects);
        Map<String, List<String>> best = new LinkedHashMap<>();
        nameBest("distortion", "distortion", row -> -row.distortion().value(), best, summary);
        nameBest("condition number", "conditionNumber", row -> -row.conditionNumber(), best, summary);
        for (Task task : tasks) {
            nameBest(task.column(), task.field(), row -> row.scores().get(tasks.indexOf(task)), best, summary);
        }
        summary.put("best", best);
    }

    private void nameBest(
            String measure,
            String field,
            ToDoubleFunction<Row> merit,
            Map<String, List<String>> best,
            Summary summary) {
        double highest =
                rows.stream().mapToDouble(merit).filter(Double::isFinite).max().orElse(Double.NaN);
        List<String> winners = rows.stream()
                .filter(row -> rounded(merit.applyAsDouble(row)) == rounded(highest))
                .map(Row::method)
                .toList();
        best.put(field, winners);
        if (!winners.isEmpty() && winners.size() < rows.size()) {
            summary.line("best " + measure + ": " + String.join(", ", winners) + " ("
                    + Text.number(Math.abs(highest), 3) + ")");
        }
    }

    TableWriter table() {
        TableWriter table = TableWriter.rows(rows.size())
                .texts("method", index -> rows.get(index).method())
                .numbers("edges", index -> rows.get(index).edges())
                .numbers(
                        "distortion",
                        index -> rounded(rows.get(index).distortion().value()))
                .numbers(
                        "bound",
                        index -> Numbers.roundedUp(rows.get(index).distortion().bound()))
                .numbers("extraComponents", index -> rows.get(index).extraComponents())
                .numbers("seconds", index -> rounded(rows.get(index).seconds()))
                .numbers("conditionNumber", index -> rounded(rows.get(index).conditionNumber()));
        for (Task task : tasks) {
            table = table.numbers(
                    task.column(), index -> rounded(rows.get(index).scores().get(tasks.indexOf(task))));
        }
        return table;
    }

    private static double rounded(double value) {
        return Math.rint(value * 1e4) / 1e4 + 0.0;
    }
}
