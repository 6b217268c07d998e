package dev.ohmic.lab.report;

import dev.ohmic.graph.EdgeSource;
import dev.ohmic.graph.WeightedGraph;
import dev.ohmic.graph.run.Execution;
import dev.ohmic.graph.run.Seeds;
import dev.ohmic.lab.Report;
import dev.ohmic.lab.Style;
import dev.ohmic.lab.internal.layout.BeforeAndAfter;
import dev.ohmic.lab.internal.layout.Layout;
import dev.ohmic.lab.internal.page.Page;
import dev.ohmic.lab.internal.text.Numbers;
import dev.ohmic.leverage.internal.Checks;
import dev.ohmic.solvers.implied.ImpliedGraph;
import dev.ohmic.solvers.spectrum.Distortion;
import dev.ohmic.solvers.spectrum.Grade;
import dev.ohmic.sparsify.PreparedGraph;
import dev.ohmic.sparsify.ResultSummary;
import dev.ohmic.sparsify.Sparsification;
import dev.ohmic.sparsify.Sparsifier;
import dev.ohmic.sparsify.pass.EdgePasses;
import java.util.List;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Function;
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
    /** Gives the original from the seed and the execution, which may take passes over its edges. */
    private final BiFunction<Long, Execution, Original> source;

    private final Sparsification result;
    private final String name;
    private final IntFunction<String> labels;
    private final ResultSummary summary;
    private final @Nullable Layout layout;
    private final long seed;
    private final Execution execution;

    private SparsificationReport(
            BiFunction<Long, Execution, Original> source,
            Sparsification result,
            String name,
            IntFunction<String> labels,
            ResultSummary summary,
            @Nullable Layout layout,
            long seed,
            Execution execution) {
        this.source = source;
        this.result = result;
        this.name = name;
        this.labels = labels;
        this.summary = summary;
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
        return from((seed, execution) -> new WholeOriginal(prepared), result);
    }

    /**
     * The report on a result of {@link Sparsifier#sparsifyOrStream}, from the same edges, which must stay readable until {@link
     * #report} returns.
     */
    public static SparsificationReport of(EdgeSource original, Sparsification result, Execution execution) {
        SparsificationReport report = result.streamed()
                ? of(EdgePasses.of(original, execution), result)
                : of(
                        Sparsifier.defaults()
                                .execution(execution)
                                .prepare(WeightedGraph.ofOrdered(original, execution)),
                        result);
        return report.execution(execution);
    }

    /**
     * The report on a result that was streamed from these edges, which must stay readable until {@link #report} returns.
     * The verdict and the degrees are those of the whole graph. The other figures rest on a sample of five times the
     * result's size, or down to twice in a small heap, and say so; a graph of up to 400,000 edges is read into memory.
     *
     * @throws IllegalArgumentException if the result is of a graph of another size
     */
    public static SparsificationReport of(EdgePasses original, Sparsification result) {
        return of(original, result, SampledOriginal.LEAST_EDGES);
    }

    static SparsificationReport of(EdgePasses original, Sparsification result, long leastSample) {
        if (result.graph().vertexCount() != original.vertexCount()
                || result.originalEdgeCount() != original.edgeCount()) {
            throw new IllegalArgumentException(result + " was not drawn from " + original.edgeCount() + " edges on "
                    + original.vertexCount() + " vertices");
        }
        return from(
                (seed, execution) -> SampledOriginal.of(original, result.graph(), leastSample, seed, execution),
                result);
    }

    /**
     * The report on a sparsifier of points or memberships, which rests on a sample as that of a streamed graph does.
     *
     * @throws IllegalArgumentException if the result is not a subgraph of the original
     */
    public static SparsificationReport of(ImpliedGraph original, Sparsification result) {
        WeightedGraph sparse = result.graph();
        if (sparse.vertexCount() != original.vertexCount()
                || IntStream.range(0, sparse.edgeCount())
                        .anyMatch(edge -> original.weight(sparse.source(edge), sparse.target(edge)) == 0)) {
            throw new IllegalArgumentException(result + " was not drawn from " + original);
        }
        return from((seed, execution) -> SampledOriginal.of(original, sparse, seed, execution), result);
    }

    private static SparsificationReport from(BiFunction<Long, Execution, Original> source, Sparsification result) {
        return new SparsificationReport(
                source,
                result,
                "a graph",
                Integer::toString,
                result.summary(),
                null,
                Seeds.DEFAULT,
                Execution.defaults());
    }

    /** What the heading calls the graph. */
    public SparsificationReport name(String text) {
        return new SparsificationReport(source, result, text, labels, summary, layout, seed, execution);
    }

    /** A label for each vertex, in place of its number. */
    public SparsificationReport labels(List<String> byVertex) {
        Checks.equal(vertexCount(result), byVertex.size(), "the number of labels");
        return new SparsificationReport(
                source, result, name, List.copyOf(byVertex)::get, summary, layout, seed, execution);
    }

    /** The account to tell in place of the result's own, such as one {@linkplain ResultSummary#withInput with a reader's warnings}. */
    public SparsificationReport summary(ResultSummary account) {
        return new SparsificationReport(source, result, name, labels, account, layout, seed, execution);
    }

    /** Holds the verdict and the band of eigenvalues against this distortion, in place of what the result was asked for. */
    public SparsificationReport epsilon(double target) {
        Checks.positive(target, "epsilon");
        return against(distortion -> Grade.ofEpsilon(distortion, target));
    }

    /** The same for a condition number. */
    public SparsificationReport condition(double target) {
        if (!(target >= 1 && Double.isFinite(target))) {
            throw new IllegalArgumentException("a condition number must be finite and at least 1, not " + target);
        }
        return against(distortion -> Grade.ofCondition(distortion, target));
    }

    private SparsificationReport against(Function<Distortion, Grade> request) {
        return summary(summary.regraded(grade -> request.apply(grade.distortion())
                .directed(grade.isDirected())
                .originalWeights(grade.hasOriginalWeights())));
    }

    /** A graph of copies has two for each of its user's vertices. */
    static int vertexCount(Sparsification result) {
        return result.graph().vertexCount() / (result.directed() ? 2 : 1);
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
        Checks.equal(vertexCount(result), chosen.size(), "the number of places");
        return new SparsificationReport(source, result, name, labels, summary, chosen, seed, execution);
    }

    public SparsificationReport seed(long newSeed) {
        return new SparsificationReport(source, result, name, labels, summary, layout, newSeed, execution);
    }

    public SparsificationReport execution(Execution newExecution) {
        return new SparsificationReport(source, result, name, labels, summary, layout, seed, newExecution);
    }

    /** Computes the figures and builds the page. */
    public Report report(Style style) {
        Original original = source.apply(seed, execution);
        Page page = new Page("Sparsifier of " + name, summary.graph(), style);
        Overview.write(page, result, summary);
        if (original.isSampled()) {
            page.note(
                    "The graph was never held whole. All above, and the degrees, come from the whole of it. Where a caption speaks"
                            + " of the stand-in, that is a second, unmeasured sample of "
                            + Numbers.count(original.standIn().graph().edgeCount(), "edge", "edges") + ".");
        }
        if (original.edgeCount() == 0) {
            return page.finish();
        }
        Execution silent = execution.progress((stage, done, total) -> {});
        // The parts are computed in parallel. Each returns a writer, and the writers run in the order of the page.
        List<Supplier<Consumer<Page>>> parts = List.of(
                () -> drawing(original, silent),
                () -> new Uses(original, result, summary, seed, silent)::write,
                () -> new SpectrumPlot(original, result, summary, seed, silent)::write,
                () -> new SizeCurves(original, result, summary, seed, execution)::write,
                () -> new LeveragePlots(
                        original, result.graph(), vertex -> labels.apply(vertex % vertexCount(result)), silent)::write,
                () -> new DegreePlots(original, result.graph(), result.directed())::write);
        AtomicReferenceArray<Consumer<Page>> writers = new AtomicReferenceArray<>(parts.size());
        int[] longestFirst = {3, 1, 0, 2, 4, 5};
        execution.forEach(
                parts.size(),
                k -> writers.set(longestFirst[k], parts.get(longestFirst[k]).get()));
        for (int part = 0; part < parts.size(); part++) {
            writers.get(part).accept(page);
        }
        return page.finish(execution);
    }

    /** The kept edges, with any arcs between the vertices themselves and not their copies. */
    private WeightedGraph onOwnVertices() {
        WeightedGraph kept = result.graph();
        int count = vertexCount(result);
        return WeightedGraph.of(
                count,
                IntStream.range(0, kept.edgeCount()).map(kept::source).toArray(),
                IntStream.range(0, kept.edgeCount())
                        .map(edge -> kept.target(edge) % count)
                        .toArray(),
                IntStream.range(0, kept.edgeCount()).mapToDouble(kept::weight).toArray());
    }

    private Consumer<Page> drawing(Original original, Execution silent) {
        Layout places = layout != null ? layout : Layout.of(onOwnVertices(), seed, silent);
        BeforeAndAfter picture =
                new BeforeAndAfter(original.edges(), original.edgeCount(), result.graph(), places, labels, seed);
        String caption = "Both graphs in one layout. "
                + Changes.between(original.edges(), original.edgeCount(), result.graph())
                        .inWords(result.directed() ? "arc" : "edge")
                + original.caveat(
                        "The dropped edges that are drawn are those of the stand-in, which favours high leverage.");
        return page -> page.figure("before and after", picture, caption);
    }
}
