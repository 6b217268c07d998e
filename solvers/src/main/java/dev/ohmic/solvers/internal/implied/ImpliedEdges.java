package dev.ohmic.solvers.internal.implied;

import dev.ohmic.graph.EdgeSource;
import dev.ohmic.graph.WeightedGraph;
import dev.ohmic.graph.internal.Numbers;
import dev.ohmic.graph.run.Execution;
import dev.ohmic.graph.run.LimitException;
import dev.ohmic.solvers.implied.ImpliedGraph;
import dev.ohmic.solvers.internal.kernel.Kernels;
import dev.ohmic.solvers.internal.operator.EdgeBuffer;
import dev.ohmic.solvers.internal.operator.EdgeOdds;
import dev.ohmic.solvers.internal.operator.LaplacianOperator;
import dev.ohmic.solvers.internal.operator.Noise;
import dev.ohmic.solvers.internal.operator.ResidentLaplacian;
import dev.ohmic.solvers.internal.precondition.ClusterLevels;
import org.jspecify.annotations.Nullable;

/**
 * Edges that are computed whenever they are needed. As an edge source they come in rising order, for writing them out. Each
 * kind also has its own quick ways to multiply and to sample, from which {@link ImpliedLaplacian} makes an operator. Blocks
 * are full, and in the order of the vertices. Thread-safe.
 */
public abstract class ImpliedEdges implements EdgeSource {
    /** With up to this many edges a vertex, the samples that lead to a sparsifier would be as large as the graph. */
    private static final long SPARSE_RATE = 32;

    private static final long FEW_EDGES = 200_000;

    /** A graph in memory and the solver's copy of it take 40 bytes an edge, and its results some more. */
    private static final long HEAP_BYTES_PER_EDGE = 56;

    private static final long EDGES_PER_PARTITION = 1 << 18;

    /** A partition clears some arrays over all vertices, which this many edges a vertex repay. */
    private static final long PARTITION_RATE = 4;

    private final Execution execution;
    private @Nullable Census census;
    private long countedEdges = -1;

    /** A product's x'Lx, and a bound on the sum of the sizes of its errors beyond the rounding of each flow. By lane. */
    static final class Product {
        final double[] energy = new double[Kernels.BLOCK];
        final double[] error = new double[Kernels.BLOCK];
    }

    ImpliedEdges(Execution execution) {
        this.execution = execution;
    }

    public static ImpliedEdges of(ImpliedGraph graph) {
        return (ImpliedEdges) graph.edges();
    }

    /** The weight between two different vertices, which is 0 if they are not joined. */
    public abstract double weight(int u, int v);

    abstract Census takeCensus(Execution threads);

    /** Adds a vertex's edges to later vertices. */
    abstract void gatherRow(int vertex, RowSums row);

    /** The weight that leaves each cluster. */
    abstract double[] leaving(ClusterLevels levels, Execution threads);

    /** Takes L x from high + low. Unless it is extended, up to {@link #mostTerms} flows may first be added in doubles. */
    abstract Product subtractProduct(double[] x, double[] high, double[] low, boolean extended, Execution threads);

    /** As {@link LaplacianOperator#mostTerms}. */
    abstract int mostTerms();

    /** As {@link LaplacianOperator#productCost}. */
    abstract long productCost();

    /** Adds C s to high + low, as in {@link LaplacianOperator#randomCurrents}. */
    abstract void addRandomCurrents(Noise noise, long seed, double[] high, double[] low, Execution threads);

    /**
     * As {@link LaplacianOperator#sample}, without asking the odds of every pair. It takes odds over weight for a squared
     * distance, as a resistance is, and bounds it through a hub. Odds beyond that bound are lowered to it, so the sample is
     * unbiased whatever they are.
     */
    abstract WeightedGraph draw(EdgeOdds odds, long seed, Execution threads);

    final synchronized Census census() {
        if (census == null) {
            census = takeCensus(execution);
        }
        return census;
    }

    /** The number of edges, or a bound on it where counting would take too long. */
    public final long mostEdges() {
        return census().mostEdges;
    }

    /** The number of edges, or else a number that there are at least. */
    public final long leastEdges() {
        return census().leastEdges;
    }

    /** A heavy spanning forest. */
    public final WeightedGraph tree() {
        return census().tree;
    }

    public final double degree(int vertex) {
        return census().degrees[vertex];
    }

    /** The number of edges at a vertex. It is a bound if {@link #mostEdges} is. */
    public final int neighbourCount(int vertex) {
        return census().neighbours[vertex];
    }

    /** Whether the edges are so few that it is best to write them down. */
    public final boolean isSparse() {
        return mostEdges() <= FEW_EDGES + SPARSE_RATE * vertexCount();
    }

    /** The operator, which holds the edges only if they are few. */
    public final LaplacianOperator operator(long seed, Execution threads) {
        return isSparse() ? ResidentLaplacian.of(toGraph(), seed, threads) : new ImpliedLaplacian(this, seed, threads);
    }

    /** Those of the pairs of a graph that are edges here, at their weights here. */
    public final WeightedGraph among(WeightedGraph pairs) {
        EdgeBuffer found = new EdgeBuffer(pairs.edgeCount());
        for (int pair = 0; pair < pairs.edgeCount(); pair++) {
            double weight = weight(pairs.source(pair), pairs.target(pair));
            if (weight > 0) {
                found.add(pairs.source(pair), pairs.target(pair), weight);
            }
        }
        return found.toGraph(vertexCount());
    }

    public final boolean fitsInMemory() {
        return leastEdges() <= edgesInMemory() && edgeCount() <= edgesInMemory();
    }

    private static long edgesInMemory() {
        return Math.min(WeightedGraph.MAX_EDGES, Runtime.getRuntime().maxMemory() / HEAP_BYTES_PER_EDGE);
    }

    /** The edges in memory, or a {@link LimitException} if there is no room to work with them. */
    public final WeightedGraph toGraph() {
        if (!fitsInMemory()) {
            throw new LimitException(
                    "this needs the implied graph in memory, but it has "
                            + (leastEdges() == mostEdges() ? "" : "up to ")
                            + Numbers.count(mostEdges(), "edge", "edges") + " and there is room for "
                            + Numbers.count(edgesInMemory()) + "; sparsify it first, and work on the result",
                    mostEdges(),
                    edgesInMemory());
        }
        return WeightedGraph.ofOrdered(this, execution);
    }

    /** The exact number, which takes a scan if the census gave only a bound. */
    @Override
    public final synchronized long edgeCount() {
        if (leastEdges() == mostEdges()) {
            return mostEdges();
        }
        if (countedEdges < 0) {
            long[] total = {0};
            for (int partition = 0; partition < partitionCount(); partition++) {
                execution.report("counting edges", partition, partitionCount());
                scan(partition, (sources, targets, weights, count) -> total[0] += count);
            }
            countedEdges = total[0];
        }
        return countedEdges;
    }

    @Override
    public final int partitionCount() {
        long size = Math.max(EDGES_PER_PARTITION, PARTITION_RATE * vertexCount());
        return (int) Math.max(1, Math.min(vertexCount(), mostEdges() / size));
    }

    @Override
    public final void scan(int partition, BatchConsumer consumer) {
        RowSums row = new RowSums(vertexCount());
        int end = (int) ((partition + 1L) * vertexCount() / partitionCount());
        for (int vertex = (int) ((long) partition * vertexCount() / partitionCount()); vertex < end; vertex++) {
            execution.checkInterrupt();
            gatherRow(vertex, row);
            row.flush(vertex, consumer);
        }
    }
}
