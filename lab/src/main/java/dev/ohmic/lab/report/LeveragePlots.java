package dev.ohmic.lab.report;

import dev.ohmic.graph.WeightedGraph;
import dev.ohmic.graph.run.Execution;
import dev.ohmic.lab.internal.page.Page;
import dev.ohmic.lab.internal.plot.Ink;
import dev.ohmic.lab.internal.plot.Pen;
import dev.ohmic.lab.internal.plot.Plot;
import dev.ohmic.lab.internal.plot.Scale;
import dev.ohmic.solvers.internal.forest.Bridges;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/** How leverage is spread over the edges, how it decided what was kept, and the edges that have most. */
final class LeveragePlots {
    private static final int MOST_BINS = 32;

    /** The first bin also takes all that is smaller than this. */
    private static final double LEAST = 1e-12;

    /** Leverages that are all alike get one narrow bar, which reaches this factor to either side of their value. */
    private static final double LONE_BAR = 1.025;

    private final String accuracy;
    private final String caveat;
    private final Scale across;
    private final double[] limits;
    private final double[] all;
    private final double[] kept;

    /** The mean leverage in each bin, and the middle of a bin that is empty. */
    private final double[] means;

    private final CriticalEdges critical;

    LeveragePlots(Original whole, WeightedGraph sparse, IntFunction<String> labels, Execution execution) {
        WeightedGraph original = whole.edges();
        accuracy = whole.isSampled()
                ? " These are estimated in the stand-in, and the table lists only its edges and those that were kept."
                : whole.hasExactLeverages()
                        ? ""
                        : " These are the estimates that sampling uses, and only bridges are exact.";
        caveat = whole.caveat("The edges that were dropped are counted from the stand-in.");
        double[] leverages = whole.leverages(execution);
        DoubleSummaryStatistics range = Arrays.stream(leverages).summaryStatistics();
        // A bridge has leverage 1 even among estimates, so most dense graphs need no search for one.
        int[] bridges = range.getMax() < 1 - 1e-9 ? new int[0] : bridges(original, execution);
        critical = new CriticalEdges(original, sparse, leverages, bridges, whole.edgeCount(), labels);

        double least = Math.max(LEAST, range.getMin());
        double most = Math.max(LEAST, range.getMax());
        double low = Math.min(least, most / 3);
        double high = Math.min(1, Math.max(most, 3 * least));
        across = Scale.log("Leverage").from(low).to(high);
        int bins = Math.min(MOST_BINS, 4 + (int) Math.sqrt(original.edgeCount()) / 2);
        limits = most < LONE_BAR * least
                ? new double[] {most / LONE_BAR, least * LONE_BAR}
                : IntStream.rangeClosed(0, bins)
                        .mapToDouble(k -> low * StrictMath.pow(high / low, (double) k / bins))
                        .toArray();
        all = new double[limits.length - 1];
        kept = new double[all.length];
        means = new double[all.length];
        for (int edge = 0; edge < leverages.length; edge++) {
            int bin = binOf(leverages[edge]);
            double multiplicity = whole.multiplicity(edge);
            all[bin] += multiplicity;
            means[bin] += (Math.max(LEAST, leverages[edge]) - means[bin]) * multiplicity / all[bin];
        }
        Arrays.setAll(all, bin -> Math.rint(all[bin]));
        Arrays.setAll(means, bin -> all[bin] > 0 ? means[bin] : Math.sqrt(limits[bin] * limits[bin + 1]));
        for (int edge = 0; edge < sparse.edgeCount(); edge++) {
            kept[binOf(leverages[original.edgeBetween(sparse.source(edge), sparse.target(edge))])]++;
        }
    }

    static int[] bridges(WeightedGraph graph, Execution execution) {
        return new Bridges(graph, execution).edges();
    }

    private int binOf(double leverage) {
        // Equal leverages that differ by rounding must not straddle a limit.
        int found = Arrays.binarySearch(limits, 1, limits.length - 1, leverage * (1 + 1e-9));
        return found < 0 ? -found - 2 : found;
    }

    void write(Page page) {
        page.section("Which edges matter");
        page.text(
                "An edge's leverage is its weight times its effective resistance: the share of a current between its ends that it carries itself. An edge near 1 has no substitute."
                        + accuracy);
        page.figure(
                "leverages",
                new Plot(
                                "Leverage distribution",
                                across,
                                Scale.log("Edges").ofCounts().from(Plot.FLOOR_OF_BARS))
                        .bars("before", Ink.faded(Ink.GREY, 0.35), limits, means, all)
                        .bars("kept", Ink.faded(Ink.BLUE, 0.85), limits, means, kept),
                "The number of edges at each leverage, and how many of them were kept." + caveat);
        int[] filled =
                IntStream.range(0, all.length).filter(bin -> all[bin] > 0).toArray();
        double[] shares = Arrays.stream(filled)
                .mapToDouble(bin -> 100 * kept[bin] / all[bin])
                .toArray();
        page.figure(
                "share kept",
                new Plot(
                                "Edges kept, by leverage",
                                across,
                                Scale.linear("Edges kept (%)").from(0).to(100))
                        .markedLine("kept", Pen.solid(Ink.BLUE), Plot.pick(means, filled), shares),
                "The share of each of those bins that was kept, at the mean leverage of its edges." + caveat);
        critical.write(page);
    }
}
