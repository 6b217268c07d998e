package dev.ohmic.solvers.internal.meter;

import dev.ohmic.solvers.internal.Policy;
import dev.ohmic.solvers.internal.forest.Forest;
import dev.ohmic.solvers.internal.kernel.Blocks;
import dev.ohmic.solvers.internal.kernel.Kernels;
import dev.ohmic.solvers.internal.kernel.TwoSum;
import dev.ohmic.solvers.internal.operator.LaplacianOperator;
import dev.ohmic.solvers.internal.operator.Noise;
import dev.ohmic.solvers.internal.solve.BlockSolver;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The Lanczos iteration on B+ A in the inner product of B, in the eight lanes of a block. A step is one product with A
 * and one proven solve with B, and it records a bound on all that the solve and rounding left wrong.
 *
 * <p>Vectors are scaled only by powers of two, which is exact. Those of the first few lanes are kept, to form Ritz vectors.
 */
final class Lanczos {
    private static final int LANES = Kernels.BLOCK;

    /** Covers the rounding of norms and of the few operations on them. */
    private static final double HEADROOM = 1 + 1e-6;

    /** The relative error from rounding past which a block cannot hold a solution at all. */
    private static final double HOPELESS_ROUNDING = 0.1;

    /** The most values of each vector that are kept, unless one lane alone has more. */
    private static final int KEPT_VALUES = 200_000;

    /** A block, and where the weights are spread very widely a second one that holds what the first has rounded off. */
    private static final class Vector {
        final double[] high;
        final double @Nullable [] low;
        final double[] norm;

        Vector(double[] high, double @Nullable [] low, double[] norm) {
            this.high = high;
            this.low = low;
            this.norm = norm;
        }
    }

    private final LaplacianOperator multiplied;
    private final LaplacianOperator solved;
    private final Blocks blocks;
    private final Rounding rounding;
    private final int[] toMultiplied;
    private final int[] toSolved;
    private final Recurrence[] lanes = new Recurrence[LANES];
    private final List<double[]> basis = new ArrayList<>();
    private final int keptLanes;
    private final double[] high;
    private final double[] low;
    private final double[] errors = new double[LANES];

    /** A bound on the cosine between each two lanes of the last vector. */
    private final double[] cosines = new double[LANES * LANES];

    private Vector previous;
    private Vector current;
    private int level;

    /**
     * Starts from B+ C s for uniform noise s, which has a part of variance 1 along every eigenvector, however weak its cut.
     *
     * @param solved B, whose null space must lie in that of A
     * @param startError the absolute energy error to allow that solve
     */
    Lanczos(LaplacianOperator multiplied, LaplacianOperator solved, Blocks blocks, double startError, long seed) {
        this.multiplied = multiplied;
        this.solved = solved;
        this.blocks = blocks;
        rounding = new Rounding(multiplied, solved);
        toMultiplied = rowsOf(multiplied.forest(), solved.forest());
        toSolved = rowsOf(solved.forest(), multiplied.forest());
        keptLanes = Math.max(1, Math.min(LANES, KEPT_VALUES / blocks.rows()));
        high = blocks.create();
        low = blocks.create();
        solved.randomCurrents(blocks, Noise.UNIFORM, seed, high, low);
        current = solve(startError, 0);
        previous = current;
        // Each flow of the noise is rounded twice.
        double ofNoise = 0x1p-51 * Math.sqrt(3.0 * solved.edgeCount());
        Arrays.setAll(lanes, lane -> new Recurrence(current.norm[lane], errors[lane] + ofNoise));
        normalise();
    }

    private static int[] rowsOf(Forest target, Forest source) {
        int[] rows = new int[target.vertexAt.length];
        Arrays.setAll(rows, row -> source.rowOf[target.vertexAt[row]]);
        return rows;
    }

    /** The recurrence of the kept lane whose Ritz value lies furthest out on one side. */
    Recurrence leader(int side) {
        return lanes[leadingLane(side)];
    }

    private int leadingLane(int side) {
        int leader = 0;
        for (int lane = 1; lane < keptLanes; lane++) {
            if (lanes[lane].size() > 0
                    && (lanes[leader].size() == 0
                            || side * (lanes[lane].ritzValue(side) - lanes[leader].ritzValue(side)) > 0)) {
                leader = lane;
            }
        }
        return leader;
    }

