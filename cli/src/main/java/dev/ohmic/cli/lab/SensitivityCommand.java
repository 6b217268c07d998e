package dev.ohmic.cli.lab;

import dev.ohmic.cli.files.TableOptions;
import dev.ohmic.cli.shell.JsonObject;
import dev.ohmic.cli.shell.Text;
import dev.ohmic.cli.shell.UsageException;
import dev.ohmic.datasets.io.TableWriter;
import dev.ohmic.lab.matrix.TestMatrices;
import dev.ohmic.lab.sensitivity.Sensitivity;
import dev.ohmic.lab.sensitivity.SensitivityLab;
import dev.ohmic.leverage.MatrixView;
import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntToLongFunction;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code ohmic lab sensitivity}. */
@Command(
        name = "sensitivity",
        description = {
            "Measure how far leverage scores move when a matrix changes, beside the bounds.",
            "It compares two tables, or changes one table or a test matrix. With none of these, it repeats the published experiments of Ipsen and Wentworth."
        },
        footer = {
            "  ohmic lab sensitivity --report published.html",
            "  ohmic lab sensitivity --size 500x15 --coherence 0.9 --condition 1e5 --perturb 1e-12,1e-8",
            "  ohmic lab sensitivity data.csv --rotate 1e-4 --figures plots",
            "  ohmic lab sensitivity exact.csv rounded.csv -o changes.csv"
        })
final class SensitivityCommand extends ExperimentCommand {
    private static final double DEFAULT_CHANGE = 1e-8;

    private record Line(String name, Sensitivity comparison, int row) {}

    @Parameters(index = "0..1", arity = "0..2", paramLabel = "TABLE", description = TableOptions.TABLE_HELP)
    private List<String> tables = List.of();

    @Mixin
    private ShapeOptions shape;

    @Option(names = "--condition", paramLabel = "K", order = 5, description = "Its condition number (default: 1).")
    private @Nullable Double condition;

    @Option(
            names = "--rotate",
            paramLabel = "A,B",
            split = ",",
            hideParamSyntax = true,
            order = 10,
            description = "Rotate the range until its largest angle has each of these sines.")
    private List<Double> sines = List.of();

    @Option(
            names = "--perturb",
            paramLabel = "A,B",
            split = ",",
            hideParamSyntax = true,
            order = 11,
            description = "Add Gaussian noise of each of these relative two-norms (default: both changes, at 1e-8).")
    private List<Double> sizes = List.of();

    @Mixin
    private TableOptions reading;

    private IntToLongFunction rowNumber = row -> row + 1L;

    @Override
    protected void run() throws IOException {
        if (tables.isEmpty()) {
            page().refuse(TABLE_OPTIONS, "without TABLE; a test matrix takes --size MxN");
        } else {
            page().refuse(ShapeOptions.NAMES, "with TABLE");
            page().refuse(List.of("--condition"), "with TABLE");
        }
        if (tables.size() == 2) {
            page().refuse(List.of("--rotate", "--perturb"), "with two tables");
        }
        checkOutputs();
        SensitivityLab lab = tables.isEmpty() ? ofTestMatrix() : ofTables();
        List<JsonObject> experiments = new ArrayList<>();
        List<Line> lines = new ArrayList<>();
        lab.experiments().forEach((name, comparison) -> {
            experiments.add(describe(name, comparison));
            IntStream.range(0, comparison.rows()).forEach(row -> lines.add(new Line(name, comparison, row)));
        });
        summary().put("experiments", experiments);
        write(table(lines), lab::report);
    }

    private SensitivityLab ofTestMatrix() {
        if (condition == null
                && sines.isEmpty()
                && sizes.isEmpty()
                && ShapeOptions.NAMES.stream().noneMatch(page()::given)) {
            return SensitivityLab.published(seed(), execution());
        }
        MatrixView matrix = TestMatrices.withScores(shape.scores());
        return changed(condition == null ? matrix : TestMatrices.withCondition(matrix, condition, seed()));
    }

    private SensitivityLab ofTables() throws IOException {
        var first = reading.read(tables.get(0), List.of());
        rowNumber = first::rowNumber;
        if (tables.size() == 1) {
            return changed(MatrixView.of(first.matrix()));
        }
        var second = reading.read(tables.get(1), List.of());
        if (first.rowCount() == second.rowCount()
                && IntStream.range(0, first.rowCount())
                        .anyMatch(row -> first.rowNumber(row) != second.rowNumber(row))) {
            throw new UsageException(
                    "different rows were dropped from the two tables, so the rest do not match",
                    "Use --missing mean or --missing zero.");
        }
        return SensitivityLab.of(
                tables.get(0) + " against " + tables.get(1),
                Sensitivity.between(MatrixView.of(first.matrix()), MatrixView.of(second.matrix()), execution()));
    }

    private SensitivityLab changed(MatrixView matrix) {
        boolean neither = sines.isEmpty() && sizes.isEmpty();
        Map<String, MatrixView> changes = new LinkedHashMap<>();
        for (double sine : neither ? List.of(DEFAULT_CHANGE) : sines) {
            changes.put("Rotated by " + Text.number(sine, 12), TestMatrices.rotated(matrix, sine, seed()));
        }
        for (double size : neither ? List.of(DEFAULT_CHANGE) : sizes) {
            changes.put("Perturbed by " + Text.number(size, 12), TestMatrices.perturbed(matrix, size, seed()));
        }
        Map<String, Sensitivity> comparisons = new LinkedHashMap<>();
        changes.forEach((name, other) -> comparisons.put(name, Sensitivity.between(matrix, other, execution())));
        return SensitivityLab.of(comparisons);
    }

    private JsonObject describe(String name, Sensitivity comparison) {
        summary()
                .line(name + ": sine of the largest angle "
                        + Text.number(comparison.angles().largestSine(), 3) + ", largest change "
                        + Text.number(comparison.largestChange(), 3) + ", "
                        + comparison.finding());
        return new JsonObject()
                .put("name", name)
                .put("rows", comparison.rows())
                .put("rank", comparison.rank())
                .put("condition", comparison.conditionNumber())
                .put("perturbation", comparison.perturbation())
                .put("largestSine", comparison.angles().largestSine())
                .put("angles", comparison.angles().radians())
                .put("largeScoreFactor", comparison.largeScoreFactor())
                .put("largestChange", comparison.largestChange())
                .put("onlyRounding", comparison.isOnlyRounding())
                .put("rowsOutsideBounds", comparison.rowsOutsideBounds());
    }

    private TableWriter table(List<Line> lines) {
        Map<String, ToDoubleBiFunction<Sensitivity, Integer>> columns = new LinkedHashMap<>();
        columns.put("row", (comparison, row) -> (double) rowNumber.applyAsLong(row));
        columns.put("before", Sensitivity::before);
        columns.put("after", Sensitivity::after);
        columns.put("lower-bound", Sensitivity::lowerBound);
        columns.put("upper-bound", Sensitivity::upperBound);
        columns.put("relative-change", Sensitivity::relativeChange);
        columns.put("first-order-bound", Sensitivity::firstOrderBound);
        TableWriter table = TableWriter.rows(lines.size())
                .texts("experiment", k -> lines.get(k).name());
        for (Map.Entry<String, ToDoubleBiFunction<Sensitivity, Integer>> column : columns.entrySet()) {
            table = table.numbers(
                    column.getKey(),
                    k -> column.getValue()
                            .applyAsDouble(
                                    lines.get(k).comparison(), lines.get(k).row()));
        }
        return table;
    }
}
