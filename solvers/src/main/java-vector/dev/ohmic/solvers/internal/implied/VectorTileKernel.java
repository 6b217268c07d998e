package dev.ohmic.solvers.internal.implied;

import static jdk.incubator.vector.DoubleVector.broadcast;
import static jdk.incubator.vector.DoubleVector.fromArray;

import dev.ohmic.solvers.internal.kernel.Kernels;
import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.VectorOperators;
import jdk.incubator.vector.VectorSpecies;

/**
 * The strip loops on the Vector API, four or eight doubles at a time. They call no helper of their own: in a large compilation the JIT
 * stops inlining those, and each vector that crosses one is then boxed, which makes a pass four times slower.
 */
final class VectorTileKernel implements TileKernel {
    private static final int LANES = Kernels.BLOCK;

    /** Whether a row of a block takes two vectors. The loops are bound by arithmetic, so wider ones pay where they exist. */
    private static final boolean NARROW = DoubleVector.SPECIES_PREFERRED.length() < LANES;

    private static final VectorSpecies<Double> SPECIES = NARROW ? DoubleVector.SPECIES_256 : DoubleVector.SPECIES_512;
    private static final int STEP = SPECIES.length();

    @Override
    public void squaredDistances(double[] coordinates, int dimensions, int point, int first, double[] strip) {
        int own = TileKernel.placeOf(point, dimensions);
        for (int at = 0; at < TILE; at += 4 * STEP) {
            int other = (first + at) * dimensions;
            int further = other + TileKernel.placeOf(2 * STEP, dimensions);
            DoubleVector sum0 = DoubleVector.zero(SPECIES);
            DoubleVector sum1 = sum0;
            DoubleVector sum2 = sum0;
            DoubleVector sum3 = sum0;
            for (int step = 0; step < dimensions * BUNDLE; step += BUNDLE) {
                DoubleVector value = broadcast(SPECIES, coordinates[own + step]);
                DoubleVector gap0 =
                        fromArray(SPECIES, coordinates, other + step).sub(value);
                DoubleVector gap1 =
                        fromArray(SPECIES, coordinates, other + step + STEP).sub(value);
                DoubleVector gap2 =
                        fromArray(SPECIES, coordinates, further + step).sub(value);
                DoubleVector gap3 =
                        fromArray(SPECIES, coordinates, further + step + STEP).sub(value);
                sum0 = gap0.fma(gap0, sum0);
                sum1 = gap1.fma(gap1, sum1);
                sum2 = gap2.fma(gap2, sum2);
                sum3 = gap3.fma(gap3, sum3);
            }
            sum0.intoArray(strip, at);
            sum1.intoArray(strip, at + STEP);
            sum2.intoArray(strip, at + 2 * STEP);
            sum3.intoArray(strip, at + 3 * STEP);
        }
    }

    @Override
    public void weigh(double[] strip, double scale, double cutoff) {
        DoubleVector rounder = broadcast(SPECIES, HalfPower.ROUNDER);
        for (int at = 0; at < TILE; at += STEP) {
            DoubleVector t = fromArray(SPECIES, strip, at).mul(broadcast(SPECIES, scale));
            DoubleVector rounded = rounder.sub(t);
            DoubleVector f = rounder.sub(rounded).sub(t);
            DoubleVector f2 = f.mul(f);
            DoubleVector f4 = f2.mul(f2);
            DoubleVector low = f.fma(HalfPower.C4, HalfPower.C3).fma(f2, f.fma(HalfPower.C2, HalfPower.C1));
            DoubleVector middle = f.fma(HalfPower.C8, HalfPower.C7).fma(f2, f.fma(HalfPower.C6, HalfPower.C5));
            DoubleVector high = f.fma(HalfPower.C12, HalfPower.C11).fma(f2, f.fma(HalfPower.C10, HalfPower.C9));
            DoubleVector power = high.fma(f4, middle).fma(f4, low).fma(f, broadcast(SPECIES, 1.0));
            DoubleVector weight = power.reinterpretAsLongs()
                    .add(rounded.reinterpretAsLongs().lanewise(VectorOperators.LSHL, HalfPower.EXPONENT_SHIFT))
                    .reinterpretAsDoubles();
            DoubleVector.zero(SPECIES)
                    .blend(weight, t.compare(VectorOperators.LE, broadcast(SPECIES, cutoff)))
                    .intoArray(strip, at);
        }
    }

    @Override
    public void sumFlows(
            double[] strip, double[] x, int point, int first, double[] own, double[] others, double[] energy) {
        DoubleVector value0 = fromArray(SPECIES, x, point * LANES);
        DoubleVector value1 = fromArray(SPECIES, x, point * LANES + LANES - STEP);
        DoubleVector sum0 = DoubleVector.zero(SPECIES);
        DoubleVector sum1 = sum0;
        DoubleVector squares0 = sum0;
        DoubleVector squares1 = sum0;
        int start = first * LANES;
        for (int at = 0; at < TILE; at++) {
            DoubleVector weight = broadcast(SPECIES, strip[at]);
            DoubleVector rise0 = fromArray(SPECIES, x, start + at * LANES).sub(value0);
            DoubleVector flow0 = rise0.mul(weight);
            sum0 = sum0.add(flow0);
            squares0 = flow0.fma(rise0, squares0);
            fromArray(SPECIES, others, at * LANES).sub(flow0).intoArray(others, at * LANES);
            if (NARROW) {
                DoubleVector rise1 =
                        fromArray(SPECIES, x, start + at * LANES + STEP).sub(value1);
                DoubleVector flow1 = rise1.mul(weight);
                sum1 = sum1.add(flow1);
                squares1 = flow1.fma(rise1, squares1);
                fromArray(SPECIES, others, at * LANES + STEP).sub(flow1).intoArray(others, at * LANES + STEP);
            }
        }
        sum0.intoArray(own, 0);
        fromArray(SPECIES, energy, 0).add(squares0).intoArray(energy, 0);
        if (NARROW) {
            sum1.intoArray(own, STEP);
            fromArray(SPECIES, energy, STEP).add(squares1).intoArray(energy, STEP);
        }
    }

    @Override
    public void addFlowsExactly(
            double[] strip, double[] x, int point, int first, double[] high, double[] low, double[] energy) {
        for (int lane = 0; lane < LANES; lane += STEP) {
            int own = point * LANES + lane;
            int start = first * LANES + lane;
            DoubleVector value = fromArray(SPECIES, x, own);
            DoubleVector sum = fromArray(SPECIES, high, own);
            DoubleVector lost = fromArray(SPECIES, low, own);
            DoubleVector squares = DoubleVector.zero(SPECIES);
            for (int at = 0; at < TILE; at++) {
                int other = start + at * LANES;
                DoubleVector rise = fromArray(SPECIES, x, other).sub(value);
                DoubleVector flow = rise.mul(broadcast(SPECIES, strip[at]));
                DoubleVector next = sum.add(flow);
                DoubleVector part = next.sub(sum);
                lost = lost.add(sum.sub(next.sub(part)).add(flow.sub(part)));
                sum = next;
                squares = flow.fma(rise, squares);
                DoubleVector before = fromArray(SPECIES, high, other);
                DoubleVector after = before.sub(flow);
                DoubleVector change = after.sub(before);
                fromArray(SPECIES, low, other)
                        .add(before.sub(after.sub(change)).sub(flow.add(change)))
                        .intoArray(low, other);
                after.intoArray(high, other);
            }
            sum.intoArray(high, own);
            lost.intoArray(low, own);
            fromArray(SPECIES, energy, lane).add(squares).intoArray(energy, lane);
        }
    }
}
