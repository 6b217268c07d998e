package dev.ohmic.analytics;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.ohmic.graph.WeightedGraph;
import dev.ohmic.graph.jgrapht.IndexedGraph;
import dev.ohmic.testkit.DenseOracle;
import dev.ohmic.testkit.ExactOracle;
import dev.ohmic.testkit.FixedSeed;
import dev.ohmic.testkit.GraphArbitraries;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntUnaryOperator;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.jgrapht.Graph;
import org.jgrapht.Graphs;
import org.jgrapht.graph.DefaultWeightedEdge;
import org.junit.jupiter.api.Test;

@FixedSeed
class ElectricalLawsTest {
    @Provide
    Arbitrary<Graph<Integer, DefaultWeightedEdge>> graphs() {
        return Networks.ofEveryKind(12);
    }

    @Provide
    Arbitrary<Graph<Integer, DefaultWeightedEdge>> connected() {
        return Arbitraries.oneOf(GraphArbitraries.connected(), GraphArbitraries.widelyWeighted());
    }

    @Property(tries = 100)
    void resistanceIsAMetric(@ForAll("graphs") Graph<Integer, DefaultWeightedEdge> graph) {
        EffectiveResistance.Embedding<Integer> metric = new EffectiveResistance<>(graph).getEmbedding();
        for (int u : graph.vertexSet()) {
            for (int v : graph.vertexSet()) {
                double direct = metric.getResistance(u, v);
                assertEquals(direct, metric.getResistance(v, u));
                assertTrue(u == v ? direct == 0 : direct > 0);
                for (int via : graph.vertexSet()) {
                    assertTrue(direct <= (metric.getResistance(u, via) + metric.getResistance(via, v)) * (1 + 1e-12));
                }
            }
        }
    }

    @Property(tries = 100)
    void networksAddInSeriesAndInParallel(
            @ForAll("connected") Graph<Integer, DefaultWeightedEdge> first,
            @ForAll("connected") Graph<Integer, DefaultWeightedEdge> second) {
        double a = new EffectiveResistance<>(first).getResistance(0, 1);
        double b = new EffectiveResistance<>(second).getResistance(0, 1);
        var series = joined(first, second, vertex -> vertex == 0 ? 1 : 100 + vertex);
        assertEquals(1, new EffectiveResistance<>(series).getResistance(0, 101) / (a + b), 1e-11);
        var parallel = joined(first, second, vertex -> vertex <= 1 ? vertex : 100 + vertex);
        assertEquals(1, new EffectiveResistance<>(parallel).getResistance(0, 1) * (1 / a + 1 / b), 1e-11);
    }

    @Property(tries = 100)
    void addingConductanceRaisesNoResistance(@ForAll("graphs") Graph<Integer, DefaultWeightedEdge> graph) {
        var before = new EffectiveResistance<>(graph);
        var after = new EffectiveResistance<>(joined(graph, Networks.of(0, 1, 2.5), vertex -> vertex));
        assertEquals(1, after.getResistance(0, 1) * (1 / before.getResistance(0, 1) + 2.5), 1e-11);
        for (int u : graph.vertexSet()) {
            Map<Integer, Double> old = before.getResistancesFrom(u);
            after.getResistancesFrom(u).forEach((v, now) -> assertTrue(now <= old.get(v) * (1 + 1e-12)));
        }
    }

    @Property(tries = 100)
    void sumsOfResistancesMatchTheOracle(@ForAll("graphs") Graph<Integer, DefaultWeightedEdge> graph) {
        DenseOracle<Integer> oracle = DenseOracle.of(graph);
        var closeness = new CurrentFlowCloseness<>(graph);
        double all = 0;
        for (int u : graph.vertexSet()) {
            double total = graph.vertexSet().stream()
                    .mapToDouble(v -> oracle.resistance(u, v))
                    .filter(Double::isFinite)
                    .sum();
            assertEquals(total == 0 ? 0 : 1 / total, closeness.getVertexScore(u), total == 0 ? 0 : 1e-10 / total);
            all += total / 2;
        }
        assertEquals(all, new KirchhoffIndex<>(graph).getIndexWithinComponents(), 1e-10 * all);
        assertArrayEquals(oracle.leverages(), values(new SpanningEdgeCentrality<>(graph).getScores()), 1e-10);
    }

