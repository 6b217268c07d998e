package dev.ohmic.solvers.internal.implied;

import dev.ohmic.solvers.internal.kernel.Kernels;
import dev.ohmic.solvers.internal.kernel.TwoSum;

/** The strip loops in plain Java. */
final class ScalarTileKernel implements TileKernel {
    private static final int LANES = Kernels.BLOCK;

    @Override
    public void squaredDistances(double[] coordinates, int dimensions, int point, int first, double[] strip) {
        int own = TileKernel.placeOf(point, dimensions);
        for (int at = 0; at < TILE; at += 4) {
            int other = TileKernel.placeOf(first + at, dimensions);
            double sum0 = 0;
            double sum1 = 0;
            double sum2 = 0;
            double sum3 = 0;
            for (int step = 0; step < dimensions * BUNDLE; step += BUNDLE) {
                double value = coordinates[own + step];
                sum0 = addSquare(coordinates[other + step] - value, sum0);
                sum1 = addSquare(coordinates[other + step + 1] - value, sum1);
                sum2 = addSquare(coordinates[other + step + 2] - value, sum2);
                sum3 = addSquare(coordinates[other + step + 3] - value, sum3);
            }
            strip[at] = sum0;
            strip[at + 1] = sum1;
            strip[at + 2] = sum2;
            strip[at + 3] = sum3;
        }
    }

    private static double addSquare(double value, double sum) {
        return Fused.multiplyAdd(value, value, sum);
    }

    @Override
    public void weigh(double[] strip, double scale, double cutoff) {
        for (int at = 0; at < TILE; at++) {
            double exponent = strip[at] * scale;
            strip[at] = exponent <= cutoff ? HalfPower.of(exponent) : 0;
        }
    }

    @Override
    public void sumFlows(
            double[] strip, double[] x, int point, int first, double[] own, double[] others, double[] energy) {
        for (int lane = 0; lane < LANES; lane++) {
            double value = x[point * LANES + lane];
            double sum = 0;
            double squares = 0;
            for (int at = 0; at < TILE; at++) {
                double rise = x[(first + at) * LANES + lane] - value;
                double flow = rise * strip[at];
                sum += flow;
                squares = Fused.multiplyAdd(flow, rise, squares);
                others[at * LANES + lane] -= flow;
            }
            own[lane] = sum;
            energy[lane] += squares;
        }
    }

    @Override
    public void addFlowsExactly(
            double[] strip, double[] x, int point, int first, double[] high, double[] low, double[] energy) {
        for (int lane = 0; lane < LANES; lane++) {
            int own = point * LANES + lane;
            double sum = high[own];
            double lost = low[own];
            double squares = 0;
            for (int at = 0; at < TILE; at++) {
                int other = (first + at) * LANES + lane;
                double rise = x[other] - x[own];
                double flow = rise * strip[at];
                double next = sum + flow;
                lost += TwoSum.error(sum, flow, next);
                sum = next;
                squares = Fused.multiplyAdd(flow, rise, squares);
                TwoSum.accumulate(high, low, other, -flow);
            }
            high[own] = sum;
            low[own] = lost;
            energy[lane] += squares;
        }
    }
}
