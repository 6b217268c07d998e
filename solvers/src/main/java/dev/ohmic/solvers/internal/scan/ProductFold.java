package dev.ohmic.solvers.internal.scan;

import dev.ohmic.solvers.internal.kernel.KernelChoice;
import dev.ohmic.solvers.internal.kernel.Kernels;

/** Multiplies a full block, in the order of the vertices. The state is the product, followed by each lane's energy. */
final class ProductFold implements SumFold {
    private static final long serialVersionUID = 1;

    private final double[] x;
    private final long edges;

    ProductFold(double[] x, long edges) {
        this.x = x;
        this.edges = edges;
    }

    @Override
    public double[] start() {
        return new double[x.length + Kernels.BLOCK];
    }

    @Override
    public void add(double[] state, int[] sources, int[] targets, double[] weights, int count) {
        KernelChoice.forEdges(edges).addFlows(sources, targets, weights, count, x, state);
    }
}
