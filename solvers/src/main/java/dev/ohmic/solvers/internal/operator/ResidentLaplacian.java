package dev.ohmic.solvers.internal.operator;

import dev.ohmic.graph.WeightedGraph;
import dev.ohmic.graph.run.Execution;
import dev.ohmic.graph.run.Seeds;
import dev.ohmic.solvers.Preconditioner;
import dev.ohmic.solvers.internal.Lazy;
import dev.ohmic.solvers.internal.forest.Forest;
import dev.ohmic.solvers.internal.kernel.Adjacency;
import dev.ohmic.solvers.internal.kernel.Blocks;
import dev.ohmic.solvers.internal.kernel.Kernels;
import dev.ohmic.solvers.internal.kernel.TwoSum;
import dev.ohmic.solvers.internal.meter.Interval;
import dev.ohmic.solvers.internal.precondition.NearForest;
import dev.ohmic.solvers.internal.precondition.Preconditioners;
import dev.ohmic.solvers.internal.scan.SampleFold;
import dev.ohmic.solvers.internal.solve.ErrorProof;
import dev.ohmic.sparsify.pass.EdgePasses;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import java.util.random.RandomGenerator;

/** The Laplacian of a graph in memory, in compressed rows. Thread-safe. */
public final class ResidentLaplacian implements LaplacianOperator {
    private final WeightedGraph graph;
    private final Forest forest;
    private final Adjacency positivePart;
    private final Adjacency matrix;
    private final Lazy<Boolean> shallow;
    private final ErrorProof proof;
    private final Preconditioners preconditioners;

    /** Laying out the rows was the first. Copies that differ only in their preconditioners share the count. */
    private final AtomicLong passes;

    private ResidentLaplacian(WeightedGraph graph, Forest forest, long seed, Execution execution) {
        this.graph = graph;
        this.forest = forest;
        matrix = Adjacency.of(graph, forest.rowOf, execution);
        positivePart = matrix;
        shallow = new Lazy<>(unused -> Preconditioners.isShallow(matrix, forest));
        proof = new ErrorProof(forest, this::parentWeight, graph::degree, matrix.longestRow(), -1, 0);
        preconditioners = Preconditioners.of(
                Preconditioner.AUTOMATIC, graph, forest, matrix, this::isShallow, Seeds.derive(seed, "factor"));

        passes = new AtomicLong(1);
    }

    private ResidentLaplacian(
            ResidentLaplacian base, Adjacency matrix, ErrorProof proof, Preconditioners preconditioners) {
        graph = base.graph;
        forest = base.forest;
        positivePart = base.positivePart;
        passes = base.passes;
        shallow = base.shallow;
        this.matrix = matrix;
        this.proof = proof;
        this.preconditioners = preconditioners;
    }

    public static ResidentLaplacian of(WeightedGraph graph, long seed, Execution execution) {
        return of(graph, Forest.heaviest(graph, execution), seed, execution);
    }

    public static ResidentLaplacian of(WeightedGraph graph, Forest forest, long seed, Execution execution) {
        return new ResidentLaplacian(graph, forest, seed, execution);
    }

    /** The operator of a graph that holds every edge of a forest, in the rows of that forest. */
    public static ResidentLaplacian around(WeightedGraph tree, WeightedGraph graph, long seed, Execution execution) {
        int[] edges = new int[tree.edgeCount()];
        Arrays.setAll(edges, edge -> graph.edgeBetween(tree.source(edge), tree.target(edge)));
        return of(graph, new Forest(graph, edges), seed, execution);
    }

    /**
     * The system L - N with a ground vertex, which absorbs whatever its component's right-hand side sums to.
     *
     * @param negative the graph of N
     * @param slack a t below 1 with N &lt;= t L
     */
    public ResidentLaplacian grounded(int ground, WeightedGraph negative, double slack, Execution execution) {
        Adjacency signed =
                negative.edgeCount() == 0 ? matrix : matrix.minus(Adjacency.of(negative, forest.rowOf, execution));
        ErrorProof groundedProof = new ErrorProof(
                forest, this::parentWeight, graph::degree, signed.longestRow(), forest.rowOf[ground], slack);
        return new ResidentLaplacian(this, signed, groundedProof, preconditioners);
    }

    /** The same system, with an exact factor if it is nearly a forest. That costs a solve or two, and saves most of each. */
    public ResidentLaplacian forManySolves(long seed) {
        return NearForest.test(graph, forest)
                ? preconditionedBy(new Preconditioners(
                        List.of(execution -> NearForest.factor("cholesky", graph, forest, seed, execution))))
                : this;
    }

