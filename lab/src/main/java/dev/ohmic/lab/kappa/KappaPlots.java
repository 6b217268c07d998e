package dev.ohmic.lab.kappa;

import dev.ohmic.lab.internal.page.Page;
import dev.ohmic.lab.internal.plot.Ink;
import dev.ohmic.lab.internal.plot.Pen;
import dev.ohmic.lab.internal.plot.Pens;
import dev.ohmic.lab.internal.plot.Plot;
import dev.ohmic.lab.internal.plot.Scale;
import dev.ohmic.lab.internal.text.Numbers;
import dev.ohmic.leverage.bound.SampleBound;
import dev.ohmic.leverage.bound.ScoreProfile;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** The figures of a {@link KappaResult}. */
final class KappaPlots {
    /** The normal quantile of a two-sided 95% interval. */
    private static final double Z = 1.959964;

    private static final int CURVE_POINTS = 160;

    private final KappaResult result;
    private final ScoreProfile profile;
    private final boolean overRows;
    private final Pens pens = new Pens();

    KappaPlots(KappaResult result) {
        this.result = result;
        this.profile = result.samplers().get(0).trials().get(0).profile();
        this.overRows = result.variable == Sweep.Variable.ROWS_SAMPLED;
    }

    void write(Page page) {
        page.section("Condition number and loss of rank");
        for (SamplerResult sampler : result.samplers()) {
            page.figure(
                    "kappa " + sampler.name(),
                    kappas(sampler),
                    "κ(SQ) of each sample of full rank, with the bounds for this sampler where they are informative."
                            + leftOut(sampler));
            page.figure(
                    "rank " + sampler.name(),
                    rankLosses(sampler),
                    "The share of the samples that lost rank, with Wilson's 95% interval.");
        }
        if (overRows) {
            page.section("The matrix")
                    .figure("scores", scores(), "The leverage scores, largest first. The largest is the coherence μ.");
            page.figure(
                    "medians",
                    medians(),
                    "The median κ(SQ) of each sampler, where more than half of the samples had full rank.");
        }
    }

    /** The points of the sweep, and the one at a tenth of the rows if it lies among them. */
    private static List<Trials> plotted(SamplerResult sampler) {
        double from = sampler.trials().get(0).value();
        double to = sampler.last().value();
        return sampler.everyPoint().stream()
                .filter(point -> point.value() >= from && point.value() <= to)
                .toList();
    }

    private static boolean isInformative(SamplerResult sampler, SampleBound bound) {
        return plotted(sampler).stream().anyMatch(point -> Double.isFinite(point.promisedKappa(bound)));
    }

    private double place(Trials point) {
        return result.variable == Sweep.Variable.COLUMNS
                ? point.value() / point.profile().rows()
                : point.value();
    }

    private static double[] along(SamplerResult sampler, ToDoubleFunction<Trials> value) {
        return plotted(sampler).stream().mapToDouble(value).toArray();
    }

    private Scale across(List<SamplerResult> samplers) {
        DoubleSummaryStatistics places = samplers.stream()
                .flatMapToDouble(sampler -> Arrays.stream(along(sampler, this::place)))
                .summaryStatistics();
        String label = switch (result.variable) {
            case ROWS_SAMPLED -> sizeLabel(samplers);
            case COHERENCE -> "Coherence, μ";
            case COLUMNS -> "Columns over rows, n/m";
        };
        Scale scale = Scale.log(label).from(places.getMin()).to(places.getMax());
        return overRows ? scale.ofCounts() : scale;
    }

    private static String sizeLabel(List<SamplerResult> samplers) {
        long drawing = samplers.stream()
                .filter(sampler -> sampler.repeatsAt(sampler.last().value()))
                .count();
        return drawing == 0
                ? "Rows sampled, c"
                : drawing == samplers.size() ? "Draws with repeats, c" : "Rows, or draws with repeats, c";
    }

    /** Marks the number of rows by an upright line, if the draws go past it. */
    private Plot withRowsMarked(Plot plot, List<SamplerResult> samplers, double bottom, double top) {
        int m = profile.rows();
        if (!overRows
                || samplers.stream().allMatch(sampler -> sampler.last().value() <= m)
                || samplers.stream().allMatch(sampler -> sampler.trials().get(0).value() > m)) {
            return plot;
        }
        return plot.line("number of rows m = " + m, Pen.REFERENCE, new double[] {m, m}, new double[] {bottom, top});
    }

    /** One range for all samplers, so that their plots can be compared. */
    private double topKappa() {
        double worst = result.samplers().stream()
                .flatMap(sampler -> plotted(sampler).stream())
                .flatMapToDouble(point -> Arrays.stream(point.kappas()))
                .filter(Double::isFinite)
                .max()
                .orElse(1);
        return Math.max(result.targetKappa, Math.min(worst, highestKappa()));
    }

    private double highestKappa() {
        return 100 * result.targetKappa;
    }

