package dev.ohmic.lab.report;

import dev.ohmic.graph.WeightedGraph;
import dev.ohmic.graph.run.Execution;
import dev.ohmic.graph.run.Seeds;
import dev.ohmic.lab.internal.page.Page;
import dev.ohmic.lab.internal.pencil.DensePencil;
import dev.ohmic.lab.internal.pencil.QuickMeter;
import dev.ohmic.lab.internal.plot.Ink;
import dev.ohmic.lab.internal.plot.Pen;
import dev.ohmic.lab.internal.plot.Plot;
import dev.ohmic.lab.internal.plot.Scale;
import dev.ohmic.solvers.internal.meter.Interval;
import dev.ohmic.sparsify.PreparedGraph;
import dev.ohmic.sparsify.SamplingMethod;
import dev.ohmic.sparsify.Sparsification;
import dev.ohmic.sparsify.Sparsifier;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** Distortion against size, for balanced and textbook sampling from one set of leverages. */
final class SizeCurves {
    private static final List<SamplingMethod> METHODS = List.of(SamplingMethod.INDEPENDENT, SamplingMethod.BALANCED);
    private static final int SIZES = 4;

    /** A graph with more edges gets only half and twice the size kept, so that one search measures all its samples. */
    private static final int MANY_EDGES = 200_000;

    private final Plot plot =
            new Plot("Distortion against size", Scale.log("Edges kept").ofCounts(), Scale.log("Distortion"));
    private final WeightedGraph original;
    private final long seed;
    private final Execution execution;
    private final int[] sizes;
    private final String caveat;
    private boolean someSplit;

    SizeCurves(Original whole, Sparsification result, long seed, Execution execution) {
        PreparedGraph prepared = whole.standIn();
        caveat = whole.caveat("The curves are drawn from the stand-in and measured against it, so they run low.");
        original = prepared.graph();
        this.seed = Seeds.derive(seed, "sizes");
        this.execution = execution.progress((stage, done, total) -> {});
        sizes = sizesAround(result.graph().edgeCount());
        if (sizes.length == 0) {
            return;
        }
        List<WeightedGraph> samples = draw(prepared, execution);
        double[] kept = samples.stream().mapToDouble(WeightedGraph::edgeCount).toArray();
        double[] distortions = measure(samples);
        for (int at = 0; at < distortions.length; at++) {
            if (samples.get(at).components().count() > original.components().count()) {
                someSplit = true;
                distortions[at] = Math.max(1, distortions[at]);
            }
        }
        for (int k = 0; k < METHODS.size(); k++) {
            plot.markedLine(
                    k == 0 ? "textbook sampling" : "balanced, before reweighting",
                    Pen.solid(k == 0 ? Ink.RED : Ink.BLUE),
                    Arrays.copyOfRange(kept, k * sizes.length, (k + 1) * sizes.length),
                    Arrays.copyOfRange(distortions, k * sizes.length, (k + 1) * sizes.length));
        }
        double[] places = Arrays.stream(sizes).asDoubleStream().toArray();
        plot.line(
                "limit 2/√d",
                Pen.REFERENCE,
                places,
                Arrays.stream(places)
                        .map(size -> 2 / Math.sqrt(2 * size / original.vertexCount()))
                        .toArray());
        if (result.verified() && result.unchangedBecause().isEmpty()) {
            plot.dots("this sparsifier", Ink.TEXT, new double[] {result.graph().edgeCount()}, new double[] {
                result.distortion().value()
            });
        }
    }

    /** Sizes in geometric steps around the size kept, all between a spanning forest and the whole graph. */
    private int[] sizesAround(int kept) {
        double least =
                Math.ceil(1.2 * (original.vertexCount() - original.components().count()));
        double most = Math.floor(0.9 * original.edgeCount());
        if (least >= most) {
            return new int[0];
        }
        int count = isLarge() ? QuickMeter.MOST_TOGETHER / METHODS.size() : SIZES;
        double span = isLarge() ? 4 : 1 << (SIZES - 1);
        double from = Math.max(least, Math.min(kept / 2.0, most / span));
        double to = Math.min(most, span * from);
        return IntStream.range(0, count)
                .map(k -> (int) Math.round(from * StrictMath.pow(to / from, k / (count - 1.0))))
                .distinct()
                .toArray();
    }

    private boolean isLarge() {
        return original.edgeCount() > MANY_EDGES;
    }

    /** Draws a sample of each size by the first method, and then by the second. */
    private List<WeightedGraph> draw(PreparedGraph prepared, Execution listener) {
        List<WeightedGraph> samples = new ArrayList<>();
        for (SamplingMethod method : METHODS) {
            for (int at = 0; at < sizes.length; at++) {
                listener.report("trying other sizes", samples.size(), (long) METHODS.size() * sizes.length);
                samples.add(Sparsifier.edges(sizes[at])
                        .method(method)
                        .verify(false)
                        .seed(Seeds.derive(seed, at))
                        .execution(execution)
                        .sparsify(prepared)
                        .graph());
            }
        }
        return samples;
    }

    private double[] measure(List<WeightedGraph> samples) {
        if (original.vertexCount() <= DensePencil.LIMIT) {
            return samples.stream()
                    .map(new DensePencil(original)::eigenvalues)
                    .mapToDouble(values -> new Interval(values[0], values[values.length - 1]).distortion())
                    .toArray();
        }
        QuickMeter quick = new QuickMeter(original, seed, execution);
        return isLarge()
                ? quick.distortions(samples)
                : samples.stream()
                        .mapToDouble(sample -> quick.distortions(List.of(sample))[0])
                        .toArray();
    }

    void write(Page page) {
        if (sizes.length == 0) {
            page.note("The graph is so near a forest that there are no other sizes to compare.");
            return;
        }
        String how = original.vertexCount() <= DensePencil.LIMIT
                ? "One sample at each size."
                : "One sample at each size, measured quickly, which can understate it a little.";
        page.figure(
                "distortion by size",
                plot,
                how + " Textbook sampling keeps each edge independently, by leverage"
                        + (someSplit ? ", and scores 1 or more where it splits a component" : "")
                        + ". The limit is that of a large clique at average degree d; a graph with structure can go below it."
                        + caveat);
    }
}
