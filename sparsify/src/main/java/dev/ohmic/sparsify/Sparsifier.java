package dev.ohmic.sparsify;

import dev.ohmic.graph.EdgeSource;
import dev.ohmic.graph.WeightedGraph;
import dev.ohmic.graph.jgrapht.IndexedGraph;
import dev.ohmic.graph.run.Execution;
import dev.ohmic.graph.run.Seeds;
import dev.ohmic.solvers.internal.meter.Meter;
import dev.ohmic.solvers.internal.operator.SplitGraph;
import dev.ohmic.sparsify.internal.input.Input;
import dev.ohmic.sparsify.internal.input.PassScan;
import dev.ohmic.sparsify.internal.plan.Plan;
import dev.ohmic.sparsify.internal.sample.EdgeScores;
import dev.ohmic.sparsify.internal.search.BalancedStrategy;
import dev.ohmic.sparsify.pass.EdgePasses;
import java.util.Objects;
import java.util.function.ToDoubleFunction;
import org.jgrapht.Graph;

/**
 * Replaces a graph by a few of its edges, reweighted so that it behaves the same, and measures by how much it differs.
 * Immutable.
 *
 * <pre>{@code
 * Sparsified<String, DefaultWeightedEdge> result = Sparsifier.epsilon(0.5).seed(7).sparsify(graph);
 * result.graph();
 * result.distortion().bound();
 * }</pre>
 *
 * <p>A weight is a conductance. H has distortion e when {@code (1 - e) L_G <= L_H <= (1 + e) L_G}, which holds every cut
 * and every Laplacian eigenvalue within a factor 1 ± e. Edges are drawn by their leverage, after Spielman and Srivastava
 * (2011); see {@link SamplingMethod}. The cost is that of a few dozen products with the Laplacian. The input is
 * never changed, and one seed gives one result on any number of threads.
 */
public final class Sparsifier {
    private final Settings settings;

    private Sparsifier(Settings settings) {
        this.settings = settings;
    }

    private static Sparsifier of(Target target) {
        return new Sparsifier(new Settings(
                target,
                SamplingMethod.BALANCED,
                Effort.NORMAL,
                true,
                Meter.DEFAULT_FAILURE_PROBABILITY,
                Seeds.DEFAULT,
                Execution.defaults()));
    }

    /** Keeps few edges whose measured bound is within epsilon: about {@code 2 / epsilon^2} for each vertex. */
    public static Sparsifier epsilon(double epsilon) {
        if (!(epsilon > 0 && epsilon < 1)) {
            throw new IllegalArgumentException("epsilon must be between 0 and 1, not " + epsilon);
        }
        return of(new Target.Epsilon(epsilon));
    }

    /** Keeps this many edges, or all if there are no more. Fewer than a spanning forest has are refused. */
    public static Sparsifier edges(long count) {
        if (count < 0) {
            throw new IllegalArgumentException("the number of edges must not be negative, but is " + count);
        }
        return of(new Target.Size(edges -> count));
    }

    /** Keeps this fraction of the edges, to the nearest whole number. Parallel edges count as one. */
    public static Sparsifier keep(double fraction) {
        if (!(fraction > 0 && fraction <= 1)) {
            throw new IllegalArgumentException("the fraction to keep must be above 0 and at most 1, not " + fraction);
        }
        return of(new Target.Size(edges -> Math.round(fraction * edges)));
    }

    public Sparsifier method(SamplingMethod method) {
        Settings s = settings;
        return new Sparsifier(new Settings(
                s.target(),
                Objects.requireNonNull(method, "method"),
                s.effort(),
                s.verify(),
                s.failureProbability(),
                s.seed(),
                s.execution()));
    }

    public Sparsifier effort(Effort effort) {
        Settings s = settings;
        return new Sparsifier(new Settings(
                s.target(),
                s.method(),
                Objects.requireNonNull(effort, "effort"),
                s.verify(),
                s.failureProbability(),
                s.seed(),
                s.execution()));
    }

    /** With false, draws once at the predicted size, measures nothing and so promises nothing. */
    public Sparsifier verify(boolean verify) {
        Settings s = settings;
        return new Sparsifier(new Settings(
                s.target(), s.method(), s.effort(), verify, s.failureProbability(), s.seed(), s.execution()));
    }

