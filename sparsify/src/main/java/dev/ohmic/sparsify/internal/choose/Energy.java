package dev.ohmic.sparsify.internal.choose;

import dev.ohmic.graph.WeightedGraph;

/** The energy of some potentials x in a subgraph H of G. */
final class Energy {
    /** The share of each edge of H, which is the derivative of the quotient's logarithm by that of the edge's weight. */
    final double[] shares;

    /** The Rayleigh quotient x'Hx / x'Gx. */
    final double quotient;

    /** Takes the squared drops of the potentials across the edges of G. */
    Energy(WeightedGraph host, Subgraph subgraph, double[] drops) {
        double inHost = 0;
        for (int edge = 0; edge < drops.length; edge++) {
            inHost += host.weight(edge) * drops[edge];
        }
        shares = new double[subgraph.edges.length];
        double inSubgraph = 0;
        for (int at = 0; at < shares.length; at++) {
            shares[at] = subgraph.graph.weight(at) * drops[subgraph.edges[at]];
            inSubgraph += shares[at];
        }
        for (int at = 0; at < shares.length; at++) {
            shares[at] /= inSubgraph;
        }
        quotient = inSubgraph / inHost;
    }
}
