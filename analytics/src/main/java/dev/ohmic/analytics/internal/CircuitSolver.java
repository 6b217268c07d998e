package dev.ohmic.analytics.internal;

import dev.ohmic.graph.WeightedGraph;
import dev.ohmic.graph.internal.Numbers;
import dev.ohmic.graph.run.AccuracyException;
import dev.ohmic.graph.run.Execution;
import dev.ohmic.graph.run.LimitException;
import dev.ohmic.solvers.internal.Policy;
import dev.ohmic.solvers.internal.kernel.Blocks;
import dev.ohmic.solvers.internal.kernel.Kernels;
import dev.ohmic.solvers.internal.operator.ResidentLaplacian;
import dev.ohmic.solvers.internal.solve.BlockSolver;
import dev.ohmic.solvers.internal.solve.SolveSeries;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.function.ObjDoubleConsumer;
import java.util.stream.IntStream;

/**
 * Solves for flows of at most one unit until every current is proven accurate.
 *
 * <p>An error of e in energy moves the current through a vertex of degree d by at most e sqrt(d). No resistance from that
 * vertex is below 1 / d, so the same figure bounds the relative error of every resistance, however near its ends. Where
 * one double cannot get there, the residual is solved for as a further term.
 *
 * @param tolerance the error allowed in one solve's currents
 * @param heap the bytes that the whole job may take
 */
public record CircuitSolver(double tolerance, long seed, Execution execution, long heap, Path temporaryFolder) {
    private static final String STAGE = "solving";
    private static final int MOST_TERMS = 4;

    /** What a term can reach of its own size. */
    private static final double PRECISION_OF_TERM = 1e-12;

    // The heap of a mesh, with its rows and its multigrid levels. A lane is the solver's ten vectors.
    private static final long BYTES_PER_EDGE = 80;
    private static final long BYTES_PER_VERTEX = 130;
    private static final long BYTES_PER_LANE = 80;

    /** A factor and full blocks take more than a mesh does, and a collector needs room. */
    private static final double HEADROOM = 1.3;

    /** Gives one solve's currents, each with the vertex where it enters. */
    interface Demand {
        void feed(int solve, ObjDoubleConsumer<Integer> sink);
    }

    /** Refuses a job that will not fit in a heap, even with its potentials on disk. */
    public static void requireHeap(long vertices, long edges, int solves, long heap) {
        long needed = bytesFor(vertices, edges, solves < Policy.FEWEST_IN_BLOCK ? 1 : Kernels.NARROW);
        if (needed > heap) {
            long gigabytes = (long) Math.ceil(HEADROOM * needed / (1 << 30));
            throw new LimitException(
                    "these currents need a heap of about " + gigabytes + " GB (-Xmx" + gigabytes
                            + "g), and there is one of " + Numbers.count(heap >> 20) + " MB",
                    needed,
                    heap);
        }
    }

    private static long bytesFor(long vertices, long edges, int lanes) {
        return BYTES_PER_EDGE * edges + (BYTES_PER_VERTEX + BYTES_PER_LANE * lanes) * vertices;
    }

    /** The potentials, and a bound on the error of any one solve's currents. */
    record Solved(PotentialStore potentials, double error) {}

    Solved solve(WeightedGraph graph, int count, Demand demand) {
        if (count == 0) {
            return new Solved(new PotentialStore(0, temporaryFolder), 0);
        }
        execution.report("preparing", 0, 1);
        SolveSeries series = SolveSeries.of(ResidentLaplacian.of(graph, seed, execution), count, execution);
        int blocksAtOnce =
                series.width() < Kernels.BLOCK ? 1 : Math.min(execution.threads(), Policy.MOST_BLOCKS_AT_ONCE);
        double working = HEADROOM * bytesFor(graph.vertexCount(), graph.edgeCount(), series.width() * blocksAtOnce);
        PotentialStore store = new PotentialStore((long) (heap - working), temporaryFolder);
        double[] errors = new double[series.blockCount()];
        boolean done = false;
        try {
            series.run(
                    STAGE,
                    (block, blocks, level) -> {
                        Refinement refinement = new Refinement(graph, series, block, blocks, store);
                        BlockSolver.Outcome last = refinement.run(demand, level);
                        errors[block] = refinement.error;
                        return last;
                    },
                    (block, outcome) -> {});
            done = true;
            return new Solved(store, Arrays.stream(errors).max().orElseThrow());
        } finally {
            if (!done) {
                store.close();
            }
        }
    }

    /** The terms of one block. */
    private final class Refinement {
        private final WeightedGraph graph;
        private final SolveSeries series;
        private final int block;
        private final Blocks blocks;
        private final PotentialStore store;
        private final int[] rowOf;
        private double error;

        Refinement(WeightedGraph graph, SolveSeries series, int block, Blocks blocks, PotentialStore store) {
            this.graph = graph;
            this.series = series;
            this.block = block;
            this.blocks = blocks;
            this.store = store;
            rowOf = series.system().forest().rowOf;
        }

        BlockSolver.Outcome run(Demand demand, int level) {
            double currentPerEnergy = Math.sqrt(IntStream.range(0, rowOf.length)
                    .mapToDouble(graph::degree)
                    .max()
                    .orElseThrow());
            BlockSolver.Tolerance goal = new BlockSolver.Tolerance(
                    0.9 * tolerance / currentPerEnergy, PRECISION_OF_TERM, BlockSolver.DEFAULT_ITERATION_LIMIT);
            BlockSolver.Outcome term =
                    series.solver(block, blocks, rightHandSide(demand), STAGE).solve(goal, level);
            double rounding = 0x1p-52 * series.system().mostTerms();
            for (int terms = 1; ; terms++) {
                store.add(
                        block * blocks.width(),
                        series.lanesOf(block),
                        term.x,
                        blocks.width(),
                        rowOf,
                        blocks.execution());
                double unsolved =
                        currentPerEnergy * Arrays.stream(term.error).max().orElseThrow();
                error = unsolved + rounding;
                if (unsolved <= tolerance && rounding <= Math.max(tolerance, 1e-8)) {
                    return term;
                } else if (terms == MOST_TERMS || !Double.isFinite(error)) {
                    throw new AccuracyException(
                            "the weights are spread too widely to find these currents in double precision",
                            error,
                            tolerance);
                }
                rounding += 0x1p-50 * largestTotalFlow(term.x);
                term = new BlockSolver(series.system(), blocks, term.residual, term.residualLow)
                        .solve(goal, term.level);
            }
        }

        private double[] rightHandSide(Demand demand) {
            int width = blocks.width();
            double[] rhs = blocks.create();
            for (int lane = 0; lane < series.lanesOf(block); lane++) {
                int own = lane;
                demand.feed(block * width + lane, (vertex, current) -> rhs[rowOf[vertex] * width + own] += current);
            }
            return rhs;
        }

        /** The residual takes each flow as it was rounded, and no more than a misplaced current can pass any vertex. */
        private double largestTotalFlow(double[] x) {
            int width = blocks.width();
            double[] totals = new double[width];
            for (int edge = 0; edge < graph.edgeCount(); edge++) {
                int u = rowOf[graph.source(edge)] * width;
                int v = rowOf[graph.target(edge)] * width;
                for (int lane = 0; lane < width; lane++) {
                    totals[lane] += graph.weight(edge) * Math.abs(x[u + lane] - x[v + lane]);
                }
            }
            return Arrays.stream(totals).max().orElseThrow();
        }
    }
}
