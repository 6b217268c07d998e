package dev.ohmic.testkit;

import static dev.ohmic.testkit.Fixtures.parse;
import static dev.ohmic.testkit.GraphAssertions.assertSolves;
import static dev.ohmic.testkit.GraphAssertions.assertSparsifier;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.jgrapht.Graph;
import org.jgrapht.Graphs;
import org.jgrapht.graph.SimpleGraph;
import org.junit.jupiter.api.Test;

class GraphAssertionsTest {
    @Test
    void epsilonIsASharpBoundaryOnBothSides() {
        for (String other : new String[] {"a b 1.5 / b c", "a b 0.5 / b c"}) {
            assertSparsifier(parse("a b / b c"), parse(other), 0.5);
            assertContains("the cut around {a} weighs 1.0 in the original", failure("a b / b c", other, 0.499999));
        }
    }

    @Test
    void weightsMayComeFromFunctions() {
        record Road(String name, double capacity) {}
        Graph<String, Road> roads = new SimpleGraph<>(Road.class);
        Graphs.addAllVertices(roads, List.of("a", "b", "c"));
        roads.addEdge("a", "b", new Road("high", 4));
        roads.addEdge("b", "c", new Road("low", 0.5));

        assertSparsifier(roads, Road::capacity, parse("a b 4 / b c 0.5"), 0);
        assertSparsifier(roads, Road::capacity, roads, road -> 1.25 * road.capacity(), 0.25);
        AssertionError error =
                assertThrows(AssertionError.class, () -> assertSparsifier(roads, Road::capacity, roads, 0.9));
        assertContains("the cut around {c} weighs 0.5 in the original and 1.0 in the sparsifier", error.getMessage());

        double[] b = {1, 0, -1};
        double[] x = {2.25, 2, 0};
        assertSolves(roads, Road::capacity, b, x, 0);
        assertThrows(AssertionError.class, () -> assertSolves(roads, b, x, 0.1));
        assertEquals(2.25, ExactOracle.of(roads, Road::capacity).resistance("a", "c"));
        assertArrayEquals(
                new double[] {4, 0.5}, EdgeList.of(roads, Road::capacity).weights());
    }

    @Test
    void aLostWeakBridgeShowsItsCut() {
        assertContains(
                "the cut around {a, b} weighs 1.0E-12 in the original and 0.0 in the sparsifier",
                failure("a b 1e12 / b c 1e-12 / c d 1e12 / d e", "a b 1e12 / c d 1e12 / d e", 0.9));
    }

    @Test
    void joinedComponentsAndNewVerticesFail() {
        assertContains("lambdaMax Infinity", failure("a b / c d", "a b / c d / b c 1e-30", 100));
        assertContains("no vertex z", failure("a b", "a b / z", 0.5));
    }

    @Test
    void aVectorIsShownWhenEveryCutPasses() {
        String path = "a b / b c / c d / d e / e f";
        String message = failure(path, path + " / a f 0.25", 0.5);
        assertContains("the vector {a=", message);
        assertFalse(message.contains("cut"), message);
    }

    @Test
    void aTinyResidualDoesNotPassForASolution() {
        var graph = parse("a b / b c 1e-20 / c d");
        double[] b = {1e-10 + 1, -1, 0, -1e-10};
        double[] x = DenseOracle.of(graph).solve(b);
        assertSolves(graph, b, x, 1e-6);
        AssertionError error =
                assertThrows(AssertionError.class, () -> assertSolves(graph, b, new double[] {1, 0, 0, 0}, 0.5));
        assertContains("the drop from b to c (weight 1.0E-20) is 0.0", error.getMessage());
    }

    @Test
    void notANumberNeverPasses() {
        var graph = parse("a b");
        double[] b = {1, -1};
        assertThrows(AssertionError.class, () -> assertSolves(graph, b, new double[] {Double.NaN, 0}, 1e9));
        assertThrows(IllegalArgumentException.class, () -> assertSolves(graph, b, b, Double.NaN));
        assertThrows(IllegalArgumentException.class, () -> assertSparsifier(graph, graph, Double.NaN));
    }

    private static String failure(String original, String other, double epsilon) {
        return assertThrows(AssertionError.class, () -> assertSparsifier(parse(original), parse(other), epsilon))
                .getMessage();
    }

    private static void assertContains(String part, String message) {
        assertTrue(message.contains(part), message);
    }
}
