package dev.ohmic.solvers.internal.eigen;

import static dev.ohmic.solvers.internal.eigen.Panels.LANES;

import dev.ohmic.graph.WeightedGraph;
import dev.ohmic.solvers.internal.kernel.Blocks;
import dev.ohmic.solvers.internal.operator.LaplacianOperator;

/** The product, by vertex, with the Laplacian of a graph that is given as an operator and the bridges that it leaves out. */
final class SplitProduct implements NormalisedAdjacency.Product {
    private final LaplacianOperator rest;
    private final WeightedGraph bridges;
    private final Blocks blocks;

    SplitProduct(LaplacianOperator rest, WeightedGraph bridges, Blocks blocks) {
        this.rest = rest;
        this.bridges = bridges;
        this.blocks = blocks;
    }

    @Override
    public void multiply(double[] x, double[] y) {
        double[] byRow = blocks.create();
        blocks.gather(x, rest.forest().vertexAt, y);
        rest.multiply(blocks, y, byRow);
        blocks.gather(byRow, rest.forest().rowOf, y);
        for (int edge = 0; edge < bridges.edgeCount(); edge++) {
            int u = bridges.source(edge) * LANES;
            int v = bridges.target(edge) * LANES;
            for (int lane = 0; lane < LANES; lane++) {
                double flow = bridges.weight(edge) * (x[u + lane] - x[v + lane]);
                y[u + lane] += flow;
                y[v + lane] -= flow;
            }
        }
    }
}
