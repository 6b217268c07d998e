package dev.ohmic.solvers.internal.scan;

import dev.ohmic.graph.WeightedGraph;
import dev.ohmic.graph.run.Execution;
import dev.ohmic.graph.run.Seeds;
import dev.ohmic.solvers.internal.Policy;
import dev.ohmic.solvers.internal.forest.Forest;
import dev.ohmic.solvers.internal.kernel.Blocks;
import dev.ohmic.solvers.internal.kernel.Kernels;
import dev.ohmic.solvers.internal.kernel.TwoSum;
import dev.ohmic.solvers.internal.operator.EdgeOdds;
import dev.ohmic.solvers.internal.operator.LaplacianOperator;
import dev.ohmic.solvers.internal.operator.Noise;
import dev.ohmic.solvers.internal.operator.ResidentLaplacian;
import dev.ohmic.solvers.internal.precondition.ApproximateCholesky;
import dev.ohmic.solvers.internal.precondition.CrudeSparsifier;
import dev.ohmic.solvers.internal.precondition.Preconditioners;
import dev.ohmic.solvers.internal.solve.ErrorProof;
import dev.ohmic.sparsify.pass.EdgePass;
import dev.ohmic.sparsify.pass.EdgePasses;
import java.io.Serializable;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The Laplacian of edges that are read in passes, one for each product. All that it holds is a spanning forest and, from
 * first use, the degrees and a crude sparsifier, which is its stand-in and whose factor is its preconditioner.
 */
public final class ScannedLaplacian implements LaplacianOperator {

    /** Merging partitions adds a term to a row's sum, but never more than each of its edges did. */
    private static final int TERMS_PER_EDGE = 2;

    private final EdgePasses edges;
    private final WeightedGraph tree;
    private final Forest forest;
    private final int mostNeighbours;
    private final long seed;
    private final Execution execution;
    private final AtomicLong passes = new AtomicLong();
    private @Nullable Held held;

    private static final class Held {
        final double[] degrees;
        final ResidentLaplacian crude;
        final Preconditioners preconditioners;
        final ErrorProof proof;

        Held(double[] degrees, ResidentLaplacian crude, Preconditioners preconditioners, ErrorProof proof) {
            this.degrees = degrees;
            this.crude = crude;
            this.preconditioners = preconditioners;
            this.proof = proof;
        }
    }

    /** The operator of edges whose spanning forest, and largest number at one vertex, are known. */
    public ScannedLaplacian(EdgePasses edges, WeightedGraph tree, int mostNeighbours, long seed, Execution execution) {
        this.edges = edges;
        this.tree = tree;
        this.mostNeighbours = mostNeighbours;
        this.seed = seed;
        this.execution = execution;
        forest = new Forest(tree, IntStream.range(0, tree.edgeCount()).toArray());
    }

    /** Runs a fold over the edges, as one more pass. */
    public <S extends Serializable> S run(EdgePass<S> fold) {
        execution.report("passes", passes.incrementAndGet(), -1);
        return edges.run(fold);
    }

    private synchronized Held held() {
        if (held == null) {
            CrudeSparsifier sparsifier = new CrudeSparsifier(tree, this::run);
            double[] degrees = sparsifier.degrees();
            // The whole graph's forest orders the sample's rows too, so that its factor serves both.
            ResidentLaplacian crude = ResidentLaplacian.around(
                    tree, sample(sparsifier.odds(), Seeds.derive(seed, "crude"), execution), seed, execution);
            // The degrees alone would take several times the passes on a graph with communities.
            Preconditioners preconditioners = new Preconditioners(List.of(threads -> ApproximateCholesky.factor(
                    "sampled-cholesky", crude.matrix(), 1, Seeds.derive(seed, "factor"), threads)));
            held = new Held(
                    degrees,
                    crude,
                    preconditioners,
                    new ErrorProof(forest, this::parentWeight, vertex -> degrees[vertex], mostTerms(), -1, 0));
        }
        return held;
    }

    @Override
    public long edgeCount() {
        return edges.edgeCount();
    }

    @Override
    public double degree(int vertex) {
        return held().degrees[vertex];
    }

    @Override
    public Forest forest() {
        return forest;
    }

    @Override
    public WeightedGraph forestGraph() {
        return tree;
    }

    @Override
    public double parentWeight(int row) {
        return tree.weight(forest.parentEdge[row]);
    }

    @Override
    public int mostTerms() {
        return TERMS_PER_EDGE * mostNeighbours;
    }

    @Override
    public double[] multiply(Blocks blocks, double[] x, double[] y) {
        double[] sums = run(new ProductFold(byVertex(blocks, x), edgeCount()));
        blocks.gather(sums, forest.vertexAt, y);
        return Arrays.copyOfRange(sums, y.length, sums.length);
    }

    @Override
    public double[] subtractProduct(Blocks blocks, double[] x, double[] high, double[] low) {
        return addTo(blocks, run(FlowFold.ofProduct(byVertex(blocks, x))), high, low);
    }

    @Override
    public void randomCurrents(Blocks blocks, Noise noise, long noiseSeed, double[] high, double[] low) {
        Arrays.fill(high, 0);
        Arrays.fill(low, 0);
        addTo(blocks, run(FlowFold.ofNoise(vertexCount(), noise, noiseSeed)), high, low);
    }

    /** Edges come in the order of their vertices, so in that order a pass sweeps through memory. */
    private double[] byVertex(Blocks blocks, double[] x) {
        double[] ordered = blocks.create();
        blocks.gather(x, forest.rowOf, ordered);
        return ordered;
    }

    private double[] addTo(Blocks blocks, FlowFold.Sums sums, double[] high, double[] low) {
        blocks.forChunks((from, to) -> {
            for (int at = from * Kernels.BLOCK; at < to * Kernels.BLOCK; at++) {
                int twin = forest.vertexAt[at / Kernels.BLOCK] * Kernels.BLOCK + at % Kernels.BLOCK;
                TwoSum.add(high, low, at, sums.high[twin], sums.low[twin]);
            }
        });
        return sums.energy;
    }

    @Override
    public Preconditioners preconditioners() {
        return held().preconditioners;
    }

    @Override
    public ErrorProof proof() {
        return held().proof;
    }

    @Override
    public ResidentLaplacian standIn() {
        return held().crude;
    }

    @Override
    public WeightedGraph sample(EdgeOdds odds, long sampleSeed, Execution unused) {
        return run(new SampleFold(forest, odds, sampleSeed)).toGraph(vertexCount());
    }

    @Override
    public long productCost() {
        return Policy.COST_PER_PASS + Policy.COST_PER_STREAMED_EDGE * edgeCount();
    }

    @Override
    public long passes() {
        return passes.get();
    }
}
