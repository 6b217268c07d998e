package dev.ohmic.solvers;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.ohmic.solvers.resistance.Accuracy;
import dev.ohmic.solvers.resistance.Resistances;
import dev.ohmic.solvers.spectrum.Eigensolver;
import dev.ohmic.testkit.DenseOracle;
import dev.ohmic.testkit.GraphAssertions;
import java.util.List;
import java.util.Map;
import org.jgrapht.Graph;
import org.jgrapht.Graphs;
import org.jgrapht.graph.AsWeightedGraph;
import org.jgrapht.graph.DefaultDirectedGraph;
import org.jgrapht.graph.Pseudograph;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;

/** The vertices are integers in no order, so that an answer by number in place of one by vertex is wrong. */
class OwnVerticesTest {
    private record Wire(int id, double conductance) {}

    /** A parallel pair, a loop, zero weights within and across components, and an isolated vertex. */
    private static final double[][] WIRES = {
        {3, 1, 2}, {1, 3, 0.5}, {1, 0, 4}, {0, 3, 1}, {0, 2, 49}, {2, 2, 7}, {2, 1, 0}, {6, 4, 3}, {4, 0, 0}, {1, 0, 0}
    };

    private final Graph<Integer, Wire> graph = wired(List.of(3, 6, 1, 5, 0, 4, 2));
    private final Graph<Integer, Wire> weighted = new AsWeightedGraph<>(graph, Wire::conductance, false, false);
    private final DenseOracle<Integer> oracle = DenseOracle.of(graph, Wire::conductance);

    private static Graph<Integer, Wire> wired(List<Integer> vertices) {
        Graph<Integer, Wire> wires = new Pseudograph<>(Wire.class);
        Graphs.addAllVertices(wires, vertices);
        for (double[] wire : WIRES) {
            wires.addEdge((int) wire[0], (int) wire[1], new Wire(wires.edgeSet().size(), wire[2]));
        }
        return wires;
    }

    private double[] inOrder(Map<Integer, ? extends Number> values) {
        return graph.vertexSet().stream()
                .mapToDouble(vertex ->
                        values.containsKey(vertex) ? values.get(vertex).doubleValue() : 0)
                .toArray();
    }

    @Test
    void solvesByVertex() {
        Map<Integer, Integer> b = Map.of(2, 1, 3, -1, 6, 2, 4, -2);
        Graph<Integer, Wire> reordered =
                new AsWeightedGraph<>(wired(List.of(0, 1, 2, 3, 4, 6)), Wire::conductance, false, false);
        for (var solver : List.of(
                LaplacianSolver.of(graph, Wire::conductance),
                LaplacianSolver.of(weighted)
                        .preconditioner(Preconditioner.DIAGONAL)
                        .seed(3),
                LaplacianSolver.of(weighted).preconditioner(reordered))) {
            Solution.ByVertex<Integer> x = solver.tolerance(1e-11).solve(b);
            GraphAssertions.assertSolves(graph, Wire::conductance, inOrder(b), inOrder(x.potentials()), 1e-11);
            assertEquals(oracle.resistance(2, 3), x.potential(2) - x.potential(3), 1e-10);
            assertTrue(x.energyErrorBound() <= 1e-11);
            assertEquals(1, solver.check(b, Map.of()).energyError(), 1e-6);
        }
        var both = LaplacianSolver.of(weighted).projecting(true).solveAll(List.of(Map.of(6, 6.0), Map.of(4, 6.0)));
        assertEquals(0.5, both.get(0).potential(6), 1e-8);
        assertEquals(-0.5, both.get(1).potential(6), 1e-8);
    }

    @Test
    void everyEdgeHasItsResistanceAndLeverage() {
        var found = Resistances.exact().ofEdges(graph, Wire::conductance);
        double[] leverages = oracle.rowScores();
        for (Wire wire : graph.edgeSet()) {
            double resistance = oracle.resistance(graph.getEdgeSource(wire), graph.getEdgeTarget(wire));
            assertEquals(resistance, found.resistance(wire), 1e-12, wire::toString);
            assertEquals(leverages[wire.id()], found.leverage(wire), 1e-12, wire::toString);
        }
        assertEquals(1, found.leverage(new Wire(4, 49)));
        assertEquals(found.leverages(), Resistances.exact().ofEdges(weighted).leverages());
        assertEquals(
                List.copyOf(graph.edgeSet()), List.copyOf(found.resistances().keySet()));
    }

    @Test
    void anEstimateOfAnUnjoinedPairIsNotCalledExact() {
        Graph<Integer, Wire> path = new Pseudograph<>(Wire.class);
        Graphs.addAllVertices(path, List.of(0, 1, 2));
        path.addEdge(0, 1, new Wire(0, 1));
        path.addEdge(1, 2, new Wire(1, 1));
        assertTrue(Resistances.projections(8).ofEdges(path).accuracy().isExact());
        path.addEdge(0, 2, new Wire(2, 0));
        Accuracy accuracy =
                Resistances.projections(8).ofEdges(path, Wire::conductance).accuracy();
        assertEquals(8, accuracy.projections());
    }

    @Test
    void pairsAndTheMetricGoByVertex() {
        var metric = Resistances.exact().metric(weighted);
        for (int u : graph.vertexSet()) {
            for (int v : graph.vertexSet()) {
                double pair = Resistances.exact()
                        .ofPairs(weighted, List.of(u), List.of(v))
                        .resistance(0);
                assertEquals(oracle.resistance(u, v), pair, 1e-10);
                assertEquals(oracle.resistance(u, v), metric.between(u, v), 1e-12);
                assertEquals(oracle.resistance(u, v), metric.from(u).get(v), 1e-12);
            }
        }
    }

    @Test
    void eigenvectorsGoByVertex() {
        var pairs = Eigensolver.of(graph, Wire::conductance).tolerance(1e-10).lowest(3);
        for (int index = 0; index < pairs.count(); index++) {
            assertEquals(oracle.eigenvalues()[oracle.componentCount() + index], pairs.value(index), 1e-9);
            Map<Integer, Double> x = pairs.vector(index);
            for (int vertex : graph.vertexSet()) {
                double leaving = graph.edgesOf(vertex).stream()
                        .mapToDouble(wire -> wire.conductance()
                                * (x.get(vertex) - x.get(Graphs.getOppositeVertex(graph, wire, vertex))))
                        .sum();
                assertEquals(pairs.value(index) * x.get(vertex), leaving, 1e-7);
            }
        }
        // The component of one edge has the highest eigenvalue that a normalised Laplacian can.
        assertEquals(2, Eigensolver.of(weighted).normalised(0).lowest(4).value(3), 1e-9);
    }

    @Test
    void faultsNameTheUsersVertices() {
        var solver = LaplacianSolver.of(weighted);
        assertRefused("the component of vertex 6 (2 vertices)", () -> solver.solve(Map.of(4, 1)));
        assertRefused("is NaN at vertex 2", () -> solver.solve(Map.of(2, Double.NaN)));
        assertRefused("no vertex 9", () -> solver.solve(Map.of(9, 0)));
        assertRefused(
                "no edge Wire[id=99", () -> Resistances.exact().ofEdges(graph).leverage(new Wire(99, 1)));
        assertRefused("directed", () -> Eigensolver.of(new DefaultDirectedGraph<Integer, Wire>(Wire.class)));
    }

    private static void assertRefused(String phrase, Executable call) {
        String message = assertThrows(IllegalArgumentException.class, call).getMessage();
        assertTrue(message.contains(phrase), message);
    }
}
