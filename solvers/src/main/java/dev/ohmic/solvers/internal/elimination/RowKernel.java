package dev.ohmic.solvers.internal.elimination;

/**
 * The matrix product inside a front, on rows that are arrays of their own. Every implementation adds the rows in pairs,
 * as {@code target += a * ofA + b * ofB} with no fused operation, so all give the same bits.
 */
class RowKernel {
    static final RowKernel PLAIN = new RowKernel();

    /** The targets that {@link #addToGroup} takes at once. */
    static final int GROUP = 4;

    /** Below this much work, the elimination ends before the Vector API has repaid the time it takes to compile. */
    private static final double VECTOR_WORK = 6e9;

    /** The kernel for an elimination of this cost. */
    static RowKernel of(Cost cost) {
        return cost.work() < VECTOR_WORK ? PLAIN : Loaded.BEST;
    }

    /**
     * Adds to the entries {@code [first, end)} of a target each row {@code k} in {@code [from, to)}, times {@code scales[k
     * - shift]}. No scale is negative.
     */
    static void add(
            double[] target, int first, int end, double[][] rows, int from, int to, double[] scales, int shift) {
        for (int k = from; k < to; k += 2) {
            int second = Math.min(k + 1, to - 1);
            double ofA = scales[k - shift];
            double ofB = second > k ? scales[second - shift] : 0;
            if (ofA + ofB > 0) {
                addTwo(target, first, end, rows[k], ofA, rows[second], ofB);
            }
        }
    }

    /** Small enough for the compiler to vectorise. */
    private static void addTwo(double[] target, int first, int end, double[] a, double ofA, double[] b, double ofB) {
        for (int at = first; at < end; at++) {
            target[at] += a[at] * ofA + b[at] * ofB;
        }
    }

    /** Does {@link #add} on the first entries of the targets from {@code firstTarget} on, each with its own scales. */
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
        for (int member = 0; member < GROUP; member++) {
            add(targets[firstTarget + member], 0, length, rows, from, to, scales[firstScales + member], shift);
        }
    }

    private static final class Loaded {
        static final RowKernel BEST = load();

        private static RowKernel load() {
            try {
                return Class.forName(RowKernel.class.getPackageName() + ".VectorRowKernel")
                        .asSubclass(RowKernel.class)
                        .getDeclaredConstructor()
                        .newInstance();
            } catch (ReflectiveOperationException | LinkageError noVectorApi) {
                return PLAIN;
            }
        }
    }
}
