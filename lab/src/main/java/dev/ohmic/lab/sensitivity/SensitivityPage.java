package dev.ohmic.lab.sensitivity;

import dev.ohmic.lab.Report;
import dev.ohmic.lab.Style;
import dev.ohmic.lab.internal.page.Page;
import dev.ohmic.lab.internal.page.Table;
import dev.ohmic.lab.internal.plot.Ink;
import dev.ohmic.lab.internal.plot.Pens;
import dev.ohmic.lab.internal.plot.Plot;
import dev.ohmic.lab.internal.plot.Scale;
import dev.ohmic.lab.internal.text.Numbers;
import dev.ohmic.lab.internal.text.Words;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/** Lays comparisons out as a page. */
final class SensitivityPage {
    private static final int CURVE_POINTS = 400;
    private static final String FIRST_ORDER = "2 √((1 − ℓ)/ℓ) κ(A) ‖B − A‖/‖A‖".replace(' ', '\u00a0');

    private final Sensitivity comparison;
    private final int[] rising;

    /** Scores that are all alike, or of which some are zero, do not suit a logarithmic axis. */
    private final boolean byRow;

    private final Pens pens;

    private SensitivityPage(Sensitivity comparison, Pens pens) {
        this.pens = pens;
        this.comparison = comparison;
        int m = comparison.rows();
        int[] order = IntStream.range(0, m)
                .boxed()
                .sorted(Comparator.comparingDouble(comparison::before))
                .mapToInt(Integer::intValue)
                .toArray();
        boolean equal = comparison.before(order[m - 1]) < 1.01 * comparison.before(order[0]);
        byRow = equal || comparison.before(order[0]) == 0;
        rising = equal ? IntStream.range(0, m).toArray() : order;
    }

    static Report build(Map<String, Sensitivity> experiments, Style style) {
        Page page = new Page(
                "How far do leverage scores move?",
                "The scores of a matrix A and of a changed matrix B, beside the bounds of Ipsen and Wentworth",
                style);
        page.verdict(Page.Tone.PLAIN, verdict(experiments));
        tables(page, experiments);
        Pens pens = new Pens();
        int number = 0;
        for (Map.Entry<String, Sensitivity> experiment : experiments.entrySet()) {
            Sensitivity comparison = experiment.getValue();
            SensitivityPage plots = new SensitivityPage(comparison, pens);
            String still = comparison.largestChange() == 0 ? " No score moved, so every dot is at 0." : "";
            long unscored = IntStream.range(0, comparison.rows())
                    .filter(row -> comparison.before(row) == 0)
                    .count();
            number++;
            page.section(experiment.getKey());
            page.figure(
                    "absolute " + number,
                    plots.absolute(),
                    "The change in each score, and the most that the principal angles allow." + still);
            page.figure(
                    "relative " + number,
                    plots.relative(),
                    "The same over the score ℓ, and the first-order bound " + FIRST_ORDER + "." + still
                            + (unscored == 0
                                    ? ""
                                    : " " + Numbers.count(unscored, "row of score 0 has", "rows of score 0 have")
                                            + " no relative change."));
        }
        page.section("Principal angles")
                .figure("angles", angles(experiments, pens), "The angles between the ranges of A and B, least first.");
        return page.finish();
    }

    private static String verdict(Map<String, Sensitivity> experiments) {
        List<Sensitivity> moved = experiments.values().stream()
                .filter(each -> each.largestChange() > 0)
                .toList();
        if (moved.isEmpty()) {
            boolean identical = experiments.values().stream().allMatch(each -> each.perturbation() == 0);
            return identical ? "The two matrices are identical, so no score moved." : "No score moved.";
        }
        String most = "No score moved by more than "
                + Numbers.atMost(moved.stream()
                        .mapToDouble(Sensitivity::largestChange)
                        .max()
                        .orElseThrow());
        List<Sensitivity> real =
                moved.stream().filter(each -> !each.isOnlyRounding()).toList();
        if (real.isEmpty()) {
            return most + ", which is only rounding.";
        }
        List<String> rounded = experiments.entrySet().stream()
                .filter(each -> each.getValue().isOnlyRounding())
                .map(Map.Entry::getKey)
                .toList();
        return most
                + (rounded.isEmpty()
                        ? ", and all"
                        : ". In " + Words.quoted(rounded) + " the change is only rounding. Elsewhere all")
                + " stayed within the bounds that the principal angles give"
                + (real.stream().anyMatch(Sensitivity::passesBounds) ? ", but for rounding." : ".");
    }

