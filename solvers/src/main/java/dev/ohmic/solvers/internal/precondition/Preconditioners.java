package dev.ohmic.solvers.internal.precondition;

import dev.ohmic.graph.WeightedGraph;
import dev.ohmic.graph.run.Execution;
import dev.ohmic.solvers.Preconditioner;
import dev.ohmic.solvers.internal.Lazy;
import dev.ohmic.solvers.internal.Policy;
import dev.ohmic.solvers.internal.forest.Forest;
import dev.ohmic.solvers.internal.forest.LowStretchForest;
import dev.ohmic.solvers.internal.kernel.Adjacency;
import dev.ohmic.solvers.internal.multigrid.EvenMesh;
import dev.ohmic.solvers.internal.multigrid.Multigrid;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/**
 * A graph's preconditioners in rising order of cost and strength, each built once, on first use. A solve starts at
 * level 0 and moves up when it is slow. Which level it uses depends on that solve alone, never on earlier ones.
 */
public final class Preconditioners {
    private final List<Lazy<ApproximateInverse>> levels;
    private final boolean startsCheap;
    private final BooleanSupplier isEvenMesh;
    private final Lazy<Preconditioners> forOneBlock;
    private final Lazy<Preconditioners> forFewLanes;

    public Preconditioners(List<Function<Execution, ApproximateInverse>> recipes) {
        this(
                recipes.stream().map(Lazy::new).toList(),
                false,
                () -> false,
                UnaryOperator.identity(),
                UnaryOperator.identity());
    }

    private Preconditioners(
            List<Lazy<ApproximateInverse>> levels,
            boolean startsCheap,
            BooleanSupplier isEvenMesh,
            UnaryOperator<Preconditioners> toOneBlock,
            UnaryOperator<Preconditioners> toFewLanes) {
        this.levels = levels;
        this.startsCheap = startsCheap;
        this.isEvenMesh = isEvenMesh;
        forOneBlock = new Lazy<>(execution -> toOneBlock.apply(this));
        forFewLanes = new Lazy<>(execution -> toFewLanes.apply(this));
    }

    /** Those of a graph in memory, which may ask whether it is like an expander. */
    public static Preconditioners of(
            Preconditioner choice,
            WeightedGraph graph,
            Forest forest,
            Adjacency matrix,
            BooleanSupplier shallow,
            long seed) {
        Function<Execution, ApproximateInverse> diagonal = execution -> new Diagonal(graph::degree, forest);
        Function<Execution, ApproximateInverse> twoLevel =
                execution -> new TwoLevel(graph, forest, matrix, seed, execution);
        Function<Execution, ApproximateInverse> exact =
                execution -> ExactCholesky.factor(graph, forest.rowOf, execution);
        Function<Execution, ApproximateInverse> cholesky =
                execution -> ApproximateCholesky.factor("cholesky", matrix, 1, seed, execution);
        Function<Execution, ApproximateInverse> split =
                execution -> ApproximateCholesky.factor("split-cholesky", matrix, 2, seed, execution);
        Function<Execution, ApproximateInverse> crude = execution -> factorOf(
                "sampled-cholesky", CrudeSparsifier.of(graph, forest, seed, execution), forest, seed, execution);
        Function<Execution, ApproximateInverse> tree = execution -> {
            int[] edges = LowStretchForest.of(graph, seed, execution).edges();
            return factorOf("tree", graph.subgraph(edges), forest, seed, execution);
        };
        double density = (double) graph.edgeCount() / Math.max(1, graph.vertexCount() - forest.componentCount());
        Preconditioners preconditioners = new Preconditioners(
                switch (choice) {
                    case DIAGONAL -> List.of(diagonal);
                    case TREE -> List.of(tree);
                    case CHOLESKY -> List.of(cholesky);
                    case SPLIT_CHOLESKY -> List.of(split);
                    case EXACT -> List.of(exact);
                    case AUTOMATIC -> {
                        if (forest.largestComponent() <= Policy.SMALL_COMPONENT) {
                            yield List.of(exact);
                        }
                        if (density < Policy.DENSE && !shallow.getAsBoolean()) {
                            yield List.of(cholesky, split);
                        }
                        yield List.of(
                                density < Policy.DENSE ? diagonal : twoLevel,
                                density < Policy.VERY_DENSE ? cholesky : crude,
                                split);
                    }
                });
        if (choice != Preconditioner.AUTOMATIC || preconditioners.top() == 0) {
            return preconditioners;
        }
        // Two levels cost about as much to build as a solve takes with the diagonal, where that is enough.
        UnaryOperator<Preconditioners> toOneBlock =
                usual -> density >= Policy.DENSE && shallow.getAsBoolean() ? usual.startingOn(diagonal, 0) : usual;
        return new Preconditioners(
                preconditioners.levels,
                preconditioners.top() == 2,
                () -> EvenMesh.test(matrix),
                toOneBlock,
                usual -> usual.suitsMultigrid()
                        ? usual.startingOn(execution -> new Multigrid(matrix, execution), usual.top() - 1)
                        : toOneBlock.apply(usual));
    }

