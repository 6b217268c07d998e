package dev.ohmic.solvers.internal.solve;

import dev.ohmic.solvers.internal.kernel.Blocks;
import dev.ohmic.solvers.internal.operator.LaplacianOperator;
import dev.ohmic.solvers.internal.precondition.ApproximateInverse;
import dev.ohmic.solvers.internal.precondition.Preconditioners;
import java.util.Arrays;
import java.util.function.DoubleConsumer;
import java.util.stream.IntStream;

/**
 * Solves for one block of right-hand sides until the error is proven small. This is iterative refinement: conjugate
 * gradients correct x, its residual is taken in extended precision, and a slow preconditioner gives way to the next.
 */
public final class BlockSolver {
    public static final int DEFAULT_ITERATION_LIMIT = 10_000;

    /** Corrections aim a little below the goal, to leave room for rounding. */
    private static final double AIM = 0.8;

    /**
     * When to stop: at an error of at most {@code absolute + relative |x|} in the energy norm.
     *
     * @param iterationLimit the most iterations, over all preconditioners
     */
    public record Tolerance(double absolute, double relative, int iterationLimit) {
        public static Tolerance absolute(double error) {
            return new Tolerance(error, 0, DEFAULT_ITERATION_LIMIT);
        }

        double allowed(double norm) {
            return absolute + relative * norm;
        }
    }

    /** What a solve reached. The blocks are in rows; the other arrays are by lane. */
    public static final class Outcome {
        public final double[] x;

        /** The residual is this block plus {@link #residualLow}, to within {@link #rounding} in energy. */
        public final double[] residual;

        public final double[] residualLow;
        public final double[] rounding;
        public final double[] norm;
        public final double[] error;
        public final int iterations;
        public final int level;

        /** That of {@link ConjugateGradients#longestStep}. */
        public final double longestStep;

        public final boolean converged;

        private Outcome(
                double[] x, ErrorProof.Residual proven, ConjugateGradients iteration, int level, boolean converged) {
            this.x = x;
            this.residual = proven.high;
            this.residualLow = proven.low;
            this.rounding = proven.rounding;
            this.norm = proven.norm;
            this.error = proven.error;
            this.iterations = iteration.iterations();
            this.longestStep = iteration.longestStep();
            this.level = level;
            this.converged = converged;
        }

        /** A proven bound on a lane's error over the norm of its true solution. */
        public double relativeError(int lane) {
            if (error[lane] == 0) {
                return 0;
            }
            double least = norm[lane] * (1 - 1e-6) - error[lane];
            return least > 0 ? error[lane] / least : Double.POSITIVE_INFINITY;
        }
    }

    private final LaplacianOperator system;
    private final Blocks blocks;
    private final double[] high;
    private final double[] low;
    private final double[] loss;
    private final ConjugateGradients iteration;
    private boolean centredByDegree = true;
    private boolean inSeries;

    /** Takes the right-hand side high + low, and balances it in place. */
    public BlockSolver(LaplacianOperator system, Blocks blocks, double[] high, double[] low) {
        this.system = system;
        this.blocks = blocks;
        this.high = high;
        this.low = low;
        loss = system.proof().balance(high, low, blocks);
        iteration = new ConjugateGradients(system, blocks);
    }

    /** Gives the solution whose plain mean is zero on each component, in place of the mean weighted by degree. */
    public BlockSolver withPlainMean() {
        centredByDegree = false;
        return this;
    }

    /** Leaves a slow preconditioner sooner, since the cost of the next will be shared by a series of solves. */
    public BlockSolver inSeries() {
        inSeries = true;
        return this;
    }

    /** Tells a listener after each iteration what part of the way the first correction has come, in digits. */
    BlockSolver watchedBy(DoubleConsumer listener) {
        iteration.watchFirstRun(listener);
        return this;
    }

    /** The proven error of a given x, with no iteration. */
    public Outcome judge(double[] x) {
        return new Outcome(x, prove(x), iteration, 0, true);
    }

