package dev.ohmic.solvers.internal.meter;

import java.util.Arrays;

/**
 * One lane's three-term recurrence, as the tridiagonal matrix T, with a proven bound on the error of each step.
 *
 * <p>Let c(j) be the part of the j-th Lanczos vector along an eigenvector whose eigenvalue is x. Then (x - T) c is the
 * next vector's part, in the last place, plus each step's error. So the start's part c(0) is the first row of the
 * resolvent (x - T)^-1 applied to those. Beyond the eigenvalues of T that row shrinks as x moves away, so a bound at x
 * holds for all that lie further out. The argument needs no orthogonality, so losing it does no harm.
 */
final class Recurrence {
    private static final double UNIT_ROUNDOFF = 0x1p-53;

    /** A next vector this much shorter than the diagonal is rounding alone: the lane has met every eigenvalue. */
    private static final double EXHAUSTED = 1e-13;

    /**
     * How much of an eigenvector the start can have held.
     *
     * @param unseen the part that may still hide in the last vector, were all of that vector to lie along it
     * @param error the part that the errors of the steps may have cancelled
     */
    record Part(double unseen, double error) {
        static final Part UNBOUNDED = new Part(Double.POSITIVE_INFINITY, Double.POSITIVE_INFINITY);
    }

    private final double startNorm;
    private final double startError;
    private double[] diagonal = new double[16];

    /** The entry that joins each step to the next. */
    private double[] beside = new double[16];

    private double[] errors = new double[16];
    private int size;
    private double lowestRitz;
    private double highestRitz;

    Recurrence(double startNorm, double startError) {
        this.startNorm = startNorm;
        this.startError = startError;
    }

    void add(double alpha, double beta, double error) {
        if (size == diagonal.length) {
            diagonal = Arrays.copyOf(diagonal, 2 * size);
            beside = Arrays.copyOf(beside, 2 * size);
            errors = Arrays.copyOf(errors, 2 * size);
        }
        diagonal[size] = alpha;
        beside[size] = beta;
        errors[size++] = error;
        lowestRitz = ritzValue(size, -1);
        highestRitz = ritzValue(size, 1);
    }

    int size() {
        return size;
    }

    double startNorm() {
        return startNorm;
    }

    /** The entry that joins the last step to the next, or 0 before the first. */
    double lastBeta() {
        return size == 0 ? 0 : beside[size - 1];
    }

    boolean isExhausted() {
        return size > 0 && !(beside[size - 1] > EXHAUSTED * Math.abs(diagonal[size - 1]));
    }

    /** The part for eigenvalues at x and beyond it, which is upwards for a side of 1 and downwards for -1. */
    Part partBeyond(double x, int side) {
        double[] pivots = new double[size];
        for (int step = size - 1; step >= 0; step--) {
            pivots[step] = side * (x - diagonal[step])
                    - (step + 1 < size ? beside[step] * (beside[step] / pivots[step + 1]) : 0);
            if (!(pivots[step] > 0)) {
                return Part.UNBOUNDED;
            }
        }
        double carried = startNorm;
        double error = startError;
        for (int step = 0; step < size; step++) {
            double resolvent = carried / pivots[step];
            // The flows of the product, and these pivots, are exact for slightly different weights and entries.
            double rounding =
                    16 * UNIT_ROUNDOFF * (x + diagonal[step] + beside[step] + (step > 0 ? beside[step - 1] : 0));
            error += resolvent * (errors[step] + rounding);
            carried = resolvent * beside[step];
        }
        return new Part(carried, error);
    }

    /** The extreme eigenvalue of T on one side. */
    double ritzValue(int side) {
        return side > 0 ? highestRitz : lowestRitz;
    }

    /** The extreme eigenvalue of the first steps of T on one side, from just beyond it, by Sturm bisection. */
    double ritzValue(int steps, int side) {
        double inside = diagonal[0];
        double outside = inside;
        for (int step = 0; step < steps; step++) {
            double reach = diagonal[step] + side * (beside[step] + (step > 0 ? beside[step - 1] : 0));
            outside = side * Math.max(side * outside, side * reach);
        }
        outside += side * 4 * Math.ulp(outside);
        double[] pivots = new double[steps];
        while (true) {
            double middle = (inside + outside) / 2;
            if (!(Math.abs(outside - inside) > 0x1p-48 * (Math.abs(middle) + 1e-9 * Math.abs(diagonal[0])))) {
                return outside;
            }
            if (isBeyond(middle, side, pivots)) {
                outside = middle;
            } else {
                inside = middle;
            }
        }
    }

    /** Factors side (x - T) from its first row, and says whether it is positive definite. */
    private boolean isBeyond(double x, int side, double[] pivots) {
        for (int step = 0; step < pivots.length; step++) {
            pivots[step] = side * (x - diagonal[step])
                    - (step > 0 ? beside[step - 1] * (beside[step - 1] / pivots[step - 1]) : 0);
            if (!(pivots[step] > 0)) {
                return false;
            }
        }
        return true;
    }

    /** The extreme eigenvector of T on one side, by inverse iteration. */
    double[] ritzVector(int side) {
        double value = ritzValue(side);
        double[] pivots = new double[size];
        double[] vector = new double[size];
        vector[0] = 1;
        if (!isBeyond(value + side * 1e-13 * (Math.abs(value) + Math.abs(diagonal[0])), side, pivots)) {
            return vector;
        }
        for (int round = 0; round < 3; round++) {
            for (int step = 1; step < size; step++) {
                vector[step] += side * beside[step - 1] / pivots[step - 1] * vector[step - 1];
            }
            double largest = 0;
            for (int step = size - 1; step >= 0; step--) {
                vector[step] =
                        (vector[step] + (step + 1 < size ? side * beside[step] * vector[step + 1] : 0)) / pivots[step];
                largest = Math.max(largest, Math.abs(vector[step]));
            }
            for (int step = 0; step < size; step++) {
                vector[step] /= largest;
            }
        }
        return vector;
    }
}
