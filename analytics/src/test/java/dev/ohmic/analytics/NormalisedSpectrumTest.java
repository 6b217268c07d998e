package dev.ohmic.analytics;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.ohmic.graph.WeightedGraph;
import dev.ohmic.testkit.FixedSeed;
import java.util.Random;
import java.util.Set;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.jgrapht.Graph;
import org.jgrapht.graph.DefaultWeightedEdge;
import org.junit.jupiter.api.Test;

@FixedSeed
class NormalisedSpectrumTest {
    @Provide
    Arbitrary<Graph<Integer, DefaultWeightedEdge>> graphs() {
        return Networks.ofEveryKind(40);
    }

    @Property(tries = 150)
    void theCutObeysCheegersInequalities(@ForAll("graphs") Graph<Integer, DefaultWeightedEdge> graph) {
        var spectrum = new LaplacianSpectrum<>(graph).normalised(0);
        double value = spectrum.getAlgebraicConnectivity();
        double conductance = spectrum.getSweepCut().conductance();
        assertTrue(
                conductance >= value / 2 * (1 - 1e-9) && conductance <= Math.sqrt(2 * value),
                value + " " + conductance);
    }

    @Test
    void theVectorOfADisconnectedGraphIsANullVectorOrthogonalToTheRootsOfTheDegrees() {
        ElectricalNetwork network = ElectricalNetwork.of(Networks.where(5, (u, v) -> v == u + 1 && u != 2));
        double small = Math.sqrt(1.0 / 12);
        assertArrayEquals(
                new double[] {small, Math.sqrt(2) * small, small, -2 * small, -2 * small},
                network.normalised(0).fiedlerVector().values(),
                1e-15);
    }

    @Test
    void regularisationCutsBetweenCommunitiesAndNotAtADanglingPath() {
        Random random = new Random(1);
        WeightedGraph graph = Networks.where(
                208, (u, v) -> v < 200 ? random.nextDouble() < (u / 100 == v / 100 ? 0.4 : 0.1) : v == u + 1);
        ElectricalNetwork network = ElectricalNetwork.of(graph);
        assertEquals(
                Set.of(200, 201, 202, 203, 204, 205, 206, 207),
                network.normalised(0).sweepCut().side());
        Set<Integer> side = network.normalised(0.2).sweepCut().side();
        assertEquals(
                100,
                side.stream()
                        .filter(v -> v < 200 && (v < 100) == side.contains(0))
                        .count());
        assertTrue(side.size() <= 108);
    }
}
