package dev.ohmic.analytics.internal;

import dev.ohmic.graph.WeightedGraph;
import java.util.Arrays;
import java.util.stream.IntStream;

/** The one flow from given sources to grounds. */
public final class SourceFlow {
    /** Sources with no ground still flow if they cancel to within this share of their sizes. */
    private static final double BALANCED = 1e-12;

    private static final int GRAIN = 1 << 12;

    public final double[] ofVertices;
    public final double[] ofEdges;
    public final double[] potentials;

    /** The sources whose current has nowhere to go. */
    public final int[] stranded;

    public final double error;

    /** Takes a current and a resistance to the ground for each vertex. */
    public SourceFlow(WeightedGraph whole, double[] sources, double[] grounds, CircuitSolver solver) {
        JoinedGraph joined = JoinedGraph.ofGrounds(whole, grounds);
        int ground = joined.graph.vertexCount() - 1;
        int grounded = joined.graph.components().of(ground);
        stranded = stranded(joined, grounded, sources);
        double[] entering = sources.clone();
        Arrays.stream(stranded).forEach(vertex -> entering[vertex] = 0);
        double total = Arrays.stream(entering).map(Math::abs).sum();
        if (total == 0) {
            throw new IllegalArgumentException(
                    stranded.length > 0 ? "no source has a path to a ground" : "no current enters: every source is 0");
        }
        CircuitSolver.Solved solved = solver.solve(joined.graph, 1, (solve, sink) -> {
            IntStream.range(0, entering.length)
                    .filter(vertex -> entering[vertex] != 0 && joined.node(vertex) != ground)
                    .forEach(vertex -> sink.accept(joined.node(vertex), entering[vertex] / total));
            sink.accept(
                    ground,
                    -IntStream.range(0, entering.length)
                            .filter(vertex -> joined.componentOf(vertex) == grounded && joined.node(vertex) != ground)
                            .mapToDouble(vertex -> entering[vertex] / total)
                            .sum());
        });
        error = total * (solved.error() + 2 * BALANCED);
        potentials = new double[whole.vertexCount()];
        ofEdges = new double[whole.edgeCount()];
        try (PotentialStore store = solved.potentials()) {
            int[] zeroOf = lowestNodes(joined);
            zeroOf[grounded] = ground;
            solver.execution().forRanges(potentials.length, GRAIN, (from, to) -> {
                for (int vertex = from; vertex < to; vertex++) {
                    int node = joined.node(vertex);
                    potentials[vertex] = total * drop(store, node, zeroOf[joined.componentOf(vertex)]);
                    for (int edge = whole.firstEdge(vertex); edge < whole.firstEdge(vertex + 1); edge++) {
                        ofEdges[edge] = total * whole.weight(edge) * drop(store, node, joined.node(whole.target(edge)));
                    }
                }
            });
        }
        ofVertices = throughVertices(whole, entering, grounds);
    }

    private static int[] stranded(JoinedGraph joined, int grounded, double[] sources) {
        double[] net = new double[joined.graph.components().count()];
        double[] gross = new double[net.length];
        for (int vertex = 0; vertex < sources.length; vertex++) {
            net[joined.componentOf(vertex)] += sources[vertex];
            gross[joined.componentOf(vertex)] += Math.abs(sources[vertex]);
        }
        net[grounded] = 0;
        return IntStream.range(0, sources.length)
                .filter(vertex -> sources[vertex] != 0
                        && Math.abs(net[joined.componentOf(vertex)]) > BALANCED * gross[joined.componentOf(vertex)])
                .toArray();
    }

    private static int[] lowestNodes(JoinedGraph joined) {
        int[] lowest = new int[joined.graph.components().count()];
        for (int node = joined.graph.vertexCount() - 1; node >= 0; node--) {
            lowest[joined.graph.components().of(node)] = node;
        }
        return lowest;
    }

    private static double drop(PotentialStore store, int u, int v) {
        double[] drop = new double[1];
        store.addDrops(u, v, drop);
        return drop[0];
    }

    /** Half of all that enters and leaves. What a vertex does not pass on goes to its ground. */
    private double[] throughVertices(WeightedGraph whole, double[] sources, double[] grounds) {
        double[] gross = Arrays.stream(sources).map(Math::abs).toArray();
        double[] left = sources.clone();
        for (int edge = 0; edge < ofEdges.length; edge++) {
            gross[whole.source(edge)] += Math.abs(ofEdges[edge]);
            gross[whole.target(edge)] += Math.abs(ofEdges[edge]);
            left[whole.source(edge)] -= ofEdges[edge];
            left[whole.target(edge)] += ofEdges[edge];
        }
        Arrays.setAll(
                gross, vertex -> (gross[vertex] + (Double.isFinite(grounds[vertex]) ? Math.abs(left[vertex]) : 0)) / 2);
        return gross;
    }
}