    /** Takes a step whose solve may be wrong by this share of the new vector. False if no lane could take it. */
    boolean step(double tolerance) {
        double[] energy = multiply();
        double ofInexactProduct = multiplied.productErrorIn(solved);
        boolean[] live = new boolean[LANES];
        double[] alpha = new double[LANES];
        double[] ofPrevious = new double[LANES];
        for (int lane = 0; lane < LANES; lane++) {
            double norm = current.norm[lane];
            live[lane] = norm > 0 && Double.isFinite(energy[lane]) && !lanes[lane].isExhausted();
            alpha[lane] = live[lane] ? energy[lane] / norm / norm : 0;
            ofPrevious[lane] = live[lane] ? lanes[lane].lastBeta() * norm / previous.norm[lane] : 0;
        }
        subtract(alpha, ofPrevious);
        double[] norms = current.norm;
        previous = current;
        current = solve(0, tolerance);
        boolean moved = false;
        for (int lane = 0; lane < LANES; lane++) {
            if (live[lane] && Double.isFinite(current.norm[lane])) {
                double ofProduct = rounding.needsExtendedSums() || current.low != null
                        ? 0
                        : rounding.ofPlainProduct() * Math.sqrt(alpha[lane]);
                ofProduct += ofInexactProduct * Math.sqrt(alpha[lane]);
                double ofEntries = 4 * rounding.ofEntries() * (current.low == null ? 1 : 0x1p-50);
                double error =
                        errors[lane] / norms[lane] + ofProduct + ofEntries * (alpha[lane] + lanes[lane].lastBeta());
                lanes[lane].add(alpha[lane], current.norm[lane] / norms[lane], HEADROOM * error);
                moved = true;
            } else {
                current.norm[lane] = 0;
            }
        }
        normalise();
        return moved;
    }

    /** Sets high + low to A times the current vector, and returns its energy in A. */
    private double[] multiply() {
        double[] x = blocks.create();
        blocks.gather(current.high, toMultiplied, x);
        Arrays.fill(low, 0);
        if (!rounding.needsExtendedSums() && current.low == null) {
            double[] product = blocks.create();
            double[] energy = multiplied.multiply(blocks, x, product);
            blocks.gather(product, toSolved, high);
            return energy;
        }
        double[] minusOne = blocks.lanes(lane -> -1);
        double[] productHigh = blocks.create();
        double[] productLow = blocks.create();
        blocks.scale(x, minusOne);
        double[] energy = multiplied.subtractProduct(blocks, x, productHigh, productLow);
        if (current.low != null) {
            blocks.gather(current.low, toMultiplied, x);
            blocks.scale(x, minusOne);
            multiplied.subtractProduct(blocks, x, productHigh, productLow);
        }
        blocks.gather(productHigh, toSolved, high);
        blocks.gather(productLow, toSolved, low);
        return energy;
    }

    /** Takes B (a current + b previous) from high + low. */
    private void subtract(double[] a, double[] b) {
        double[] sum = blocks.create();
        double[] currentLow = current.low;
        double[] previousLow = previous.low;
        if (currentLow == null || previousLow == null) {
            blocks.combine(a, current.high, b, previous.high, sum);
        } else {
            double[] rest = blocks.create();
            for (int at = 0; at < sum.length; at++) {
                addProduct(sum, rest, at, a[at % LANES], current.high[at], currentLow[at]);
                addProduct(sum, rest, at, b[at % LANES], previous.high[at], previousLow[at]);
            }
            solved.subtractProduct(blocks, rest, high, low);
        }
        solved.subtractProduct(blocks, sum, high, low);
    }

    private static void addProduct(double[] high, double[] low, int at, double factor, double xHigh, double xLow) {
        double product = factor * xHigh;
        TwoSum.add(high, low, at, product, Math.fma(factor, xHigh, -product) + factor * xLow);
    }

    /** Solves with B for high + low, and sets each lane's proven error and the cosines. */
    private Vector solve(double absolute, double relative) {
        boolean twoParts = rounding.needsTwoParts();
        // One block cannot come closer than its entries' rounding, so the first of two is not asked to.
        BlockSolver.Outcome first = solve(
                high,
                low,
                absolute,
                twoParts ? Math.max(relative, Math.min(HOPELESS_ROUNDING, rounding.ofEntries())) : relative);
        if (!twoParts) {
            System.arraycopy(first.error, 0, errors, 0, LANES);
            findCosines(first);
            return new Vector(first.x, null, first.norm);
        }
        double allowed = absolute
                + relative
                        * Arrays.stream(first.norm)
                                .filter(norm -> norm > 0)
                                .min()
                                .orElse(0);
        BlockSolver.Outcome second = solve(first.residual, first.residualLow, allowed, 0);
        Arrays.setAll(errors, lane -> second.error[lane] + 2 * first.rounding[lane]);
        double[] stretch = blocks.lanes(lane -> first.norm[lane] > 0 ? 1 + second.norm[lane] / first.norm[lane] : 1);
        Arrays.setAll(cosines, at -> stretch[at / LANES] * stretch[at % LANES]);
        return new Vector(first.x, second.x, first.norm);
    }

