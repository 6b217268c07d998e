package dev.ohmic.solvers.internal.reduction;

import dev.ohmic.graph.WeightedGraph;
import dev.ohmic.graph.run.AccuracyException;
import dev.ohmic.graph.run.Execution;
import dev.ohmic.solvers.internal.elimination.Cost;
import dev.ohmic.solvers.internal.elimination.Fronts;
import dev.ohmic.solvers.internal.forest.Forest;
import dev.ohmic.solvers.internal.kernel.Blocks;
import dev.ohmic.solvers.internal.kernel.KernelChoice;
import dev.ohmic.solvers.internal.kernel.Kernels;
import dev.ohmic.solvers.internal.kernel.TwoSum;
import dev.ohmic.solvers.internal.operator.EdgeBuffer;
import dev.ohmic.solvers.internal.operator.LaplacianOperator;
import dev.ohmic.solvers.internal.operator.Noise;
import dev.ohmic.solvers.internal.operator.ResidentLaplacian;
import dev.ohmic.solvers.internal.precondition.ExactCholesky;
import dev.ohmic.solvers.internal.precondition.Preconditioners;
import dev.ohmic.solvers.internal.solve.BlockSolver;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Extends potentials from the terminals to the interior, by one solve with all the terminals as the ground.
 *
 * <p>Each vertex is in the cell of the terminal that the heaviest forest leads it to. Its potential is that terminal's
 * plus a correction, so no large common offset is ever solved for. A terminal's current is what leaves its cell, so the
 * currents add up to zero however inexact the solve. Blocks on the terminals have a row for each, by its number.
 */
public final class Interior {
    private static final BlockSolver.Tolerance TOLERANCE =
            new BlockSolver.Tolerance(0, 1e-12, BlockSolver.DEFAULT_ITERATION_LIMIT);

    /** The most error in an extension, relative and in the energy norm. A solve that is near rounding may miss its own goal. */
    private static final double MOST_ERROR = 1e-8;

    /**
     * What a product found, by lane.
     *
     * @param error a bound on the sum of the sizes of the currents' errors
     * @param solveError a bound on the root of the energy of the wrong flows, between the cells, that cause those errors
     */
    @SuppressWarnings("ArrayRecordComponent") // It is never compared.
    record Product(double[] energy, double[] error, double[] solveError) {}

    private final WeightedGraph graph;
    private final ResidentLaplacian grounded;

    /** Each vertex's row in the grounded graph. */
    private final int[] rowOf;

    /** Each vertex's terminal, or -1 in a component that has none. */
    private final int[] cellOf;

    private final int[] edgesBetweenCells;
    private final double weightBetweenCells;

    /** Prepares for about this many rough solves' worth of work, which decides whether an exact factor repays itself. */
    public Interior(Terminals terminals, double solves, long seed, Execution execution) {
        graph = terminals.graph;
        int interior = graph.vertexCount() - terminals.count();
        // The ground is vertex 0, so that it is the root of its tree.
        int[] numberOf = new int[graph.vertexCount()];
        for (int vertex = 0, next = 1; vertex < numberOf.length; vertex++) {
            numberOf[vertex] = terminals.terminalOf[vertex] < 0 ? next++ : 0;
        }
        grounded = ground(contract(numberOf, interior + 1), solves, seed, execution);
        rowOf = Arrays.stream(numberOf)
                .map(number -> grounded.forest().rowOf[number])
                .toArray();
        cellOf = cells(terminals);
        edgesBetweenCells = IntStream.range(0, graph.edgeCount())
                .filter(edge -> cellOf[graph.source(edge)] != cellOf[graph.target(edge)])
                .toArray();
        weightBetweenCells =
                Arrays.stream(edgesBetweenCells).mapToDouble(graph::weight).sum();
    }

    private WeightedGraph contract(int[] numberOf, int vertices) {
        WeightedGraph.Builder contracted = WeightedGraph.builder(vertices);
        for (int edge = 0; edge < graph.edgeCount(); edge++) {
            contracted.add(numberOf[graph.source(edge)], numberOf[graph.target(edge)], graph.weight(edge));
        }
        return contracted.build();
    }

