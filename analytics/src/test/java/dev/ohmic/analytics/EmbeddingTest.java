package dev.ohmic.analytics;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.ohmic.graph.WeightedGraph;
import dev.ohmic.graph.run.Execution;
import dev.ohmic.graph.run.LimitException;
import dev.ohmic.testkit.DenseOracle;
import dev.ohmic.testkit.FixedSeed;
import java.util.Arrays;
import java.util.Map;
import java.util.stream.IntStream;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.jgrapht.Graph;
import org.jgrapht.graph.DefaultWeightedEdge;

@FixedSeed
class EmbeddingTest {
    @Provide
    Arbitrary<Graph<Integer, DefaultWeightedEdge>> graphs() {
        return Networks.ofEveryKind(12);
    }

    @Property(tries = 40)
    void squaredDistancesAreNearTheOraclesResistances(@ForAll("graphs") Graph<Integer, DefaultWeightedEdge> graph) {
        int count = 2001;
        Map<Integer, double[]> points = new EffectiveResistance<>(graph).getCoordinates(count);
        DenseOracle<Integer> oracle = DenseOracle.of(graph);
        for (int u : graph.vertexSet()) {
            for (int v : graph.vertexSet()) {
                double resistance = oracle.resistance(u, v);
                if (u != v && Double.isFinite(resistance)) {
                    double ratio = squaredDistance(points.get(u), points.get(v)) / resistance;
                    assertEquals(1, ratio, 5 * ElectricalNetwork.embeddingError(count));
                }
            }
        }
    }

    /** Opposite vertices of a cycle of 40 are 10 apart. Three coordinates leave most of a block unused. */
    @Example
    void aFewCoordinatesAreUnbiasedAndHaveTheStatedError() {
        double[] errors = IntStream.range(0, 2000)
                .mapToObj(seed -> ElectricalNetwork.of(
                                Networks.cycle(40), AnalysisOptions.defaults().seed(seed))
                        .embedding(3))
                .mapToDouble(points -> squaredDistance(points[0], points[20]) / 10 - 1)
                .toArray();
        double stated = ElectricalNetwork.embeddingError(3);
        assertEquals(0, Arrays.stream(errors).average().orElseThrow(), 3 * stated / Math.sqrt(errors.length));
        double typical = Math.sqrt(
                Arrays.stream(errors).map(error -> error * error).average().orElseThrow());
        assertEquals(stated, typical, 0.1 * stated);
    }

    @Example
    void eachComponentIsCentredOnTheOrigin() {
        WeightedGraph graph =
                WeightedGraph.builder(6).add(0, 3, 4).add(1, 2, 1).add(2, 5, 2).build();
        double[][] points = ElectricalNetwork.of(graph).embedding(9);
        assertEquals(0.25, squaredDistance(points[0], points[3]), 1e-9);
        assertArrayEquals(new double[9], points[4]);
        for (int axis = 0; axis < 9; axis++) {
            assertEquals(0, points[0][axis] + points[3][axis], 1e-12);
            assertEquals(0, points[1][axis] + points[2][axis] + points[5][axis], 1e-12);
        }
        assertArrayEquals(
                new double[2][4],
                ElectricalNetwork.of(WeightedGraph.builder(2).build()).embedding(4));
    }

    @Example
    void theSeedDecidesAndTheThreadsDoNot() {
        WeightedGraph graph = Networks.where(300, (u, v) -> v == u + 1 || (u * v) % 37 == 1);
        AnalysisOptions one =
                AnalysisOptions.defaults().execution(Execution.defaults().threads(1));
        double[][] points = ElectricalNetwork.of(graph, one).embedding(30);
        assertArrayEquals(
                points,
                ElectricalNetwork.of(graph, one.execution(Execution.defaults().threads(3)))
                        .embedding(30));
        assertFalse(Arrays.deepEquals(
                points, ElectricalNetwork.of(graph, one.seed(2)).embedding(30)));
    }

    @Example
    void aCountOutOfRangeIsRefused() {
        ElectricalNetwork network = ElectricalNetwork.of(Networks.path(3));
        String message = assertThrows(IllegalArgumentException.class, () -> network.embedding(0))
                .getMessage();
        assertTrue(message.contains("at least 1"), message);
        assertThrows(LimitException.class, () -> network.embedding(10_001));
    }

    private static double squaredDistance(double[] a, double[] b) {
        return IntStream.range(0, a.length)
                .mapToDouble(axis -> Math.pow(a[axis] - b[axis], 2))
                .sum();
    }
}
