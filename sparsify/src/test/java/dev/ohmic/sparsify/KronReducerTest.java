package dev.ohmic.sparsify;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.ohmic.graph.WeightedGraph;
import dev.ohmic.graph.jgrapht.JGraphTGraphs;
import dev.ohmic.graph.run.Execution;
import dev.ohmic.graph.run.LimitException;
import dev.ohmic.graph.run.Seeds;
import dev.ohmic.solvers.spectrum.DistortionMeter;
import dev.ohmic.testkit.DenseOracle;
import dev.ohmic.testkit.ExactOracle;
import dev.ohmic.testkit.FixedSeed;
import dev.ohmic.testkit.GraphArbitraries;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.jgrapht.Graph;
import org.jgrapht.graph.DefaultWeightedEdge;
import org.junit.jupiter.api.Test;

@FixedSeed
class KronReducerTest {
    private static WeightedGraph grid(int side) {
        WeightedGraph.Builder builder = WeightedGraph.builder(side * side);
        for (int at = 0; at < side * side; at++) {
            builder.add(at, at % side + 1 < side ? at + 1 : at, 1 + 3 * Seeds.uniform(1, at));
            builder.add(at, at + side < side * side ? at + side : at, 1 + 3 * Seeds.uniform(2, at));
        }
        return builder.build();
    }

    private static int[] everyNth(WeightedGraph graph, int step) {
        return IntStream.range(0, graph.vertexCount() / step)
                .map(at -> graph.vertexCount() - 1 - at * step)
                .toArray();
    }

    @Provide
    Arbitrary<Graph<Integer, DefaultWeightedEdge>> wild() {
        return GraphArbitraries.connected().vertices(5, 12).weightSpread(1e24);
    }

    @Property(tries = 40)
    void resistancesBetweenTerminalsAgreeWithExactFractions(@ForAll("wild") Graph<Integer, DefaultWeightedEdge> graph) {
        List<Integer> terminals = List.of(4, 0, 2);
        ExactOracle<Integer> whole = ExactOracle.of(graph);
        ExactOracle<Integer> reduced =
                ExactOracle.of(KronReducer.exact().reduce(graph, terminals).graph());
        for (int at = 0; at < 3; at++) {
            int u = terminals.get(at);
            int v = terminals.get((at + 1) % 3);
            assertEquals(1, reduced.resistance(u, v) / whole.resistance(u, v), 1e-13);
        }
    }

    @Test
    void aStarBecomesATriangleAndPotentialsExtendToItsCentre() {
        Graph<String, DefaultWeightedEdge> graph = JGraphTGraphs.copyOf(
                WeightedGraph.of(8, new int[] {0, 0, 0, 4, 6}, new int[] {1, 2, 3, 5, 7}, new double[] {1, 2, 3, 1, 1}),
                List.of("centre", "a", "b", "c", "alone", "leaf", "x", "y"));
        for (KronReducer reducer : List.of(KronReducer.exact(), KronReducer.epsilon(0.1))) {
            Reduced<String> reduced = reducer.reduce(graph, List.of("c", "alone", "a", "b", "a"));
            Graph<String, DefaultWeightedEdge> small = reduced.graph();
            assertEquals(List.of("c", "alone", "a", "b"), List.copyOf(small.vertexSet()));
            assertEquals(3, small.edgeSet().size());
            assertEquals(1 * 2 / 6.0, small.getEdgeWeight(small.getEdge("a", "b")), 1e-15);
            assertEquals(2 * 3 / 6.0, small.getEdgeWeight(small.getEdge("b", "c")), 1e-15);
            assertEquals(1, reduced.reduction().componentsWithoutTerminals());
            assertTrue(reduced.reduction().isExact() && reduced.distortion().bound() == 0);
            Map<String, Double> potentials = reduced.extend(Map.of("a", 6, "b", 3, "c", 0, "alone", -1));
            assertEquals(Set.of("centre", "a", "b", "c", "alone", "leaf"), potentials.keySet());
            assertEquals(2, potentials.get("centre"), 1e-14);
            assertEquals(-1, potentials.get("leaf"));
        }
    }

