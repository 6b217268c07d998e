package dev.ohmic.solvers.spectrum;

import dev.ohmic.graph.Components;
import dev.ohmic.graph.WeightedGraph;
import dev.ohmic.graph.jgrapht.IndexedGraph;
import dev.ohmic.graph.run.Execution;
import dev.ohmic.graph.run.Seeds;
import dev.ohmic.solvers.implied.ImpliedGraph;
import dev.ohmic.solvers.internal.meter.Meter;
import dev.ohmic.sparsify.pass.EdgePasses;
import java.util.Arrays;
import java.util.Objects;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.jgrapht.Graph;
import org.jspecify.annotations.Nullable;

/**
 * Measures the {@link Distortion} of any graph against an original on the same vertices. Immutable.
 *
 * <p>One Lanczos run finds the extreme eigenvalues and bounds them, from 0.4% of the distortion further out on a small graph
 * to 5% on a large one. It takes some 20 to 60 products with the original, and as many solves with the other graph.
 */
public final class DistortionMeter {
    /** A run's steps go as the inverse root of its margin, so a finer one is not tried. */
    private static final double FINEST_MARGIN = 2e-5;

    private final Original original;
    private final @Nullable NamedVertices names;
    private final double failureProbability;
    private final double epsilon;
    private final double condition;
    private final long seed;
    private final Execution execution;

    private DistortionMeter(
            Original original,
            @Nullable NamedVertices names,
            double failureProbability,
            double epsilon,
            double condition,
            long seed,
            Execution execution) {
        this.original = original;
        this.names = names;
        this.failureProbability = failureProbability;
        this.epsilon = epsilon;
        this.condition = condition;
        this.seed = seed;
        this.execution = execution;
    }

    public static DistortionMeter of(WeightedGraph original) {
        return create(Original.of(original), null);
    }

    /** For a graph of points or memberships. Each product is a pass over them, so their edges are never held. */
    public static DistortionMeter of(ImpliedGraph original) {
        return create(Original.of(original), null);
    }

    /**
     * For edges that need not fit in memory. Each product is a pass, so they must stay readable while the meter is used.
     * Memory depends on the vertices and on the graph that is measured.
     */
    public static DistortionMeter of(EdgePasses original) {
        return create(Original.of(original), null);
    }

    /** For an undirected JGraphT graph with its own weights. Later changes to it are not seen. */
    public static <V, E> DistortionMeter of(Graph<V, E> original) {
        return of(original, original::getEdgeWeight);
    }

    /** Takes the weights from a function of the edges. */
    public static <V, E> DistortionMeter of(Graph<V, E> original, ToDoubleFunction<? super E> weight) {
        IndexedGraph<V, E> indexed = IndexedGraph.of(original, weight);
        return create(Original.of(indexed.weighted()), new NamedVertices(indexed.vertices()));
    }

    private static DistortionMeter create(Original original, @Nullable NamedVertices names) {
        return new DistortionMeter(
                original, names, Meter.DEFAULT_FAILURE_PROBABILITY, 0, 1, Seeds.DEFAULT, Execution.defaults());
    }

    /** The chance that a bound may be wrong, from 1e-15 to 0.5; 1e-4 by default. The cost grows with its logarithm. */
    public DistortionMeter failureProbability(double probability) {
        if (!(probability >= 1e-15 && probability <= 0.5)) {
            throw new IllegalArgumentException("the failure probability must be from 1e-15 to 0.5, not " + probability);
        }
        return new DistortionMeter(original, names, probability, epsilon, condition, seed, execution);
    }

    /** Works harder, if need be, to bring the bound within this when the measured distortion is within it. */
    public DistortionMeter epsilon(double target) {
        if (!(target >= 0 && Double.isFinite(target))) {
            throw new IllegalArgumentException("epsilon must be finite and not negative, not " + target);
        }
        return new DistortionMeter(original, names, failureProbability, target, condition, seed, execution);
    }

