package dev.ohmic.solvers.internal.forest;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.ohmic.graph.WeightedGraph;
import dev.ohmic.graph.internal.DisjointSets;
import dev.ohmic.graph.jgrapht.JGraphTGraphs;
import dev.ohmic.graph.run.Execution;
import dev.ohmic.solvers.Fixtures;
import dev.ohmic.testkit.DenseOracle;
import dev.ohmic.testkit.FixedSeed;
import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.jgrapht.Graph;
import org.jgrapht.alg.connectivity.BiconnectivityInspector;
import org.jgrapht.alg.spanning.KruskalMinimumSpanningTree;
import org.jgrapht.graph.AsWeightedGraph;
import org.jgrapht.graph.DefaultWeightedEdge;
import org.junit.jupiter.api.Test;

@FixedSeed
class ForestTest {
    @Test
    void aLargeSparseGraphsForestIsAsHeavyAsKruskals() {
        WeightedGraph graph = Fixtures.random(50_000, 70_000, 1);
        DisjointSets sets = new DisjointSets(graph.vertexCount());
        double[] best = IntStream.range(0, graph.edgeCount())
                .boxed()
                .sorted(Comparator.comparingDouble(edge -> -graph.weight(edge)))
                .toList()
                .stream()
                .filter(edge -> sets.union(graph.source(edge), graph.target(edge)))
                .mapToDouble(graph::weight)
                .sorted()
                .toArray();
        double[] found = IntStream.of(
                        Forest.heaviest(graph, Execution.defaults()).edges())
                .mapToDouble(graph::weight)
                .sorted()
                .toArray();
        assertEquals(best.length, found.length);
        for (int at = 0; at < best.length; at++) {
            assertEquals(best[at], found[at], best[at] / 16);
        }
    }

    private static final Execution EXECUTION = Execution.defaults();

    @Provide
    Arbitrary<Graph<Integer, DefaultWeightedEdge>> graphs() {
        return Fixtures.anyGraph();
    }

    @Property(tries = 300)
    void bridgesAreThoseThatJGraphTFinds(@ForAll("graphs") Graph<Integer, DefaultWeightedEdge> graph) {
        WeightedGraph weighted = Fixtures.weighted(graph);
        int[] expected = new BiconnectivityInspector<>(graph)
                .getBridges().stream()
                        .mapToInt(edge -> weighted.edgeBetween(graph.getEdgeSource(edge), graph.getEdgeTarget(edge)))
                        .sorted()
                        .toArray();
        assertArrayEquals(expected, new Bridges(weighted, EXECUTION).edges());
    }

    @Property(tries = 200)
    void heaviestForestIsNearlyMaximal(@ForAll("graphs") Graph<Integer, DefaultWeightedEdge> graph) {
        WeightedGraph weighted = Fixtures.weighted(graph);
        Graph<Integer, DefaultWeightedEdge> lengths =
                new AsWeightedGraph<>(graph, edge -> 1 / graph.getEdgeWeight(edge), false, false);
        double least =
                new KruskalMinimumSpanningTree<>(lengths).getSpanningTree().getWeight();
        double found = Arrays.stream(Forest.heaviest(weighted, EXECUTION).edges())
                .mapToDouble(edge -> 1 / weighted.weight(edge))
                .sum();
        assertTrue(found >= least * (1 - 1e-12) && found <= least * 17 / 16);
    }

    @Property(tries = 200)
    void stretchIsTheWeightTimesTheResistanceInTheTree(@ForAll("graphs") Graph<Integer, DefaultWeightedEdge> graph) {
        WeightedGraph weighted = Fixtures.weighted(graph);
        Forest forest = LowStretchForest.of(weighted, 1, EXECUTION);
        int[] edges = forest.edges();
        DenseOracle<Integer> tree = DenseOracle.of(JGraphTGraphs.copyOf(weighted.subgraph(
                edges, Arrays.stream(edges).mapToDouble(weighted::weight).toArray())));
        double[] stretches = LowStretchForest.stretches(weighted, forest, EXECUTION);
        for (int edge = 0; edge < stretches.length; edge++) {
            double expected = weighted.weight(edge) * tree.resistance(weighted.source(edge), weighted.target(edge));
            assertEquals(expected, stretches[edge], 1e-9 * expected);
        }
    }

    @Test
    void gridStretchIsFarBelowThatOfAComb() {
        WeightedGraph grid = Fixtures.grid(150, 1);
        double[] stretches = LowStretchForest.stretches(grid, LowStretchForest.of(grid, 1, EXECUTION), EXECUTION);
        double mean = Arrays.stream(stretches).average().orElseThrow();
        assertTrue(mean < 150 / 2.0 / 4, "mean stretch " + mean);
    }
}
