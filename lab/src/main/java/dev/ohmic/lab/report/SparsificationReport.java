package dev.ohmic.lab.report;

import dev.ohmic.graph.WeightedGraph;
import dev.ohmic.graph.run.Execution;
import dev.ohmic.graph.run.Seeds;
import dev.ohmic.lab.Report;
import dev.ohmic.lab.Style;
import dev.ohmic.lab.internal.layout.BeforeAndAfter;
import dev.ohmic.lab.internal.layout.Layout;
import dev.ohmic.lab.internal.page.Page;
import dev.ohmic.leverage.internal.Checks;
import dev.ohmic.sparsify.PreparedGraph;
import dev.ohmic.sparsify.Sparsification;
import java.util.List;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Makes the page for one sparsifier. Immutable.
 *
 * <p>It draws and measures a few other sizes from the same leverages, which costs less than the sparsifier did.
 */
public final class SparsificationReport {
    private final PreparedGraph prepared;
    private final Sparsification result;
    private final String name;
    private final IntFunction<String> labels;
    private final Request request;
    private final @Nullable Layout layout;
    private final long seed;
    private final Execution execution;

    private SparsificationReport(
            PreparedGraph prepared,
            Sparsification result,
            String name,
            IntFunction<String> labels,
            Request request,
            @Nullable Layout layout,
            long seed,
            Execution execution) {
        this.prepared = prepared;
        this.result = result;
        this.name = name;
        this.labels = labels;
        this.request = request;
        this.layout = layout;
        this.seed = seed;
        this.execution = execution;
    }

    /**
     * The report on a result that was drawn from this prepared graph.
     *
     * @throws IllegalArgumentException if the result is not a subgraph of it
     */
    public static SparsificationReport of(PreparedGraph prepared, Sparsification result) {
        WeightedGraph original = prepared.graph();
        WeightedGraph sparse = result.graph();
        if (sparse.vertexCount() != original.vertexCount()
                || result.originalEdgeCount() != original.edgeCount()
                || IntStream.range(0, sparse.edgeCount())
                        .anyMatch(edge -> original.edgeBetween(sparse.source(edge), sparse.target(edge)) < 0)) {
            throw new IllegalArgumentException(result + " was not drawn from " + original);
        }
        return new SparsificationReport(
                prepared,
                result,
                "a graph",
                Integer::toString,
                Request.NONE,
                null,
                Seeds.DEFAULT,
                Execution.defaults());
    }

    /** What the heading calls the graph. */
    public SparsificationReport name(String text) {
        return new SparsificationReport(prepared, result, text, labels, request, layout, seed, execution);
    }

    /** A label for each vertex, in place of its number. */
    public SparsificationReport labels(List<String> byVertex) {
        Checks.equal(prepared.graph().vertexCount(), byVertex.size(), "the number of labels");
        return new SparsificationReport(
                prepared, result, name, List.copyOf(byVertex)::get, request, layout, seed, execution);
    }

    /** The distortion that was asked for, which the verdict and the band of eigenvalues are held against. */
    public SparsificationReport epsilon(double target) {
        return new SparsificationReport(
                prepared,
                result,
                name,
                labels,
                new Request(Request.Kind.EPSILON, Checks.positive(target, "epsilon")),
                layout,
                seed,
                execution);
    }

    /** The condition number that was asked for, which takes the place of {@link #epsilon}. */
    public SparsificationReport condition(double target) {
        if (!(target >= 1 && Double.isFinite(target))) {
            throw new IllegalArgumentException("a condition number must be finite and at least 1, not " + target);
        }
        return new SparsificationReport(
                prepared, result, name, labels, new Request(Request.Kind.CONDITION, target), layout, seed, execution);
    }

    /** Draws each vertex at its own place, with y upwards, in place of a computed layout. */
    public SparsificationReport places(double[] x, double[] y) {
        return laidOut(Layout.at(x, y));
    }

    /** Draws the vertices on an equal-area map, from their degrees north and east. */
    public SparsificationReport map(double[] latitudes, double[] longitudes) {
        return laidOut(Layout.onMap(latitudes, longitudes));
    }

    private SparsificationReport laidOut(Layout chosen) {
        Checks.equal(prepared.graph().vertexCount(), chosen.size(), "the number of places");
        return new SparsificationReport(prepared, result, name, labels, request, chosen, seed, execution);
    }

    public SparsificationReport seed(long newSeed) {
        return new SparsificationReport(prepared, result, name, labels, request, layout, newSeed, execution);
    }

    public SparsificationReport execution(Execution newExecution) {
        return new SparsificationReport(prepared, result, name, labels, request, layout, seed, newExecution);
    }

    /** Computes the figures and builds the page. */
    public Report report(Style style) {
        WeightedGraph original = prepared.graph();
        Page page = new Page("Sparsifier of " + name, Overview.sizes(original), style);
        Overview.write(page, result, request);
        if (original.edgeCount() == 0) {
            return page.finish();
        }
        Execution silent = execution.progress((stage, done, total) -> {});
        // The parts are computed in parallel. Each returns a writer, and the writers run in the order of the page.
        List<Supplier<Consumer<Page>>> parts = List.of(
                () -> drawing(silent),
                () -> new SpectrumPlot(original, result, request, seed, silent)::write,
                () -> new SizeCurves(prepared, result, seed, execution)::write,
                () -> new LeveragePlots(prepared, result.graph(), labels, silent)::write,
                () -> new DegreePlots(original, result.graph())::write);
        AtomicReferenceArray<Consumer<Page>> writers = new AtomicReferenceArray<>(parts.size());
        int[] longestFirst = {2, 0, 1, 3, 4};
        execution.forEach(
                parts.size(),
                k -> writers.set(longestFirst[k], parts.get(longestFirst[k]).get()));
        for (int part = 0; part < parts.size(); part++) {
            writers.get(part).accept(page);
        }
        return page.finish(execution);
    }

    private Consumer<Page> drawing(Execution silent) {
        Layout places = layout != null ? layout : Layout.of(result.graph(), seed, silent);
        BeforeAndAfter picture = new BeforeAndAfter(prepared.graph(), result.graph(), places, labels, seed);
        String caption = "Both graphs in one layout. "
                + Changes.between(prepared.graph(), result.graph()).inWords();
        return page -> page.figure("before and after", picture, caption);
    }
}
