package dev.ohmic.solvers.internal.solve;

import dev.ohmic.solvers.internal.kernel.Adjacency;
import dev.ohmic.solvers.internal.kernel.Blocks;
import dev.ohmic.solvers.internal.operator.LaplacianOperator;
import dev.ohmic.solvers.internal.precondition.ApproximateInverse;
import java.util.Arrays;
import java.util.function.BinaryOperator;
import java.util.function.DoubleConsumer;

/** Preconditioned conjugate gradients on each lane of a block. It proves nothing: {@link BlockSolver} does. */
public final class ConjugateGradients {
    /** Past this fall in r'z, the recurrence has lost touch with the true residual. */
    private static final double DEEPEST_FALL = 1e-26;

    /** The error that a lane may keep, given the norm of the correction so far. */
    interface Goal {
        double of(int lane, double correctionNorm);
    }

    /** Sets its second block to L times its first, and returns the energies. */
    private final BinaryOperator<double[]> product;

    /** Each lane's error, given the residual and the preconditioned residual, which it may overwrite. */
    private final BinaryOperator<double[]> errors;

    private final Blocks blocks;
    private final double[] r;
    private final double[] z;
    private final double[] p;
    private int iterations;
    private double longestStep;
    private DoubleConsumer watcher = part -> {};

    ConjugateGradients(LaplacianOperator system, Blocks blocks) {
        this((x, y) -> system.multiply(blocks, x, y), (r, z) -> system.proof().forecast(r, z, blocks), blocks);
    }

    /** An iteration that takes the preconditioner's word for its error. */
    public ConjugateGradients(Adjacency matrix, Blocks blocks) {
        this(
                (x, y) -> blocks.multiply(matrix, x, y),
                (r, z) -> Arrays.stream(blocks.dot(r, z))
                        .map(rz -> Math.sqrt(Math.max(0, rz)))
                        .toArray(),
                blocks);
    }

    private ConjugateGradients(BinaryOperator<double[]> product, BinaryOperator<double[]> errors, Blocks blocks) {
        this.product = product;
        this.errors = errors;
        this.blocks = blocks;
        r = blocks.create();
        z = blocks.create();
        p = blocks.create();
    }

    /** The iterations of all runs so far. */
    int iterations() {
        return iterations;
    }

    /** The longest step of the last run. The preconditioned matrix has an eigenvalue below its reciprocal. */
    double longestStep() {
        return longestStep;
    }

    void watchFirstRun(DoubleConsumer listener) {
        watcher = listener;
    }

    /** Two blocks that are free between runs. */
    double[][] scratch() {
        return new double[][] {z, p};
    }

    /** Replaces a block of currents by its potentials, to about a relative error in energy or for at most so many steps. */
    public void solveRoughly(double[] block, ApproximateInverse.Application inverse, double tolerance, int steps) {
        run(block, block, inverse, (lane, norm) -> tolerance * norm, iterations + steps, StallDetector.unlimited());
    }

    /** Sets y near L+ rhs, and says whether every lane's forecast error met its goal. */
    boolean run(
            double[] rhs,
            double[] y,
            ApproximateInverse.Application inverse,
            Goal goal,
            int limit,
            StallDetector stall) {
        int width = blocks.width();
        longestStep = 0;
        System.arraycopy(rhs, 0, r, 0, r.length);
        Arrays.fill(y, 0);
        inverse.solve(r, p);
        double[] rz = blocks.dot(r, p);
        double[] first = rz.clone();
        double[] energy = new double[width];
        // The forest's bound over the preconditioner's estimate, so that the forest is seldom asked.
        double[] looseness = blocks.lanes(lane -> 1);
        DoubleConsumer progress = iterations == 0 ? watcher : part -> {};
        double mostExcess = Math.E;
        double done = 0;
        while (iterations < limit) {
            iterations++;
            // z is free until the next preconditioning, so it holds L p and then the forest's flows.
            double[] curvature = product.apply(p, z);
            double[] step = new double[width];
            for (int lane = 0; lane < width; lane++) {
                boolean live = curvature[lane] > 0 && rz[lane] > DEEPEST_FALL * first[lane];
                step[lane] = live ? rz[lane] / curvature[lane] : 0;
                energy[lane] += step[lane] * rz[lane];
                longestStep = Math.max(longestStep, step[lane]);
            }
            blocks.addScaled(y, step, p);
            blocks.addScaled(r, blocks.lanes(lane -> -step[lane]), z);
            inverse.solve(r, z);
            double[] previous = rz;
            double[] next = blocks.dot(r, z);
            blocks.scaleAndAdd(p, blocks.lanes(lane -> step[lane] > 0 ? next[lane] / previous[lane] : 0), z);
            rz = next;

            double[] allowed = blocks.lanes(lane -> goal.of(lane, Math.sqrt(energy[lane])));
            double[] estimate = blocks.lanes(lane -> Math.sqrt(Math.max(0, next[lane])));
            double excess = worstRatio(blocks.lanes(lane -> estimate[lane] * looseness[lane]), allowed);
            mostExcess = Math.max(mostExcess, excess);
            done = Math.max(done, 0.9 * (1 - Math.log(Math.max(1, excess)) / Math.log(mostExcess)));
            progress.accept(done);
            boolean stuck = Arrays.stream(step).allMatch(length -> length == 0);
            if (excess <= 1 || stuck) {
                double[] forecast = errors.apply(r, z);
                boolean met = worstRatio(forecast, allowed) <= 1;
                if (met || stuck) {
                    return met;
                }
                Arrays.setAll(looseness, lane -> estimate[lane] > 0 ? forecast[lane] / estimate[lane] : 1);
            }
            if (Double.isNaN(excess)
                    || stall.tooSlow(excess / Arrays.stream(looseness).min().orElse(1))) {
                return false;
            }
        }
        return false;
    }

    /** The largest value over its allowance, where nothing is within an allowance of nothing. */
    static double worstRatio(double[] values, double[] allowed) {
        double worst = 0;
        for (int lane = 0; lane < values.length; lane++) {
            worst = Math.max(worst, values[lane] == 0 ? 0 : values[lane] / allowed[lane]);
        }
        return worst;
    }
}
