package dev.ohmic.solvers.internal.meter;

import dev.ohmic.solvers.internal.forest.Forest;
import dev.ohmic.solvers.internal.operator.LaplacianOperator;

/** What rounding can cost a Lanczos run on B+ A in the energy norm of B, and so which precision the run needs. */
final class Rounding {
    private static final double UNIT_ROUNDOFF = 0x1p-53;

    /** A start holds about 1 / sqrt(n) of each eigenvector, and rounding may take this share of that. */
    private static final double NEGLIGIBLE = 2e-4;

    private final double ofEntries;
    private final double ofPlainProduct;
    private final double negligible;

    Rounding(LaplacianOperator multiplied, LaplacianOperator solved) {
        Forest forest = solved.forest();
        double[] below = new double[solved.vertexCount()];
        double[] depth = new double[below.length];
        double stretch = 0;
        double reach = 0;
        for (int component = 0; component < forest.componentCount(); component++) {
            int from = forest.componentStart[component];
            int to = forest.componentStart[component + 1];
            double volume = 0;
            for (int row = to - 1; row >= from; row--) {
                volume += multiplied.degree(forest.vertexAt[row]);
                below[row] += solved.degree(forest.vertexAt[row]);
                if (row > from) {
                    below[forest.parent[row]] += below[row];
                }
            }
            double own = 0;
            for (int row = from + 1; row < to; row++) {
                double resistance = 1 / solved.parentWeight(row);
                // The side above is a difference of rounded sums, which may have lost this much.
                double above = below[from] - below[row] + (to - from) * UNIT_ROUNDOFF * below[from];
                own += resistance * Math.min(below[row], above);
                depth[row] = depth[forest.parent[row]] + resistance;
                reach = Math.max(reach, volume * depth[row]);
            }
            stretch = Math.max(stretch, own);
        }
        ofEntries = UNIT_ROUNDOFF * Math.sqrt(2 * stretch);
        ofPlainProduct = (multiplied.mostTerms() + 2) * UNIT_ROUNDOFF * 2 * Math.sqrt(reach);
        negligible = NEGLIGIBLE / Math.sqrt(solved.vertexCount());
    }

    /**
     * The relative error from rounding each entry of a vector that is centred by degree. That error's energy is at most
     * twice the sum of d(v) x(v)^2 times the squared roundoff, and the forest bounds the sum by x's energy.
     */
    double ofEntries() {
        return ofEntries;
    }

    /** The error of a product that is summed in doubles, over the root of x'Ax, were it all to cross the forest. */
    double ofPlainProduct() {
        return ofPlainProduct;
    }

    boolean needsExtendedSums() {
        return !(ofPlainProduct <= negligible);
    }

    /** Whether potentials differ so much across weak cuts that each vector must be the sum of two blocks. */
    boolean needsTwoParts() {
        return !(ofEntries <= negligible / 8);
    }
}