    private ErrorProof.Residual prove(double[] x) {
        return system.proof().of(system, x, high, low, loss, blocks, iteration.scratch());
    }

    public Outcome solve(Tolerance tolerance, int firstLevel) {
        double[] x = blocks.create();
        int level = firstLevel;
        boolean reached = correct(high, x, level, tolerance, (lane, norm) -> AIM * tolerance.allowed(norm));
        system.proof().centre(x, blocks.width(), centredByDegree);
        ErrorProof.Residual residual = prove(x);
        double[] previous = blocks.lanes(lane -> Double.POSITIVE_INFINITY);
        while (!(excess(residual, tolerance) <= 1) && iteration.iterations() < tolerance.iterationLimit()) {
            if (!reached && level < system.preconditioners().top()) {
                level++;
                Arrays.fill(previous, Double.POSITIVE_INFINITY);
            }
            double[] known = residual.norm;
            double[] y = blocks.create();
            reached = correct(
                    residual.high,
                    y,
                    level,
                    tolerance,
                    (lane, norm) -> AIM / 2 * tolerance.allowed(Math.max(known[lane], norm)));
            tighten(residual, y);
            boolean canClimb = !reached && level < system.preconditioners().top();
            if (excess(residual, tolerance) <= 1 || !(canClimb || isFalling(residual, previous, tolerance))) {
                break;
            }
            previous = residual.error;
            if (Arrays.stream(blocks.dot(y, residual.high)).allMatch(Double::isFinite)) {
                blocks.addScaled(x, blocks.lanes(lane -> 1), y);
                system.proof().centre(x, blocks.width(), centredByDegree);
                residual = prove(x);
            }
        }
        return new Outcome(x, residual, iteration, level, excess(residual, tolerance) <= 1);
    }

    private boolean correct(double[] rhs, double[] y, int level, Tolerance tolerance, ConjugateGradients.Goal goal) {
        Preconditioners preconditioners = system.preconditioners();
        ApproximateInverse inverse = preconditioners.at(level, blocks.execution());
        StallDetector stall = level < preconditioners.top()
                ? new StallDetector(inverse.patience(inSeries))
                : StallDetector.unlimited();
        return iteration.run(rhs, y, inverse.on(blocks), goal, tolerance.iterationLimit(), stall);
    }

    /**
     * Routes most of a residual by its correction y, and only the rest over the forest. This matters near the limit of
     * doubles, where the forest alone overstates the rounding of x by its stretch.
     */
    private void tighten(ErrorProof.Residual residual, double[] y) {

        ErrorProof.Residual rest =
                system.proof().of(system, y, residual.high, residual.low, loss, blocks, iteration.scratch());
        for (int lane = 0; lane < blocks.width(); lane++) {
            double bound = rest.norm[lane] * (1 + 1e-6) + rest.error[lane] + 2 * residual.rounding[lane];
            if (bound < residual.error[lane]) {
                residual.error[lane] = bound;
            }
        }
    }

    /**
     * Whether a lane that is still short of its goal has halved its error. The errors themselves are compared, since their
     * ratios to the goal are infinite for as long as the error exceeds the solution.
     */
    private boolean isFalling(ErrorProof.Residual residual, double[] previous, Tolerance tolerance) {
        double[] allowed = allowed(residual, tolerance);
        return IntStream.range(0, blocks.width())
                .anyMatch(lane -> residual.error[lane] > allowed[lane] && residual.error[lane] < previous[lane] / 2);
    }

    private double excess(ErrorProof.Residual residual, Tolerance tolerance) {
        return ConjugateGradients.worstRatio(residual.error, allowed(residual, tolerance));
    }

    private double[] allowed(ErrorProof.Residual residual, Tolerance tolerance) {
        return blocks.lanes(
                lane -> tolerance.allowed(Math.max(0, residual.norm[lane] * (1 - 1e-6) - residual.error[lane])));
    }
}
