package dev.ohmic.solvers.internal.meter;

import dev.ohmic.graph.WeightedGraph;
import dev.ohmic.graph.run.Seeds;
import dev.ohmic.solvers.internal.kernel.Adjacency;
import dev.ohmic.solvers.internal.kernel.Blocks;
import dev.ohmic.solvers.internal.kernel.Kernels;
import dev.ohmic.solvers.internal.operator.LaplacianOperator;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Tests a claim a G &lt;= H &lt;= b G with no solve. It holds when H - a G and b G - H have no negative eigenvalue. Half
 * the lanes run the Lanczos iteration on each, in the inner product of G's degrees D, so one product with each graph
 * serves both ends. Each step records a bound on its rounding.
 */
final class DirectLanczos {
    private static final double UNIT_ROUNDOFF = 0x1p-53;

    /** Covers the rounding of norms and of the few operations on them. */
    private static final double HEADROOM = 1 + 1e-6;

    private final LaplacianOperator original;
    private final Adjacency other;
    private final Blocks blocks;
    private final int lanesPerEnd;
    private final double[] inverseDegrees;

    // By lane: the matrix is ofOriginal G + ofOther H, and this bounds the rounding of its product with a unit vector.
    private final double[] ofOriginal;
    private final double[] ofOther;
    private final double[] productError;

    private final Recurrence[] lanes;

    /** The first lane of each end, row by row, to form Ritz vectors. Floats do, as those are then evaluated afresh. */
    private final List<float[]> basis = new ArrayList<>();

    // The current vector x, and D times it and the one before. Each has its norm beside it.
    private final double[] x;
    private double[] current;
    private double[] previous;
    private double[] norm;
    private double[] previousNorm;

    private final double[] byOriginal;
    private final double[] byOther;

    /** Starts from uniform noise. H must have the components of G, and its rows must be those of G. */
    DirectLanczos(
            LaplacianOperator original, WeightedGraph graph, Adjacency rows, Interval claim, Blocks blocks, long seed) {
        this.original = original;
        this.blocks = blocks;
        other = rows;
        lanesPerEnd = blocks.width() / 2;
        int[] vertexAt = original.forest().vertexAt;
        inverseDegrees = new double[vertexAt.length];
        double heaviest = 0;
        for (int row = 0; row < vertexAt.length; row++) {
            double degree = original.degree(vertexAt[row]);
            inverseDegrees[row] = degree > 0 ? 1 / degree : 0;
            heaviest = Math.max(heaviest, graph.degree(vertexAt[row]) * inverseDegrees[row]);
        }
        ofOriginal = blocks.lanes(lane -> lane < lanesPerEnd ? -claim.low() : claim.high());
        ofOther = blocks.lanes(lane -> lane < lanesPerEnd ? 1 : -1);
        // A row of k flows is wrong by k roundoffs of their sizes, and those sizes have a norm of at most 2.
        double termsOfOther = (rows.longestRow() + 8.0) * heaviest;
        double termsOfOriginal = original.mostTerms() + 8.0;
        productError =
                blocks.lanes(lane -> 2 * UNIT_ROUNDOFF * (termsOfOther + termsOfOriginal * Math.abs(ofOriginal[lane])));

        x = blocks.create();
        previous = blocks.create();
        byOriginal = blocks.create();
        byOther = blocks.create();
        current = start(seed);
        blocks.scaleRows(inverseDegrees, current, x);
        norm = Arrays.stream(blocks.dot(current, x)).map(Math::sqrt).toArray();
        previousNorm = norm;
        // The noise has a norm of at most sqrt(3 n), and so has its part in the null space.
        double startError = 16 * UNIT_ROUNDOFF * Math.sqrt(3.0 * vertexAt.length);
        lanes = new Recurrence[blocks.width()];
        Arrays.setAll(lanes, lane -> new Recurrence(norm[lane], startError));
    }

    /** D^1/2 times noise, less its part along each component's constant, which both graphs send to zero. */
    private double[] start(long seed) {
        int width = blocks.width();
        double[] block = blocks.create();
        int[] vertexAt = original.forest().vertexAt;
        blocks.forChunks((from, to) -> {
            for (int row = from; row < to; row++) {
                double scale = Math.sqrt(12.0) * Math.sqrt(original.degree(vertexAt[row]));
                for (int at = row * width; at < (row + 1) * width; at++) {
                    block[at] = scale * (Seeds.uniform(seed, at) - 0.5);
                }
            }
        });
        int[] componentStart = original.forest().componentStart;
        for (int component = 0; component + 1 < componentStart.length; component++) {
            balance(block, componentStart[component], componentStart[component + 1]);
        }
        return block;
    }

    private void balance(double[] block, int from, int to) {
        int width = blocks.width();
        double[] sums = new double[width];
        double volume = 0;
        for (int row = from; row < to && to - from > 1; row++) {
            volume += 1 / inverseDegrees[row];
            for (int lane = 0; lane < width; lane++) {
                sums[lane] += block[row * width + lane];
            }
        }
        for (int row = from; row < to && volume > 0; row++) {
            double share = 1 / inverseDegrees[row] / volume;
            for (int lane = 0; lane < width; lane++) {
                block[row * width + lane] -= share * sums[lane];
            }
        }
    }

