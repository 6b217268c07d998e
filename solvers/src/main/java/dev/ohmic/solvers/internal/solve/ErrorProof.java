package dev.ohmic.solvers.internal.solve;

import dev.ohmic.solvers.internal.forest.Forest;
import dev.ohmic.solvers.internal.kernel.Blocks;
import dev.ohmic.solvers.internal.kernel.TwoSum;
import dev.ohmic.solvers.internal.operator.LaplacianOperator;
import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/**
 * Proves a bound on the energy-norm error of any x.
 *
 * <p>The error is the energy of the electrical flow that routes the residual r = b - L x, and by Thomson's principle any
 * other flow that routes r has at least that energy. The flow over a spanning forest costs O(n).
 *
 * <p>On a tree that is an equality, so rounding is accounted for too. The edge flows {@code w (x(u) - x(v))} are taken
 * as computed, which moves them by at most 2^-51 |x| in energy; r and its subtree sums are kept to twice a double's
 * precision; and what even that can lose is added as if it all crossed every forest edge.
 */
public final class ErrorProof {
    /** Covers the relative rounding of the sums of positive terms, and of the last few operations. */
    private static final double HEADROOM = 1 + 1e-6;

    private static final double UNIT_ROUNDOFF = 0x1p-53;

    private final Forest forest;

    private final int groundRow;
    private final double slack;

    /** The resistance from each row to its parent. */
    private final double[] resistance;

    /** Each row's share of its component's volume. */
    private final double[] volumeShare;

    /** For each component, the most energy that extended-precision rounding gives to a unit of absolute flow. */
    private final double[] lossPerFlow;

    /** The same for a unit of |x|, whose flows add up to at most the root of the component's weight. */
    private final double lossPerNorm;

    /** A residual, by lane: high + low, the norm of the x that left it, and a proven bound on that x's error. */
    static final class Residual {
        final double[] high;
        final double[] low;
        final double[] norm;
        final double[] rounding;
        final double[] error;

        private Residual(double[] high, double[] low, double[] norm, double[] rounding, double[] error) {
            this.rounding = rounding;
            this.high = high;
            this.low = low;
            this.norm = norm;
            this.error = error;
        }
    }

    /**
     * The proof for an operator with this forest.
     *
     * @param parentWeight the weight from a row to its parent
     * @param degree the weighted degree of a vertex
     * @param mostTerms the most terms in one row of a product
     * @param groundRow the row that absorbs its component's imbalance, or -1
     * @param slack a t below 1 such that the matrix is at least (1 - t) times the graph's Laplacian
     */
    public ErrorProof(
            Forest forest,
            IntToDoubleFunction parentWeight,
            IntToDoubleFunction degree,
            int mostTerms,
            int groundRow,
            double slack) {
        this.forest = forest;
        this.groundRow = groundRow;
        this.slack = slack;
        resistance = new double[forest.parent.length];
        volumeShare = new double[resistance.length];
        lossPerFlow = new double[forest.componentCount()];
        double worst = 0;
        for (int component = 0; component < lossPerFlow.length; component++) {
            int from = forest.componentStart[component];
            int to = forest.componentStart[component + 1];
            double total = 0;
            double volume = 0;
            double terms = Math.min(mostTerms, 2.0 * (to - from)) + 2;
            for (int row = from; row < to; row++) {
                resistance[row] = row == from ? 0 : 1 / parentWeight.applyAsDouble(row);
                total += resistance[row];
                volumeShare[row] = degree.applyAsDouble(forest.vertexAt[row]);
                volume += volumeShare[row];
            }
            for (int row = from; row < to; row++) {
                volumeShare[row] = volume > 0 ? volumeShare[row] / volume : 1;
            }
            double lost = 8 * (terms * terms + 4.0 * (to - from)) * UNIT_ROUNDOFF * UNIT_ROUNDOFF;
            lossPerFlow[component] = lost * Math.sqrt(total);
            worst = Math.max(worst, lossPerFlow[component] * Math.sqrt(volume));
        }
        lossPerNorm = worst;
    }

    /**
     * Makes high + low sum to zero on each component, by taking off its mean or letting the ground absorb it, and
     * returns a bound on the energy that rounding may have added, here and in later sums of these values.
     */
    double[] balance(double[] high, double[] low, Blocks blocks) {
        double[] loss = new double[blocks.width()];
        for (int component = 0; component < lossPerFlow.length; component++) {
            balanceComponent(high, low, loss, component);
        }
        return loss;
    }

