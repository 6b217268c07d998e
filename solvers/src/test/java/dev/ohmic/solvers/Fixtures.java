package dev.ohmic.solvers;

import dev.ohmic.graph.WeightedGraph;
import dev.ohmic.graph.jgrapht.IndexedGraph;
import dev.ohmic.testkit.GraphArbitraries;
import java.util.Random;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import org.jgrapht.Graph;
import org.jgrapht.graph.DefaultWeightedEdge;

/** Graphs and vectors for the tests. */
public final class Fixtures {
    private Fixtures() {}

    public static WeightedGraph weighted(Graph<Integer, DefaultWeightedEdge> graph) {
        return IndexedGraph.of(graph).weighted();
    }

    public static Arbitrary<Graph<Integer, DefaultWeightedEdge>> anyGraph() {
        return Arbitraries.oneOf(
                GraphArbitraries.connected(),
                GraphArbitraries.disconnected(),
                GraphArbitraries.dense(),
                GraphArbitraries.bridged(),
                GraphArbitraries.widelyWeighted());
    }

    public static double[] gaussian(int length, long seed) {
        Random random = new Random(seed);
        return DoubleStream.generate(random::nextGaussian).limit(length).toArray();
    }

    /** Weights are log-uniform over the spread. */
    public static WeightedGraph grid(int side, double spread) {
        Random random = new Random(side);
        WeightedGraph.Builder builder = WeightedGraph.builder(side * side);
        for (int at = 0; at < side * side; at++) {
            if (at % side + 1 < side) {
                builder.add(at, at + 1, Math.pow(spread, random.nextDouble() - 0.5));
            }
            if (at + side < side * side) {
                builder.add(at, at + side, Math.pow(spread, random.nextDouble() - 0.5));
            }
        }
        return builder.build();
    }

    /** Random pairs with log-normal weights: an expander, whose elimination fills in. */
    public static WeightedGraph random(int vertices, int edges, long seed) {
        Random random = new Random(seed);
        WeightedGraph.Builder builder = WeightedGraph.builder(vertices);
        for (int edge = 0; edge < edges; edge++) {
            builder.add(random.nextInt(vertices), random.nextInt(vertices), Math.exp(random.nextGaussian()));
        }
        return builder.build();
    }

    /** Unit cliques in a ring, each joined to the next by one edge; with two cliques that makes two edges. */
    public static WeightedGraph ringOfCliques(int cliques, int size, double link) {
        WeightedGraph.Builder builder = WeightedGraph.builder(cliques * size);
        for (int clique = 0; clique < cliques; clique++) {
            for (int u = 0; u < size; u++) {
                for (int v = u + 1; v < size; v++) {
                    builder.add(clique * size + u, clique * size + v, 1);
                }
            }
            builder.add(clique * size + 1, (clique + 1) % cliques * size, link);
        }
        return builder.build();
    }

    public static WeightedGraph reweighted(WeightedGraph graph, IntToDoubleFunction factor) {
        WeightedGraph.Builder builder = WeightedGraph.builder(graph.vertexCount());
        for (int edge = 0; edge < graph.edgeCount(); edge++) {
            builder.add(graph.source(edge), graph.target(edge), graph.weight(edge) * factor.applyAsDouble(edge));
        }
        return builder.build();
    }
}