    /** Takes a step in every lane. False if a lane has met every eigenvalue or has overflowed, which ends the run. */
    boolean step() {
        keepVector();
        double[] inOriginal = original.multiply(blocks, x, byOriginal);
        double[] inOther = blocks.multiply(other, x, byOther);
        double[] alpha = blocks.lanes(lane ->
                (ofOriginal[lane] * inOriginal[lane] + ofOther[lane] * inOther[lane]) / norm[lane] / norm[lane]);
        double[] timesOriginal = blocks.lanes(lane -> ofOriginal[lane] / norm[lane]);
        double[] timesOther = blocks.lanes(lane -> ofOther[lane] / norm[lane]);
        double[] timesCurrent = blocks.lanes(lane -> -alpha[lane] / norm[lane]);
        double[] timesPrevious = blocks.lanes(lane -> -lanes[lane].lastBeta() / previousNorm[lane]);
        double[] ones = blocks.lanes(lane -> 1);
        double[] next = previous;
        Kernels kernels = blocks.kernels();
        // All steps are taken on one piece of the rows at a time, while it is in the cache.
        double[] squares = blocks.sum((from, to, sums) -> {
            kernels.combine(timesOriginal, byOriginal, timesOther, byOther, byOther, from, to);
            kernels.combine(timesCurrent, current, timesPrevious, next, next, from, to);
            kernels.combine(ones, byOther, ones, next, next, from, to);
            kernels.scaleRows(inverseDegrees, next, x, from, to);
            kernels.dot(next, x, from, to, sums);
        });
        previous = current;
        current = next;
        previousNorm = norm;
        norm = blocks.lanes(lane -> Math.sqrt(squares[lane]));
        if (!Arrays.stream(norm).allMatch(Double::isFinite)) {
            return false;
        }
        for (int lane = 0; lane < lanes.length; lane++) {
            double ofSums = 8 * UNIT_ROUNDOFF * (Math.abs(alpha[lane]) + lanes[lane].lastBeta() + norm[lane]);
            lanes[lane].add(alpha[lane], norm[lane], HEADROOM * (productError[lane] + ofSums));
        }
        return Arrays.stream(lanes).noneMatch(Recurrence::isExhausted);
    }

    /** Keeps D^1/2 x at unit length, whose entries are in the range of floats whatever the weights. */
    private void keepVector() {
        float[] kept = new float[2 * blocks.rows()];
        int width = blocks.width();
        double ofLow = 1 / norm[0];
        double ofHigh = 1 / norm[lanesPerEnd];
        blocks.forChunks((from, to) -> {
            for (int row = from; row < to; row++) {
                double root = Math.sqrt(inverseDegrees[row]);
                kept[2 * row] = (float) (current[row * width] * root * ofLow);
                kept[2 * row + 1] = (float) (current[row * width + lanesPerEnd] * root * ofHigh);
            }
        });
        basis.add(kept);
    }

    int steps() {
        return lanes[0].size();
    }

    /** The recurrence of the lane whose vectors are kept at an end. */
    Recurrence keptLane(End end) {
        return lanes[firstLane(end)];
    }

    private int firstLane(End end) {
        return end == End.LOW ? 0 : lanesPerEnd;
    }

    /** The longest that the start's parts along an eigenvector that breaks the claim at an end can be. */
    double partBeyond(End end) {
        double squares = 0;
        for (int lane = firstLane(end); lane < firstLane(end) + lanesPerEnd; lane++) {
            Recurrence.Part part = lanes[lane].partBeyond(0, -1);
            squares += (part.unseen() + part.error()) * (part.unseen() + part.error());
        }
        return HEADROOM * Math.sqrt(squares);
    }

    /** Ends the run with the quotients x'Hx / x'Gx of the two lowest Ritz vectors, taken afresh from the edges. */
    double[] attainedQuotients() {
        double[] low = keptLane(End.LOW).ritzVector(-1);
        double[] high = keptLane(End.HIGH).ritzVector(-1);
        int width = blocks.width();
        blocks.forChunks((from, to) -> {
            double[] sums = new double[2 * (to - from)];
            for (int step = 0; step < low.length; step++) {
                float[] vector = basis.get(step);
                for (int at = 0; at < sums.length; at += 2) {
                    sums[at] += low[step] * vector[2 * from + at];
                    sums[at + 1] += high[step] * vector[2 * from + at + 1];
                }
            }
            for (int row = from; row < to; row++) {
                x[row * width] = sums[2 * (row - from)] * Math.sqrt(inverseDegrees[row]);
                x[row * width + 1] = sums[2 * (row - from) + 1] * Math.sqrt(inverseDegrees[row]);
            }
        });
        double[] inOriginal = original.multiply(blocks, x, byOriginal);
        double[] inOther = blocks.multiply(other, x, byOther);
        return new double[] {inOther[0] / inOriginal[0], inOther[1] / inOriginal[1]};
    }
}
