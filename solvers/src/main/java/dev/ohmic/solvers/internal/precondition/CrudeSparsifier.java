package dev.ohmic.solvers.internal.precondition;

import dev.ohmic.graph.WeightedGraph;
import dev.ohmic.graph.run.Execution;
import dev.ohmic.solvers.internal.forest.Forest;
import dev.ohmic.solvers.internal.operator.EdgeOdds;
import dev.ohmic.solvers.internal.scan.SampleFold;
import dev.ohmic.solvers.internal.scan.SumFold;
import dev.ohmic.sparsify.pass.EdgePass;
import dev.ohmic.sparsify.pass.EdgePasses;
import java.util.Arrays;
import java.util.function.Function;

/**
 * A sparsifier made with no solve, good enough to precondition a dense graph: the spanning forest, and a sample of the
 * other edges by their scores in {@link ClusterLevels}. One pass finds the scores, and another draws the sample.
 */
public final class CrudeSparsifier {
    /** Edges sampled at each cluster. */
    private static final double RATE = 8;

    private final int vertexCount;
    private final ClusterLevels levels;
    private final double[] leaving;

    /** Scores the edges that a function folds over, given their heavy spanning forest. */
    public CrudeSparsifier(WeightedGraph tree, Function<EdgePass<double[]>, double[]> edges) {
        vertexCount = tree.vertexCount();
        levels = new ClusterLevels(tree);
        leaving = edges.apply(new Leaving(levels));
    }

    /** The crude sparsifier of a graph in memory. */
    static WeightedGraph of(WeightedGraph graph, Forest forest, long seed, Execution execution) {
        EdgePasses edges = EdgePasses.of(graph.asEdgeSource(), execution);
        EdgeOdds odds = new CrudeSparsifier(graph.subgraph(forest.edges()), edges::run).odds();
        return edges.run(new SampleFold(forest, odds, seed)).toGraph(graph.vertexCount());
    }

    /** The weighted degrees, which scoring found on its way. */
    public double[] degrees() {
        return Arrays.copyOf(leaving, vertexCount);
    }

    public EdgeOdds odds() {
        return odds(levels, leaving);
    }

    /** The odds for a graph that has its own way to sum the weight that leaves each cluster. */
    public static EdgeOdds odds(ClusterLevels clusters, double[] leaving) {
        double[] inverseLeaving = ClusterLevels.reciprocals(leaving);
        return (u, v, weight) -> RATE * clusters.score(u, v, weight, inverseLeaving);
    }

    /** Sums the weight that leaves each cluster. */
    private record Leaving(ClusterLevels levels) implements SumFold {
        @Override
        public double[] start() {
            return new double[levels.clusterCount()];
        }

        @Override
        public void add(double[] state, int[] sources, int[] targets, double[] weights, int count) {
            for (int at = 0; at < count; at++) {
                levels.addLeaving(sources[at], targets[at], weights[at], state);
            }
        }
    }
}
