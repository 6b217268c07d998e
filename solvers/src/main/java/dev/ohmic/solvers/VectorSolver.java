package dev.ohmic.solvers;

import dev.ohmic.graph.run.AccuracyException;
import dev.ohmic.graph.run.Execution;
import dev.ohmic.solvers.internal.kernel.Blocks;
import dev.ohmic.solvers.internal.kernel.KernelChoice;
import dev.ohmic.solvers.internal.kernel.TwoSum;
import dev.ohmic.solvers.internal.operator.ResidentLaplacian;
import dev.ohmic.solvers.internal.precondition.Preconditioners;
import dev.ohmic.solvers.internal.solve.BlockSolver;
import dev.ohmic.solvers.internal.solve.SolveSeries;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Carries users' vectors into the solver's rows, lanes and scale, and its outcomes back. */
final class VectorSolver {
    /** A reference solve aims here, and serves with whatever bound it reaches. */
    private static final double REFERENCE_TOLERANCE = 1e-11;

    private static final int VERTICES_PER_TASK = 1 << 10;

    /** Scales as {@link Math#scalb} does, at a fraction of its cost. Two factors reach past a double's own exponents. */
    private record PowerOfTwo(double first, double second) {
        static PowerOfTwo of(int exponent) {
            return new PowerOfTwo(Math.scalb(1.0, exponent / 2), Math.scalb(1.0, exponent - exponent / 2));
        }

        double times(double value) {
            return value * first * second;
        }
    }

    private final ResidentLaplacian laplacian;
    private final LinearSystem system;
    private final int iterationLimit;
    private final Execution execution;
    private final int[] rowOf;

    VectorSolver(ResidentLaplacian laplacian, LinearSystem system, int iterationLimit, Execution execution) {
        this.laplacian = laplacian;
        this.system = system;
        this.iterationLimit = iterationLimit;
        this.execution = execution;
        rowOf = laplacian.forest().rowOf;
    }

    List<Solution> solve(List<double[]> rightHandSides, double tolerance) {
        BlockSolver.Tolerance stop = new BlockSolver.Tolerance(0, tolerance, iterationLimit);
        List<Solution> solutions = new ArrayList<>();
        SolveSeries series = SolveSeries.of(laplacian, rightHandSides.size(), execution);
        @Nullable Batch[] batches = new Batch[series.blockCount()];
        series.run(
                "solving",
                (block, blocks, level) -> {
                    int from = block * series.width();
                    Batch batch = new Batch(
                            rightHandSides.subList(from, from + series.lanesOf(block)), series, block, blocks);
                    batches[block] = batch;
                    return batch.solver.solve(stop, level);
                },
                (block, outcome) -> {
                    Objects.requireNonNull(batches[block]).collect(outcome, tolerance, solutions);
                    batches[block] = null;
                });
        return List.copyOf(solutions);
    }

    EnergyCheck check(double[] b, double[] candidate) {
        Batch batch = new Batch(List.of(b), SolveSeries.of(laplacian, 1, execution), 0, singles());
        BlockSolver.Outcome reference =
                batch.solver.solve(new BlockSolver.Tolerance(0, REFERENCE_TOLERANCE, iterationLimit), 0);
        double doubt = reference.relativeError(0);
        if (!(doubt < 0.1)) {
            throw failure(doubt, REFERENCE_TOLERANCE, reference.iterations);
        }
        double[] x = toRows(candidate, -batch.exponents[0]);
        BlockSolver.Outcome direct = batch.solver.judge(x);
        double[] difference = new double[x.length];
        double[] lost = new double[x.length];
        for (int row = 0; row < x.length; row++) {
            difference[row] = x[row] - reference.x[row];
            lost[row] = TwoSum.error(x[row], -reference.x[row], difference[row]);
        }
        double distance = norm(difference);
        double reach = (distance + norm(lost)) * (1 + 1e-6) + reference.error[0];
        double least = reference.norm[0] * (1 - 1e-6) - reference.error[0];
        double bound = ratio(direct.error[0] < reach ? direct.error[0] : reach, least);
        return new EnergyCheck(
                Math.min(bound, ratio(distance, reference.norm[0])),
                bound,
                batch.residuals(direct)[0],
                reference.iterations);
    }

    double energyNorm(double[] x) {
        double largest = Arrays.stream(x).map(Math::abs).max().orElse(0);
        int exponent = largest == 0 ? 0 : Math.getExponent(largest);
        return Math.scalb(norm(toRows(x, -exponent)), exponent);
    }

    private double norm(double[] rows) {
        return Math.sqrt(Math.max(0, singles().multiply(laplacian.matrix(), rows, new double[rows.length])[0]));
    }

    private double[] toRows(double[] vector, int exponent) {
        double[] rows = new double[rowOf.length];
        for (int vertex = 0; vertex < vector.length; vertex++) {
            rows[rowOf[vertex]] = Math.scalb(vector[vertex], exponent);
        }
        return rows;
    }

