package dev.ohmic.sparsify;

import dev.ohmic.graph.EdgeSource;
import dev.ohmic.graph.WeightedGraph;
import dev.ohmic.graph.run.Execution;
import dev.ohmic.solvers.implied.ImpliedGraph;
import dev.ohmic.solvers.internal.eigen.ClusterSpace;
import dev.ohmic.solvers.internal.implied.ImpliedEdges;
import dev.ohmic.solvers.internal.operator.SplitGraph;
import dev.ohmic.solvers.spectrum.OverlapMeter;
import dev.ohmic.sparsify.internal.Policy;
import dev.ohmic.sparsify.internal.clusters.ClusterKeeper;
import dev.ohmic.sparsify.internal.input.Input;
import dev.ohmic.sparsify.pass.EdgePasses;
import java.util.Collection;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.OptionalLong;
import java.util.StringJoiner;
import java.util.function.Consumer;
import java.util.function.ToDoubleFunction;
import org.jgrapht.Graph;

/**
 * Replaces a graph by a few of its edges, reweighted so that it behaves the same, and measures by how much it differs.
 * Immutable.
 *
 * <pre>{@code
 * Sparsified<String, DefaultWeightedEdge> result = Sparsifier.epsilon(0.5).seed(7).sparsify(graph);
 * Graph<String, DefaultWeightedEdge> small = result.copyInto(new SimpleWeightedGraph<>(DefaultWeightedEdge.class));
 * result.distortion().bound();
 * }</pre>
 *
 * <p>A weight is a conductance. H has distortion e when {@code (1 - e) L_G <= L_H <= (1 + e) L_G}, which holds every cut
 * and every Laplacian eigenvalue within a factor 1 ± e. Edges are drawn by their leverage, after Spielman and Srivastava
 * (2011); see {@link SamplingMethod}. A large graph costs about a hundred products with its Laplacian. Near a spanning forest
 * and on sparse graphs, edges are chosen greedily instead, for some hundreds of products at each size tried. The input is
 * never changed, and one seed gives one result on any number of threads.
 */
public final class Sparsifier {
    /** The distortion that {@link #defaults} keeps. */
    public static final double DEFAULT_EPSILON = 0.5;

    /** The overlap that {@link #clusters} keeps. */
    public static final double CLUSTER_OVERLAP = ClusterKeeper.OVERLAP;

    private final Settings settings;

    private Sparsifier(Settings settings) {
        this.settings = settings;
    }

    private static Sparsifier of(Target target) {
        return new Sparsifier(new Settings.Builder().settingsFor(target));
    }

    private Sparsifier with(Consumer<Settings.Builder> change) {
        return new Sparsifier(settings.with(change));
    }

    /**
     * Keeps a distortion of 0.5, and also the leading eigenvectors that stand out from noise. On most graphs that is the result
     * of {@code epsilon(0.5)}. Faint clusters take more edges, up to 256 for each vertex, two thirds of all, or 2 million.
     */
    public static Sparsifier defaults() {
        return of(new Target.Epsilon(DEFAULT_EPSILON, true));
    }

    /** Keeps few edges whose measured bound is within epsilon: about {@code 2 / epsilon^2} for each vertex. */
    public static Sparsifier epsilon(double epsilon) {
        if (!(epsilon > 0 && epsilon < 1)) {
            throw new IllegalArgumentException("epsilon must be between 0 and 1, not " + epsilon);
        }
        return of(new Target.Epsilon(epsilon, false));
    }

    /**
     * Keeps few edges whose measured bound on the condition number, lambdaMax / lambdaMin, is at most this. That suits a
     * preconditioner or a backbone: on a mesh, 30 takes about 1.1 edges for each vertex.
     */
    public static Sparsifier condition(double limit) {
        if (!(limit >= 1 && limit < Double.POSITIVE_INFINITY)) {
            throw new IllegalArgumentException("a condition number must be finite and at least 1, not " + limit);
        }
        return of(new Target.Condition(limit));
    }

