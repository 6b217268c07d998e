package dev.ohmic.lab.report;

import dev.ohmic.graph.WeightedGraph;
import dev.ohmic.lab.internal.page.Page;
import dev.ohmic.lab.internal.plot.Ink;
import dev.ohmic.lab.internal.plot.Pen;
import dev.ohmic.lab.internal.plot.Plot;
import dev.ohmic.lab.internal.plot.Scale;
import dev.ohmic.lab.internal.text.Numbers;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.stream.IntStream;

/** Each vertex's neighbours and weighted degree, before and after. */
final class DegreePlots {
    private final Plot neighbours;
    private final Plot weighted;
    private final long isolated;
    private final boolean arcs;

    DegreePlots(Original original, WeightedGraph sparse, boolean arcs) {
        this.arcs = arcs;
        int[] joined = IntStream.range(0, sparse.vertexCount())
                .filter(vertex -> original.degree(vertex) > 0)
                .toArray();
        double[] before = Plot.pick(original.neighbourCounts(), joined);
        double[] after = Plot.pick(neighbours(sparse), joined);
        isolated = Arrays.stream(after).filter(count -> count == 0).count();
        double[] range = rangeOf(before);
        double mostAfter = Arrays.stream(after).max().orElseThrow();
        neighbours = new Plot(
                        "Neighbours",
                        Scale.log("Neighbours before").ofCounts(),
                        Scale.log("Neighbours after").ofCounts().withZero())
                .dots("vertex", Ink.faded(Ink.BLUE, 0.45), before, after);
        // A diagonal far above every dot would only squeeze them.
        if (range[0] <= mostAfter) {
            double[] diagonal = {range[0], Math.min(range[1], 2 * mostAfter)};
            neighbours.line("all kept", Pen.REFERENCE, diagonal, diagonal);
        }
        double[] degrees = Arrays.stream(joined).mapToDouble(original::degree).toArray();
        double[] ratios = Arrays.stream(joined)
                .mapToDouble(vertex -> sparse.degree(vertex) / original.degree(vertex))
                .toArray();
        double reach = Math.max(
                0.1,
                Arrays.stream(ratios).map(ratio -> Math.abs(ratio - 1)).max().orElseThrow());
        weighted = new Plot(
                        "Weighted degree",
                        Scale.log("Weighted degree before"),
                        Scale.linear("After, over before")
                                .from(Math.max(0, 1 - reach))
                                .to(1 + reach))
                .dots("vertex", Ink.faded(Ink.BLUE, 0.45), degrees, ratios)
                .line("unchanged", Pen.REFERENCE, rangeOf(degrees), new double[] {1, 1});
    }

    /** The least and the greatest value, moved apart if they are equal so that a line between them can be seen. */
    private static double[] rangeOf(double[] values) {
        DoubleSummaryStatistics range = Arrays.stream(values).summaryStatistics();
        double spread = range.getMax() > 1.001 * range.getMin() ? 1 : 1.25;
        return new double[] {range.getMin() / spread, range.getMax() * spread};
    }

    static double[] neighbours(WeightedGraph graph) {
        double[] counts = new double[graph.vertexCount()];
        for (int edge = 0; edge < graph.edgeCount(); edge++) {
            counts[graph.source(edge)]++;
            counts[graph.target(edge)]++;
        }
        return counts;
    }

    void write(Page page) {
        page.section("Degrees before and after");
        page.figure(
                "neighbours",
                neighbours,
                (arcs
                                ? "The number of arcs out of each vertex, and of those into it."
                                : "The number of edges at each vertex.")
                        + (isolated == 0
                                ? ""
                                : " " + Numbers.count(isolated, "vertex is", "vertices are")
                                        + " left with none, at 0."));
        page.figure(
                "weighted degrees",
                weighted,
                arcs
                        ? "Each vertex's outflow and inflow, which move by no more than the distortion."
                        : "The total weight at each vertex. It is a cut, so it moves by no more than the distortion.");
    }
}
