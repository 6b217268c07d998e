package dev.ohmic.solvers.internal.pencil;

import dev.ohmic.graph.WeightedGraph;
import dev.ohmic.graph.run.Execution;
import dev.ohmic.graph.run.Seeds;
import dev.ohmic.solvers.internal.kernel.Adjacency;
import dev.ohmic.solvers.internal.kernel.Blocks;
import dev.ohmic.solvers.internal.meter.Interval;
import dev.ohmic.solvers.internal.operator.LaplacianOperator;
import dev.ohmic.solvers.internal.operator.Noise;
import dev.ohmic.solvers.internal.precondition.ApproximateInverse;
import dev.ohmic.solvers.internal.precondition.Preconditioners;

/**
 * Starts searches for the extreme eigenvectors of graphs H against one graph G. All start from the same random vectors,
 * so a search depends on its H alone. Immutable.
 */
public final class ExtremeFinder {
    private final LaplacianOperator original;
    private final ApproximateInverse preconditioner;
    private final Blocks blocks;

    /** The potentials of random currents on G's edges. Solved exactly, they have unit energy along every eigenvector. */
    private final double[] start;

    public ExtremeFinder(LaplacianOperator original, ApproximateInverse preconditioner, Blocks blocks, long seed) {
        this.original = original;
        this.preconditioner = preconditioner;
        this.blocks = blocks;
        double[] currents = blocks.create();
        start = blocks.create();
        original.randomCurrents(blocks, Noise.SIGNS, Seeds.derive(seed, "search"), currents, start);
        preconditioner.on(blocks).solve(currents, start);
    }

    /** A finder with full blocks, for a graph of which nothing is known. */
    public static ExtremeFinder of(LaplacianOperator original, long seed, Execution execution) {
        return new ExtremeFinder(
                original, original.preconditioners().at(0, execution), original.blocks(execution), seed);
    }

    /**
     * A finder on the preconditioner of a level, or on the first factor if that comes sooner. Above the first level it is
     * that of a stand-in with the same rows, which has been built already.
     */
    public static ExtremeFinder of(
            LaplacianOperator original, LaplacianOperator standIn, int level, Blocks blocks, long seed) {
        Preconditioners choice =
                (level > 0 ? standIn : original).preconditioners().forOneBlock(blocks.execution());
        int used = Math.max(0, Math.min(level, choice.top() - 1));
        return new ExtremeFinder(original, choice.at(used, blocks.execution()), blocks, seed);
    }

    /** H in the rows of G. It must join no components of G. */
    public LaplacianProduct productOf(WeightedGraph other) {
        Adjacency matrix = Adjacency.of(other, original.forest().rowOf, blocks.execution());
        return (x, y) -> blocks.multiply(matrix, x, y);
    }

    /** The ends of the spectrum from inside, to about a share of the distortion. */
    public Interval estimate(WeightedGraph other, double share) {
        return newSearch(other).converge(share, "estimating");
    }

    public ExtremeSearch newSearch(WeightedGraph other) {
        return newSearch(productOf(other));
    }

    /** A search for the caller to step. */
    public ExtremeSearch newSearch(LaplacianProduct other) {
        return new ExtremeSearch(original, other, blocks, preconditioner.on(blocks), start);
    }
}