    /** The same system, starting on a preconditioner that a lone block repays. */
    public ResidentLaplacian forOneBlock(Execution execution) {
        return preconditionedBy(preconditioners.forOneBlock(execution));
    }

    public ResidentLaplacian preconditionedBy(Preconditioner choice, long seed) {
        return preconditionedBy(
                Preconditioners.of(choice, graph, forest, positivePart, this::isShallow, Seeds.derive(seed, "factor")));
    }

    public ResidentLaplacian preconditionedBy(Preconditioners other) {
        return new ResidentLaplacian(this, matrix, proof, other);
    }

    public WeightedGraph graph() {
        return graph;
    }

    /** Whether the graph is like an expander, by a search that may read every edge once. */
    public boolean isShallow() {
        return shallow.get(Execution.defaults());
    }

    public Adjacency matrix() {
        return matrix;
    }

    /** The row that a random walk reaches from a row in one step, which is the same row if it has no neighbour. */
    public int randomNeighbour(int row, RandomGenerator random) {
        double left = random.nextDouble() * graph.degree(forest.vertexAt[row]);
        int reached = row;
        for (int at = positivePart.start[row]; at < positivePart.start[row + 1] && left >= 0; at++) {
            reached = positivePart.neighbours[at];
            left -= positivePart.weight(at);
        }
        return reached;
    }

    @Override
    public long edgeCount() {
        return graph.edgeCount();
    }

    @Override
    public double degree(int vertex) {
        return graph.degree(vertex);
    }

    @Override
    public Forest forest() {
        return forest;
    }

    @Override
    public double parentWeight(int row) {
        return graph.weight(forest.parentEdge[row]);
    }

    @Override
    public int mostTerms() {
        return matrix.longestRow();
    }

    @Override
    public double[] multiply(Blocks blocks, double[] x, double[] y) {
        passes.incrementAndGet();
        return blocks.multiply(matrix, x, y);
    }

    @Override
    public double[] subtractProduct(Blocks blocks, double[] x, double[] high, double[] low) {
        passes.incrementAndGet();
        return blocks.subtractProduct(matrix, x, high, low);
    }

    @Override
    public void randomCurrents(Blocks blocks, Noise noise, long seed, double[] high, double[] low) {
        passes.incrementAndGet();
        matrix.forChunks(blocks.execution(), (from, to) -> {
            if (noise == Noise.SIGNS) {
                blocks.kernels().signedSums(matrix, forest.vertexAt, seed, high, low, from, to);
                return;
            }
            double[] flows = new double[Kernels.BLOCK];
            for (int row = from; row < to; row++) {
                sumNoise(noise, seed, row, flows, high, low);
            }
        });
    }

    private void sumNoise(Noise noise, long seed, int row, double[] flows, double[] high, double[] low) {
        int own = row * Kernels.BLOCK;
        int u = forest.vertexAt[row];
        Arrays.fill(high, own, own + Kernels.BLOCK, 0);
        Arrays.fill(low, own, own + Kernels.BLOCK, 0);
        for (int at = matrix.start[row]; at < matrix.start[row + 1]; at++) {
            int v = forest.vertexAt[matrix.neighbours[at]];
            noise.fill(
                    seed,
                    EdgeBuffer.key(Math.min(u, v), Math.max(u, v)),
                    Math.copySign(Math.sqrt(matrix.weight(at)), v - u),
                    flows);
            for (int lane = 0; lane < Kernels.BLOCK; lane++) {
                TwoSum.accumulate(high, low, own + lane, flows[lane]);
            }
        }
    }

    @Override
    public Preconditioners preconditioners() {
        return preconditioners;
    }

    @Override
    public ErrorProof proof() {
        return proof;
    }

    @Override
    public ResidentLaplacian standIn() {
        return this;
    }

    @Override
    public WeightedGraph sample(EdgeOdds odds, long seed, Execution execution) {
        if (odds == EdgeOdds.CERTAIN) {
            return graph;
        }
        passes.incrementAndGet();
        return EdgePasses.of(graph.asEdgeSource(), execution)
                .run(new SampleFold(forest, odds, seed))
                .toGraph(vertexCount());
    }

    @Override
    public boolean isInMemory() {
        return true;
    }

    @Override
    public long productCost() {
        return graph.edgeCount();
    }

    @Override
    public long passes() {
        return passes.get();
    }

    @Override
    public Interval certainInterval(WeightedGraph other) {
        return Interval.ofWeightRatios(graph, other);
    }
}
