package dev.ohmic.sparsify;

import dev.ohmic.graph.WeightedGraph;
import dev.ohmic.graph.jgrapht.IndexedGraph;
import dev.ohmic.graph.run.Execution;
import dev.ohmic.graph.run.LimitException;
import dev.ohmic.graph.run.Seeds;
import dev.ohmic.solvers.internal.operator.SplitGraph;
import dev.ohmic.solvers.internal.reduction.ExactReduction;
import dev.ohmic.solvers.internal.reduction.SchurLaplacian;
import dev.ohmic.solvers.internal.reduction.Terminals;
import dev.ohmic.sparsify.internal.input.Input;
import java.util.Collection;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.jgrapht.Graph;

/**
 * Reduces a network to some of its vertices, the terminals, so that it behaves the same when seen from them: every
 * resistance between terminals is kept. This is Kron reduction, the Schur complement of the Laplacian. Immutable.
 *
 * <pre>{@code
 * Reduced<String> reduced = KronReducer.epsilon(0.3).reduce(graph, List.of("BOS", "SFO", "MIA"));
 * reduced.graph();
 * reduced.extend(Map.of("BOS", 1.0, "SFO", 0.0, "MIA", 0.0));
 * }</pre>
 *
 * <p>A weight is a conductance. The exact reduction usually joins every pair of terminals; a sparsifier of it has a few
 * edges for each, and is found without forming the exact one when that is large.
 */
public final class KronReducer {
    /** A reduction is formed before it is sparsified only if a proxy of it would hold about as many edges anyway. */
    private static final double FORMED_EDGES = 400_000;

    private static final double FORMED_RATE_TIMES_VARIANCE = 12;

    /** Zero for the exact reduction. */
    private final double epsilon;

    private final long seed;
    private final Execution execution;

    private KronReducer(double epsilon, long seed, Execution execution) {
        this.epsilon = epsilon;
        this.seed = seed;
        this.execution = execution;
    }

    /** The Schur complement itself. One that would not fit in memory gives a {@link LimitException} at once. */
    public static KronReducer exact() {
        return new KronReducer(0, Seeds.DEFAULT, Execution.defaults());
    }

    /** A sparsifier of the Schur complement, whose measured bound against it is within epsilon. */
    public static KronReducer epsilon(double epsilon) {
        if (!(epsilon > 0 && epsilon < 1)) {
            throw new IllegalArgumentException("epsilon must be between 0 and 1, not " + epsilon);
        }
        return new KronReducer(epsilon, Seeds.DEFAULT, Execution.defaults());
    }

    public KronReducer seed(long newSeed) {
        return new KronReducer(epsilon, newSeed, execution);
    }

    public KronReducer execution(Execution newExecution) {
        return new KronReducer(epsilon, seed, Objects.requireNonNull(newExecution, "execution"));
    }

    /** Reduces an undirected JGraphT graph with its own weights. A terminal that is given twice counts once. */
    public <V, E> Reduced<V> reduce(Graph<V, E> graph, Collection<? extends V> terminals) {
        return reduce(graph, graph::getEdgeWeight, terminals);
    }

    /** The same with weights from a function of the edges. */
    public <V, E> Reduced<V> reduce(
            Graph<V, E> graph, ToDoubleFunction<? super E> weight, Collection<? extends V> terminals) {
        IndexedGraph<V, E> indexed = IndexedGraph.of(graph, weight);
        List<V> distinct =
                terminals.stream().<V>map(terminal -> terminal).distinct().toList();
        int[] vertices = distinct.stream().mapToInt(indexed::indexOf).toArray();
        return new Reduced<>(indexed.vertices(), distinct, reduce(indexed.weighted(), vertices));
    }

    /** Reduces to distinct vertices. The result's vertex {@code i} is {@code terminals[i]}. */
    public Reduction reduce(WeightedGraph graph, int[] terminals) {
        Terminals kept = new Terminals(graph, terminals);
        if (epsilon == 0) {
            return new Reduction(kept, ExactReduction.of(kept, execution), null, seed, execution);
        }
        Sparsification sparse = sparsify(kept);
        return new Reduction(kept, sparse.graph(), sparse, seed, execution);
    }

    private Sparsification sparsify(Terminals terminals) {
        double formed = FORMED_EDGES + FORMED_RATE_TIMES_VARIANCE * terminals.count() / (epsilon * epsilon);
        Optional<WeightedGraph> exact = terminals.mostEdges() <= formed
                ? ExactReduction.within(terminals, SchurLaplacian.SOLVES, execution)
                : Optional.empty();
        if (exact.isPresent()) {
            return Sparsifier.epsilon(epsilon).seed(seed).execution(execution).sparsify(exact.get());
        }
        WeightedGraph noBridges = WeightedGraph.builder(terminals.count()).build();
        SplitGraph operator = new SplitGraph(noBridges, new SchurLaplacian(terminals, epsilon, seed, execution), 0);
        Settings.Builder options = new Settings.Builder();
        options.seed = seed;
        options.execution = execution;
        return Pipeline.sparsify(
                options.settingsFor(new Target.Epsilon(epsilon, false)), Input.of(operator, seed, execution), 0);
    }

    /** 0 when exact. */
    public double epsilon() {
        return epsilon;
    }

    public long seed() {
        return seed;
    }

    public Execution execution() {
        return execution;
    }
}
