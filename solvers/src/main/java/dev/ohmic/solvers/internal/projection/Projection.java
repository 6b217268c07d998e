package dev.ohmic.solvers.internal.projection;

import dev.ohmic.graph.run.AccuracyException;
import dev.ohmic.graph.run.Execution;
import dev.ohmic.graph.run.Seeds;
import dev.ohmic.solvers.internal.Policy;
import dev.ohmic.solvers.internal.kernel.Blocks;
import dev.ohmic.solvers.internal.kernel.Kernels;
import dev.ohmic.solvers.internal.operator.LaplacianOperator;
import dev.ohmic.solvers.internal.operator.Noise;
import dev.ohmic.solvers.internal.solve.BlockSchedule;
import dev.ohmic.solvers.internal.solve.BlockSolver;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.ObjIntConsumer;

/** Computes an {@link Embedding} of any operator, at one proven solve for each block of projections. */
public final class Projection {
    /** The projections that one solve gives. */
    public static final int BLOCK = Kernels.BLOCK;

    private final LaplacianOperator system;
    private final double accuracy;
    private final long seed;
    private final Execution execution;
    private final Embedding degrees;
    private final double[] inverseDegrees;
    private int level;

    /**
     * A projection whose solves each have a proven absolute energy error of at most {@code accuracy}, which moves the
     * root of any resistance by at most that fraction. A relative error would not do: a weak cut holds about 1 of a
     * column's n units of energy.
     */
    public Projection(LaplacianOperator system, double accuracy, long seed, Execution execution) {
        this.system = system;
        this.accuracy = accuracy;
        this.seed = Seeds.derive(seed, "projection");
        this.execution = execution;
        degrees = Embedding.ofDegrees(system.vertexCount(), system::degree);
        inverseDegrees = Arrays.stream(system.forest().vertexAt)
                .mapToDouble(system::degree)
                .map(degree -> degree > 0 ? 1 / degree : 0)
                .toArray();
    }

    /** The embedding with no projection. */
    public Embedding degrees() {
        return degrees;
    }

    /** The embedding with the projections {@code [from, to)}, where {@code from} is a multiple of {@link #BLOCK}. */
    public Embedding embed(int from, int to) {
        List<Embedding> parts = new ArrayList<>();
        run(from, to, parts::add);
        return parts.stream().reduce(degrees, Embedding::plus);
    }

    /** The same a block at a time, for a caller that need not keep them. */
    public void run(int from, int to, Consumer<Embedding> sink) {
        run(from, to, true, (byVertex, lanes) -> sink.accept(degrees.withBlock(byVertex, lanes)));
    }

    /**
     * For each vertex a point whose squared distance to another of its component has their resistance as its mean. The
     * degree term is no distance between points, so here the whole resistance is projected.
     */
    public double[][] coordinates(int count) {
        double[][] points = new double[system.vertexCount()][count];
        double scale = 1 / Math.sqrt(count);
        int[] filled = {0};
        run(0, count, false, (byVertex, lanes) -> {
            for (int vertex = 0; vertex < points.length; vertex++) {
                for (int lane = 0; lane < lanes; lane++) {
                    points[vertex][filled[0] + lane] = scale * byVertex[vertex * BLOCK + lane];
                }
            }
            filled[0] += lanes;
        });
        return points;
    }

    /** Hands on each block in the order of the vertices, with the number of its lanes that are in use. */
    private void run(int from, int to, boolean remaindersOnly, ObjIntConsumer<double[]> sink) {
        int firstBlock = from / BLOCK;
        Blocks arithmetic = system.blocks(execution);
        BlockSchedule.run(
                system,
                (to - from + BLOCK - 1) / BLOCK,
                "resistances",
                execution,
                (block, blocks, firstLevel) -> solve(firstBlock + block, blocks, firstLevel, remaindersOnly),
                (block, outcome) -> {
                    level = Math.max(level, outcome.level + (outcome.longestStep > Policy.LONGEST_STEP ? 1 : 0));
                    int lanes = Math.min(BLOCK, to - from - block * BLOCK);
                    double[] byVertex = outcome.residual;
                    arithmetic.gather(outcome.x, system.forest().rowOf, byVertex);
                    if (lanes < BLOCK) {
                        arithmetic.scale(byVertex, arithmetic.lanes(lane -> lane < lanes ? 1 : 0));
                    }
                    sink.accept(byVertex, lanes);
                });
    }

    /** The level of the first preconditioner on which the solves so far were not slow. */
    public int suitableLevel() {
        return level;
    }

    private BlockSolver.Outcome solve(int block, Blocks blocks, int firstLevel, boolean remaindersOnly) {
        double[] high = blocks.create();
        double[] low = blocks.create();
        system.randomCurrents(blocks, Noise.SIGNS, Seeds.derive(seed, block), high, low);
        BlockSolver.Outcome outcome =
                new BlockSolver(system, blocks, high, low).solve(BlockSolver.Tolerance.absolute(accuracy), firstLevel);
        if (!outcome.converged) {
            throw new AccuracyException(
                    "the weights are spread too widely to estimate resistances in double precision; exact resistances"
                            + " have no such limit",
                    Arrays.stream(outcome.error).max().orElseThrow(),
                    accuracy);
        }
        if (remaindersOnly) {
            blocks.scaleRows(inverseDegrees, high, high);
            blocks.addScaled(outcome.x, blocks.lanes(lane -> -1), high);
        }
        return outcome;
    }
}