    private void balanceComponent(double[] high, double[] low, double[] loss, int component) {
        int width = loss.length;
        int from = forest.componentStart[component];
        int to = forest.componentStart[component + 1];
        double[] sumHigh = new double[width];
        double[] sumLow = new double[width];
        for (int at = from * width; at < to * width; at++) {
            TwoSum.add(sumHigh, sumLow, at & (width - 1), high[at], low[at]);
            loss[at & (width - 1)] += Math.abs(high[at]) * lossPerFlow[component];
        }
        if (groundRow >= from && groundRow < to) {
            for (int lane = 0; lane < width; lane++) {
                TwoSum.add(high, low, groundRow * width + lane, -sumHigh[lane], -sumLow[lane]);
            }
            return;
        }
        for (int lane = 0; lane < width; lane++) {
            double mean = sumHigh[lane] / (to - from);
            sumLow[lane] = (Math.fma(-mean, to - from, sumHigh[lane]) + sumLow[lane]) / (to - from);
            sumHigh[lane] = mean;
        }
        for (int at = from * width; at < to * width; at++) {
            TwoSum.add(high, low, at, -sumHigh[at & (width - 1)], -sumLow[at & (width - 1)]);
        }
    }

    /**
     * The residual of x for a balanced right-hand side, and its proven error.
     *
     * @param loss what {@link #balance} returned
     * @param scratch two blocks to overwrite
     */
    Residual of(
            LaplacianOperator system,
            double[] x,
            double[] rhsHigh,
            double[] rhsLow,
            double[] loss,
            Blocks blocks,
            double[][] scratch) {
        double[] high = rhsHigh.clone();
        double[] low = rhsLow.clone();
        double[] energy = system.subtractProduct(blocks, x, high, low);
        blocks.forChunks((from, to) -> {
            for (int at = from * blocks.width(); at < to * blocks.width(); at++) {
                TwoSum.add(high, low, at, 0, 0);
                scratch[0][at] = high[at];
                scratch[1][at] = low[at];
            }
        });
        double[] routed = new double[blocks.width()];
        for (int row = resistance.length - 1; row >= 0; row--) {
            routeExactly(row, scratch[0], scratch[1], routed);
        }
        double[] norm = blocks.lanes(lane -> Math.sqrt(Math.max(0, energy[lane])));
        double[] rounding = rounding(norm, loss, system.productErrorIn(system));
        double[] error = blocks.lanes(lane -> HEADROOM * Math.sqrt(routed[lane] / (1 - slack)) + rounding[lane]);
        return new Residual(high, low, norm, rounding, error);
    }

    /** How far, in energy, a computed residual can be from the true one. */
    private double[] rounding(double[] norm, double[] loss, double productError) {
        // With negative edges the matrix is still at least (1 - slack) L. An SDDM surplus is itself rounded once.
        double widening = HEADROOM * (1 + slack) / (1 - slack);
        double perNorm = (groundRow < 0 ? 4 : 8) * UNIT_ROUNDOFF + lossPerNorm + productError;
        return IntStream.range(0, norm.length)
                .mapToDouble(lane -> widening * (loss[lane] + perNorm * norm[lane]))
                .toArray();
    }

    private void routeExactly(int row, double[] high, double[] low, double[] energy) {
        int width = energy.length;
        int parent = forest.parent[row];
        for (int lane = 0; lane < width && parent >= 0; lane++) {
            double flow = high[row * width + lane];
            energy[lane] += flow * (flow * resistance[row]);
            TwoSum.add(high, low, parent * width + lane, flow, low[row * width + lane]);
        }
    }

    /** The same bound from a residual in plain doubles: no proof, but it tells an iteration when to ask for one. */
    double[] forecast(double[] r, double[] scratch, Blocks blocks) {
        System.arraycopy(r, 0, scratch, 0, r.length);
        double[] energy = new double[blocks.width()];
        for (int row = resistance.length - 1; row >= 0; row--) {
            route(row, scratch, energy);
        }
        return blocks.lanes(lane -> Math.sqrt(energy[lane] / (1 - slack)));
    }

    private void route(int row, double[] flows, double[] energy) {
        int width = energy.length;
        int parent = forest.parent[row];
        for (int lane = 0; lane < width && parent >= 0; lane++) {
            double flow = flows[row * width + lane];
            energy[lane] += flow * (flow * resistance[row]);
            flows[parent * width + lane] += flow;
        }
    }

    /**
     * Shifts x to mean zero on each component, or to zero at the ground. A mean that is weighted by degree puts zero, where
     * doubles are finest, among the heavy edges, whose drops are the smallest.
     */
    void centre(double[] x, int width, boolean byDegree) {
        double[] shift = new double[width];
        for (int component = 0; component < lossPerFlow.length; component++) {
            int from = forest.componentStart[component];
            int to = forest.componentStart[component + 1];
            if (groundRow >= from && groundRow < to) {
                System.arraycopy(x, groundRow * width, shift, 0, width);
            } else {
                Arrays.fill(shift, 0);
                double share = 1.0 / (to - from);
                for (int at = from * width; at < to * width; at++) {
                    shift[at & (width - 1)] +=
                            x[at] * (byDegree ? volumeShare[at >> Integer.numberOfTrailingZeros(width)] : share);
                }
            }
            for (int at = from * width; at < to * width; at++) {
                x[at] -= shift[at & (width - 1)];
            }
        }
    }
}
