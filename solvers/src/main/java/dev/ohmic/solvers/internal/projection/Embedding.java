package dev.ohmic.solvers.internal.projection;

import dev.ohmic.graph.run.Execution;
import dev.ohmic.solvers.internal.forest.Forest;
import dev.ohmic.solvers.internal.kernel.Blocks;
import dev.ohmic.solvers.internal.kernel.Kernels;
import dev.ohmic.solvers.internal.operator.LaplacianOperator;
import java.io.Serializable;
import java.util.Arrays;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import org.jspecify.annotations.Nullable;

/**
 * Estimates resistances from the degrees and a few random projections (Spielman and Srivastava 2011). For x = e_u - e_v,
 *
 * <pre>R(u,v) = 1/d(u) + 1/d(v) - 2w / (d(u) d(v)) + E (y'x)^2,  y = (L+ - D^-1) B' W^1/2 s</pre>
 *
 * for random signs s. The first part, the degree term, is exact and never negative, and on a dense graph it is nearly all
 * of R, so only a small remainder is estimated. Immutable, and linear in the vertices.
 */
public final class Embedding implements Serializable {
    private static final long serialVersionUID = 1;

    private final double[] inverseDegrees;

    /** Full blocks of the vectors y, in the order of the vertices. Lanes past the last projection hold zeros. */
    private final double[][] blocks;

    private final int projections;

    /** The remainders of a graph's edges, where those are exact. Such a graph is in memory, and is never sent anywhere. */
    private final transient @Nullable ExactRemainders exact;

    private Embedding(double[] inverseDegrees, double[][] blocks, int projections) {
        this(inverseDegrees, blocks, projections, null);
    }

    private Embedding(double[] inverseDegrees, double[][] blocks, int projections, @Nullable ExactRemainders exact) {
        this.exact = exact;
        this.inverseDegrees = inverseDegrees;
        this.blocks = blocks;
        this.projections = projections;
    }

    /** The degree term alone, which understates every resistance and needs no solve. */
    public static Embedding ofDegrees(int vertexCount, IntToDoubleFunction degree) {
        double[] inverses = new double[vertexCount];
        Arrays.setAll(inverses, vertex -> degree.applyAsDouble(vertex) > 0 ? 1 / degree.applyAsDouble(vertex) : 0);
        return new Embedding(inverses, new double[0][], 0);
    }

    /**
     * These degrees with the exact remainders of a graph's edges, if elimination costs less than this many projections. It
     * then knows the resistances of those edges and of no other pair.
     */
    public Optional<Embedding> exactOnEdges(LaplacianOperator graph, int projectionsSaved, Execution execution) {
        return ExactRemainders.ifCheaper(graph, this, projectionsSaved, execution)
                .map(remainders -> new Embedding(inverseDegrees, blocks, 0, remainders));
    }

    /** These degrees with the projections of one block. */
    Embedding withBlock(double[] block, int lanes) {
        return new Embedding(inverseDegrees, new double[][] {block}, lanes);
    }

    /** These degrees and projections, and the projections of another embedding. */
    public Embedding plus(Embedding other) {
        double[][] all = Arrays.copyOf(blocks, blocks.length + other.blocks.length);
        System.arraycopy(other.blocks, 0, all, blocks.length, other.blocks.length);
        return new Embedding(inverseDegrees, all, projections + other.projections);
    }

    public int vertexCount() {
        return inverseDegrees.length;
    }

    public int projections() {
        return projections;
    }

    /** The part of a resistance that the degrees give, for a pair joined by a weight that may be 0. */
    public double degreeTerm(int u, int v, double weight) {
        double a = inverseDegrees[u];
        double b = inverseDegrees[v];
        return Math.max(0, (1 - weight * a) * b + (1 - weight * b) * a);
    }

    /** The estimate of the rest of a resistance. */
    public double remainder(int u, int v) {
        if (exact != null) {
            return exact.between(u, v);
        }
        double sum = 0;
        for (double[] block : blocks) {
            sum += Blocks.halfRowDistance(block, u, v, 0) + Blocks.halfRowDistance(block, u, v, Kernels.BLOCK / 2);
        }
        return sum / Math.max(1, projections);
    }

    /** The resistance between two vertices of one component, which a weight that may be 0 joins. */
    public double resistance(int u, int v, double weight) {
        return degreeTerm(u, v, weight) + remainder(u, v);
    }

    /** The share of a resistance that is estimated. */
    public double estimatedShare(int u, int v, double weight) {
        double remainder = remainder(u, v);
        return remainder > 0 ? remainder / (degreeTerm(u, v, weight) + remainder) : 0;
    }

    /** Each vertex's sum of its degree terms with the other vertices of its component, in the graph that was embedded. */
    public double[] degreeTotals(LaplacianOperator graph, Execution execution) {
        Forest forest = graph.forest();
        Blocks arithmetic = graph.blocks(execution);
        int width = arithmetic.width();
        double[] x = arithmetic.create();
        for (int row = 0; row < forest.vertexAt.length; row++) {
            x[row * width] = inverseDegrees[forest.vertexAt[row]];
        }
        // The sum of w / d(v) over the neighbours of u is 1 less the product of L with the inverse degrees.
        double[] product = arithmetic.create();
        graph.multiply(arithmetic, x, product);
        double[] totals = new double[vertexCount()];
        forEachComponent(forest, (from, to) -> {
            double all = Arrays.stream(forest.vertexAt, from, to)
                    .mapToDouble(vertex -> inverseDegrees[vertex])
                    .sum();
            for (int row = from; row < to; row++) {
                totals[forest.vertexAt[row]] = all + (to - from - 4 + 2 * product[row * width]) * x[row * width];
            }
        });
        return totals;
    }

    /** Each vertex's sum of its remainders with the other vertices of its component. */
    public double[] remainderTotals(Forest forest) {
        double[] totals = new double[vertexCount()];
        forEachComponent(forest, (from, to) -> {
            for (double[] block : blocks) {
                addDistances(totals, block, Arrays.copyOfRange(forest.vertexAt, from, to));
            }
        });
        return totals;
    }

    private static void forEachComponent(Forest forest, Execution.RangeTask task) {
        for (int component = 0; component < forest.componentCount(); component++) {
            if (forest.componentStart[component + 1] - forest.componentStart[component] > 1) {
                task.run(forest.componentStart[component], forest.componentStart[component + 1]);
            }
        }
    }

    /** A point's squared distances to all others add up to those of each, and n times its own, from their centre. */
    private void addDistances(double[] totals, double[] block, int[] vertices) {
        double[] centre = new double[Kernels.BLOCK];
        for (int vertex : vertices) {
            for (int lane = 0; lane < Kernels.BLOCK; lane++) {
                centre[lane] += block[vertex * Kernels.BLOCK + lane] / vertices.length;
            }
        }
        double[] fromCentre = new double[vertices.length];
        for (int at = 0; at < vertices.length; at++) {
            for (int lane = 0; lane < Kernels.BLOCK; lane++) {
                double offset = block[vertices[at] * Kernels.BLOCK + lane] - centre[lane];
                fromCentre[at] += offset * offset / projections;
            }
        }
        double all = Arrays.stream(fromCentre).sum();
        for (int at = 0; at < vertices.length; at++) {
            totals[vertices[at]] += all + vertices.length * fromCentre[at];
        }
    }
}