    /** Keeps this many edges, or all if there are no more. Fewer than a spanning forest has are refused. */
    public static Sparsifier edges(long count) {
        if (count < 0) {
            throw new IllegalArgumentException("the number of edges must not be negative, but is " + count);
        }
        return of(new Target.Count(count));
    }

    /** Keeps this fraction of the edges, to the nearest whole number. Parallel edges count as one. */
    public static Sparsifier keep(double fraction) {
        if (!(fraction > 0 && fraction <= 1)) {
            throw new IllegalArgumentException("the fraction to keep must be above 0 and at most 1, not " + fraction);
        }
        return of(new Target.Share(fraction));
    }

    /**
     * Keeps few edges for which the top eigenvectors, one for each of from 2 to 200 clusters, keep an {@linkplain
     * OverlapMeter overlap} of at least {@link #CLUSTER_OVERLAP}. Faint clusters need far more edges than a usual epsilon
     * does, and clear ones fewer. The distortion is measured, but is not limited.
     */
    public static Sparsifier clusters(int count) {
        return of(new Target.Clusters()).clusterCount(count);
    }

    /** Keeps these {@link #clusters} as well as an epsilon or a condition number. At a given size, measures their overlap. */
    public Sparsifier clusterCount(int count) {
        return with(builder -> builder.clusters = ClusterSpace.requireCount(count, Integer.MAX_VALUE));
    }

    public Sparsifier method(SamplingMethod method) {
        return with(builder -> builder.method = Objects.requireNonNull(method, "method"));
    }

    /**
     * With true, edges are kept as they are, for uses that cannot take new weights. No cut can then gain weight, and the edges
     * are chosen so that every cut keeps as large a share as it can, which is {@code lambdaMin}. An epsilon asks that to be at
     * least 1 - epsilon, and so takes at least that share of a dense graph's edges.
     */
    public Sparsifier originalWeights(boolean original) {
        return with(builder -> builder.originalWeights = original);
    }

    /** What edges at their {@link #originalWeights} are chosen for. The connectivity needs a size and a connected graph. */
    public Sparsifier maximise(Objective objective) {
        return with(builder -> builder.objective = Objects.requireNonNull(objective, "objective"));
    }

    public Sparsifier effort(Effort effort) {
        return with(builder -> builder.effort = Objects.requireNonNull(effort, "effort"));
    }

    /** With false, draws or chooses once at the predicted size, measures nothing and so promises nothing. */
    public Sparsifier verify(boolean verify) {
        return with(builder -> builder.verify = verify);
    }

    /** The chance that the reported bound may be wrong, from 1e-12 to 0.5; 1e-4 by default. */
    public Sparsifier failureProbability(double probability) {
        if (!(probability >= 1e-12 && probability <= 0.5)) {
            throw new IllegalArgumentException("the failure probability must be from 1e-12 to 0.5, not " + probability);
        }
        return with(builder -> builder.failureProbability = probability);
    }

    /** With true, {@link #sparsifyOrStream} streams even the edges that would fit in memory. */
    public Sparsifier streaming(boolean always) {
        return with(builder -> builder.streaming = always);
    }

    public Sparsifier seed(long seed) {
        return with(builder -> builder.seed = seed);
    }

    public Sparsifier execution(Execution execution) {
        return with(builder -> builder.execution = Objects.requireNonNull(execution, "execution"));
    }

    /**
     * Keeps the edges {@code (sources[i], targets[i])} at their own weights, in place of any fixed earlier. They count
     * towards a size, and the bound covers the whole result. A pair that is no edge is refused when the graph is given,
     * and so is a size that cannot hold them all and span the graph. Only the default method can do this.
     */
    public Sparsifier fixed(int[] sources, int[] targets) {
        return with(builder -> builder.fixed = Fixed.ofPairs(sources, targets));
    }

