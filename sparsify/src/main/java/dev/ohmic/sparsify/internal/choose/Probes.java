package dev.ohmic.sparsify.internal.choose;

import dev.ohmic.graph.WeightedGraph;
import dev.ohmic.graph.run.Seeds;
import dev.ohmic.solvers.internal.kernel.Blocks;
import dev.ohmic.solvers.internal.kernel.Kernels;
import java.util.Arrays;

/** Random currents on a graph's edges, and the squared drops of potentials across them. */
final class Probes {
    static final int LANES = Kernels.BLOCK;

    /** Eight signs for each value of a byte. */
    private static final double[] SIGNS = new double[256 * LANES];

    static {
        Arrays.setAll(SIGNS, at -> 1 - 2 * (((at / LANES) >> (at % LANES)) & 1));
    }

    private Probes() {}

    private static int signsOf(long seed, int edge) {
        return (int) (Seeds.bits(seed, edge) & 0xff) * LANES;
    }

    /** Sets a block to B' W^1/2 s for random signs s, so that its covariance is the graph's Laplacian. */
    static void inject(WeightedGraph graph, long seed, double[] block) {
        Arrays.fill(block, 0);
        for (int edge = 0; edge < graph.edgeCount(); edge++) {
            int u = graph.source(edge) * LANES;
            int v = graph.target(edge) * LANES;
            int signs = signsOf(seed, edge);
            double root = Math.sqrt(graph.weight(edge));
            for (int lane = 0; lane < LANES; lane++) {
                double current = root * SIGNS[signs + lane];
                block[u + lane] += current;
                block[v + lane] -= current;
            }
        }
    }

    /**
     * The part of an edge's signs that runs round cycles, squared and averaged over the lanes, given the potentials that
     * {@link #inject} causes. Its mean is 1 minus the edge's leverage, to a relative accuracy however small it is.
     */
    static double squaredCirculation(WeightedGraph graph, int edge, long seed, double[] potentials) {
        int u = graph.source(edge) * LANES;
        int v = graph.target(edge) * LANES;
        int signs = signsOf(seed, edge);
        double root = Math.sqrt(graph.weight(edge));
        double sum = 0;
        for (int lane = 0; lane < LANES; lane++) {
            double rest = SIGNS[signs + lane] - root * (potentials[u + lane] - potentials[v + lane]);
            sum += rest * rest;
        }
        return sum / LANES;
    }

    /** The drop across an edge, squared and averaged over the lanes of some blocks. */
    static double squaredDrop(WeightedGraph graph, int edge, double[][] blocks) {
        int u = graph.source(edge);
        int v = graph.target(edge);
        double sum = 0;
        for (double[] block : blocks) {
            sum += Blocks.halfRowDistance(block, u, v, 0) + Blocks.halfRowDistance(block, u, v, LANES / 2);
        }
        return sum / (blocks.length * LANES);
    }
}
