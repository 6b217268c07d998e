package dev.ohmic.solvers.internal.eigen;

import dev.ohmic.graph.run.Execution;
import dev.ohmic.solvers.internal.kernel.Blocks;
import dev.ohmic.solvers.internal.operator.ResidentLaplacian;
import dev.ohmic.solvers.internal.solve.BlockSolver;
import java.util.ArrayList;
import java.util.List;

/** Applies L and a rough L+ to lists of vectors, a block at a time. */
final class BlockOperator {
    private static final BlockSolver.Tolerance ROUGH = new BlockSolver.Tolerance(0, 0.2, 1000);

    private final ResidentLaplacian system;
    private final Blocks blocks;
    private int level;

    BlockOperator(ResidentLaplacian system, Execution execution) {
        this.system = system;
        blocks = system.blocks(execution);
    }

    /** Returns each L x, and sets each x'Lx. */
    List<double[]> multiply(List<double[]> vectors, double[] energies) {
        List<double[]> products = new ArrayList<>();
        double[] product = blocks.create();
        for (int from = 0; from < vectors.size(); from += blocks.width()) {
            int lanes = Math.min(blocks.width(), vectors.size() - from);
            double[] energy = blocks.multiply(system.matrix(), interleave(vectors, from, lanes), product);
            System.arraycopy(energy, 0, energies, from, lanes);
            products.addAll(separate(product, lanes));
        }
        return products;
    }

    /** Returns about each L+ r, and sets an upper bound on the root of each r'L+r. */
    List<double[]> solveRoughly(List<double[]> vectors, double[] norms) {
        List<double[]> solutions = new ArrayList<>();
        for (int from = 0; from < vectors.size(); from += blocks.width()) {
            int lanes = Math.min(blocks.width(), vectors.size() - from);
            BlockSolver.Outcome outcome = new BlockSolver(
                            system, blocks, interleave(vectors, from, lanes), blocks.create())
                    .solve(ROUGH, level);
            level = outcome.level;
            for (int lane = 0; lane < lanes; lane++) {
                norms[from + lane] = outcome.norm[lane] + outcome.error[lane];
            }
            solutions.addAll(separate(outcome.x, lanes));
        }
        return solutions;
    }

    private double[] interleave(List<double[]> vectors, int first, int lanes) {
        double[] block = blocks.create();
        int width = blocks.width();
        blocks.forChunks((from, to) -> {
            for (int lane = 0; lane < lanes; lane++) {
                double[] vector = vectors.get(first + lane);
                for (int row = from; row < to; row++) {
                    block[row * width + lane] = vector[row];
                }
            }
        });
        return block;
    }

    private List<double[]> separate(double[] block, int lanes) {
        double[][] vectors = new double[lanes][blocks.rows()];
        int width = blocks.width();
        blocks.forChunks((from, to) -> {
            for (int lane = 0; lane < lanes; lane++) {
                for (int row = from; row < to; row++) {
                    vectors[lane][row] = block[row * width + lane];
                }
            }
        });
        return List.of(vectors);
    }
}
