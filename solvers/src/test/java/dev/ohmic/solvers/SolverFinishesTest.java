package dev.ohmic.solvers;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.ohmic.graph.WeightedGraph;
import dev.ohmic.testkit.FixedSeed;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;

/** Graphs on which the degrees are a poor preconditioner, so that the first proven error exceeds the solution itself. */
@FixedSeed
class SolverFinishesTest {
    /** Cliques in a row, each joined to the next by a path. */
    private static WeightedGraph barbell(int cliques, int size, int path, double link) {
        WeightedGraph.Builder builder = WeightedGraph.builder(0);
        for (int clique = 0; clique < cliques; clique++) {
            int first = clique * (size + path);
            for (int u = 0; u < size; u++) {
                for (int v = u + 1; v < size; v++) {
                    builder.add(first + u, first + v, 1);
                }
            }
            for (int step = 0; step <= path && clique + 1 < cliques; step++) {
                builder.add(first + size - 1 + step, first + size + step, link);
            }
        }
        return builder.build();
    }

    private static Solution endToEnd(WeightedGraph graph, long seed) {
        double[] current = new double[graph.vertexCount()];
        current[0] = 1;
        current[current.length - 1] = -1;
        return LaplacianSolver.of(graph).seed(seed).solve(current);
    }

    @Property(tries = 60)
    void aBarbellHasItsResistanceInSeries(
            @ForAll @IntRange(min = 2, max = 4) int cliques,
            @ForAll @IntRange(min = 20, max = 60) int size,
            @ForAll @IntRange(min = 0, max = 150) int path,
            @ForAll @IntRange(min = 0, max = 9) int decades,
            @ForAll long seed) {
        double link = Math.pow(10, -decades);
        double[] x = endToEnd(barbell(cliques, size, path, link), seed).potentials();
        double resistance = cliques * 2.0 / size + (cliques - 1) * (path + 1) / link;
        assertEquals(1, (x[0] - x[x.length - 1]) / resistance, 1e-7);
    }

    @Property(tries = 25)
    void aBandIsSolved(
            @ForAll @IntRange(min = 500, max = 4000) int vertices,
            @ForAll @IntRange(min = 6, max = 30) int reach,
            @ForAll long seed) {
        WeightedGraph.Builder builder = WeightedGraph.builder(vertices);
        for (int u = 0; u < vertices; u++) {
            for (int v = u + 1; v <= u + reach && v < vertices; v++) {
                builder.add(u, v, 1);
            }
        }
        assertBalancesCurrents(builder.build(), seed);
    }

    @Property(tries = 25)
    void clusteredNeighboursAreSolved(@ForAll @IntRange(min = 3, max = 12) int clusters, @ForAll long seed) {
        Random random = new Random(seed);
        double[] place = IntStream.range(0, 100 * clusters)
                .mapToDouble(point -> Math.floorDiv(point, 100) * 5 + random.nextDouble())
                .sorted()
                .toArray();
        WeightedGraph.Builder builder = WeightedGraph.builder(place.length);
        for (int u = 0; u < place.length; u++) {
            for (int v = u + 1; v <= u + 10 && v < place.length; v++) {
                builder.add(u, v, Math.exp(-Math.pow(place[v] - place[u], 2)));
            }
        }
        assertBalancesCurrents(builder.build(), seed);
    }

    /** Kirchhoff's law at every vertex, from the edges alone. */
    private static void assertBalancesCurrents(WeightedGraph graph, long seed) {
        double[] x = endToEnd(graph, seed).potentials();
        double[] leaving = new double[x.length];
        for (int edge = 0; edge < graph.edgeCount(); edge++) {
            double flow = graph.weight(edge) * (x[graph.source(edge)] - x[graph.target(edge)]);
            leaving[graph.source(edge)] += flow;
            leaving[graph.target(edge)] -= flow;
        }
        for (int vertex = 0; vertex < x.length; vertex++) {
            assertEquals(vertex == 0 ? 1 : vertex == x.length - 1 ? -1 : 0, leaving[vertex], 1e-3);
        }
    }
}