    /** The two share no method: one eliminates and sorts, and the other refines an iterative solve for each pair. */
    @Property(tries = 60)
    void betweennessIsTheSumOfAllFlows(@ForAll("graphs") Graph<Integer, DefaultWeightedEdge> graph) {
        WeightedGraph weighted = IndexedGraph.of(graph).weighted();
        ElectricalNetwork network = ElectricalNetwork.of(weighted);
        int n = weighted.vertexCount();
        double unit = Math.max(1, (n - 1) * (n - 2));
        double[] onEdges = new double[weighted.edgeCount()];
        double[] onVertices = new double[n];
        for (int s = 0; s < n; s++) {
            for (int t : weighted.components().vertices(weighted.components().of(s))) {
                double[] currents = t > s ? network.flow(s, t).currents().values() : new double[0];
                for (int edge = 0; edge < currents.length; edge++) {
                    onEdges[edge] += Math.abs(currents[edge]) / unit;
                    for (int end : new int[] {weighted.source(edge), weighted.target(edge)}) {
                        onVertices[end] += end == s || end == t ? 0 : Math.abs(currents[edge]) / unit;
                    }
                }
            }
        }
        assertArrayEquals(onEdges, network.edgeBetweenness().values(), 1e-9);
        assertArrayEquals(onVertices, network.betweenness().values(), 1e-9);
    }

    @Property(tries = 100)
    void aFlowObeysKirchhoffAndMatchesExactFractions(@ForAll("connected") Graph<Integer, DefaultWeightedEdge> graph) {
        List<Integer> vertices = List.copyOf(graph.vertexSet());
        var flow = new ElectricalFlow<>(graph, vertices.get(0), vertices.get(1));
        double[] demand = new double[vertices.size()];
        demand[0] = 1;
        demand[1] = -1;
        double[] exact = ExactOracle.of(graph).solve(demand);
        double resistance = ExactOracle.of(graph).resistance(vertices.get(0), vertices.get(1));
        assertEquals(1, flow.getResistance() / resistance, 1e-10);
        assertArrayEquals(
                Arrays.stream(exact).map(x -> x - exact[1]).toArray(),
                values(flow.getPotentials()),
                1e-10 * resistance);
        double[] leaving = new double[demand.length];
        flow.getCurrents().forEach((edge, current) -> {
            leaving[vertices.indexOf(graph.getEdgeSource(edge))] += current;
            leaving[vertices.indexOf(graph.getEdgeTarget(edge))] -= current;
        });
        assertArrayEquals(demand, leaving, 1e-9);
    }

    @Property(tries = 100)
    void interpolationKeepsItsLabelsAndAveragesTheRest(@ForAll("graphs") Graph<Integer, DefaultWeightedEdge> graph) {
        Map<Integer, Integer> labels = new HashMap<>();
        graph.vertexSet().stream().filter(v -> v % 3 == 0).forEach(v -> labels.put(v, 100 - v * v));
        Map<Integer, Double> values = new HarmonicInterpolation<>(graph, labels).getScores();
        DenseOracle<Integer> oracle = DenseOracle.of(graph);
        for (int v : graph.vertexSet()) {
            if (labels.containsKey(v)) {
                assertEquals(labels.get(v).doubleValue(), values.get(v));
            } else if (labels.keySet().stream().allMatch(label -> Double.isInfinite(oracle.resistance(label, v)))) {
                assertTrue(values.get(v).isNaN());
            } else {
                double degree = graph.edgesOf(v).stream()
                        .mapToDouble(graph::getEdgeWeight)
                        .sum();
                double sum = graph.edgesOf(v).stream()
                        .mapToDouble(e -> graph.getEdgeWeight(e) * values.get(Graphs.getOppositeVertex(graph, e, v)))
                        .sum();
                assertEquals(sum / degree, values.get(v), 1e-8);
            }
        }
    }

    @Test
    void aClusterBehindWeakEdgesGetsTheirMean() {
        WeightedGraph shape =
                Networks.where(300, (u, v) -> u < 200 == v < 200 ? (v - u) % 7 == 1 : v == u + 250 && u <= 1);
        WeightedGraph graph = Networks.scaled(
                shape,
                edge -> shape.source(edge) < 200 == shape.target(edge) < 200 ? 1 : (1 + shape.source(edge)) * 1e-13);
        Scores values = ElectricalNetwork.of(graph).interpolate(Map.of(0, 0.0, 1, 3.0));
        assertEquals(2, values.value(299), 1e-10);
    }

    private static Graph<Integer, DefaultWeightedEdge> joined(
            Graph<Integer, DefaultWeightedEdge> first,
            Graph<Integer, DefaultWeightedEdge> second,
            IntUnaryOperator rename) {
        Graph<Integer, DefaultWeightedEdge> both = Networks.of();
        Graphs.addGraph(both, first);
        for (DefaultWeightedEdge edge : second.edgeSet()) {
            Graphs.addEdgeWithVertices(
                    both,
                    rename.applyAsInt(second.getEdgeSource(edge)),
                    rename.applyAsInt(second.getEdgeTarget(edge)),
                    second.getEdgeWeight(edge));
        }
        return both;
    }

    private static double[] values(Map<?, Double> scores) {
        return scores.values().stream().mapToDouble(Double::doubleValue).toArray();
    }
}
