package dev.ohmic.sparsify;

import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.ohmic.graph.WeightedGraph;
import dev.ohmic.graph.jgrapht.JGraphTGraphs;
import dev.ohmic.solvers.spectrum.Distortion;
import dev.ohmic.testkit.DenseOracle;
import dev.ohmic.testkit.GraphArbitraries;
import dev.ohmic.testkit.Pencil;
import java.util.Random;
import java.util.function.ToDoubleBiFunction;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import org.jgrapht.Graph;
import org.jgrapht.graph.DefaultWeightedEdge;

/** Graphs and checks for the tests. */
final class TestGraphs {
    private TestGraphs() {}

    static Arbitrary<Graph<Integer, DefaultWeightedEdge>> any() {
        return Arbitraries.oneOf(
                GraphArbitraries.connected(),
                GraphArbitraries.disconnected(),
                GraphArbitraries.dense(),
                GraphArbitraries.bridged(),
                GraphArbitraries.widelyWeighted());
    }

    /** The graph with the given weight on each pair; 0 is no edge. */
    static WeightedGraph of(int vertices, ToDoubleBiFunction<Integer, Integer> weight) {
        WeightedGraph.Builder builder = WeightedGraph.builder(vertices);
        for (int u = 0; u < vertices; u++) {
            for (int v = u + 1; v < vertices; v++) {
                builder.add(u, v, weight.applyAsDouble(u, v));
            }
        }
        return builder.build();
    }

    static WeightedGraph clique(int vertices) {
        return of(vertices, (u, v) -> 1);
    }

    /** A square grid of unit weights. */
    static WeightedGraph sheet(int side) {
        return of(side * side, (u, v) -> v == u + side || (v == u + 1 && v % side > 0) ? 1 : 0);
    }

    /** Cliques in a row, each joined to the next by one edge. */
    static WeightedGraph chain(int cliques, int size, double link) {
        return of(cliques * size, (u, v) -> u / size == v / size ? 1 : v == u + 1 ? link : 0);
    }

    /** Cliques with faint edges between all their other pairs. */
    static WeightedGraph islands(int cliques, int size) {
        return of(cliques * size, (u, v) -> u / size == v / size ? 1 : 1e-9);
    }

    static WeightedGraph random(int vertices, double density, double spread, long seed) {
        Random random = new Random(seed);
        return of(vertices, (u, v) -> random.nextDouble() < density ? Math.pow(spread, random.nextDouble()) : 0);
    }

    static Pencil truth(WeightedGraph graph, WeightedGraph sparsifier) {
        return DenseOracle.of(JGraphTGraphs.copyOf(graph)).pencil(JGraphTGraphs.copyOf(sparsifier));
    }

    /** The estimates lie inside the true spectrum, and the bounds outside. */
    static void assertBrackets(Pencil truth, Distortion measured) {
        String both = truth + " and " + measured;
        assertTrue(measured.lambdaMinBound() <= truth.lambdaMin() + 1e-9, both);
        assertTrue(measured.lambdaMaxBound() >= truth.lambdaMax() - 1e-9, both);
        assertTrue(measured.lambdaMin() >= truth.lambdaMin() - 1e-9, both);
        assertTrue(measured.lambdaMax() <= truth.lambdaMax() + 1e-9, both);
    }

    static void assertMeasured(WeightedGraph graph, Sparsification result) {
        assertBrackets(truth(graph, result.graph()), result.distortion());
    }
}
