package dev.ohmic.solvers.internal.implied;

import dev.ohmic.graph.WeightedGraph;
import dev.ohmic.graph.run.Execution;
import dev.ohmic.graph.run.Seeds;
import dev.ohmic.solvers.internal.forest.Forest;
import dev.ohmic.solvers.internal.kernel.Blocks;
import dev.ohmic.solvers.internal.operator.EdgeOdds;
import dev.ohmic.solvers.internal.operator.LaplacianOperator;
import dev.ohmic.solvers.internal.operator.Noise;
import dev.ohmic.solvers.internal.operator.ResidentLaplacian;
import dev.ohmic.solvers.internal.precondition.ApproximateCholesky;
import dev.ohmic.solvers.internal.precondition.ClusterLevels;
import dev.ohmic.solvers.internal.precondition.CrudeSparsifier;
import dev.ohmic.solvers.internal.precondition.Preconditioners;
import dev.ohmic.solvers.internal.solve.ErrorProof;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The Laplacian of edges that are computed anew for each product. All that it holds is the census and, from first use, a
 * crude sparsifier, which is its stand-in and whose factor is its preconditioner. For one thread.
 */
public final class ImpliedLaplacian implements LaplacianOperator {
    private final ImpliedEdges edges;
    private final WeightedGraph tree;
    private final Forest forest;
    private final ErrorProof proof;
    private final Preconditioners preconditioners;
    private final long seed;
    private final Execution execution;
    private @Nullable ResidentLaplacian standIn;
    private double productError;

    /** The census was the first. */
    private long passes = 1;

    public ImpliedLaplacian(ImpliedEdges edges, long seed, Execution execution) {
        this.edges = edges;
        this.seed = seed;
        this.execution = execution;
        tree = edges.tree();
        forest = new Forest(tree, IntStream.range(0, tree.edgeCount()).toArray());
        proof = new ErrorProof(forest, this::parentWeight, edges::degree, vertexCount(), -1, 0);
        preconditioners = new Preconditioners(List.of(threads -> ApproximateCholesky.factor(
                "sampled-cholesky", standIn().matrix(), 1, Seeds.derive(seed, "factor"), threads)));
    }

    /** It may be a bound. */
    @Override
    public long edgeCount() {
        return edges.mostEdges();
    }

    @Override
    public double degree(int vertex) {
        return edges.degree(vertex);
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
        return edges.mostTerms();
    }

    @Override
    public double[] multiply(Blocks blocks, double[] x, double[] y) {
        double[] low = blocks.create();
        Arrays.fill(y, 0);
        double[] energy = subtract(blocks, x, y, low, false);
        Arrays.setAll(y, at -> -(y[at] + low[at]));
        return energy;
    }

    @Override
    public double[] subtractProduct(Blocks blocks, double[] x, double[] high, double[] low) {
        return subtract(blocks, x, high, low, true);
    }

    private double[] subtract(Blocks blocks, double[] x, double[] high, double[] low, boolean extended) {
        double[] highByVertex = byVertex(blocks, high);
        double[] lowByVertex = byVertex(blocks, low);
        ImpliedEdges.Product product = edges.subtractProduct(
                byVertex(blocks, x), highByVertex, lowByVertex, extended, nextPass(blocks.execution()));
        blocks.gather(highByVertex, forest.vertexAt, high);
        blocks.gather(lowByVertex, forest.vertexAt, low);
        for (int lane = 0; lane < blocks.width(); lane++) {
            if (product.error[lane] > 0 && product.energy[lane] > 0) {
                productError = Math.max(productError, product.error[lane] / Math.sqrt(product.energy[lane]));
            }
        }
        return product.energy;
    }

    private double[] byVertex(Blocks blocks, double[] rows) {
        double[] block = blocks.create();
        blocks.gather(rows, forest.rowOf, block);
        return block;
    }

    /** Counts a pass, and gives an execution that names it in its progress. */
    private Execution nextPass(Execution threads) {
        String stage = "pass " + ++passes;
        return threads.progress((unnamed, done, total) -> execution.report(stage, done, total));
    }

    @Override
    public double productError() {
        return productError;
    }

    @Override
    public void randomCurrents(Blocks blocks, Noise noise, long noiseSeed, double[] high, double[] low) {
        double[] highByVertex = blocks.create();
        double[] lowByVertex = blocks.create();
        edges.addRandomCurrents(noise, noiseSeed, highByVertex, lowByVertex, nextPass(blocks.execution()));
        blocks.gather(highByVertex, forest.vertexAt, high);
        blocks.gather(lowByVertex, forest.vertexAt, low);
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
        if (standIn == null) {
            ClusterLevels levels = new ClusterLevels(tree);
            EdgeOdds odds = CrudeSparsifier.odds(levels, edges.leaving(levels, nextPass(execution)));
            standIn = ResidentLaplacian.around(
                    tree, sample(odds, Seeds.derive(seed, "crude"), execution), seed, execution);
        }
        return standIn;
    }

    @Override
    public WeightedGraph sample(EdgeOdds odds, long sampleSeed, Execution threads) {
        Execution pass = nextPass(threads);
        return odds == EdgeOdds.CERTAIN ? edges.toGraph() : edges.draw(odds, sampleSeed, pass);
    }

    @Override
    public long productCost() {
        return edges.productCost();
    }

    @Override
    public long passes() {
        return passes;
    }
}
