package dev.ohmic.analytics.internal;

import dev.ohmic.graph.WeightedGraph;
import dev.ohmic.solvers.internal.forest.Bridges;
import dev.ohmic.solvers.internal.forest.Forest;
import java.util.Arrays;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

/**
 * Current-flow betweenness (Newman 2005; Brandes and Fleischer 2005). An edge's load is the size of its current, summed
 * over a unit flow between every pair. A vertex passes half the load of its edges, less that of its own flows.
 */
public final class Betweenness {
    /** The exact method sorts n values for each edge; this many in all take some seconds. */
    private static final double CHEAP_SORTING = 1.5e8;

    private Betweenness() {}

    public static Estimate ofVertices(WeightedGraph graph, Plan plan) {
        double unit = normaliser(graph);
        Estimate through = ByComponent.ofVertices(
                graph,
                part -> of(part, plan, part.vertexCount(), loads -> {
                    double[] passing = new double[part.vertexCount()];
                    Arrays.fill(passing, 1 - part.vertexCount());
                    for (int edge = 0; edge < loads.length; edge++) {
                        passing[part.source(edge)] += loads[edge];
                        passing[part.target(edge)] += loads[edge];
                    }
                    return passing;
                }));
        Arrays.setAll(through.values, vertex -> Math.max(0, Math.min(1, through.values[vertex] / unit)));
        return through;
    }

    public static Estimate ofEdges(WeightedGraph graph, Plan plan) {
        double unit = normaliser(graph);
        Estimate loads = ByComponent.ofEdges(graph, part -> of(part, plan, part.edgeCount(), UnaryOperator.identity()));
        Arrays.setAll(loads.values, edge -> loads.values[edge] / unit);
        return loads;
    }

    /** NetworkX's, which it uses for edges too. */
    private static double normaliser(WeightedGraph graph) {
        return Math.max(1, (graph.vertexCount() - 1.0) * (graph.vertexCount() - 2.0));
    }

    private static Estimate of(WeightedGraph graph, Plan plan, int length, UnaryOperator<double[]> reduction) {
        int n = graph.vertexCount();
        Forest forest = Forest.heaviest(graph, plan.execution());
        int[] bridges = new Bridges(graph, plan.execution()).edges();
        double[] separated = pairsAcross(graph, forest, bridges);
        UnaryOperator<double[]> finish = loads -> {
            for (int at = 0; at < bridges.length; at++) {
                loads[bridges[at]] = separated[at];
            }
            return reduction.apply(loads);
        };
        if (bridges.length == graph.edgeCount()) {
            return Estimate.exact(finish.apply(new double[bridges.length]));
        }
        if (plan.isExact(n, n <= Plan.SMALL && (double) n * graph.edgeCount() <= CHEAP_SORTING)) {
            return Estimate.exact(finish.apply(ExactLoads.of(graph, plan.execution())));
        }
        SketchedLoads sketch = new SketchedLoads(graph, plan);
        return Averaging.of(graph, plan, length, SketchedLoads.SAMPLES, Averaging.Norm.WHOLE, (from, to, sink) -> {
            for (int round = from; round < to; round++) {
                sink.accept(finish.apply(sketch.round(round)));
                plan.execution().report("betweenness", round + 1, to);
            }
        });
    }

    /** A bridge carries the whole of every flow between its two sides, and nothing of any other. */
    private static double[] pairsAcross(WeightedGraph graph, Forest forest, int[] bridges) {
        int n = graph.vertexCount();
        int[] below = new int[n];
        for (int row = n - 1; row > 0; row--) {
            below[forest.parent[row]] += below[row] + 1;
        }
        return IntStream.of(bridges)
                .map(edge -> Math.max(forest.rowOf[graph.source(edge)], forest.rowOf[graph.target(edge)]))
                .mapToDouble(child -> (below[child] + 1.0) * (n - 1 - below[child]))
                .toArray();
    }
}