    /** The same for edge objects of the JGraphT graph that will be given. Edges parallel to these stay too. */
    public Sparsifier fixed(Collection<?> edges) {
        return with(builder -> builder.fixed = Fixed.ofObjects(edges));
    }

    /**
     * With true, takes a directed JGraphT graph or a list of edges as arcs, and keeps them as arcs. What is sparsified and
     * measured is the graph of copies, in which the arc from u to v joins vertex u to vertex n + v. So the distortion
     * bounds every vertex's outflow and inflow, but not directed cuts or hitting times. A {@link WeightedGraph} or a
     * stream must be that graph of copies already. Fixed pairs are arcs among the n vertices.
     */
    public Sparsifier directed(boolean directed) {
        return with(builder -> builder.directed = directed);
    }

    /** Sparsifies a JGraphT graph with its own weights, which are 1 if it is unweighted. */
    public <V, E> Sparsified<V, E> sparsify(Graph<V, E> graph) {
        return sparsify(graph, graph::getEdgeWeight);
    }

    /**
     * Sparsifies a JGraphT graph with weights from a function of its edges.
     *
     * @throws IllegalArgumentException unless the graph is directed exactly when {@link #directed} is set
     */
    public <V, E> Sparsified<V, E> sparsify(Graph<V, E> graph, ToDoubleFunction<? super E> weight) {
        return EdgeLists.sparsify(graph, weight, settings);
    }

    /** Sparsifies the edges {@code (sources[i], targets[i])} on the vertices {@code 0 .. vertexCount - 1}. */
    public SparsifiedEdges sparsify(int vertexCount, int[] sources, int[] targets, double[] weights) {
        return EdgeLists.sparsify(vertexCount, sources, targets, weights, settings);
    }

    public Sparsification sparsify(WeightedGraph graph) {
        return sparsify(prepare(graph));
    }

    /**
     * Sparsifies the graph that points or memberships imply, and measures the result against all of it. Memory follows the
     * vertices and the result. The edges are written down only if they are few, or for the original weights, {@linkplain #fixed(int[], int[]) fixed
     * edges} or another method than the default, which are refused with a {@code LimitException} if they would not fit.
     */
    public Sparsification sparsify(ImpliedGraph graph) {
        if (settings.directed()) {
            throw new IllegalArgumentException("a graph of points or memberships has no arcs");
        }
        settings.check();
        ImpliedEdges edges = ImpliedEdges.of(graph);
        // A size can be drawn only if there are surely that many edges, and much of them are best drawn from memory.
        boolean large =
                settings.target() instanceof Target.Size size && size.of(edges.mostEdges()) > edges.leastEdges() / 2;
        if (edges.isSparse()
                || large
                || settings.method() != SamplingMethod.BALANCED
                || settings.originalWeights()
                || !settings.fixed().isEmpty()) {
            return sparsify(graph.toGraph()).about(subject -> subject.impliedBy(graph));
        }
        return run(SplitGraph.whole(edges.operator(settings.seed(), settings.execution())))
                .about(subject -> subject.impliedBy(graph));
    }

    /**
     * Sets a graph up for several sparsifiers. Its leverages, and the default method's passes and measurements, use this
     * one's seed and execution, whichever sparsifier asks for them.
     */
    public PreparedGraph prepare(WeightedGraph graph) {
        return new PreparedGraph(graph, settings.seed(), settings.execution());
    }

    public Sparsification sparsify(PreparedGraph prepared) {
        return prepared.sparsify(settings);
    }

    /**
     * Sparsifies the edges in memory, which is the faster, if they are at most {@link #edgesInMemory}, and otherwise
     * {@linkplain #stream(EdgeSource) streams} them. They must follow the rules of {@link WeightedGraph#ofOrdered}, as
     * those from a graph reader do.
     */
    public Sparsification sparsifyOrStream(EdgeSource edges) {
        if (settings.streaming()) {
            return stream(edges);
        }
        return edges.edgeCount() <= edgesInMemory()
                ? sparsify(WeightedGraph.ofOrdered(edges, settings.execution()))
                : stream(edges).about(Subject::spilled);
    }