    /** A new first preconditioner, and then these from a level up. */
    private Preconditioners startingOn(Function<Execution, ApproximateInverse> recipe, int level) {
        List<Lazy<ApproximateInverse>> all = Stream.concat(
                        Stream.of(new Lazy<>(recipe)), levels.stream().skip(level))
                .toList();
        return new Preconditioners(all, true, () -> false, UnaryOperator.identity(), UnaryOperator.identity());
    }

    /** Those for a lone block, which cannot share the cost of building one. They share these factors. */
    public Preconditioners forOneBlock(Execution execution) {
        return forOneBlock.get(execution);
    }

    /** Whether {@link #forFewLanes} starts on multigrid. */
    public boolean suitsMultigrid() {
        return isEvenMesh.getAsBoolean();
    }

    /** Those for single vectors and narrow blocks. They share these factors. */
    public Preconditioners forFewLanes(Execution execution) {
        return forFewLanes.get(execution);
    }

    /**
     * Whether every row is a few hops from its component's root, as in an expander. The diagonal needs at least as many
     * iterations as hops, and an expander's factor fills in. The search ends as soon as it knows.
     */
    public static boolean isShallow(Adjacency matrix, Forest forest) {
        int[] queue = Arrays.copyOf(forest.componentStart, matrix.rowCount());
        BitSet reached = new BitSet(queue.length);
        int end = forest.componentCount();
        Arrays.stream(queue, 0, end).forEach(reached::set);
        for (int hops = 0, next = 0; hops < Policy.EXPANDER_HOPS && end < queue.length; hops++) {
            for (int last = end; next < last && end < queue.length; next++) {
                for (int at = matrix.start[queue[next]]; at < matrix.start[queue[next] + 1]; at++) {
                    if (!reached.get(matrix.neighbours[at])) {
                        reached.set(matrix.neighbours[at]);
                        queue[end++] = matrix.neighbours[at];
                    }
                }
            }
        }
        // A tree has no fill, however shallow it is.
        return end == queue.length && matrix.neighbours.length > 2L * Policy.EXPANDER_DENSITY * queue.length;
    }

    /** The approximate Cholesky factor of another graph with the same components, in a forest's rows. */
    public static Factor factorOf(String name, WeightedGraph other, Forest forest, long seed, Execution execution) {
        return ApproximateCholesky.factor(name, Adjacency.of(other, forest.rowOf, execution), 1, seed, execution);
    }

    /** Whether the graph is dense or shallow enough that the first preconditioner is no factor of it. */
    public boolean startsCheap() {
        return startsCheap;
    }

    public int top() {
        return levels.size() - 1;
    }

    public ApproximateInverse at(int level, Execution execution) {
        return levels.get(level).get(execution);
    }
}