    private BlockSolver.Outcome solve(double[] rhsHigh, double[] rhsLow, double absolute, double relative) {
        // Where rounding swamps a vector's entries, the iteration can only wander.
        int limit = rounding.ofEntries() < HOPELESS_ROUNDING
                ? BlockSolver.DEFAULT_ITERATION_LIMIT
                : Policy.PATIENCE_IN_SERIES;
        BlockSolver.Outcome outcome = new BlockSolver(solved, blocks, rhsHigh, rhsLow)
                .inSeries()
                .solve(new BlockSolver.Tolerance(absolute, relative, limit), level);
        level = outcome.level;
        return outcome;
    }

    /** B x is the right-hand side less the residual, so the lanes' inner products need no product with B. */
    private void findCosines(BlockSolver.Outcome outcome) {
        blocks.addScaled(high, blocks.lanes(lane -> -1), outcome.residual);
        double[] dots = blocks.crossDots(outcome.x, high);
        double doubt = 1e-6 + 2.0 * blocks.rows() * rounding.ofEntries();
        for (int at = 0; at < cosines.length; at++) {
            double cosine = (Math.abs(dots[at]) / outcome.norm[at / LANES] + outcome.rounding[at % LANES])
                            / outcome.norm[at % LANES]
                    + doubt;
            cosines[at] = cosine < 1 ? cosine : 1;
        }
    }

    /** Brings each norm between 1 and 2, and keeps the first lanes. */
    private void normalise() {
        double[] scale = blocks.lanes(
                lane -> current.norm[lane] > 0 ? Math.scalb(1.0, -Math.getExponent(current.norm[lane])) : 0);
        blocks.scale(current.high, scale);
        if (current.low != null) {
            blocks.scale(current.low, scale);
        }
        Arrays.setAll(current.norm, lane -> current.norm[lane] * scale[lane]);
        double[] kept = new double[keptLanes * blocks.rows()];
        for (int lane = 0; lane < keptLanes; lane++) {
            double inverse = current.norm[lane] > 0 ? 1 / current.norm[lane] : 0;
            for (int row = 0; row < blocks.rows(); row++) {
                kept[lane * blocks.rows() + row] = current.high[row * LANES + lane] * inverse;
            }
        }
        basis.add(kept);
    }

    /**
     * The longest that the start's parts along one eigenvector can be, taken over the lanes, if its eigenvalue is at x or
     * beyond. The lanes' last vectors are nearly orthogonal, so by Bessel's inequality they cannot all lie along it.
     */
    Recurrence.Part partBeyond(double x, int side) {
        double[] unseen = new double[LANES];
        double squaredErrors = 0;
        for (int lane = 0; lane < LANES; lane++) {
            Recurrence.Part part = lanes[lane].partBeyond(x, side);
            unseen[lane] = part.unseen();
            squaredErrors += part.error() * part.error();
        }
        double trace = 0;
        double largestRow = 0;
        for (int lane = 0; lane < LANES; lane++) {
            double row = 0;
            for (int other = 0; other < LANES; other++) {
                boolean known = current.norm[lane] > 0 && current.norm[other] > 0;
                row += unseen[lane] * unseen[other] * (known ? cosines[lane * LANES + other] : 1);
            }
            trace += unseen[lane] * unseen[lane] * Math.max(1, cosines[lane * LANES + lane]);
            largestRow = Math.max(largestRow, row);
        }
        return new Recurrence.Part(
                HEADROOM * Math.sqrt(largestRow < trace ? largestRow : trace), HEADROOM * Math.sqrt(squaredErrors));
    }

    /** The quotients x'Ax / x'Bx of the two extreme Ritz vectors, taken afresh from the edges. */
    double[] attainedQuotients() {
        double[] x = blocks.create();
        for (int end = 0; end < 2; end++) {
            int lane = end;
            int leader = leadingLane(2 * end - 1);
            int offset = leader * blocks.rows();
            double[] weights = lanes[leader].ritzVector(2 * end - 1);
            blocks.forChunks((from, to) -> {
                for (int step = 0; step < weights.length; step++) {
                    double[] vector = basis.get(step);
                    for (int row = from; row < to; row++) {
                        x[row * LANES + lane] += weights[step] * vector[offset + row];
                    }
                }
            });
        }
        double[] inSolved = solved.multiply(blocks, x, high);
        blocks.gather(x, toMultiplied, low);
        double[] inMultiplied = multiplied.multiply(blocks, low, high);
        return new double[] {inMultiplied[0] / inSolved[0], inMultiplied[1] / inSolved[1]};
    }
}