    /**
     * The most edges that this should be given in memory, with this JVM's heap. It is the budget for a graph reader's
     * {@code spillAbove}. A method that cannot stream has no limit.
     */
    public long edgesInMemory() {
        if (settings.streaming()) {
            return 0;
        }
        return settings.method() == SamplingMethod.BALANCED ? Policy.edgesInMemory() : Long.MAX_VALUE;
    }

    /**
     * Whether streaming this graph would need much less heap. It would not where the edges take little of it, or where the
     * result and the samples that lead to it are themselves a large part of the graph.
     */
    public boolean streamingSavesMemory(WeightedGraph graph) {
        return graph.edgeCount() > edgesInMemory() / 4 && predictedEdges(graph) < graph.edgeCount() / 8;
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
        settings.check();
        SplitGraph graph = SplitGraph.of(passes, settings.seed(), settings.execution());
        if (settings.directed()) {
            EdgeLists.requireCopies(graph.withBridges(graph.rest().forestGraph(), 1));
        }
        return run(graph);
    }

    private Sparsification run(SplitGraph graph) {
        return Pipeline.sparsify(settings, Input.of(graph, settings.seed(), settings.execution()), 0);
    }

    /**
     * About how many edges this would keep by the default method, from the degrees alone, in one pass and no solve.
     * For {@link #clusters} it must find the eigenvectors, and is rough.
     */
    public long predictedEdges(WeightedGraph graph) {
        return SizePrediction.of(graph, settings);
    }

    /** The distortion allowed, if that is the target. */
    public OptionalDouble epsilon() {
        return settings.target() instanceof Target.Epsilon target
                ? OptionalDouble.of(target.value())
                : OptionalDouble.empty();
    }

    /** The condition number allowed, if that is the target. */
    public OptionalDouble condition() {
        return settings.target() instanceof Target.Condition target
                ? OptionalDouble.of(target.limit())
                : OptionalDouble.empty();
    }

    /** The number of edges to keep, if that is the target. */
    public OptionalLong edges() {
        return settings.target() instanceof Target.Count target
                ? OptionalLong.of(target.edges())
                : OptionalLong.empty();
    }

    /** The fraction of the edges to keep, if that is the target. */
    public OptionalDouble keep() {
        return settings.target() instanceof Target.Share target
                ? OptionalDouble.of(target.fraction())
                : OptionalDouble.empty();
    }

    public OptionalInt clusterCount() {
        return settings.clusters() > 0 ? OptionalInt.of(settings.clusters()) : OptionalInt.empty();
    }

    public SamplingMethod method() {
        return settings.method();
    }

    public Effort effort() {
        return settings.effort();
    }

    public boolean verify() {
        return settings.verify();
    }

    public double failureProbability() {
        return settings.failureProbability();
    }

    public boolean originalWeights() {
        return settings.keepsWeights();
    }

    public boolean directed() {
        return settings.directed();
    }

    public long seed() {
        return settings.seed();
    }

    public Execution execution() {
        return settings.execution();
    }

    @Override
    public String toString() {
        StringJoiner text = new StringJoiner(", ", "Sparsifier[", "]");
        epsilon().ifPresent(value -> text.add("epsilon " + value));
        condition().ifPresent(value -> text.add("condition " + value));
        edges().ifPresent(value -> text.add(value + " edges"));
        keep().ifPresent(value -> text.add("keep " + value));
        clusterCount().ifPresent(value -> text.add(value + " clusters"));
        text.add("method " + method()).add("effort " + effort()).add("seed " + seed());
        text.add(verify() ? "failure probability " + failureProbability() : "not verified");
        if (settings.originalWeights()) {
            text.add("original weights for the " + settings.objective());
        }
        if (!settings.fixed().isEmpty()) {
            text.add("fixed edges");
        }
        return (directed() ? text.add("directed") : text).toString();
    }
}
