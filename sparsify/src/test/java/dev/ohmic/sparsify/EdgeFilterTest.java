package dev.ohmic.sparsify;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.ohmic.graph.WeightedGraph;
import dev.ohmic.graph.run.Execution;
import dev.ohmic.sparsify.internal.filter.EdgeFilter;
import java.util.Random;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class EdgeFilterTest {
    private static final int N = 40;

    private static WeightedGraph apply(EdgeFilter filter, WeightedGraph graph, int edges, int threads) {
        return filter.apply(graph, edges, 1, Execution.defaults().threads(threads));
    }

    /** The published definitions, on a dense matrix: the place that u gives its edge to v. */
    private static double place(EdgeFilter filter, double[][] w, int u, int v) {
        IntToDoubleFunction degree =
                x -> IntStream.range(0, N).mapToDouble(y -> w[x][y]).sum();
        IntToDoubleFunction merit = x -> switch (filter) {
            case LOCAL_DEGREE -> degree.applyAsDouble(x);
            case LOCAL_JACCARD ->
                IntStream.range(0, N)
                                .mapToDouble(y -> Math.min(w[u][y], w[x][y]))
                                .sum()
                        / IntStream.range(0, N)
                                .mapToDouble(y -> Math.max(w[u][y], w[x][y]))
                                .sum();
            case STRONGEST, DISPARITY -> w[u][x];
        };
        double edges = (double) IntStream.range(0, N).filter(x -> w[u][x] > 0).count();
        double rank = (double) IntStream.range(0, N)
                .filter(x -> w[u][x] > 0 && merit.applyAsDouble(x) >= merit.applyAsDouble(v))
                .count();
        return switch (filter) {
            case STRONGEST -> rank;
            case LOCAL_JACCARD, LOCAL_DEGREE -> Math.log(rank) / Math.log(edges);
            case DISPARITY -> Math.pow(1 - w[u][v] / degree.applyAsDouble(u), edges - 1);
        };
    }

    @ParameterizedTest
    @EnumSource
    void noDroppedEdgeComesBeforeAKeptOne(EdgeFilter filter) {
        Random random = new Random(1);
        double[][] w = new double[N][N];
        WeightedGraph.Builder builder = WeightedGraph.builder(N);
        for (int u = 0; u < N; u++) {
            for (int v = 0; v < u; v++) {
                if (random.nextDouble() < 0.9 - v / 50.0) {
                    w[u][v] = Math.exp(random.nextGaussian());
                    w[v][u] = w[u][v];
                    builder.add(u, v, w[u][v]);
                }
            }
        }
        WeightedGraph graph = builder.build();
        WeightedGraph kept = apply(filter, graph, 120, 1);
        double lastKept = 0;
        double firstDropped = Double.POSITIVE_INFINITY;
        for (int edge = 0; edge < graph.edgeCount(); edge++) {
            int u = graph.source(edge);
            int v = graph.target(edge);
            double place = Math.min(place(filter, w, u, v), place(filter, w, v, u));
            if (kept.edgeBetween(u, v) >= 0) {
                lastKept = Math.max(lastKept, place);
                assertEquals(w[u][v], kept.weight(kept.edgeBetween(u, v)));
            } else {
                firstDropped = Math.min(firstDropped, place);
            }
        }
        assertEquals(120, kept.edgeCount());
        assertTrue(lastKept <= firstDropped + 1e-12, lastKept + " > " + firstDropped);
        assertEquals(kept, apply(filter, graph, 120, 3));
        assertSame(graph, apply(filter, graph, graph.edgeCount(), 1));
        assertEquals(0, apply(filter, graph, 0, 1).edgeCount());
    }

    @Test
    void withoutWeightsTheStrongestEdgesAreThoseInTriangles() {
        WeightedGraph.Builder prism = WeightedGraph.builder(N);
        for (int u = 0; u < N; u++) {
            for (int v = 0; v < u; v++) {
                if (u / 20 == v / 20 || u - v == 20) {
                    prism.add(u, v, 1);
                }
            }
        }
        WeightedGraph kept = apply(EdgeFilter.STRONGEST, prism.build(), 200, 1);
        assertEquals(2, kept.components().count());
    }
}