    private static ResidentLaplacian ground(WeightedGraph contracted, double solves, long seed, Execution execution) {
        ResidentLaplacian system = ResidentLaplacian.of(contracted, seed, execution)
                .grounded(0, WeightedGraph.builder(contracted.vertexCount()).build(), 0, execution);
        return Fronts.within(contracted, ExactCholesky.budget(Cost.ofSolves(contracted, solves)), execution)
                .map(fronts -> ExactCholesky.factor(fronts, contracted::weight, system.forest().rowOf, execution))
                .map(factor -> system.preconditionedBy(new Preconditioners(List.of(unused -> factor))))
                .orElse(system);
    }

    private int[] cells(Terminals terminals) {
        Forest forest = grounded.forest();
        int[] cellOfRow = new int[forest.parent.length];
        Arrays.fill(cellOfRow, -1);
        double[] heaviest = new double[cellOfRow.length];
        for (int edge = 0; edge < graph.edgeCount(); edge++) {
            int terminal = Math.max(terminals.terminalOf[graph.source(edge)], terminals.terminalOf[graph.target(edge)]);
            int row = Math.max(rowOf[graph.source(edge)], rowOf[graph.target(edge)]);
            if (terminal >= 0 && graph.weight(edge) > heaviest[row]) {
                heaviest[row] = graph.weight(edge);
                cellOfRow[row] = terminal;
            }
        }
        for (int row = 1; row < cellOfRow.length; row++) {
            cellOfRow[row] = forest.parent[row] > 0 ? cellOfRow[forest.parent[row]] : cellOfRow[row];
        }
        return IntStream.range(0, rowOf.length)
                .map(vertex -> rowOf[vertex] == 0 ? terminals.terminalOf[vertex] : cellOfRow[rowOf[vertex]])
                .toArray();
    }

    /** The potential of every vertex, with no current into the interior; NaN in a component that has no terminal. */
    public double[] extend(double[] potentials, Execution execution) {
        // A power of two keeps the energies within the range of doubles.
        double largest = Arrays.stream(potentials).map(Math::abs).max().orElse(0);
        int exponent = largest == 0 || edgesBetweenCells.length == 0
                ? 0
                : Math.getExponent(largest) + Math.getExponent(weightBetweenCells) / 2;
        double[] x = Arrays.stream(potentials)
                .map(value -> Math.scalb(value, -exponent))
                .toArray();
        BlockSolver.Outcome correction = correct(x, new Blocks(grounded.vertexCount(), KernelChoice.SINGLE, execution));
        requireAccurate(correction, energy(x, correction.x, 1));
        return IntStream.range(0, cellOf.length)
                .mapToDouble(vertex -> cellOf[vertex] < 0
                        ? Double.NaN
                        : potentials[cellOf[vertex]] + Math.scalb(correction.x[rowOf[vertex]], exponent))
                .toArray();
    }

    /** Takes the Schur complement times x from high + low. */
    Product subtractProduct(double[] x, double[] high, double[] low, int width, Execution execution) {
        Blocks blocks = width == 1
                ? new Blocks(grounded.vertexCount(), KernelChoice.SINGLE, execution)
                : grounded.blocks(execution);
        BlockSolver.Outcome correction = correct(x, blocks);
        double[] energy = energy(x, correction.x, width);
        requireAccurate(correction, energy);
        subtractFlows(x, correction.x, high, low, width);
        // By Cauchy and Schwarz, on the flows that the error drives between the cells. Each flow has two ends.
        return new Product(
                energy,
                blocks.lanes(lane -> 2 * Math.sqrt(weightBetweenCells) * correction.error[lane]),
                correction.error);
    }

