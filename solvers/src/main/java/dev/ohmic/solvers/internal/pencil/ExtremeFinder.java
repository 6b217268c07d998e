package dev.ohmic.solvers.internal.pencil;

import dev.ohmic.solvers.internal.meter.Interval;
import dev.ohmic.graph.WeightedGraph;
import dev.ohmic.graph.run.Execution;
import dev.ohmic.graph.run.Seeds;
import dev.ohmic.solvers.internal.kernel.Adjacency;
import dev.ohmic.solvers.internal.kernel.Blocks;
import dev.ohmic.solvers.internal.operator.LaplacianOperator;
import dev.ohmic.solvers.internal.operator.Noise;
import dev.ohmic.solvers.internal.precondition.ApproximateInverse;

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

    /** A finder on the graph's first preconditioner, or on a factor where that one is known to be slow. */
    public static ExtremeFinder of(LaplacianOperator original, boolean needsFactor, Blocks blocks, long seed) {
        int level = needsFactor && original.ladder().startsCheap() ? 1 : 0;
        return new ExtremeFinder(original, original.ladder().rung(level, blocks.execution()), blocks, seed);
    }

    /** H in the rows of G. It must join no components of G. */
    public LaplacianProduct productOf(WeightedGraph other) {
        Adjacency matrix = Adjacency.of(other, original.forest().rowOf, blocks.execution());
        return (x, y) -> blocks.multiply(matrix, x, y);
    }

    /** The ends of the spectrum from inside, to about a share of the distortion. */
    public Interval estimate(WeightedGraph other, double share) {
        return newSearch(productOf(other)).converge(share, "estimating");
    }

    /** A search for the caller to step. */
    public ExtremeSearch newSearch(LaplacianProduct other) {
        return new ExtremeSearch(original, other, blocks, preconditioner.on(blocks), start);
    }
}
