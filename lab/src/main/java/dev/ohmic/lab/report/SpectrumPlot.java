package dev.ohmic.lab.report;

import dev.ohmic.graph.WeightedGraph;
import dev.ohmic.graph.run.AccuracyException;
import dev.ohmic.graph.run.Execution;
import dev.ohmic.lab.internal.page.Page;
import dev.ohmic.lab.internal.pencil.DensePencil;
import dev.ohmic.lab.internal.pencil.Quadrature;
import dev.ohmic.lab.internal.plot.Ink;
import dev.ohmic.lab.internal.plot.Pen;
import dev.ohmic.lab.internal.plot.Plot;
import dev.ohmic.lab.internal.plot.Scale;
import dev.ohmic.lab.internal.text.Numbers;
import dev.ohmic.sparsify.ResultSummary;
import dev.ohmic.sparsify.Sparsification;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** The eigenvalues of the pencil, in order, in front of a {@link SpectrumBand}. */
final class SpectrumPlot {
    private static final int STEPS = 100;
    private static final double[] WHOLE = {0, 100};

    private final Plot plot;
    private final List<String> caption = new ArrayList<>();

    SpectrumPlot(Original whole, Sparsification result, ResultSummary summary, long seed, Execution execution) {
        WeightedGraph original = whole.standIn().graph();
        // A linear axis would press the small eigenvalues, which decide the condition number, against zero.
        boolean byRatio = summary.verified() && summary.grade().leadsWithCondition();
        plot = new Plot(
                "Eigenvalues of the pencil",
                Scale.linear("Eigenvalues in order (%)").from(0).to(100),
                byRatio ? Scale.log("Eigenvalue λ").withZero() : Scale.linear("Eigenvalue λ"));
        caption.add(
                "Each λ is the ratio of the sparsifier's energy to the original's, along one direction; 1 is perfect.");
        Optional<SpectrumBand> band = summary.verified() ? SpectrumBand.of(summary.grade()) : Optional.empty();
        band.ifPresent(present -> {
            present.addTo(plot);
            caption.add(present.meaning());
        });
        if (!whole.isSampled() && original.vertexCount() <= DensePencil.LIMIT) {
            double[] values = new DensePencil(original).eigenvalues(result.graph());
            plot.dots("eigenvalue", Ink.BLUE, percents(values.length), values);
            long outside = band.filter(present -> summary.grade().epsilon().isPresent())
                    .map(present -> Arrays.stream(values)
                            .filter(value -> !present.holds(value))
                            .count())
                    .orElse(0L);
            caption.add("All are shown, exactly"
                    + (outside == 0 ? "." : ", and " + Numbers.count(outside, "lies", "lie") + " outside the band."));
        } else if (result.unchangedBecause().isPresent()) {
            plot.line("eigenvalues", Pen.solid(Ink.BLUE), WHOLE, new double[] {1, 1});
            caption.add("All are 1.");
        } else {
            estimate(original, result, seed, execution);
            if (whole.isSampled()) {
                caption.add("The curve is against the stand-in, whose own error widens it.");
            }
        }
        if (result.extraComponents() > 0) {
            caption.add(Numbers.count(result.extraComponents(), "eigenvalue is", "eigenvalues are")
                    + " 0, one for each extra component.");
        }
    }

    /** The middles of this many equal parts of 100. */
    private static double[] percents(int count) {
        return IntStream.range(0, count)
                .mapToDouble(k -> 100 * (k + 0.5) / count)
                .toArray();
    }

    private void estimate(WeightedGraph original, Sparsification result, long seed, Execution execution) {
        try {
            Quadrature quadrature = new Quadrature(original, result.graph(), seed, execution);
            double[] percents = percents(STEPS);
            plot.line(
                    "estimated spectrum",
                    Pen.solid(Ink.BLUE),
                    percents,
                    Arrays.stream(percents)
                            .map(percent -> quadrature.quantile(percent / 100))
                            .toArray());
            caption.add("The curve is estimated by Lanczos quadrature.");
        } catch (AccuracyException beyondDoubles) {
            caption.add("There is no curve, because " + beyondDoubles.getMessage() + ".");
        }
        if (result.verified()) {
            plot.dots("measured extremes", Ink.RED, WHOLE, new double[] {
                result.distortion().lambdaMin(), result.distortion().lambdaMax()
            });
        }
    }

    void write(Page page) {
        page.section("How close it is").figure("eigenvalues", plot, String.join(" ", caption));
    }
}