    @Test
    void anExtensionIsTheSolutionThatItsTerminalsCameFromAtAnyScaleAndOffset() {
        WeightedGraph graph = grid(15);
        int[] terminals = everyNth(graph, 20);
        double[] b = new double[graph.vertexCount()];
        b[terminals[0]] = 1;
        b[terminals[7]] = -1;
        double[] x = DenseOracle.of(JGraphTGraphs.copyOf(graph)).solve(b);
        Reduction reduction = KronReducer.exact().reduce(graph, terminals);
        for (double scale : new double[] {1e-200, 1, 1e200}) {
            double[] extended = reduction.extend(IntStream.of(terminals)
                    .mapToDouble(v -> scale * (1000 + x[v]))
                    .toArray());
            for (int vertex = 0; vertex < x.length; vertex++) {
                assertEquals(x[vertex], extended[vertex] / scale - 1000, 1e-10);
            }
        }
    }

    @Test
    void fewTerminalsAreSparsifiedWithinTheBound() {
        WeightedGraph graph = grid(50);
        int[] terminals = everyNth(graph, 17);
        Reduction sparse = KronReducer.epsilon(0.3).reduce(graph, terminals);
        double truth = DenseOracle.of(JGraphTGraphs.copyOf(
                        KronReducer.exact().reduce(graph, terminals).graph()))
                .pencil(JGraphTGraphs.copyOf(sparse.graph()))
                .distortion();
        assertTrue(truth <= sparse.distortion().bound() && sparse.distortion().bound() <= 0.3);
        assertTrue(sparse.graph().edgeCount() <= 8 * terminals.length, sparse::toString);
    }

    @Test
    void manyTerminalsGoThroughTheOperatorWithATrueBoundAndTheSameBytesOnAnyThreads() {
        WeightedGraph graph = grid(90);
        int[] terminals = everyNth(graph, 7);
        KronReducer reducer = KronReducer.epsilon(0.5);
        Reduction sparse = reducer.execution(Execution.defaults().threads(1)).reduce(graph, terminals);
        assertFalse(sparse.isExact());
        assertTrue(
                sparse.graph().edgeCount() <= 5 * terminals.length
                        && sparse.distortion().bound() <= 0.5,
                sparse::toString);
        WeightedGraph exact = KronReducer.exact().reduce(graph, terminals).graph();
        double truth = DistortionMeter.of(exact).measure(sparse.graph()).value();
        assertTrue(truth <= sparse.distortion().bound());
        assertEquals(truth, sparse.distortion().value(), 0.02);
        assertEquals(
                sparse.graph(),
                reducer.execution(Execution.defaults().threads(3))
                        .reduce(graph, terminals)
                        .graph());
    }

    @Test
    void badInputIsNamed() {
        WeightedGraph graph = grid(3);
        KronReducer exact = KronReducer.exact();
        for (int[] terminals : List.of(new int[0], new int[] {9}, new int[] {-1}, new int[] {2, 2})) {
            assertThrows(IllegalArgumentException.class, () -> exact.reduce(graph, terminals));
        }
        assertThrows(IllegalArgumentException.class, () -> KronReducer.epsilon(1));
        Graph<Integer, DefaultWeightedEdge> named = JGraphTGraphs.copyOf(graph);
        assertTrue(assertThrows(IllegalArgumentException.class, () -> exact.reduce(named, List.of(1, 77)))
                .getMessage()
                .contains("77"));
        Reduced<Integer> reduced = exact.reduce(named, List.of(0, 8));
        assertThrows(IllegalArgumentException.class, () -> reduced.extend(Map.of(0, 1.0)));
        assertThrows(IllegalArgumentException.class, () -> reduced.extend(Map.of(0, 1.0, 8, Double.NaN)));
        assertThrows(IllegalArgumentException.class, () -> reduced.extend(Map.of(0, 1.0, 8, 0.0, 4, 0.5)));
        int[] leaves = IntStream.rangeClosed(1, 100_000).toArray();
        assertThrows(
                LimitException.class, () -> exact.reduce(WeightedGraph.of(100_001, new int[100_000], leaves), leaves));
    }
}
