package dev.ohmic.solvers.implied;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.ohmic.graph.WeightedGraph;
import dev.ohmic.solvers.resistance.Resistances;
import java.util.List;
import java.util.stream.IntStream;
import no.uib.cipr.matrix.DenseMatrix;
import org.jgrapht.Graph;
import org.jgrapht.graph.DefaultEdge;
import org.jgrapht.graph.Pseudograph;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class MembershipsTest {
    @ParameterizedTest
    @ValueSource(doubles = {1, 10, 1e30})
    void theGraphIsTheSumOfTheGroupsCliques(double spread) {
        double[][] incidence = Examples.incidence(200, spread);
        for (boolean newman : new boolean[] {false, true}) {
            ImpliedGraph graph =
                    ImpliedGraph.ofMemberships(new DenseMatrix(incidence)).newman(newman);
            WeightedGraph expected = Examples.projection(incidence, newman);
            Examples.assertSameGraph(expected, graph.toGraph(), 1e-14);
            assertTrue(graph.isEdgeCountExact());
            assertEquals(expected.edgeCount(), graph.edgeCount());
            assertEquals(expected.components().count(), graph.components().count());
            for (int u = 0; u < 200; u++) {
                assertEquals(expected.degree(u), graph.degree(u), 1e-13 * expected.degree(u));
                for (int v = 0; v < 200; v++) {
                    double weight = expected.edgeBetween(u, v) < 0 ? 0 : expected.weight(expected.edgeBetween(u, v));
                    assertEquals(weight, graph.weight(u, v), 1e-14 * weight);
                }
            }
        }
    }

    @Test
    void aRepeatedRowCountsOnceUnlessItHasAWeight() {
        int[] members = {0, 0, 1, 2};
        int[] groups = {-5, -5, -5, Integer.MAX_VALUE};
        assertEquals(1, ImpliedGraph.ofMemberships(3, members, groups).weight(0, 1));
        assertEquals(
                15,
                ImpliedGraph.ofMemberships(3, members, groups, new double[] {1, 2, 5, 0})
                        .weight(0, 1));
    }

    @Test
    void aBipartiteGraphGivesEitherSide() {
        Graph<String, DefaultEdge> graph = new Pseudograph<>(DefaultEdge.class);
        List.of("ann", "bob", "cy", "chess", "choir").forEach(graph::addVertex);
        List.of("ann", "bob", "cy").forEach(member -> graph.addEdge(member, "chess"));
        List.of("ann", "bob").forEach(member -> graph.addEdge("choir", member));
        ImpliedGraph people = ImpliedGraph.ofMemberships(graph, List.of("cy", "bob", "ann"));
        assertEquals(List.of(1.0, 2.0), List.of(people.weight(0, 1), people.weight(1, 2)));
        assertEquals(1.5, people.newman(true).weight(1, 2));
        assertEquals(
                2, ImpliedGraph.ofMemberships(graph, List.of("chess", "choir")).weight(0, 1));
        PointsTest.refused("joins two groups", () -> ImpliedGraph.ofMemberships(graph, List.of("ann")));
        PointsTest.refused("listed twice", () -> ImpliedGraph.ofMemberships(graph, List.of("ann", "ann")));
        PointsTest.refused("not a vertex", () -> ImpliedGraph.ofMemberships(graph, List.of("dee")));
    }

    @Test
    void oneHugeGroupIsCountedExactlyAndNeverWrittenDown() {
        ImpliedGraph graph =
                ImpliedGraph.ofMemberships(100_000, IntStream.range(0, 100_000).toArray(), new int[100_000]);
        assertEquals(4_999_950_000L, graph.edgeCount());
        assertTrue(graph.isEdgeCountExact());
        assertFalse(graph.fitsInMemory());
        PointsTest.refused("sparsify it first", graph::toGraph);
    }

    @Test
    void aLargeGroupsRoundingLeavesRoomToProveASolve() {
        ImpliedGraph graph =
                ImpliedGraph.ofMemberships(20_000, IntStream.range(0, 20_000).toArray(), new int[20_000]);
        assertEquals(
                1e-4,
                Resistances.exact().ofPairs(graph, new int[] {0}, new int[] {9}).resistance(0),
                1e-15);
    }

    @Test
    void hugeGroupsThatOverlapGiveABoundAndSaySo() {
        // Members 0 to 39,999 are in one group, and 10,000 to 49,999 in another. A third holds 5,000 to 44,999.
        int[] members = IntStream.range(0, 120_000)
                .map(row -> row % 40_000 + row / 40_000 * 5_000)
                .toArray();
        int[] groups = IntStream.range(0, 120_000).map(row -> row / 40_000).toArray();
        ImpliedGraph graph = ImpliedGraph.ofMemberships(50_000, members, groups);
        assertFalse(graph.isEdgeCountExact());
        assertTrue(graph.edgeCount() >= 50_000L * 49_999 / 2 - 3 * 5_000L * 5_000);
        assertTrue(graph.lines().get(0).contains("upper bound"), graph.lines().get(0));
    }

    @Test
    void badRowsAreRefusedByName() {
        int[] one = {1};
        PointsTest.refused("the members are 0 to 0", () -> ImpliedGraph.ofMemberships(1, one, one));
        PointsTest.refused("0 groups", () -> ImpliedGraph.ofMemberships(2, one, new int[0]));
        for (double weight : new double[] {-1, Double.NaN, 1e200}) {
            PointsTest.refused("weight", () -> ImpliedGraph.ofMemberships(2, one, one, new double[] {weight}));
        }
    }
}