    /** Works harder, if need be, to bring the bound on the condition number within this when its estimate is. */
    public DistortionMeter condition(double limit) {
        if (!(limit >= 1 && Double.isFinite(limit))) {
            throw new IllegalArgumentException("a condition number must be finite and at least 1, not " + limit);
        }
        return new DistortionMeter(original, names, failureProbability, epsilon, limit, seed, execution);
    }

    public DistortionMeter seed(long newSeed) {
        return new DistortionMeter(original, names, failureProbability, epsilon, condition, newSeed, execution);
    }

    public DistortionMeter execution(Execution newExecution) {
        Objects.requireNonNull(newExecution, "execution");
        return new DistortionMeter(original, names, failureProbability, epsilon, condition, seed, newExecution);
    }

    /** Measures a graph. If it joins components of the original, lambdaMin is that of the graph without those edges. */
    public Distortion measure(WeightedGraph other) {
        if (other.vertexCount() != original.vertexCount()) {
            throw new IllegalArgumentException("the graph has " + other.vertexCount()
                    + " vertices, and the original has " + original.vertexCount());
        }
        Optional<Original> loaded = original.loadedBeside(other, execution);
        if (loaded.isPresent()) {
            return new DistortionMeter(loaded.get(), names, failureProbability, epsilon, condition, seed, execution)
                    .measure(other);
        }
        Components components = original.components(execution);
        int[] inside = IntStream.range(0, other.edgeCount())
                .filter(edge -> components.of(other.source(edge)) == components.of(other.target(edge)))
                .toArray();
        if (inside.length == other.edgeCount()) {
            return measureInside(other);
        }
        Distortion rest = measureInside(other.subgraph(
                inside, Arrays.stream(inside).mapToDouble(other::weight).toArray()));
        double infinite = Double.POSITIVE_INFINITY;
        return Distortion.of(rest.lambdaMinBound(), rest.lambdaMin(), infinite, infinite, rest.failureProbability());
    }

    /**
     * Measures a JGraphT graph with its own weights, against an original that was one too. Vertices are matched by {@code
     * equals}, in any order, and one that it lacks has no edges.
     */
    public <V, E> Distortion measure(Graph<V, E> other) {
        return measure(other, other::getEdgeWeight);
    }

    /** Takes the weights from a function of the edges. */
    public <V, E> Distortion measure(Graph<V, E> other, ToDoubleFunction<? super E> weight) {
        if (names == null) {
            throw new IllegalArgumentException(
                    "the original has numbers for vertices; make the meter from its JGraphT graph to measure another");
        }
        return measure(names.renumber(IndexedGraph.of(other, weight)));
    }

    private Distortion measureInside(WeightedGraph other) {
        Meter meter = new Meter(original.operator(seed, execution), failureProbability, 1, seed, execution);
        Distortion first = meter.measure(other).toDistortion();
        double conditionRoom = condition / first.conditionNumber() - 1;
        if (first.conditionBound() > condition
                && conditionRoom >= FINEST_MARGIN
                && Double.isFinite(first.conditionBound())) {
            // A margin is a share of the distortion, and each end gets a third of the room as a share of itself.
            return meter.measure(other, Math.min(meter.margin(), conditionRoom / 3 * first.lambdaMin() / first.value()))
                    .toDistortion();
        }
        double room = epsilon / first.value() - 1;
        if (first.bound() <= epsilon || !(room >= FINEST_MARGIN) || room > 2 * meter.margin()) {
            return first;
        }
        return meter.measure(other, Math.min(meter.margin(), room) / 2).toDistortion();
    }

    /** The components of the original. For one that is streamed, the pass that finds them is shared with {@link #measure}. */
    public int componentCount() {
        return original.components(execution).count();
    }

    public double failureProbability() {
        return failureProbability;
    }

    /** 0 unless one was given. */
    public double epsilon() {
        return epsilon;
    }

    /** 1 unless one was given. */
    public double condition() {
        return condition;
    }

    public long seed() {
        return seed;
    }

    public Execution execution() {
        return execution;
    }

    @Override
    public String toString() {
        return "DistortionMeter[" + original + ", failure probability " + failureProbability + ", seed " + seed + "]";
    }
}
