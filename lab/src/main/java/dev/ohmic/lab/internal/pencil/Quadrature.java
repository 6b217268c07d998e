package dev.ohmic.lab.internal.pencil;

import dev.ohmic.graph.WeightedGraph;
import dev.ohmic.graph.run.AccuracyException;
import dev.ohmic.graph.run.Execution;
import dev.ohmic.graph.run.Seeds;
import dev.ohmic.leverage.internal.Dense;
import dev.ohmic.leverage.internal.Eigen;
import dev.ohmic.solvers.internal.kernel.Adjacency;
import dev.ohmic.solvers.internal.kernel.Blocks;
import dev.ohmic.solvers.internal.kernel.KernelChoice;
import dev.ohmic.solvers.internal.operator.ResidentLaplacian;
import dev.ohmic.solvers.internal.solve.BlockSolver;
import java.util.ArrayList;
import java.util.List;

/**
 * Estimates how the eigenvalues of a large pencil (L_H, L_G) are spread, by stochastic Lanczos quadrature (Ubaru, Chen
 * and Saad 2017). The solves are on the sparser H, unless it splits a component.
 */
public final class Quadrature {
    private static final int STEPS = 12;
    private static final BlockSolver.Tolerance TOLERANCE =
            new BlockSolver.Tolerance(1e-6, 2e-3, BlockSolver.DEFAULT_ITERATION_LIMIT);

    /** A residual this short means that the lane has met every eigenvalue, as far as the solves can tell. */
    private static final double EXHAUSTED = 1e-2;

    /** One lane's eigenvalues, rising, and the share of the spectrum below the middle of each one's weight. */
    private static final class Rule {
        final double[] nodes;
        final double[] shares;

        Rule(double[] diagonal, double[] beside, int size, boolean inverted) {
            Eigen eigen = Eigen.of(Dense.of(
                    size, size, (i, j) -> i == j ? diagonal[i] : Math.abs(i - j) == 1 ? beside[Math.max(i, j)] : 0));
            nodes = new double[size];
            shares = new double[size];
            double below = 0;
            for (int k = 0; k < size; k++) {
                int from = inverted ? size - 1 - k : k;
                double weight = Math.pow(eigen.vectors.get(0, from), 2);
                nodes[k] = inverted ? 1 / eigen.values[from] : Math.max(0, eigen.values[from]);
                shares[k] = below + weight / 2;
                below += weight;
            }
        }

        double quantile(double share) {
            int above = 0;
            while (above < nodes.length && shares[above] < share) {
                above++;
            }
            if (above == 0 || above == nodes.length) {
                return nodes[Math.max(0, above - 1)];
            }
            double part = (share - shares[above - 1]) / (shares[above] - shares[above - 1]);
            return nodes[above - 1] + part * (nodes[above] - nodes[above - 1]);
        }
    }

    private final List<Rule> rules = new ArrayList<>();

    /** H must join no components of G, which must have an edge. */
    public Quadrature(WeightedGraph original, WeightedGraph other, long seed, Execution execution) {
        boolean inverted = other.components().count() == original.components().count();
        ResidentLaplacian solved = ResidentLaplacian.of(inverted ? other : original, seed, execution);
        Adjacency multiplied = Adjacency.of(inverted ? original : other, solved.forest().rowOf, execution);
        Blocks blocks = new Blocks(original.vertexCount(), KernelChoice.forEdges(original.edgeCount()), execution);
        int width = blocks.width();
        double[][] diagonal = new double[width][STEPS];
        double[][] beside = new double[width][STEPS];
        int[] sizes = new int[width];
        double[] zeros = new double[width];
        double[] current = randomCurrents(solved, width, seed);
        double[] previous = blocks.create();
        int level = 0;
        for (int step = 0; step < STEPS; step++) {
            execution.report("finding eigenvalues", step, STEPS);
            BlockSolver.Outcome solution =
                    new BlockSolver(solved, blocks, current.clone(), blocks.create()).solve(TOLERANCE, level);
            if (!solution.converged) {
                throw new AccuracyException(
                        "the weights are spread too widely to estimate the spectrum",
                        solution.relativeError(0),
                        TOLERANCE.relative());
            }
            level = solution.level;
            double[] length = solution.norm;
            for (int lane = 0; lane < width; lane++) {
                sizes[lane] += sizes[lane] == step && (step == 0 || length[lane] > EXHAUSTED) ? 1 : 0;
            }
            int done = step;
            double[] scale = blocks.lanes(lane -> sizes[lane] > done && length[lane] > 0 ? 1 / length[lane] : 0);
            blocks.combine(scale, solution.x, zeros, solution.x, solution.x);
            blocks.combine(scale, current, zeros, current, current);
            double[] next = blocks.create();
            double[] quotient = blocks.multiply(multiplied, solution.x, next);
            blocks.addScaled(next, blocks.lanes(lane -> -quotient[lane]), current);
            blocks.addScaled(next, blocks.lanes(lane -> -length[lane]), previous);
            previous = current;
            current = next;
            for (int lane = 0; lane < width; lane++) {
                diagonal[lane][step] = quotient[lane];
                beside[lane][step] = length[lane];
            }
        }
        for (int lane = 0; lane < width; lane++) {
            if (beside[lane][0] > 0) {
                rules.add(new Rule(diagonal[lane], beside[lane], sizes[lane], inverted));
            }
        }
    }

    /** B' W^1/2 times signs: its solution has the same expected energy along every eigenvector, however weak its cut. */
    private static double[] randomCurrents(ResidentLaplacian system, int width, long seed) {
        WeightedGraph graph = system.graph();
        int[] rowOf = system.forest().rowOf;
        double[] currents = new double[graph.vertexCount() * width];
        long stream = Seeds.derive(seed, "quadrature");
        for (int edge = 0; edge < graph.edgeCount(); edge++) {
            long signs = Seeds.bits(stream, edge);
            double root = Math.sqrt(graph.weight(edge));
            for (int lane = 0; lane < width; lane++) {
                double flow = (2 * (signs >>> lane & 1) - 1) * root;
                currents[rowOf[graph.source(edge)] * width + lane] += flow;
                currents[rowOf[graph.target(edge)] * width + lane] -= flow;
            }
        }
        return currents;
    }

    /** The value below which this share of the eigenvalues lies. */
    public double quantile(double share) {
        return rules.stream()
                .mapToDouble(rule -> rule.quantile(share))
                .average()
                .orElse(Double.NaN);
    }
}
