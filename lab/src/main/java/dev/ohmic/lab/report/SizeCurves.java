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
import dev.ohmic.sparsify.ResultSummary;
import dev.ohmic.sparsify.SamplingMethod;
import dev.ohmic.sparsify.Sparsification;
import dev.ohmic.sparsify.Sparsifier;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/** Distortion against size, for the default method and a textbook one. For a backbone it is the condition number. */
final class SizeCurves {
    private static final int SIZES = 4;

    /** A graph with more edges gets only half and twice the size kept, so that one search measures all its samples. */
    private static final int MANY_EDGES = 200_000;

    private final boolean backbone;
    private final List<SamplingMethod> methods;
    private final Plot plot;
    private final WeightedGraph original;
    private final long seed;
    private final Execution execution;
    private final int[] sizes;
    private final String caveat;
    private boolean someSplit;

    SizeCurves(Original whole, Sparsification result, ResultSummary summary, long seed, Execution execution) {
        PreparedGraph prepared = whole.standIn();
        caveat = whole.caveat("The curves are drawn from the stand-in and measured against it, so they run low.")
                + (summary.verified() && summary.grade().hasOriginalWeights()
                        ? " The curves have new weights, unlike this result."
                        : "");
        original = prepared.graph();
        this.seed = Seeds.derive(seed, "sizes");
        this.execution = execution.progress((stage, done, total) -> {});
        backbone = summary.verified() && summary.grade().leadsWithCondition();
        // Independent draws would split a graph at a backbone's size.
        methods = List.of(backbone ? SamplingMethod.STRETCH : SamplingMethod.INDEPENDENT, SamplingMethod.BALANCED);
        String quantity = backbone ? "Condition number" : "Distortion";
        plot = new Plot(
                quantity + " against size",
                Scale.log(result.directed() ? "Arcs kept" : "Edges kept").ofCounts(),
                Scale.log(quantity));
        sizes = sizesAround(result.graph().edgeCount());
        if (sizes.length == 0) {
            return;
        }
        addCurves(draw(prepared, execution));
        if (!backbone) {
            double[] places = Arrays.stream(sizes).asDoubleStream().toArray();
            plot.line(
                    "limit 2/√d",
                    Pen.REFERENCE,
                    places,
                    Arrays.stream(places)
                            .map(size -> 2 / Math.sqrt(2 * size / original.vertexCount()))
                            .toArray());
        }
        if (result.verified() && result.unchangedBecause().isEmpty()) {
            double own =
                    backbone ? result.conditionNumber() : result.distortion().value();
            plot.dots("this sparsifier", Ink.TEXT, new double[] {result.graph().edgeCount()}, new double[] {own});
        }
    }

    private void addCurves(List<Sparsification> samples) {
        double[] kept =
                samples.stream().mapToDouble(Sparsification::keptEdgeCount).toArray();
        double[] values = backbone
                ? samples.stream().mapToDouble(Sparsification::conditionNumber).toArray()
                : measure(samples.stream().map(Sparsification::graph).toList());
        for (int at = 0; at < values.length; at++) {
            if (samples.get(at).extraComponents() > 0) {
                someSplit = true;
                values[at] = Math.max(1, values[at]);
            }
        }
        List<String> names = backbone
                ? List.of("a tree and draws by stretch", "chosen edges")
                : List.of("textbook sampling", "balanced, before reweighting");
        for (int k = 0; k < methods.size(); k++) {
            // A textbook sample's size is only an expectation, so near sizes can change places.
            int[] rising = IntStream.range(k * sizes.length, (k + 1) * sizes.length)
                    .boxed()
                    .sorted(Comparator.comparingDouble(at -> kept[at]))
                    .mapToInt(Integer::intValue)
                    .toArray();
            plot.markedLine(
                    names.get(k),
                    Pen.solid(k == 0 ? Ink.RED : Ink.BLUE),
                    Plot.pick(kept, rising),
                    Plot.pick(values, rising));
        }
    }

    /** Sizes in geometric steps around the size kept. For a backbone the steps are in the edges beyond a spanning forest. */
    private int[] sizesAround(int kept) {
        int forest = original.vertexCount() - original.components().count();
        int base = backbone ? forest : 0;
        double least = Math.ceil(backbone ? 0.02 * forest : 1.2 * forest);
        double most = Math.floor(0.9 * (original.edgeCount() - base));
        if (least >= most) {
            return new int[0];
        }
        int count = isLarge() ? QuickMeter.MOST_TOGETHER / methods.size() : SIZES;
        double span = isLarge() ? 4 : 1 << (SIZES - 1);
        double from = Math.max(least, Math.min((kept - base) / 2.0, most / span));
        double to = Math.min(most, span * from);
        return IntStream.range(0, count)
                .map(k -> base + (int) Math.round(from * StrictMath.pow(to / from, k / (count - 1.0))))
                .distinct()
                .toArray();
    }

    private boolean isLarge() {
        return original.edgeCount() > MANY_EDGES;
    }

    /** Draws a sample of each size by the first method, and then by the second. */
    private List<Sparsification> draw(PreparedGraph prepared, Execution listener) {
        List<Sparsification> samples = new ArrayList<>();
        for (SamplingMethod method : methods) {
            for (int at = 0; at < sizes.length; at++) {
                listener.report("trying other sizes", samples.size(), (long) methods.size() * sizes.length);
                samples.add(Sparsifier.edges(sizes[at])
                        .method(method)
                        .verify(backbone)
                        .seed(Seeds.derive(seed, at))
                        .execution(execution)
                        .sparsify(prepared));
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
        if (backbone) {
            page.figure(
                    "distortion by size",
                    plot,
                    "One measured sample at each size. The textbook method keeps a low-stretch tree, and draws other edges by their stretch."
                            + caveat);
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
