package dev.ohmic.analytics;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.ohmic.graph.Landscape;
import dev.ohmic.graph.Landscape.Quantity;
import dev.ohmic.graph.WeightedGraph;
import dev.ohmic.graph.run.Execution;
import dev.ohmic.graph.run.LimitException;
import java.io.IOException;
import java.math.BigDecimal;
import java.math.MathContext;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.jgrapht.Graph;
import org.jgrapht.Graphs;
import org.jgrapht.graph.DefaultWeightedEdge;
import org.jgrapht.graph.WeightedPseudograph;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CircuitTest {
    private static final MathContext DIGITS = new MathContext(90);
    private static final double NONE = Double.POSITIVE_INFINITY;

    /** Potentials by dense elimination in 90 digits. Vertices with one node are joined, and a leak leads to the ground. */
    private static BigDecimal[] potentials(WeightedGraph graph, int[] node, double[] entering, double[] leaks) {
        int n = graph.vertexCount();
        BigDecimal[][] rows = new BigDecimal[n][n + 1];
        Arrays.stream(rows).forEach(row -> Arrays.fill(row, BigDecimal.ZERO));
        for (int vertex = 0; vertex < n; vertex++) {
            // The faint leak grounds what has no other ground.
            add(rows[vertex], vertex, 1e-60);
            add(rows[node[vertex]], node[vertex], leaks[vertex]);
            add(rows[node[vertex]], n, entering[vertex]);
        }
        for (int edge = 0; edge < graph.edgeCount(); edge++) {
            int u = node[graph.source(edge)];
            int v = node[graph.target(edge)];
            add(rows[u], u, graph.weight(edge));
            add(rows[v], v, graph.weight(edge));
            add(rows[u], v, -graph.weight(edge));
            add(rows[v], u, -graph.weight(edge));
        }
        for (int pivot = 0; pivot < n; pivot++) {
            for (int row = 0; row < n; row++) {
                if (row != pivot && rows[row][pivot].signum() != 0) {
                    BigDecimal factor = rows[row][pivot].divide(rows[pivot][pivot], DIGITS);
                    for (int column = pivot; column <= n; column++) {
                        rows[row][column] = rows[row][column].subtract(factor.multiply(rows[pivot][column]), DIGITS);
                    }
                }
            }
        }
        return Arrays.stream(node)
                .mapToObj(at -> rows[at][n].divide(rows[at][at], DIGITS))
                .toArray(BigDecimal[]::new);
    }

    private static void add(BigDecimal[] row, int column, double value) {
        row[column] = row[column].add(new BigDecimal(value));
    }

    private static double current(WeightedGraph graph, BigDecimal[] x, int edge) {
        return graph.weight(edge)
                * x[graph.source(edge)].subtract(x[graph.target(edge)]).doubleValue();
    }

    private static void assertAgreesWithEachPair(WeightedGraph graph, int[][] terminals) {
        PairCurrents found = Circuit.defaults().between(graph, terminals);
        int n = graph.vertexCount();
        int[] node = IntStream.range(0, n).toArray();
        Arrays.stream(terminals).forEach(region -> Arrays.stream(region).forEach(vertex -> node[vertex] = region[0]));
        double[] through = new double[n];
        double[] along = new double[graph.edgeCount()];
        for (int i = 0; i < terminals.length; i++) {
            for (int j = 0; j < i; j++) {
                double[] entering = new double[n];
                entering[terminals[i][0]] = 1;
                entering[terminals[j][0]] = -1;
                BigDecimal[] x = potentials(graph, node, entering, new double[n]);
                double resistance =
                        x[terminals[i][0]].subtract(x[terminals[j][0]]).doubleValue();
                if (resistance > 1e40) {
                    assertEquals(NONE, found.resistance(i, j));
                    continue;
                }
                assertEquals(1, found.resistance(j, i) / resistance, found.resistanceErrorBound() + 1e-15);
                through[terminals[i][0]] += 0.5;
                through[terminals[j][0]] += 0.5;
                for (int edge = 0; edge < along.length; edge++) {
                    double size = Math.abs(current(graph, x, edge));
                    along[edge] += size;
                    through[node[graph.source(edge)]] += size / 2;
                    through[node[graph.target(edge)]] += size / 2;
                }
            }
        }
        assertTrue(found.resistanceErrorBound() <= 2e-10, found.toString());
        assertArrayEquals(along, found.edgeCurrents(), found.errorBound() + 1e-14);
        assertArrayEquals(
                Arrays.stream(node).mapToDouble(at -> through[at]).toArray(),
                found.currents(),
                found.errorBound() + 1e-14);
    }

    /** Three components, with weights over some decades. */
    private static WeightedGraph randomGraph(Random random, int decades) {
        WeightedGraph.Builder graph = WeightedGraph.builder(24);
        for (int edge = 0; edge < 50; edge++) {
            int u = random.nextInt(24);
            graph.add(u, u / 10 * 10 + random.nextInt(u < 20 ? 10 : 4), Math.pow(10, -decades * random.nextDouble()));
        }
        return graph.build();
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15})
    void regionsInSeveralComponentsAgreeWithOneSolveForEachPair(int seed) {
        Random random = new Random(seed);
        List<Integer> order = new ArrayList<>(IntStream.range(0, 24).boxed().toList());
        Collections.shuffle(order, random);
        int[][] terminals = new int[2 + seed % 6][];
        Arrays.setAll(
                terminals,
                at -> order.subList(3 * at, 3 * at + 1 + (seed % 2) * random.nextInt(3)).stream()
                        .mapToInt(Integer::intValue)
                        .toArray());
        assertAgreesWithEachPair(randomGraph(random, seed), terminals);
    }

    @Test
    void currentsInStrongPatchesBehindWeakCutsAreRight() {
        Random random = new Random(1);
        WeightedGraph graph = Landscape.of(
                        9,
                        9,
                        cell -> cell / 9 == 4 ? 1e15 : Math.pow(1 + random.nextInt(2) * 9, random.nextInt(15)),
                        Quantity.RESISTANCE)
                .neighbours(4)
                .toGraph();
        assertAgreesWithEachPair(graph, new int[][] {{0}, {1}, {70}, {80}});
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 1, 2, 3, 4, 5, 6, 7})
    void aFlowToDirectAndLeakingGroundsAgreesWithElimination(int seed) {
        Random random = new Random(seed);
        WeightedGraph graph = randomGraph(random, 2 * seed);
        double[] sources =
                random.doubles(24).map(draw -> draw < 0.5 ? 0 : 8 * draw - 5).toArray();
        double[] grounds = random.doubles(24)
                .map(draw -> draw < 0.1 ? 0 : draw < 0.25 ? 10 * draw : NONE)
                .toArray();
        grounds[0] = 0;
        GroundedFlow found = Circuit.defaults().flow(graph, sources, grounds);
        for (int vertex = 0; vertex < 24; vertex++) {
            boolean stranded = Arrays.stream(
                            graph.components().vertices(graph.components().of(vertex)))
                    .allMatch(other -> grounds[other] == NONE);
            assertEquals(stranded && sources[vertex] != 0, Arrays.binarySearch(found.strandedSources(), vertex) >= 0);
            sources[vertex] = stranded ? 0 : sources[vertex];
        }
        double[] leaks = Arrays.stream(grounds)
                .map(resistance -> Math.min(1e30, 1 / resistance))
                .toArray();
        BigDecimal[] x = potentials(graph, IntStream.range(0, 24).toArray(), sources, leaks);
        double[] through = new double[24];
        Arrays.setAll(
                through, vertex -> (Math.abs(sources[vertex]) + Math.abs(leaks[vertex] * x[vertex].doubleValue())) / 2);
        for (int edge = 0; edge < graph.edgeCount(); edge++) {
            assertEquals(current(graph, x, edge), found.edgeCurrent(edge), found.errorBound());
            through[graph.source(edge)] += Math.abs(current(graph, x, edge)) / 2;
            through[graph.target(edge)] += Math.abs(current(graph, x, edge)) / 2;
        }
        assertArrayEquals(through, found.currents(), found.errorBound());
        assertTrue(found.errorBound() < 1e-8);
        for (int vertex = 0; vertex < 24; vertex++) {
            assertEquals(
                    x[vertex].doubleValue(), found.potential(vertex), 1e-8 * (1 + Math.abs(x[vertex].doubleValue())));
        }
    }

    /** Columns that are joined into regions carry an even current, whatever the size. */
    @Test
    void aLargeMeshGivesOneResultInMemoryOrOnDiskAndOnAnyThreads(@TempDir Path folder) throws IOException {
        Landscape land = Landscape.of(320, 330, cell -> 2, Quantity.RESISTANCE).neighbours(4);
        int[][] columns = IntStream.of(0, 329, 100, 50, 200, 300)
                .mapToObj(column -> IntStream.range(0, 320)
                        .map(row -> land.vertex(row, column))
                        .toArray())
                .toArray(int[][]::new);
        WeightedGraph graph = land.toGraph();
        PairCurrents found = Circuit.defaults().between(graph, columns);
        assertEquals(1, found.resistance(2, 5) / (2 * 200 / 320.0), found.resistanceErrorBound());
        assertEquals(9 / 320.0, found.current(land.vertex(7, 150)), found.errorBound());
        assertTrue(found.resistanceErrorBound() <= 1e-5 && !found.usedTemporaryFile());

        Circuit tight = Circuit.defaults().heap(70_000_000).temporaryFolder(folder);
        PairCurrents spilled = tight.execution(Execution.defaults().threads(1)).between(graph, columns);
        assertTrue(spilled.usedTemporaryFile());
        assertArrayEquals(found.currents(), spilled.currents());
        try (var left = Files.list(folder)) {
            assertEquals(0, left.count());
        }
        assertTrue(assertThrows(LimitException.class, () -> tight.heap(1 << 20).between(graph, columns))
                .getMessage()
                .contains("-Xmx1g"));
    }

    @Test
    void manyTerminalsOnAPathSumAsPairsAcrossEachEdge() {
        WeightedGraph path = WeightedGraph.of(
                60, IntStream.range(0, 59).toArray(), IntStream.range(1, 60).toArray());
        PairCurrents found = Circuit.defaults()
                .between(
                        path,
                        IntStream.range(0, 60)
                                .mapToObj(vertex -> new int[] {vertex})
                                .toArray(int[][]::new));
        assertArrayEquals(
                IntStream.range(1, 60).mapToDouble(left -> left * (60 - left)).toArray(), found.edgeCurrents(), 1e-9);
    }

    @Test
    void aJGraphTGraphIsAnsweredByItsOwnVerticesAndEdges() {
        Graph<String, DefaultWeightedEdge> graph = new WeightedPseudograph<>(DefaultWeightedEdge.class);
        DefaultWeightedEdge thin = Graphs.addEdgeWithVertices(graph, "a", "b", 1);
        DefaultWeightedEdge thick = Graphs.addEdgeWithVertices(graph, "b", "a", 3);
        Graphs.addEdgeWithVertices(graph, "b", "c", 2);
        GraphCircuit<String, DefaultWeightedEdge> circuit = new GraphCircuit<>(graph);
        var pairs = circuit.between(List.of("c", "a"));
        assertEquals(0.75, pairs.details().resistance(0, 1), 1e-12);
        assertEquals(0.25, pairs.edgeCurrents().get(thin), 1e-12);
        var flow = circuit.flow(Map.of("a", 4.0), Map.of("c", 1.0));
        assertEquals(-3, flow.edgeCurrents().get(thick), 1e-12);
        assertEquals(7, flow.potentials().get("a"), 1e-12);
    }
}
