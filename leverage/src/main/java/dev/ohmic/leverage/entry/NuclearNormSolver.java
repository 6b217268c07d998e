package dev.ohmic.leverage.entry;

import dev.ohmic.graph.run.AccuracyException;
import dev.ohmic.graph.run.Execution;
import dev.ohmic.leverage.entry.Completion.Completed;
import dev.ohmic.leverage.internal.Dense;
import dev.ohmic.leverage.internal.Eigen;
import dev.ohmic.leverage.internal.Svd;
import dev.ohmic.leverage.internal.Vectors;
import java.util.Arrays;
import java.util.Locale;

/**
 * Minimizes the nuclear norm by ADMM, which alternates between singular value thresholding and restoring the known
 * entries. The Lagrange multipliers give a lower bound on the optimum, so it stops on the duality gap and not on a
 * small step.
 */
final class NuclearNormSolver {
    private static final int CHECK_EVERY = 10;
    private static final double RELAXATION = 1.6;

    private final Dense given;
    private final boolean[] isKnown;
    private final double unit;
    /** The iterate, scaled so that the known entries have a norm near 1. It always agrees with those entries. */
    private final Dense fitted;
    /** The multipliers times the threshold. */
    private final Dense multipliers;

    private double threshold;
    private int rank;

    NuclearNormSolver(Dense given, boolean[] isKnown) {
        this.given = given;
        this.isKnown = isKnown;
        unit = Vectors.inverseScale(Vectors.norm(given.data));
        fitted = new Dense(given.rows, given.columns, Vectors.scale(unit, given.data.clone()));
        multipliers = new Dense(given.rows, given.columns);
        threshold = 0.5 / Math.sqrt(Math.min(given.rows, given.columns));
    }

    Completed solve(double tolerance, int iterationLimit, Execution execution) {
        if (Vectors.norm(given.data) == 0) {
            return new Completed(given, 0, 0, 0, 0);
        }
        double gap = 1;
        int nextBalance = CHECK_EVERY;
        for (int iteration = 1; iteration <= iterationLimit; iteration++) {
            execution.report("completing", Math.round(100 * Math.min(1, Math.log(gap) / Math.log(tolerance))), 100);
            double imbalance = step();
            if (iteration % CHECK_EVERY == 0 || iteration == iterationLimit) {
                double[] values = Svd.values(fitted);
                double norm = Vectors.sum(values);
                gap = Math.max(0, Math.min(1, 1 - lowerBound() / norm));
                if (gap <= tolerance) {
                    Dense matrix = fitted.copy();
                    Arrays.setAll(matrix.data, at -> isKnown[at] ? given.data[at] : fitted.data[at] / unit);
                    return new Completed(matrix, rank, norm / unit, gap, iteration);
                }
            }
            // The residuals are rebalanced ever more rarely, because ADMM converges only once its threshold stops
            // changing.
            if (iteration == nextBalance) {
                double change = Math.max(0.25, Math.min(4, 1 / Math.sqrt(imbalance)));
                threshold *= change;
                Vectors.scale(change, multipliers.data);
                nextBalance += Math.max(CHECK_EVERY, iteration / 4);
            }
        }
        throw new AccuracyException(
                String.format(
                        Locale.ROOT,
                        "completion reached a gap of %.2g, not %.2g, in %d iterations",
                        gap,
                        tolerance,
                        iterationLimit),
                gap,
                tolerance);
    }

    /**
     * Takes one step, and returns the ratio of the relative misfit on the known entries to the relative change in the
     * others.
     */
    private double step() {
        Dense target = fitted.copy();
        Vectors.add(1, multipliers.data, target.data);
        double[] shrunk = shrink(target).data;
        double misfit = 0;
        double movement = 0;
        for (int at = 0; at < shrunk.length; at++) {
            double difference = fitted.data[at] - shrunk[at];
            if (isKnown[at]) {
                multipliers.data[at] += RELAXATION * difference;
                misfit += difference * difference;
            } else {
                fitted.data[at] -= RELAXATION * difference;
                movement += difference * difference;
            }
        }
        return misfit == 0 || movement == 0
                ? 1
                : Math.sqrt(misfit / movement) * Vectors.norm(multipliers.data) / Vectors.norm(fitted.data);
    }

    private Dense shrink(Dense matrix) {
        if (matrix.rows < matrix.columns) {
            return shrink(matrix.transpose()).transpose();
        }
        // Forming the Gram matrix loses accuracy only in singular values that are far under the threshold.
        Eigen eigen = Eigen.of(matrix.gram());
        double[] factors = Arrays.stream(eigen.values)
                .filter(square -> square > threshold * threshold)
                .map(square -> 1 - threshold / Math.sqrt(square))
                .toArray();
        rank = factors.length;
        Dense directions = eigen.vectors.columnRange(matrix.columns - rank, matrix.columns);
        return matrix.times(directions).scaleColumns(factors).timesTranspose(directions);
    }

    /** The nuclear norm of any X is at least the inner product of X and Y over the two-norm of Y. */
    private double lowerBound() {
        double norm = Svd.values(multipliers)[0];
        return norm == 0 ? 0 : Vectors.dot(multipliers.data, fitted.data) / norm;
    }
}
