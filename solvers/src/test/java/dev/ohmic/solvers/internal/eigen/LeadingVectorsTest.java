package dev.ohmic.solvers.internal.eigen;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import dev.ohmic.graph.WeightedGraph;
import dev.ohmic.graph.run.Execution;
import dev.ohmic.solvers.Fixtures;
import dev.ohmic.testkit.FixedSeed;
import java.util.List;
import java.util.stream.IntStream;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

@FixedSeed
class LeadingVectorsTest {
    @Provide
    Arbitrary<WeightedGraph> graphs() {
        return Fixtures.anyGraph().map(Fixtures::weighted);
    }

    @Property(tries = 150)
    void pairsMatchLapack(@ForAll("graphs") WeightedGraph graph, @ForAll @IntRange(min = 1, max = 12) int count) {
        assertMatchesLapack(graph, Math.min(count, graph.vertexCount()), count % 3 == 0 ? 0 : 0.2);
    }

    static List<Arguments> hardCases() {
        WeightedGraph clique = Spectra.random(200, (u, v) -> 1);
        return List.of(
                arguments("an eigenvalue that repeats 30 times", Spectra.blocks(300, 30, 1, 0), 30),
                arguments("fewer vectors than the repeats", Spectra.blocks(300, 30, 1, 0), 3),
                arguments("fewer vectors than the near ties", Spectra.blocks(400, 20, 0.9, 0.001), 3),
                arguments("a clique", clique, 5),
                arguments("a faint signal", Fixtures.reweighted(clique, edge -> 1 + 1e-3 * Math.sin(edge)), 4),
                arguments("a bipartite graph", Spectra.blocks(300, 2, 0, 0.5), 4),
                arguments("a few negative outliers", Spectra.blocks(400, 5, 0.7, 0.9), 3),
                arguments("a star", Spectra.random(150, (u, v) -> u == 0 ? 1 : 0), 3),
                arguments("a path", Spectra.random(400, (u, v) -> v == u + 1 ? 1 : 0), 4),
                arguments("mostly isolated vertices", Spectra.random(200, (u, v) -> v < 4 ? 1 : 0), 6),
                arguments("no edges", WeightedGraph.builder(100).build(), 2),
                arguments("widely spread weights", Fixtures.grid(18, 1e12), 9),
                arguments("tiny weights", Fixtures.reweighted(Fixtures.grid(12, 10), edge -> 1e-290), 3),
                arguments("huge weights", Fixtures.reweighted(Fixtures.grid(12, 10), edge -> 1e290), 3));
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("hardCases")
    void hardSpectraMatchLapack(String name, WeightedGraph graph, int count) {
        assertMatchesLapack(graph, count, 0.2);
        assertMatchesLapack(graph, count, 0);
    }

    @Test
    void clearClustersTakeFewProductsAndThreadsChangeNoBit() {
        WeightedGraph graph = Spectra.blocks(2500, 10, 0.2, 0.002);
        LeadingVectors one = find(graph, 10, 0.2, 1);
        LeadingVectors three = find(graph, 10, 0.2, 3);
        assertTrue(one.products() <= 20, one.products() + " products");
        for (int vertex = 0; vertex < graph.vertexCount(); vertex++) {
            assertEquals(one.entry(9, vertex), three.entry(9, vertex));
        }
    }

    private static LeadingVectors find(WeightedGraph graph, int count, double regularisation, int threads) {
        NormalisedAdjacency matrix = NormalisedAdjacency.of(
                graph, regularisation, Execution.defaults().threads(threads));
        return LeadingVectors.of(matrix, count, LeadingVectors.TASK_TOLERANCE, 1);
    }

    /** Orthonormal vectors whose Rayleigh quotients are the top eigenvalues must be their eigenvectors. */
    private static void assertMatchesLapack(WeightedGraph graph, int count, double regularisation) {
        int n = graph.vertexCount();
        var dense = Spectra.of(graph, regularisation);
        LeadingVectors found = find(graph, count, regularisation, 2);
        for (int index = 0; index < count; index++) {
            int own = index;
            double quotient = 0;
            for (int other = 0; other < n; other++) {
                int column = other;
                double part = IntStream.range(0, n)
                        .mapToDouble(v ->
                                found.entry(own, v) * dense.getEigenvectors().get(v, column))
                        .sum();
                quotient += part * part * dense.getEigenvalues()[other];
            }
            assertEquals(dense.getEigenvalues()[n - 1 - index], found.value(index), 2e-6);
            assertEquals(found.value(index), quotient, 1e-10);
            for (int other = 0; other <= index; other++) {
                int earlier = other;
                double dot = IntStream.range(0, n)
                        .mapToDouble(v -> found.entry(own, v) * found.entry(earlier, v))
                        .sum();
                assertEquals(other == index ? 1 : 0, dot, 1e-10);
            }
        }
    }
}
