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
import dev.ohmic.solvers.internal.precondition.Factor;
import dev.ohmic.solvers.internal.projection.Embedding;
import org.jspecify.annotations.Nullable;

/** Starts searches for the extreme eigenvectors of graphs H against one graph G in memory. For one thread. */
public final class ExtremeFinder {
    /** Enough that noise, which the search soon amplifies, does not hide the smooth vectors first. */
    private static final double SMOOTH_WEIGHT = 100;

    /** What a continued search gains in fresh noise, against its own vectors. */
    private static final double FRESH_AMPLITUDE = 0.1;

    private static final int MOST_STEPS = 300;

    private final ResidentLaplacian original;
    private final Blocks blocks;
    private final long seed;
    private int rung;
    private int searches;
    private double @Nullable [] smooth;
    private double @Nullable [] fresh;

    public ExtremeFinder(ResidentLaplacian original, long seed, Execution execution) {
        this.original = original;
        this.seed = Seeds.derive(seed, "search");
        blocks = original.blocks(execution);
    }

    /** Preconditions with a factor, for a graph on which anything cheaper is slow. */
    public ExtremeFinder byFactor() {
        rung = original.ladder().rung(0, blocks.execution()) instanceof Factor ? 0 : 1;
        return this;
    }

    /** Preconditions with more than the degrees, for a graph whose degrees do not show its weak cuts. */
    public ExtremeFinder beyondDegrees() {
        return original.ladder().rung(0, blocks.execution()) instanceof Diagonal ? byFactor() : this;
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

    /** Turns a search to a graph near the last, whose extreme eigenvectors its own vectors are already near. */
    public void continueSearch(ExtremeSearch search, WeightedGraph other) {
        if (fresh == null) {
            fresh = randomBlock(preconditioner().on(blocks));
        }
        search.continueWith(productOf(other), fresh, FRESH_AMPLITUDE / Math.sqrt(original.rank()));
    }

    /** The ends of the spectrum from inside, to about a share of the distortion. */
    public Interval estimate(WeightedGraph other, double share) {
        ExtremeSearch search = newSearch(productOf(other), smooth);
        return search.converge(share, MOST_STEPS);
    }

    private ApproximateInverse preconditioner() {
        return original.ladder().rung(rung, blocks.execution());
    }

    /** A block with about one unit of energy along each eigenvector of the preconditioner. */
    private double[] randomBlock(ApproximateInverse.Application inverse) {
        double[] block = blocks.create();
        inverse.solve(preconditioner().gaussian(blocks, Seeds.derive(seed, ++searches)), block);
        return block;
    }

    private ExtremeSearch newSearch(LaplacianProduct h, double @Nullable [] hint) {
        ApproximateInverse.Application inverse = preconditioner().on(blocks);
        double[] start = randomBlock(inverse);
        if (hint != null && preconditioner() instanceof Diagonal) {
            double[] inRows = blocks.create();
            blocks.gather(hint, original.forest().vertexAt, inRows);
            blocks.addScaled(start, blocks.lanes(lane -> lane % 2 == 0 ? SMOOTH_WEIGHT : 0), inRows);
        }
        return new ExtremeSearch(
                blocks, original.forest().rowOf, (x, y) -> original.multiply(blocks, x, y), h, inverse, start);
    }
}
