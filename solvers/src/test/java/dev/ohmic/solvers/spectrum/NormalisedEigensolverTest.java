package dev.ohmic.solvers.spectrum;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.ohmic.graph.WeightedGraph;
import dev.ohmic.solvers.Fixtures;
import dev.ohmic.solvers.internal.eigen.Spectra;
import dev.ohmic.testkit.FixedSeed;
import java.util.Arrays;
import java.util.stream.IntStream;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

@FixedSeed
class NormalisedEigensolverTest {
    @Provide
    Arbitrary<WeightedGraph> graphs() {
        return Fixtures.anyGraph().map(Fixtures::weighted).filter(graph -> graph.edgeCount() > 0);
    }

    @Property(tries = 200)
    void pairsMatchLapack(@ForAll("graphs") WeightedGraph graph, @ForAll boolean regularised) {
        int n = graph.vertexCount();
        double fraction = regularised ? 0.2 : 0;
        // An isolated vertex gives the adjacency matrix an eigenvalue of 0, but the Laplacian one of 0 and not of 1.
        double[] dense = Spectra.of(graph, fraction).getEigenvalues();
        int isolated =
                (int) IntStream.range(0, n).filter(v -> graph.degree(v) == 0).count();
        for (int left = regularised ? 0 : isolated, at = 0; left > 0; at++) {
            if (Math.abs(dense[at]) < 1e-14) {
                dense[at] = 1;
                left--;
            }
        }
        Arrays.sort(dense);
        int skipped = regularised ? 1 : graph.components().count();
        int count = Math.min(3, n - skipped);
        Eigenpairs pairs = Eigensolver.of(graph).normalised(fraction).lowest(count);
        double added = fraction * 2 * graph.totalWeight() / n;
        for (int index = 0; index < count; index++) {
            assertEquals(1 - dense[n - 1 - skipped - index], pairs.value(index), 1e-11);
            double[] y = pairs.vector(index);
            double[] residual = y.clone();
            for (int edge = 0; edge < graph.edgeCount(); edge++) {
                int u = graph.source(edge);
                int v = graph.target(edge);
                double entry = graph.weight(edge) / Math.sqrt((graph.degree(u) + added) * (graph.degree(v) + added));
                residual[u] -= entry * y[v];
                residual[v] -= entry * y[u];
            }
            for (int vertex = 0; vertex < n; vertex++) {
                assertEquals(pairs.value(index) * y[vertex], residual[vertex], 1e-7);
            }
            assertEquals(1, Arrays.stream(y).map(entry -> entry * entry).sum(), 1e-10);
        }
    }

    @ParameterizedTest
    @ValueSource(doubles = {1e-100, 1, 1e100})
    void aPathHasItsClosedFormAtAnyScale(double weight) {
        WeightedGraph path = Fixtures.reweighted(Spectra.random(500, (u, v) -> v == u + 1 ? 1 : 0), edge -> weight);
        Eigenpairs pairs = Eigensolver.of(path).normalised(0).lowest(2);
        assertEquals(1, pairs.value(0) / (1 - Math.cos(Math.PI / 499)), 1e-9);
        assertEquals(1, pairs.value(1) / (1 - Math.cos(2 * Math.PI / 499)), 1e-9);
    }

    @Test
    void aWeakCutKeepsItsDigits() {
        Eigenpairs pairs = Eigensolver.of(Fixtures.ringOfCliques(2, 10, 1e-14))
                .normalised(0)
                .lowest(1);
        assertEquals(1, pairs.value(0) / (2e-14 * 2 / 90), 1e-9);
        assertTrue(pairs.residual(0) <= 1e-8);
    }
}
