package dev.ohmic.solvers.internal.pencil;

import dev.ohmic.graph.WeightedGraph;
import dev.ohmic.graph.run.Execution;
import dev.ohmic.graph.run.Seeds;
import dev.ohmic.solvers.internal.kernel.Adjacency;
import dev.ohmic.solvers.internal.kernel.Blocks;
import dev.ohmic.solvers.internal.meter.Interval;
import dev.ohmic.solvers.internal.operator.ResidentLaplacian;
import dev.ohmic.solvers.internal.precondition.ApproximateInverse;
import dev.ohmic.solvers.internal.precondition.Diagonal;
import dev.ohmic.solvers.internal.projection.Embedding;
import org.jspecify.annotations.Nullable;

/** Starts searches for the extreme eigenvectors of graphs H against one graph G in memory. For one thread. */
public final class ExtremeFinder {
    /** Enough that noise, which the search soon amplifies, does not hide the smooth vectors first. */
    private static final double SMOOTH_WEIGHT = 100;

    private static final int MOST_STEPS = 300;

    private final ResidentLaplacian original;
    private final Blocks blocks;
    private final long seed;
    private int rung;
    private int searches;
    private double @Nullable [] smooth;

    public ExtremeFinder(ResidentLaplacian original, long seed, Execution execution) {
        this.original = original;
        this.seed = Seeds.derive(seed, "search");
        blocks = original.blocks(execution);
    }

    /** Preconditions with a factor from the start, for a graph whose degrees do not show its weak cuts. */
    public ExtremeFinder byFactor() {
        rung = original.ladder().rung(0, blocks.execution()) instanceof Diagonal ? 1 : 0;
        return this;
    }

    /** Starts half of each estimate's lanes from an embedding's vectors, as the degrees are slow to find smooth ones. */
    public ExtremeFinder hintedBy(Embedding embedding) {
        smooth = embedding.firstBlock();
        return this;
    }

    /** H in the rows of G. It must join no components of G. */
    public LaplacianProduct productOf(WeightedGraph other) {
        Adjacency matrix = Adjacency.of(other, original.forest().rowOf, blocks.execution());
        return (x, y) -> blocks.multiply(matrix, x, y);
    }

    /** A search from fresh random vectors, for the caller to step. */
    public ExtremeSearch newSearch(LaplacianProduct h) {
        return newSearch(h, null);
    }

    public ExtremeSearch newSearch(WeightedGraph other) {
        return newSearch(productOf(other));
    }

    /** The ends of the spectrum from inside, to about a share of the distortion. */
    public Interval estimate(WeightedGraph other, double share) {
        ExtremeSearch search = newSearch(productOf(other), smooth);
        return search.converge(share, MOST_STEPS);
    }

    private ExtremeSearch newSearch(LaplacianProduct h, double @Nullable [] hint) {
        ApproximateInverse preconditioner = original.ladder().rung(rung, blocks.execution());
        ApproximateInverse.Application inverse = preconditioner.on(blocks);
        double[] start = blocks.create();
        double[] noise = preconditioner.gaussian(blocks, Seeds.derive(seed, ++searches));
        inverse.solve(noise, start);
        if (hint != null && preconditioner instanceof Diagonal) {
            blocks.gather(hint, original.forest().vertexAt, noise);
            blocks.addScaled(start, blocks.lanes(lane -> lane % 2 == 0 ? SMOOTH_WEIGHT : 0), noise);
        }
        return new ExtremeSearch(
                blocks, original.forest().rowOf, (x, y) -> original.multiply(blocks, x, y), h, inverse, start);
    }
}