    private Blocks singles() {
        return new Blocks(rowOf.length, KernelChoice.SINGLE, execution);
    }

    /** Nothing over nothing is no error, and what overflowed is an infinite one. */
    private static double ratio(double part, double whole) {
        double ratio = part == 0 ? 0 : part / Math.max(0, whole);
        return Double.isNaN(ratio) ? Double.POSITIVE_INFINITY : ratio;
    }

    private AccuracyException failure(double reached, double tolerance, int iterations) {
        String cause = iterations >= iterationLimit
                ? "the limit of " + iterationLimit + " iterations was reached"
                : "double precision allows no better for these weights";
        return new AccuracyException(
                String.format(
                        Locale.ROOT,
                        "the solve proved an energy error of at most %.3g, short of the tolerance %.3g: %s",
                        reached,
                        tolerance,
                        cause),
                reached,
                tolerance);
    }

    /** Right-hand sides in one block, each scaled by a power of two so that no energy overflows or underflows. */
    private final class Batch {
        private final Blocks blocks;
        private final int[] exponents;
        private final double[] rhs;
        private final Preconditioners preconditioners;
        private final BlockSolver solver;

        Batch(List<double[]> vectors, SolveSeries series, int block, Blocks blocks) {
            this.blocks = blocks;
            exponents = new int[vectors.size()];
            rhs = blocks.create();
            double[][] varying = vectors.stream().map(system::withoutConstants).toArray(double[][]::new);
            Arrays.setAll(exponents, lane -> exponent(varying[lane]));
            int width = blocks.width();
            execution.forRanges(system.size(), VERTICES_PER_TASK, (from, to) -> {
                for (int lane = 0; lane < varying.length; lane++) {
                    PowerOfTwo scale = PowerOfTwo.of(-exponents[lane]);
                    for (int vertex = from; vertex < to; vertex++) {
                        rhs[rowOf[vertex] * width + lane] = scale.times(varying[lane][vertex]);
                    }
                }
            });
            preconditioners = series.system().preconditioners();
            solver = series.solver(block, blocks, rhs, "solving").withPlainMean();
        }

        private int exponent(double[] b) {
            int largest = Integer.MIN_VALUE;
            for (int vertex = 0; vertex < b.length; vertex++) {
                if (b[vertex] != 0) {
                    int ofDegree = Math.getExponent(laplacian.graph().degree(vertex));
                    largest = Math.max(largest, Math.getExponent(b[vertex]) - ofDegree / 2);
                }
            }
            return largest == Integer.MIN_VALUE ? 0 : largest;
        }

        double[] residuals(BlockSolver.Outcome outcome) {
            int width = blocks.width();
            double[] left = new double[width];
            double[] given = new double[width];
            int ground = system.size() < rowOf.length ? rowOf[system.size()] : -1;
            for (int at = 0; at < rhs.length; at++) {
                if (at >> Integer.numberOfTrailingZeros(width) != ground) {
                    left[at & (width - 1)] += outcome.residual[at] * outcome.residual[at];
                    given[at & (width - 1)] += rhs[at] * rhs[at];
                }
            }
            return blocks.lanes(lane -> Math.sqrt(ratio(left[lane], given[lane])));
        }

        void collect(BlockSolver.Outcome outcome, double tolerance, List<Solution> solutions) {
            double[] residuals = residuals(outcome);
            String name = preconditioners.at(outcome.level, execution).name();
            double[][] potentials = new double[exponents.length][system.size()];
            int width = blocks.width();
            execution.forRanges(system.size(), VERTICES_PER_TASK, (from, to) -> {
                for (int lane = 0; lane < exponents.length; lane++) {
                    PowerOfTwo scale = PowerOfTwo.of(exponents[lane]);
                    for (int vertex = from; vertex < to; vertex++) {
                        potentials[lane][vertex] = scale.times(outcome.x[rowOf[vertex] * width + lane]);
                    }
                }
            });
            for (int lane = 0; lane < exponents.length; lane++) {
                double bound = outcome.relativeError(lane);
                if (!(bound <= tolerance)) {
                    throw failure(bound, tolerance, outcome.iterations);
                }
                requireInRange(potentials[lane], outcome.norm[lane], tolerance);
                double norm = Math.scalb(outcome.norm[lane], exponents[lane]);
                solutions.add(new Solution(potentials[lane], norm, bound, residuals[lane], outcome.iterations, name));
            }
        }

        /** Scaling back is exact unless it overflows or leaves too few bits. */
        private void requireInRange(double[] x, double scaledNorm, double tolerance) {
            double largest = 0;
            for (double value : x) {
                largest = Math.max(largest, Math.abs(value));
            }
            if (Double.isInfinite(largest) || (scaledNorm > 0 && largest < 0x1p-900)) {
                throw new AccuracyException(
                        "the potentials are outside the range of doubles; rescale the weights or the right-hand side",
                        Double.POSITIVE_INFINITY,
                        tolerance);
            }
        }
    }
}
