package dev.ohmic.sparsify.internal.choose;

import dev.ohmic.graph.WeightedGraph;
import dev.ohmic.graph.run.Execution;
import dev.ohmic.solvers.internal.elimination.ExactResistances;
import dev.ohmic.solvers.internal.forest.Forest;
import dev.ohmic.solvers.internal.forest.LowStretchForest;
import dev.ohmic.solvers.internal.kernel.Adjacency;
import dev.ohmic.solvers.internal.kernel.Blocks;
import dev.ohmic.solvers.internal.kernel.Columns;
import dev.ohmic.solvers.internal.kernel.KernelChoice;
import dev.ohmic.solvers.internal.kernel.Kernels;
import dev.ohmic.solvers.internal.precondition.ApproximateCholesky;
import dev.ohmic.solvers.internal.precondition.ApproximateInverse;
import java.util.Arrays;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.function.Supplier;

/**
 * All that this package takes from the solvers: arithmetic on blocks of {@link #LANES} vectors, where lane {@code j} of
 * vertex {@code v} is at {@code v * LANES + j}. Scalars are arrays with a value for each lane.
 */
final class Algebra {
    static final int LANES = Kernels.BLOCK;

    /** Short calls let the kernels be compiled as whole methods early. */
    private static final int COLUMNS_PER_CALL = 1 << 9;

    /** Choosing does this many times the work of sampling, so the vector kernels repay their compiling that much sooner. */
    private static final long WORK_OVER_SAMPLING = 10;

    /** Applying a factor to 32 vectors takes about as long as this many rough solves. */
    private static final double SOLVES_IN_ESTIMATE = 3;

    /** A Laplacian's product. */
    interface Product {
        /** Sets y = L x, and returns x'Lx. */
        double[] multiply(double[] x, double[] y);
    }

    /** A solve in a workspace of its own, so one thread at a time may use it. */
    interface Inverse {
        void solve(double[] b, double[] x);
    }

    private final Blocks blocks;

    Algebra(WeightedGraph graph, Execution execution) {
        this(new Blocks(graph.vertexCount(), KernelChoice.forEdges(WORK_OVER_SAMPLING * graph.edgeCount()), execution));
    }

    private Algebra(Blocks blocks) {
        this.blocks = blocks;
    }

    /** The same kernels on another number of vertices. */
    Algebra resized(int vertices) {
        return new Algebra(new Blocks(vertices, blocks.kernels(), execution()));
    }

    /** The place of each vertex in a depth-first order of a spanning forest. */
    static int[] depthFirstPlaces(WeightedGraph graph, int[] forest) {
        return new Forest(graph, forest).rowOf;
    }

    /** Each edge's weight times the resistance of the path that joins its ends in a spanning forest. */
    static double[] stretches(WeightedGraph graph, int[] forest, Execution execution) {
        return LowStretchForest.stretches(graph, new Forest(graph, forest), execution);
    }

    static double total(double[] lanes) {
        return Arrays.stream(lanes).sum();
    }

    static double[] lanes(IntToDoubleFunction value) {
        double[] values = new double[LANES];
        Arrays.setAll(values, value);
        return values;
    }

    Execution execution() {
        return blocks.execution();
    }

    double[] create() {
        return blocks.create();
    }

    double[] dot(double[] x, double[] y) {
        return blocks.dot(x, y);
    }

    /** Sets result = a x + b y. The result may be x or y. */
    void combine(double[] a, double[] x, double[] b, double[] y, double[] result) {
        blocks.combine(a, x, b, y, result);
    }

    void combine(double a, double[] x, double b, double[] y, double[] result) {
        blocks.combine(lanes(lane -> a), x, lanes(lane -> b), y, result);
    }

    /** The exact resistances of the edges, if they cost no more than a rough estimate does. */
    Optional<double[]> cheapResistances(WeightedGraph graph) {
        return ExactResistances.ofEdgesIfCheaper(graph, SOLVES_IN_ESTIMATE, execution());
    }

    Product product(WeightedGraph graph) {
        Adjacency rows = rowsOf(graph);
        return (x, y) -> blocks.multiply(rows, x, y);
    }

    /** Factors a Laplacian approximately, and supplies solves with the factor. */
    Supplier<Inverse> approximateInverses(WeightedGraph graph, long seed) {
        ApproximateInverse factor = ApproximateCholesky.factor("cholesky", rowsOf(graph), 1, seed, execution());
        return () -> factor.on(blocks)::solve;
    }

    void forward(PartialElimination factor, double[] work) {
        Columns columns = columnsOf(factor);
        for (int from = 0; from < columns.count(); from += COLUMNS_PER_CALL) {
            blocks.kernels().forward(columns, work, from, Math.min(columns.count(), from + COLUMNS_PER_CALL));
        }
    }

    void backward(PartialElimination factor, double[] work) {
        Columns columns = columnsOf(factor);
        for (int to = columns.count(); to > 0; to -= COLUMNS_PER_CALL) {
            blocks.kernels().backward(columns, work, Math.max(0, to - COLUMNS_PER_CALL), to);
        }
    }

    private static Columns columnsOf(PartialElimination factor) {
        return new Columns(factor.columnStart, factor.slots, factor.fractions, factor.inversePivots);
    }

    private Adjacency rowsOf(WeightedGraph graph) {
        int[] identity = new int[graph.vertexCount()];
        Arrays.setAll(identity, vertex -> vertex);
        return Adjacency.of(graph, identity, execution());
    }
}