    /** There are two tables, because one with all the columns would not fit a phone. */
    private static void tables(Page page, Map<String, Sensitivity> experiments) {
        Table changes = new Table("lrrr", "Comparison", "Sine of the largest angle", "Largest change", "Its bound");
        Table matrices = new Table("lrrr", "Comparison", "Rows × rank", "κ(A)", "‖B − A‖ / ‖A‖");
        experiments.forEach((name, each) -> {
            changes.row(
                    name,
                    Numbers.of(each.angles().largestSine()),
                    Numbers.of(each.largestChange()) + (each.isOnlyRounding() ? " (rounding)" : ""),
                    Numbers.atMost(each.largestChangeBound()));
            matrices.row(
                    name,
                    Numbers.count(each.rows()) + " × " + Numbers.count(each.rank()),
                    Numbers.of(each.conditionNumber()),
                    Numbers.of(each.perturbation()));
        });
        page.table(changes).table(matrices);
        page.note(
                "Scores are computed in double precision, so a relative change near 1e-16 κ(A) is rounding, and may pass a bound. A value of exactly zero is drawn at 0, below the logarithmic part of its axis.");
    }

    private Plot absolute() {
        return plot("Absolute change", "|ℓ(B) − ℓ(A)|", comparison::change, "bound by angles", comparison::changeBound);
    }

    private Plot relative() {
        return plot(
                "Relative change",
                "|ℓ(B) − ℓ(A)| / ℓ(A)",
                comparison::relativeChange,
                "first-order bound",
                comparison::firstOrderBound);
    }

    private Plot plot(
            String title, String label, IntToDoubleFunction measured, String boundName, IntToDoubleFunction bound) {
        int m = rising.length;
        double[] x = IntStream.range(0, m)
                .mapToDouble(k -> byRow ? k + 1 : comparison.before(rising[k]))
                .toArray();
        double[] changes = Arrays.stream(rising).mapToDouble(measured).toArray();
        double[] bounds = Arrays.stream(rising).mapToDouble(bound).toArray();
        int stride = Math.max(1, m / CURVE_POINTS);
        int[] corners = IntStream.range(0, m)
                .filter(k -> k % stride == 0
                        || k == m - 1
                        || x[k] > 1.02 * x[k - 1]
                        || x[k + 1] > 1.02 * x[k]
                        || Math.abs(bounds[k + 1] - bounds[k - 1]) > 0.1 * bounds[k])
                .toArray();
        Scale across =
                byRow ? Scale.linear("Row, in rising order of score").ofCounts() : Scale.log("Leverage score ℓ(A)");
        return new Plot(title, across, Scale.log(label).withZero())
                .dots("measured", Ink.faded(Ink.BLUE, 0.55), x, changes)
                .line(boundName, pens.of(boundName), Plot.pick(x, corners), Plot.pick(bounds, corners));
    }

    private static Plot angles(Map<String, Sensitivity> experiments, Pens pens) {
        Plot plot = new Plot(
                "Principal angles",
                Scale.linear("Index").ofCounts(),
                Scale.log("Angle (radians)").withZero());
        for (Map.Entry<String, Sensitivity> experiment : experiments.entrySet()) {
            double[] radians = experiment.getValue().angles().radians();
            double[] indices =
                    IntStream.rangeClosed(1, radians.length).asDoubleStream().toArray();
            plot.markedLine(experiment.getKey(), pens.of(experiment), indices, radians);
        }
        return plot;
    }
}
