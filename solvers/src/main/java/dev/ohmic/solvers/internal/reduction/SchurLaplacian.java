package dev.ohmic.solvers.internal.reduction;

import dev.ohmic.graph.WeightedGraph;
import dev.ohmic.graph.run.Execution;
import dev.ohmic.graph.run.Seeds;
import dev.ohmic.solvers.internal.forest.Forest;
import dev.ohmic.solvers.internal.kernel.Blocks;
import dev.ohmic.solvers.internal.operator.EdgeOdds;
import dev.ohmic.solvers.internal.operator.LaplacianOperator;
import dev.ohmic.solvers.internal.operator.Noise;
import dev.ohmic.solvers.internal.operator.ResidentLaplacian;
import dev.ohmic.solvers.internal.precondition.Preconditioners;
import dev.ohmic.solvers.internal.solve.ErrorProof;
import java.util.Arrays;
import java.util.Map;
import java.util.WeakHashMap;

/**
 * The Schur complement as an operator, never formed. A product is one solve on the interior. Its stand-in comes from
 * sampled elimination, and gives the forest, the degrees and the edges to sample; those only steer, since whatever is
 * drawn is measured by true products. For one thread.
 */
public final class SchurLaplacian implements LaplacianOperator {
    /** A measurement's products cost about this many rough solves. */
    public static final double SOLVES = 600;

    /** The stand-in's distortion is about 2 over the root of its splits, so this makes it a third of epsilon. */
    private static final double SPLITS_TIMES_VARIANCE = 40;

    /** A solve to twelve digits takes at least this many products with the graph. */
    private static final long PRODUCTS_PER_SOLVE = 20;

    private static final double NEGLIGIBLE_ERROR = 1e-7;

    /** Covers the rounding of the flows and of their stretch. */
    private static final double HEADROOM = 2;

    private final Terminals terminals;
    private final Interior interior;
    private final ResidentLaplacian standIn;
    private final long edgeCount;
    private final double[] parentWeights;
    private final ErrorProof proof;
    private final Map<LaplacianOperator, Double> stretches = new WeakHashMap<>();
    private double productError;
    private double solveError;
    private long passes;

    /** An operator whose stand-in is close enough to draw sparsifiers of this distortion from. */
    public SchurLaplacian(Terminals terminals, double epsilon, long seed, Execution execution) {
        this.terminals = terminals;
        edgeCount = terminals.mostEdges();
        double splits = SPLITS_TIMES_VARIANCE / (epsilon * epsilon);
        standIn = ResidentLaplacian.of(
                SampledSchur.of(terminals, splits, Seeds.derive(seed, "schur"), execution), seed, execution);
        interior = new Interior(terminals, SOLVES, seed, execution);
        parentWeights = certainWeights(terminals, standIn.forest(), execution);
        proof = new ErrorProof(forest(), this::parentWeight, this::degree, mostTerms(), -1, 0);
    }

    /**
     * Weights under which the forest is certainly below the Schur complement, because its leverages there add up to at
     * most 1. A pair's resistance is the graph's own, and so at most that of a path in the graph's heaviest forest.
     */
    private static double[] certainWeights(Terminals terminals, Forest reduced, Execution execution) {
        Forest whole = Forest.heaviest(terminals.graph, execution);
        double[] weights = new double[terminals.count()];
        for (int row = 0; row < weights.length; row++) {
            if (reduced.parent[row] < 0) {
                continue;
            }
            double resistance = whole.resistance(
                    terminals.vertices[reduced.vertexAt[row]],
                    terminals.vertices[reduced.vertexAt[reduced.parent[row]]],
                    step -> terminals.graph.weight(whole.parentEdge[step]));
            weights[row] = 1 / resistance / weights.length;
        }
        return weights;
    }

    /** A bound, which is reached unless the interior's pieces share pairs of terminals. */
    @Override
    public long edgeCount() {
        return edgeCount;
    }

    /** That of the stand-in. */
    @Override
    public double degree(int vertex) {
        return standIn.degree(vertex);
    }

    @Override
    public Forest forest() {
        return standIn.forest();
    }

    @Override
    public WeightedGraph forestGraph() {
        return standIn.forestGraph();
    }

    @Override
    public double parentWeight(int row) {
        return parentWeights[row];
    }

    /** A row is summed in extended precision, and then rounded once. */
    @Override
    public int mostTerms() {
        return 2;
    }

    @Override
    public double[] multiply(Blocks blocks, double[] x, double[] y) {
        double[] low = blocks.create();
        Arrays.fill(y, 0);
        double[] energy = subtractProduct(blocks, x, y, low);
        Arrays.setAll(y, at -> -(y[at] + low[at]));
        return energy;
    }

    @Override
    public double[] subtractProduct(Blocks blocks, double[] x, double[] high, double[] low) {
        passes++;
        double[] highByTerminal = byTerminal(blocks, high);
        double[] lowByTerminal = byTerminal(blocks, low);
        Interior.Product product = interior.subtractProduct(
                byTerminal(blocks, x), highByTerminal, lowByTerminal, blocks.width(), blocks.execution());
        blocks.gather(highByTerminal, forest().vertexAt, high);
        blocks.gather(lowByTerminal, forest().vertexAt, low);
        for (int lane = 0; lane < blocks.width(); lane++) {
            if (product.error()[lane] > 0) {
                double norm = Math.sqrt(product.energy()[lane]);
                productError = Math.max(productError, product.error()[lane] / norm);
                solveError = Math.max(solveError, product.solveError()[lane] / norm);
            }
        }
        return product.energy();
    }

    private double[] byTerminal(Blocks blocks, double[] rows) {
        double[] block = blocks.create();
        blocks.gather(rows, forest().rowOf, block);
        return block;
    }

    @Override
    public double productError() {
        return productError;
    }

    /** The usual bound sends the errors of the heaviest edges across the faintest, which wide weights make useless. */
    @Override
    public double productErrorIn(LaplacianOperator graph) {
        double usual = LaplacianOperator.super.productErrorIn(graph);
        if (usual <= NEGLIGIBLE_ERROR) {
            return usual;
        }
        double stretch = stretches.computeIfAbsent(graph, interior::stretchOver);
        return Math.min(usual, HEADROOM * solveError * Math.sqrt(stretch));
    }

    @Override
    public void randomCurrents(Blocks blocks, Noise noise, long seed, double[] high, double[] low) {
        passes++;
        double[] highByTerminal = blocks.create();
        double[] lowByTerminal = blocks.create();
        interior.addRandomCurrents(noise, seed, highByTerminal, lowByTerminal, blocks.execution());
        blocks.gather(highByTerminal, forest().vertexAt, high);
        blocks.gather(lowByTerminal, forest().vertexAt, low);
    }

    @Override
    public Preconditioners preconditioners() {
        return standIn.preconditioners();
    }

    @Override
    public ErrorProof proof() {
        return proof;
    }

    @Override
    public ResidentLaplacian standIn() {
        return standIn;
    }

    /** Thins the stand-in. Only a caller that asks for every edge has the complement formed, if it fits in memory. */
    @Override
    public WeightedGraph sample(EdgeOdds odds, long seed, Execution execution) {
        passes++;
        return odds == EdgeOdds.CERTAIN
                ? ExactReduction.of(terminals, execution)
                : standIn.sample(odds, seed, execution);
    }

    @Override
    public long productCost() {
        return PRODUCTS_PER_SOLVE * terminals.graph.edgeCount();
    }

    @Override
    public long passes() {
        return passes;
    }

    @Override
    public Blocks blocks(Execution execution) {
        return standIn.blocks(execution);
    }
}
