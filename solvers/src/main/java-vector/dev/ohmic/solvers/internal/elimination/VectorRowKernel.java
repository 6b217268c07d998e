package dev.ohmic.solvers.internal.elimination;

import dev.ohmic.solvers.internal.kernel.KernelChoice;
import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.VectorSpecies;

/** The row kernel on the Vector API. A strip of four targets stays in registers while the rows pass. */
final class VectorRowKernel extends RowKernel {
    private static final VectorSpecies<Double> SPECIES = DoubleVector.SPECIES_PREFERRED;
    private static final int STEP = SPECIES.length();

    VectorRowKernel() {
        if (KernelChoice.best().equals(KernelChoice.SCALAR)) {
            throw new UnsupportedOperationException(KernelChoice.reason());
        }
    }

    @Override
    void addToGroup(
            double[][] targets,
            int firstTarget,
            int length,
            double[][] rows,
            int from,
            int to,
            double[][] scales,
            int firstScales,
            int shift) {
        int whole = SPECIES.loopBound(length);
        int even = from + ((to - from) & -2);
        for (int at = 0; at < whole; at += STEP) {
            addStrip(targets, firstTarget, at, rows, from, even, scales, firstScales, shift);
        }
        for (int member = 0; member < GROUP; member++) {
            double[] target = targets[firstTarget + member];
            double[] own = scales[firstScales + member];
            for (int at = whole; at < length; at++) {
                double sum = target[at];
                for (int k = from; k < even; k += 2) {
                    sum += rows[k][at] * own[k - shift] + rows[k + 1][at] * own[k + 1 - shift];
                }
                target[at] = sum;
            }
            add(target, 0, length, rows, even, to, own, shift);
        }
    }

    private static void addStrip(
            double[][] targets,
            int firstTarget,
            int at,
            double[][] rows,
            int from,
            int to,
            double[][] scales,
            int firstScales,
            int shift) {
        double[] scales0 = scales[firstScales];
        double[] scales1 = scales[firstScales + 1];
        double[] scales2 = scales[firstScales + 2];
        double[] scales3 = scales[firstScales + 3];
        DoubleVector sum0 = DoubleVector.fromArray(SPECIES, targets[firstTarget], at);
        DoubleVector sum1 = DoubleVector.fromArray(SPECIES, targets[firstTarget + 1], at);
        DoubleVector sum2 = DoubleVector.fromArray(SPECIES, targets[firstTarget + 2], at);
        DoubleVector sum3 = DoubleVector.fromArray(SPECIES, targets[firstTarget + 3], at);
        for (int k = from; k < to; k += 2) {
            DoubleVector a = DoubleVector.fromArray(SPECIES, rows[k], at);
            DoubleVector b = DoubleVector.fromArray(SPECIES, rows[k + 1], at);
            int of = k - shift;
            sum0 = sum0.add(a.mul(spread(scales0[of])).add(b.mul(spread(scales0[of + 1]))));
            sum1 = sum1.add(a.mul(spread(scales1[of])).add(b.mul(spread(scales1[of + 1]))));
            sum2 = sum2.add(a.mul(spread(scales2[of])).add(b.mul(spread(scales2[of + 1]))));
            sum3 = sum3.add(a.mul(spread(scales3[of])).add(b.mul(spread(scales3[of + 1]))));
        }
        sum0.intoArray(targets[firstTarget], at);
        sum1.intoArray(targets[firstTarget + 1], at);
        sum2.intoArray(targets[firstTarget + 2], at);
        sum3.intoArray(targets[firstTarget + 3], at);
    }

    private static DoubleVector spread(double value) {
        return DoubleVector.broadcast(SPECIES, value);
    }
}
