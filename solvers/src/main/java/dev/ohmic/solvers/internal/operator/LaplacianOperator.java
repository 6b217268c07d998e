package dev.ohmic.solvers.internal.operator;

import dev.ohmic.graph.WeightedGraph;
import dev.ohmic.graph.run.Execution;
import dev.ohmic.solvers.internal.forest.Forest;
import dev.ohmic.solvers.internal.kernel.Blocks;
import dev.ohmic.solvers.internal.kernel.KernelChoice;
import dev.ohmic.solvers.internal.meter.Interval;
import dev.ohmic.solvers.internal.precondition.Preconditioners;
import dev.ohmic.solvers.internal.solve.ErrorProof;
import java.util.Arrays;

/**
 * All that an algorithm may ask of a graph. The solver, the embedding, the meter and the sparsifier see a graph only
 * through this, so a new kind of graph is one more implementation, which {@code OperatorContractTest} then covers.
 *
 * <p>Blocks are in the rows of {@link #forest()}. Results never depend on the number of threads.
 */
public interface LaplacianOperator {
    /** The number of pairs that are joined. */
    long edgeCount();

    /** A weighted degree. */
    double degree(int vertex);

    /** A heavy spanning forest, whose order numbers the rows. */
    Forest forest();

    /** The weight that joins a row to its parent in the forest, or less. */
    double parentWeight(int row);

    /** The most terms that a product adds up for one row, which bounds its rounding. */
    int mostTerms();

    /** Sets y = L x, and returns x'Lx by lane. Both are summed from differences, so weak edges do not cancel away. */
    double[] multiply(Blocks blocks, double[] x, double[] y);

    /** Takes L x from the unevaluated sum high + low, in extended precision, and returns x'Lx by lane. */
    double[] subtractProduct(Blocks blocks, double[] x, double[] high, double[] low);

    /** Sets high + low to C s, where C C' = L and s is independent noise. For a list of edges, C is B' W^1/2. */
    void randomCurrents(Blocks blocks, Noise noise, long seed, double[] high, double[] low);

    /** The preconditioners. */
    Preconditioners preconditioners();

    /** The proof of a solve's error. */
    ErrorProof proof();

    /** A graph in memory with about the same resistances and the same components: this one, or a crude sparsifier. */
    ResidentLaplacian standIn();

    /**
     * A subgraph whose Laplacian has this one as its expectation. It holds the forest, and each other edge with the
     * chance that the odds give it, at its weight over that chance.
     */
    WeightedGraph sample(EdgeOdds odds, long seed, Execution execution);

    /** What a product costs, as the number of edges in memory whose product would take as long. */
    long productCost();

    /** Whether the edges are in memory, as the stand-in. Otherwise each product is a pass, and passes must be few. */
    default boolean isInMemory() {
        return false;
    }

    /** How often the edges have been read so far. */
    long passes();

    /**
     * For products that are themselves inexact: over those taken so far, the most that the sizes of one's errors added up
     * to, over the root of x'Lx. The errors themselves add up to zero on each component.
     */
    default double productError() {
        return 0;
    }

    /** The same errors by the root of the energy that they would have as currents in a graph with the same components. */
    default double productErrorIn(LaplacianOperator graph) {
        if (productError() == 0) {
            return 0;
        }
        int[] parent = graph.forest().parent;
        double[] depth = new double[parent.length];
        double deepest = 0;
        for (int row = 0; row < parent.length; row++) {
            depth[row] = parent[row] < 0 ? 0 : depth[parent[row]] + 1 / graph.parentWeight(row);
            deepest = Math.max(deepest, depth[row]);
        }
        return productError() * Math.sqrt(deepest);
    }

    /** An interval that certainly holds the eigenvalues of another graph against this one. */
    default Interval certainInterval(WeightedGraph other) {
        return new Interval(0, Double.POSITIVE_INFINITY);
    }

    default int vertexCount() {
        return forest().rowOf.length;
    }

    /** The number of edges in a spanning forest. */
    default int rank() {
        return vertexCount() - forest().componentCount();
    }

    /** The weighted degrees by vertex, in a fresh array. */
    default double[] degrees() {
        double[] degrees = new double[vertexCount()];
        Arrays.setAll(degrees, this::degree);
        return degrees;
    }

    /** The forest as a graph. */
    default WeightedGraph forestGraph() {
        Forest forest = forest();
        EdgeBuffer edges = new EdgeBuffer(rank());
        for (int row = 0; row < forest.parent.length; row++) {
            if (forest.parent[row] >= 0) {
                edges.add(forest.vertexAt[row], forest.vertexAt[forest.parent[row]], parentWeight(row));
            }
        }
        return edges.toGraph(vertexCount());
    }

    /** Arithmetic on full blocks, with the kernels that suit this graph's size. */
    default Blocks blocks(Execution execution) {
        return new Blocks(vertexCount(), KernelChoice.forEdges(edgeCount()), execution);
    }
}
