package dev.ohmic.solvers.internal.implied;

import dev.ohmic.solvers.internal.kernel.Kernels;
import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.VectorOperators;
import jdk.incubator.vector.VectorSpecies;

/** The strip loops on the Vector API, four doubles at a time. No vector crosses a call that might not be inlined. */
final class VectorTileKernel implements TileKernel {
    private static final VectorSpecies<Double> SPECIES = DoubleVector.SPECIES_256;
    private static final int STEP = 4;
    private static final int LANES = Kernels.BLOCK;

    private static DoubleVector load(double[] values, int at) {
        return DoubleVector.fromArray(SPECIES, values, at);
    }

    private static DoubleVector all(double value) {
        return DoubleVector.broadcast(SPECIES, value);
    }

    @Override
    public void squaredDistances(double[] coordinates, int dimensions, int point, int first, double[] strip) {
        int own = TileKernel.placeOf(point, dimensions);
        for (int at = 0; at < TILE; at += BUNDLE) {
            int other = (first + at) * dimensions;
            DoubleVector sum0 = DoubleVector.zero(SPECIES);
            DoubleVector sum1 = sum0;
            DoubleVector sum2 = sum0;
            DoubleVector sum3 = sum0;
            for (int step = 0; step < dimensions * BUNDLE; step += BUNDLE) {
                DoubleVector value = all(coordinates[own + step]);
                DoubleVector gap0 = load(coordinates, other + step).sub(value);
                DoubleVector gap1 = load(coordinates, other + step + STEP).sub(value);
                DoubleVector gap2 = load(coordinates, other + step + 2 * STEP).sub(value);
                DoubleVector gap3 = load(coordinates, other + step + 3 * STEP).sub(value);
                sum0 = sum0.add(gap0.mul(gap0));
                sum1 = sum1.add(gap1.mul(gap1));
                sum2 = sum2.add(gap2.mul(gap2));
                sum3 = sum3.add(gap3.mul(gap3));
            }
            sum0.intoArray(strip, at);
            sum1.intoArray(strip, at + STEP);
            sum2.intoArray(strip, at + 2 * STEP);
            sum3.intoArray(strip, at + 3 * STEP);
        }
    }

    @Override
    public void weigh(double[] strip, double scale, double cutoff) {
        DoubleVector rounder = all(HalfPower.ROUNDER);
        for (int at = 0; at < TILE; at += STEP) {
            DoubleVector t = load(strip, at).mul(all(scale));
            DoubleVector rounded = rounder.sub(t);
            DoubleVector f = rounder.sub(rounded).sub(t);
            DoubleVector f2 = f.mul(f);
            DoubleVector f4 = f2.mul(f2);
            DoubleVector low = f.mul(all(HalfPower.C2))
                    .add(all(HalfPower.C1))
                    .add(f.mul(all(HalfPower.C4)).add(all(HalfPower.C3)).mul(f2));
            DoubleVector middle = f.mul(all(HalfPower.C6))
                    .add(all(HalfPower.C5))
                    .add(f.mul(all(HalfPower.C8)).add(all(HalfPower.C7)).mul(f2));
            DoubleVector high = f.mul(all(HalfPower.C10))
                    .add(all(HalfPower.C9))
                    .add(f.mul(all(HalfPower.C12)).add(all(HalfPower.C11)).mul(f2));
            DoubleVector power =
                    low.add(middle.add(high.mul(f4)).mul(f4)).mul(f).add(all(1));
            DoubleVector weight = power.reinterpretAsLongs()
                    .add(rounded.reinterpretAsLongs().lanewise(VectorOperators.LSHL, HalfPower.EXPONENT_SHIFT))
                    .reinterpretAsDoubles();
            all(0).blend(weight, t.compare(VectorOperators.LE, all(cutoff))).intoArray(strip, at);
        }
    }

    @Override
    public void sumFlows(
            double[] strip, double[] x, int point, int first, double[] own, double[] others, double[] energy) {
        DoubleVector value0 = load(x, point * LANES);
        DoubleVector value1 = load(x, point * LANES + STEP);
        DoubleVector sum0 = DoubleVector.zero(SPECIES);
        DoubleVector sum1 = sum0;
        DoubleVector squares0 = sum0;
        DoubleVector squares1 = sum0;
        int start = first * LANES;
        for (int at = 0; at < TILE; at++) {
            DoubleVector weight = all(strip[at]);
            DoubleVector rise0 = load(x, start + at * LANES).sub(value0);
            DoubleVector rise1 = load(x, start + at * LANES + STEP).sub(value1);
            DoubleVector flow0 = rise0.mul(weight);
            DoubleVector flow1 = rise1.mul(weight);
            sum0 = sum0.add(flow0);
            sum1 = sum1.add(flow1);
            squares0 = squares0.add(flow0.mul(rise0));
            squares1 = squares1.add(flow1.mul(rise1));
            load(others, at * LANES).sub(flow0).intoArray(others, at * LANES);
            load(others, at * LANES + STEP).sub(flow1).intoArray(others, at * LANES + STEP);
        }
        sum0.intoArray(own, 0);
        sum1.intoArray(own, STEP);
        load(energy, 0).add(squares0).intoArray(energy, 0);
        load(energy, STEP).add(squares1).intoArray(energy, STEP);
    }

    @Override
    public void addFlowsExactly(
            double[] strip, double[] x, int point, int first, double[] high, double[] low, double[] energy) {
        for (int lane = 0; lane < LANES; lane += STEP) {
            int own = point * LANES + lane;
            int start = first * LANES + lane;
            DoubleVector value = load(x, own);
            DoubleVector sum = load(high, own);
            DoubleVector lost = load(low, own);
            DoubleVector squares = DoubleVector.zero(SPECIES);
            for (int at = 0; at < TILE; at++) {
                int other = start + at * LANES;
                DoubleVector rise = load(x, other).sub(value);
                DoubleVector flow = rise.mul(all(strip[at]));
                DoubleVector next = sum.add(flow);
                DoubleVector part = next.sub(sum);
                lost = lost.add(sum.sub(next.sub(part)).add(flow.sub(part)));
                sum = next;
                squares = squares.add(flow.mul(rise));
                DoubleVector before = load(high, other);
                DoubleVector after = before.sub(flow);
                DoubleVector change = after.sub(before);
                load(low, other)
                        .add(before.sub(after.sub(change)).sub(flow.add(change)))
                        .intoArray(low, other);
                after.intoArray(high, other);
            }
            sum.intoArray(high, own);
            lost.intoArray(low, own);
            load(energy, lane).add(squares).intoArray(energy, lane);
        }
    }
}