    /** The chance that the reported bound may be wrong, from 1e-12 to 0.5; 1e-4 by default. */
    public Sparsifier failureProbability(double probability) {
        if (!(probability >= 1e-12 && probability <= 0.5)) {
            throw new IllegalArgumentException("the failure probability must be from 1e-12 to 0.5, not " + probability);
        }
        Settings s = settings;
        return new Sparsifier(
                new Settings(s.target(), s.method(), s.effort(), s.verify(), probability, s.seed(), s.execution()));
    }

    public Sparsifier seed(long seed) {
        Settings s = settings;
        return new Sparsifier(new Settings(
                s.target(), s.method(), s.effort(), s.verify(), s.failureProbability(), seed, s.execution()));
    }

    public Sparsifier execution(Execution execution) {
        Settings s = settings;
        return new Sparsifier(new Settings(
                s.target(),
                s.method(),
                s.effort(),
                s.verify(),
                s.failureProbability(),
                s.seed(),
                Objects.requireNonNull(execution, "execution")));
    }

    /** Sparsifies an undirected JGraphT graph with its own weights, which are 1 if it is unweighted. */
    public <V, E> Sparsified<V, E> sparsify(Graph<V, E> graph) {
        return sparsify(graph, graph::getEdgeWeight);
    }

    /** Sparsifies an undirected JGraphT graph with weights from a function of its edges. */
    public <V, E> Sparsified<V, E> sparsify(Graph<V, E> graph, ToDoubleFunction<? super E> weight) {
        IndexedGraph<V, E> indexed = IndexedGraph.of(graph, weight);
        return new Sparsified<>(indexed, sparsify(indexed.weighted()), settings.seed());
    }

    /** Sparsifies the edges {@code (sources[i], targets[i])} on the vertices {@code 0 .. vertexCount - 1}. */
    public SparsifiedEdges sparsify(int vertexCount, int[] sources, int[] targets, double[] weights) {
        Sparsification result = sparsify(WeightedGraph.of(vertexCount, sources, targets, weights));
        return new SparsifiedEdges(sources, targets, weights, result, settings.seed());
    }

    public Sparsification sparsify(WeightedGraph graph) {
        return sparsify(prepare(graph));
    }

    /**
     * Sets a graph up for several sparsifiers. Its leverages, and the default method's passes and measurements, use this
     * one's seed and execution, whichever sparsifier asks for them.
     */
    public PreparedGraph prepare(WeightedGraph graph) {
        return new PreparedGraph(graph, settings.verify(), settings.seed(), settings.execution());
    }

    public Sparsification sparsify(PreparedGraph prepared) {
        return prepared.sparsify(settings);
    }

    /**
     * Sparsifies edges that need not fit in memory, in some thirty passes. Memory depends on the vertices and the
     * result. The distortion is measured against all the edges, which must follow the rules of {@link EdgePasses}, as those
     * from a graph reader do. Only the default method can do this.
     *
     * @throws IllegalArgumentException if an edge breaks those rules, as a pair that is given twice does
     */
    public Sparsification stream(EdgeSource edges) {
        Sparsification result = stream(EdgePasses.of(edges, settings.execution()));
        // Read now, as the caller may close the source.
        result.graph();
        return result;
    }

    /**
     * The same, with the passes run by any engine. If the result is {@linkplain Sparsification#unchangedBecause the original
     * itself}, its edges are brought into memory only when {@link Sparsification#graph} is first called, by one more pass.
     */
    public Sparsification stream(EdgePasses passes) {
        if (settings.method() != SamplingMethod.BALANCED) {
            throw new IllegalArgumentException("only the balanced method can stream, not " + settings.method());
        }
        SplitGraph graph = SplitGraph.of(new PassScan(passes), settings.seed(), settings.execution());
        return new Pipeline(settings, Input.of(graph, settings.verify(), settings.seed(), settings.execution()), 0)
                .run();
    }

    /** About how many edges this would keep by the default method, from the degrees alone, in one pass and no solve. */
    public long predictedEdges(WeightedGraph graph) {
        int rank = graph.vertexCount() - graph.components().count();
        long edges = graph.edgeCount();
        if (settings.target() instanceof Target.Size size) {
            return Math.min(edges, size.of().applyAsLong(edges));
        }
        double rate = BalancedStrategy.rateFor(
                ((Target.Epsilon) settings.target()).value(), (double) edges / rank, settings.verify());
        double expected = EdgeScores.ofDegrees(graph.vertexCount(), graph::degree)
                .expectedSize(graph, rate, settings.execution());
        return expected <= Plan.WORTHWHILE_SHARE * edges ? Math.max(rank, Math.round(expected)) : edges;
    }
}