    private String leftOut(SamplerResult sampler) {
        long above = plotted(sampler).stream()
                .flatMapToDouble(point -> Arrays.stream(point.kappas()))
                .filter(kappa -> Double.isFinite(kappa) && kappa > highestKappa())
                .count();
        String silent = sampler.bounds().stream()
                .filter(bound -> !isInformative(sampler, bound))
                .map(SampleBound::label)
                .collect(Collectors.joining("; "));
        long lost = plotted(sampler).stream().mapToLong(Trials::rankLosses).sum();
        boolean stops = overRows && sampler.last().sampleSize() == sampler.largestSample();
        return (stops
                        ? " This sampler takes no row twice, so its sizes end at the " + Numbers.count(profile.rows())
                                + " that there are."
                        : "")
                + (lost == 0
                        ? ""
                        : " No dot is drawn for the " + Numbers.count(lost, "sample", "samples") + " that lost rank.")
                + (silent.isEmpty() ? "" : " Informative nowhere in this range: " + silent + ".")
                + (above == 0 ? "" : " Off the top of the plot: " + Numbers.count(above, "sample.", "samples."));
    }

    private Plot kappas(SamplerResult sampler) {
        double[] x = plotted(sampler).stream()
                .flatMapToDouble(
                        point -> DoubleStream.generate(() -> place(point)).limit(point.runs()))
                .toArray();
        double[] y = plotted(sampler).stream()
                .flatMapToDouble(point -> Arrays.stream(point.kappas()))
                .toArray();
        Plot plot = new Plot(
                        sampler.name() + ": condition number",
                        across(List.of(sampler)),
                        Scale.log("κ(SQ)").from(1).to(topKappa()))
                .dots("measured", Ink.faded(Ink.BLUE, 0.45), x, y);
        for (SampleBound bound : sampler.bounds()) {
            if (!isInformative(sampler, bound)) {
                continue;
            }
            if (overRows) {
                double[] sizes = sizesUnder(sampler, bound);
                plot.line(
                        bound.label(),
                        pens.of(bound),
                        sizes,
                        Arrays.stream(sizes)
                                .map(size -> bound.conditionNumber(profile, (long) size, result.failureProbability))
                                .toArray());
            } else {
                plot.line(
                        bound.label(),
                        pens.of(bound),
                        along(sampler, this::place),
                        along(sampler, point -> point.promisedKappa(bound)));
            }
        }
        return withRowsMarked(plot, List.of(sampler), 1, topKappa());
    }

    /** The sizes at which a bound's curve is computed. They are densest where it becomes informative, as it falls steeply there. */
    private double[] sizesUnder(SamplerResult sampler, SampleBound bound) {
        double from = Math.max(
                sampler.trials().get(0).value(), sampler.informativeLimit(bound).orElse(0));
        double to = sampler.last().value();
        return IntStream.rangeClosed(0, CURVE_POINTS)
                .mapToDouble(k -> Math.rint(from * Math.pow(to / from, Math.pow((double) k / CURVE_POINTS, 2))))
                .distinct()
                .toArray();
    }

    private Plot rankLosses(SamplerResult sampler) {
        double[] x = along(sampler, this::place);
        Plot plot = new Plot(
                        sampler.name() + ": loss of rank",
                        across(List.of(sampler)),
                        Scale.linear("Samples that lost rank (%)").from(0).to(100))
                .band(
                        "95% interval",
                        Ink.faded(Ink.BLUE, 0.16),
                        x,
                        along(sampler, point -> 100 * wilson(point.rankLosses(), point.runs(), -Z)),
                        along(sampler, point -> 100 * wilson(point.rankLosses(), point.runs(), Z)))
                .markedLine(
                        "measured",
                        Pen.solid(Ink.BLUE),
                        x,
                        along(sampler, point -> 100.0 * point.rankLosses() / point.runs()));
        return withRowsMarked(plot, List.of(sampler), 0, 100);
    }

    private static double wilson(int hits, int runs, double z) {
        double end =
                (hits + z * z / 2 + z * Math.sqrt((double) hits * (runs - hits) / runs + z * z / 4)) / (runs + z * z);
        return Math.max(0, Math.min(1, end));
    }

    private Plot scores() {
        double[] rising = Arrays.stream(result.scores).sorted().toArray();
        int m = rising.length;
        double[] ranks = IntStream.rangeClosed(0, 4 * CURVE_POINTS)
                .mapToDouble(k -> Math.rint(Math.pow(m, k / (4.0 * CURVE_POINTS))))
                .distinct()
                .toArray();
        double mean = (double) profile.rank() / m;
        return new Plot(
                        "Leverage scores",
                        Scale.log("Row, in order of score").ofCounts(),
                        Scale.linear("Leverage").from(0))
                .line(
                        "score",
                        Pen.solid(Ink.BLUE),
                        ranks,
                        Arrays.stream(ranks).map(rank -> rising[m - (int) rank]).toArray())
                .line("mean, n/m", Pen.REFERENCE, new double[] {1, m}, new double[] {mean, mean});
    }

    private Plot medians() {
        Plot plot = new Plot(
                "The samplers compared",
                across(result.samplers()),
                Scale.log("Median κ(SQ)").from(1));
        for (SamplerResult sampler : result.samplers()) {
            plot.line(
                    sampler.name(), pens.of(sampler), along(sampler, this::place), along(sampler, Trials::medianKappa));
        }
        double top = result.samplers().stream()
                .flatMapToDouble(sampler -> Arrays.stream(along(sampler, Trials::medianKappa)))
                .filter(Double::isFinite)
                .reduce(2, Math::max);
        return withRowsMarked(plot, result.samplers(), 1, top);
    }
}