    /**
     * The total stretch of the edges between cells, each moved to its terminals, over the forest of a graph on those. No flow
     * on these edges has more than this times its energy when it is routed there. It does not grow with the weights' spread.
     */
    double stretchOver(LaplacianOperator graphOnTerminals) {
        Forest forest = graphOnTerminals.forest();
        double stretch = 0;
        for (int edge : edgesBetweenCells) {
            stretch += graph.weight(edge)
                    * forest.resistance(
                            cellOf[graph.source(edge)], cellOf[graph.target(edge)], graphOnTerminals::parentWeight);
        }
        return stretch;
    }

    /** Adds to high + low the currents that reach the terminals from random flows on all the edges. */
    void addRandomCurrents(Noise noise, long seed, double[] high, double[] low, Execution execution) {
        Blocks blocks = grounded.blocks(execution);
        double[] interiorHigh = blocks.create();
        double[] interiorLow = blocks.create();
        double[] flows = new double[Kernels.BLOCK];
        for (int edge = 0; edge < graph.edgeCount(); edge++) {
            int u = graph.source(edge);
            int v = graph.target(edge);
            noise.fill(seed, EdgeBuffer.key(u, v), Math.sqrt(graph.weight(edge)), flows);
            for (int lane = 0; lane < flows.length; lane++) {
                move(flows[lane], rowOf[v], rowOf[u], interiorHigh, interiorLow, lane, flows.length);
                move(flows[lane], cellOf[v], cellOf[u], high, low, lane, flows.length);
            }
        }
        double[] potentials = new BlockSolver(grounded, blocks, interiorHigh, interiorLow).solve(TOLERANCE, 0).x;
        subtractFlows(new double[high.length], potentials, high, low, flows.length);
    }

    private BlockSolver.Outcome correct(double[] x, Blocks blocks) {
        int width = blocks.width();
        double[] high = blocks.create();
        double[] low = blocks.create();
        for (int edge : edgesBetweenCells) {
            int u = graph.source(edge);
            int v = graph.target(edge);
            for (int lane = 0; lane < width; lane++) {
                double flow = graph.weight(edge) * (x[cellOf[u] * width + lane] - x[cellOf[v] * width + lane]);
                move(flow, rowOf[u], rowOf[v], high, low, lane, width);
            }
        }
        return new BlockSolver(grounded, blocks, high, low).inSeries().solve(TOLERANCE, 0);
    }

    private void subtractFlows(double[] x, double[] correction, double[] high, double[] low, int width) {
        for (int edge : edgesBetweenCells) {
            int u = graph.source(edge);
            int v = graph.target(edge);
            for (int lane = 0; lane < width; lane++) {
                move(
                        graph.weight(edge) * drop(u, v, x, correction, lane, width),
                        cellOf[u],
                        cellOf[v],
                        high,
                        low,
                        lane,
                        width);
            }
        }
    }

    private double[] energy(double[] x, double[] correction, int width) {
        double[] energy = new double[width];
        for (int edge = 0; edge < graph.edgeCount(); edge++) {
            int u = graph.source(edge);
            for (int lane = 0; lane < width && cellOf[u] >= 0; lane++) {
                double drop = drop(u, graph.target(edge), x, correction, lane, width);
                energy[lane] += graph.weight(edge) * drop * drop;
            }
        }
        return energy;
    }

    private double drop(int u, int v, double[] x, double[] correction, int lane, int width) {
        return (x[cellOf[u] * width + lane] - x[cellOf[v] * width + lane])
                + (correction[rowOf[u] * width + lane] - correction[rowOf[v] * width + lane]);
    }

    private static void move(double flow, int from, int to, double[] high, double[] low, int lane, int width) {
        if (from != to) {
            TwoSum.accumulate(high, low, from * width + lane, -flow);
            TwoSum.accumulate(high, low, to * width + lane, flow);
        }
    }

    private static void requireAccurate(BlockSolver.Outcome correction, double[] energy) {
        for (int lane = 0; lane < energy.length; lane++) {
            if (!(correction.error[lane] <= MOST_ERROR * Math.sqrt(energy[lane]))) {
                throw new AccuracyException(
                        "the weights are spread too widely to extend potentials from the terminals in double precision",
                        correction.error[lane] / Math.sqrt(energy[lane]),
                        MOST_ERROR);
            }
        }
    }
}
